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
				x, y := left+place*scale, top+2+depth
				switch s.Shape {
				case "trough":
					upper := s.Value("b_top") * scale / 2
					lower := s.Value("b_bot") * scale / 2
					canvas.Line(pen, at(x-upper, top+2), at(x-lower, y), at(x+lower, y), at(x+upper, top+2))
				case "tee", "angle":
					flange := depth * s.Value("b_sf") / s.Value("h_s")
					start := x
					if s.Shape == "tee" {
						start -= flange / 2
					}
					canvas.Line(pen, at(x, top+2), at(x, y), at(start, y), at(start+flange, y))
				default:
					canvas.Line(pen, at(x, top+2), at(x, y))
				}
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
