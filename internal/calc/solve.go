package calc

import (
	"strconv"

	"github.com/girdercalc/girdercalc/internal/calc/expr"
)

// solve finds the lowest root of the step's equation between its bounds.
func (c *Calc) solve(step *Step) {
	c.values[step.Def.ID] = step
	b := step.Branch
	c.solving = true
	left, right := c.term(b.Solve.Left), c.term(b.Solve.Right)
	c.solving = false
	first := c.term(b.Between[0]).Value
	second := c.term(b.Between[1]).Value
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
		c.Fail("step %s does not converge: %v = %v has no root between %v and %v", step.Def.ID,
			b.Solve.Left, b.Solve.Right, b.Between[0], b.Between[1])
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
	shown := func(x float64) string { return c.Case.System().Format(x, step.Def.Kind) }
	lowest := Remarked("lowest_root", shown(low), shown(high), strconv.Itoa(search.before)).Text
	if search.before == 0 {
		lowest = Remarked("root_at_bound").Text
	}
	if len(search.roots) == 1 {
		step.Note = Remarked("only_root", lowest)
		return
	}
	step.Note = Remarked("next_root", lowest, shown(search.roots[1]))
	c.Warn("several_roots", step.Def.ID, shown(search.roots[0]), shown(search.roots[1]))
}
