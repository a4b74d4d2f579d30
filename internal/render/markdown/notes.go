package markdown

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// MaxNesting limits the quotations and lists that stand within each other in a user's notes.
const MaxNesting = 16

var (
	opener       = regexp.MustCompile(`>|[-+*][ \t]|\d+[.)][ \t]`)
	lineOpeners  = regexp.MustCompile(`^(?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t]))*[ \t]*`)
	fence        = regexp.MustCompile("^[ >]*(```+|~~~+)")
	footnote     = regexp.MustCompile(`^ {0,3}\[\^([^\]\s]+)\]:[ \t]*`)
	footnoteMark = regexp.MustCompile(`^\[\^([^\]\s]+)\]`)
	tableRule    = regexp.MustCompile(`^[ >]*\|? *:?-+:? *(\| *:?-+:? *)*\|? *$`)
	// barHolder finds code, or mathematics by the rule of inlineParser, in a row of a table.
	barHolder   = regexp.MustCompile("`[^`]+`|\\$\\$[^$]+\\$\\$|\\$[^\\s$](?:[^$]*[^\\s$\\\\])?\\$(?:\\D|$)")
	superscript = strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")
	bars        = strings.NewReplacer(`\|`, `\vert `, "|", `\vert `)
)

// CheckNesting refuses notes that nest too deeply, before they are parsed. It gives the line, from 1.
func CheckNesting(notes string) (line int, err error) {
	for each := range strings.SplitSeq(notes, "\n") {
		line++
		start := lineOpeners.FindString(each)
		openers := len(opener.FindAllString(start, MaxNesting+1))
		isRule := strings.Trim(each, "-* \t") == ""
		// A list within a list is indented by at least two columns.
		if !isRule && (openers > MaxNesting || (openers > 0 && len(strings.ReplaceAll(start, "\t", "    ")) > 6*MaxNesting)) {
			return line, fmt.Errorf("quotations and lists nest deeper than the limit of %d levels", MaxNesting)
		}
	}
	return 0, nil
}

// byLine mends what must be seen before the blocks are parsed: bars in tables, and footnotes.
// A footnote becomes a paragraph under its number, so that the notes of many cases can share a document.
func byLine(notes string) (mended string, footnotes []string) {
	lines := strings.Split(notes, "\n")
	openFence, columns, inFootnote := "", 0, false
	for i, line := range lines {
		mark := fence.FindStringSubmatch(line)
		label := footnote.FindStringSubmatch(line)
		switch {
		case openFence != "":
			if mark != nil && strings.HasPrefix(mark[1], openFence) {
				openFence = ""
			}
		case mark != nil:
			openFence = mark[1]
		case strings.Trim(line, " >") == "":
			columns = 0
		case label != nil:
			footnotes = append(footnotes, strings.ToLower(label[1]))
			lines[i] = "\n" + superscript.Replace(strconv.Itoa(len(footnotes))) + " " + line[len(label[0]):]
			inFootnote = true
		case inFootnote && strings.HasPrefix(line, "    "):
			lines[i] = strings.TrimLeft(line, " ")
		case i > 0 && columns == 0 && strings.Contains(line, "|") && tableRule.MatchString(line):
			columns = strings.Count(strings.Trim(line, "| >"), "|") + 1
			lines[i-1] = keepCells(lines[i-1], len(lines[i-1]))
		case columns > 0:
			lines[i] = keepCells(line, columns)
		default:
			inFootnote = false
		}
	}
	return strings.Join(lines, "\n"), footnotes
}

// keepCells hides the bars in mathematics and code from the table. Cells beyond its last column join that one.
func keepCells(row string, columns int) string {
	row = barHolder.ReplaceAllStringFunc(row, func(span string) string {
		if span[0] == '`' {
			return strings.NewReplacer(`\|`, `\|`, "|", `\|`).Replace(span)
		}
		end := strings.LastIndex(span, "$")
		// A space before the closing dollar would end the mathematics.
		inside := strings.NewReplacer(`\vert $`, `\vert$`).Replace(bars.Replace(span[:end+1]))
		return inside + span[end+1:]
	})
	var kept strings.Builder
	first := len(row) - len(strings.TrimLeft(row, " >"))
	last := len(strings.TrimRight(row, " ")) - 1
	for i := range len(row) {
		if row[i] == '|' && i > first && i < last && row[i-1] != '\\' {
			columns--
			if columns <= 0 {
				kept.WriteByte('\\')
			}
		}
		kept.WriteByte(row[i])
	}
	return kept.String()
}

var kindRewrite = ast.NewNodeKind("Rewrite")

// rewrite marks a place in running text, outside code and mathematics, that Embed changes.
type rewrite struct {
	ast.BaseInline
	edit
	// label is set for the mark of a footnote.
	label string
}

func (*rewrite) Kind() ast.NodeKind              { return kindRewrite }
func (n *rewrite) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

type rewriteParser struct{}

func (rewriteParser) Trigger() []byte { return []byte{'*', '['} }

// Parse finds the mark of a footnote, and a star between two values, as in 500*30, which is a product and no emphasis.
func (rewriteParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, segment := block.PeekLine()
	if m := footnoteMark.FindSubmatch(line[:min(len(line), 100)]); m != nil {
		block.Advance(len(m[0]))
		return &rewrite{edit: edit{segment.Start, len(m[0]), `\` + string(m[0])}, label: strings.ToLower(string(m[1]))}
	}
	stars := 0
	for stars < min(len(line), 2) && line[stars] == '*' {
		stars++
	}
	if stars == 0 || stars == len(line) {
		return nil
	}
	before := block.PrecendingCharacter()
	after := util.ToRune(line, stars)
	isValue := func(r rune) bool {
		return unicode.IsDigit(r) || unicode.In(r, unicode.Latin, unicode.Greek, unicode.Cyrillic)
	}
	if (!isValue(before) && !strings.ContainsRune(")²³", before)) ||
		(!isValue(after) && after != '(') || (stars == 2 && !unicode.IsDigit(after)) {
		return nil
	}
	block.Advance(stars)
	return &rewrite{edit: edit{segment.Start, stars, strings.Repeat(`\*`, stars)}}
}

var notesParser = sync.OnceValue(func() parser.Parser { return newParser(util.Prioritized(rewriteParser{}, 160)) })

var tagStart = regexp.MustCompile(`<[A-Za-z/!?]`)

// inlineEdits keeps products and footnotes, and takes the angle brackets out of mathematics, where another reader would see HTML.
func inlineEdits(source []byte, footnotes []string) (edits []edit) {
	inMaths := func(segment text.Segment) {
		span := source[segment.Start:segment.Stop]
		for _, at := range tagStart.FindAllIndex(span, -1) {
			edits = append(edits, edit{segment.Start + at[0], 1, `\lt `})
		}
	}
	Walk(notesParser().Parse(text.NewReader(source)), func(n ast.Node) {
		switch n := n.(type) {
		case *rewrite:
			if i := slices.Index(footnotes, n.label); i >= 0 {
				n.text = superscript.Replace(strconv.Itoa(i + 1))
				_, follows := n.PreviousSibling().(*rewrite)
				if follows {
					n.text = "˒" + n.text
				}
			}
			edits = append(edits, n.edit)
		case *Math:
			inMaths(n.segment)
		case *MathBlock:
			for _, segment := range n.segments {
				inMaths(segment)
			}
		}
	})
	return edits
}
