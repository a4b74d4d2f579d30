package member

import (
	"math"
	"slices"
	"sort"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
)

// panel is the web between two transverse or bearing stiffeners.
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
}

// part is a length of a panel with one section, and between the same braces.
type part struct {
	stretch
	panel   *panel
	segment *segment
	// bays holds each flange's unbraced length there, if it has one.
	bays map[side]*bay
	// supports holds those of its panel's that stand under it.
	supports []int
}

// bracing is how one flange is held sideways. With the zero value the case does not say.
type bracing struct {
	isContinuous bool
	places       []float64
}

// bay is a flange's length between two braces, or beyond the last.
type bay struct {
	stretch
	// isFree marks one beyond the last brace, and isWholeSpan one that has no brace but at supports.
	isFree, isWholeSpan bool
	// isStepped is set if the section changes within it, and lightest is the flange's least second moment sideways.
	isStepped bool
	lightest  float64
}

// lengthFor gives the unbraced length with which a flange of the bay is checked.
func (b *bay) lengthFor(flange plate) float64 {
	length := b.length() * math.Sqrt(flange.sideways()/b.lightest)
	if b.isFree {
		return 2 * length
	}
	return length
}

func (g *girder) readBracing(c *calc.Calc, k key.Choice) bracing {
	typed := c.Case.Use(k)
	switch {
	case typed == nil:
		return bracing{}
	case typed.Text() != "":
		return bracing{isContinuous: true}
	case !typed.IsList:
		return bracing{places: merged(g.supports, g.spaced(c, key.BraceSpacing.In(typed)))}
	}
	listed := g.places(c, typed.List(), g.ends())
	all := merged(g.supports, listed)
	if len(all) > len(listed) {
		c.Provided("held_at_supports")
	}
	return bracing{places: all}
}

// bayAt finds a flange's bay, or nil if it has no braces.
func (g *girder) bayAt(s side, x float64) *bay {
	places := g.bracing[s].places
	if places == nil {
		return nil
	}
	b := &bay{stretch: stretch{0, g.length()}, lightest: math.Inf(1)}
	i := sort.SearchFloat64s(places, x)
	if i > 0 {
		b.from = places[i-1]
	}
	if i < len(places) {
		b.to = places[i]
	}
	b.isFree = i == 0 || i == len(places)
	b.isWholeSpan = slices.Contains(g.ends(), b.from) && slices.Contains(g.ends(), b.to)
	within := g.segmentsIn(b.stretch)
	for _, each := range within {
		b.lightest = min(b.lightest, each.flanges[s].sideways())
		b.isStepped = b.isStepped || each.flanges[top] != within[0].flanges[top] || each.flanges[bottom] != within[0].flanges[bottom]
	}
	return b
}

// divide cuts the girder into panels, and those into parts.
func (g *girder) divide(c *calc.Calc) {
	edges := merged(g.ends(), g.stiffeners)
	// An end shorter than the web is deep anchors no tension field, so it goes with the end panel.
	first, last := g.supports[0], g.supports[len(g.supports)-1]
	edges = slices.DeleteFunc(edges, func(x float64) bool {
		return (x < first && first < g.segmentAt(0).web.width) || (x > last && g.length()-last < g.segmentAt(g.length()).web.width)
	})
	var steps []float64
	for _, s := range g.segments {
		steps = append(steps, s.to)
	}
	cuts := merged(edges, steps, g.bracing[top].places, g.bracing[bottom].places)
	for i := range edges[1:] {
		p := &panel{between: stretch{edges[i], edges[i+1]}, number: i + 1, isEnd: i == 0 || i == len(edges)-2}
		p.stretch = p.between
		if i == 0 {
			p.from = 0
		}
		if i == len(edges)-2 {
			p.to = g.length()
		}
		for _, edge := range []float64{edges[i], edges[i+1]} {
			if support, isSupport := slices.BinarySearch(g.supports, edge); isSupport {
				p.supports = append(p.supports, support)
			}
			p.isStiffened = p.isStiffened || slices.Contains(g.stiffeners, edge)
		}
		g.addParts(p, cuts)
		g.panels = append(g.panels, p)
	}
	g.remarkOnBays(c)
}

func (g *girder) addParts(p *panel, cuts []float64) {
	// The greatest shear and moment of a long unstiffened web lie far apart, so it is checked in tenths.
	const tenths = 10
	own := []float64{p.between.from, p.between.to}
	for k := 1.0; k < tenths && !p.isStiffened; k++ {
		own = append(own, snap(p.between.from+k*p.between.length()/tenths))
	}
	own = merged(slices.DeleteFunc(slices.Clone(cuts), func(x float64) bool { return !p.between.holds(x) }), own)
	for i := range own[1:] {
		s := stretch{own[i], own[i+1]}
		bays := map[side]*bay{top: g.bayAt(top, s.middle()), bottom: g.bayAt(bottom, s.middle())}
		under := slices.DeleteFunc(slices.Clone(p.supports), func(i int) bool { return !s.holds(g.supports[i]) })
		p.parts = append(p.parts, &part{s, p, g.segmentAt(s.middle()), bays, under})
	}
	p.parts[0].from = p.from
	p.parts[len(p.parts)-1].to = p.to
}

func (g *girder) anyBay(test func(side, *bay) bool) bool {
	for _, p := range g.panels {
		for _, part := range p.parts {
			for s, b := range part.bays {
				if b != nil && test(s, b) {
					return true
				}
			}
		}
	}
	return false
}

func (g *girder) remarkOnBays(c *calc.Calc) {
	if g.anyBay(func(_ side, b *bay) bool { return b.isStepped }) {
		c.Assume("stepped_length")
	}
	if g.anyBay(func(_ side, b *bay) bool { return b.isFree }) {
		c.Assume("free_end")
	}
	isAllowedFor := c.Case.Has(key.UniformFactor) || c.Case.Has(key.GradientFactor)
	if !isAllowedFor && g.anyBay(func(s side, b *bay) bool { return s == top && b.isWholeSpan }) {
		c.Provided("load_height")
	}
}

// spanAt gives the span or the cantilever that holds x.
func (g *girder) spanAt(x float64) (span stretch, isCantilever bool) {
	ends := g.ends()
	i := min(max(sort.SearchFloat64s(ends, x), 1), len(ends)-1)
	span = stretch{ends[i-1], ends[i]}
	return span, span.to <= g.supports[0] || span.from >= g.supports[len(g.supports)-1]
}

// effectiveLength gives L_e and the region of EN 1993-1-5, Figure 3.1. A support beside unequal spans takes the shorter for both.
func (g *girder) effectiveLength(x float64, isHogging bool) (length float64, region string) {
	span, isCantilever := g.spanAt(x)
	if isCantilever {
		return 2 * span.length(), "hogging"
	}
	isOuter := func(edge float64) bool {
		return edge == g.panels[0].between.from || edge == g.panels[len(g.panels)-1].between.to
	}
	near, far := span.from, span.to
	if x > span.middle() {
		near, far = far, near
	}
	switch {
	case isHogging:
		return g.hoggingLength(span, near, far, isOuter), "hogging"
	case isOuter(near) && math.Abs(x-near) < span.length()/4:
		region = "end-support"
	default:
		region = "sagging"
	}
	switch {
	case isOuter(near) && isOuter(far):
		return span.length(), region
	case isOuter(near) || isOuter(far):
		return 0.85 * span.length(), region
	}
	return 0.7 * span.length(), region
}

func (g *girder) hoggingLength(span stretch, near, far float64, isOuter func(float64) bool) float64 {
	support := near
	if isOuter(near) {
		support = far
	}
	if isOuter(support) {
		return span.length()
	}
	other, isCantilever := g.spanAt(support + math.Copysign(samePlace, support-span.middle()))
	shorter, longer := min(span.length(), other.length()), max(span.length(), other.length())
	switch {
	case isCantilever:
		return min(2*other.length(), span.length())
	case longer > 1.5*shorter:
		return shorter / 2
	}
	return (shorter + longer) / 4
}

// bucklingLength is that in the web's plane for a part: its span, lengthened where the section is stiffer than the span's least.
func (g *girder) bucklingLength(p *part) float64 {
	span, _ := g.spanAt(p.middle())
	length, least := span.length(), math.Inf(1)
	// A cantilever buckles together with the span behind it.
	for _, end := range []stretch{{0, g.supports[0]}, {g.supports[len(g.supports)-1], g.length()}} {
		behind, _ := g.spanAt(max(min(end.middle(), g.supports[len(g.supports)-1]-samePlace), g.supports[0]+samePlace))
		if end.length() > 0 && (span == end || span == behind) {
			length = max(length, behind.length()+2*end.length())
		}
	}
	for _, s := range g.segmentsIn(span) {
		least = min(least, s.inertia())
	}
	return length * math.Sqrt(p.segment.inertia()/least)
}
