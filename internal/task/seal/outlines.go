package seal

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/girdercalc/girdercalc/internal/draw/font"
)

// outlineFont is a Type 3 font made of the few glyphs that one signature's box needs, from any of the sheet's faces.
type outlineFont []glyph

type glyph struct {
	letter rune
	face   *font.Face
}

// encode gives the codes of a text. Once all but one are taken, new letters become an ellipsis.
func (o *outlineFont) encode(text string, face *font.Face) (codes []byte) {
	const mostGlyphs = 255
	for _, letter := range text {
		g := glyph{letter, face}
		if !slices.Contains(*o, g) && len(*o) >= mostGlyphs {
			g = glyph{'…', font.Regular}
		}
		if !slices.Contains(*o, g) {
			*o = append(*o, g)
		}
		codes = append(codes, byte(slices.Index(*o, g)))
	}
	return codes
}

// objects writes the font, the map that lets its text be searched and copied, and its glyphs.
func (o outlineFont) objects(first int) []object {
	var names, procedures, widths, letters strings.Builder
	var drawings []object
	for code, g := range o {
		n := first + 2 + code
		width := 1000 * g.face.Width(string(g.letter))
		fmt.Fprintf(&names, "/g%d", code)
		fmt.Fprintf(&procedures, "/g%d %d 0 R ", code, n)
		fmt.Fprintf(&widths, "%.0f ", width)
		fmt.Fprintf(&letters, "1 beginbfchar <%02X> <%04X> endbfchar\n", code, g.letter)
		drawings = append(drawings, streamOf(n, "", fmt.Appendf(nil, "%.0f 0 %s d1\n%s", width, glyphBounds, g.path())))
	}
	dictionary := fmt.Sprintf("<</Type /Font /Subtype /Type3 /FontBBox [%s] /FontMatrix [0.001 0 0 0.001 0 0] /CharProcs <<%s>> "+
		"/Encoding <</Differences [0 %s]>> /FirstChar 0 /LastChar %d /Widths [%s] /ToUnicode %d 0 R>>",
		glyphBounds, &procedures, &names, len(o)-1, &widths, first+1)
	toUnicode := "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Signature def /CMapType 2 def\n" +
		"1 begincodespacerange <00> <FF> endcodespacerange\n" + letters.String() +
		"endcmap CMapName currentdict /CMap defineresource pop end end"
	return append([]object{{number: first, value: dictionary}, streamOf(first+1, "", []byte(toUnicode))}, drawings...)
}

const glyphBounds = "-700 -450 1900 1250"

// path fills the glyph's outline, in thousandths of an em.
func (g glyph) path() string {
	var b strings.Builder
	write := func(operator string, points ...fixed.Point26_6) {
		for _, p := range points {
			fmt.Fprintf(&b, "%d %d ", p.X.Round(), -p.Y.Round())
		}
		b.WriteString(operator + "\n")
	}
	// A PDF has only cubic curves. Their control points lie two thirds of the way to a quadratic one's.
	toward := func(end, control fixed.Point26_6) fixed.Point26_6 {
		return end.Add(control).Add(control).Div(fixed.I(3))
	}
	var at fixed.Point26_6
	for _, segment := range g.face.Outline(g.letter) {
		p := segment.Args
		switch segment.Op {
		case sfnt.SegmentOpMoveTo:
			write("m", p[0])
			at = p[0]
		case sfnt.SegmentOpLineTo:
			write("l", p[0])
			at = p[0]
		case sfnt.SegmentOpQuadTo:
			write("c", toward(at, p[0]), toward(p[1], p[0]), p[1])
			at = p[1]
		}
	}
	if b.Len() > 0 {
		write("f")
	}
	return b.String()
}
