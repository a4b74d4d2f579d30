package pdf

import (
	"math"

	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/font"
	"github.com/girdercalc/girdercalc/internal/draw/typeset"
)

// Area is a part of a page: a link to an anchor or, without one, a box for a signature.
type Area struct {
	X, Y, Width, Height float64
	Anchor              string
}

// Box gives the area in the PDF's own whole coordinates: left, bottom, right and top.
func (p Paper) Box(a Area) [4]int {
	return [4]int{int(math.Ceil(a.X)), int(math.Ceil(p.Height - a.Y - a.Height)), int(a.X + a.Width), int(p.Height - a.Y)}
}

// signOff draws a box for each role. A typed name stands beside its box, and never in it.
func (f *flow) signOff() {
	const height, labelWidth = 88, 150
	project := f.doc.Project
	roles := []struct{ title, name string }{
		{"Preparer", project.PreparedBy},
		{"Checker", project.CheckedBy},
		{"Approver", project.ApprovedBy},
	}
	for _, role := range roles {
		box := Area{X: f.left + labelWidth, Width: f.width - labelWidth, Height: height}
		s := strip{above: 10, height: height, keepWithNext: role.title != "Approver", area: &box,
			marks: []draw.Mark{draw.Rect(framePen, f.left, 0, labelWidth, height), draw.Rect(framePen, box.X, 0, box.Width, height)}}
		var p typeset.Paragraph
		bold, small := f.style, f.style
		bold.Face, small.Size, small.Color = font.Bold, 8, draw.Grey
		p.Write(bold, role.title)
		p.Break()
		if role.name != "" {
			p.Write(small, "Typed name, not a signature:")
			p.Break()
			p.Write(f.style, role.name)
		}
		lines := p.Lines(labelWidth - 14)
		for i, line := range lines[:min(len(lines), 6)] {
			s.marks = draw.Place(s.marks, line.Marks, f.left+7, 16+13*float64(i))
		}
		f.add(s)
	}
}
