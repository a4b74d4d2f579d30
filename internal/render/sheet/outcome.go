package sheet

import (
	"fmt"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/render/markdown"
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
	for _, state := range run.Exceeded() {
		unmet = append(unmet, b.stateName(state))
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

// Remark is one of the record's remarks, in Markdown.
type Remark struct {
	Severity calc.Severity
	Text     string
}

var severityWords = [...]string{
	calc.NotCovered: "Not covered.",
	calc.Assumption: "Assumed.",
	calc.Elsewhere:  "Checked elsewhere.",
	calc.Override:   "Given.",
	calc.Warning:    "Warning.",
	calc.Condition:  "Condition.",
	calc.Limit:      "Outside the range.",
}

// Word names the remark's severity.
func (r Remark) Word() string { return severityWords[r.Severity] }

func (r Remark) String() string { return "**" + r.Word() + "** " + r.Text }

// Remarks lists the remarks of all runs of a check, gravest first, and says which loads draw them.
func (b *Builder) Remarks(check *calc.Check) []Remark {
	var remarks []Remark
	for _, noted := range check.Remarks() {
		text := b.Prose(noted.Text)
		if len(noted.Loads) < len(check.Runs) {
			text += under(noted.Loads)
		}
		remarks = append(remarks, Remark{noted.Severity, text})
	}
	return remarks
}

func under(loads []string) string {
	text := " (Under “" + markdown.Escape(loads[0]) + "”"
	if len(loads) > 1 {
		text += fmt.Sprintf(", and likewise under %d more", len(loads)-1)
	}
	return text + ".)"
}
