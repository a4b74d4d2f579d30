package expr

import (
	"slices"
	"strconv"
	"strings"
)

// A name that ends in _i stands for a value of each of several members, such as the subpanels of a web.
const memberSuffix = "_i"

// IsMember reports whether the name is that of a value of each member.
func IsMember(name string) bool { return strings.HasSuffix(name, memberSuffix) }

// Member gives a name for member i: V_i becomes V_2.
func Member(name string, i int) string {
	if i == 0 || !IsMember(name) {
		return name
	}
	return strings.TrimSuffix(name, "i") + strconv.Itoa(i)
}

// ForMember writes the formula out for member i of count. Where sum, min or
// max has a single argument, that argument is repeated for every member.
func (e *Expr) ForMember(i, count int) *Expr { return newExpr(e.root.forMember(i, count)) }

func (n *node) clone() *node {
	c := *n
	c.args = nil
	for _, arg := range n.args {
		c.args = append(c.args, arg.clone())
	}
	return &c
}

func (n *node) forMember(i, count int) *node {
	c := *n
	c.args = nil
	switch {
	case n.op == variable:
		c.text = Member(n.text, i)
	case n.op == call && functions[n.text].fold != nil && len(n.args) == 1:
		for member := 1; member <= count; member++ {
			c.args = append(c.args, n.args[0].forMember(member, count))
		}
		return c.folded()
	}
	for _, arg := range n.args {
		c.args = append(c.args, arg.forMember(i, count))
	}
	return &c
}

func (n *node) folded() *node {
	switch {
	case len(n.args) == 0:
		return &node{op: number, text: "0"}
	case n.text != "sum" && len(n.args) > 1:
		return n
	}
	total := n.args[0]
	for _, term := range n.args[1:] {
		total = &node{op: add, args: []*node{total, term}}
	}
	return total
}

// Without drops each argument of an outer min or max that uses one of the given names.
func (e *Expr) Without(names []string) *Expr {
	root := e.root.clone()
	if root.op != call {
		return e
	}
	root.args = slices.DeleteFunc(root.args, func(arg *node) (uses bool) {
		arg.walk(func(n *node) { uses = uses || (n.op == variable && slices.Contains(names, n.text)) })
		return uses
	})
	return newExpr(root.folded())
}
