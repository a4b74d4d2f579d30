package usercheck

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/calc/expr"
	"github.com/girdercalc/girdercalc/internal/calc/formula"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// warnOfSlips warns of what a check of dimensions cannot see.
func warnOfSlips(c *calc.Calc, set *formula.Set) {
	known := func(name string) expr.Known {
		kind := set.Def(name).Kind
		return expr.Known{Dim: kind.Dim, Angle: unit.SI.Shown(kind).IsAngle(), Value: c.Value(name)}
	}
	// A place is the text that says where a slip lies, and the name to put into it.
	type place struct {
		text calc.TextID
		name string
	}
	warn := func(where place, slips []expr.Slip) {
		for _, slip := range slips {
			c.Warn(where.text, where.name, slipWords(slip))
		}
	}
	compared := func(where place, condition expr.Condition) {
		for _, all := range condition {
			for _, comparison := range all {
				warn(where, comparison.Slips(known))
			}
		}
	}
	for _, d := range set.Defs {
		if d.Variant != "" {
			continue
		}
		where := place{"slip_in_formula", d.ID}
		for _, b := range d.Branches {
			compared(where, b.When)
			if b.Solve != nil {
				warn(where, b.Solve.Slips(known))
			}
			for _, e := range []*expr.Expr{b.Formula, b.Between[0], b.Between[1]} {
				if e != nil {
					warn(where, e.Slips(known, known(d.ID).Angle))
				}
			}
		}
	}
	for _, t := range set.Tests {
		compared(place{"slip_in_test", cmp.Or(t.Meaning, t.Condition[0][0].Left.String())}, t.Condition)
	}
	for _, state := range set.LimitStates {
		warn(place{"slip_in_test", state.Name}, state.Ratio.Slips(known, false))
	}
	warnOfScales(c, set)
}

func slipWords(slip expr.Slip) string {
	switch slip.Kind {
	case expr.BareAngle:
		return calc.Remarked("bare_angle", slip.Part).Text
	case expr.TimesGravity:
		return calc.Remarked("times_gravity").Text
	}
	return calc.Remarked("converted_twice").Text
}

var (
	fahrenheit = regexp.MustCompile(`(?i)(°|º|deg|[\d ])f$`)
	kelvin     = regexp.MustCompile(`[\d ]K$`)
)

// warnOfScales looks for temperatures on two scales. Each is taken as a difference, so their zeros are lost.
func warnOfScales(c *calc.Calc, set *formula.Set) {
	// No difference in a bridge is so large, so such a figure in kelvin counts from absolute zero.
	const absolute = 150
	examples := map[string]string{}
	note := func(text string, value float64) {
		scale := "C"
		if fahrenheit.MatchString(text) {
			scale = "F"
		} else if kelvin.MatchString(text) && value > absolute {
			scale = "K"
		}
		examples[scale] = cmp.Or(examples[scale], text)
	}
	for _, step := range c.Run().Steps {
		if step.IsInput() && step.Def.Kind.Dim == unit.Temperature.Dim {
			note(strings.TrimSpace(cmp.Or(step.Typed, step.Def.Default).Text()), step.Value)
		}
	}
	for _, e := range set.Exprs() {
		for _, operand := range e.Operands {
			if operand.Name == "" && operand.Unit.Dim == unit.Temperature.Dim &&
				(operand.Unit.Name == "degF" || operand.Value <= absolute) {
				note(unit.Round(operand.Value/operand.Unit.Factor, unit.Figures).String()+" "+operand.Unit.Label(), operand.Value)
			}
		}
	}
	var found []string
	for _, scale := range []string{"C", "F", "K"} {
		if examples[scale] != "" {
			found = append(found, examples[scale])
		}
	}
	if len(found) > 1 {
		c.Run().Remark(calc.Warning, calc.Remarked("two_scales", strings.Join(found, " and ")))
	}
}
