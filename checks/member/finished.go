package member

import (
	"slices"

	"github.com/girdercalc/girdercalc/checks/internal/composite"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/schedule"
	moving "github.com/girdercalc/girdercalc/internal/solve/traffic"
)

// maxFinishedChecks limits the parts of a finished girder times its combinations.
const maxFinishedChecks = 100_000

// finished is a bridge whose deck acts, as one code analyses it. Its girder has the panels of the bare steel, but parts of its own,
// and as loads the two sides of each envelope for strength.
type finished struct {
	*girder
	steel    *girder
	assembly *calc.Assembly
	method   *calc.Method
	code     *calc.Composite

	actions      []*action
	combinations []combination
	details      []detailAt
	// parts holds those of all panels in order, and stiffness that of each.
	parts     []*part
	stiffness []stiffness
	// atPiers holds the lengths that count as at a pier in fatigue, and nearPiers those in which the effective width is the pier's.
	atPiers, nearPiers []stretch
	beam               *moving.Beam
	effects            map[*action]effect
	stations           map[*part][]station
	// envelopes holds for each combination its sagging and its hogging side, and peaks the greatest sagging moment's place in each span.
	envelopes map[string][2]*load
	peaks     map[string][]float64
}

func (br *bridge) finishedFor(a *calc.Assembly, method *calc.Method) *finished {
	g, bare := *br.girder, *br.girder
	f := &finished{girder: &g, steel: &bare, assembly: a, method: method, code: method.Panels.Composite}
	f.actions, f.details = br.actions, br.details
	f.combinations = slices.DeleteFunc(slices.Clone(br.combinations), func(b combination) bool { return b.state == composite.Construction })
	early := view{br.root, br.girder}
	early.put(key.Deck, as(key.Deck, br.deck.typed))
	early.worked(key.OwnLimitState, composite.Construction, 0)
	bare.root = early.Value

	// The solver knows only the bare steel, so the code's rules decide for the bottom flange.
	g.root = br.root.With(key.CriticalMoment.Path(), nil)
	g.bracing = [2]bracing{top: {isContinuous: true}, bottom: br.bottomBracing}
	g.cuts = slices.Concat(br.deckCuts(f.code), placesOf(br.details))
	slices.Sort(g.cuts)
	g.panels, g.loads, g.shownStations = nil, nil, nil
	g.divide(a.Calc)
	for _, p := range g.panels {
		f.parts = append(f.parts, p.parts...)
	}
	f.atPiers, f.nearPiers = f.besidePiers(f.code.PierShare), f.besidePiers(0.25)
	f.mustBeWithinReach()
	f.analyse()
	f.setStations()
	f.findEnvelopes()
	return f
}

func (f *finished) mustBeWithinReach() {
	c := f.assembly.Calc
	if len(f.parts)*max(len(f.combinations), len(f.actions)) > maxFinishedChecks {
		c.Case.Refuse(c.Case.Get(key.Girder), "its parts of panels times its combinations or loads pass the limit of %d", maxFinishedChecks)
	}
	for _, a := range f.actions {
		if warmth := key.CaseWarmth.In(a.typed); warmth != nil && !f.code.Cracks {
			c.Case.Refuse(warmth, "%s has no rule for the deck's temperature", f.method.Name)
		}
	}
	for _, t := range f.underFactored() {
		if t.traffic != nil {
			c.Case.Refuse(t.typed, "%s needs this vehicle with the factor %g of Fatigue I in every combination for fatigue; "+
				"for a finite life, add fatigue.trucks_per_day", f.method.Name, f.code.FatigueFactor)
		}
	}
	c.Ready()
}

// underFactored lists the short-term loads that have less than the code's factor in a combination for fatigue.
func (f *finished) underFactored() (terms []term) {
	for _, b := range inState(f.combinations, composite.Fatigue) {
		for _, t := range b.terms {
			if t.on == shortTerm && t.unfavourable > 0 && noise.Below(t.unfavourable, f.code.FatigueFactor) {
				terms = append(terms, t)
			}
		}
	}
	return terms
}

func (f *finished) findEnvelopes() {
	f.envelopes, f.peaks = map[string][2]*load{}, map[string][]float64{}
	for _, b := range f.combinations {
		f.envelopes[b.name] = [2]*load{f.envelope(b, sagging), f.envelope(b, hogging)}
		if b.isStrength() {
			f.addTurns(f.envelopes[b.name])
			f.loads = append(f.loads, f.envelopes[b.name][0], f.envelopes[b.name][1])
			f.peaks[b.name] = f.findPeaks(b)
		}
	}
}

// addTurns has the bearing stiffeners hold a bottom flange that turns over them, under the worse moment and the greatest reaction.
func (f *finished) addTurns(sides [2]*load) {
	for i, x := range f.supports {
		j := f.jointAt(x)
		sides[0].bearing[i] += max(j.onBearing(sides[0]), j.onBearing(sides[1]))
	}
}

// envelope gives one side of a combination's moments, straight between the stations. The sagging side has the greatest reactions.
func (f *finished) envelope(b combination, w weights) *load {
	var stations []schedule.Station
	for _, p := range f.parts {
		for _, s := range f.sums(b, p, w) {
			// The parts on both sides of a seam have the same stations.
			if len(stations) == 0 || s.x >= stations[len(stations)-1].X {
				stations = append(stations, schedule.Station{X: s.x, Moment: s.moment()})
			}
		}
	}
	l := newLoad(b.name, stations)
	l.isTyped = true
	for i := range f.supports {
		reaction := denoised(f.reactionOf(b, i, w.moment), l.momentFloor/f.length())
		l.reactions, l.bearing = append(l.reactions, reaction), append(l.bearing, max(reaction, 0))
	}
	return l
}

// check fills one check with a run for each panel, from both stages, and one for the bare girder as a whole.
func (f *finished) check(check *calc.Check) {
	a := f.assembly
	search := func(p *panel) outcome {
		o := f.steel.search(a, f.method, p)
		if o.problems == nil && len(f.combinations) > 0 {
			f.search(f.panels[p.number-1], &o)
		}
		return o
	}
	remark := func(run *calc.Run, p *panel, book ledger) {
		f.steel.remarkOn(a, f.method, run, p, book)
		f.remarkOn(a, f.method, run, f.panels[p.number-1], book)
		f.remarkOnAnalysis(run, p)
	}
	f.steel.collect(a, check, search, remark)
	check.Along = slices.Concat(f.describeAnalysis(), check.Along, f.deflections())
}

// inSpan gives a part's middle or, for a short end of the girder beyond its support, a place in the end span.
func (f *finished) inSpan(p *part) float64 {
	x, first, last := p.inner().middle(), f.supports[0], f.supports[len(f.supports)-1]
	switch {
	case x < first && !f.isPier(first):
		return first + samePlace
	case x > last && !f.isPier(last):
		return last - samePlace
	}
	return x
}

// sectionView gives the case of one part with its deck, but without loads.
func (f *finished) sectionView(own form) *view {
	v, p := &view{f.plates(own, f.method.Panels, top), f.girder}, own.part
	v.put(key.Deck, f.deck.at(p.cell.middle()))
	length, region := f.effectiveLength(f.inSpan(p), p.inner().reaches(f.nearPiers))
	v.unlessTyped(key.EffectiveLength, length)
	if key.Region.In(f.root) == nil {
		v.worked(key.Region, region, 0)
	}
	span, _ := f.spanAt(f.inSpan(p))
	v.unlessTyped(key.Span, span.length())
	v.flag(key.SimpleSpan, len(f.supports) == 2 && !f.hasCantilever())
	v.number(key.SpanRatio, f.spanRatio(span))
	return v
}
