// Package basler gives a web's shear strength by Basler's tension field, as first published and as Selberg (1974) corrected it.
package basler

import (
	"github.com/girdercalc/girdercalc/checks/en1993"
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/formulas"
	"github.com/girdercalc/girdercalc/internal/calc"
)

// Method is the check.
var Method = &calc.Method{
	Name:     "basler",
	Find:     "The panel's strength in pure shear by Basler's tension field, in his original form and with Selberg's correction. The corrected value decides.",
	Formulas: formulas.Of("basler"),
	Uses:     []string{"en1993-web-stiffeners"},
	Topics:   girder.ShearTopics,
	Run:      run,
	Headline: []string{"V_u", "V_u_original"},
	Summary:  []string{"tau_cr", "V_u_original", "V_u"},
	Columns:  []string{"V", "V_u"},
	Capacity: []string{"V_u"},
	Shares:   [][3]string{{"V_tau", "V_d"}},
	Caveats:  []string{girder.MeanStrength},
}

func run(c *calc.Calc) {
	p := girder.Read(c)
	c.Inputs("kappa")
	p.ReadLoads(c)
	p.Ignore(c, girder.Moment, girder.Stiffeners, girder.EndPanel, girder.Fatigue, girder.Patch)
	girder.Sketch(c)

	c.Part("Buckling")
	c.Steps("alpha", "E_p", "tau_y", "k_s", "tau_cE", "tau_cr", "V_tau")
	c.Part("Basler's original formula")
	c.Steps("V_u_original")
	c.Part("Selberg's correction")
	c.Say("Selberg shows that Basler left forces out of his free body, so that his formula gives more than his own band can carry. " +
		"The corrected value follows from that band's equilibrium, and so it decides, although the original often lies nearer the tests.")
	c.Steps("phi", "sigma_d", "V_d")
	c.Result("V_u")
	c.Governs("yielding of a band between the stiffeners")
	girder.Mechanism{Bands: []girder.Band{{Bottom: c.Value("b"), Angle: c.Value("phi")}}, Labels: []string{c.Label("phi"), c.Label("sigma_d")}}.Add(c)
	p.JudgeShear(c)
	en1993.Stiffeners(c, nil)
}
