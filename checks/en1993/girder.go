package en1993

import (
	"slices"

	"github.com/girdercalc/girdercalc/checks/internal/flange"
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/input"
	"github.com/girdercalc/girdercalc/internal/pick"
)

func runGirder(c *calc.Calc) {
	var stiffeners flange.Plate
	p := girder.ReadForCode(c, func(girder.Panel) {
		stiffeners = readWebStiffeners(c)
		readFactors(c)
	})
	c.Take("f_y", c.Step("sigma_yw"))

	c.Part("The effective section in bending")
	if c.Steps("epsilon", "beta", "A_w"); c.Has("a") {
		c.Steps("alpha")
	}
	bends := bending(c, p)

	c.Part("The web in shear")
	if stiffeners.Each((*flange.Stiffener).OwnSection); stiffeners.Count() > 0 {
		if !stiffeners.Placed {
			c.Steps("b_p")
		}
		stiffeners.WidestSubpanel(c)
	}
	if c.Case.Get("panel.end_post") == nil {
		c.Assume("The case gives no end_post, so the lower curve for a non-rigid one is taken.")
	}
	shearBuckling(c, stiffeners, c.Case.Get("panel.end_post").Text() == "rigid")
	c.Steps("V_bw_Rd")
	c.LoadsFollow()

	c.Part("Resistance in shear")
	p.DesignForces(c, "_Ed")
	flangesInShear(c)
	c.Result("V_b_Rd")
	if c.Governs("shear buckling"); c.Value("chi_w") >= 1 {
		c.Governs("yield in shear")
	}
	if c.Has("s_s") {
		transverseForce(c, p)
	}
	loaded := p.Loaded() || c.Has("P")
	if detailing(c, loaded); loaded {
		verify(c, bends)
	}
}

// readWebStiffeners records the longitudinal stiffeners, if their sections are known.
func readWebStiffeners(c *calc.Calc) flange.Plate {
	typed := c.Case.Get("web.stiffeners")
	if typed == nil {
		return flange.Plate{}
	}
	if c.Case.Get("panel.length") == nil || slices.ContainsFunc(typed.List(), func(s *input.Value) bool { return s.Get("depth") == nil }) {
		c.Warn("The longitudinal stiffeners count only with their plates and the panel's length, so they are ignored, which is on the safe side.")
		return flange.Plate{}
	}
	c.Assume("The longitudinal stiffeners count in shear only. In bending and under a transverse force they are ignored, which is on the safe side.")
	return flange.ReadStiffeners(c, typed, c.Case.Get("web.depth").Number())
}

// bending records M_Rd, and reports whether the clauses cover the section.
func bending(c *calc.Calc, p girder.Panel) bool {
	c.Steps("b_0/girder")
	shearLag(c, "kappa", c.Assume)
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
	girder.TakeFlange(c, c.Value("A_c")*c.Value("sigma_yc") <= c.Value("A_t")*c.Value("sigma_yt"))
	c.Steps("b_fe", "c_h", "V_bf_Rd"+pick.If(c.Has("M_Ed"), "", "/pure"))
}

func transverseForce(c *calc.Calc, p girder.Panel) {
	c.Part("Resistance to the transverse force")
	c.Say("The force bears on the case's compression flange, which is held against moving sideways there.")
	if girder.TakeFlange(c, !p.Swapped); p.Swapped {
		c.Warn("The force bears on the flange in tension. The yield criterion of EN 1993-1-1, 6.2.1(5), which clause 7.2(2) then asks for, is not checked.")
	}
	through := c.Case.Get("loads.patch.both_flanges").Flag()
	kind, length := pick.If(through, "k_F/b", "k_F/a")+pick.If(c.Has("a"), "", "_long"), []string{"l_y"}
	if c.Has("c_end") {
		kind, length = "k_F/c", []string{"l_e", "l_y/c"}
		if through {
			c.Outside("Figure 6.1 has no type for a force on both flanges near an unstiffened end.")
		}
	}
	c.Steps("s_1", kind, "F_cr", "m_1")
	trial, _ := c.Trial(func(c *calc.Calc) { c.Steps(slices.Concat([]string{"m_2"}, length, []string{"lambda_F"})...) })
	c.Steps("m_2" + pick.If(trial.Has("lambda_F") && trial.Value("lambda_F") <= 0.5, "/stocky", ""))
	c.Steps(append(length, "lambda_F", "chi_F")...)
	c.Result("F_Rd")
}

// detailing shows the limits on the web and its stiffeners. They decide only if there is a load.
func detailing(c *calc.Calc, loaded bool) {
	require := pick.If(loaded, c.Require, c.Inform)
	c.Part("Flange-induced buckling and transverse stiffeners")
	c.Steps("beta_max")
	if require("flange_induced"); !c.Has("a") {
		return
	}
	if c.Steps("I_st_min"); !c.Has("b_st") {
		c.Warn("The transverse stiffeners are taken as rigid, but the case does not give them. Each needs {I_st_min=}.")
		return
	}
	c.Steps("A_strip/transverse")
	girder.StiffenerInertia(c)
	require("stiffener_rigid")
}

func verify(c *calc.Calc, bends bool) {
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
	}
	girder.JudgeWorst(c, [2]string{"eta_1", "bending"}, [2]string{"eta_2", "the transverse force"}, [2]string{"eta_3", c.Run().Mode},
		[2]string{"eta_13", "bending with shear"}, [2]string{"eta_12", "bending with the transverse force"})
}
