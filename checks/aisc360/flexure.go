package aisc360

import (
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/pick"
)

// proportions shows the limits of Section F13.2 by require.
func proportions(c *calc.Calc, require func(string) bool) {
	c.Steps("h_c", "a_w", "I_y", "r_I", "lambda_w", "lambda_rw")
	if !doublySymmetric(c) {
		require("balanced")
	}
	if c.Is("slender_web") {
		c.Steps("beta_max" + pick.If(c.Has("a"), "", "/unstiffened"))
		require("web_not_too_thin")
	}
	require("web_not_too_large")
}

func doublySymmetric(c *calc.Calc) bool {
	return c.Same("b_c", "b_t") && c.Same("d_c", "d_t")
}

// flexure records M_n, and returns the limit state that gives it.
func flexure(c *calc.Calc) (mode string) {
	if !c.Same("sigma_yw", "sigma_yc") || !c.Same("sigma_yw", "sigma_yt") {
		c.Assume("Chapter F knows one steel for the whole section, so the weakest is taken, with {F_y=}.")
	}
	variant := ""
	if c.Value("lambda_w") > c.Value("lambda_rw") {
		variant = "/slender"
		c.Steps("R_pg", "M_cfy/slender", "F_L/slender", "r_t", "L_p")
	} else {
		stockyWeb(c)
	}
	if c.Has("L") {
		lateralBuckling(c)
	}
	if c.Steps("lambda_f", "lambda_pf"); c.Is("flange_buckles") {
		c.Steps("k_c", "lambda_rf", "M_flb"+variant)
	}
	if !doublySymmetric(c) && c.Is("tension_yields") {
		if variant == "" {
			c.Steps("R_pt")
		}
		c.Steps("M_tfy" + variant)
	}
	c.Result("M_n")
	for _, limit := range [][2]string{{"M_tfy", "yield of the tension flange"}, {"M_flb", "local buckling of the flange"}, {"M_ltb", "lateral-torsional buckling"}, {"M_cfy", "yield in flexure"}} {
		if c.Has(limit[0]) && c.Value(limit[0]) <= c.Value("M_n") {
			mode = limit[1]
		}
	}
	return mode
}

func lateralBuckling(c *calc.Calc) {
	if !c.Is("buckles_sideways") {
		return
	}
	if c.Has("R_pg") {
		c.Steps("L_r/slender", "M_ltb/slender")
	} else {
		c.Steps("j", "L_r", "M_ltb")
	}
}

// greatestBay makes a condition of the bracing that the case does not give.
func greatestBay(c *calc.Calc, design string) {
	c.Part("Lateral-torsional buckling")
	required := c.Value("M_c")
	if c.Has("M_r") {
		required = min(required, c.Value("M_r"))
	}
	strength := func(c *calc.Calc) {
		lateralBuckling(c)
		c.Steps("M_n", "M_c/"+design)
	}
	girder.Brace(c, strength, func(c *calc.Calc) bool { return c.Value("M_c") >= required })
}

// stockyWeb records the strength by yield of a girder whose web is compact or noncompact.
func stockyWeb(c *calc.Calc) {
	c.Steps("y_p", "Z_x", "M_p", "M_yc", "h_o", "F_L")
	if !doublySymmetric(c) {
		c.Steps("M_yt", "lambda_pw/singly")
	} else if c.Steps("lambda_pw"); c.Is("compact_web") {
		c.Steps("M_cfy/compact", "r_t/compact", "L_p/compact")
		return
	}
	c.Steps("R_pc", "M_cfy", "r_t", "L_p")
}
