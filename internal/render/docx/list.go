package docx

import (
	"fmt"

	"github.com/yuin/goldmark/ast"
)

// firstID numbers the sheet's lists and pictures from beyond any that an office's file has.
const firstID = 5000

// numbering holds Word's definitions of lists, which must all come before their uses.
type numbering struct{ definitions, uses string }

func (b *body) list(n *ast.List, in context) {
	in.style = "ListParagraph"
	in.depth++
	in.bullet = fmt.Sprintf(`<w:numPr><w:ilvl w:val="0"/><w:numId w:val="%d"/></w:numPr>`, firstID+len(b.lists))
	b.lists = append(b.lists, n)
	for item := n.FirstChild(); item != nil; item = item.NextSibling() {
		b.blocks(item, in)
	}
}

// numbering defines each list for itself, so that each counts from its own start.
func (b *body) numbering() string {
	const indent, deepest = 340, 8
	all := b.layout.numbering
	for i, list := range b.lists {
		format, text, depth := "bullet", "•", 0
		if list.IsOrdered() {
			format, text = "decimal", "%1."
		}
		for n := ast.Node(list); n != nil; n = n.Parent() {
			if n.Kind() == ast.KindList {
				depth++
			}
		}
		all.definitions += fmt.Sprintf(`<w:abstractNum w:abstractNumId="%d"><w:lvl w:ilvl="0"><w:start w:val="%d"/><w:numFmt w:val="%s"/>`+
			`<w:lvlText w:val="%s"/><w:pPr><w:ind w:left="%d" w:hanging="300"/></w:pPr></w:lvl></w:abstractNum>`,
			firstID+i, list.Start, format, text, indent*min(depth, deepest))
		all.uses += fmt.Sprintf(`<w:num w:numId="%d"><w:abstractNumId w:val="%[1]d"/></w:num>`, firstID+i)
	}
	return all.definitions + all.uses
}
