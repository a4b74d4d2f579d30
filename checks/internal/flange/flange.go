// Package flange checks a stiffened flange, for the box checks, and reads the plate that other checks share.
package flange

import (
	"fmt"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/pick"
	"github.com/girdercalc/girdercalc/internal/solve/plate"
)

// Read records all inputs of the flange but its loads.
func Read(c *calc.Calc) Plate {
	p := ReadPlate(c)
	c.Inputs("sigma_y", "n_req", "kappa", "nu_k")
	if p.Count() > 0 && c.Case.Get("plate.initial_deflection") != nil {
		c.Inputs("f_0")
	}
	SimpleEdges(c)
	return p
}

// Strength records what the flange can carry. Each heading is written by part.
func (p Plate) Strength(c *calc.Calc, sheared bool, part func(string)) {
	part("The panel and its stiffeners")
	c.Steps("alpha", "sigma_E")
	p.Rigidities(c)
	p.totals(c)

	part("Buckling by linear theory")
	p.buckling(c)
	c.Steps("sigma_cr_ideal")
	c.Result("sigma_cr")
	if sheared {
		c.Steps("k_tau_sub")
		if p.Count() > 0 {
			c.Steps("i_sl", "k_tau_all")
		}
		c.Steps("k_tau", "tau_cr_ideal", "tau_y", "tau_cr")
	}
	c.Steps("alpha_bar", "safety_required")
	if p.Count() == 0 {
		c.Steps("sigma_y_s", "sigma_u")
		return
	}

	part("Buckling of a stiffener itself")
	p.OwnBuckling(c)
	part("The flange as a strut")
	c.Say("Leonhardt treats a stiffener with its strip of plate as a column between the cross frames, loaded off centre by the out-of-straightness. The cross frames are taken as rigid.")
	if !c.Has("f_0") {
		c.Steps("f_0/assumed")
	}
	p.Each((*Stiffener).strut)
	if p.Placed {
		c.Section("The weakest stiffener")
		p.least(c, "sigma_strut", 1)
	}
	c.Step("sigma_strut").Key = true
	c.Steps("sigma_u")
	c.Provided("straight_enough")
}

// OwnBuckling records sigma_s, the stress at which a stiffener buckles locally or by twisting, where its plates are known.
func (p Plate) OwnBuckling(c *calc.Calc) {
	c.Steps("E_p")
	p.Each((*Stiffener).ownBuckling)
	if p.Placed {
		c.Section("The weakest stiffener")
		p.least(c, "sigma_y_s", 1)
		p.least(c, "sigma_s", 1)
	}
}

func (p Plate) totals(c *calc.Calc) {
	switch {
	case p.Placed:
		c.Section("All stiffeners")
		sum := 0.0
		for _, s := range p.Stiffeners {
			sum += s.Value("gamma")
		}
		c.Numerical("n/placed", float64(p.Count()), "")
		c.Numerical("gamma_sum/placed", sum, "")
		p.least(c, "gamma", 1)
		p.least(c, "delta", -1)
		c.Assume("The rigidity {gamma_star} is that of equally spaced stiffeners, and is only a guide for these.")
	case p.Count() == 0:
		c.Steps("gamma_sum/unstiffened")
		return
	default:
		c.Steps("gamma_sum")
	}
	c.Steps("p", "s", "gamma_star", "m")
	if !c.Inform("stiffeners_stay_straight") {
		c.Warn("{m=}, but stiffeners need 3 to 8 to stay straight up to collapse. Count on no strength beyond buckling.")
	}
}

func (p Plate) buckling(c *calc.Calc) {
	p.WidestSubpanel(c)
	c.Steps("alpha_sub")
	if p.Placed || (c.Has("psi") && c.Value("psi") != 1) {
		p.solveBuckling(c)
		return
	}
	c.Steps("k_sub")
	if p.Count() > 0 {
		k, halfWaves := plate.EqualStiffeners(c.Value("alpha"), c.Value("gamma"), c.Value("delta"), p.Count())
		c.Numerical("n_w", float64(halfWaves), "The number that gives the least coefficient.")
		c.Steps("k_one")
		c.Numerical("k_all", k, fmt.Sprintf("The root of the plate's sine series with the stiffeners as lines, summed to %d terms. It holds below {gamma_star} too.", plate.SeriesTerms))
	}
	c.Steps("k")
}

func (s *Stiffener) ownBuckling() {
	s.Steps("sigma_y_s")
	if s.Elsewhere("stiffener_buckling") {
		return
	}
	switch s.Shape {
	case "flat":
		s.Steps("sigma_local", "I_T", "I_p", "sigma_T")
	case "tee", "angle":
		s.Steps("sigma_local/"+s.Shape, "I_T/flanged", "I_p/"+s.Shape, "sigma_T/flanged")
	case "trough":
		s.Steps("sigma_local/trough")
	default:
		s.Provided("stiffener_stable")
		return
	}
	s.Steps("sigma_s_ideal", "sigma_s")
}

func (s *Stiffener) strut() {
	s.Steps("sigma_Euler")
	switch {
	case !s.IsRelative():
		s.Steps("c_s", "eta", "sigma_strut")
	case s.Value("gamma") > 0 && s.Value("delta") > 0:
		s.Steps("c_s/relative", "eta", "sigma_strut")
	default:
		s.Steps("sigma_strut/straight")
		s.Outside("A stiffener with no area or no rigidity cannot be checked as a crooked strut.")
	}
}

// Factors records the factors of safety under the stresses sigma and, if recorded, tau.
func Factors(c *calc.Calc) {
	sheared, compressed := c.Has("tau") && c.Value("tau") != 0, c.Value("sigma") > 0
	variant := pick.If(sheared, "/shear", "")
	switch {
	case compressed:
		c.Steps("safety_buckling" + variant)
	case sheared:
		c.Steps("safety_buckling/tension")
	case c.Value("sigma") == 0:
		return
	}
	c.Steps("safety_yield" + variant)
	if c.Has("psi") && c.Value("psi") < -1 {
		c.Steps("safety_edge" + variant)
	}
	if compressed && c.Has("sigma_strut") && c.Value("sigma_strut") > 0 {
		c.Steps("safety_strut" + variant)
	}
	if compressed && c.Has("sigma_s") {
		c.Steps("safety_stiffener")
	}
}

// Criteria shows each requirement on the factors of safety.
func Criteria(c *calc.Calc) {
	for _, criterion := range [][2]string{{"safety_buckling", "buckling"}, {"safety_buckling", "column_like"}, {"safety_yield", "yield"}, {"safety_strut", "strut"}, {"safety_stiffener", "stiffener"}} {
		if c.Has(criterion[0]) {
			c.Require(criterion[1])
		}
	}
	if c.Has("safety_stiffener") {
		c.Inform("stiffener_outlasts_plate")
	}
}

// Mode names the criterion with the least margin.
func Mode(c *calc.Calc) (mode string) {
	worst := 0.0
	for _, criterion := range [][3]string{{"safety_buckling", "safety_required", "buckling"}, {"safety_yield", "n_req", "yield"}, {"safety_edge", "n_req", "yield"},
		{"safety_strut", "n_req", "failure as a strut"}, {"safety_stiffener", "n_req", "buckling of a stiffener"}} {
		if c.Has(criterion[0]) {
			if ratio := c.Value(criterion[1]) / c.Value(criterion[0]); ratio > worst {
				worst, mode = ratio, criterion[2]
			}
		}
	}
	return mode
}
