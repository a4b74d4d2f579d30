package girder

import (
	"math"
	"strconv"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/figure"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// Ratios spreads shear span ratios evenly over an interaction diagram whose corner lies at the given ratio.
func Ratios(corner float64) []float64 {
	const count = 60
	ratios := make([]float64, count)
	for i := range ratios {
		ratios[i] = corner * math.Tan(math.Pi/2*(float64(i)+0.02)/count)
	}
	return ratios
}

// Plotted lists the steps that Interaction takes from each run.
var Plotted = []calc.StepID{"V", "M", "n_req", "b_c"}

// Interaction draws curves of shear against moment, with the loads that bend the girder the same way as this run's.
func Interaction(c *calc.Calc, curves ...figure.Series) *draw.Drawing {
	loads := figure.Series{Name: "Loads", Dots: true, Color: draw.Red}
	if c.Has("n_req") && c.Value("n_req") != 1 {
		loads.Name = "Loads times the required safety"
	}
	for i, run := range calc.AllRuns(c) {
		size := func(id calc.StepID) float64 {
			if run.Step(id) == nil {
				return 0
			}
			return run.Step(id).Value * run.Step("n_req").Value
		}
		if run.Utilisation != nil && (size("M") == 0 || run.Step("b_c").Typed.Path == c.Step("b_c").Typed.Path) {
			loads.Points = append(loads.Points, p(size("M"), size("V")))
			n := len(calc.AllRuns(c))
			if n > 1 && n <= 30 {
				loads.Labels = append(loads.Labels, strconv.Itoa(i+1))
			}
		}
	}
	return figure.Chart{
		X:      figure.Axis{Title: "Moment $M$ at mid-panel", Unit: c.Case.System().Shown(unit.Moment)},
		Y:      figure.Axis{Title: "Shear $V$", Unit: c.Case.System().Shown(unit.Force)},
		Series: append(curves, loads),
	}.Draw(235)
}
