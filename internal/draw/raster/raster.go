// Package raster paints a drawing's paths and text as pixels, for programs that take no vector figures.
package raster

import (
	"bytes"
	"image"
	"image/color"
	imagedraw "image/draw"
	"image/png"
	"math"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"

	"github.com/girdercalc/girdercalc/internal/draw"
)

// scale is the pixels to a point, which makes 288 to the inch.
const scale = 4

type canvas struct {
	*image.RGBA
	rasterizer vector.Rasterizer
}

// PNG paints a drawing on white.
func PNG(d *draw.Drawing) ([]byte, error) {
	c := canvas{RGBA: image.NewRGBA(image.Rect(0, 0, int(math.Ceil(d.Width*scale)), int(math.Ceil(d.Height*scale))))}
	imagedraw.Draw(c.RGBA, c.Rect, image.White, image.Point{}, imagedraw.Src)
	for _, m := range d.Marks {
		if m.Path != nil {
			c.path(m)
		} else if m.Face != nil {
			c.text(m)
		}
	}
	var file bytes.Buffer
	err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&file, c.RGBA)
	return file.Bytes(), err
}

// fill paints some outlines together, within the box that holds them.
func (c *canvas) fill(paint draw.Color, outlines ...[]draw.Point) {
	var box image.Rectangle
	for _, outline := range outlines {
		for _, p := range outline {
			x, y := int(math.Floor(p.X*scale)), int(math.Floor(p.Y*scale))
			box = box.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	box = box.Intersect(c.Rect)
	if box.Empty() {
		return
	}
	c.rasterizer.Reset(box.Dx(), box.Dy())
	for _, outline := range outlines {
		to := c.rasterizer.MoveTo
		for _, p := range outline {
			to(float32(p.X*scale)-float32(box.Min.X), float32(p.Y*scale)-float32(box.Min.Y))
			to = c.rasterizer.LineTo
		}
		c.rasterizer.ClosePath()
	}
	r, g, b := paint.RGB()
	c.rasterizer.Draw(c.RGBA, box, image.NewUniform(color.RGBA{uint8(r), uint8(g), uint8(b), 0xff}), image.Point{})
}

func (c *canvas) path(m draw.Mark) {
	var points []draw.Point
	for _, p := range m.Path.Points {
		points = append(points, draw.Point{X: m.X + p.X, Y: m.Y + p.Y})
	}
	if m.Path.Filled {
		c.fill(m.Path.Fill, points)
	}
	if m.Path.Width == 0 || points == nil {
		return
	}
	if m.Path.Closed {
		points = append(points, points[0])
	}
	travelled := 0.0
	for i, to := range points[1:] {
		c.stroke(m.Path.Pen, points[i], to, travelled)
		travelled += math.Hypot(to.X-points[i].X, to.Y-points[i].Y)
	}
}

// stroke paints one straight piece of a line that has come some way already.
func (c *canvas) stroke(pen draw.Pen, from, to draw.Point, travelled float64) {
	const dash, period = 3, 5
	length, half := math.Hypot(to.X-from.X, to.Y-from.Y), pen.Width/2
	if length == 0 {
		return
	}
	dx, dy := (to.X-from.X)/length, (to.Y-from.Y)/length
	at := func(along, across float64) draw.Point {
		return draw.Point{X: from.X + along*dx - across*dy, Y: from.Y + along*dy + across*dx}
	}
	piece := func(start, end float64) {
		c.fill(pen.Color, []draw.Point{at(start, -half), at(end, -half), at(end, half), at(start, half)})
	}
	if !pen.Dashed {
		piece(-half, length+half)
		return
	}
	for start := -math.Mod(travelled, period); start < length; start += period {
		if start+dash > 0 {
			piece(max(start, 0), min(start+dash, length))
		}
	}
}

func (c *canvas) text(m draw.Mark) {
	x, height := m.X, m.Size
	if m.Stretch != 0 {
		height *= float64(m.Stretch)
	}
	for _, letter := range m.Text {
		place := func(p fixed.Point26_6) draw.Point {
			return draw.Point{X: x + float64(p.X)/64e3*m.Size, Y: m.Y + float64(p.Y)/64e3*height}
		}
		c.fill(m.Color, outlines(m.Face.Outline(letter), place)...)
		x += m.Size * m.Face.Width(string(letter))
	}
}

// outlines turns a glyph's curves, which in TrueType are quadratic, into short lines.
func outlines(segments sfnt.Segments, place func(fixed.Point26_6) draw.Point) (all [][]draw.Point) {
	const pieces = 4
	for _, s := range segments {
		if s.Op == sfnt.SegmentOpMoveTo {
			all = append(all, nil)
		}
		outline := &all[len(all)-1]
		if s.Op != sfnt.SegmentOpQuadTo {
			*outline = append(*outline, place(s.Args[0]))
			continue
		}
		start, control, end := (*outline)[len(*outline)-1], place(s.Args[0]), place(s.Args[1])
		for i := 1.0; i <= pieces; i++ {
			t := i / pieces
			a, b, c := (1-t)*(1-t), 2*t*(1-t), t*t
			*outline = append(*outline, draw.Point{X: a*start.X + b*control.X + c*end.X, Y: a*start.Y + b*control.Y + c*end.Y})
		}
	}
	return all
}
