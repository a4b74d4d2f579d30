package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/casefile"
	"github.com/girdercalc/girdercalc/internal/document"
	"github.com/girdercalc/girdercalc/internal/markdown"
	"github.com/girdercalc/girdercalc/internal/report"
	"github.com/girdercalc/girdercalc/internal/unit"
)

// Results gathers the rows of a schedule. It keeps the full record only of those that govern.
type Results struct {
	Rows []report.Row
	// Governing holds the worst run of each check, alone in its record.
	Governing []*calc.Record
	verdicts  [calc.Fail + 1]int
	// states holds each check's limit states at their worst, and scope each remark for the first page at its strictest.
	states map[string][]calc.LimitState
	scope  []rowRemark
}

// Add adds one row's record.
func (r *Results) Add(record *calc.Record) {
	r.Rows = append(r.Rows, report.Rows(record)...)
	r.verdicts[record.Verdict()]++
	for _, check := range record.Checks {
		r.keepWorst(record, check)
		alone := &calc.Record{Case: record.Case, Checks: []*calc.Check{check}}
		i := slices.IndexFunc(r.Governing, func(g *calc.Record) bool { return g.Checks[0].Method.Name == check.Method.Name })
		if i < 0 {
			r.Governing = append(r.Governing, alone)
		} else if check.Governing().WorseThan(r.Governing[i].Checks[0].Governing()) {
			r.Governing[i] = alone
		}
	}
}

// rowRemark is a remark and the row that draws it.
type rowRemark struct {
	calc.Remark
	row string
}

func (r *Results) keepWorst(record *calc.Record, check *calc.Check) {
	if r.states == nil {
		r.states = map[string][]calc.LimitState{}
	}
	name := check.Method.Name
	for _, state := range check.LimitStates() {
		state.Load = strings.TrimSuffix(record.Case.Title()+", "+state.Load, ", ")
		r.states[name] = calc.KeepWorst(r.states[name], state)
	}
	for _, noted := range check.Remarks() {
		if noted.Severity == calc.Assumption || noted.Severity.Warns() {
			continue
		}
		i := slices.IndexFunc(r.scope, func(known rowRemark) bool { return known.Text.Text == noted.Text.Text })
		if i < 0 {
			r.scope = append(r.scope, rowRemark{noted.Remark, record.Case.Title()})
		} else if noted.StricterThan(r.scope[i].Remark) {
			r.scope[i] = rowRemark{noted.Remark, record.Case.Title()}
		}
	}
}

// Scope lists the conditions of all rows at their strictest, and what the rows leave to others.
func (r *Results) Scope() (remarks []calc.Remark) {
	for _, remark := range r.scope {
		remarks = append(remarks, remark.Remark)
	}
	return remarks
}

// overview sums all rows up for the first page.
func (r *Results) overview(b *Builder) overview {
	var o overview
	for _, record := range r.Governing {
		name := record.Checks[0].Method.Name
		for _, state := range r.states[name] {
			o.states = append(o.states, stateOf{state, name})
		}
	}
	for _, remark := range r.scope {
		text := b.Prose(remark.Text)
		if remark.Severity == calc.Condition && remark.HasLimit() {
			text += " (Row “" + markdown.Escape(remark.row) + "” asks the most.)"
		}
		o.note(Remark{remark.Severity, text})
	}
	return o
}

// Verdict is the worst of all rows.
func (r *Results) Verdict() (worst calc.Verdict) {
	for _, record := range r.Governing {
		worst = max(worst, record.Verdict())
	}
	return worst
}

// Tally counts the rows of each verdict in a sentence.
func (r *Results) Tally() string { return Tally("Rows", r.verdicts) }

// Tally says how many of something have each verdict.
func Tally(things string, counts [calc.Fail + 1]int) string {
	return fmt.Sprintf("%s that pass: %d. That do not: %d. Outside a method's range: %d. With no load: %d.", things, counts[calc.Pass], counts[calc.Fail], counts[calc.OutsideRange], counts[calc.None])
}

// byRows lists each of the rows' texts once, in Markdown, with the rows that have it.
func (r *Results) byRows(textsOf func(report.Row) []string) (lines []string) {
	const named = 8
	rows := map[string][]string{}
	for _, row := range r.Rows {
		for _, text := range textsOf(row) {
			if rows[text] == nil {
				lines = append(lines, text)
			}
			rows[text] = append(rows[text], row.Name)
		}
	}
	for i, text := range lines {
		names := slices.Compact(rows[text])
		list := strings.Join(names[:min(named, len(names))], ", ")
		if len(names) > named {
			list += fmt.Sprintf(" and %d more", len(names)-named)
		}
		lines[i] = markdown.Line(list + ": " + text)
	}
	return lines
}

// rowWarnings adds the sections of the rows' conditions and warnings, and counts the warnings.
func (b *Builder) rowWarnings(results *Results) int {
	conditions := results.byRows(func(row report.Row) []string { return row.Conditions })
	if conditions != nil {
		b.Heading(2, "Conditions of each row")
		b.Text("- " + strings.Join(conditions, "\n- "))
	}
	warnings := results.byRows(func(row report.Row) []string { return row.Warnings })
	if warnings != nil {
		b.Heading(2, "Warnings")
		b.Text("- " + strings.Join(warnings, "\n- "))
	}
	return len(warnings)
}

// Schedule writes the summary of a schedule, with the governing rows in full. Source names its file, and account says what was read of it.
func (t *Templates) Schedule(cs *casefile.Case, source, account string, results *Results) (*document.Document, error) {
	b := t.builder(cs.System(), cs.Stem())
	o := results.overview(b)
	view := View{Verdict: ConditionalVerdict(results.Verdict(), o.conditions != nil), Outcomes: []string{results.Tally()}, References: References(results.Governing...)}
	b.Heading(2, "All rows")
	table := NewTable("Row", "Check", ">Strength", ">Utilisation", "Governed by", "Verdict")
	for _, row := range results.Rows {
		strength := "–"
		if row.Strength != nil {
			strength = unit.Unit{Name: row.Unit}.After(unit.Round(*row.Strength, unit.Figures).String())
		}
		table.Add(markdown.Escape(strings.TrimSuffix(row.Name+", "+row.Load, ", ")), markdown.Escape(row.Check), strength, cmp.Or(row.Shown, "–"), markdown.Escape(row.Mode), ConditionalVerdict(row.Verdict, len(row.Conditions) > 0))
	}
	b.Table("Each row of "+markdown.Escape(source)+" overrides the case, and goes through the same steps as the governing one below. "+markdown.Escape(account), table)
	if count := b.rowWarnings(results); count > 0 {
		view.Remarks = []string{fmt.Sprintf("**Warning.** Some rows draw warnings, %d in all. They are listed after the table.", count)}
	}
	view.Overview = b.overviewBlocks(o)
	for _, record := range results.Governing {
		check, row := record.Checks[0], markdown.Escape(record.Case.Row)
		view.Outcomes = append(view.Outcomes, markdown.Escape(check.Method.Formulas().Title)+": row "+row+" governs. "+b.Outcome(check))
		b.Heading(2, "Row "+strings.TrimPrefix(row, "Row ")+": "+markdown.Escape(check.Method.Formulas().Title))
		b.System = record.Case.System()
		b.Check(check, 3)
	}
	return t.CaseDocument("sheet.md", cs, cs.Title(), b, view)
}
