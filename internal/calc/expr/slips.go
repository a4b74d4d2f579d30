package expr

import (
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// Known is what a calculation knows of a name.
type Known struct {
	Dim   unit.Dim
	Angle bool
	Value float64
}

// SlipKind is a kind of likely slip.
type SlipKind int

// The kinds of slip.
const (
	BareAngle      SlipKind = iota // a plain number stands for an angle
	TimesGravity                   // a force is multiplied or divided by g
	ConvertedTwice                 // an angle with a unit is multiplied by pi/180
)

// Slip is a likely slip. Part is the piece of the formula that a BareAngle concerns.
type Slip struct {
	Kind SlipKind
	Part string
}

// slipFinder looks through formulas for what is dimensionally sound, and still most likely a slip.
type slipFinder struct {
	of    func(name string) Known
	found []Slip
}

// Slips lists each likely slip in a formula whose result is an angle or not.
func (e *Expr) Slips(of func(name string) Known, isAngle bool) []Slip {
	f := slipFinder{of: of}
	if isAngle && f.isBare(e.root) {
		f.bareAngle(e.root)
	}
	e.root.walk(f.visit)
	return f.found
}

// Slips is Expr.Slips for both sides of a comparison.
func (c Comparison) Slips(of func(name string) Known) []Slip {
	f := slipFinder{of: of}
	difference := node{op: subtract, args: []*node{c.Left.root, c.Right.root}}
	difference.walk(f.visit)
	return f.found
}

func (f *slipFinder) note(slip Slip) {
	if !slices.Contains(f.found, slip) {
		f.found = append(f.found, slip)
	}
}

func (f *slipFinder) visit(n *node) {
	switch {
	case n.op == add || n.op == subtract || (n.op == call && (functions[n.text].fold != nil || functions[n.text].toStep != nil)):
		f.besideAngle(n.args)
	case n.op == call && n.text == interpolate:
		f.besideAngle(n.abscissae())
	case n.op == call && slices.Contains([]string{"sin", "cos", "tan", "cot"}, n.text):
		argument := n.args[0]
		plainName := argument.op == variable && !f.isAngle(argument)
		if (f.isBare(argument) || plainName) && math.Abs(f.value(argument)) > 2*math.Pi {
			f.bareAngle(argument)
		}
	case n.op == multiply || n.op == divide:
		f.product(n)
	}
}

func (f *slipFinder) besideAngle(terms []*node) {
	if !slices.ContainsFunc(terms, f.isAngle) {
		return
	}
	for _, term := range terms {
		if f.isBare(term) {
			f.bareAngle(term)
		}
	}
}

func (f *slipFinder) bareAngle(n *node) {
	f.note(Slip{BareAngle, n.source()})
}

// isBare reports whether a part is made of plain numbers alone, and is not zero. With pi it is meant in radians.
func (f *slipFinder) isBare(n *node) bool {
	plain := !slices.ContainsFunc(n.all(), func(each *node) bool {
		return each.op == variable || each.op == constant || each.op == pi || each.op == call
	})
	return plain && f.value(n) != 0
}

func (f *slipFinder) value(n *node) float64 {
	switch n.op {
	case number:
		return n.value
	case variable:
		return f.of(n.text).Value
	}
	e := newExpr(n.clone())
	values := make([]float64, len(e.Operands))
	for i, operand := range e.Operands {
		values[i] = operand.Value
		if operand.Name != "" {
			values[i] = f.of(operand.Name).Value
		}
	}
	return e.Eval(values)
}

func (f *slipFinder) isAngle(n *node) bool {
	switch {
	case n.op == variable:
		return f.of(n.text).Angle
	case n.op == constant:
		return n.unit.IsAngle()
	case n.op == call && slices.Contains([]string{"asin", "acos", "atan"}, n.text):
		return true
	case n.op == multiply || n.op == divide:
		above, below := n.factors()
		// An angle times 180/pi is meant as a plain number of degrees.
		converted := slices.ContainsFunc(below, func(each *node) bool { return each.op == pi })
		return slices.ContainsFunc(above, f.isAngle) && !slices.ContainsFunc(below, f.isAngle) && !converted
	case n.op == add || n.op == subtract || n.op == negate || (n.op == call && (n.text == "abs" || functions[n.text].fold != nil)):
		return slices.ContainsFunc(n.args, f.isAngle)
	}
	return false
}

// factors splits a product into what stands above the line and below it.
func (n *node) factors() (above, below []*node) {
	if n.op != multiply && n.op != divide {
		return []*node{n}, nil
	}
	above, below = n.args[0].factors()
	over, under := n.args[1].factors()
	if n.op == divide {
		over, under = under, over
	}
	return append(above, over...), append(below, under...)
}

func (f *slipFinder) dim(n *node) unit.Dim {
	d, _ := n.dim(func(name string) (unit.Dim, error) { return f.of(name).Dim, nil })
	return d
}

func (f *slipFinder) product(n *node) {
	above, below := n.factors()
	// A formula's own number of that size is gravity. A name may have that value by chance, unless it is called g.
	isGravity := func(each *node) bool {
		named := each.op == variable && (each.text == "g" || each.text == "g_0" || each.text == "g_n")
		if (each.op != number && !named) || f.dim(each) != (unit.Dim{}) {
			return false
		}
		return math.Abs(f.value(each)-9.81) < 0.015 || math.Abs(f.value(each)-32.2) < 0.03
	}
	hasForce := func(each *node) bool { return f.dim(each).HasForce() }
	if slices.ContainsFunc(slices.Concat(above, below), isGravity) && slices.ContainsFunc(above, hasForce) {
		f.note(Slip{Kind: TimesGravity})
	}
	is180 := func(each *node) bool { return each.op == number && each.value == 180 }
	isPi := func(each *node) bool { return each.op == pi }
	if slices.ContainsFunc(above, f.isAngle) && slices.ContainsFunc(above, isPi) && slices.ContainsFunc(below, is180) {
		f.note(Slip{Kind: ConvertedTwice})
	}
}
