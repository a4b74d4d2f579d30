package study

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/render/sheet"
)

// plotted gives the strength and the utilisation of a check's governing run, as far as it has them.
func plotted(check *calc.Check) []*calc.Step {
	run := check.Governing()
	strength, _ := check.Method.Strength(run)
	return slices.DeleteFunc([]*calc.Step{strength, run.Utilisation}, func(s *calc.Step) bool { return s == nil })
}

// Summary gives a line of plain text for each check at a point that was not refused.
func (p Point) Summary() (lines []string) {
	for _, check := range p.Record.Checks {
		run := check.Governing()
		var values []string
		for _, step := range plotted(check) {
			values = append(values, step.Def.Spoken()+" = "+step.Format(p.Record.Case.System()))
		}
		values = append(values, run.Mode)
		if run.Verdict == calc.Pass && check.Conditional() {
			values = append(values, "on conditions")
		}
		if p.weight.Kind != nil {
			values = append(values, "steel weight = "+p.Weight())
		}
		lines = append(lines, fmt.Sprintf("%s: %s: %s, %s", p.Name(), check.Method.Name, run.Verdict.Word(), strings.Join(values, ", ")))
	}
	return lines
}

// Finding says in a sentence what Best found.
func Finding(p sheet.Phrases, points []Point, best int, gaps []string, largest bool) string {
	phrase := sheet.PhraseID("smallest")
	if largest {
		phrase = "largest"
	}
	finding := p.Phrase(phrase, points[best].Name(), strconv.Itoa(len(points)))
	if gaps != nil {
		finding += " " + p.Phrase("gaps", strings.Join(gaps, ", "))
	}
	return finding
}

// Weight gives the weight of the steel in words, or a dash.
func (p Point) Weight() string {
	if p.weight.Kind == nil || p.Record == nil {
		return "–"
	}
	return p.Record.Case.System().Format(p.weight.Value, p.weight.Kind)
}

// LightestFinding says in a sentence what Lightest found.
func LightestFinding(p sheet.Phrases, best Point, combinations int) string {
	return p.Phrase("lightest", best.Name(), strconv.Itoa(combinations), best.Weight())
}
