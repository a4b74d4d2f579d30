package docx

import (
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/draw/font"
	"github.com/girdercalc/girdercalc/internal/draw/tex"
	"github.com/girdercalc/girdercalc/internal/draw/typeset"
)

// equation writes the parts of a formula in Word's own mathematics.
func equation(nodes []*tex.Node) string { return element("oMath", mathOf(nodes...)) }

func element(name, content string) string { return "<m:" + name + ">" + content + "</m:" + name + ">" }

func property(name, value string) string { return "<m:" + name + ` m:val="` + escape(value) + `"/>` }

func mathRun(properties, text string) string {
	if properties != "" {
		properties = element("rPr", properties)
	}
	return "<m:r>" + properties + `<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr><m:t xml:space="preserve">` +
		escape(text) + "</m:t></m:r>"
}

func mathText(text string) string { return mathRun("<m:nor/>", text) }

func isOperator(n *tex.Node) bool { return n.Kind == tex.Binary || n.Kind == tex.Relation }

// mathOf writes nodes side by side. LibreOffice reads an operator only between operands, so a missing one is made up by an empty text.
func mathOf(nodes ...*tex.Node) string {
	const nothing = "\u200b"
	var all strings.Builder
	nodes = inWords(nodes)
	for i, n := range nodes {
		if isOperator(n) && n.Text != "−" && (i == 0 || isOperator(nodes[i-1])) {
			all.WriteString(mathText(nothing))
		}
		all.WriteString(mathNode(n))
	}
	if all.Len() == 0 || isOperator(nodes[len(nodes)-1]) {
		all.WriteString(mathText(nothing))
	}
	return all.String()
}

// inWords joins the upright letters that stand side by side, so that a unit is one word.
func inWords(nodes []*tex.Node) (words []*tex.Node) {
	for _, n := range nodes {
		last := len(words) - 1
		if last >= 0 && n.Kind == tex.Upright && words[last].Kind == tex.Upright {
			words[last] = &tex.Node{Kind: tex.Upright, Text: words[last].Text + n.Text}
		} else {
			words = append(words, n)
		}
	}
	return words
}

func argument(name string, n *tex.Node) string { return element(name, mathOf(n)) }

func mathNode(n *tex.Node) string {
	switch n.Kind {
	case tex.Letter, tex.Number, tex.Binary, tex.Relation, tex.Punctuation, tex.Open, tex.Close:
		return symbol(n)
	case tex.Upright, tex.Function:
		return mathText(n.Text)
	case tex.Space:
		return space(n.Ems)
	case tex.Fraction:
		return element("f", argument("num", n.Args[0])+argument("den", n.Args[1]))
	case tex.Root:
		return root(n)
	case tex.Scripts:
		return scripts(n.Args[0], n.Args[1], n.Args[2])
	case tex.Fence:
		return element("d", element("dPr", property("begChr", n.Args[0].Text)+property("endChr", n.Args[2].Text))+argument("e", n.Args[1]))
	case tex.Underline:
		return element("bar", element("barPr", property("pos", "bot"))+argument("e", n.Args[0]))
	case tex.Bar:
		return element("bar", element("barPr", property("pos", "top"))+argument("e", n.Args[0]))
	case tex.Boxed:
		return element("borderBox", argument("e", n.Args[0]))
	case tex.Table:
		rows := ""
		for _, row := range n.Args {
			rows += element("e", mathOf(joined(row)...))
		}
		return element("eqArr", rows)
	}
	return mathOf(n.Args...)
}

func symbol(n *tex.Node) string {
	switch {
	case strings.ContainsAny(n.Text, `|%&#(){}[]^_~"′`):
		// LibreOffice would take these for commands of its own, and refuse a bracket that closes on another line.
		return mathText(n.Text)
	case n.Bold && n.Kind == tex.Letter:
		return mathRun(property("sty", "bi"), n.Text)
	case n.Bold:
		return mathRun(property("sty", "b"), n.Text)
	}
	return mathRun("", n.Text)
}

func space(ems float64) string {
	switch {
	case ems <= 0:
		return ""
	case ems < 0.25:
		return mathText("\u2009")
	case ems < 1:
		return mathText(" ")
	}
	return mathText("\u2003")
}

func root(n *tex.Node) string {
	if len(n.Args) > 1 {
		return element("rad", argument("deg", n.Args[1])+argument("e", n.Args[0]))
	}
	return element("rad", element("radPr", property("degHide", "1"))+"<m:deg/>"+argument("e", n.Args[0]))
}

func scripts(base, below, above *tex.Node) string {
	switch {
	case above == nil:
		return element("sSub", argument("e", base)+argument("sub", below))
	case below == nil:
		return element("sSup", argument("e", base)+argument("sup", above))
	}
	return element("sSubSup", argument("e", base)+argument("sub", below)+argument("sup", above))
}

// joined puts the cells of a table's row side by side.
func joined(row *tex.Node) (nodes []*tex.Node) {
	for _, cell := range row.Args {
		nodes = append(nodes, cell.Args...)
	}
	return nodes
}

var measuring = typeset.Style{Fonts: new(font.Set), Face: font.Regular, Size: 10}

// mathWidth allows for other programs' fonts and spacing, which are wider than the PDF's.
func mathWidth(nodes []*tex.Node) float64 {
	const wider = 1.3
	return wider * measuring.Math(&tex.Node{Kind: tex.Row, Args: nodes}).Width
}

// brokenInto breaks a formula into lines of some width, since not every program that opens the file would.
func brokenInto(width float64, formula *tex.Node) (lines [][]*tex.Node) {
	if len(formula.Args) != 1 || formula.Args[0].Kind != tex.Table {
		return fitted(width, formula.Args, tex.Relation, tex.Binary, tex.Punctuation)
	}
	for _, row := range formula.Args[0].Args {
		lines = append(lines, fitted(width, joined(row), tex.Relation, tex.Binary, tex.Punctuation)...)
	}
	return lines
}

// fitted fills lines with the pieces between nodes of the first kind. A piece that is too wide is cut at those of the next.
func fitted(width float64, nodes []*tex.Node, kinds ...tex.Kind) (lines [][]*tex.Node) {
	if len(kinds) == 0 || displayWidth(nodes) <= width {
		return [][]*tex.Node{nodes}
	}
	for _, piece := range cutAt(kinds[0], opened(width, nodes)) {
		last := len(lines) - 1
		// A symbol is not left alone on the first line.
		if last == 0 && len(lines[0]) == 1 {
			piece, lines = slices.Concat(lines[0], piece), nil
		} else if last >= 0 && displayWidth(slices.Concat(lines[last], piece)) <= width {
			lines[last] = slices.Concat(lines[last], piece)
			continue
		}
		lines = append(lines, fitted(width, piece, kinds[1:]...)...)
	}
	return lines
}

// displayWidth is mathWidth with fractions at their full size.
func displayWidth(nodes []*tex.Node) float64 {
	const wider, unlimited = 1.33, 1e9
	lines := measuring.Display(&tex.Node{Kind: tex.Row, Args: nodes}, unlimited)
	if len(lines) == 0 {
		return 0
	}
	return wider * lines[0].Width
}

// opened takes apart the brackets and fractions that are too wide for a line of their own.
func opened(width float64, nodes []*tex.Node) (flat []*tex.Node) {
	// The rest of the line is for an operator or a function's name.
	const share = 0.85
	bracketed := func(n *tex.Node) *tex.Node {
		return &tex.Node{Kind: tex.Fence, Args: []*tex.Node{{Kind: tex.Open, Text: "("}, n, {Kind: tex.Close, Text: ")"}}}
	}
	for _, n := range nodes {
		switch {
		case n.Kind < tex.Row || displayWidth([]*tex.Node{n}) <= share*width:
			flat = append(flat, n)
		case n.Kind == tex.Fence || n.Kind == tex.Row:
			flat = append(flat, opened(width, n.Args)...)
		case n.Kind == tex.Fraction:
			quotient := []*tex.Node{bracketed(n.Args[0]), {Kind: tex.Binary, Text: "∕"}, bracketed(n.Args[1])}
			flat = append(flat, opened(width, quotient)...)
		default:
			flat = append(flat, n)
		}
	}
	return flat
}

// cutAt cuts before each operator of a kind, but not before a sign, or else after each comma.
func cutAt(kind tex.Kind, nodes []*tex.Node) (pieces [][]*tex.Node) {
	start := 0
	for i := 1; i < len(nodes); i++ {
		before := nodes[i-1]
		cuts := nodes[i].Kind == kind && !isOperator(before) && before.Kind != tex.Open
		if kind == tex.Punctuation {
			cuts = before.Kind == kind
		}
		if cuts {
			pieces, start = append(pieces, nodes[start:i]), i
		}
	}
	return append(pieces, nodes[start:])
}
