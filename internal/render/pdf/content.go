package pdf

import (
	"bytes"
	"encoding/hex"
	"math/bits"
	"strconv"
	"sync"
	"sync/atomic"
	"unicode/utf16"

	"github.com/klauspost/compress/zlib"

	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/font"
	"github.com/girdercalc/girdercalc/internal/noise"
)

// content is some marks as a compressed stream of PDF operators, and the images among them, which gofpdf places.
// gofpdf could draw the rest too, but only on one processor, and it keeps every page uncompressed until the end.
type content struct {
	stream []byte
	images []draw.Mark
}

// letters holds the characters that a document has used of each face. It is safe for concurrent use.
type letters struct{ byFace sync.Map }

// characterSet has a bit for each code.
type characterSet [0x10000 / 64]atomic.Uint64

func (s *characterSet) add(code uint16) {
	if word, bit := &s[code/64], uint64(1)<<(code%64); word.Load()&bit == 0 {
		word.Or(bit)
	}
}

func (l *letters) of(face *font.Face) *characterSet {
	set, known := l.byFace.Load(face)
	if !known {
		set, _ = l.byFace.LoadOrStore(face, new(characterSet))
	}
	return set.(*characterSet)
}

// used returns the characters that were set in a face.
func (l *letters) used(face *font.Face) (text []rune) {
	set, known := l.byFace.Load(face)
	if !known {
		return nil
	}
	characters := set.(*characterSet)
	for i := range characters {
		for word := characters[i].Load(); word != 0; word &= word - 1 {
			text = append(text, rune(64*i+bits.TrailingZeros64(word)))
		}
	}
	return text
}

// painter turns marks into operators, and writes only what changes from one to the next.
type painter struct {
	out    []byte
	packer *zlib.Writer
	selection
}

// selection is the state that the operators so far have left.
type selection struct {
	paper      Paper
	inText     bool
	face       *font.Face
	characters *characterSet
	pen        draw.Pen
}

// A compressor is large, so painters are used again.
var painters = sync.Pool{New: func() any {
	packer, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed)
	return &painter{packer: packer}
}}

func (p Paper) paint(marks []draw.Mark) (c content) {
	w := painters.Get().(*painter)
	defer painters.Put(w)
	w.selection = selection{paper: p, pen: draw.Pen{Width: 1}}
	w.out = append(w.out[:0], "q 1 j\n"...)
	for i := 0; i < len(marks); i++ {
		m := &marks[i]
		switch {
		case m.Spelling != nil:
			w.spelt(marks[i:][:m.Spelling.Marks])
			i += m.Spelling.Marks - 1
		case m.Path != nil:
			w.path(m)
		case m.Image != nil:
			c.images = append(c.images, *m)
		default:
			w.text(m)
		}
	}
	w.endText()
	w.operator("Q")
	c.stream = w.pack(w.out)
	return c
}

// spelt draws marks that are copied as their spelling (ISO 32000-1, 14.9.4). A reader puts that text between their first and
// last characters, so a space at each end holds it on the line of the formula.
func (w *painter) spelt(marks []draw.Mark) {
	s := marks[0].Spelling
	space := draw.Mark{X: marks[0].X + s.X, Y: marks[0].Y + s.Y, Text: " ", Face: font.Regular, Size: s.Size, Color: w.pen.Fill}
	w.endText()
	// It is in hexadecimal, because verifying takes each literal string of a page for printed text.
	w.out = append(w.out, "/Span <</ActualText <feff"...)
	for _, code := range utf16.Encode([]rune(s.Text)) {
		w.out = hex.AppendEncode(w.out, []byte{byte(code >> 8), byte(code)})
	}
	w.operator("> >> BDC")
	w.text(&space)
	for i := range marks {
		if m := &marks[i]; m.Path != nil {
			w.path(m)
		} else {
			w.text(m)
		}
	}
	space.X += s.Width - s.Size*space.Face.Width(space.Text)
	w.text(&space)
	w.endText()
	w.operator("EMC")
}

func (w *painter) pack(data []byte) []byte {
	var packed bytes.Buffer
	w.packer.Reset(&packed)
	w.packer.Write(data) // a buffer cannot fail
	w.packer.Close()
	return bytes.Clone(packed.Bytes())
}

// numbers writes operands to two decimal places.
func (w *painter) numbers(values ...float64) {
	for _, x := range values {
		hundredths := int64(noise.Round(100 * x))
		if hundredths < 0 {
			w.out = append(w.out, '-')
			hundredths = -hundredths
		}
		w.out = strconv.AppendInt(w.out, hundredths/100, 10)
		if hundredths%100 != 0 {
			w.out = append(w.out, '.', byte('0'+hundredths/10%10), byte('0'+hundredths%10))
		}
		w.out = append(w.out, ' ')
	}
}

func (w *painter) operator(name string, operands ...float64) {
	w.numbers(operands...)
	w.out = append(w.out, name...)
	w.out = append(w.out, '\n')
}

func (w *painter) color(operator string, color draw.Color) {
	r, g, b := color.RGB()
	w.operator(operator, float64(r)/255, float64(g)/255, float64(b)/255)
}

func (w *painter) fill(color draw.Color) {
	if color != w.pen.Fill {
		w.pen.Fill = color
		w.color("rg", color)
	}
}

func (w *painter) endText() {
	if w.inText {
		w.inText = false
		w.operator("ET")
	}
}

func (w *painter) text(m *draw.Mark) {
	if !w.inText {
		w.inText = true
		w.operator("BT")
	}
	if m.Face != w.face {
		w.face = m.Face
		w.characters = w.paper.letters.of(m.Face)
		w.out = append(w.out, '/')
		w.out = append(w.out, m.Face.Name...)
		w.operator(" 1 Tf")
	}
	w.fill(m.Color)
	text, size, height, y := m.Text, m.Size, m.Size, m.Y
	if m.Stretch != 0 {
		height *= float64(m.Stretch)
	}
	if m.IsRaised {
		if codes, ok := raisedCodes(text); ok {
			text, size, height = codes, size/font.ExponentScale, height/font.ExponentScale
			y += font.ExponentRise * height
		}
	}
	w.operator("Tm", size, 0, 0, height, m.X, w.paper.Height-y)
	w.out = append(w.out, '(')
	// The fonts take a character's code in two bytes.
	for _, r := range text {
		code := uint16(r)
		w.characters.add(code)
		w.literal(byte(code >> 8))
		w.literal(byte(code))
	}
	w.operator(")Tj")
}

func (w *painter) literal(b byte) {
	switch b {
	case '(', ')', '\\':
		w.out = append(w.out, '\\', b)
	case '\r':
		w.out = append(w.out, '\\', 'r')
	default:
		w.out = append(w.out, b)
	}
}

func (w *painter) path(m *draw.Mark) {
	p := m.Path
	stroked := p.Width > 0
	if len(p.Points) == 0 || !(p.Filled || stroked) {
		return
	}
	w.endText()
	if p.Filled {
		w.fill(p.Fill)
	}
	if stroked {
		w.stroke(p.Pen)
	}
	move := "m"
	for _, point := range p.Points {
		w.operator(move, m.X+point.X, w.paper.Height-m.Y-point.Y)
		move = "l"
	}
	if p.Closed {
		w.operator("h")
	}
	switch {
	case p.Filled && stroked:
		w.operator("B")
	case p.Filled:
		w.operator("f")
	default:
		w.operator("S")
	}
}

func (w *painter) stroke(pen draw.Pen) {
	if pen.Dashed && !w.pen.Dashed {
		w.operator("[3 2] 0 d")
	}
	if !pen.Dashed && w.pen.Dashed {
		w.operator("[] 0 d")
	}
	if pen.Width != w.pen.Width {
		w.operator("w", pen.Width)
	}
	if pen.Color != w.pen.Color {
		w.color("RG", pen.Color)
	}
	pen.Fill = w.pen.Fill
	w.pen = pen
}
