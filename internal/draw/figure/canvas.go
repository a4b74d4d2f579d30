// Package figure draws the dimensioned sketches and the charts of a sheet.
package figure

import (
	"math"
	"strings"

	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/font"
	"github.com/girdercalc/girdercalc/internal/draw/tex"
	"github.com/girdercalc/girdercalc/internal/draw/typeset"
)

// Width is the width of a figure in points, and TextSize the size of its labels.
const (
	Width    = 480
	TextSize = 9
)

// The pens of a sketch.
var (
	Thin    = draw.Pen{Width: 0.4, Color: draw.Grey}
	Dashed  = draw.Pen{Width: 0.5, Color: draw.Grey, Dashed: true}
	Outline = draw.Pen{Width: 0.7}
	Steel   = draw.Pen{Width: 0.6, Filled: true, Fill: 0x8a949e}
	Plate   = draw.Pen{Width: 0.6, Filled: true, Fill: 0xeef1f4}
)

// Palette colours the series of a chart.
var Palette = []draw.Color{draw.Blue, draw.Amber, draw.Green, draw.Red, 0x6a3d9a, 0x00838f, draw.Grey, draw.Black}

// Solid is a pen that fills without an outline.
func Solid(color draw.Color) draw.Pen { return draw.Pen{Filled: true, Fill: color} }

// Align says which part of a label stands at its position.
type Align float64

// The alignments.
const (
	Left   Align = 0
	Centre Align = 0.5
	Right  Align = 1
)

// Canvas is a drawing under way.
type Canvas struct{ *draw.Drawing }

// New starts a figure.
func New(height float64) Canvas { return Canvas{&draw.Drawing{Width: Width, Height: height}} }

// P makes a point.
func P(x, y float64) draw.Point { return draw.Point{X: x, Y: y} }

// Line draws a polyline.
func (c Canvas) Line(pen draw.Pen, points ...draw.Point) {
	c.Marks = append(c.Marks, draw.Line(pen, points...))
}

// Polygon draws a closed path.
func (c Canvas) Polygon(pen draw.Pen, points ...draw.Point) {
	c.Marks = append(c.Marks, draw.Polygon(pen, points...))
}

// Rect draws a rectangle.
func (c Canvas) Rect(pen draw.Pen, x, y, width, height float64) {
	c.Marks = append(c.Marks, draw.Rect(pen, x, y, width, height))
}

// Dot draws a small circle.
func (c Canvas) Dot(pen draw.Pen, at draw.Point, radius float64) {
	points := make([]draw.Point, 14)
	for i := range points {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(len(points)))
		points[i] = P(at.X+radius*cos, at.Y+radius*sin)
	}
	c.Polygon(pen, points...)
}

// Literal keeps a user's text from being read as mathematics in a label.
func Literal(text string) string { return strings.ReplaceAll(text, "$", `$\$$`) }

func label(text string, color draw.Color) typeset.Box {
	style := typeset.Style{Fonts: new(font.Set), Face: font.Regular, Size: TextSize, Color: color}
	var b typeset.Box
	for i, part := range strings.Split(strings.ReplaceAll(text, `$\$$`, "\x00"), "$") {
		part = strings.ReplaceAll(part, "\x00", "$")
		if i%2 == 1 {
			formula, err := tex.Parse(part)
			if err == nil {
				b.Append(style.Math(formula), 0)
				continue
			}
		}
		b.Append(style.Text(part), 0)
	}
	return b
}

// LabelWidth measures a label.
func LabelWidth(text string) float64 { return label(text, draw.Black).Width }

// Label writes text, with mathematics between dollar signs, centred in height on at.
func (c Canvas) Label(at draw.Point, align Align, text string) {
	c.Colored(draw.Black, at, align, text)
}

// Colored is Label in a colour. The label is kept inside the figure.
func (c Canvas) Colored(color draw.Color, at draw.Point, align Align, text string) {
	b := label(text, color).Fit(c.Width)
	x := max(0, min(at.X-float64(align)*b.Width, c.Width-b.Width))
	c.Marks = draw.Place(c.Marks, b.Marks, x, at.Y+0.3*TextSize)
}

// Arrow draws a line with a head at its end.
func (c Canvas) Arrow(pen draw.Pen, from, to draw.Point) {
	c.Line(pen, from, to)
	c.head(pen.Color, from, to)
}

func (c Canvas) head(color draw.Color, from, to draw.Point) {
	distance := math.Hypot(to.X-from.X, to.Y-from.Y)
	if distance == 0 {
		return
	}
	scale := min(5, distance/2) / distance
	dx, dy := (to.X-from.X)*scale, (to.Y-from.Y)*scale
	c.Polygon(Solid(color), to, P(to.X-dx-0.3*dy, to.Y-dy+0.3*dx), P(to.X-dx+0.3*dy, to.Y-dy-0.3*dx))
}

func (c Canvas) dimension(from, to draw.Point) {
	c.Arrow(Thin, from, to)
	c.head(Thin.Color, to, from)
}

// Across dimensions x0 to x1 at height y. The label stands above the line if side is -1, below if it is 1.
func (c Canvas) Across(x0, x1, y, side float64, text string) {
	c.dimension(P(x0, y), P(x1, y))
	c.Line(Thin, P(x0, y-3), P(x0, y+3))
	c.Line(Thin, P(x1, y-3), P(x1, y+3))
	c.Label(P((x0+x1)/2, y+8*side), Centre, text)
}

// Down dimensions y0 to y1 at x. The label stands left of the line if side is -1, right if it is 1.
func (c Canvas) Down(y0, y1, x, side float64, text string) {
	c.dimension(P(x, y0), P(x, y1))
	c.Line(Thin, P(x-3, y0), P(x+3, y0))
	c.Line(Thin, P(x-3, y1), P(x+3, y1))
	c.Label(P(x+4*side, (y0+y1)/2), Align((1-side)/2), text)
}
