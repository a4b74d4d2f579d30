package girder

import (
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/casefile"
	"github.com/girdercalc/girdercalc/internal/input"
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

// Ignore says which of the features the case has. Where leaving one out is unsafe, a loaded panel cannot pass.
func (p Panel) Ignore(c *calc.Calc, features ...Feature) {
	for _, feature := range features {
		switch {
		case feature == Stiffeners && len(stiffenerPlaces(c.Case, 1, false)) > 0:
			c.Warn("This method ignores the longitudinal stiffeners, which is on the safe side.")
		case feature == Moment && p.Bends():
			p.Unsafe(c, "This method ignores the moment, which is unsafe: its strength is that in pure shear.")
		case feature == Shear && (p.Shear.Number() != 0 || (p.Ratio != nil && p.Shear == nil)):
			p.Unsafe(c, "This method ignores the shear, which is unsafe: its strength is that in pure bending.")
		case feature == EndPanel && p.End:
			p.Unsafe(c, "This method ignores that the panel is an end panel, which is unsafe: its tension field needs a neighbour as an anchor.")
		case feature == Patch && c.Case.Get("loads.patch.force") != nil:
			c.Outside("This method ignores the patch load, which is unsafe.")
		case feature == Fatigue && p.Fatigue:
			p.Unsafe(c, "This method has no fatigue limit, although the case asks for one.")
		}
	}
}

// Unsafe keeps a loaded panel from passing, and warns of one that has no load.
func (p Panel) Unsafe(c *calc.Calc, text string) {
	if p.Loaded() {
		c.Outside(text)
	} else {
		c.Warn(text)
	}
}

// stiffenerPlaces lists the longitudinal stiffeners' distances from the flange in compression, in order.
func stiffenerPlaces(view *input.Value, depth float64, swapped bool) (places []float64) {
	typed := view.Get("web.stiffeners")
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
	places := stiffenerPlaces(c.Case, depth, p.Swapped)
	if len(slices.Compact(slices.Clone(places))) < len(places) && depth > 0 {
		c.Refuse(typed, "two stiffeners stand at the same place")
	}
	return slices.Concat([]float64{0}, places, []float64{depth})
}

// RigidSubpanels records the depth h_i of each subpanel, for a method that takes the stiffeners as rigid.
func RigidSubpanels(c *calc.Calc, edges []float64) {
	c.Warn("The longitudinal stiffeners are taken to stay straight up to collapse. Their rigidity is not checked.")
	c.Each(len(edges)-1, func(i int) { c.Numerical("h_i", edges[i]-edges[i-1], "") })
}

// JudgeShear records the utilisation of a method that has only a strength in shear, V_u.
func (p Panel) JudgeShear(c *calc.Calc) {
	if c.LoadsFollow(); !p.Loaded() {
		return
	}
	c.Part("Safety")
	if p.Forces(c); c.Has("V") {
		c.Utilisation("utilisation")
	} else if !p.Bends() {
		c.Utilisation("utilisation/none")
	}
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
