package en1993

import (
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/internal/calc"
)

// lateralBuckling checks the girder between its braces by EN 1993-1-1, 6.3.2.2, or finds how close they must be.
func lateralBuckling(c *calc.Calc) {
	c.Part("Lateral-torsional buckling")
	once(c, "G", "h_f", "I_zc", "I_zt", "I_z", "I_t", "I_omega")
	if c.Same("b_c", "b_t") && c.Same("d_c", "d_t") {
		c.Steps("z_j/symmetrical")
	} else {
		once(c, "A_fc", "A_ft", "y_c", "y_t", "I_w", "I", "z_c", "z_t", "z_s", "Q_z", "z_j")
	}
	c.Steps("alpha_LT")
	girder.Brace(c, bucklingResistance, func(c *calc.Calc) bool { return (!c.Has("eta_LT") || c.Value("eta_LT") <= 1) && holdsInPlane(c) })
}

func bucklingResistance(c *calc.Calc) {
	c.Steps("M_cr", "lambda_LT", "Phi_LT", "chi_LT")
	c.Result("M_b_Rd")
	switch {
	case !c.Is("buckles_sideways") || !c.Has("M_Ed"):
	case c.Has("A_N"):
		c.Steps("eta_LT/axial")
	default:
		c.Steps("eta_LT")
	}
}
