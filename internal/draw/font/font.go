// Package font holds the fonts of a sheet, measures text and finds a font for each character.
package font

import (
	"bytes"
	"errors"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"unicode"

	"github.com/go-fonts/dejavu/dejavusans"
	"github.com/go-fonts/liberation/liberationmonoregular"
	"github.com/go-fonts/liberation/liberationserifbold"
	"github.com/go-fonts/liberation/liberationserifbolditalic"
	"github.com/go-fonts/liberation/liberationserifitalic"
	"github.com/go-fonts/liberation/liberationserifregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// Face is one TrueType font. It is safe for concurrent use.
type Face struct {
	Name string
	TTF  []byte
	// CSS selects the face, or one with the same widths, in a browser.
	CSS string

	parsed func() (*sfnt.Font, error)
	// widths caches thousandths of an em plus one; -1 is a character that the face lacks.
	widths [0x10000]atomic.Int32
}

const serif = "font-family:'Liberation Serif','Times New Roman',Times,serif"

// The built-in faces.
var (
	Regular    = &Face{Name: "LiberationSerif", TTF: liberationserifregular.TTF, CSS: serif}
	Italic     = &Face{Name: "LiberationSerif-Italic", TTF: liberationserifitalic.TTF, CSS: serif + ";font-style:italic"}
	Bold       = &Face{Name: "LiberationSerif-Bold", TTF: liberationserifbold.TTF, CSS: serif + ";font-weight:bold"}
	BoldItalic = &Face{
		Name: "LiberationSerif-BoldItalic",
		TTF:  liberationserifbolditalic.TTF,
		CSS:  serif + ";font-weight:bold;font-style:italic",
	}
	Mono     = &Face{Name: "LiberationMono", TTF: liberationmonoregular.TTF, CSS: "font-family:'Liberation Mono','Courier New',monospace"}
	fallback = &Face{Name: "DejaVuSans", TTF: dejavusans.TTF, CSS: "font-family:'DejaVu Sans',sans-serif"}
)

var builtIn = []*Face{Regular, Italic, Bold, BoldItalic, Mono, fallback}

func init() {
	for _, f := range builtIn {
		f.parseLater()
	}
}

func (f *Face) parseLater() {
	f.parsed = sync.OnceValues(func() (*sfnt.Font, error) { return sfnt.Parse(f.TTF) })
}

// Load reads a font of the user's own.
func Load(ttf []byte) (*Face, error) {
	f := &Face{Name: "Project", TTF: ttf, CSS: serif}
	f.parseLater()
	_, err := f.parsed()
	if err != nil || !(bytes.HasPrefix(ttf, []byte{0, 1, 0, 0}) || bytes.HasPrefix(ttf, []byte("true"))) {
		return nil, errors.New("not a TrueType font; .otf and .ttc files cannot be embedded")
	}
	return f, nil
}

// Width is that of a text at size 1.
func (f *Face) Width(text string) (total float64) {
	for _, r := range text {
		width, _ := f.width(r)
		total += width
	}
	return total
}

// width gives the advance of r in ems. The PDF library cannot encode characters above U+FFFF.
func (f *Face) width(r rune) (float64, bool) {
	if r > 0xffff {
		return 0, false
	}
	cached := f.widths[r].Load()
	if cached == 0 {
		cached = -1
		parsed, _ := f.parsed()
		glyph, err := parsed.GlyphIndex(nil, r)
		if err == nil && glyph != 0 {
			advance, err := parsed.GlyphAdvance(nil, glyph, fixed.I(1000), 0)
			if err == nil {
				cached = int32(advance.Round()) + 1
			}
		}
		f.widths[r].Store(cached)
	}
	return float64(cached-1) / 1000, cached > 0
}

// Outline gives the shape of a character in thousandths of an em, with y downward. It is empty if the face cannot draw it.
func (f *Face) Outline(r rune) sfnt.Segments {
	parsed, _ := f.parsed()
	glyph, _ := parsed.GlyphIndex(nil, r)
	segments, _ := parsed.LoadGlyph(nil, glyph, fixed.I(1000), nil)
	return segments
}

// Set is the fonts of one document. Its zero value has the built-in ones.
type Set struct {
	// Own, if set, is tried first for characters that the built-in text faces lack.
	Own *Face

	mutex   sync.Mutex
	missing map[rune]bool
}

// Faces lists every face that the document may use.
func (s *Set) Faces() []*Face {
	if s.Own == nil {
		return builtIn
	}
	return append(slices.Clip(builtIn), s.Own)
}

// Missing lists the characters met so far that no font covers.
func (s *Set) Missing() []rune {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return slices.Sorted(maps.Keys(s.missing))
}

// Shape cuts text into runs of one face each, and passes on each with its width in ems.
// A character that no font covers becomes an empty box.
func (s *Set) Shape(text string, wanted *Face, emit func(run string, face *Face, width float64)) {
	start, current, total := 0, wanted, 0.0
	flush := func(end int) {
		if end > start {
			emit(text[start:end], current, total)
		}
		start, total = end, 0
	}
	for i, r := range text {
		face, width := s.find(r, wanted)
		if face != current {
			flush(i)
			current = face
		}
		total += width
		if face == nil {
			start = len(text)
			if unicode.IsGraphic(r) && !unicode.Is(unicode.Variation_Selector, r) {
				s.noteMissing(r)
				box, _ := Regular.width('□')
				emit("□", Regular, box)
			}
		}
	}
	flush(len(text))
}

func (s *Set) find(r rune, wanted *Face) (*Face, float64) {
	if r >= 0x7f && !unicode.IsGraphic(r) || r < ' ' {
		return nil, 0
	}
	for _, face := range [...]*Face{wanted, Regular, s.Own, fallback} {
		if face != nil {
			width, ok := face.width(r)
			if ok {
				return face, width
			}
		}
	}
	return nil, 0
}

func (s *Set) noteMissing(r rune) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.missing == nil {
		s.missing = map[rune]bool{}
	}
	s.missing[r] = true
}
