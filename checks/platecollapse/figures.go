package platecollapse

import (
	"fmt"
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/figure"
	"github.com/girdercalc/girdercalc/internal/parallel"
	"github.com/girdercalc/girdercalc/internal/read/unit"
	"github.com/girdercalc/girdercalc/internal/solve/plate"
)

func level(name string, color draw.Color, stress, width float64) figure.Series {
	return figure.Series{Name: name, Color: color, Dashed: true, Points: []draw.Point{figure.P(0, stress), figure.P(width, stress)}}
}

func stresses(c *calc.Calc, state plate.Collapse) func() *draw.Drawing {
	return func() *draw.Drawing {
		b, line := c.Value("b"), figure.Series{Name: "Membrane stress", Color: draw.Blue}
		for i, stress := range state.Stresses {
			line.Points = append(line.Points, figure.P(b*float64(i)/float64(len(state.Stresses)-1), stress*c.Value("sigma_y")))
		}
		return figure.Chart{X: figure.Axis{Title: "Distance from the first edge", Unit: c.System().Shown(unit.Length)}, Y: figure.Axis{Title: "Stress", Unit: c.System().Shown(unit.Stress)},
			Series: []figure.Series{line, level("Mean", draw.Amber, c.Value("sigma_mean"), b), level("Yield", draw.Red, c.Value("sigma_y"), b)}}.Draw(170)
	}
}

// curves repeats the solution over initial deflections, for the case's stiffeners and for multiples of γ*.
func curves(c *calc.Calc, problem plate.Imperfect) func() *draw.Drawing {
	return func() *draw.Drawing {
		names, panels := []string{"This flange"}, []plate.Panel{problem.Panel}
		if n := len(problem.Stiffeners); n > 0 {
			first := problem.Stiffeners[0]
			least := plate.LeastRigidity(problem.Alpha, first.Delta, n)
			names[0] += fmt.Sprintf(`, $\gamma/\gamma^{\ast} = %.2f$`, first.Gamma/least)
			for _, m := range []float64{0.5, 2, 4} {
				panel := problem.Panel
				panel.Stiffeners = slices.Clone(panel.Stiffeners)
				for i := range panel.Stiffeners {
					panel.Stiffeners[i].Gamma = m * least
				}
				names, panels = append(names, fmt.Sprintf(`$\gamma/\gamma^{\ast} = %g$`, m)), append(panels, panel)
			}
		}
		reach := max(2, math.Ceil(1.25*problem.Deflection))
		chart := figure.Chart{X: figure.Axis{Title: "$f_0/t$"}, Y: figure.Axis{Title: "Mean collapse stress", Unit: c.System().Shown(unit.Stress), Tight: true}}
		for i, panel := range panels {
			points := parallel.Map([]float64{0, 0.1, 0.25, 0.5, 0.75, 1}, func(share float64) draw.Point {
				varied := problem
				varied.Panel, varied.Deflection, varied.Terms = panel, share*reach, problem.FirstTerms()
				return figure.P(varied.Deflection, varied.Collapse().Strength*c.Value("sigma_y"))
			})
			chart.Series = append(chart.Series, figure.Series{Name: names[i], Color: figure.Palette[i], Points: slices.DeleteFunc(points, func(p draw.Point) bool { return math.IsNaN(p.Y) })})
		}
		if critical := c.Value("sigma_cr_ideal"); critical < c.Value("sigma_y") {
			chart.Series = append(chart.Series, level("Linear theory", draw.Grey, critical, reach))
		}
		chart.Series = append(chart.Series, figure.Series{Name: "This case", Dots: true, Points: []draw.Point{figure.P(problem.Deflection, c.Value("sigma_mean"))}})
		return chart.Draw(220)
	}
}
