package girder

import (
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/pick"
)

// DesignLoads is the caveat of every code.
const DesignLoads = "The loads, times required_safety if it is given, are taken as design values, and as the greatest in the panel."

// ReadForCode records what the codes read alike, and then a code's own inputs. A case with no panel length has an unstiffened web.
func ReadForCode(c *calc.Calc, own func(Panel)) Panel {
	if c.Case.Get("panel.length") != nil || c.Case.Get("panel.stiffener") != nil {
		c.Inputs("a")
	}
	p := ReadSection(c)
	if p.ReadLoads(c); c.Case.Get("loads.patch") != nil {
		c.Inputs("s_s")
	}
	if c.Case.Get("loads.patch.end_distance") != nil {
		c.Inputs("c_end")
	}
	if c.Case.Get("loads.patch.force") != nil {
		if c.Inputs("P"); !p.Loaded() {
			c.Inputs("n_req")
		}
	}
	ReadStiffener(c)
	own(p)
	p.Ignore(c, Fatigue)
	if p.Ratio != nil && !p.Loaded() {
		c.Warn("The code's resistances are given apart, so shear_span_ratio has no effect without a load.")
	}
	if c.Case.Get("loads.stress") != nil || c.Case.Get("loads.shear_stress") != nil {
		c.Uses(c.Case.Get("loads.stress"))
		c.Uses(c.Case.Get("loads.shear_stress"))
		c.Outside("The girder is checked under its forces, so the stresses in the case are not checked. Give a plate a case of its own.")
	}
	if c.Ready(); c.Has("a") {
		Sketch(c)
	}
	return p
}

// DesignForces records the shear and the moment that act, and their design values under the code's suffix.
func (p Panel) DesignForces(c *calc.Calc, suffix string) {
	if p.Loaded() {
		p.Forces(c)
	}
	for _, force := range []string{"V", "M"} {
		if Acts(c, force) {
			c.Steps(force + suffix)
		}
	}
	if !p.Loaded() && !c.Has("P") {
		return
	}
	if !c.Has("M") {
		c.NotCovered("no_moment")
	}
	if !c.Has("V") {
		c.NotCovered("no_shear")
	}
}

// ReadStiffener records the transverse stiffener, if the case gives one. Without a steel of its own it has the web's.
func ReadStiffener(c *calc.Calc) {
	if c.Case.Get("panel.stiffener") == nil {
		return
	}
	c.Inputs("b_st", "t_st")
	c.Uses(c.Case.Get("panel.stiffener.pair"))
	if c.Case.Get("panel.stiffener.fy") != nil {
		c.Inputs("F_yst")
	} else {
		c.InputFrom("F_yst", c.Case, "web.fy")
	}
}

// StiffenerInertia records the second moment of the transverse stiffener, as a pair or alone.
func StiffenerInertia(c *calc.Calc) {
	c.Steps("I_st/" + pick.If(c.Option("panel.stiffener.pair").Flag(), "pair", "single"))
}

// JudgeWorst records the utilisation, and names the greatest of the ratios, given as pairs of id and mode.
func JudgeWorst(c *calc.Calc, ratios ...[2]string) {
	mode := Worst(c, ratios...)
	if mode == "" {
		c.Utilisation("utilisation/none")
		return
	}
	c.Governs(mode)
	c.Utilisation("utilisation")
}

// Worst names the greatest of the recorded ratios, or nothing if all are zero.
func Worst(c *calc.Calc, ratios ...[2]string) (mode string) {
	worst := 0.0
	for _, r := range ratios {
		if c.Has(r[0]) && c.Value(r[0]) > worst {
			worst, mode = c.Value(r[0]), r[1]
		}
	}
	return mode
}
