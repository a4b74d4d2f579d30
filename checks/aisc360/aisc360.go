// Package aisc360 checks a built-up I-girder by ANSI/AISC 360-22.
package aisc360

import (
	"cmp"
	"strings"

	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/formulas"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/pick"
)

// Method is the check.
var Method = &calc.Method{
	Name:     "aisc360",
	Find:     "The available strengths of a welded I-girder by ANSI/AISC 360-22, and the utilisation under the required strengths.",
	Formulas: formulas.Of("aisc360"),
	Run:      run,
	Headline: []string{"V_c", "M_c", "R_c"},
	Summary:  []string{"M_n", "M_c", "V_n", "V_c", "R_c", "R_csw", "U_M", "U_V", "U_R", "U_sw", "U_E"},
	Columns:  []string{"V_r", "M_r", "R_r", "U_V", "U_M", "U_R"},
	Capacity: []string{"V_c"},
	Caveats:  []string{girder.DesignLoads},
	Topics:   []string{"lateral_buckling", "transverse_stiffeners", "end_post", "web_sidesway", "web_compression_buckling", "fatigue"},
}

func run(c *calc.Calc) {
	design := cmp.Or(c.Option("options.design_method").Text(), "lrfd")
	p, borrowed := read(c)
	c.Assume("The design is by " + strings.ToUpper(design) + ", so the loads must be " + pick.If(design == "lrfd", "factored.", "at service level."))
	p.Ignore(c, girder.Stiffeners)
	loaded := p.Loaded() || c.Has("P")

	c.Part("The section and its proportions")
	if c.Has("a") {
		c.Steps("alpha")
	}
	c.Steps("d", "beta", "A_w", "A_fc", "A_ft", "y_c", "y_t", "I_w", "I", "S_xc", "S_xt")
	c.Steps("F_y")
	require := c.Inform
	if loaded {
		require = c.Require
	}
	bendingMode := ""
	if !c.Is("axis_in_web") {
		p.Unsafe(c, "The neutral axis lies in a flange, so flexure and the proportioning limits are not covered.")
	} else if proportions(c, require); c.Has("L") || p.Bends() {
		c.Part("Flexure")
		bendingMode = flexure(c)
		c.Result("M_c/" + design)
	}
	if borrowed {
		girder.Braced(c)
	}
	c.LoadsFollow()

	c.Part("Shear")
	p.DesignForces(c, "_r")
	stiffened := shear(c, p, design)
	if !stiffened {
		require("unstiffened_limit")
	}
	if c.Has("a") && c.Has("V_r") && !c.Elsewhere("transverse_stiffeners") {
		stiffeners(c)
	}
	if c.Has("b_e") && c.Has("V_r") {
		bearingStiffener(c, design)
	}
	if c.Has("M_c") && !c.Has("L") && !c.Elsewhere("lateral_buckling") {
		greatestBay(c, design)
	}
	if c.Has("P") {
		c.Steps("R_r")
	}
	if c.Has("s_s") {
		concentratedForce(c, p, design)
	}
	if !loaded {
		return
	}
	c.Part("Verification")
	if c.Has("V_r") {
		c.Steps("U_V")
	}
	if c.Has("M_r") && c.Has("M_c") {
		c.Steps("U_M")
	}
	if c.Has("P") {
		c.Steps("U_R")
	}
	girder.JudgeWorst(c, [2]string{"U_V", c.Run().Mode}, [2]string{"U_M", bendingMode}, [2]string{"U_R", "the concentrated force"},
		[2]string{"U_sw", "sidesway buckling of the web"}, [2]string{"U_E", "the end stiffeners"})
}

// read reports whether the flange in compression has borrowed the other's unbraced length.
func read(c *calc.Calc) (p girder.Panel, borrowed bool) {
	p = girder.ReadForCode(c, func(p girder.Panel) {
		if girder.ReadBracing(c) {
			borrowed = p.Borrow(c)
			if c.Has("L") || p.Bends() {
				c.Inputs("C_b")
			}
		}
		if c.Option("panel.end_panel").Flag() && c.Case.Get("panel.end_stiffener") != nil {
			readEndStiffener(c)
		}
	})
	return p, borrowed
}

func readEndStiffener(c *calc.Calc) {
	c.Inputs("b_e", "t_e", "e_0")
	if c.Case.Get("panel.end_stiffener.fy") != nil {
		c.Inputs("F_ye")
	} else {
		c.InputFrom("F_ye", c.Case, "web.fy")
	}
}
