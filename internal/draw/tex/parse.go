// Package tex parses the part of TeX's mathematics that sheets and notes use.
package tex

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Kind is the kind of a node.
type Kind uint8

// The kinds. Those up to Punctuation are Text alone.
const (
	Letter Kind = iota
	Upright
	Number
	Function
	Binary
	Relation
	Open
	Close
	Punctuation
	Space     // Ems wide
	Row       // Args side by side
	Fraction  // Args: above, below
	Root      // Args: the body, then any index
	Scripts   // Args: base, subscript, superscript; either script may be nil
	Fence     // Args: opening bracket, body, closing bracket
	Underline // Args: the body
	Boxed
	Bar
	Link  // Text is the target
	Table // Args are rows of cells; Text is the environment
)

// Node is a part of a formula.
type Node struct {
	Kind Kind
	Bold bool
	Text string
	Ems  float64
	Args []*Node
}

const maxDepth = 200

type parser struct {
	rest          string
	depth         int
	upright, bold bool
	err           error
}

// Parse reads a formula into a Row.
func Parse(source string) (*Node, error) {
	p := parser{rest: source}
	row := p.row()
	if p.rest != "" {
		p.fail("unexpected %s", p.peek())
	}
	return row, p.err
}

func (p *parser) fail(format string, args ...any) *Node {
	if p.err == nil {
		p.err = fmt.Errorf(format, args...)
	}
	p.rest = ""
	return &Node{Kind: Row}
}

func isLetter(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' }
func isDigit(b byte) bool  { return b >= '0' && b <= '9' }

// peek returns the next command or character, or "" at the end.
func (p *parser) peek() string {
	for p.rest != "" && p.rest[0] <= ' ' {
		p.rest = p.rest[1:]
	}
	_, n := utf8.DecodeRuneInString(p.rest)
	if n == 1 && p.rest[0] == '\\' && len(p.rest) > 1 {
		for n < len(p.rest) && isLetter(p.rest[n]) {
			n++
		}
		n = max(n, 2)
	}
	return p.rest[:n]
}

func (p *parser) next() string {
	token := p.peek()
	p.rest = p.rest[len(token):]
	return token
}

func (p *parser) expect(token string) {
	if p.next() != token {
		p.fail("%s is missing", token)
	}
}

func (p *parser) row() *Node {
	row := &Node{Kind: Row}
	for {
		switch p.peek() {
		case "", "}", "&", `\\`, `\cr`, `\right`, `\end`:
			return row
		case "^", "_":
			row.Args = append(row.Args, p.scripts(&Node{Kind: Row}))
		default:
			row.Args = append(row.Args, p.scripts(p.atom(true)))
		}
	}
}

func (p *parser) scripts(base *Node) *Node {
	var below, above *Node
	for {
		token := p.peek()
		switch {
		case token == "_" && below == nil:
			p.next()
			below = p.atom(false)
		case token == "^" && above == nil:
			p.next()
			above = p.atom(false)
		case token == "'" && above == nil:
			rest := strings.TrimLeft(p.rest, "'")
			above = &Node{Kind: Upright, Text: strings.Repeat("′", len(p.rest)-len(rest))}
			p.rest = rest
		case below == nil && above == nil:
			return base
		default:
			return &Node{Kind: Scripts, Args: []*Node{base, below, above}}
		}
	}
}

// atom reads one element. As an argument, a number counts for its first digit alone.
func (p *parser) atom(wholeNumber bool) *Node {
	p.depth++
	if p.depth > maxDepth {
		return p.fail("nested too deeply")
	}
	defer func() { p.depth-- }()
	token := p.peek()
	if token != "" && isDigit(token[0]) {
		n := 1
		for wholeNumber && n < len(p.rest) && (isDigit(p.rest[n]) || p.rest[n] == '.') {
			n++
		}
		token, p.rest = p.rest[:n], p.rest[n:]
		return &Node{Kind: Number, Text: token, Bold: p.bold}
	}
	p.next()
	if symbol, ok := symbols[token]; ok {
		if symbol.Kind == Letter && p.upright {
			symbol.Kind = Upright
		}
		symbol.Bold = p.bold
		return &symbol
	}
	r, _ := utf8.DecodeRuneInString(token)
	switch {
	case token == "{":
		row := p.row()
		p.expect("}")
		return row
	case token == "" || strings.Contains("}&^_#%$", token):
		return p.fail("unexpected %q", token)
	case r == '\\':
		return p.command(token)
	case unicode.IsLetter(r) && !p.upright:
		return &Node{Kind: Letter, Text: token, Bold: p.bold}
	}
	return &Node{Kind: Upright, Text: token, Bold: p.bold}
}

func (p *parser) command(name string) *Node {
	if kind, ok := wrappers[name]; ok {
		return &Node{Kind: kind, Args: []*Node{p.atom(false)}}
	}
	switch name {
	case `\frac`, `\dfrac`, `\tfrac`:
		return &Node{Kind: Fraction, Args: []*Node{p.atom(false), p.atom(false)}}
	case `\sqrt`:
		if p.peek() != "[" {
			return &Node{Kind: Root, Args: []*Node{p.atom(false)}}
		}
		p.next()
		index := p.atom(true)
		p.expect("]")
		return &Node{Kind: Root, Args: []*Node{p.atom(false), index}}
	case `\text`, `\textrm`, `\textbf`:
		return &Node{Kind: Upright, Text: p.verbatim(), Bold: name == `\textbf`}
	case `\operatorname`:
		return &Node{Kind: Function, Text: p.verbatim()}
	case `\mathrm`, `\mathbf`, `\mathit`:
		upright, bold := p.upright, p.bold
		p.upright = name != `\mathit`
		p.bold = name == `\mathbf`
		body := p.atom(false)
		p.upright, p.bold = upright, bold
		return body
	case `\href`:
		return &Node{Kind: Link, Text: p.verbatim(), Args: []*Node{p.atom(false)}}
	case `\left`:
		opening, body := p.bracket(), p.row()
		p.expect(`\right`)
		return &Node{Kind: Fence, Args: []*Node{opening, body, p.bracket()}}
	case `\begin`:
		return p.table(p.verbatim())
	}
	return p.fail("unknown command %s", name)
}

func (p *parser) verbatim() string {
	p.expect("{")
	text, rest, closed := strings.Cut(p.rest, "}")
	p.rest = rest
	if !closed {
		p.fail("} is missing")
	}
	return text
}

func (p *parser) bracket() *Node {
	symbol := symbols[p.next()]
	switch {
	case symbol.Text == ".":
		return &Node{Kind: Upright}
	case symbol.Kind == Open || symbol.Kind == Close || symbol.Text == "|":
		return &symbol
	}
	return p.fail(`\left and \right need a bracket`)
}

func (p *parser) table(environment string) *Node {
	if environment != "aligned" && environment != "cases" {
		return p.fail("unknown environment %s", environment)
	}
	table, row := &Node{Kind: Table, Text: environment}, &Node{Kind: Row}
	for {
		row.Args = append(row.Args, p.row())
		switch p.next() {
		case "&":
		case `\\`, `\cr`:
			table.Args = append(table.Args, row)
			row = &Node{Kind: Row}
		case `\end`:
			table.Args = append(table.Args, row)
			if p.verbatim() != environment {
				return p.fail("%s is not closed", environment)
			}
			if environment == "cases" {
				return &Node{Kind: Fence, Args: []*Node{{Kind: Open, Text: "{"}, {Kind: Row, Args: []*Node{table}}, {Kind: Upright}}}
			}
			return table
		default:
			return p.fail("%s is not closed", environment)
		}
	}
}
