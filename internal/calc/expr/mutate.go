package expr

import "strconv"

// Mutant is a formula with one small fault, such as a test of the reference values must notice.
type Mutant struct {
	*Expr
	// Change says what was changed, as in "0.673", or "0.673#2" for the second such number.
	Change string
	// WasZero is set if the number changed was 0, which has no size to go by.
	WasZero bool
}

// Mutants lists the formula with each number in turn a tenth larger, and with each min and max exchanged.
func (e *Expr) Mutants() (mutants []Mutant) {
	seen := map[string]int{}
	for i, original := range e.root.all() {
		root := e.root.clone()
		n := root.all()[i]
		switch {
		case (n.op == number || n.op == constant) && n.value == 0:
			n.value = 0.1
		case n.op == number || n.op == constant:
			n.value *= 1.1
		case n.op == call && n.text == "min":
			n.text = "max"
		case n.op == call && n.text == "max":
			n.text = "min"
		default:
			continue
		}
		change := original.text
		seen[change]++
		if seen[change] > 1 {
			change += "#" + strconv.Itoa(seen[change])
		}
		mutants = append(mutants, Mutant{Expr: newExpr(root), Change: change, WasZero: original.op != call && original.value == 0})
	}
	return mutants
}

func (n *node) all() (nodes []*node) {
	n.walk(func(each *node) { nodes = append(nodes, each) })
	return nodes
}
