package sheet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/markdown"
)

// Outcome sums up the governing run of a check in a sentence or two.
func (b *Builder) Outcome(check *calc.Check) string {
	run := check.Governing()
	var sentences []string
	if run.Utilisation != nil {
		sentence := "Utilisation $" + b.Value(run.Utilisation) + "$"
		if run.Load != "" {
			sentence += " under “" + markdown.Escape(run.Load) + "”"
		}
		sentences = append(sentences, sentence+".")
	}
	var results []string
	for _, s := range check.Headline() {
		results = append(results, "$"+b.symbol(s)+" = "+b.Value(s)+"$")
	}
	if results != nil {
		sentences = append(sentences, strings.Join(results, ", ")+".")
	}
	if run.Mode != "" {
		sentences = append(sentences, "Governed by: "+markdown.Escape(run.Mode)+".")
	}
	var unmet []string
	for _, t := range run.Unmet() {
		unmet = append(unmet, b.criterion(t))
	}
	if unmet != nil {
		sentences = append(sentences, "Not met: "+strings.Join(unmet, "; ")+".")
	}
	if run.Verdict == calc.None {
		sentences = append(sentences, "No load is checked.")
	}
	return strings.Join(sentences, " ")
}

func (b *Builder) criterion(t *calc.Test) string {
	if t.Def.Meaning == "" {
		return "$" + b.FactTeX(t.Facts[0]) + "$"
	}
	return b.Prose(t.Prose(t.Def.Meaning))
}

// Remark is a warning, an assumption or an override, in Markdown.
type Remark struct {
	Severity calc.Severity
	Text     string
}

// Word names the remark's severity.
func (r Remark) Word() string {
	return [...]string{calc.Assumption: "Assumed.", calc.Override: "Given.", calc.Warning: "Warning.", calc.Limit: "Outside the range."}[r.Severity]
}

func (r Remark) String() string { return "**" + r.Word() + "** " + r.Text }

// Remarks lists the remarks of all runs of a check, gravest first. One that several loads draw is listed once.
func (b *Builder) Remarks(check *calc.Check) []Remark {
	var first []calc.Remark
	loads := map[string][]string{}
	governing := check.Governing()
	others := slices.DeleteFunc(slices.Clone(check.Runs), func(r *calc.Run) bool { return r == governing })
	for _, run := range append([]*calc.Run{governing}, others...) {
		for _, remark := range run.Remarks {
			known := loads[remark.Text.Text]
			if known == nil {
				first = append(first, remark)
			}
			if known == nil || known[len(known)-1] != run.Load {
				loads[remark.Text.Text] = append(known, run.Load)
			}
		}
	}
	var remarks []Remark
	for _, remark := range first {
		text := b.Prose(remark.Text)
		if names := loads[remark.Text.Text]; len(names) < len(check.Runs) {
			text += " (Under “" + markdown.Escape(names[0]) + "”"
			if len(names) > 1 {
				text += fmt.Sprintf(", and likewise under %d more", len(names)-1)
			}
			text += ".)"
		}
		remarks = append(remarks, Remark{remark.Severity, text})
	}
	slices.SortStableFunc(remarks, func(a, b Remark) int { return int(b.Severity - a.Severity) })
	return remarks
}
