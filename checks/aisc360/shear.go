package aisc360

import (
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/pick"
)

func shear(c *calc.Calc, p girder.Panel, design string) {
	c.Steps("k_v"+pick.If(c.Has("a"), "", "/unstiffened"), "beta_0", "C_v1", "C_v2", "V_y", "V_n1")
	switch option := c.Case.Get("options.tension_field"); {
	case !c.Has("a"):
	case option != nil && !option.Flag():
		c.Say("The case leaves tension field action out.")
	case !c.Is("field_forms"):
	case p.End:
		endPanel(c, design)
	case c.Is("large_flanges"):
		c.Steps("V_n2")
	default:
		c.Steps("V_n2/small_flanges")
	}
	c.Result("V_n")
	c.Result("V_c/" + design)
	switch {
	case c.Value("V_n") > c.Value("V_n1"):
		c.Governs("shear with tension field action")
	case c.Value("C_v1") < 1:
		c.Governs("shear without tension field action")
	default:
		c.Governs("yield in shear")
	}
}

func endPanel(c *calc.Calc, design string) {
	if !c.Has("b_e") || !c.Same("A_fc", "A_ft") {
		c.Say("In an end panel, Section G2.3 allows a tension field only with equal flange areas and a given end_stiffener, so none is counted.")
		return
	}
	if c.Has("M_r") {
		if c.Steps("f_t/" + design); !c.Is("flange_has_reserve") {
			return
		}
	} else {
		c.Warn("The end panel's tension field holds only while the tension flange's stress is at most 0.35 of yield. Give the moment to have that checked.")
	}
	girder.TakeFlange(c, c.Value("d_c")*c.Value("sigma_yc") <= c.Value("d_t")*c.Value("sigma_yt"))
	c.Steps("d_e", "N_f", "M_pf", "q_e", "N_in", "N_out", "M_pst", "M_pm", "beta_v", "V_n2/end")
}

func stiffeners(c *calc.Calc) {
	c.Part("Transverse stiffeners")
	if c.Steps("V_c0"); !c.Is("stiffeners_needed") {
		return
	}
	if !c.Has("b_st") {
		c.Take("F_yst", c.Step("sigma_yw"))
	}
	if c.Steps("V_c2", "rho_w", "I_st1", "I_st2", "I_st_min"); !c.Has("b_st") {
		c.Warn("Transverse stiffeners are needed, but the case does not give them. In the web's steel, each needs {I_st_min=}.")
		return
	}
	girder.StiffenerInertia(c)
	c.Require("stiffener_stocky")
	c.Require("stiffener_rigid")
}
