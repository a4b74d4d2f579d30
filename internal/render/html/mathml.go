package html

import (
	"fmt"
	"html"
	"strings"
	"unicode/utf8"

	"github.com/girdercalc/girdercalc/internal/draw/tex"
)

// mathML writes formulas, and gives each symbol's first definition its anchor.
type mathML struct {
	strings.Builder
	// defined holds the anchors that the page has, and placed those written so far.
	defined, placed map[string]bool
}

var layouts = map[tex.Kind]struct{ opening, closing string }{
	tex.Row: {"<mrow>", "</mrow>"}, tex.Fraction: {"<mfrac>", "</mfrac>"},
	tex.Underline: {`<mrow class="result">`, "</mrow>"}, tex.Boxed: {`<mrow class="boxed">`, "</mrow>"},
	tex.Bar: {`<mover accent="true">`, "<mo>¯</mo></mover>"},
}

func (m *mathML) wrap(opening, closing string, nodes ...*tex.Node) {
	m.WriteString(opening)
	for _, n := range nodes {
		m.node(n)
	}
	m.WriteString(closing)
}

func (m *mathML) token(tag, attributes string, n *tex.Node) {
	if n.Bold {
		attributes += ` class="bold"`
	}
	// A browser trims the ordinary spaces of a token.
	fmt.Fprintf(m, "<%s%s>%s</%s>", tag, attributes, html.EscapeString(strings.ReplaceAll(n.Text, " ", "\u00a0")), tag)
}

func (m *mathML) node(n *tex.Node) {
	switch n.Kind {
	case tex.Letter:
		if utf8.RuneCountInString(n.Text) > 1 {
			m.token("mi", ` style="font-style:italic"`, n)
		} else {
			m.token("mi", "", n)
		}
	case tex.Upright:
		m.token("mtext", "", n)
	case tex.Function:
		m.token("mo", ` lspace="0.1em" rspace="0.15em"`, n)
	case tex.Number:
		m.token("mn", "", n)
	case tex.Binary, tex.Relation, tex.Punctuation:
		m.token("mo", "", n)
	case tex.Open, tex.Close:
		m.token("mo", ` stretchy="false" lspace="0" rspace="0"`, n)
	case tex.Space:
		fmt.Fprintf(m, `<mspace width="%.2fem"></mspace>`, max(n.Ems, 0))
	case tex.Fence:
		m.WriteString("<mrow>")
		m.token("mo", "", n.Args[0])
		m.node(n.Args[1])
		m.token("mo", "", n.Args[2])
		m.WriteString("</mrow>")
	case tex.Root:
		if len(n.Args) > 1 {
			m.wrap("<mroot>", "</mroot>", n.Args...)
		} else {
			m.wrap("<msqrt>", "</msqrt>", n.Args...)
		}
	case tex.Scripts:
		m.scripts(n.Args[0], n.Args[1], n.Args[2])
	case tex.Link:
		m.link(n)
	case tex.Table:
		m.WriteString(`<mtable displaystyle="true">`)
		for _, row := range n.Args {
			m.WriteString("<mtr>")
			for _, cell := range row.Args {
				m.wrap("<mtd>", "</mtd>", cell)
			}
			m.WriteString("</mtr>")
		}
		m.WriteString("</mtable>")
	default:
		m.wrap(layouts[n.Kind].opening, layouts[n.Kind].closing, n.Args...)
	}
}

func (m *mathML) scripts(base, below, above *tex.Node) {
	switch {
	case above == nil:
		m.wrap("<msub>", "</msub>", base, below)
	case below == nil:
		m.wrap("<msup>", "</msup>", base, above)
	default:
		m.wrap("<msubsup>", "</msubsup>", base, below, above)
	}
}

// link writes a symbol that is defined here (@anchor) or elsewhere (#anchor). Browsers follow only HTML's links, so it goes through one.
func (m *mathML) link(n *tex.Node) {
	switch anchor := strings.TrimLeft(n.Text, "#@"); {
	case !m.defined[anchor]:
		m.wrap("<mrow>", "</mrow>", n.Args...)
	case n.Text[0] == '@' && !m.placed[anchor]:
		m.placed[anchor] = true
		m.wrap(`<mrow id="`+anchor+`">`, "</mrow>", n.Args...)
	default:
		m.wrap(`<mtext><a href="#`+anchor+`"><math>`, "</math></a></mtext>", n.Args...)
	}
}

// display writes a formula as pieces that start at its relations and operators, so that the browser can break its line there.
func (m *mathML) display(row *tex.Node) {
	if len(row.Args) == 1 && row.Args[0].Kind == tex.Table && row.Args[0].Text == "aligned" {
		for _, line := range row.Args[0].Args {
			whole := &tex.Node{Kind: tex.Row}
			for _, cell := range line.Args {
				whole.Args = append(whole.Args, cell.Args...)
			}
			m.display(whole)
		}
		return
	}
	const opening = `<math displaystyle="true">`
	m.WriteString(`<div>` + opening)
	for i, n := range row.Args {
		if i > 0 && (n.Kind == tex.Relation ||
			(n.Kind == tex.Binary && row.Args[i-1].Kind != tex.Relation && row.Args[i-1].Kind != tex.Open)) {
			m.WriteString("</math><wbr>" + opening + "<mi></mi>")
		}
		m.node(n)
	}
	m.WriteString("</math></div>")
}
