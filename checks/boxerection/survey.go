package boxerection

import (
	"math"
	"slices"
	"strconv"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// survey is every panel's forces and utilisation, for the figures.
type survey struct {
	forces []envelope
	rows   []row
}

// row is a stage, or a part of a launch's travel.
type row struct {
	label       string
	utilisation []float64
}

// note checks some demands. Forces that were taken together can give more than the stage's greatest utilisation, the ceiling.
func (r row) note(k *checker, demands []demand, ceiling float64) {
	for _, d := range demands {
		for _, part := range partsUnder[d.loading] {
			r.utilisation[d.panel] = max(r.utilisation[d.panel], min(k.check(part, d).utilisation, ceiling))
		}
	}
}

// condensed leaves each panel one demand of each kind: the moment that stresses it most, with the greatest of the other forces.
func (k *checker) condensed(demands []demand) (few []demand) {
	type kind struct {
		groupKey
		panel int
	}
	places := map[kind]int{}
	stress := func(d demand) float64 {
		return math.Abs(d.moment) / k.effective(d.section, d.lag.roundedDown()).Value("I_eff")
	}
	for _, d := range demands {
		own := kind{d.groupKey(lag{}), d.panel}
		i, known := places[own]
		if !known {
			places[own] = len(few)
			few = append(few, d)
			continue
		}
		worse := few[i]
		if stress(d) > stress(worse) {
			worse = d
		}
		few[i].include(d.forces)
		few[i].moment, few[i].lag = worse.moment, worse.lag
	}
	return few
}

// survey checks every panel once more, and keeps them all. It returns nil if a calculation fails.
func (k *checker) survey(outcomes []*outcome) *survey {
	g := k.girder
	// A long girder gets fewer rows, which keeps its sheet quick to make.
	rowsOfALaunch := min(max(1500/len(g.panels), 8), 24)
	s := &survey{forces: make([]envelope, len(g.panels))}
	finished := k.Nest(calc.Trial).Try(func() {
		for i, stage := range g.stages {
			positions := g.positions(stage)
			for some := range slices.Chunk(positions, 1+(len(positions)-1)/rowsOfALaunch) {
				r := row{strconv.Itoa(i + 1), make([]float64, len(g.panels))}
				demands := s.demands(k, i, some)
				if stage.launch != nil {
					demands = k.condensed(demands)
					r.label += ", tip " + k.Case.System().Format(some[0].tip, unit.Span)
				}
				r.note(k, demands, outcomes[i].governing().utilisation)
				s.rows = append(s.rows, r)
			}
		}
	})
	if !finished {
		return nil
	}
	return s
}

func (s *survey) demands(k *checker, index int, positions []position) (demands []demand) {
	g := k.girder
	for _, v := range g.factors.combinations(g.stages) {
		a := g.analyse(k.Calc, g.stages, index, v)
		for _, at := range positions {
			for _, p := range a.solve(k.Calc, at) {
				demands = a.demands(demands, &p, at.tip, &envelope{})
				g.eachPanel(&p, at.tip, func(panel int, e envelope) { s.forces[panel].include(e) })
			}
		}
	}
	return demands
}
