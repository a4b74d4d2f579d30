package boxerection

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/figure"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

func alongGirder(c *calc.Calc) figure.Axis {
	return figure.Axis{Title: "$x$", Unit: c.Case.System().Shown(unit.Span)}
}

// steps draws one value for each panel.
func (g *girder) steps(name string, color draw.Color, value func(panel int) float64) figure.Series {
	line := figure.Series{Name: name, Color: color}
	for i, p := range g.panels {
		line.Points = append(line.Points, figure.P(p.from, value(i)), figure.P(p.to, value(i)))
	}
	return line
}

func (g *girder) level(name string, value float64) figure.Series {
	return figure.Series{Name: name, Color: draw.Red, Dashed: true, Points: []draw.Point{figure.P(0, value), figure.P(g.length(), value)}}
}

func (g *girder) envelopeFigure(c *calc.Calc, s *survey) *draw.Drawing {
	const height = 130
	if s == nil {
		return nil
	}
	shown := c.Case.System().Shown
	greatest := func(panel int) (u float64) {
		for _, r := range s.rows {
			u = max(u, r.utilisation[panel])
		}
		return u
	}
	charts := []figure.Chart{
		{Y: figure.Axis{Title: "Moment, sagging positive", Unit: shown(unit.Moment)}, Series: []figure.Series{
			g.steps("", draw.Blue, func(i int) float64 { return s.forces[i].sagging.value }),
			g.steps("", draw.Amber, func(i int) float64 { return s.forces[i].hogging.value }),
		}},
		{Y: figure.Axis{Title: "Shear", Unit: shown(unit.Force)}, Series: []figure.Series{
			g.steps("", draw.Blue, func(i int) float64 { return s.forces[i].shear.value }),
		}},
		{Y: figure.Axis{Title: "Utilisation"}, Series: []figure.Series{g.steps("", draw.Green, greatest), g.level("", 1)}},
	}
	canvas := figure.New(height * float64(len(charts)))
	for i, chart := range charts {
		chart.X = alongGirder(c)
		chart.On(canvas, 0, height*float64(i), canvas.Width, height)
	}
	return canvas.Drawing
}

// bands colours a utilisation. Each holds up to its limit.
var bands = []struct {
	limit float64
	label string
	color draw.Color
}{
	{0.25, "to 0.25", draw.Blue.Tint(0.12)},
	{0.5, "to 0.5", draw.Blue.Tint(0.3)},
	{0.7, "to 0.7", draw.Blue.Tint(0.55)},
	{0.85, "to 0.85", draw.Blue.Tint(0.85)},
	{1, "to 1", 0xf0a830},
	{math.Inf(1), "above 1", draw.Red},
}

func bandColor(utilisation float64) draw.Color {
	for _, band := range bands {
		if utilisation > 0 && utilisation <= band.limit {
			return band.color
		}
	}
	return draw.White
}

// mapFigure draws the utilisation over place and stage.
func (g *girder) mapFigure(c *calc.Calc, s *survey) *draw.Drawing {
	const left, right, top, tallest, mostRows, lineHeight = 76, figure.Width - 18, 4, 260, 130, 11
	if s == nil {
		return nil
	}
	rows := merged(s.rows, 1+(len(s.rows)-1)/mostRows)
	height := min(14, tallest/float64(len(rows)))
	bottom := top + height*float64(len(rows))
	canvas := figure.New(bottom + 42)
	x := func(along float64) float64 { return left + (right-left)*along/g.length() }
	for i, r := range rows {
		y := top + height*float64(i)
		// Neighbours of one colour make one bar.
		for from := 0; from < len(g.panels); {
			color, to := bandColor(r.utilisation[from]), from+1
			for to < len(g.panels) && bandColor(r.utilisation[to]) == color {
				to++
			}
			start := x(g.panels[from].from)
			canvas.Rect(figure.Solid(color), start, y, x(g.panels[to-1].to)-start+0.15, height+0.15)
			from = to
		}
		if i%int(math.Ceil(lineHeight/height)) == 0 {
			canvas.Label(figure.P(left-4, y+height/2), figure.Right, r.label)
		}
	}
	canvas.Rect(figure.Thin, left, top, right-left, bottom-top)
	alongGirder(c).Ruler(canvas, g.length(), bottom, x)
	for i, band := range bands {
		at := left + 64*float64(i)
		canvas.Rect(figure.Solid(band.color), at, bottom+31, 12, 8)
		canvas.Label(figure.P(at+15, bottom+35), figure.Left, band.label)
	}
	return canvas.Drawing
}

// merged joins every few rows into one, with the greatest of each panel.
func merged(rows []row, few int) (fewer []row) {
	for some := range slices.Chunk(rows, few) {
		one := row{label: some[0].label, utilisation: slices.Clone(some[0].utilisation)}
		for _, r := range some[1:] {
			for panel, u := range r.utilisation {
				one.utilisation[panel] = max(one.utilisation[panel], u)
			}
		}
		fewer = append(fewer, one)
	}
	return fewer
}

func reactionFigure(c *calc.Calc, o *outcome) *draw.Drawing {
	shown := c.Case.System().Shown
	chart := figure.Chart{
		X: figure.Axis{Title: "Tip on the ground", Unit: shown(unit.Span), Tight: true},
		Y: figure.Axis{Title: "Reaction", Unit: shown(unit.Force)},
	}
	for i, d := range o.duties {
		chart.Series = append(chart.Series, figure.Series{
			Name:   fmt.Sprint("Pier ", i+1),
			Points: d.real,
			Color:  figure.Palette[i%len(figure.Palette)],
			Dashed: i/len(figure.Palette)%2 == 1,
		})
	}
	return chart.Draw(230)
}

// stageFigure draws one stage at its governing position, under its governing combination.
func (k *checker) stageFigure(c *calc.Calc, index int, o *outcome) func() *draw.Drawing {
	return func() (drawing *draw.Drawing) {
		worst := o.governing()
		if worst.part != nil {
			k.Nest(calc.Trial).Try(func() { drawing = k.drawStage(c, index, worst) })
		}
		return drawing
	}
}

func (k *checker) drawStage(c *calc.Calc, index int, worst result) *draw.Drawing {
	g, p := k.girder, figure.P
	a := g.analyse(k.Calc, g.stages, index, worst.combination)
	// Of the two instants at a landing or a lift-off, the one with the governing forces is drawn.
	var at position
	var pieces []piece
	var demands []demand
	for _, at = range g.positionsAt(a.stage, worst.tip) {
		pieces, demands = a.solve(k.Calc, at), nil
		for i := range pieces {
			demands = a.demands(demands, &pieces[i], at.tip, &envelope{})
		}
		if slices.ContainsFunc(demands, func(d demand) bool { return d.moment == worst.moment && d.bearing == worst.bearing }) {
			break
		}
	}
	moments := figure.Chart{X: alongGirder(c), Y: figure.Axis{Title: "Moment", Unit: c.Case.System().Shown(unit.Moment)}}
	moments.Series = []figure.Series{{Color: draw.Grey, Dashed: true, Points: []draw.Point{p(0, 0), p(g.length(), 0)}}}
	for _, piece := range pieces {
		line := figure.Series{Color: draw.Blue, Points: []draw.Point{p(piece.from, 0)}}
		for i, cell := range piece.cells {
			for _, share := range []float64{0.25, 0.5, 0.75, 1} {
				x := share * cell.Length
				line.Points = append(line.Points, p(piece.places[i]+x, denoised(cell.MomentAt(piece.states[i], x), noMoment)))
			}
		}
		moments.Series = append(moments.Series, line)
	}
	canvas := figure.New(376)
	place := moments.On(canvas, 0, 56, canvas.Width, 150)
	// The strip is drawn on the girder's own axis, with only the supports that are under it.
	onGirder := a.stage
	onGirder.supports = at.supports
	g.drawStrip(c, canvas, strip{stage: onGirder, at: at}, 24, func(x float64) float64 { return place(p(x, 0)).X })
	safeties := figure.Chart{X: alongGirder(c), Y: figure.Axis{Title: "Safety"}, Series: k.safetyLines(demands)}
	safeties.On(canvas, 0, 208, canvas.Width, 168)
	return canvas.Drawing
}

func (k *checker) safetyLines(demands []demand) []figure.Series {
	const highest = 5
	g := k.girder
	flanges, struts, web := make([]result, len(g.panels)), make([]result, len(g.panels)), make([]result, len(g.panels))
	for _, d := range demands {
		for _, part := range partsUnder[d.loading] {
			r := k.check(part, d)
			buckling := web
			if part == top || part == bottom {
				buckling = flanges
			}
			buckling[d.panel] = measure(byBuckling).worse(buckling[d.panel], r)
			struts[d.panel] = measure(byStrut).worse(struts[d.panel], r)
		}
	}
	line := func(name string, color draw.Color, by measure, weakest []result) figure.Series {
		if !slices.ContainsFunc(weakest, func(r result) bool { return by(r) != 0 }) {
			return figure.Series{}
		}
		return g.steps(name, color, func(i int) float64 { return min(highest, cmp.Or(-by(weakest[i]), highest)) })
	}
	return []figure.Series{
		line("Flange buckling", draw.Blue, byBuckling, flanges),
		line("Flange as a strut", draw.Amber, byStrut, struts),
		line("Web buckling", draw.Green, byBuckling, web),
		g.level("Required", k.Value("n_req")),
	}
}
