package validation

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/figure"
	"github.com/girdercalc/girdercalc/internal/read/unit"
	"github.com/girdercalc/girdercalc/internal/render/document"
	"github.com/girdercalc/girdercalc/internal/render/markdown"
	"github.com/girdercalc/girdercalc/internal/render/sheet"
)

// Sheet writes the report of the methods against the published tests.
func Sheet(t *sheet.Templates, outcomes []Outcome) (*document.Document, error) {
	b := t.Builder(unit.SI, "validation")
	var view sheet.View
	b.Heading(2, "Summary")
	summary := sheet.NewTable("Check", "Result", "Tests", ">Number", ">Mean", ">Coefficient of variation", ">Lowest")
	for _, o := range outcomes {
		for _, group := range o.Groups() {
			s := group.Statistics
			summary.Add(o.Name(), "$"+o.Results[0].Run.Step(o.Step).Def.Symbol+"$", group.Name,
				fmt.Sprint(s.Count), twoPlaces(s.Mean), twoPlaces(s.CoV), twoPlaces(s.Lowest))
		}
	}
	b.Table(b.Phrase("validation_table"), summary)
	for _, o := range outcomes {
		step := o.Results[0].Run.Step(o.Step)
		b.Heading(2, strings.TrimSuffix(o.Name()+": $"+step.Def.Symbol+"$, "+o.Data.Label, ", "))
		b.Text(b.Phrase("validated_against", markdown.Escape(o.Method.Formulas().Title), o.Data.Source))
		b.Figure(o.Check+"-"+cmp.Or(o.Mark, o.Step), b.Phrase("validation_figure"), scatter(o))
		table := sheet.NewTable("Specimen", "Tested by", b.Headed("Test", o.Data.Kind),
			b.Headed("Predicted", o.Data.Kind), ">Ratio", "Governed by")
		for _, r := range o.Results {
			table.Add(markdown.Escape(r.Name), r.TestedBy, b.Number(r.Strength, o.Data.Kind, unit.Figures),
				b.Number(r.Predicted, o.Data.Kind, unit.Figures), twoPlaces(r.Ratio()), r.Run.Mode)
		}
		b.Table("", table)
		view.References = append(view.References, sheet.MethodReferences(o.Method)...)
	}
	slices.Sort(view.References)
	view.References = slices.Compact(view.References)
	return t.Document("sheet.md", "The methods against published tests", document.Project{}, b, view)
}

func scatter(o Outcome) *draw.Drawing {
	var strengths, equality, ratios, unity []draw.Point
	part, width := o.Data.Part()
	for _, r := range o.Results {
		slenderness := r.Case.Get(part).Get(width).Number() / r.Case.Get(part).Get("thickness").Number()
		strengths = append(strengths, figure.P(r.Predicted, r.Strength))
		equality = append(equality, figure.P(r.Predicted, r.Predicted))
		ratios = append(ratios, figure.P(slenderness, r.Ratio()))
		unity = append(unity, figure.P(slenderness, 1))
	}
	canvas, u := figure.New(185), unit.SI.Shown(o.Data.Kind)
	left := figure.Chart{
		X:      figure.Axis{Title: "Predicted", Unit: u},
		Y:      figure.Axis{Title: "Test", Unit: u},
		Series: dotsAbout(strengths, equality),
	}
	right := figure.Chart{
		X:      figure.Axis{Title: "Slenderness of the " + part, Tight: true},
		Y:      figure.Axis{Title: "Test over prediction", Tight: true},
		Series: dotsAbout(ratios, unity),
	}
	left.On(canvas, 0, 0, figure.Width/2, canvas.Height)
	right.On(canvas, figure.Width/2, 0, figure.Width/2, canvas.Height)
	return canvas.Drawing
}

func dotsAbout(dots, line []draw.Point) []figure.Series {
	slices.SortFunc(line, func(a, b draw.Point) int { return int(a.X - b.X) })
	return []figure.Series{{Points: dots, Dots: true, Color: draw.Blue}, {Points: line, Dashed: true, Color: draw.Grey}}
}
