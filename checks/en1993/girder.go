package en1993

import (
	"slices"

	"github.com/girdercalc/girdercalc/checks/internal/flange"
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/pick"
	"github.com/girdercalc/girdercalc/internal/read/input"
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
	if c.Steps("epsilon", "beta", "A_w"); c.Has("a") {
		c.Steps("alpha")
	}
	bends := bending(c, p)
	if !c.Has("L_e") && (p.Bends() || !loaded) {
		c.Provided("no_shear_lag")
	}
	webInShear(c, stiffeners)

	c.LoadsFollow()
	c.Part("Resistance in shear")
	p.DesignForces(c, "_Ed")
	flangesInShear(c)
	c.Result("V_b_Rd")
	if c.Governs("shear buckling"); c.Value("chi_w") >= 1 {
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
	post := c.Option("panel.end_post")
	rigid := post.Text() == "rigid"
	if post == nil {
		c.Assume("The case gives no end_post, so the lower curve for a non-rigid one is taken.")
	}
	if rigid && c.Has("c_end") {
		rigid = false
		c.Warn("The force has an end_distance, so the girder's end is unstiffened. That is no rigid end post, and the lower curve is taken.")
	}
	shearBuckling(c, stiffeners, rigid)
	c.Steps("V_bw_Rd")
	if rigid {
		c.Provided("rigid_end_post")
	}
}

// readWebStiffeners records the longitudinal stiffeners, if their sections are known.
func readWebStiffeners(c *calc.Calc) flange.Plate {
	typed := c.Case.Get("web.stiffeners")
	if typed == nil {
		return flange.Plate{}
	}
	if c.Case.Get("panel.length") == nil || slices.ContainsFunc(typed.List(), func(s *input.Value) bool { return s.Get("depth") == nil }) {
		c.Uses(typed)
		c.Warn("The longitudinal stiffeners count only with their plates and the panel's length, so they are ignored, which is on the safe side.")
		return flange.Plate{}
	}
	c.Assume("The longitudinal stiffeners count in shear only. In bending and under a transverse force they are ignored, which is on the safe side.")
	return flange.ReadStiffeners(c, typed, c.Case.Get("web.depth").Number())
}

// bending records M_Rd, and reports whether the clauses cover the section.
func bending(c *calc.Calc, p girder.Panel) bool {
	c.Steps("b_0/girder")
	shearLag(c, "kappa")
	c.Steps("c_f", "lambda_f", "rho_f", "A_c", "A_t", "M_f_Rd", "y_1")
	if !c.Is("axis_in_web") {
		if c.Say("The resistance in bending of such a section is not covered."); p.Bends() {
			p.Unsafe(c, "The neutral axis lies in a flange, so the resistance in bending is not covered.")
		}
		return false
	}
	if c.Steps("psi_w", "k_sigma"); c.Has("a") && p.Bends() {
		c.Within("plate_like")
	}
	c.Steps("lambda_p", "rho_w", "h_0", "y_0", "y_eff", "I_web", "I_eff", "M_c", "M_t")
	if c.Value("sigma_yw") < max(c.Value("sigma_yc"), c.Value("sigma_yt")) {
		c.Steps("M_w")
	}
	c.Steps("M_Rk")
	if c.Result("M_Rd"); c.Value("rho_w") == 1 && c.Value("rho_f") == 1 {
		c.Say("The section is fully effective. If it is of class 1 or 2, EN 1993-1-1 allows more than this elastic resistance.")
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
	c.Steps("b_fe", "c_h", "V_bf_Rd"+pick.If(c.Has("M_Ed"), "", "/pure"))
}

// detailing shows the limits on the web and its stiffeners. They decide only if there is a load.
func detailing(c *calc.Calc, loaded bool) {
	require := pick.If(loaded, c.Require, c.Inform)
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
	girder.JudgeWorst(c, [2]string{"eta_1", "bending"}, [2]string{"eta_2", "the transverse force"}, [2]string{"eta_3", c.Run().Mode},
		[2]string{"eta_13", "bending with shear"}, [2]string{"eta_12", "bending with the transverse force"},
		[2]string{"eta_LT", "lateral-torsional buckling"}, [2]string{"eta_y", "yield under the transverse force"}, [2]string{"eta_st", "the transverse stiffener"})
}
