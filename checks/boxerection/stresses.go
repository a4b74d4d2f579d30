package boxerection

import "github.com/girdercalc/girdercalc/internal/calc"

// flangeStresses records sigma and tau. Torsion and wind, if the case has them, add to both.
func flangeStresses(c *calc.Calc, side *part) {
	switch {
	case !c.Has("M_plan") && side == top:
		c.Steps("sigma", "tau")
	case !c.Has("M_plan"):
		c.Steps("sigma/bottom", "tau/bottom")
	case side == top:
		c.Steps("sigma_M", "sigma_lat", "sigma/sideways", "tau_V", "tau/sideways")
	default:
		c.Steps("sigma_M/bottom", "sigma_lat/bottom", "sigma/sideways", "tau_V/bottom", "tau/bottom_sideways")
	}
}

func webShear(c *calc.Calc) {
	if c.Has("T") {
		c.Steps("tau_w/sideways")
	} else {
		c.Steps("tau_w")
	}
}

// edgeStresses records the stresses of the web that the wind compresses.
func edgeStresses(c *calc.Calc) {
	if c.Has("M_plan") {
		c.Steps("sigma_lat/web", "sigma_wb/sideways", "sigma_wt/sideways")
	} else {
		c.Steps("sigma_wb", "sigma_wt")
	}
	webShear(c)
}
