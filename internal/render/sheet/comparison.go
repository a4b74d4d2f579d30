package sheet

import (
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/figure"
	"github.com/girdercalc/girdercalc/internal/read/unit"
	"github.com/girdercalc/girdercalc/internal/render/markdown"
)

var shareNames = [...]string{"Buckling", "Tension field", "Flanges", "Not split"}

// comparison sets the checks of a case side by side.
func (b *Builder) comparison(record *calc.Record) {
	b.Heading(2, "Comparison")
	table := NewTable("Check", "Strength", b.Headed(shareNames[0], unit.Force),
		b.Headed(shareNames[1], unit.Force), b.Headed(shareNames[2], unit.Force),
		"Governed by", ">Utilisation", "Verdict")
	charts, split := map[*unit.Kind]*figure.Bars{}, false
	var kinds []*unit.Kind
	for _, check := range record.Checks {
		run := check.Governing()
		capacity, shares := check.Method.Strength(run)
		deciding := run.DecidingStrength()
		if deciding != nil && deciding != capacity {
			capacity, shares = deciding, [3]*calc.Step{}
		}
		row := []string{markdown.Escape(check.Method.Name), "–"}
		bar := figure.Bar{Name: check.Method.Name, Parts: make([]float64, len(shareNames))}
		for i, share := range shares {
			row = append(row, b.StepNumber(share))
			if share != nil {
				bar.Parts[i], split = share.Value, true
			}
		}
		if capacity != nil {
			kind := capacity.Def.Kind
			row[1] = "$" + capacity.Def.Symbol + " = " + b.Value(capacity) + "$"
			if shares == [3]*calc.Step{} {
				bar.Parts[3] = capacity.Value
			}
			if charts[kind] == nil {
				charts[kind] = &figure.Bars{X: figure.Axis{Title: "Strength", Unit: b.System.Shown(kind)}, Names: shareNames[:]}
				kinds = append(kinds, kind)
			}
			charts[kind].Bars = append(charts[kind].Bars, bar)
		}
		mode := run.Mode
		if len(check.Runs) > 1 {
			mode += " (" + run.Load + ")"
		}
		table.Add(append(row, markdown.Escape(mode), b.StepNumber(run.Utilisation),
			ConditionalVerdict(run.Verdict, check.Conditional()))...)
	}
	if !split {
		table = table.Without(2, 5)
	}
	b.Table("", table)
	for _, kind := range kinds {
		var drawing *draw.Drawing
		if chart := charts[kind]; len(chart.Bars) > 1 {
			drawing = chart.Draw()
		}
		b.Figure("comparison", b.Phrase("comparison_figure"), drawing)
	}
}
