package member

import (
	"cmp"
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// kind is what demands must share to be bounded together.
type kind struct {
	compressed side
	axial      int
	patchOn    [2]bool
	isNearEnd  bool
}

func (f forces) kind() kind {
	return kind{f.compressed(), cmp.Compare(f.axial, 0), f.patch.on, !math.IsInf(f.patch.fromEnd, 1)}
}

// A severity is one way in which forces of a kind can be worse than others.
type severity func(forces) float64

var severities = []severity{
	func(f forces) float64 { return f.shear },
	func(f forces) float64 { return math.Abs(f.moment) },
	func(f forces) float64 { return math.Abs(f.moment) / f.gradient.factor },
	func(f forces) float64 { return math.Abs(f.axial) },
	func(f forces) float64 { return f.lateral },
	func(f forces) float64 { return f.reaction },
	func(f forces) float64 { return f.patch.size },
}

// including gives forces that are in every way at least as bad as both.
func (f forces) including(other forces) forces {
	if noise.Below(other.gradient.factor, f.gradient.factor) {
		f.gradient = other.gradient
	}
	return forces{
		shear:    max(f.shear, other.shear),
		moment:   math.Copysign(max(math.Abs(f.moment), math.Abs(other.moment)), f.moment+other.moment),
		axial:    math.Copysign(max(math.Abs(f.axial), math.Abs(other.axial)), f.axial),
		lateral:  max(f.lateral, other.lateral),
		reaction: max(f.reaction, other.reaction),
		patch:    f.patch.including(other.patch),
		gradient: f.gradient,
	}
}

// dominates reports whether the forces are, but for noise, in every way at least as bad as others of their kind.
func (f forces) dominates(other forces) bool {
	isMilder := func(by severity) bool { return noise.Below(by(f), by(other)) }
	return !slices.ContainsFunc(severities, isMilder) && noise.AtMost(f.gradient.factor, other.gradient.factor) &&
		noise.AtMost(f.patch.length, other.patch.length) && noise.AtMost(f.patch.fromEnd, other.patch.fromEnd)
}

// searcher looks through the demands of one kind on one part.
type searcher struct {
	*girder
	assembly *calc.Assembly
	method   *calc.Method
	form     form
	plates   *input.Value
	outcome  *outcome
	// tried holds the forces that have been worked out, or shown to be covered, and worst the worst of their runs.
	tried []forces
	worst *calc.Run
}

// search finds the runs that are the worst of a panel in anything, without working out every load. No check is the
// better for a greater force, so the greatest forces of a group bound all its runs. A group is halved only while its bound matters.
func (g *girder) search(a *calc.Assembly, method *calc.Method, p *panel) outcome {
	o := outcome{Worst: calc.NewWorst(method), demands: map[*calc.Run]demand{}, ledger: newLedger()}
	for _, part := range g.searchOrder(p) {
		t := trace{stretch: part.stretch}
		groups := map[kind][]demand{}
		var kinds []kind
		for _, d := range g.demands(part, method.Panels, o.ledger) {
			if groups[d.kind()] == nil {
				kinds = append(kinds, d.kind())
			}
			groups[d.kind()] = append(groups[d.kind()], d)
			t.noteDemand(d.forces)
		}
		for _, k := range kinds {
			for _, f := range g.forms(part) {
				s := searcher{girder: g, assembly: a, method: method, form: f, outcome: &o}
				s.plates = g.plates(f, method.Panels, k.compressed)
				if method.Own {
					// The whole girder is not solved for a check file, so a code that it takes a value from keeps its rules.
					s.plates = s.plates.With(key.CriticalMoment.Path(), nil)
				}
				s.look(slices.Clone(groups[k]))
				if o.problems != nil {
					return o
				}
				t.noteRun(method.Panels, s.worst, k.compressed)
			}
		}
		if kinds != nil {
			o.ledger.enterPart(part)
		}
		o.traces = append(o.traces, t)
	}
	slices.SortFunc(o.traces, func(a, b trace) int { return cmp.Compare(a.from, b.from) })
	return o
}

// searchOrder lists a panel's parts, of which the first wins a tie. A table bounds the shear alike in neighbouring parts
// of an unstiffened web, and then the one with the greater moment is to be shown.
func (g *girder) searchOrder(p *panel) []*part {
	if p.isStiffened || !slices.ContainsFunc(g.loads, func(l *load) bool { return !l.isTyped }) {
		return p.parts
	}
	moments := map[*part]float64{}
	for _, each := range p.parts {
		for _, l := range g.loads {
			e := l.over(each.cell)
			moments[each] = max(moments[each], e.sagging, e.hogging)
		}
	}
	return slices.SortedStableFunc(slices.Values(p.parts), func(a, b *part) int { return noise.Compare(moments[b], moments[a]) })
}

func (s *searcher) look(group []demand) {
	for _, by := range severities {
		s.try(slices.MaxFunc(group, func(a, b demand) int { return noise.Compare(by(a.forces), by(b.forces)) }))
	}
	s.descend(group)
}

func (s *searcher) isCovered(d demand) bool {
	return slices.ContainsFunc(s.tried, func(known forces) bool { return known.dominates(d.forces) })
}

func (s *searcher) run(d demand) (*calc.Run, input.Problems) {
	g, use, own := s.girder, s.method.Panels, s.form
	method := introduced(s.method, func(c *calc.Calc) { g.introduce(c, use, own, d) })
	return s.assembly.Trial(method, s.loaded(s.plates, d.forces), d.part.panel.under(d.load.name))
}

// introduced gives a method whose runs open with an introduction. Each run keeps that, so it must not refer to a search, which has others.
func introduced(method *calc.Method, introduce func(*calc.Calc)) *calc.Method {
	own := *method
	own.Run = func(c *calc.Calc) {
		introduce(c)
		method.Run(c)
	}
	return &own
}

func (s *searcher) try(d demand) {
	if s.isCovered(d) || s.outcome.problems != nil {
		return
	}
	run, problems := s.run(d)
	if problems != nil {
		s.outcome.problems = problems
		return
	}
	s.tried = append(s.tried, d.forces)
	if s.worst == nil || run.WorseThan(s.worst) {
		s.worst = run
	}
	if !s.outcome.Covers(run) {
		s.outcome.Add(run)
		s.outcome.demands[run] = d
	}
}

func (s *searcher) descend(group []demand) {
	// So few are as quickly worked out as bounded.
	const few = 2
	group = slices.DeleteFunc(group, s.isCovered)
	if len(group) <= few || s.outcome.problems != nil {
		for _, d := range group {
			s.try(d)
		}
		return
	}
	bound := group[0]
	for _, d := range group[1:] {
		bound.forces = bound.including(d.forces)
	}
	run, problems := s.run(bound)
	if problems == nil && s.outcome.Covers(run) {
		s.tried = append(s.tried, bound.forces)
		return
	}
	by := widest(group, bound.forces)
	slices.SortStableFunc(group, func(a, b demand) int { return noise.Compare(by(b.forces), by(a.forces)) })
	half := len(group) / 2
	s.descend(group[:half:half])
	s.descend(group[half:])
}

// widest finds the way in which a group's demands fall shortest of their bound.
func widest(group []demand, bound forces) severity {
	shortfall := func(by severity) float64 {
		least := slices.MinFunc(group, func(a, b demand) int { return noise.Compare(by(a.forces), by(b.forces)) })
		return (by(bound) - by(least.forces)) / cmp.Or(by(bound), 1)
	}
	return slices.MaxFunc(severities, func(a, b severity) int { return noise.Compare(shortfall(a), shortfall(b)) })
}
