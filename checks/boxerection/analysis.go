package boxerection

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"sort"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/unit"
	"github.com/girdercalc/girdercalc/internal/solve/beam"
)

// piece is one stretch at one position, solved under one combination. Its nodes stand at places.
type piece struct {
	stretch
	combination combination
	places      []float64
	cells       []beam.Cell
	nodes       []beam.Node
	states      []beam.State
	// slices holds that of each cell, and live the part of its weight that takes the crane's factors.
	slices []*slice
	live   []float64
	// points holds the point loads that act on it.
	points []load
	seats  []seat
	// bearing lists the places of the supports that it rests on.
	bearing []float64
	// slack is what the supports' errors of level can add, and sideways its torsion and bending in plan. Each may be nil.
	slack    *slack
	sideways *sideways
}

// seat is a support under a piece, and its node.
type seat struct {
	support
	node int
}

// joint is a closure, with the steps in slope and level that it locked in.
type joint struct{ x, kink, gap float64 }

// analysis is a stage under one combination, with the closures made up to it.
//
// A closure is a kink and a gap of just the size that the two ends had in the stage before. The continuous girder
// with these under all its loads then has the earlier forces plus those of whatever has changed since.
type analysis struct {
	*girder
	stage
	combination combination
	joints      []joint
}

func (g *girder) analyse(c *calc.Calc, stages []stage, index int, v combination) analysis {
	a := analysis{girder: g, combination: v}
	for i, s := range stages[:index+1] {
		var before []piece
		if i > 0 && s.closes != nil {
			before = a.solve(c, g.lastPosition(a.stage))
		}
		a.stage = s
		for _, at := range s.closes {
			j, ok := closure(before, place(at))
			if !ok {
				c.Case.Refuse(at, "in the stage before %q, two stretches must end at this place or on either side of it", s.name)
				c.Stop()
			}
			a.joints = append(slices.DeleteFunc(a.joints, func(old joint) bool { return old.x == j.x }), j)
		}
		for _, at := range s.closes {
			if !slices.ContainsFunc(a.stretches(), func(e stretch) bool { return e.from < place(at) && place(at) < e.to }) {
				c.Case.Refuse(at, "in the stage %q the girder is not erected on both sides of this place", s.name)
				c.Stop()
			}
		}
	}
	return a
}

func (g *girder) lastPosition(s stage) position {
	all := g.positions(s)
	return all[len(all)-1]
}

// meeting finds the two pieces that end at x, or on either side of it.
func meeting(pieces []piece, x float64) (left, right *piece) {
	for i := 1; i < len(pieces); i++ {
		if pieces[i-1].to <= x && x <= pieces[i].from {
			return &pieces[i-1], &pieces[i]
		}
	}
	return nil, nil
}

// closure measures how two ends stand, each carried straight on to x.
func closure(before []piece, x float64) (joint, bool) {
	left, right := meeting(before, x)
	if left == nil {
		return joint{}, false
	}
	a, b := left.states[len(left.states)-1], right.states[0]
	return joint{x, b.Slope - a.Slope, b.Deflection + b.Slope*(x-right.from) - a.Deflection - a.Slope*(x-left.to)}, true
}

// stretches merges those that meet at a closure.
func (a analysis) stretches() (merged []stretch) {
	for _, e := range a.erected {
		last := len(merged) - 1
		if last >= 0 && merged[last].to == e.from && slices.ContainsFunc(a.joints, func(j joint) bool { return j.x == e.from }) {
			merged[last].to = e.to
		} else {
			merged = append(merged, e)
		}
	}
	return merged
}

// solve analyses every stretch at one position.
func (a analysis) solve(c *calc.Calc, at position) (pieces []piece) {
	for _, e := range a.stretches() {
		p := a.newPiece(e, at.supports)
		err := p.solve(a.launch != nil)
		if err != nil {
			a.refuse(c, e, at, err)
		}
		if a.tolerance > 0 {
			p.slack = p.slackOf(a.tolerance)
		}
		if a.isTwisted {
			p.sideways = a.sidewaysOf(&p)
		}
		pieces = append(pieces, p)
	}
	return pieces
}

func (a analysis) refuse(c *calc.Calc, e stretch, at position, err error) {
	shown := func(x float64) string { return c.Case.System().Format(x, unit.Span) }
	where := fmt.Sprintf("for the stretch from %s to %s", shown(e.from), shown(e.to))
	if a.launch != nil {
		where = "with the tip at " + shown(at.tip)
	}
	c.Case.Refuse(a.typed, "the stage %q is unstable: %s, %v", a.name, where, err)
	c.Stop()
}

func (a analysis) newPiece(e stretch, supports []support) piece {
	p := piece{stretch: e, combination: a.combination, places: a.places(e, supports)}
	p.nodes = make([]beam.Node, len(p.places))
	a.addCells(&p)
	for _, l := range a.loads {
		if l.from == l.to && a.carrier(l) == e {
			p.points = append(p.points, l)
			node := &p.nodes[p.nodeAt(l.from)]
			node.Force += a.combination.on(l)
			node.Moment -= a.combination.on(l) * math.Abs(l.reach)
		}
		for i := range p.under(l) {
			p.cells[i].Weight += a.combination.on(l)
			if !l.isWeight {
				p.live[i] += a.combination.on(l)
			}
		}
	}
	for _, s := range supports {
		if e.holds(s.x) {
			i := p.nodeAt(s.x)
			p.seats = append(p.seats, seat{s, i})
			p.nodes[i].Supported, p.nodes[i].Level = true, s.level
		}
	}
	for _, j := range a.joints {
		if e.from < j.x && j.x < e.to {
			i := p.nodeAt(j.x)
			p.nodes[i].Kink, p.nodes[i].Gap = j.kink, j.gap
		}
	}
	return p
}

// carrier finds the stretch on which a point load acts, if any.
func (a analysis) carrier(l load) (found stretch) {
	for _, e := range a.stretches() {
		if e.holds(l.from) && (found == stretch{} || l.isOnLater) {
			found = e
		}
	}
	return found
}

func (a analysis) addCells(p *piece) {
	count := len(p.places) - 1
	p.cells = make([]beam.Cell, count)
	p.slices = make([]*slice, count)
	p.live = make([]float64, count)
	mean := 0.0
	if a.combination.uniformWeight {
		mean = a.meanWeight()
	}
	k := 0
	for i := range p.cells {
		for a.slices[k].to <= p.places[i] {
			k++
		}
		s := &a.slices[k]
		p.slices[i] = s
		cell := beam.Cell{Length: p.places[i+1] - p.places[i], EI: a.modulus * s.section.inertia}
		cell.Weight = a.combination.weight * s.weight
		if a.combination.uniformWeight && !s.section.isNose {
			cell.Weight = a.combination.weight * mean
		}
		if !a.combination.noTemperature && s.section.depth > 0 {
			cell.Curvature = -a.expansion * a.temperature / s.section.depth
		}
		p.cells[i] = cell
	}
}

// places lists where something changes along a stretch.
func (a analysis) places(e stretch, supports []support) []float64 {
	places := append(make([]float64, 0, len(a.slices)+len(supports)+8), e.from)
	for _, s := range a.slices {
		places = append(places, s.to)
	}
	places = append(places, e.to)
	for _, s := range supports {
		places = append(places, s.x)
	}
	for _, l := range a.loads {
		places = append(places, l.from, l.to)
	}
	for _, j := range a.joints {
		places = append(places, j.x)
	}
	places = slices.DeleteFunc(places, func(x float64) bool { return !e.holds(x) })
	slices.Sort(places)
	return slices.Compact(places)
}

func (p *piece) nodeAt(x float64) int { return sort.SearchFloat64s(p.places, x) }

// cellAt finds the cell that holds x or, at a node, the one before it.
func (p *piece) cellAt(x float64) int { return max(0, min(p.nodeAt(x)-1, len(p.cells)-1)) }

// under lists the cells that a distributed load covers.
func (p *piece) under(l load) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := p.nodeAt(l.from); i < len(p.cells) && p.places[i] < l.to; i++ {
			if !yield(i) {
				return
			}
		}
	}
}

// Forces below these, in N and N·mm, are the rounding of the analysis.
const noShear, noMoment = 1e-3, 10.0

func denoised(x, floor float64) float64 {
	if math.Abs(x) < floor {
		return 0
	}
	return x
}

func (p *piece) reaction(s seat) float64 { return denoised(p.states[s.node].Reaction, noShear) }
