package boxerection

import (
	"math"
	"slices"
	"sort"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/unit"
	"github.com/girdercalc/girdercalc/internal/solve/beam"
)

// piece is one stretch of a stage, solved. Its nodes stand at places.
type piece struct {
	stretch
	places []float64
	cells  []beam.Cell
	nodes  []beam.Node
	states []beam.State
}

// joint is a closure, with the steps in slope and level that it locked in.
type joint struct{ x, kink, gap float64 }

// variation leaves something out of the analysis, to show what it costs.
type variation struct{ uniformWeight, noTemperature bool }

// analyse solves the stages in order up to the last, and passes each on.
//
// A closure is a kink and a gap of just the size that the two ends had in the stage before. The continuous girder
// with these under all its loads then has the earlier forces plus those of whatever has changed since.
func (g *girder) analyse(c *calc.Calc, v variation, last int, each func(i int, pieces []piece)) {
	var joints []joint
	var before []piece
	for i, s := range g.stages[:last+1] {
		for _, at := range s.closes {
			j, ok := closure(before, place(at))
			if !ok {
				c.Case.Refuse(at, "in the stage before %q, two stretches must end at this place or on either side of it", s.name)
				c.Stop()
			}
			joints = append(slices.DeleteFunc(joints, func(old joint) bool { return old.x == j.x }), j)
		}
		var pieces []piece
		for _, e := range joined(s.erected, joints) {
			p, err := g.solve(s, e, joints, v, pieces)
			if err != nil {
				c.Case.Refuse(s.typed, "the stage %q is unstable: for the stretch from %s to %s, %v", s.name,
					c.Case.System().Format(e.from, unit.Span), c.Case.System().Format(e.to, unit.Span), err)
				c.Stop()
			}
			pieces = append(pieces, p)
		}
		for _, at := range s.closes {
			if !slices.ContainsFunc(pieces, func(p piece) bool { return p.from < place(at) && place(at) < p.to }) {
				c.Case.Refuse(at, "in the stage %q the girder is not erected on both sides of this place", s.name)
				c.Stop()
			}
		}
		each(i, pieces)
		before = pieces
	}
}

// closure measures how two ends stand, each carried straight on to x.
func closure(before []piece, x float64) (joint, bool) {
	for i := 1; i < len(before); i++ {
		if left, right := before[i-1], before[i]; left.to <= x && x <= right.from {
			a, b := left.states[len(left.states)-1], right.states[0]
			return joint{x, b.Slope - a.Slope, b.Deflection + b.Slope*(x-right.from) - a.Deflection - a.Slope*(x-left.to)}, true
		}
	}
	return joint{}, false
}

// joined merges the stretches that meet at a closure.
func joined(erected []stretch, joints []joint) (merged []stretch) {
	for _, e := range erected {
		last := len(merged) - 1
		if last >= 0 && merged[last].to == e.from && slices.ContainsFunc(joints, func(j joint) bool { return j.x == e.from }) {
			merged[last].to = e.to
		} else {
			merged = append(merged, e)
		}
	}
	return merged
}

func (g *girder) solve(s stage, e stretch, joints []joint, v variation, earlier []piece) (p piece, err error) {
	p = piece{stretch: e, places: g.places(s, e, joints)}
	p.nodes = make([]beam.Node, len(p.places))
	p.cells = make([]beam.Cell, len(p.places)-1)
	node := func(x float64) *beam.Node { return &p.nodes[sort.SearchFloat64s(p.places, x)] }
	mean, k := g.meanWeight(), 0
	for i := range p.cells {
		for g.segments[k].to <= p.places[i] {
			k++
		}
		section := g.segments[k].section
		p.cells[i] = beam.Cell{Length: p.places[i+1] - p.places[i], EI: g.modulus * section.Value("I"), Weight: g.segments[k].weight}
		if v.uniformWeight {
			p.cells[i].Weight = mean
		}
		if !v.noTemperature {
			p.cells[i].Curvature = -g.expansion * s.temperature / section.Value("h")
		}
	}
	for _, l := range s.loads {
		// A point load where two stretches meet acts on the first.
		if l.from == l.to && e.holds(l.from) && !(len(earlier) > 0 && earlier[len(earlier)-1].holds(l.from)) {
			node(l.from).Force += l.size
		}
		for i := sort.SearchFloat64s(p.places, l.from); i < len(p.cells) && p.places[i] < l.to; i++ {
			p.cells[i].Weight += l.size
		}
	}
	for _, support := range s.supports {
		if e.holds(support.x) {
			node(support.x).Supported, node(support.x).Level = true, support.level
		}
	}
	for _, j := range joints {
		if e.from < j.x && j.x < e.to {
			node(j.x).Kink, node(j.x).Gap = j.kink, j.gap
		}
	}
	p.states, err = beam.Solve(p.cells, p.nodes)
	return p, err
}

// places lists where something changes along a stretch.
func (g *girder) places(s stage, e stretch, joints []joint) []float64 {
	places := []float64{e.from, e.to}
	for _, segment := range g.segments {
		places = append(places, segment.to)
	}
	for _, panel := range g.panels {
		places = append(places, panel.to)
	}
	for _, support := range s.supports {
		places = append(places, support.x)
	}
	for _, l := range s.loads {
		places = append(places, l.from, l.to)
	}
	for _, j := range joints {
		places = append(places, j.x)
	}
	places = slices.DeleteFunc(places, func(x float64) bool { return !e.holds(x) })
	slices.Sort(places)
	return slices.Compact(places)
}

func (g *girder) meanWeight() (weight float64) {
	for _, s := range g.segments {
		weight += s.weight * (s.to - s.from) / g.length()
	}
	return weight
}

// extreme is a value and where it occurs.
type extreme struct{ value, x float64 }

// envelope holds the extreme forces in one panel.
type envelope struct {
	panel                   int
	hogging, sagging, shear extreme
	// pieces are those of the stage.
	pieces []piece
}

func (e *envelope) note(x, moment, shear float64) {
	if moment < e.hogging.value {
		e.hogging = extreme{moment, x}
	}
	if moment > e.sagging.value {
		e.sagging = extreme{moment, x}
	}
	if math.Abs(shear) > e.shear.value {
		e.shear = extreme{math.Abs(shear), x}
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

// envelopes gives the extreme forces of every panel that is erected.
func (g *girder) envelopes(pieces []piece) (all []envelope) {
	k := 0
	for _, p := range pieces {
		for i, cell := range p.cells {
			for g.panels[k].to <= p.places[i] {
				k++
			}
			if all == nil || all[len(all)-1].panel != k {
				all = append(all, envelope{panel: k, pieces: pieces})
			}
			start, points := p.states[i], []float64{0, cell.Length}
			if peak := start.Shear / cell.Weight; peak > 0 && peak < cell.Length {
				points = append(points, peak)
			}
			for _, x := range points {
				all[len(all)-1].note(min(p.places[i]+x, p.places[i+1]), denoised(cell.MomentAt(start, x), noMoment),
					denoised(start.Shear-cell.Weight*x, noShear))
			}
		}
	}
	return all
}

// checkPanel checks the flanges and the webs under each sense of moment that the panel has, and the webs in shear alone.
func (g *girder) checkPanel(e envelope, each func(result)) {
	section := g.panels[e.panel].section
	for _, moment := range []extreme{e.hogging, e.sagging} {
		if moment.value == 0 {
			continue
		}
		holder := slices.IndexFunc(e.pieces, func(p piece) bool { return p.holds(moment.x) })
		lag := e.pieces[holder].lagAt(moment.x, moment.value)
		for _, side := range []*part{top, bottom, bentWebs} {
			each(g.check(section, result{part: side, panel: e.panel, moment: moment.value, shear: e.shear.value, x: moment.x, lag: lag}))
		}
	}
	if e.shear.value != 0 {
		each(g.check(section, result{part: webs, panel: e.panel, shear: e.shear.value, x: e.shear.x}))
	}
}
