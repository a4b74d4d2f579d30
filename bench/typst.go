//go:build linux

package main

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	table "github.com/yuin/goldmark/extension/ast"

	"github.com/girdercalc/girdercalc/internal/draw/tex"
	"github.com/girdercalc/girdercalc/internal/render/markdown"
)

var markup = strings.NewReplacer(`\`, `\\`, "#", `\#`, "$", `\$`, "*", `\*`, "_", `\_`,
	"[", `\[`, "]", `\]`, "<", `\<`, "@", `\@`, "/", `\/`, "`", "\\`")

// asTypst writes a sheet's text, mathematics, tables and figures in Typst's language.
func asTypst(n ast.Node, source []byte) string {
	var inner strings.Builder
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		inner.WriteString(asTypst(child, source))
	}
	switch n := n.(type) {
	case *ast.Document:
		return "#set text(size: 10pt)\n#set page(numbering: \"1 of 1\", margin: 2cm)\n" + inner.String()
	case *ast.Text:
		return markup.Replace(markdown.Unescape(n.Value(source)))
	case *ast.Heading:
		return strings.Repeat("=", n.Level) + " " + inner.String() + "\n\n"
	case *ast.Paragraph, *ast.TextBlock:
		return inner.String() + "\n\n"
	case *ast.Emphasis:
		return "#strong[" + inner.String() + "];"
	case *ast.Image:
		return "#image(" + strconv.Quote(string(n.Destination)) + ");"
	case *table.Table:
		return fmt.Sprintf("#table(columns: %d, %s)\n\n", len(n.Alignments), &inner)
	case *table.TableCell:
		return "[" + inner.String() + "],"
	case *markdown.Math:
		return "$" + formula(must(tex.Parse(n.TeX))) + "$"
	case *markdown.MathBlock:
		return "$ " + formula(must(tex.Parse(n.TeX))) + " $\n\n"
	}
	return inner.String()
}

var functions = map[tex.Kind]string{
	tex.Fraction:  "frac",
	tex.Root:      "sqrt",
	tex.Underline: "underline",
	tex.Boxed:     "underline",
	tex.Bar:       "macron",
}

func formula(n *tex.Node) string {
	if n == nil {
		return `""`
	}
	var args []string
	for _, arg := range n.Args {
		args = append(args, formula(arg))
	}
	switch n.Kind {
	case tex.Letter:
		return strings.Join(strings.Split(n.Text, ""), " ")
	case tex.Binary, tex.Relation, tex.Open, tex.Close, tex.Punctuation:
		if len(n.Text) == 1 {
			return `\` + n.Text
		}
		return n.Text
	case tex.Upright, tex.Number, tex.Function:
		return `"` + strings.ReplaceAll(n.Text, `"`, "") + `"`
	case tex.Space:
		return "thin"
	case tex.Row:
		if args == nil {
			return `""`
		}
		return strings.Join(args, " ")
	case tex.Scripts:
		return "attach(" + args[0] + ", br: " + args[1] + ", tr: " + args[2] + ")"
	case tex.Fence:
		return "lr(" + strings.Join(args, " ") + ")"
	case tex.Table:
		return strings.Join(args, ` \ `)
	}
	return functions[n.Kind] + "(" + strings.Join(args, ", ") + ")"
}
