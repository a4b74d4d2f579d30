// Package expr parses formulas in ordinary notation into one tree, which is
// evaluated, checked for dimensions and printed.
package expr

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/girdercalc/girdercalc/internal/unit"
)

type op byte

const (
	number   op = '0'
	constant op = 'k' // a number with a unit
	variable op = 'x'
	pi       op = 'p'
	call     op = 'f'
	negate   op = '~'
	add      op = '+'
	subtract op = '-'
	multiply op = '*'
	divide   op = '/'
	power    op = '^'
)

type node struct {
	op    op
	text  string // the digits, or the name
	value float64
	unit  unit.Unit
	args  []*node
	slot  int // of a variable or a constant, in Expr.Operands
}

// Limits on one formula.
const (
	MaxLength = 4000
	maxDepth  = 60
)

var (
	numberToken = regexp.MustCompile(`^(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?`)
	nameToken   = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9_]*`)
	unitToken   = regexp.MustCompile(`^[A-Za-z_]+(\^?\d)?([*/][A-Za-z_]+(\^?\d)?)*`)
	typography  = strings.NewReplacer("−", "-", "×", "*", "·", "*", "≤", "<=", "≥", ">=", "≠", "!=", "\u00a0", " ", "**", "^", "π", "pi", "²", "^2", "³", "^3")
)

type parser struct {
	rest  string
	depth int
	err   error
}

func newParser(text string) *parser {
	p := &parser{rest: typography.Replace(text)}
	if len(text) > MaxLength {
		p.fail("a formula may have at most %d characters", MaxLength)
	}
	return p
}

// Parse reads a formula. Powers bind tighter than a sign and group from the right.
func Parse(text string) (*Expr, error) {
	p := newParser(text)
	root := p.sum()
	if err := p.finish(); err != nil {
		return nil, err
	}
	return newExpr(root), nil
}

// IsName reports whether a formula can refer to a value by this name.
func IsName(name string) bool {
	_, isFunction := functions[name]
	return name != "" && nameToken.FindString(name) == name && !isFunction && name != "pi" && name != "and" && name != "or"
}

func (p *parser) fail(format string, args ...any) *node {
	if p.err == nil {
		p.err = fmt.Errorf(format, args...)
	}
	p.rest = ""
	return &node{op: number}
}

func (p *parser) finish() error {
	if p.skipSpace(); p.rest != "" {
		p.fail("expected an operator such as * before %q", p.rest)
	}
	return p.err
}

func (p *parser) skipSpace() { p.rest = strings.TrimLeft(p.rest, " \t\r\n") }

func (p *parser) take(token string) bool {
	p.skipSpace()
	rest, ok := strings.CutPrefix(p.rest, token)
	p.rest = rest
	return ok
}

func (p *parser) takeWord(word string) bool {
	p.skipSpace()
	return nameToken.FindString(p.rest) == word && p.take(word)
}

func (p *parser) chain(next func() *node, first, second op) *node {
	left := next()
	for {
		switch {
		case p.take(string(first)):
			left = &node{op: first, args: []*node{left, next()}}
		case p.take(string(second)):
			left = &node{op: second, args: []*node{left, next()}}
		default:
			return left
		}
	}
}

func (p *parser) sum() *node     { return p.chain(p.product, add, subtract) }
func (p *parser) product() *node { return p.chain(p.signed, multiply, divide) }

func (p *parser) signed() *node {
	p.depth++
	defer func() { p.depth-- }()
	switch {
	case p.depth > maxDepth:
		return p.fail("a formula may nest at most %d levels deep", maxDepth)
	case p.take("-"):
		return &node{op: negate, args: []*node{p.signed()}}
	case p.take("+"):
		return p.signed()
	}
	base := p.primary()
	if p.take("^") {
		return &node{op: power, args: []*node{base, p.signed()}}
	}
	return base
}

func (p *parser) primary() *node {
	if p.take("(") {
		inner := p.sum()
		if !p.take(")") {
			return p.fail("a closing bracket is missing")
		}
		return inner
	}
	if digits := numberToken.FindString(p.rest); digits != "" {
		return p.number(digits)
	}
	name := nameToken.FindString(p.rest)
	switch {
	case p.rest == "":
		return p.fail("the formula ends where a value is expected")
	case name == "":
		return p.fail("expected a value before %q", p.rest)
	}
	p.take(name)
	switch {
	case p.take("("):
		return p.call(name)
	case name == "pi":
		return &node{op: pi}
	}
	return &node{op: variable, text: name}
}

func (p *parser) number(digits string) *node {
	p.take(digits)
	value, err := strconv.ParseFloat(digits, 64)
	if err != nil {
		return p.fail("%s is too large", digits)
	}
	p.skipSpace()
	word := unitToken.FindString(p.rest)
	if word == "" || word == "and" || word == "or" {
		return &node{op: number, text: digits, value: value}
	}
	u, err := unit.ParseUnit(word)
	if err != nil {
		return p.fail("%v after %s; for a product write %s * %s", err, digits, digits, word)
	}
	p.take(word)
	return &node{op: constant, text: digits, value: value * u.Factor, unit: u}
}

func (p *parser) call(name string) *node {
	f, ok := functions[name]
	if !ok {
		return p.fail("unknown function %q; the functions are %s", name, functionNames())
	}
	n := &node{op: call, text: name, args: []*node{p.sum()}}
	for p.take(",") {
		n.args = append(n.args, p.sum())
	}
	switch {
	case !p.take(")"):
		return p.fail("the bracket after %s is not closed", name)
	case f.fold == nil && len(n.args) != 1:
		return p.fail("%s takes one value", name)
	}
	return n
}
