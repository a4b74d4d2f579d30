package flange

import "github.com/girdercalc/girdercalc/internal/calc"

// ReadLoads records the stresses that the case gives, and reports whether there are any.
func ReadLoads(c *calc.Calc) (loaded bool) {
	stress, ratio, shear := c.Case.Get("loads.stress"), c.Case.Get("loads.stress_ratio"), c.Case.Get("loads.shear_stress")
	if stress.Number() < 0 && ratio.Number() < 0 {
		c.Refuse(stress, "give the stress at the compressed edge, which is positive, and the other edge's by stress_ratio")
	}
	if stress != nil || shear != nil {
		c.Inputs("sigma")
	}
	if ratio != nil {
		c.Inputs("psi")
	}
	if shear != nil {
		c.Inputs("tau")
	}
	return stress != nil || shear != nil
}

// IgnorePatch keeps a plate with a patch load from passing a check that has no place for one.
func IgnorePatch(c *calc.Calc) {
	if c.Case.Get("loads.patch.force") != nil && c.Case.Get("web") == nil {
		c.Uses(c.Case.Get("loads.patch"))
		if !c.Elsewhere("patch_load") {
			c.Outside("This check ignores the patch load, which is unsafe.")
		}
	}
}

// SimpleEdges says so if a check that knows only simply supported edges is given clamped ones.
func SimpleEdges(c *calc.Calc) {
	if c.Option("plate.edges").Text() == "clamped" {
		c.Assume("The edges are taken as simply supported although the case says clamped, which is on the safe side.")
	}
}

// CheckPatch refuses a patch that has no length, or is longer than the panel.
func CheckPatch(c *calc.Calc) {
	length, panel := c.Case.Get("loads.patch.length"), c.Case.Get("panel.length")
	if length != nil && (length.Number() == 0 || (panel.Number() > 0 && length.Number() > 1.000001*panel.Number())) {
		c.Refuse(length, "the patch must be longer than zero, and no longer than the panel")
	}
	if c.Option("loads.patch.end_distance") != nil || c.Option("loads.patch.both_flanges").Flag() {
		c.Outside("This check knows only a patch on one edge at mid-panel, not one near the girder's end or on both flanges.")
	}
}
