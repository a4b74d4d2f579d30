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
