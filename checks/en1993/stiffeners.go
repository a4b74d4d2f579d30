package en1993

import (
	"github.com/girdercalc/girdercalc/checks/internal/flange"
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/formulas"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/calc/search"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// judge shows a test, and reports whether it holds.
type judge func(id calc.TestID) bool

// transverseStiffeners checks the stiffeners that the case gives, or says what they must be.
func transverseStiffeners(c *calc.Calc, require judge) {
	if c.Elsewhere("transverse_stiffeners") {
		c.Case.Use(key.Stiffener)
		return
	}
	c.Steps("I_st_min")
	if c.Has("V_Ed") {
		c.Steps("N_st")
	}
	if !c.Has("b_st") {
		c.Provided("stiffeners_rigid")
		if c.Has("N_st") {
			c.Provided("stiffeners_strong")
		}
		return
	}
	c.Steps("A_strip/transverse")
	girder.StiffenerInertia(c)
	require("stiffener_rigid")
	c.Steps("I_T_st", "I_p_st")
	require("stiffener_no_twist")
	if girder.Acts(c, "N_st") {
		strut(c)
	}
}

func strut(c *calc.Calc) {
	pair := c.Case.Flag(key.StiffenerPair)
	if pair {
		c.Steps("A_st/pair")
	} else {
		c.Steps("A_st")
	}
	c.Steps("f_st", "lambda_st", "Phi_st", "chi_st", "N_b_Rd")
	if pair {
		c.Steps("eta_st/pair")
	} else {
		c.Steps("e_st", "M_st_Rd", "eta_st")
	}
}

// twisting checks a longitudinal stiffener by clauses 9.2.1(8) and (9).
func twisting(s *flange.Stiffener) {
	if s.Shape == "trough" || s.Elsewhere("stiffener_buckling") {
		return
	}
	switch s.Shape {
	case "flat":
		s.Steps("I_T", "I_pol")
		s.Within("no_twist")
	case "tee":
		s.Steps("I_T/flanged", "I_pol/tee", "I_warp", "sigma_T")
		s.Within("flanged_no_twist")
	case "angle":
		s.Steps("I_T/flanged", "I_pol/angle", "I_warp", "sigma_T")
		s.Within("flanged_no_twist")
	default:
		s.Provided("section_stable")
	}
}

var stiffenerFormulas = formulas.Of("en1993-web-stiffeners")

// Stiffeners checks by the code's rules the stiffeners that a research method takes for granted under the shear V.
// Edges holds those of the subpanels, if the method counts on longitudinal stiffeners.
func Stiffeners(c *calc.Calc, edges []float64) {
	if !girder.Acts(c, "V") {
		return
	}
	c.Part("The stiffeners")
	c.Say("stiffeners_by_code")
	s := c.Nest(calc.Scope{Prefix: "stiffener_", Formulas: stiffenerFormulas()})
	for _, id := range []calc.StepID{"a", "b", "t", "sigma_yw", "E", "nu", "n_req", "V"} {
		s.Take(id, c.Step(id))
	}
	s.Take("f_y", c.Step("sigma_yw"))
	girder.ReadStiffener(s)
	s.Steps("gamma_M1/none", "V_Ed", "epsilon", "alpha")
	if len(edges) > 2 {
		longitudinalStiffeners(s, edges)
	} else {
		s.Steps("k_tau", "lambda_w")
	}
	transverseStiffeners(s, s.Within)
	if s.Has("eta_st") {
		s.Within("stiffener_strong")
	}
}

// longitudinalStiffeners checks that the whole panel does not buckle before its widest subpanel, or says what that takes.
func longitudinalStiffeners(c *calc.Calc, edges []float64) {
	widest, count := 0.0, len(edges)-2
	for i := range edges[1:] {
		widest = max(widest, edges[i+1]-edges[i])
	}
	c.Numerical("b_sub/placed", widest).Explain("widest_subpanel")
	c.Steps("k_tau_sub", "k_tau_needed")
	typed := c.Case.Get(key.WebStiffeners)
	if !c.Elsewhere("longitudinal_stiffeners") && hasSections(c, typed) {
		plate := flange.ReadStiffeners(c, typed, c.Value("b"))
		plate.Each((*flange.Stiffener).OwnSection)
		recordInertia(c, plate)
		stiffenedPanel(c, count)
		c.Within("stiffeners_straight")
		plate.Each(twisting)
	} else {
		holds := func(c *calc.Calc) bool {
			c.Take("I_sl", c.Step("I_sl_min"))
			stiffenedPanel(c, count)
			return c.Value("k_tau") >= c.Value("k_tau_needed")
		}
		search.Least(c, "I_sl_min", 1, 1e14, holds)
		holds(c)
		c.Provided("longitudinal_rigid")
	}
	c.Steps("lambda_w/stiffened")
}

// hasSections reports whether the case gives the plates of every stiffener.
func hasSections(c *calc.Calc, typed *input.Value) bool {
	if !flange.HavePlates(typed) {
		return false
	}
	trial := c.Nest(calc.Trial)
	return trial.Try(func() {
		flange.ReadStiffeners(trial, typed, trial.Value("b"))
		trial.Ready()
	})
}
