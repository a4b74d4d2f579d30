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
	Summary:  []string{"M_n", "M_c", "V_n", "V_c", "R_c", "U_M", "U_V", "U_R"},
	Columns:  []string{"V_r", "M_r", "R_r", "U_V", "U_M", "U_R"},
	Capacity: []string{"V_c"},
	Caveats: []string{girder.DesignLoads,
		"Not checked: welds, fatigue, deflection, axial force, holes in flanges (F13.1), flange local bending, web sidesway and compression buckling (J10.1, J10.4, J10.5), bearing stiffeners and bracing."},
}

func run(c *calc.Calc) {
	design := cmp.Or(c.Case.Get("options.design_method").Text(), "lrfd")
	p := read(c)
	c.Assume("The design is by " + strings.ToUpper(design) + ", so the loads must be " + pick.If(design == "lrfd", "factored.", "at service level."))
	p.Ignore(c, girder.Stiffeners)
	loaded := p.Loaded() || c.Has("P")

	c.Part("The section and its proportions")
	if c.Has("a") {
		c.Steps("alpha")
	}
	c.Steps("d", "beta", "A_w", "A_fc", "A_ft", "y_c", "y_t", "I_w", "I", "S_xc", "S_xt")
	bendingMode := ""
	if !c.Is("axis_in_web") {
		p.Unsafe(c, "The neutral axis lies in a flange, so flexure and the proportioning limits are not covered.")
	} else if proportions(c, pick.If(loaded, c.Require, c.Inform)); c.Has("L") {
		c.Part("Flexure")
		bendingMode = flexure(c)
		c.Result("M_c/" + design)
	}
	c.LoadsFollow()

	c.Part("Shear")
	p.DesignForces(c, "_r")
	shear(c, p, design)
	if c.Has("a") && c.Has("V_r") {
		stiffeners(c)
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
		c.Steps("R_r", "U_R")
	}
	girder.JudgeWorst(c, [2]string{"U_V", c.Run().Mode}, [2]string{"U_M", bendingMode}, [2]string{"U_R", "the concentrated force"})
}

func read(c *calc.Calc) girder.Panel {
	steel := func(id, key string) {
		if c.Case.Get(key) == nil {
			key = "web.fy"
		}
		c.InputFrom(id, c.Case, key)
	}
	return girder.ReadForCode(c, func(p girder.Panel) {
		if p.Bends() || c.Case.Get("compression_flange.unbraced_length") != nil {
			p.ReadUnbraced(c)
			c.Inputs("C_b")
		}
		if c.Case.Get("panel.stiffener") != nil {
			steel("F_yst", "panel.stiffener.fy")
		}
		if p.End && c.Case.Get("panel.end_stiffener") != nil {
			c.Inputs("b_e", "t_e", "e_0")
			steel("F_ye", "panel.end_stiffener.fy")
		}
	})
}

func concentratedForce(c *calc.Calc, p girder.Panel, design string) {
	c.Part("The concentrated force")
	if girder.TakeFlange(c, !p.Swapped); !c.Has("c_end") {
		c.Assume("The force has no end_distance, so it is taken to act more than a depth from the girder's end.")
	}
	if c.Case.Get("loads.patch.both_flanges").Flag() {
		c.Outside("A force on both flanges needs Section J10.5, which is not covered.")
	}
	for _, limit := range [][2]string{{"R_ny", "yields_at_end"}, {"R_nc", "cripples_at_end"}} {
		c.Steps(limit[0] + pick.If(c.Has("c_end") && c.Is(limit[1]), "/end", ""))
	}
	c.Result("R_c/" + design)
}
