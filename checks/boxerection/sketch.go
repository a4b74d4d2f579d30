package boxerection

import (
	"math"

	"github.com/girdercalc/girdercalc/checks/internal/flange"
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/figure"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

var (
	platePen     = draw.Pen{Width: 1.8}
	stiffenerPen = draw.Pen{Width: 0.8}
)

// sketch draws the cross-section with its dimensions and stiffeners.
func (s *section) sketch() *draw.Drawing {
	const middle, upper = 250, 40
	p, shown := figure.P, s.Case.System().Format
	topWidth, bottomWidth := s.flanges[top].Value("b"), s.flanges[bottom].Value("b")
	between := min(topWidth-2*s.overhang(), bottomWidth+2*s.depth*math.Tan(key.WebsSlope.In(s.typed).Number()))
	below := min(bottomWidth, between)
	scale := min(340/max(topWidth, bottomWidth), 130/s.depth)
	lower := upper + s.depth*scale
	canvas := figure.New(lower + 30)
	x := func(across float64) float64 { return middle + across*scale }

	drawPlate(canvas, s.flanges[top].Plate, p(x(-topWidth/2), upper), p(x(topWidth/2), upper), scale, 1)
	drawPlate(canvas, s.flanges[bottom].Plate, p(x(-bottomWidth/2), lower), p(x(bottomWidth/2), lower), scale, -1)
	count := s.Value("n_web")
	for i := 0.0; i < count; i++ {
		share := i/(count-1) - 0.5
		drawPlate(canvas, s.web, p(x(share*below), lower), p(x(share*between), upper), scale, -math.Copysign(1, share))
	}
	size := func(width, thickness float64) string {
		return shown(width, unit.Length) + " × " + shown(thickness, unit.Length)
	}
	canvas.Across(x(-topWidth/2), x(topWidth/2), upper-24, -1, size(topWidth, s.Value("t_top")))
	if s.overhang() > 0 {
		canvas.Across(x(-topWidth/2), x(s.overhang()-topWidth/2), upper-6, -1, shown(s.overhang(), unit.Length))
	}
	canvas.Across(x(-bottomWidth/2), x(bottomWidth/2), lower+9, 1, size(bottomWidth, s.Value("t_bottom")))
	canvas.Down(upper, lower, x(-max(topWidth, bottomWidth)/2)-10, -1, shown(s.depth, unit.Length))
	web := s.Step("t_w").Label()
	if s.Has("theta") && s.Value("theta") > 0 {
		web += ",  " + s.Step("theta").Label()
	}
	canvas.Label(p(x((below+between)/4)+9, (upper+lower)/2+6), figure.Left, web)
	centroid := lower - s.centroid*scale
	canvas.Line(figure.Dashed, p(middle-40, centroid), p(middle+40, centroid))
	canvas.Down(centroid, lower, middle, 1, s.Step("z_bottom").Label())
	canvas.Label(p(middle, centroid-7), figure.Centre, "frames at "+shown(s.Value("a"), unit.Span))
	return canvas.Drawing
}

// drawPlate draws a plate from its first edge to the other. Its stiffeners stand to the right of that way if side is 1.
func drawPlate(canvas figure.Canvas, p flange.Plate, from, to draw.Point, scale, side float64) {
	canvas.Line(platePen, from, to)
	length := math.Hypot(to.X-from.X, to.Y-from.Y)
	cos, sin := (to.X-from.X)/length, (to.Y-from.Y)/length
	for _, s := range p.Stiffeners {
		depth := 6.0
		if s.Has("h_s") {
			depth = max(3, s.Value("h_s")*scale)
		}
		for _, place := range s.Places {
			var points []draw.Point
			for _, q := range s.Outline(depth, scale) {
				along, out := place/s.Value("b")*length+q.X, side*q.Y
				points = append(points, figure.P(from.X+along*cos-out*sin, from.Y+along*sin+out*cos))
			}
			canvas.Line(stiffenerPen, points...)
		}
	}
}
