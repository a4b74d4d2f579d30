package figure

import (
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// Bar is one bar, stacked from parts.
type Bar struct {
	Name  string
	Parts []float64
}

// Bars is a chart of horizontal bars. Names holds the names of their parts.
type Bars struct {
	X     Axis
	Names []string
	Bars  []Bar
}

// Draw draws the chart.
func (ch Bars) Draw() *draw.Drawing {
	const left, right, top, pitch = 80, Width - 46, 4, 17
	bottom := top + pitch*float64(len(ch.Bars))
	c, longest := New(bottom+44), 0.0
	legend := make([]Series, len(ch.Names))
	for _, bar := range ch.Bars {
		total := 0.0
		for _, part := range bar.Parts {
			total += part
		}
		longest = max(longest, total)
	}
	ch.X.cover(0, longest)
	ch.X.ticks(func(share float64, text string) {
		x := left + share*(right-left)
		c.Line(gridPen, P(x, top), P(x, bottom))
		c.Label(P(x, bottom+8), Centre, text)
	})
	c.Label(P((left+right)/2, bottom+21), Centre, ch.X.title())
	for i, bar := range ch.Bars {
		y, total := top+pitch*(float64(i)+0.5), 0.0
		x := func() float64 { return left + ch.X.share(total)*(right-left) }
		for j, part := range bar.Parts {
			from := x()
			if part > 0 {
				total += part
				legend[j] = Series{Name: ch.Names[j], Color: Palette[j].Tint(0.75), Dots: true}
				c.Rect(Solid(legend[j].Color), from, y-5.5, x()-from, 11)
			}
		}
		c.Label(P(left-5, y), Right, Literal(bar.Name))
		c.Label(P(x()+4, y), Left, "$"+unit.Round(total/ch.X.factor(), unit.Figures).TeX()+"$")
	}
	var named []Series
	for _, s := range legend[:len(legend)-1] {
		if s.Name != "" {
			named = append(named, s)
		}
	}
	if last := legend[len(legend)-1]; named != nil && last.Name != "" {
		named = append(named, last)
	}
	c.Legend(named, left, right, c.Height)
	return c.Drawing
}
