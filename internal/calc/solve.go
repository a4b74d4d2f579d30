package calc

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/expr"
)

// solve finds the lowest root of the step's equation between its bounds.
func (c *Calc) solve(step *Step) {
	c.values[step.Def.ID] = step
	b := step.Branch
	left, right := c.term(b.Solve.Left), c.term(b.Solve.Right)
	root, found := lowestRoot(func(x float64) float64 {
		step.Value = x
		return left.eval() - right.eval()
	}, c.term(b.Between[0]).Value, c.term(b.Between[1]).Value)
	if !found {
		c.Fail("step %s does not converge: %v = %v has no root between %v and %v", step.Def.ID, b.Solve.Left, b.Solve.Right, b.Between[0], b.Between[1])
	}
	// The proof keeps the root, even if a given value replaces the step.
	step.Value = root
	solution := *step
	c.values[step.Def.ID] = &solution
	step.Proof = &Fact{c.term(b.Solve.Left), c.term(b.Solve.Right), expr.Equal}
}

// lowestRoot scans for the first change of sign, then closes in by the Illinois method.
func lowestRoot(f func(float64) float64, low, high float64) (float64, bool) {
	const intervals = 32
	a, fa := low, f(low)
	for i := 1.0; i <= intervals && fa != 0; i++ {
		b := low + (high-low)*i/intervals
		fb := f(b)
		if !(fa*fb <= 0) {
			a, fa = b, fb
			continue
		}
		jump := math.Abs(fa - fb)
		for range 200 {
			x := (a*fb - b*fa) / (fb - fa)
			fx := f(x)
			if fx == 0 || math.Abs(x-b) <= 1e-15*math.Abs(x) {
				return x, math.Abs(fx) <= 1e-6*jump // a pole changes sign too
			}
			if fx*fb < 0 {
				a, fa = b, fb
			} else {
				fa /= 2
			}
			b, fb = x, fx
		}
		return 0, false
	}
	return a, fa == 0
}

// Converge finds the values of ids that body gives back under the ids with _check added. It records
// them and then body, so that a checker can confirm the solution in one pass.
func (c *Calc) Converge(ids []string, values []float64, body func(*Calc)) {
	const mostPasses, tolerance = 2000, 1e-10
	damping, previous := slices.Repeat([]float64{0.7}, len(ids)), make([]float64, len(ids))
	for pass := 1; pass <= mostPasses; pass++ {
		trial := c.Aside()
		for i, id := range ids {
			trial.Suppose(id, values[i])
		}
		body(trial)
		settled := true
		for i, id := range ids {
			change := trial.Value(id+"_check") - values[i]
			settled = settled && math.Abs(change) <= tolerance*math.Abs(values[i])
			if change*previous[i] < 0 {
				damping[i] /= 2
			} else {
				damping[i] = min(1, 1.2*damping[i])
			}
			values[i], previous[i] = values[i]+damping[i]*change, change
		}
		if settled {
			for i, id := range ids {
				c.Numerical(id, values[i], fmt.Sprintf("Found by iteration, in %d passes. The steps below put it back in, and return it as {%s_check}.", pass, id))
			}
			body(c)
			return
		}
	}
	c.Fail("the iteration for %s does not converge in %d passes", strings.Join(ids, " and "), mostPasses)
}
