package boxerection

import (
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/solve/beam"
)

// duty is what one support carries over a stage.
type duty struct {
	support
	// real holds its reaction at each position under the loads as they are, with the tip's place as X.
	real []draw.Point
	// These are the extremes under the factors and the errors of level: of the reaction, and of the force on one bearing.
	least, most, leastBearing, mostBearing extreme
	// droop is how far the tip hangs below it just before landing, if it does land there.
	droop *float64
}

// stability is what a stage asks of its supports.
type stability struct {
	duties []duty
	// These are the least ratios of restoring to overturning moment, along the girder and across it.
	overturning, sideways extreme
	// The sums of the loads, and of their moments about x = 0, at the last position.
	down, downMoment float64
}

func newStability(s stage) stability {
	never := extreme{value: math.Inf(1)}
	st := stability{overturning: never, sideways: never}
	for _, support := range s.supports {
		nothing := extreme{value: math.Inf(-1)}
		st.duties = append(st.duties, duty{support: support, least: never, leastBearing: never, most: nothing, mostBearing: nothing})
	}
	return st
}

// noteStability takes a piece under the loads as they are.
func (st *stability) noteStability(a analysis, at position, p *piece) {
	for _, s := range p.seats {
		d := &st.duties[s.number]
		d.real = append(d.real, draw.Point{X: at.tip, Y: p.reaction(s)})
	}
	if at.landing != nil {
		st.duties[at.landing.number].droop = new(at.landing.level - p.states[len(p.cells)].Deflection)
	}
	p.eachLoad(func(x, dead, live float64) {
		st.down += dead + live
		st.downMoment += (dead + live) * x
	})
	st.overturning.lower(extreme{p.overturning(a.factors), 0, at.tip})
	if a.isTwisted {
		st.sideways.lower(extreme{a.overturningSideways(p), 0, at.tip})
	}
}

// noteDesign takes a piece under one combination.
func (st *stability) noteDesign(a analysis, at position, p *piece) {
	for _, s := range p.seats {
		d := &st.duties[s.number]
		least, most := a.onBearings(p, s)
		d.most.raise(extreme{p.reaction(s) + p.slack.atSeat(s), s.x, at.tip})
		d.mostBearing.raise(extreme{most + p.slack.atSeat(s)/2, s.x, at.tip})
		if a.launch != nil {
			d.least.lower(extreme{p.reaction(s), s.x, at.tip})
			d.leastBearing.lower(extreme{denoised(least, noShear), s.x, at.tip})
		}
	}
}

// noteUplift finds the least reactions of a stage that stands still. Each bit of load takes the factor that lifts the support most.
func (st *stability) noteUplift(c *calc.Calc, real analysis, stages []stage, index int) {
	at, f := position{supports: real.supports}, real.factors
	// lift holds what the factors on the weight take from each reaction.
	lift := map[int]float64{}
	for _, p := range real.solve(c, at) {
		for i, s := range p.seats {
			var dead, live float64
			if f.areGiven() {
				dead, live = p.lifting(i, f)
			}
			lift[s.number] = dead + p.slack.atSeat(s)
			st.duties[s.number].least.lower(extreme{denoised(p.reaction(s)-lift[s.number]-live, noShear), s.x, 0})
		}
	}
	if !real.isTwisted {
		return
	}
	for _, crane := range f.crane.both() {
		a := real.analyse(c, stages, index, combination{weight: 1, crane: crane, wind: f.wind})
		for _, p := range a.solve(c, at) {
			for _, s := range p.seats {
				least, _ := a.onBearings(&p, s)
				st.duties[s.number].leastBearing.lower(extreme{denoised(least-lift[s.number]/2, noShear), s.x, 0})
			}
		}
	}
}

// lifting gives what the factors on the weight and on the crane take from one support's reaction.
// Its influence line is the shape of the girder when that support alone is raised by 1.
func (p *piece) lifting(seat int, f factors) (dead, live float64) {
	cells, states := p.unloaded(only(seat))
	influence := func(x float64) float64 {
		i := p.cellAt(x)
		y, _ := cells[i].DeflectionAt(beam.Node{}, states[i], x-p.places[i])
		return y
	}
	p.eachLoad(func(x, weight, crane float64) {
		share := influence(x)
		dead += f.equilibrium.on(-weight*share) + weight*share
		live += f.crane.on(-crane*share) + crane*share
	})
	return dead, live
}

// eachLoad passes on every load of the piece as a force at a place, split by the factors that it takes.
func (p *piece) eachLoad(visit func(x, dead, live float64)) {
	for i, cell := range p.cells {
		visit(p.places[i]+cell.Length/2, (cell.Weight-p.live[i])*cell.Length, p.live[i]*cell.Length)
	}
	for _, l := range p.points {
		if l.isWeight {
			visit(l.from+l.reach, l.size, 0)
		} else {
			visit(l.from+l.reach, 0, l.size)
		}
	}
}

// balance sums moments about one line. A positive one overturns.
type balance struct{ restoring, tipping float64 }

func (b *balance) add(moment float64) {
	b.tipping += max(moment, 0)
	b.restoring += max(-moment, 0)
}

func (b balance) ratio() float64 {
	if b.tipping == 0 {
		return math.Inf(1)
	}
	return b.restoring / b.tipping
}

// overturning is the least ratio of restoring to overturning moment about an outer support.
// It is infinite where nothing overturns, or where another support holds the girder down.
func (p *piece) overturning(f factors) float64 {
	about := func(pivot seat, outward float64) float64 {
		if slices.ContainsFunc(p.seats, func(s seat) bool { return s.heldDown && s != pivot }) {
			return math.Inf(1)
		}
		var b balance
		p.eachLoad(func(x, dead, live float64) {
			arm := outward * (x - pivot.x)
			b.add(f.equilibrium.on(dead*arm) + f.crane.on(live*arm))
		})
		return b.ratio()
	}
	return min(about(p.seats[0], -1), about(p.seats[len(p.seats)-1], 1))
}

// overturningSideways is that ratio about the line of the bearings on either side, with the wind blowing toward it.
func (a analysis) overturningSideways(p *piece) float64 {
	halfWidth := math.Inf(1)
	for _, s := range p.seats {
		if s.heldDown {
			return math.Inf(1)
		}
		halfWidth = min(halfWidth, a.boxOf(p, s.node).bearingSpacing/2)
	}
	toward := func(side float64) float64 {
		var b balance
		vertical := func(l load, length float64) {
			f := a.factors.crane
			if l.isWeight {
				f = a.factors.equilibrium
			}
			b.add(f.on(l.size * length * (side*l.offset - halfWidth)))
		}
		for i, cell := range p.cells {
			vertical(load{size: p.slices[i].weight, isWeight: true}, cell.Length)
		}
		for _, l := range p.points {
			vertical(l, 1)
		}
		for _, l := range a.loads {
			for i := range p.under(l) {
				vertical(l, p.cells[i].Length)
				b.add(a.factors.wind * l.lateral * p.cells[i].Length * windHeight(l, a.boxOf(p, i)))
			}
		}
		return b.ratio()
	}
	return min(toward(1), toward(-1))
}

// lifts reports whether the support, or one of its bearings, would have to pull.
func (d duty) lifts() bool { return min(d.least.value, d.leastBearing.value) < 0 }

// isUsed reports whether the girder ever stands over the support.
func (d duty) isUsed() bool { return d.real != nil }
