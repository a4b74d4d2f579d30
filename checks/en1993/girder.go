package en1993

import (
	"github.com/girdercalc/girdercalc/checks/internal/flange"
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
)

func runGirder(c *calc.Calc) {
	var stiffeners flange.Plate
	lateral := false
	p := girder.ReadForCode(c, func(p girder.Panel) {
		lateral = girder.ReadBracing(c)
		if lateral && (c.Has("L") || (p.Loaded() && p.Bends())) {
			c.Inputs("C_1")
		}
		stiffeners = readWebStiffeners(c)
		readFactors(c)
	})
	c.NotCovered("girder")
	loaded := p.Loaded() || c.Has("P")
	c.Take("f_y", c.Step("sigma_yw"))
	c.Part("The effective section in bending")
	c.Within("girder_grade")
	if !c.Same("sigma_yw", "sigma_yc") || !c.Same("sigma_yw", "sigma_yt") {
		c.Within("hybrid_ratio")
	}
	c.Steps("epsilon", "beta", "A_w")
	if c.Has("a") {
		c.Steps("alpha")
	}
	bends := bending(c, p)
	if !c.Has("L_e") && (p.Bends() || !loaded) {
		c.Provided("no_shear_lag")
	}
	webInShear(c, stiffeners)

	c.Add(calc.LoadsFollow{})
	c.Part("Resistance in shear")
	p.DesignForces(c, "V_Ed", "M_Ed")
	flangesInShear(c)
	c.Result("V_b_Rd")
	c.Governs("shear buckling")
	if c.Value("chi_w") >= 1 {
		c.Governs("yield in shear")
	}
	if bends && c.Has("C_1") && (c.Has("L") || c.Has("M_Ed")) {
		lateralBuckling(c)
	} else if lateral && !loaded {
		c.NotCovered("unbraced")
	}
	onTension := c.Has("s_s") && transverseForce(c, p)
	detailing(c, loaded)
	if loaded {
		verify(c, bends, onTension)
	}
}

func webInShear(c *calc.Calc, stiffeners flange.Plate) {
	c.Part("The web in shear")
	stiffeners.Each(func(s *flange.Stiffener) {
		s.OwnSection()
		twisting(s)
	})
	if stiffeners.Count() > 0 {
		if !stiffeners.Placed {
			c.Steps("b_p")
		}
		stiffeners.WidestSubpanel(c)
	}
	post := c.Case.Use(key.EndPost)
	rigid := post.Text() == "rigid"
	if post == nil {
		c.Assume("no_end_post")
	}
	if rigid && c.Has("c_end") {
		rigid = false
		c.Warn("unstiffened_end")
	}
	shearBuckling(c, stiffeners, rigid)
	c.Steps("V_bw_Rd")
	if rigid {
		c.Provided("rigid_end_post")
	}
}

// readWebStiffeners records the longitudinal stiffeners, if their sections are known.
func readWebStiffeners(c *calc.Calc) flange.Plate {
	typed := c.Case.Get(key.WebStiffeners)
	if typed == nil {
		return flange.Plate{}
	}
	if !c.Case.Has(key.PanelLength) || !flange.HavePlates(typed) {
		c.Case.UsePart(typed)
		c.Warn("stiffeners_ignored")
		return flange.Plate{}
	}
	c.Assume("stiffeners_in_shear_only")
	return flange.ReadStiffeners(c, typed, c.Case.Number(key.WebDepth))
}

// bending records M_Rd, and reports whether the clauses cover the section.
func bending(c *calc.Calc, p girder.Panel) bool {
	c.Steps("b_0/girder")
	shearLag(c, "kappa")
	c.Steps("c_f", "lambda_f", "rho_f", "A_c", "A_t", "M_f_Rd", "y_1")
	if !c.Is("axis_in_web") {
		c.Say("bending_not_covered")
		if p.Bends() {
			p.Unsafe(c, "axis_in_flange")
		}
		return false
	}
	c.Steps("psi_w", "k_sigma")
	if c.Has("a") && p.Bends() {
		c.Within("plate_like")
	}
	c.Steps("lambda_p", "rho_w", "h_0", "y_0", "y_eff", "I_web", "I_eff", "M_c", "M_t")
	if c.Value("sigma_yw") < max(c.Value("sigma_yc"), c.Value("sigma_yt")) {
		c.Steps("M_w")
	}
	c.Steps("M_Rk")
	c.Result("M_Rd")
	if c.Value("rho_w") == 1 && c.Value("rho_f") == 1 {
		c.Say("fully_effective")
	}
	return true
}

func flangesInShear(c *calc.Calc) {
	if !c.Has("a") {
		c.Steps("V_bf_Rd/none")
		return
	}
	weaker := girder.Compressed
	if c.Value("A_t")*c.Value("sigma_yt") < c.Value("A_c")*c.Value("sigma_yc") {
		weaker = girder.Stretched
	}
	weaker.Take(c)
	c.Steps("b_fe", "c_h")
	if c.Has("M_Ed") {
		c.Steps("V_bf_Rd")
	} else {
		c.Steps("V_bf_Rd/pure")
	}
}

// detailing shows the limits on the web and its stiffeners. They decide only if there is a load.
func detailing(c *calc.Calc, loaded bool) {
	require := c.Inform
	if loaded {
		require = c.Require
	}
	c.Part("Flange-induced buckling and transverse stiffeners")
	c.Steps("beta_max")
	require("flange_induced")
	if c.Has("a") {
		transverseStiffeners(c, require)
	}
}

func verify(c *calc.Calc, bends, onTension bool) {
	c.Part("Verification")
	if bends && c.Has("M_Ed") {
		c.Steps("eta_1")
	}
	if c.Has("P") {
		c.Steps("F_Ed", "eta_2")
	}
	if c.Has("V_Ed") {
		c.Steps("eta_3")
	}
	if c.Has("eta_1") && c.Has("eta_3") && c.Is("interacts") {
		c.Steps("N_c", "N_t", "y_pl", "M_pl_Rd", "eta_13")
	}
	if c.Has("eta_1") && c.Has("eta_2") {
		c.Steps("eta_12")
		if onTension {
			yieldUnderForce(c)
		}
	}
	if c.Has("eta_2") && c.Has("eta_3") {
		c.NotCovered("shear_with_force")
	}
	girder.JudgeWorst(c, []girder.Mode{
		{Step: "eta_1", Name: "bending"},
		{Step: "eta_2", Name: "the transverse force"},
		{Step: "eta_3", Name: c.Run().Mode},
		{Step: "eta_13", Name: "bending with shear"},
		{Step: "eta_12", Name: "bending with the transverse force"},
		{Step: "eta_LT", Name: "lateral-torsional buckling"},
		{Step: "eta_y", Name: "yield under the transverse force"},
		{Step: "eta_st", Name: "the transverse stiffener"},
	})
}
