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
}

// Add adds one row's record.
func (r *Results) Add(record *calc.Record) {
	r.Rows = append(r.Rows, report.Rows(record)...)
	r.verdicts[record.Verdict()]++
	for _, check := range record.Checks {
		alone := &calc.Record{Case: record.Case, Checks: []*calc.Check{check}}
		i := slices.IndexFunc(r.Governing, func(g *calc.Record) bool { return g.Checks[0].Method.Name == check.Method.Name })
		if i < 0 {
			r.Governing = append(r.Governing, alone)
		} else if check.Governing().WorseThan(r.Governing[i].Checks[0].Governing()) {
			r.Governing[i] = alone
		}
	}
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

// Warnings lists each warning once, in Markdown, with the rows that draw it.
func (r *Results) Warnings() (warnings []string) {
	const named = 8
	rows := map[string][]string{}
	for _, row := range r.Rows {
		for _, warning := range row.Warnings {
			if rows[warning] == nil {
				warnings = append(warnings, warning)
			}
			rows[warning] = append(rows[warning], row.Name)
		}
	}
	for i, warning := range warnings {
		names := slices.Compact(rows[warning])
		list := strings.Join(names[:min(named, len(names))], ", ")
		if len(names) > named {
			list += fmt.Sprintf(" and %d more", len(names)-named)
		}
		warnings[i] = markdown.Line(list + ": " + warning)
	}
	return warnings
}

// rowWarnings adds the section of the rows' warnings, if there are any, and counts them.
func (b *Builder) rowWarnings(results *Results) int {
	warnings := results.Warnings()
	if warnings != nil {
		b.Heading(2, "Warnings")
		b.Text("- " + strings.Join(warnings, "\n- "))
	}
	return len(warnings)
}

// Schedule writes the summary of a schedule, with the governing rows in full. Source names its file.
func (t *Templates) Schedule(cs *casefile.Case, source string, results *Results) (*document.Document, error) {
	b := t.builder(cs.System(), cs.Stem())
	view := View{Verdict: VerdictWord(results.Verdict()), Outcomes: []string{results.Tally()}, References: References(results.Governing...)}
	b.Heading(2, "All rows")
	table := NewTable("Row", "Check", ">Strength", ">Utilisation", "Governed by", "Verdict")
	for _, row := range results.Rows {
		strength := "–"
		if row.Strength != nil {
			strength = unit.Unit{Name: row.Unit}.After(unit.Round(*row.Strength, unit.Figures).String())
		}
		table.Add(markdown.Escape(strings.TrimSuffix(row.Name+", "+row.Load, ", ")), markdown.Escape(row.Check), strength, cmp.Or(row.Shown, "–"), markdown.Escape(row.Mode), VerdictWord(row.Verdict))
	}
	b.Table("Each row of "+markdown.Escape(source)+" overrides the case, and goes through the same steps as the governing one below.", table)
	if count := b.rowWarnings(results); count > 0 {
		view.Remarks = []string{fmt.Sprintf("**Warning.** Some rows draw warnings, %d in all. They are listed after the table.", count)}
	}
	for _, record := range results.Governing {
		check, row := record.Checks[0], markdown.Escape(record.Case.Row)
		view.Outcomes = append(view.Outcomes, markdown.Escape(check.Method.Formulas().Title)+": row "+row+" governs. "+b.Outcome(check))
		b.Heading(2, "Row "+strings.TrimPrefix(row, "Row ")+": "+markdown.Escape(check.Method.Formulas().Title))
		b.System = record.Case.System()
		b.Check(check, 3)
	}
	return t.CaseDocument("sheet.md", cs, cs.Title(), b, view)
}
