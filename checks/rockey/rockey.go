// Package rockey gives a web's strength in shear and bending by the flange-hinge mechanism of Rockey (1971).
package rockey

import (
	"github.com/girdercalc/girdercalc/checks/en1993"
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/formulas"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/figure"
)

// Method is the check.
var Method = &calc.Method{
	Name:     "rockey",
	Find:     "The shear at which a band along the diagonal yields and hinges form in the flanges, under the case's ratio of moment to shear. Rockey writes b for the length a.",
	Formulas: formulas.Of("rockey"),
	Run:      run,
	Headline: []string{"V_u"},
	Summary:  []string{"tau_cr", "sigma_t", "c", "M_u", "V_u"},
	Columns:  []string{"V", "M", "V_u"},
	Plotted:  girder.Plotted,
	Capacity: []string{"V_u"},
	Shares:   [][3]string{{"V_tau", "V_sigma"}},
	Caveats:  []string{girder.MeanStrength},
	Uses:     []string{"flange-buckling", "en1993-web-stiffeners"},
	Topics: []string{"lateral_buckling", "bending", "end_post", "fatigue", "patch_load", "transverse_stiffeners", "longitudinal_stiffeners",
		"stiffener_buckling", "tested_range"},
}

func run(c *calc.Calc) {
	p := girder.Read(c)
	edges := p.ReadSubpanels(c)
	lateral := p.Loaded() && p.Bends() && girder.ReadBracing(c)
	p.ReadLoads(c)
	p.Ignore(c, girder.EndPanel, girder.Fatigue, girder.Patch)
	girder.Sketch(c)

	c.Part("Section properties")
	c.Steps("E_p", "tau_y", "M_pc", "M_pt", "A_fc", "A_ft", "h_f", "M_u")
	if len(edges) > 2 {
		girder.RigidSubpanels(c, edges)
	}
	if p.Bends() {
		c.Steps("A_w", "y_c", "y_t", "I_w", "I")
	}
	c.LoadsFollow()
	if p.Loaded() || p.Ratio != nil {
		c.Part("Loading")
		p.Forces(c)
	}
	pureBending := girder.Acts(c, "M") && !girder.Acts(c, "V")
	bent := p.Bends() && !pureBending
	if bent && !c.Has("mu") {
		c.Steps("mu/from_loads")
	}
	web := strength(c, edges, bent)
	web.figure().Add(c)
	c.Governs("a yielded band and flange hinges")
	if pureBending || (bent && c.Value("V_M") <= c.Value("V_u")) {
		c.Governs("yielding of a flange")
	}
	c.Figure("interaction", "Interaction of shear and moment by this method.", interaction(c, edges))
	if !p.Loaded() {
		if p.Bends() {
			c.NotCovered("flange_buckling")
		}
		return
	}
	if girder.Acts(c, "M") {
		girder.FlangeBuckles(c, lateral, true)
	}
	en1993.Stiffeners(c, edges)
	c.Part("Safety")
	girder.JudgeForces(c, pureBending)
	girder.Anchored(c, c.Value("V_tau"))
	girder.EndMoment(c)
}

// strength records V_u, in pure shear or at the ratio mu.
func strength(c *calc.Calc, edges []float64, bent bool) *web {
	lower := false
	if len(edges) == 2 && !(c.Same("M_pc", "M_pt") && c.Same("A_fc", "A_ft")) {
		var carried [2]float64
		for i := range carried {
			aside := c.Aside()
			mechanism(aside, edges, bent, i == 1)
			carried[i] = aside.Value("V_tau") + aside.Value("V_sigma")
		}
		lower = carried[1] < carried[0]
		c.Assume("The band is symmetrical, so of the unequal flanges the one that gives the lesser strength sets its width.")
	}
	w := mechanism(c, edges, bent, lower)
	if !bent {
		c.Result("V_u")
		return w
	}
	pure := c.Aside().Scoped("pure_")
	strength(pure, edges, false)
	c.Numerical("V_0", pure.Value("V_u"), "The same steps with no moment. A moment is not taken to raise the strength.")
	c.Result("V_u/bending")
	return w
}

func mechanism(c *calc.Calc, edges []float64, bent, lower bool) *web {
	c.Part("Buckling and the tension band")
	w := newWeb(c, edges, bent, lower)
	c.Part("Hinges and shear strength")
	if !bent {
		w.carry(c)
		return w
	}
	c.Steps("V_M")
	c.Converge([]string{"V_web"}, []float64{c.Value("V_M") / 2}, func(c *calc.Calc) {
		w.carry(c)
		c.Steps("V_web_check")
	})
	return w
}

func interaction(c *calc.Calc, edges []float64) func() *draw.Drawing {
	return func() *draw.Drawing {
		curve, b := figure.Series{Name: "Strength", Color: draw.Blue}, c.Value("b")
		shear := c.Value("V_u")
		if c.Has("V_0") {
			shear = c.Value("V_0")
		}
		for _, mu := range girder.Ratios(c.Value("M_u") / (b * shear)) {
			trial, ok := c.Trial(func(t *calc.Calc) {
				if !t.Has("I") {
					t.Steps("A_w", "y_c", "y_t", "I_w", "I")
				}
				t.Suppose("mu", mu)
				strength(t, edges, true)
			})
			if !ok {
				return nil
			}
			curve.Points = append(curve.Points, figure.P(mu*b*trial.Value("V_u"), trial.Value("V_u")))
		}
		return girder.Interaction(c, curve)
	}
}
