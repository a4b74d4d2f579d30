package girder

import (
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// MeanStrength is the caveat of every research model.
const MeanStrength = "This is a research model of mean strength, with no safety factor of its own."

// Feature is something in a case that a method may have no place for.
type Feature int

// The features.
const (
	Stiffeners Feature = iota
	Moment
	Shear
	EndPanel
	Fatigue
	Patch
)

// Ignore says which of the features the case has. Where leaving one out is unsafe, a loaded panel
// cannot pass unless the case has it checked elsewhere.
func (p Panel) Ignore(c *calc.Calc, features ...Feature) {
	for _, feature := range features {
		switch feature {
		case Stiffeners:
			if len(stiffenerPlaces(c.Option("web.stiffeners"), 1, false)) > 0 {
				c.Warn("This method ignores the longitudinal stiffeners, which is on the safe side.")
			}
		case Moment:
			if p.Bends() && !c.Elsewhere("bending") {
				p.Unsafe(c, "This method ignores the moment, which is unsafe: its strength is that in pure shear.")
			}
		case Shear:
			sheared := p.Shear.Number() != 0 || (p.Ratio != nil && p.Shear == nil)
			if sheared && !c.Elsewhere("shear") {
				p.Unsafe(c, "This method ignores the shear, which is unsafe: its strength is that in pure bending.")
			}
		case EndPanel:
			if c.Option("panel.end_panel").Flag() && !c.Elsewhere("end_post") {
				p.Unsafe(c, "This method ignores that the panel is an end panel, which is unsafe: its tension field needs a neighbour as an anchor.")
			}
		case Patch:
			if c.Option("loads.patch").Get("force") != nil && !c.Elsewhere("patch_load") {
				c.Outside("This method ignores the patch load, which is unsafe.")
			}
		case Fatigue:
			if c.Option("panel.fatigue").Flag() && !c.Elsewhere("fatigue") {
				p.Unsafe(c, "This check has no fatigue limit, although the case asks for one.")
			}
		}
	}
}

// Unsafe keeps a loaded panel from passing, and warns of one that has no load.
func (p Panel) Unsafe(c *calc.Calc, text string) {
	if p.Loaded() || c.Has("P") {
		c.Outside(text)
	} else {
		c.Warn(text)
	}
}

// stiffenerPlaces lists the longitudinal stiffeners' distances from the flange in compression, in order.
func stiffenerPlaces(typed *input.Value, depth float64, swapped bool) (places []float64) {
	count := min(typed.Get("count").Number(), casefile.MaxStiffeners)
	for i := 1.0; i <= count; i++ {
		places = append(places, depth*i/(count+1))
	}
	for _, item := range typed.List() {
		if at := item.Get("at"); at != nil && swapped {
			places = append(places, depth-at.Number())
		} else if at != nil {
			places = append(places, at.Number())
		}
	}
	slices.Sort(places)
	return places
}

// ReadSubpanels records where the longitudinal stiffeners stand, and returns the edges of the subpanels from the flange in compression.
func (p Panel) ReadSubpanels(c *calc.Calc) []float64 {
	typed, depth := c.Case.Get("web.stiffeners"), c.Case.Get("web.depth").Number()
	switch list := typed.List(); {
	case len(list) > casefile.MaxStiffeners:
		c.Refuse(typed, "more than the limit of %d stiffeners", casefile.MaxStiffeners)
	case typed.Get("count") != nil && typed.Get("at") == nil:
		c.Inputs("n_s")
	default:
		c.Each(len(list), func(i int) {
			c.InputFrom("z_i", list[i-1], "at")
			if at := list[i-1].Get("at"); at != nil && depth > 0 && at.Number() >= depth {
				c.Refuse(at, "%q lies outside the web", at.Text())
			} else if count := list[i-1].Get("count"); count != nil {
				c.Refuse(count, "give either a count of equally spaced stiffeners or a place for each")
			}
		})
	}
	places := stiffenerPlaces(typed, depth, p.Swapped)
	if len(slices.Compact(slices.Clone(places))) < len(places) && depth > 0 {
		c.Refuse(typed, "two stiffeners stand at the same place")
	}
	return slices.Concat([]float64{0}, places, []float64{depth})
}

// RigidSubpanels records the depth h_i of each subpanel, for a method that takes the stiffeners as rigid.
func RigidSubpanels(c *calc.Calc, edges []float64) {
	c.Assume("The longitudinal stiffeners are taken to stay straight up to collapse.")
	c.Each(len(edges)-1, func(i int) { c.Numerical("h_i", edges[i]-edges[i-1], "") })
}

// ShearTopics lists what a method for pure shear lets a case check elsewhere.
var ShearTopics = []string{"bending", "end_post", "fatigue", "patch_load", "transverse_stiffeners", "tested_range"}

// JudgeShear records the utilisation of a method that has only a strength in shear, V_u.
func (p Panel) JudgeShear(c *calc.Calc) {
	if c.LoadsFollow(); !p.Loaded() {
		return
	}
	c.Part("Safety")
	if p.Forces(c); c.Has("V") {
		c.Utilisation("utilisation")
		Anchored(c, c.Value("V_tau"))
		EndMoment(c)
	} else if !p.Bends() {
		c.Utilisation("utilisation/none")
	}
}

// Anchored makes it a condition that the panel is an inner one, if the case does not say and the shear
// exceeds what the panel carries without a tension field.
func Anchored(c *calc.Calc, withoutField float64) {
	if c.Option("panel.end_panel") == nil && Acts(c, "V") && c.Value("n_req")*c.Value("V") > withoutField {
		c.Provided("interior_panel")
	}
}

// EndMoment makes a condition of the moment at the panel's end, for a method that does not look at it.
func EndMoment(c *calc.Calc) {
	if !Acts(c, "V") {
		return
	}
	if Acts(c, "M") {
		c.Steps("M_end")
	} else {
		c.Steps("M_end/shear")
	}
	c.Provided("end_moment")
}

// JudgeForces records the utilisation of a method that has a strength in pure bending too.
func JudgeForces(c *calc.Calc, pureBending bool) {
	switch {
	case pureBending:
		c.Utilisation("utilisation/bending")
	case c.Has("V"):
		c.Utilisation("utilisation")
	default:
		c.Utilisation("utilisation/none")
	}
}
