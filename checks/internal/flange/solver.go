package flange

import (
	"fmt"
	"math"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/figure"
	"github.com/girdercalc/girdercalc/internal/solve/plate"
)

// Panel gives the plate for the solvers, simply supported, once its rigidities and alpha are recorded.
func (p Plate) Panel(c *calc.Calc) plate.Panel {
	panel := plate.Panel{Alpha: c.Value("alpha")}
	for _, s := range p.Stiffeners {
		line := plate.Stiffener{Gamma: s.Value("gamma"), Delta: s.Value("delta")}
		if s.Has("theta") {
			line.Theta = s.Value("theta")
		}
		for _, place := range s.Places {
			line.At = place / c.Value("b")
			panel.Stiffeners = append(panel.Stiffeners, line)
		}
	}
	return panel
}

// Ritz records the critical factor on a loading as a step, with its method, size, convergence and mode.
// It reports false if the loading cannot buckle the panel.
func Ritz(c *calc.Calc, name string, panel plate.Panel, loading plate.Loading) bool {
	b := plate.Buckle(panel, loading)
	convergence := fmt.Sprintf("The last refinement changed it by %.2g %%, against a tolerance of %g %%.", math.Ceil(1e5*b.Change)/1e3, 100*plate.Tolerance)
	switch {
	case math.IsNaN(b.Factor):
		c.Outside("The buckling problem is too large for the solver.")
		c.Stop()
	case math.IsInf(b.Factor, 1):
		return false
	case math.IsInf(b.Change, 1):
		convergence = "The series could not be refined."
	}
	c.Numerical(name, b.Factor, fmt.Sprintf("By the Ritz method, with %d terms along the panel and %d across it. %s", b.Along, b.Across, convergence))
	if !b.Converged() {
		c.Outside("The buckling factor could not be made stable to 0.1 %, and the true one is lower. " + convergence)
	}
	c.Figure("mode", "The buckling mode. The first edge is at the top, and lines are stiffeners.", Contours(panel, b.Deflection))
	return true
}

// Contours draws a deflection in plan.
func Contours(panel plate.Panel, deflection func(x, y float64) float64) func() *draw.Drawing {
	return func() *draw.Drawing {
		height := min(150, 440/panel.Alpha)
		width := height * panel.Alpha
		canvas, left := figure.New(height+4), (figure.Width-width)/2
		canvas.Shade(left, 2, width, height, func(u, v float64) float64 { return deflection(u*panel.Alpha, v) })
		for _, s := range panel.Stiffeners {
			canvas.Line(figure.Outline, figure.P(left, 2+s.At*height), figure.P(left+width, 2+s.At*height))
		}
		return canvas.Drawing
	}
}

// solveBuckling finds k where the series for equal stiffeners and uniform stress does not hold.
func (p Plate) solveBuckling(c *calc.Calc) {
	loading := plate.Loading{Stress: 1, Ratio: 1}
	if c.Has("psi") && c.Value("psi") != 1 {
		loading.Ratio = c.Value("psi")
		c.Assume("Each stiffener is checked under the greatest stress on the plate, which is on the safe side.")
	}
	if !Ritz(c, "k/solver", p.Panel(c), loading) {
		c.Outside("So little of the plate is compressed that the solver finds no buckling mode.")
		c.Stop()
	}
}
