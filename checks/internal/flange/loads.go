package flange

import (
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
)

// ReadLoads records the stresses that the case gives, and reports whether there are any.
func ReadLoads(c *calc.Calc) (loaded bool) {
	stress := c.Case.Get(key.Stress)
	ratio := c.Case.Get(key.StressRatio)
	shear := c.Case.Get(key.ShearStress)
	if stress.Number() < 0 && ratio.Number() < 0 {
		c.Case.Refuse(stress, "give the stress at the compressed edge, which is positive, and the other edge's by stress_ratio")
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
	if c.Case.Has(key.PatchForce) && !c.Case.Has(key.Web) {
		c.Case.Use(key.Patch)
		if !c.Elsewhere("patch_load") {
			c.Outside("ignores_patch_on_plate")
		}
	}
}

// SimpleEdges says so if a check that knows only simply supported edges is given clamped ones.
func SimpleEdges(c *calc.Calc) {
	if c.Case.Choice(key.PlateEdges) == "clamped" {
		c.Assume("edges_taken_simple")
	}
}

// CheckPatch refuses a patch that has no length, or is longer than the panel.
func CheckPatch(c *calc.Calc) {
	length := c.Case.Get(key.PatchLength)
	panel := c.Case.Get(key.PanelLength)
	if length != nil && (length.Number() == 0 || (panel.Number() > 0 && length.Number() > 1.000001*panel.Number())) {
		c.Case.Refuse(length, "the patch must be longer than zero, and no longer than the panel")
	}
	if c.Case.Use(key.PatchEndDistance) != nil || c.Case.Flag(key.PatchBothFlanges) {
		c.Outside("central_patch_only")
	}
}
