package calc

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc/expr"
)

// solve finds the lowest root of the step's equation between its bounds.
func (c *Calc) solve(step *Step) {
	c.values[step.Def.ID] = step
	b := step.Branch
	c.solving = true
	left, right := c.term(b.Solve.Left), c.term(b.Solve.Right)
	c.solving = false
	first, second := c.term(b.Between[0]).Value, c.term(b.Between[1]).Value
	search := rootSearch{f: func(x float64) float64 {
		step.Value = x
		return left.eval() - right.eval()
	}}
	// The bounds in a built-in file hold one root, while a user's may hold many.
	own := c.job.check.Method.Own
	if own {
		search.scan(finePoints(min(first, second), max(first, second)), 2)
	} else {
		search.scan(evenPoints(first, second, 32), 1)
	}
	if search.roots == nil {
		c.Fail("step %s does not converge: %v = %v has no root between %v and %v", step.Def.ID, b.Solve.Left, b.Solve.Right, b.Between[0], b.Between[1])
	}
	root := search.roots[0]
	if own {
		c.describeSearch(step, search, min(first, second), max(first, second))
	}
	// The proof keeps the root, even if a given value replaces the step.
	step.Value = root
	solution := *step
	c.values[step.Def.ID] = &solution
	step.Proof = &Fact{c.term(b.Solve.Left), c.term(b.Solve.Right), expr.Equal}
}

// describeSearch shows that a root is the lowest, and warns if there are more.
func (c *Calc) describeSearch(step *Step, search rootSearch, low, high float64) {
	shown := func(x float64) string { return c.System().Format(x, step.Def.Kind) }
	note := fmt.Sprintf("This is the lowest root from %s to %s: the two sides neither meet nor cross at or between %d trial values below it.", shown(low), shown(high), search.before)
	if search.before == 0 {
		note = "This is the lowest root, for it is the lower bound itself."
	}
	if len(search.roots) == 1 {
		step.Note = Plain(note + " No other was found.")
		return
	}
	step.Note = Plain(note + " The next is " + shown(search.roots[1]) + ".")
	c.Warn("The equation for {" + step.Def.ID + "} has several roots between its bounds. The lowest, " + shown(search.roots[0]) + ", is taken; the next is " + shown(search.roots[1]) + ".")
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
