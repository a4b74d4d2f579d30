package calc

import (
	"fmt"

	"github.com/girdercalc/girdercalc/internal/calc/formula"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// Inputs records values from the case. A check reads all its inputs before its
// first step, so that one run reports every key that is missing.
func (c *Calc) Inputs(ids ...string) {
	for _, id := range ids {
		d := c.def(id)
		c.read(d, c.Case, d.Key)
	}
}

// InputFrom records an input from a part of the case other than its usual key.
func (c *Calc) InputFrom(id string, from *input.Value, path string) { c.read(c.def(id), from, path) }

func (c *Calc) read(d *formula.Def, from *input.Value, path string) {
	v, rest := from.Nearest(path)
	switch {
	case v.Bad:
		c.spoilt = true
	case rest == "":
		c.recordInput(d, v)
	case d.Default != nil:
		c.record(&Step{Def: d, Value: d.Default.Number()})
		c.Assume("{" + d.ID + "=}, because the case gives no " + d.Key + ".")
	default:
		c.missing(v, rest, d.Meaning)
	}
}

func (c *Calc) missing(v *input.Value, rest, help string) {
	if f := v.Field.Find(rest); f != nil && f.Help != "" {
		help = f.Help
	}
	c.job.problems.Missing(v, rest, help)
	c.spoilt = true
}

// Need returns the value at a path of the case, and reports it if it is missing.
func (c *Calc) Need(path string) *input.Value {
	v, rest := c.Case.Nearest(path)
	if rest != "" && !v.Bad {
		c.missing(v, rest, casefile.Keys.Find(path).Help)
	}
	c.spoilt = c.spoilt || v.Bad
	return c.Case.Get(path)
}

func (c *Calc) recordInput(d *formula.Def, v *input.Value) {
	c.Uses(v)
	if v.Field.Kind == nil {
		typed, err := (&input.Field{Scalar: input.Signed, Kind: d.Kind}).Parse(v.Text(), v.Path, v.Pos)
		if err != nil {
			c.Refuse(v, "%v", err)
			return
		}
		v = typed
	}
	c.record(&Step{Def: d, Value: v.Number(), Typed: v})
	if low, high := v.Field.Usual[0], v.Field.Usual[1]; high != 0 && (v.Number() < low || v.Number() > high) {
		c.Remark(Warning, Plain(fmt.Sprintf("%s is %s, which is implausible: %s to %s is usual. Check the number and its unit.",
			v.Path, v.Text(), c.System().Format(low, d.Kind), c.System().Format(high, d.Kind))))
	}
}

// Refuse reports a value of the case that the check cannot use.
func (c *Calc) Refuse(v *input.Value, format string, args ...any) {
	if !v.Bad {
		c.job.problems.At(v, format, args...)
	}
	c.spoilt = true
}
