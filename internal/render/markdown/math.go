// Package markdown parses the sheets' Markdown, which is GitHub's with mathematics, and keeps users' text from acting as markup.
package markdown

import (
	"bytes"
	"sync"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// The kinds of the nodes for mathematics.
var (
	KindMath      = ast.NewNodeKind("Math")
	KindMathBlock = ast.NewNodeKind("MathBlock")
)

// Math is a formula between dollar signs.
type Math struct {
	ast.BaseInline
	TeX     string
	segment text.Segment
}

// MathBlock is a formula between double dollar signs, or in a fence marked math.
type MathBlock struct {
	ast.BaseBlock
	TeX      string
	closed   bool
	segments []text.Segment
}

// Kind implements ast.Node.
func (*Math) Kind() ast.NodeKind { return KindMath }

// Kind implements ast.Node.
func (*MathBlock) Kind() ast.NodeKind { return KindMathBlock }

// IsRaw implements ast.Node.
func (*MathBlock) IsRaw() bool { return true }

// Dump implements ast.Node.
func (n *Math) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

// Dump implements ast.Node.
func (n *MathBlock) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

var sheetParser = sync.OnceValue(func() parser.Parser { return newParser() })

func newParser(more ...util.PrioritizedValue) parser.Parser {
	inlines := append(parser.DefaultInlineParsers(),
		util.Prioritized(extension.NewTaskCheckBoxParser(), 0),
		util.Prioritized(inlineParser{}, 150),
		util.Prioritized(extension.NewStrikethroughParser(), 500))
	return parser.NewParser(
		parser.WithBlockParsers(append(parser.DefaultBlockParsers(), util.Prioritized(blockParser{}, 650))...),
		parser.WithInlineParsers(append(inlines, more...)...),
		parser.WithParagraphTransformers(append(parser.DefaultParagraphTransformers(),
			util.Prioritized(extension.NewTableParagraphTransformer(), 200))...),
		parser.WithASTTransformers(util.Prioritized(extension.NewTableASTTransformer(), 0)))
}

// Parse reads Markdown into goldmark's tree.
func Parse(source []byte) ast.Node { return sheetParser().Parse(text.NewReader(source)) }

type inlineParser struct{}

func (inlineParser) Trigger() []byte { return []byte{'$'} }

// Parse follows the usual rule, by which prices such as $5 and $6 are not mathematics.
func (inlineParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, segment := block.PeekLine()
	opening, closing := "$", "$"
	if bytes.HasPrefix(line, []byte("$`")) {
		opening, closing = "$`", "`$"
	} else if bytes.HasPrefix(line, []byte("$$")) {
		opening, closing = "$$", "$$"
	}
	rest := line[len(opening):]
	end := bytes.Index(rest, []byte(closing))
	if end <= 0 {
		return nil
	}
	if opening == "$" &&
		(util.IsSpace(rest[0]) || util.IsSpace(rest[end-1]) || rest[end-1] == '\\' || (end+1 < len(rest) && util.IsNumeric(rest[end+1]))) {
		return nil
	}
	block.Advance(len(opening) + end + len(closing))
	start := segment.Start + len(opening)
	return &Math{TeX: string(rest[:end]), segment: text.NewSegment(start, start+end)}
}

type blockParser struct{}

func (blockParser) Trigger() []byte             { return []byte{'$', '`'} }
func (blockParser) CanInterruptParagraph() bool { return true }
func (blockParser) CanAcceptIndentedLine() bool { return false }

func (blockParser) Close(ast.Node, text.Reader, parser.Context) {}

func (blockParser) Open(_ ast.Node, reader text.Reader, _ parser.Context) (ast.Node, parser.State) {
	line, segment := reader.PeekLine()
	line = bytes.TrimSpace(line)
	if string(line) == "```math" {
		line = []byte("$$")
	}
	rest, opens := bytes.CutPrefix(line, []byte("$$"))
	formula, after, closed := bytes.Cut(rest, []byte("$$"))
	if !opens || len(after) > 0 {
		return nil, parser.NoChildren
	}
	reader.AdvanceToEOL()
	return &MathBlock{TeX: string(formula), closed: closed, segments: []text.Segment{segment}}, parser.NoChildren
}

// Continue ends the block at a blank line too, so that a forgotten $$ swallows nothing.
func (blockParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	block := node.(*MathBlock)
	line, segment := reader.PeekLine()
	line = bytes.TrimSpace(line)
	if block.closed || len(line) == 0 {
		return parser.Close
	}
	if string(line) == "```" {
		line = []byte("$$")
	}
	formula, closed := bytes.CutSuffix(line, []byte("$$"))
	block.segments = append(block.segments, segment)
	block.TeX = block.TeX + " " + string(formula)
	block.closed = closed
	reader.AdvanceToEOL()
	return parser.Continue | parser.NoChildren
}
