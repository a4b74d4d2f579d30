package aisc360

import (
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/calc/search"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
)

func concentratedForce(c *calc.Calc, p girder.Panel, design basis) {
	c.Part("The concentrated force")
	thinner := girder.Weaker(c, p.LoadedFlanges(c), func(aside *calc.Calc) float64 {
		localStrength(aside, design)
		return aside.Value("R_c")
	})
	thinner.Take(c)
	if !c.Has("c_end") && (!c.Has("a") || p.End) {
		c.Provided("force_away_from_end")
	}
	localStrength(c, design)
	if c.Case.Flag(key.PatchBothFlanges) {
		if !c.Elsewhere("web_compression_buckling") {
			c.Outside("force_on_both_flanges")
		}
		return
	}
	if !c.Elsewhere("web_sidesway") {
		sidesway(c, design)
	}
}

func localStrength(c *calc.Calc, design basis) {
	if c.Has("c_end") && c.Is("yields_at_end") {
		c.Steps("R_ny/end")
	} else {
		c.Steps("R_ny")
	}
	if c.Has("c_end") && c.Is("cripples_at_end") {
		c.Steps("R_nc/end")
	} else {
		c.Steps("R_nc")
	}
	c.Result(design.force)
}

// sidesway checks Section J10.4 at the longer unbraced length. Where a flange has none, it finds the greatest that passes.
func sidesway(c *calc.Calc, design basis) {
	c.Section("Sidesway buckling of the web")
	if c.Has("M_r") {
		c.Steps("M_y", design.swayFactor)
	} else {
		c.Steps("M_y", "C_r/no_moment")
		c.Provided("elastic_at_force")
	}
	if c.Has("L") || c.Has("L_t") {
		c.Steps("L_sw")
		swayStrength(c, design)
	}
	if girder.BracingIsKnown(c) || !c.Has("R_r") {
		return
	}
	holds := func(c *calc.Calc) bool {
		c.Take("L_sw", c.Step("L_sw_max"))
		return !swayStrength(c, design) || c.Value("U_sw") <= 1
	}
	c.Say("finding_sidesway_length")
	search.Greatest(c, "L_sw_max", 100, 1e6, holds)
	holds(c.Nest(calc.Scope{Prefix: "sway_"}))
	c.Provided("both_flanges_braced")
}

// swayStrength reports whether the limit state applies.
func swayStrength(c *calc.Calc, design basis) bool {
	c.Steps("r_sw")
	if !c.Is("web_sways") {
		return false
	}
	c.Steps("R_nsw", design.sway)
	if c.Has("R_r") {
		c.Steps("U_sw")
	}
	return true
}
