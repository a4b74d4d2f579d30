package calc

import (
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc/expr"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// mostFigures is enough to tell apart any two values that a comparison does not take as equal.
const mostFigures = 14

// Figures is the number of significant figures of the step's result: more than usual where a test is close.
func (s *Step) Figures() int { return max(unit.Figures, s.figures) }

// Distinguish gives the step enough figures to tell it from a limit in the same unit.
func (s *Step) Distinguish(limit float64) {
	for expr.Different.Holds(s.Value, limit) && s.Figures() < mostFigures && unit.Round(s.Value, s.Figures()).Value == limit {
		s.figures = s.Figures() + 1
	}
}

// Shown is the step's value as a sheet prints it.
func (s *Step) Shown(system unit.System) (unit.Rounded, unit.Unit) {
	u := system.Shown(s.Def.Kind)
	return unit.Round(s.Value/u.Factor, s.Figures()), u
}

// Format gives the step's value and unit as plain text.
func (s *Step) Format(system unit.System) string {
	if word := s.Word(); word != "" {
		return word
	}
	number, u := s.Shown(system)
	return u.After(number.String())
}

// Numbers rounds the operands, in coherent units, to as few figures as still
// lead to the result within a unit of its last figure. The result is printed
// with the given figures in each of the given units.
func (t Term) Numbers(system unit.System, figures int, units ...unit.Unit) []unit.Rounded {
	numbers := make([]unit.Rounded, len(t.Operands))
	keyed := make([]float64, len(t.Operands))
	values, putIn := t.values(), t.operandUnits(system, units)
	for operandFigures := figures; ; operandFigures++ {
		for i, u := range putIn {
			numbers[i] = unit.Round(values[i]/u.Factor, operandFigures)
			keyed[i] = numbers[i].Value * u.Factor
		}
		result, agrees := t.Expr.Eval(keyed), true
		for _, u := range units {
			printed := unit.Round(t.Value/u.Factor, figures)
			agrees = agrees && noise.AtMost(math.Abs(result/u.Factor-printed.Value), printed.Place)
		}
		if agrees || operandFigures >= mostFigures {
			return numbers
		}
	}
}

// operandUnits gives the coherent ones. Where time cancels between ages or lives, those stay in days or years.
func (t Term) operandUnits(system unit.System, ofResult []unit.Unit) []unit.Unit {
	units := make([]unit.Unit, len(t.Operands))
	var calendar *unit.Kind
	for i, step := range t.Operands {
		kind := unit.KindOf(t.Expr.Operands[i].Unit.Dim)
		if step != nil {
			kind = step.Def.Kind
		}
		units[i] = system.Coherent(kind)
		if kind.IsCalendar() {
			calendar = kind
		}
	}
	isMixed := func(u unit.Unit) bool { return u.Dim.HasTime() && u.Dim != unit.Time.Dim }
	hasTime := func(u unit.Unit) bool { return u.Dim.HasTime() }
	if calendar == nil || slices.ContainsFunc(units, isMixed) || slices.ContainsFunc(ofResult, hasTime) {
		return units
	}
	for i, u := range units {
		if hasTime(u) {
			units[i] = system.Shown(calendar)
		}
	}
	return units
}

// Numbers gives the numbers that the sheet puts into the step's formula.
func (s *Step) Numbers(system unit.System) []unit.Rounded {
	return s.Formula.Numbers(system, s.Figures(), system.Coherent(s.Def.Kind), system.Shown(s.Def.Kind))
}

// Step returns the step of a term that is a single name, or nil.
func (t Term) Step() *Step {
	if t.Expr.IsLeaf() && len(t.Operands) == 1 {
		return t.Operands[0]
	}
	return nil
}

// Kind is the kind of the values that the fact compares.
func (f Fact) Kind() *unit.Kind {
	for _, side := range []Term{f.Left, f.Right} {
		if step := side.Step(); step != nil {
			return step.Def.Kind
		}
	}
	side := f.Left
	if side.Expr.IsZero() {
		side = f.Right
	}
	d, _ := side.Expr.Dim(func(name string) (unit.Dim, error) {
		for i, operand := range side.Expr.Operands {
			if operand.Name == name {
				return side.Operands[i].Def.Kind.Dim, nil
			}
		}
		return unit.Dim{}, nil
	})
	return unit.KindOf(d)
}

// Figures is the least number of figures at which the printed sides bear the fact out.
func (f Fact) Figures(system unit.System) int {
	left, right := f.Left.Value, f.Right.Value
	if math.Abs(left-right) > 0.01*math.Abs(left) {
		return unit.Figures
	}
	kind := f.Kind()
	for figures := unit.Figures; ; figures++ {
		borneOut := true
		for _, u := range []unit.Unit{system.Shown(kind), system.Coherent(kind)} {
			borneOut = borneOut && f.Relation.Holds(unit.Round(left/u.Factor, figures).Value, unit.Round(right/u.Factor, figures).Value)
		}
		if borneOut || figures == mostFigures {
			return figures
		}
	}
}

// Alternatives evaluates the formulas that the step did not use, by their equation numbers.
func (s *Step) Alternatives() (equations []string, values []float64) {
	for _, d := range s.calc.set.Defs {
		for i := range d.Branches {
			if b := &d.Branches[i]; d.ID == s.Def.ID && b != s.Branch && b.Formula != nil && s.calc.reaches(b.Formula) {
				equations = append(equations, b.Equation)
				values = append(values, s.calc.term(b.Formula).Value)
			}
		}
	}
	return equations, values
}
