package boxerection

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/figure"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// stripHeight is that of one stage's elevation with its title.
const stripHeight = 70

// strip is a stage at one position, to be drawn. Shift moves the girder onto the ground.
type strip struct {
	title string
	stage stage
	at    position
	shift float64
}

// stripsOf gives one strip for a stage, or a launch's start, its first landing and its end.
func (g *girder) stripsOf(c *calc.Calc, index int) (strips []strip) {
	s := g.stages[index]
	title := figure.Literal(fmt.Sprintf("%d  %s", index+1, s.name))
	positions := g.positions(s)
	if s.launch == nil {
		return []strip{{title, s, positions[0], 0}}
	}
	landing := slices.IndexFunc(positions, func(p position) bool { return p.landing != nil })
	for _, i := range slices.Compact([]int{0, max(0, landing), len(positions) - 1}) {
		p := positions[i]
		own := title + ", tip at " + c.Case.System().Format(p.tip, unit.Span)
		if p.landing != nil {
			own += ", about to land"
		}
		strips = append(strips, strip{own, s, p, p.tip - s.erected[0].to})
	}
	return strips
}

// addStrips draws every stage, to one scale, in as many figures as the pages need.
func (g *girder) addStrips(c *calc.Calc) {
	const perFigure, margin = 6, 14
	var all []strip
	extent := stretch{0, g.length()}
	for i := range g.stages {
		all = append(all, g.stripsOf(c, i)...)
	}
	for _, s := range all {
		extent = stretch{min(extent.from, s.shift), max(extent.to, s.shift+g.length())}
		for _, support := range s.stage.supports {
			extent = stretch{min(extent.from, support.x), max(extent.to, support.x)}
		}
	}
	x := func(ground float64) float64 {
		return margin + (ground-extent.from)/extent.length()*(figure.Width-2*margin)
	}
	for some := range slices.Chunk(all, perFigure) {
		c.Figure("stages", "stages_figure", func() *draw.Drawing {
			canvas := figure.New(stripHeight * float64(len(some)))
			for i, s := range some {
				canvas.Label(figure.P(0, stripHeight*float64(i)+5), figure.Left, s.title)
				g.drawStrip(c, canvas, s, stripHeight*float64(i)+34, x)
			}
			return canvas.Drawing
		})
	}
}

// drawStrip draws the girder with its top at a height, and its supports and loads. X places a point of the ground.
func (g *girder) drawStrip(c *calc.Calc, canvas figure.Canvas, s strip, top float64, x func(float64) float64) {
	p := figure.P
	on := func(along float64) float64 { return x(along + s.shift) }
	depth := g.drawnDepth()
	outline := func(pen draw.Pen, segment segment, part stretch) {
		canvas.Polygon(pen, p(on(part.from), top), p(on(part.to), top),
			p(on(part.to), top+depth(segment, part.to)), p(on(part.from), top+depth(segment, part.from)))
	}
	for _, segment := range g.segments {
		outline(figure.Dashed, segment, segment.stretch)
		pen := figure.Steel
		if segment.section.isNose {
			pen = figure.Plate
		}
		for _, e := range s.stage.erected {
			if part := (stretch{max(e.from, segment.from), min(e.to, segment.to)}); part.length() > 0 {
				outline(pen, segment, part)
			}
		}
	}
	free := math.Inf(-1)
	for _, pier := range s.stage.supports {
		pen, at, y := figure.Dashed, x(pier.x), top+9
		if slices.ContainsFunc(s.at.supports, func(under support) bool { return under.number == pier.number }) {
			along := pier.x - s.shift
			pen = figure.Plate
			y = top + depth(g.segments[sort.Search(len(g.segments)-1, func(i int) bool { return g.segments[i].to >= along })], along)
		}
		canvas.Polygon(pen, p(at, y), p(at-4, y+7), p(at+4, y+7))
		label := strings.Replace(c.Case.System().Format(pier.x, unit.Span), "-", "−", 1)
		if half := figure.LabelWidth(label) / 2; at-half > free {
			canvas.Colored(draw.Grey, p(at, top+23), figure.Centre, label)
			free = max(at, half) + half + 3
		}
	}
	drawLoads(c, canvas, s.stage, top, on)
}

// drawnDepth returns a function that gives the girder's depth in a strip.
func (g *girder) drawnDepth() func(segment, float64) float64 {
	const deepestDrawn, nose = 10, 4
	deepest := 0.0
	for _, s := range g.segments {
		deepest = max(deepest, s.startDepth, s.endDepth)
	}
	return func(s segment, x float64) float64 {
		if s.section.isNose {
			return nose
		}
		return deepestDrawn * s.depthAt(x) / deepest
	}
}

func drawLoads(c *calc.Calc, canvas figure.Canvas, s stage, top float64, on func(float64) float64) {
	p := figure.P
	free := math.Inf(-1)
	for _, l := range slices.SortedStableFunc(slices.Values(s.loads), func(a, b load) int { return cmp.Compare(a.from, b.from) }) {
		for _, e := range s.erected {
			from, to := on(max(e.from, l.from)), on(min(e.to, l.to))
			if from < to && l.size != 0 {
				canvas.Rect(figure.Solid(draw.Red.Tint(0.4)), from, top-4, to-from, 3)
			}
			if from < to && l.lateral != 0 {
				canvas.Rect(figure.Solid(draw.Blue.Tint(0.4)), from, top-7, to-from, 2)
			}
		}
		if l.from != l.to || !slices.ContainsFunc(s.erected, func(e stretch) bool { return e.holds(l.from) }) {
			continue
		}
		at := on(l.from)
		canvas.Arrow(draw.Pen{Width: 1, Color: draw.Red}, p(at, top-13), p(at, top))
		label := c.Case.System().Format(l.size, unit.Force)
		if half := figure.LabelWidth(label) / 2; at-half > free {
			canvas.Colored(draw.Red, p(at, top-18), figure.Centre, label)
			free = at + half + 3
		}
	}
	for _, joint := range s.closes {
		canvas.Dot(draw.Pen{Width: 0.8, Color: draw.Red, Filled: true, Fill: draw.White}, p(on(place(joint)), top+4), 2.5)
	}
}
