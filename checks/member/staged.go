package member

import (
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/checks/internal/composite"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// stagedDemand is what a combination asks of a part of the finished girder.
type stagedDemand struct {
	demand
	combination combination
	sense       weights
	// moments holds the sum that gives each stage's moment, and shearFrom that of the shear.
	moments   [3]sum
	shearFrom sum
	deckShear float64
	// isTogether is set if the moment and the shear act together, and passage for fatigue.
	isTogether bool
	passage    *passage
	// countsStuds is set in one run of each part: that in sagging, if there is one.
	countsStuds bool
}

func (d *stagedDemand) setMoments(moments [3]sum) {
	d.moments, d.moment = moments, 0
	for on := range moments {
		d.moment += d.momentOn(stage(on))
	}
}

// momentOn gives a stage's moment. A sloping flange needs a greater force for it.
func (d *stagedDemand) momentOn(on stage) float64 {
	return denoised(d.moments[on].moments[on], d.load.momentFloor) * math.Hypot(1, d.part.segment.slope())
}

// search adds a panel's runs in the finished girder to those of the bare steel.
func (f *finished) search(p *panel, o *outcome) {
	traces := make([]trace, len(p.parts))
	sections := map[form]*input.Value{}
	for _, b := range f.combinations {
		for i, d := range f.shearDemands(b, p) {
			traces[i].stretch = d.part.stretch
			for _, own := range f.forms(d.part) {
				if sections[own] == nil {
					sections[own] = f.sectionView(own).Value
				}
				s := stagedSearch{f, own, sections[own], o, &traces[i]}
				if b.state == composite.Fatigue {
					s.fatigue(d)
				} else {
					s.bending(d)
				}
			}
		}
	}
	if len(f.steel.loads) == 0 {
		for _, each := range p.parts {
			o.ledger.enterPart(each)
		}
	}
	if len(f.loads) > 0 {
		o.traces = traces
	}
}

// shearDemands starts a demand for each part. That of a stiffened panel has the whole panel's greatest shear.
func (f *finished) shearDemands(b combination, p *panel) (all []stagedDemand) {
	var greatest stagedDemand
	for i, each := range p.parts {
		d := stagedDemand{demand: demand{part: each, load: f.envelopes[b.name][0]}, combination: b}
		d.shear, d.shearFrom = f.webShear(b, each)
		d.deckShear = f.deckShear(b, each)
		d.axial, d.lateral = f.sideEffects(b, each)
		if b.isStrength() {
			d.reaction = max(each.reactionUnder(d.load), each.reactionUnder(f.envelopes[b.name][1]))
		}
		if i == 0 || noise.Above(d.shear, greatest.shear) {
			greatest = d
		}
		all = append(all, d)
	}
	for i, d := range all {
		if p.isStiffened && !d.part.isBeyondSupport() {
			all[i].shear, all[i].shearFrom = greatest.shear, greatest.shearFrom
		}
	}
	return all
}

// axialTrace is the share of a load's greatest shear up to which its axial force counts as none.
const axialTrace = 0.002

// sideEffects adds up the sizes of a combination's axial forces and lateral stresses.
func (f *finished) sideEffects(b combination, p *part) (axial, lateral float64) {
	for _, t := range b.terms {
		loads, _ := f.effects[t.action].(standing)
		var ownAxial, ownLateral float64
		for _, l := range loads {
			e := l.together(p.cell)
			// An analysis program leaves a trace of axial force, which the shears' last figure would not show.
			size := denoised(max(e.compression, e.tension), axialTrace*l.shearFloor/noise.Share)
			ownAxial, ownLateral = max(ownAxial, size), max(ownLateral, p.lateralUnder(l, e))
		}
		axial += t.unfavourable * ownAxial
		// A permanent stress has no range.
		if b.state != composite.Fatigue || t.on == shortTerm {
			lateral += t.unfavourable * ownLateral
		}
	}
	return axial, lateral
}

// stagedSearch runs the demands on one form of a part.
type stagedSearch struct {
	*finished
	form form
	// section is its case without loads.
	section *input.Value
	outcome *outcome
	trace   *trace
}

// bending runs a part under the greatest and under the least moment that each stage has in it.
// Between them they bound every stress, unless the centroid is high or the web is slender.
func (s stagedSearch) bending(d stagedDemand) {
	first, second := s.extreme(d, sagging), s.extreme(d, hogging)
	// Of two runs that are equal in something, the sheet shows the first.
	if noise.Above(-second.moment, first.moment) {
		first, second = second, first
	}
	first.countsStuds, second.countsStuds = first.sense == sagging || !second.hasOwnSense(), second.sense == sagging
	runs := []*calc.Run{s.withShear(first)}
	if second.hasOwnSense() {
		runs = append(runs, s.withShear(second))
	}
	isSlender := s.outcome.problems == nil && s.code.IsSlender != nil && slices.ContainsFunc(runs, s.code.IsSlender)
	if isSlender || s.stiffnessAt(d.part.middle()).Centroid > highCentroid {
		for _, own := range opposed(s.extreme(d, sagging), s.extreme(d, hogging)) {
			s.keep(s.run(own), own)
		}
	}
}

func (s stagedSearch) extreme(d stagedDemand, sense weights) stagedDemand {
	var moments [3]sum
	sums := s.sums(d.combination, d.part, sense)
	for on := range moments {
		moments[on] = greatestBy(sums, func(each sum) float64 { return sense.moment * each.moments[on] })
	}
	d.sense = sense
	d.setMoments(moments)
	return d
}

// hasOwnSense reports whether any stage's moment has the sense that was sought. If not, the other sense is worse in everything.
func (d *stagedDemand) hasOwnSense() bool {
	return slices.ContainsFunc([]stage{onSteel, longTerm, shortTerm}, func(on stage) bool { return d.sense.moment*d.momentOn(on) > 0 })
}

// withShear runs the greatest moments with the greatest shear, and gives that run.
// Only if the two bear on each other is it worth finding what acts together.
func (s stagedSearch) withShear(d stagedDemand) *calc.Run {
	d.gradient = uniformMoment
	if s.code.TakesGradient && d.combination.isStrength() && d.moment < 0 && d.sense == hogging {
		d.gradient = s.gradientOf(d.part, s.envelopes[d.combination.name][1], bottom)
	}
	run := s.run(d)
	if run == nil || s.code.Interacts == nil || !s.code.Interacts(run) {
		s.keep(run, d)
		return run
	}
	// The arms, in depths of the web, weigh the shear against the moment as an interaction does, from all but none to all but everything.
	arms := []float64{0.001, 2, 5, 1000}
	for i, arm := range arms {
		own := s.actingTogether(d, arm*s.form.depth)
		switch i {
		case 0:
			own.setMoments(d.moments)
		case len(arms) - 1:
			own.shear, own.shearFrom = d.shear, d.shearFrom
		}
		s.keep(s.run(own), own)
	}
	return run
}

// actingTogether finds the station and the position of the loads at which the moment, plus the shear times an arm, is greatest.
func (s stagedSearch) actingTogether(d stagedDemand, arm float64) stagedDemand {
	sense := d.sense.moment
	sums := slices.Concat(s.sums(d.combination, d.part, weights{sense, arm}), s.sums(d.combination, d.part, weights{sense, -arm}))
	worst := greatestBy(sums, func(each sum) float64 { return sense*each.moment() + arm*sizeOfShear(each) })
	d.setMoments([3]sum{worst, worst, worst})
	inWeb := worst.shear() - worst.moment()*d.part.segment.slope()/d.part.segment.armAt(worst.x)
	d.shear, d.shearFrom, d.isTogether = max(sizeOfShear(worst), math.Abs(inWeb)), worst, true
	return d
}

// run gives nil once a run has met a problem.
func (s stagedSearch) run(d stagedDemand) *calc.Run {
	if s.outcome.problems != nil {
		return nil
	}
	f, own := s.finished, s.form
	method := introduced(s.method, func(c *calc.Calc) { f.introduceStaged(c, own, d) })
	run, problems := s.assembly.Trial(method, s.viewOf(d).Value, d.part.panel.under(d.combination.name))
	s.outcome.problems = problems
	return run
}

func (s stagedSearch) viewOf(d stagedDemand) *view {
	v := &view{s.section, s.girder}
	v.worked(key.OwnLimitState, d.combination.state, 0)
	v.number(key.Shear, d.shear)
	for on, k := range []key.Quantity{key.SteelMoment, key.LongTermMoment, key.ShortTermMoment} {
		v.number(k, d.momentOn(stage(on)))
	}
	v.unlessZero(key.Axial, d.axial)
	v.unlessZero(key.LateralStress, d.lateral)
	v.unlessZero(key.Reaction, d.reaction)
	if d.passage != nil {
		s.putPassage(v, d)
		return v
	}
	v.gradient(d.gradient.factor)
	if s.code.Cracks {
		v.number(key.DeckShear, d.deckShear)
		v.unlessZero(key.DeckTemperature, d.combination.warmth())
	}
	if d.countsStuds {
		s.countStuds(v, d)
	}
	return v
}

func (b combination) warmth() (degrees float64) {
	for _, t := range b.terms {
		degrees += t.unfavourable * math.Abs(t.warmth)
	}
	return degrees
}

// countStuds gives the part with a span's greatest moment the fewest studs between that and an end, and between that and a pier.
func (s stagedSearch) countStuds(v *view, d stagedDemand) {
	for _, x := range within(s.peaks[d.combination.name], d.part.cell) {
		span, _ := s.spanAt(x)
		for _, support := range []float64{span.from, span.to} {
			k, count := key.StudsToEnd, max(s.deck.studsIn(stretch{min(x, support), max(x, support)}), 1)
			if s.isPier(support) {
				k = key.StudsToPier
			}
			if known := k.In(v.Value); known == nil || count < known.Number() {
				v.number(k, count)
			}
		}
	}
}

func (s stagedSearch) keep(run *calc.Run, d stagedDemand) {
	if run == nil {
		return
	}
	if !s.outcome.Covers(run) {
		s.outcome.Add(run)
		s.outcome.demands[run] = d.demand
	}
	if !d.combination.isStrength() {
		return
	}
	s.trace.noteDemand(d.forces)
	s.trace.noteRun(calc.PanelUse{Shear: s.method.Panels.Shear}, run, d.compressed())
	s.trace.noteBending(run, s.code.Bending, s.loadFactor*d.moment)
}
