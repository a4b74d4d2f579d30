package platecollapse

import (
	"fmt"
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/figure"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/parallel"
	"github.com/girdercalc/girdercalc/internal/read/unit"
	"github.com/girdercalc/girdercalc/internal/solve/plate"
)

func level(name string, color draw.Color, stress, width float64) figure.Series {
	return figure.Series{Name: name, Color: color, Dashed: true, Points: []draw.Point{figure.P(0, stress), figure.P(width, stress)}}
}

func stresses(c *calc.Calc, state plate.Collapse) func() *draw.Drawing {
	return func() *draw.Drawing {
		b := c.Value("b")
		line := figure.Series{Name: "Membrane stress", Color: draw.Blue}
		for i, stress := range state.Stresses {
			line.Points = append(line.Points, figure.P(b*float64(i)/float64(len(state.Stresses)-1), stress*c.Value("sigma_y")))
		}
		return figure.Chart{
			X: figure.Axis{Title: "Distance from the first edge", Unit: c.Case.System().Shown(unit.Length)},
			Y: figure.Axis{Title: "Stress", Unit: c.Case.System().Shown(unit.Stress)},
			Series: []figure.Series{line, level("Mean", draw.Amber, c.Value("sigma_mean"), b),
				level("Yield", draw.Red, c.Value("sigma_y"), b)},
		}.Draw(170)
	}
}

// variant is a flange for which a curve is drawn.
type variant struct {
	name  string
	panel plate.Panel
}

// variants lists the case's flange, and others whose stiffeners have multiples of γ*.
func variants(own plate.Panel) []variant {
	if len(own.Stiffeners) == 0 {
		return []variant{{"This flange", own}}
	}
	first := own.Stiffeners[0]
	least := plate.LeastRigidity(own.Alpha, first.Delta, len(own.Stiffeners))
	all := []variant{{fmt.Sprintf(`This flange, $\gamma/\gamma^{\ast} = %s$`, unit.Fixed(first.Gamma/least, 2)), own}}
	for _, multiple := range []float64{0.5, 2, 4} {
		panel := own
		panel.Stiffeners = slices.Clone(panel.Stiffeners)
		for i := range panel.Stiffeners {
			panel.Stiffeners[i].Gamma = multiple * least
		}
		all = append(all, variant{fmt.Sprintf(`$\gamma/\gamma^{\ast} = %g$`, multiple), panel})
	}
	return all
}

// curves repeats the solution over initial deflections, for each variant of the flange.
func curves(c *calc.Calc, problem plate.Imperfect) func() *draw.Drawing {
	return func() *draw.Drawing {
		reach := max(2, noise.Ceil(1.25*problem.Deflection))
		chart := figure.Chart{
			X: figure.Axis{Title: "$f_0/t$"},
			Y: figure.Axis{Title: "Mean collapse stress", Unit: c.Case.System().Shown(unit.Stress), Tight: true},
		}
		flanges, shares := variants(problem.Panel), []float64{0, 0.1, 0.25, 0.5, 1}
		var problems []plate.Imperfect
		for _, v := range flanges {
			for _, share := range shares {
				varied := problem
				varied.Panel = v.panel
				varied.Deflection = share * reach
				varied.Terms = problem.FirstTerms()
				problems = append(problems, varied)
			}
		}
		all := parallel.Map(problems, func(varied plate.Imperfect) draw.Point {
			return figure.P(varied.Deflection, varied.Collapse().Strength*c.Value("sigma_y"))
		})
		for i, v := range flanges {
			points := all[i*len(shares):][:len(shares)]
			points = slices.DeleteFunc(points, func(p draw.Point) bool { return math.IsNaN(p.Y) })
			chart.Series = append(chart.Series, figure.Series{Name: v.name, Color: figure.Palette[i], Points: points})
		}
		critical := c.Value("sigma_cr_ideal")
		if critical < c.Value("sigma_y") {
			chart.Series = append(chart.Series, level("Linear theory", draw.Grey, critical, reach))
		}
		own := figure.P(problem.Deflection, c.Value("sigma_mean"))
		chart.Series = append(chart.Series, figure.Series{Name: "This case", Dots: true, Points: []draw.Point{own}})
		return chart.Draw(220)
	}
}
