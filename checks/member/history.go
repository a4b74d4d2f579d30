package member

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/parallel"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
	moving "github.com/girdercalc/girdercalc/internal/solve/traffic"
)

// This file analyses each load case of a composite girder on the section that exists when it comes.

// stiffness is what the analysis takes of one part. That of temperature is for one degree.
type stiffness struct {
	calc.Stiffness
	isCracked bool
	// taper is the share by which InDeck grows along a unit of length.
	taper    float64
	problems input.Problems
}

func (s stiffness) inertias() [3]float64 { return [3]float64{s.Steel, s.LongTerm, s.ShortTerm} }

// flexure gives a part's rigidity and its free curvature.
type flexure func(stiffness) (rigidity, curvature float64)

func (on stage) flexure(s stiffness) (rigidity, curvature float64) {
	return s.Modulus * s.inertias()[on], 0
}

func shrinking(s stiffness) (rigidity, curvature float64) {
	return s.Modulus * s.Shrinking, s.OfShrinkage
}

func cooledBy(degrees float64) flexure {
	return func(s stiffness) (rigidity, curvature float64) {
		return s.Modulus * s.ShortTerm, degrees * s.OfTemperature
	}
}

func (f *finished) findStiffness() {
	cracked := f.crackedLengths()
	f.stiffness = parallel.Map(f.parts, func(p *part) stiffness { return f.stiffnessOf(p, f.code.Cracks && p.cell.reaches(cracked)) })
	for _, s := range f.stiffness {
		if s.problems != nil {
			f.assembly.Report(s.problems)
		}
	}
}

func (f *finished) stiffnessOf(p *part, isCracked bool) stiffness {
	s := f.uncrackedAt(p, p.segment.depthAt(p.middle()))
	if isCracked {
		s.isCracked = true
		s.Stiffness = calc.Stiffness{
			Modulus: s.Modulus, Steel: s.Steel, LongTerm: s.Cracked, ShortTerm: s.Cracked, Shrinking: s.Cracked, Centroid: s.Centroid,
		}
	}
	if slope := p.segment.slope(); slope != 0 && s.problems == nil {
		// It changes fastest where the web is shallowest.
		const step = 0.01
		least := min(p.segment.depthAt(p.cell.from), p.segment.depthAt(p.cell.to))
		s.taper = slope * math.Log(f.uncrackedAt(p, least).InDeck/f.uncrackedAt(p, (1-step)*least).InDeck) / (step * least)
	}
	return s
}

func (f *finished) uncrackedAt(p *part, depth float64) (s stiffness) {
	v := f.sectionView(form{part: p, depth: depth})
	v.put(key.RequiredSafety, nil)
	if f.code.Cracks {
		v.number(key.DeckTemperature, 1)
	}
	method := *f.method
	method.Run = func(c *calc.Calc) { s.Stiffness = f.code.Stiffness(c) }
	method.Formulas = f.code.Formulas
	_, s.problems = f.assembly.Trial(&method, v.Value, calc.Panel{})
	return s
}

func (f *finished) stiffnessAt(x float64) stiffness {
	return f.stiffness[sort.Search(len(f.parts)-1, func(i int) bool { return f.parts[i].to > x })]
}

// on gives the girder with the parts' rigidities of one stage.
func (f *finished) on(of flexure) *girder {
	staged := *f.girder
	staged.flexureAt = func(x float64) (rigidity, curvature float64) { return of(f.stiffnessAt(x)) }
	return &staged
}

// analyse finds the effect of every load case, and of shrinkage if the code follows it.
func (f *finished) analyse() {
	f.findStiffness()
	unloaded := f.on(shortTerm.flexure)
	var err error
	f.beam, err = moving.New(unloaded.cellsOf(applied{}, unloaded.loadedPlaces(applied{})), f.supports)
	if err != nil {
		f.assembly.Fail("the girder cannot be analysed: %v", err)
	}
	if f.code.Cracks {
		f.addShrinkage()
	}
	f.effects = map[*action]effect{}
	for _, a := range f.actions {
		f.effects[a] = f.effectOf(a)
	}
}

// addShrinkage lets it act in every combination, wherever it adds to the effect.
func (f *finished) addShrinkage() {
	shrinkage := &action{name: "Shrinkage", on: longTerm, isShrinkage: true}
	f.actions = append(slices.Clip(f.actions), shrinkage)
	for i, b := range f.combinations {
		factor := 1.0
		if b.isStrength() {
			factor = cmp.Or(key.ShrinkageFactor.In(f.root).Number(), factor)
		}
		f.combinations[i].terms = append(slices.Clip(b.terms), term{shrinkage, factor, 0, longTerm})
	}
}

func (f *finished) effectOf(a *action) effect {
	switch {
	case a.traffic != nil:
		return newRolling(f.beam, a.traffic)
	case a.isCrowd():
		crowd := moving.Load{Vehicles: []moving.Vehicle{{Lane: key.CaseWeight.In(a.typed).Number()}}}
		return rolling{f.beam, crowd, crowd, crowd}
	case a.forces != nil:
		return standing(a.forces)
	case a.isShrinkage:
		return standing{f.on(shrinking).solve(a.name, applied{})}
	case a.loads == nil:
		return standing{f.on(cooledBy(a.warmth)).solve(a.name, applied{}), f.on(cooledBy(-a.warmth)).solve(a.name, applied{})}
	}
	ages := []stage{a.on}
	if a.on == longTerm && f.code.Cracks {
		// Creep moves moment to the cracked piers, so the span has its greatest before it.
		ages = append(ages, shortTerm)
	}
	var all standing
	for _, age := range ages {
		all = append(all, f.on(age.flexure).solve(a.name, *a.loads))
		if slices.ContainsFunc(a.loads.points, f.isLong) {
			all = append(all, f.on(age.flexure).solve(a.name, f.spreadOut(*a.loads)))
		}
	}
	return all
}
