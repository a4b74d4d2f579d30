package boxerection

import (
	"fmt"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/figure"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// asTyped repeats a part of the case on one line.
func asTyped(v *input.Value) string {
	var parts []string
	for _, entry := range v.Entries {
		parts = append(parts, strings.TrimSpace(strings.ReplaceAll(entry.Key, "_", " ")+" "+asTyped(entry)))
	}
	if v.IsList {
		return strings.Join(parts, "; ")
	}
	return v.Text() + strings.Join(parts, ", ")
}

// describe adds the tables of what the case gives, and of each section's strength.
func (g *girder) describe(c *calc.Calc) {
	plates := &calc.Table{Columns: []calc.Column{calc.TextColumn("Section"), calc.TextColumn("Part"), calc.TextColumn("In the case")}}
	for _, s := range g.sections {
		for _, entry := range s.typed.Map() {
			plates.Add(calc.Words(s.name), calc.Words(strings.ReplaceAll(entry.Key, "_", " ")), calc.Words(asTyped(entry)))
		}
	}
	segments := &calc.Table{Columns: []calc.Column{
		calc.TextColumn("Segment"),
		calc.NumberColumn("From", unit.Span),
		calc.NumberColumn("To", unit.Span),
		calc.TextColumn("Section"),
		calc.NumberColumn("Weight", unit.LineLoad),
	}}
	for i, s := range g.segments {
		segments.Add(calc.Words(fmt.Sprint(i+1)), calc.Number(s.from), calc.Number(s.to), calc.Words(s.section.name), calc.Number(s.weight))
	}
	stages := &calc.Table{Columns: []calc.Column{
		calc.TextColumn("Stage"),
		calc.TextColumn("Erected"),
		calc.TextColumn("Loads, temperature and closures"),
	}}
	for i, s := range g.stages {
		var erected, actions []string
		for _, e := range s.erected {
			erected = append(erected, c.Case.System().Format(e.from, unit.Span)+" to "+c.Case.System().Format(e.to, unit.Span))
		}
		for _, action := range []key.Key{key.StageLoads, key.Temperature, key.Closes} {
			if v := action.In(s.typed); v != nil {
				actions = append(actions, action.Path()+": "+asTyped(v)+".")
			}
		}
		stages.Add(calc.Words(fmt.Sprintf("%d, %s", i+1, s.name)), calc.Words(strings.Join(erected, "; ")),
			calc.Words(strings.Join(actions, " ")))
	}
	c.Add(plates)
	c.Add(segments)
	c.Add(stages)

	c.Part("Sections")
	c.Say("sections_alike")
	var sections, flanges []calc.Named
	for _, s := range g.sections {
		sections = append(sections, calc.Named{Name: s.name, Calc: s.Calc})
		for _, side := range bothFlanges {
			flanges = append(flanges, calc.Named{Name: s.name + ", " + side.key.Path(), Calc: s.flanges[side]})
		}
	}
	c.Add(calc.Tabulate("Section", sections, "A", "z_bottom", "I", "g", "tau_cr_w"))
	c.Add(calc.Tabulate("Flange", flanges, g.criterion.shown...))
}

// diagrams draws one stage.
func (g *girder) diagrams(c *calc.Calc, index int, pieces []piece) func() *draw.Drawing {
	return func() *draw.Drawing {
		p := figure.P
		canvas := figure.New(400)
		along := figure.Axis{Title: "$x$", Unit: c.Case.System().Shown(unit.Span)}
		extent := figure.Series{Color: draw.Grey, Dashed: true, Points: []draw.Point{p(0, 0), p(g.length(), 0)}}
		moments := figure.Chart{
			X:      along,
			Y:      figure.Axis{Title: "Moment", Unit: c.Case.System().Shown(unit.Moment)},
			Series: []figure.Series{extent},
		}
		for _, piece := range pieces {
			line := figure.Series{Color: draw.Blue, Points: []draw.Point{p(piece.from, 0)}}
			for i, cell := range piece.cells {
				for _, x := range []float64{cell.Length / 2, cell.Length} {
					line.Points = append(line.Points, p(piece.places[i]+x, denoised(cell.MomentAt(piece.states[i], x), noMoment)))
				}
			}
			moments.Series = append(moments.Series, line)
		}
		g.elevation(canvas, g.stages[index], moments.On(canvas, 0, 62, canvas.Width, 160))

		required := c.Value("n_req")
		series := []figure.Series{
			{Name: "Flange buckling", Color: draw.Blue, Points: g.safetyLine(pieces, "safety_buckling")},
			{Name: "Flange as a strut", Color: draw.Amber, Points: g.safetyLine(pieces, "safety_strut")},
			{Name: "Web buckling", Color: draw.Green, Points: g.safetyLine(pieces, "safety_shear", "safety_bending")},
		}
		series = append(series, figure.Series{
			Name:   "Required",
			Color:  draw.Red,
			Dashed: true,
			Points: []draw.Point{p(0, required), p(g.length(), required)},
		})
		figure.Chart{X: along, Y: figure.Axis{Title: "Safety"}, Series: series}.On(canvas, 0, 225, canvas.Width, 175)
		return canvas.Drawing
	}
}

func (g *girder) elevation(canvas figure.Canvas, s stage, place func(draw.Point) draw.Point) {
	const top, depth = 30, 10
	p := figure.P
	x := func(along float64) float64 { return place(p(along, 0)).X }
	canvas.Rect(figure.Dashed, x(0), top, x(g.length())-x(0), depth)
	for _, e := range s.erected {
		canvas.Rect(figure.Steel, x(e.from), top, x(e.to)-x(e.from), depth)
	}
	for _, support := range s.supports {
		at := x(support.x)
		canvas.Polygon(figure.Plate, p(at, top+depth), p(at-5, top+depth+9), p(at+5, top+depth+9))
	}
	for _, l := range s.loads {
		if l.from == l.to {
			canvas.Arrow(draw.Pen{Width: 1, Color: draw.Red}, p(x(l.from), top-20), p(x(l.from), top))
		} else {
			canvas.Rect(figure.Solid(draw.Red.Tint(0.4)), x(l.from), top-6, x(l.to)-x(l.from), 5)
		}
	}
}

// safetyLine gives the least of some factors of safety in each panel.
func (g *girder) safetyLine(pieces []piece, ids ...calc.StepID) (points []draw.Point) {
	const highest = 5
	for _, e := range g.envelopes(pieces) {
		found := least{extreme: extreme{value: highest}}
		g.checkPanel(e, func(r result) {
			for _, id := range ids {
				found.note(r, id)
			}
		})
		panel := g.panels[e.panel]
		points = append(points, figure.P(panel.from, found.value), figure.P(panel.to, found.value))
	}
	return points
}
