package flange

import "github.com/girdercalc/girdercalc/internal/calc"

func (p Plate) solveBuckling(c *calc.Calc) {
	c.Outside("Unequal stiffeners and stress that is not uniform are not covered.")
	c.Stop()
}
