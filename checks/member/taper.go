package member

import (
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/noise"
)

// steepest is the slope of the bottom flange, 15 degrees, up to which a tapered web is checked as a row of rectangles.
const steepest = 0.268

func (s *segment) slope() float64 { return (s.endDepth - s.web.width) / s.length() }

func (s *segment) depthAt(x float64) float64 { return s.web.width + s.slope()*(x-s.from) }

// isLike reports whether two segments have plates of the same sizes, with their bottom flanges in one line.
func (s *segment) isLike(other *segment) bool {
	return s.flanges[top].isLike(other.flanges[top]) && s.flanges[bottom].isLike(other.flanges[bottom]) &&
		s.web.isLike(plate{other.depthAt(s.from), other.web.thickness}) && isAlike(s.endDepth, other.depthAt(s.to))
}

// armAt is the distance between the flanges' centres.
func (s *segment) armAt(x float64) float64 {
	return s.depthAt(x) + (s.flanges[top].thickness+s.flanges[bottom].thickness)/2
}

// depthSteps lists where a tapered web's depth has grown by another fiftieth.
// The depths are those of a fixed scale, so that they do not depend on the direction of x.
func (g *girder) depthSteps() (places []float64) {
	const growth = 1.02
	for _, s := range g.segments {
		low, high := min(s.web.width, s.endDepth), max(s.web.width, s.endDepth)
		for k := noise.Floor(math.Log(low)/math.Log(growth)) + 1; math.Pow(growth, k) < high; k++ {
			x := snap(s.from + (math.Pow(growth, k)-s.web.width)/s.slope())
			if x-s.from > 2*samePlace && s.to-x > 2*samePlace {
				places = append(places, x)
			}
		}
	}
	slices.Sort(places)
	return places
}

// depths lists those at which a part is checked: its only one, or its least and then its greatest.
func (p *part) depths() []float64 {
	first, second := p.segment.depthAt(p.cell.from), p.segment.depthAt(p.cell.to)
	return slices.Compact([]float64{min(first, second), max(first, second)})
}

// webShear is the greatest shear in the web of a tapered part, where the sloping flange adds to it. Its help is not counted.
func (p *part) webShear(l *load) (greatest float64) {
	slope := p.segment.slope()
	if slope == 0 {
		return 0
	}
	var all extremes
	for _, each := range append([]*load{l}, l.sides...) {
		e := each.over(p.cell)
		all.sagging, all.hogging = max(all.sagging, e.sagging), max(all.hogging, e.hogging)
		all.rising, all.falling = max(all.rising, e.rising), max(all.falling, e.falling)
	}
	// The flange's share is M h' / h, and the web has the rest of the moment's slope.
	perMoment := math.Abs(slope) / min(p.segment.armAt(p.cell.from), p.segment.armAt(p.cell.to))
	if slope > 0 {
		return max(all.rising+perMoment*all.hogging, all.falling+perMoment*all.sagging)
	}
	return max(all.rising+perMoment*all.sagging, all.falling+perMoment*all.hogging)
}

// joint is where the bottom flange changes its slope or its level.
type joint struct{ x, arm, turn, step float64 }

func (g *girder) findJoints() {
	for i, after := range g.segments[1:] {
		before, x := g.segments[i], after.from
		j := joint{x: x, arm: min(before.armAt(x), after.armAt(x))}
		j.turn = denoised(after.slope()-before.slope(), 1e-4)
		j.step = denoised(after.web.width-before.endDepth, changeOfPlate(before.flanges, after.flanges))
		if j.turn != 0 || j.step != 0 {
			g.joints = append(g.joints, j)
		}
	}
}

// changeOfPlate is the greatest step in a web that only makes room for thicker flanges, with a little for rounding.
func changeOfPlate(before, after [2]plate) float64 {
	thicker := max(before[bottom].thickness, after[bottom].thickness)
	room := math.Abs(after[top].thickness-before[top].thickness) + math.Abs(after[bottom].thickness-before[bottom].thickness)
	return min(room+thicker/10, thicker)
}

// jointAt gives the joint at x, or one that neither turns nor steps.
func (g *girder) jointAt(x float64) joint {
	for _, j := range g.joints {
		if math.Abs(j.x-x) <= samePlace {
			return j
		}
	}
	return joint{x: x, arm: 1}
}

// onBearing is what a bottom flange that turns over a support adds to the force on its stiffeners. Its help is not counted.
func (j joint) onBearing(l *load) float64 { return max(0, -l.at(j.x).Moment*j.turn/j.arm) }

// flangeForce is the greatest force that a load can put into the bottom flange at a joint.
func (j joint) flangeForce(l *load) float64 {
	s := l.at(j.x)
	return math.Abs(s.Moment)/j.arm + math.Abs(s.Axial)/2
}

// jointConditions states what the joints of the bottom flange ask within a panel. Over a support, a turn is part of the reaction.
func (g *girder) jointConditions(c *calc.Calc, p *panel) {
	var turning, stepping float64
	for _, j := range g.joints {
		if !p.holds(j.x) {
			continue
		}
		isSupport := slices.Contains(g.supports, nearest(g.supports, j.x, samePlace))
		for _, l := range g.loads {
			if !isSupport {
				turning = max(turning, j.flangeForce(l)*math.Abs(j.turn))
			}
			if j.step != 0 {
				stepping = max(stepping, j.flangeForce(l))
			}
		}
	}
	if turning > 0 {
		c.Numerical("F_turn", g.loadFactor*turning)
		c.Provided("turn_stiffened")
	}
	if stepping > 0 {
		c.Numerical("F_step", g.loadFactor*stepping)
		c.Provided("step_detailed")
	}
}

// taperRemarks says how a tapered panel is checked, and where it cannot be.
func taperRemarks(c *calc.Calc, use calc.PanelUse, p *panel) {
	slope := 0.0
	for _, part := range p.parts {
		slope = max(slope, math.Abs(part.segment.slope()))
	}
	switch {
	case slope == 0:
	case use.Forces == calc.AtMiddle:
		c.Outside("taper_untested")
	case slope > steepest:
		c.Outside("taper_steep")
	default:
		c.Assume("tapered")
	}
}
