package flange

import (
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/figure"
)

// Sketch adds the cross-section of the plate.
func (p Plate) Sketch(c *calc.Calc) {
	c.Figure("plate", "plate_figure", func() *draw.Drawing {
		const left, width, top = 30, 420, 26
		canvas := figure.New(88)
		scale := width / c.Value("b")
		at := figure.P
		canvas.Rect(figure.Steel, left, top, width, max(2, min(6, c.Value("t")*scale)))
		canvas.Across(left, left+width, top-8, -1, c.Step("b").Label()+",  "+c.Step("t").Label()+",  length "+c.Step("a").Label())
		pen := draw.Pen{Width: 1.3}
		for _, s := range p.Stiffeners {
			depth := 14.0
			if s.Has("h_s") {
				depth = max(10, min(32, s.Value("h_s")*scale))
			}
			for _, place := range s.Places {
				var points []draw.Point
				for _, q := range s.Outline(depth, scale) {
					points = append(points, at(left+place*scale+q.X, top+2+q.Y))
				}
				canvas.Line(pen, points...)
			}
		}
		for _, x := range []float64{left, left + width} {
			canvas.Polygon(figure.Outline, at(x, top+3), at(x-4, top+11), at(x+4, top+11))
		}
		if p.Count() > 0 && !p.Placed && c.Has("b_p") {
			canvas.Across(left, left+c.Value("b_p")*scale, top+42, 1, c.Step("b_p").Label())
		}
		return canvas.Drawing
	})
}

// Outline gives the stiffener as a line, drawn so deep. X runs along the plate from its place, and Y away from the plate.
func (s *Stiffener) Outline(depth, scale float64) []draw.Point {
	at := figure.P
	switch s.Shape {
	case "trough":
		upper, lower := s.Value("b_top")*scale/2, s.Value("b_bot")*scale/2
		return []draw.Point{at(-upper, 0), at(-lower, depth), at(lower, depth), at(upper, 0)}
	case "tee":
		half := depth * s.Value("b_sf") / s.Value("h_s") / 2
		return []draw.Point{at(0, 0), at(0, depth), at(-half, depth), at(half, depth)}
	case "angle":
		return []draw.Point{at(0, 0), at(0, depth), at(0, depth), at(depth*s.Value("b_sf")/s.Value("h_s"), depth)}
	}
	return []draw.Point{at(0, 0), at(0, depth)}
}
