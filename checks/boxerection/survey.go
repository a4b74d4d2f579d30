package boxerection

import (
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
	// ceiling is the stage's greatest utilisation, above which no bound may be shown.
	ceiling float64
}

func (r *row) matters(bound result) bool { return bound.utilisation > r.ceiling }

func (r *row) note(res result, _ bool) {
	r.utilisation[res.panel] = max(r.utilisation[res.panel], res.utilisation)
}

// survey checks every panel once more, and keeps them all. It returns nil if a calculation fails.
func (k *checker) survey(outcomes []*outcome) *survey {
	const rowsOfALaunch = 24
	g := k.girder
	s := &survey{forces: make([]envelope, len(g.panels))}
	finished := k.Nest(calc.Trial).Try(func() {
		for i, stage := range g.stages {
			positions := g.positions(stage)
			for some := range slices.Chunk(positions, 1+(len(positions)-1)/rowsOfALaunch) {
				r := row{strconv.Itoa(i + 1), make([]float64, len(g.panels)), outcomes[i].governing().utilisation}
				if stage.launch != nil {
					r.label += ", tip " + k.Case.System().Format(some[0].tip, unit.Span)
				}
				k.search(s.demands(k, i, some), grouping{roundsLag: stage.launch != nil, byPanel: true}, &r)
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
