package markdown

import (
	"bytes"
	"cmp"
	"html"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/util"
)

var (
	escaper = strings.NewReplacer(`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`,
		"[", `\[`, "]", `\]`, "|", `\|`, "$", `\$`, "#", `\#`, "~", `\~`,
		"<", "&lt;", ">", "&gt;", "&", "&amp;", "\n", " ", "\t", " ")
	listStart = regexp.MustCompile(`^(\d*)([-+=]+|[.)])( |$)`)
	escapes   = regexp.MustCompile(`\\[[:punct:]]|&#?\w+;`)
)

// Escape makes text come out as typed, on one line.
func Escape(text string) string { return escaper.Replace(text) }

// Line is Escape for text that starts a line, where it could also open a list.
func Line(text string) string { return listStart.ReplaceAllString(Escape(text), `$1\$2$3`) }

// Unescape resolves the escapes and entities in the source of a text node.
func Unescape(source []byte) string {
	if !bytes.ContainsAny(source, `\&`) {
		return string(source)
	}
	return escapes.ReplaceAllStringFunc(string(source), func(s string) string {
		if s[0] == '\\' {
			return s[1:]
		}
		return html.UnescapeString(s)
	})
}

// Walk visits each node once, parents first.
func Walk(root ast.Node, visit func(ast.Node)) {
	visit(root)
	for child := root.FirstChild(); child != nil; child = child.NextSibling() {
		Walk(child, visit)
	}
}

// PlainText gives the text of a node without its markup.
func PlainText(root ast.Node, source []byte) string {
	var b strings.Builder
	Walk(root, func(n ast.Node) {
		switch n := n.(type) {
		case *ast.Text:
			b.WriteString(Unescape(n.Value(source)))
		case *Math:
			b.WriteString(n.TeX)
		}
	})
	return b.String()
}

// Directive returns the content of a block that is one HTML comment, by which a template instructs the PDF.
func Directive(n ast.Node, source []byte) string {
	block, ok := n.(*ast.HTMLBlock)
	if !ok || block.HTMLBlockType != ast.HTMLBlockType2 {
		return ""
	}
	return strings.Trim(string(block.Lines().Value(source)), "<!-> \n")
}

type edit struct {
	at, length int
	text       string
}

// Embed makes a user's Markdown safe to stand in a sheet. HTML becomes text,
// headings go below level, an open fence is closed, and each image is given the name that rename returns.
func Embed(notes string, level int, rename func(path string) string) string {
	notes, footnotes := byLine(notes)
	source := []byte(strings.TrimSpace(notes) + "\n")
	// Text that was taken for HTML may hold more, so go on until none is left.
	for edits := htmlEdits(source); edits != nil; edits = htmlEdits(source) {
		source = apply(source, edits)
	}
	source = apply(source, inlineEdits(source, footnotes))
	var edits []edit
	root := Parse(append(slices.Clip(source), "\nend\n"...))
	Walk(root, func(n ast.Node) {
		switch n := n.(type) {
		case *ast.Heading:
			edits = append(edits, demote(n, source, level)...)
		case *ast.Image:
			name := rename(Unescape(n.Destination))
			for _, m := range regexp.MustCompile(`\](?:\(|:)\s*<?(`+regexp.QuoteMeta(string(n.Destination))+`)[>\s)]`).FindAllSubmatchIndex(
				source, -1) {
				edits = append(edits, edit{m[2], m[3] - m[2], string(util.URLEscape([]byte(name), false))})
			}
		}
	})
	_, open := root.LastChild().(*ast.FencedCodeBlock)
	if open {
		fences := regexp.MustCompile("(?m)^ *(```+|~~~+)").FindAllSubmatch(source, -1)
		edits = append(edits, edit{len(source), 0, string(fences[len(fences)-1][1]) + "\n"})
	}
	return strings.TrimSpace(string(apply(source, edits)))
}

func htmlEdits(source []byte) (edits []edit) {
	escape := func(from int) {
		edits = append(edits, edit{from + bytes.IndexByte(source[from:], '<'), 1, "&lt;"})
	}
	Walk(Parse(source), func(n ast.Node) {
		switch n := n.(type) {
		case *ast.RawHTML:
			escape(n.Segments.At(0).Start)
		case *ast.HTMLBlock:
			for _, line := range n.Lines().Sliced(0, n.Lines().Len()) {
				if bytes.HasPrefix(bytes.TrimSpace(line.Value(source)), []byte("<")) {
					escape(line.Start)
				}
			}
		case *ast.Text:
			// Another reader may take for a tag what this one does not.
			if !n.IsRaw() && n.Segment.Start < n.Segment.Stop {
				for _, at := range tagStart.FindAllIndex(source[n.Segment.Start:min(n.Segment.Stop+1, len(source))], -1) {
					if start := n.Segment.Start + at[0]; start == 0 || source[start-1] != '\\' {
						escape(start)
					}
				}
			}
		}
	})
	return edits
}

func demote(n *ast.Heading, source []byte, level int) []edit {
	if n.Lines().Len() == 0 {
		return nil
	}
	start := n.Lines().At(0).Start
	before := bytes.TrimRight(source[:start], " \t")
	if bytes.HasSuffix(before, []byte("#")) {
		return []edit{{len(before), 0, strings.Repeat("#", min(level, 6-n.Level))}}
	}
	// An underlined heading is rewritten with hashes.
	stop := n.Lines().At(n.Lines().Len() - 1).Stop
	underline := regexp.MustCompile(`^\s*[-=]+`).Find(source[min(stop, len(source)):])
	return []edit{{start, 0, strings.Repeat("#", min(6, n.Level+level)) + " "}, {stop, len(underline), ""}}
}

func apply(source []byte, edits []edit) []byte {
	slices.SortFunc(edits, func(a, b edit) int { return cmp.Compare(a.at, b.at) })
	var changed []byte
	done := 0
	for _, e := range slices.Compact(edits) {
		if e.at >= done && e.at+e.length <= len(source) {
			changed = append(append(changed, source[done:e.at]...), e.text...)
			done = e.at + e.length
		}
	}
	return append(changed, source[done:]...)
}
