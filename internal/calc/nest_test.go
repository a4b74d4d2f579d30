package calc_test

import (
	"fmt"
	"testing"

	"github.com/girdercalc/girdercalc/formulas"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/calc/search"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

// onWeb runs a body on the girder's formulas, once it has read a web of 1000 by 10 mm.
func onWeb(t *testing.T, more string, body func(*calc.Calc)) (*calc.Record, error) {
	cs, err := casefile.Parse(input.Disk{}, "case.yaml", []byte("checks: own\nweb: {depth: 1 m, thickness: 10 mm}\n"+more))
	testkit.Must(t, err)
	method := &calc.Method{Name: "own", Formulas: formulas.Of("girder"), Run: func(c *calc.Calc) {
		c.Inputs("b", "t")
		body(c)
	}}
	return calc.Compute(cs, func(*casefile.Case, *input.Value) (*calc.Method, error) { return method, nil }, nil)
}

func recorded(record *calc.Record) (steps string) {
	for _, step := range record.Checks[0].Runs[0].Steps[2:] {
		steps += fmt.Sprintf("%s=%g ", step.ID, step.Value)
	}
	return steps
}

func TestANestedStepJoinsTheRecordUnlessItIsAside(t *testing.T) {
	record, err := onWeb(t, "", func(c *calc.Calc) {
		thick := c.Nest(calc.Scope{Prefix: "thick_"})
		thick.Suppose("t", 20)
		thick.Steps("beta")
		c.Nest(calc.Aside).Steps("A_w")
		c.Steps("beta")
		if c.Has("A_w") || c.Nest(calc.Scope{Formulas: formulas.Of("girder")()}).Has("b") {
			t.Error("a value is seen outside its scope")
		}
		testkit.Near(t, "beta with the other's steps", c.Nest(calc.Scope{With: thick}).Value("beta"), 50, 0)
	})
	testkit.Must(t, err)
	testkit.Mentions(t, recorded(record), "thick_beta=50 beta=100 ")
}

func TestAGivenValueHoldsAsideButNotApart(t *testing.T) {
	_, err := onWeb(t, "given: {beta: 80}", func(c *calc.Calc) {
		aside, apart := c.Nest(calc.Aside), c.Nest(calc.Apart)
		aside.Steps("beta")
		apart.Steps("beta")
		testkit.Near(t, "aside", aside.Value("beta"), 80, 0)
		testkit.Near(t, "apart", apart.Value("beta"), 100, 0)
	})
	testkit.Must(t, err)
}

func TestOnlyATrialMayFailQuietly(t *testing.T) {
	divideByZero := func(scope calc.Scope) error {
		_, err := onWeb(t, "", func(c *calc.Calc) {
			inner := c.Nest(scope)
			inner.Suppose("t", 0)
			if inner.Try(func() { inner.Steps("beta") }) {
				t.Error("it finished")
			}
			c.Steps("beta")
		})
		return err
	}
	testkit.Must(t, divideByZero(calc.Trial))
	testkit.Mentions(t, fmt.Sprint(divideByZero(calc.Aside)), "beta", "no finite value")
}

// b/t = 70 at t = 14.286 mm, and b·t = 12345 mm² at t = 12.345 mm.
func TestASearchRoundsToTheSafeSide(t *testing.T) {
	record, err := onWeb(t, "", func(c *calc.Calc) {
		search.Least(c, "h_i", 1, 100, func(c *calc.Calc) bool { return c.Value("b")/c.Value("h_i") <= 70 })
		search.Greatest(c.Nest(calc.Scope{Prefix: "most_"}), "h_i", 1, 100, func(c *calc.Calc) bool {
			return c.Value("b")*c.Value("h_i") <= 12345
		})
	})
	testkit.Must(t, err)
	run := record.Checks[0].Runs[0]
	// The margin of a thousandth carries 14.286 past 14.3.
	if least := run.Step("h_i").Value; least < 1000.0/70 || least > 14.401 {
		t.Errorf("the least is %g", least)
	}
	testkit.Near(t, "greatest", run.Step("most_h_i").Value, 12.3, 1e-9)
}
