package member

import (
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// panel is the web between two transverse or bearing stiffeners, or beyond the last.
type panel struct {
	// stretch includes a short end of the girder beyond its support, and between does not.
	stretch
	between stretch
	number  int
	// isStiffened is set if an intermediate stiffener bounds it.
	isEnd, isStiffened bool
	// supports holds the indices of those at its edges.
	supports []int
	parts    []*part
	// lightestHeavy is the load per length above which its web is checked under a weight.
	lightestHeavy float64
}

// under names the panel with a load, for a run.
func (p *panel) under(load string) calc.Panel {
	return calc.Panel{Number: p.number, From: p.from, To: p.to, Load: load}
}

// part is a length of a panel with one section, and between the same braces.
type part struct {
	stretch
	// cell is the part with its neighbours beyond a seam, so that a segment that is cut in two is checked alike.
	cell    stretch
	panel   *panel
	segment *segment
	// ribs holds the longitudinal stiffeners that count.
	ribs *input.Value
	// isFree is set if its web runs out to an end of the girder that has no stiffener.
	isFree bool
	// bays holds each flange's unbraced length there, if it has one.
	bays [2]*bay
	// supports holds those of its panel's that stand under it.
	supports []int
}

// isBeyondSupport reports whether the part lies in a short end of the girder, and is checked apart from the end panel.
func (p *part) isBeyondSupport() bool { return p.cell.gap(p.panel.between) >= 0 }

// inner is the part without a stub beyond the support that goes with it.
func (p *part) inner() stretch {
	if p.isBeyondSupport() {
		return p.cell
	}
	return stretch{max(p.cell.from, p.panel.between.from), min(p.cell.to, p.panel.between.to)}
}

// divide cuts the girder into panels, and those into parts.
func (g *girder) divide(c *calc.Calc) {
	edges := merged(g.ends(), g.stiffeners)
	// An end shorter than the web is deep anchors no tension field, so it goes with the end panel.
	first, last := g.supports[0], g.supports[len(g.supports)-1]
	edges = slices.DeleteFunc(edges, func(x float64) bool {
		return (noise.Below(x, first) && noise.Below(first, g.depthAt(0))) ||
			(noise.Above(x, last) && noise.Below(g.length()-last, g.depthAt(g.length())))
	})
	changes, seams := g.changesAndSeams()
	cuts := merged(edges, changes, g.bracing[top].places, g.bracing[bottom].places, g.depthSteps(), g.cuts)
	for i := range edges[1:] {
		p := &panel{between: stretch{edges[i], edges[i+1]}, number: i + 1}
		p.stretch = p.between
		if i == 0 {
			p.from = 0
		}
		if i == len(edges)-2 {
			p.to = g.length()
		}
		p.isEnd = !g.anchors(stretch{edges[0], edges[i]}) || !g.anchors(stretch{edges[i+1], edges[len(edges)-1]})
		for _, edge := range []float64{edges[i], edges[i+1]} {
			if support, isSupport := slices.BinarySearch(g.supports, edge); isSupport {
				p.supports = append(p.supports, support)
			}
			p.isStiffened = p.isStiffened || slices.Contains(g.stiffeners, edge)
		}
		g.addParts(c, p, cuts, seams)
		p.lightestHeavy = p.lightWeight()
		g.panels = append(g.panels, p)
	}
	g.remarkOnBays(c)
}

// changesAndSeams divides the segments' ends into those at which the plates' sizes change, and those at which they only go on.
func (g *girder) changesAndSeams() (changes, seams []float64) {
	changes = []float64{0, g.length()}
	for i, after := range g.segments[1:] {
		if after.isLike(g.segments[i]) {
			seams = append(seams, after.from)
		} else {
			changes = append(changes, after.from)
		}
	}
	return changes, seams
}

// hasFreeEdge reports whether a stretch reaches an end of the girder that has neither a support nor a stiffener.
func (g *girder) hasFreeEdge(s stretch) bool {
	isFree := func(x float64) bool { return s.holds(x) && g.stiffenersAt[x] == nil && !slices.Contains(g.supports, x) }
	return isFree(0) || isFree(g.length())
}

// anchors reports whether the web between a panel and the girder's end can anchor the panel's tension field.
// It takes the field's pull by its own shear, so it must be a third as long as it is deep or, with no stiffener at the end, as long.
func (g *girder) anchors(beyond stretch) bool {
	if g.hasFreeEdge(beyond) {
		return noise.AtLeast(beyond.length(), g.depthAt(beyond.middle()))
	}
	return noise.AtLeast(beyond.length(), g.depthAt(beyond.middle())/3)
}

func within(places []float64, s stretch) []float64 {
	return slices.DeleteFunc(slices.Clone(places), func(x float64) bool { return !s.holds(x) })
}

func (g *girder) addParts(c *calc.Calc, p *panel, cuts, seams []float64) {
	// The greatest shear and moment of a long unstiffened web lie far apart, so it is checked in tenths.
	const tenths = 10
	own := []float64{p.between.from, p.between.to}
	for k := 1.0; k < tenths && !p.isStiffened; k++ {
		own = append(own, snap(p.between.from+k*p.between.length()/tenths))
	}
	own = merged(within(cuts, p.stretch), own)
	// A stub of the same plates, at most half as long as the panel, buckles no sooner than it.
	for _, stub := range []stretch{{p.from, p.between.from}, {p.between.to, p.to}} {
		outside := g.segmentAt(stub.middle())
		inside := g.segmentAt(min(max(stub.middle(), p.between.from+samePlace), p.between.to-samePlace))
		isPlain := len(within(own, stub)) == 2 && outside.slope() == 0 && outside.isLike(inside)
		if isPlain && noise.AtMost(2*stub.length(), p.between.length()) {
			own = slices.DeleteFunc(own, func(x float64) bool { return stub.holds(x) && p.between.holds(x) })
		}
	}
	for i := range own[1:] {
		cell := stretch{own[i], own[i+1]}
		ends := merged([]float64{cell.from, cell.to}, within(seams, cell))
		for k := range ends[1:] {
			p.parts = append(p.parts, g.newPart(c, p, stretch{ends[k], ends[k+1]}, cell))
		}
	}
}

func (g *girder) newPart(c *calc.Calc, p *panel, s, cell stretch) *part {
	made := &part{stretch: s, cell: cell, panel: p, segment: g.segmentAt(s.middle())}
	made.isFree = made.isBeyondSupport() || g.hasFreeEdge(p.between)
	inner := made.inner()
	made.bays = [2]*bay{top: g.bayAt(g.bracing, top, inner.middle()), bottom: g.bayAt(g.bracing, bottom, inner.middle())}
	made.supports = slices.DeleteFunc(slices.Clone(p.supports), func(i int) bool { return !cell.holds(g.supports[i]) })
	if made.isFree && made.segment.ribs() != nil {
		c.Case.UsePart(made.segment.ribs())
		c.Assume("ribs_run_through")
	} else {
		made.ribs = g.ribsThrough(c, p, made.segment)
	}
	return made
}
