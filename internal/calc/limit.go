package calc

import "math"

// Greatest records the greatest value between two bounds for which holds is true of a trial that supposes it.
// It is rounded down to three figures, so that a case that types it in passes. Holds must be true up to some value and false beyond.
func (c *Calc) Greatest(id string, low, high float64, holds func(*Calc) bool) *Step {
	const note = "Found by bisection, and rounded down."
	value := c.boundary(id, low, high, holds)
	unit := thirdFigure(value)
	return c.Numerical(id, unit*math.Floor(0.999*value/unit), note)
}

// Least is Greatest for a value that must be large enough.
func (c *Calc) Least(id string, low, high float64, holds func(*Calc) bool) *Step {
	const note = "Found by bisection, and rounded up."
	value := c.boundary(id, high, low, holds)
	unit := thirdFigure(value)
	return c.Numerical(id, unit*math.Ceil(1.001*value/unit), note)
}

func thirdFigure(x float64) float64 { return math.Pow(10, math.Floor(math.Log10(x))-2) }

// boundary bisects, on a logarithmic scale, between a value that is taken to be safe and one that is not.
func (c *Calc) boundary(id string, safe, unsafe float64, holds func(*Calc) bool) float64 {
	for math.Abs(math.Log(safe/unsafe)) > 5e-4 {
		middle := math.Sqrt(safe * unsafe)
		ok := false
		c.Trial(func(trial *Calc) {
			trial.Suppose(id, middle)
			ok = holds(trial.Apart())
		})
		if ok {
			safe = middle
		} else {
			unsafe = middle
		}
	}
	return safe
}
