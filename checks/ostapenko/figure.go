package ostapenko

import (
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/figure"
)

// interaction repeats the combined check over all ratios of moment to shear.
func interaction(c *calc.Calc, p girder.Panel) func() *draw.Drawing {
	return func() *draw.Drawing {
		curves := []figure.Series{
			{Name: "Web, Eq. 21", Color: draw.Green, Dashed: true},
			{Name: "Compression flange, Eq. 34", Color: draw.Amber, Dashed: true},
			{Name: "Panel moment, Eq. 36", Color: draw.Grey, Dashed: true},
			{Name: "Strength", Color: draw.Blue},
		}
		b, bending, shear := c.Value("b"), c.Value("M_u"), c.Value("V_u")
		for _, mu := range girder.Ratios(bending / (b * shear)) {
			trial, ok := c.Trial(func(t *calc.Calc) {
				if !p.Bends() {
					t.Steps("R", "k_b", "lambda_b", "sigma_cr")
				}
				t.Suppose("mu", mu)
				combined(t)
			})
			for i, id := range []string{"V_uc_w", "V_uc_c", "V_u_prime", "V_uc"} {
				// A given value holds for one ratio only.
				if !ok || trial.Step("V_uc").Replaced {
					return nil
				}
				if v := trial.Value(id); v <= 1.15*shear && mu*b*v <= 1.3*bending {
					curves[i].Points = append(curves[i].Points, figure.P(mu*b*v, v))
				}
			}
		}
		if c.Has("M_uc") && p.Bends() {
			curves = append(curves, figure.Series{Name: "Strength at " + c.Label("mu"), Dots: true, Points: []draw.Point{figure.P(c.Value("M_uc"), c.Value("V_uc"))}})
		}
		return girder.Interaction(c, curves...)
	}
}
