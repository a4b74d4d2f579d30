package seal

import (
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/girdercalc/girdercalc/internal/draw/font"
	"github.com/girdercalc/girdercalc/internal/draw/typeset"
	"github.com/girdercalc/girdercalc/internal/task/seal/pki"
)

func boxText(r Request) []string {
	when := r.Now.UTC().Format(time.DateTime) + " UTC, by the signer's clock"
	if r.Stamp != nil {
		when += "; with a time-stamp"
	}
	return []string{
		"Digitally signed by " + pki.Name(r.Chain[0].Subject) + ", as " + r.Role,
		when,
		"Certificate issued by " + pki.Issuer(r.Chain[0]),
		r.Reason,
	}
}

// appearance draws what a signature's box shows, in objects that are numbered from first. The signature itself holds the whole text.
func appearance(r Request, box [4]int, first int) (objects []object, warnings []string) {
	const margin, mostLetters, spacing = 7, 400, 1.25
	width, height := box[2]-box[0], box[3]-box[1]
	style := typeset.Style{Fonts: &font.Set{Own: r.Font}, Face: font.Regular, Size: 9.5}
	var lines []typeset.Box
	for lines == nil || float64(len(lines))*spacing*style.Size > float64(height-2*margin) && style.Size > 2 {
		style.Size -= 0.5
		var p typeset.Paragraph
		for _, line := range boxText(r) {
			letters := []rune(norm.NFC.String(line))
			if len(letters) > mostLetters {
				letters = append(letters[:mostLetters], '…')
			}
			p.Write(style, string(inVisualOrder(letters)))
			p.Break()
		}
		lines = p.Lines(float64(width - 2*margin))
	}
	var glyphs outlineFont
	content := "0.12 0.31 0.55 rg\n"
	for i, line := range lines {
		y := float64(height-margin) - spacing*style.Size*(float64(i)+0.8)
		for _, m := range line.Marks {
			content += fmt.Sprintf("BT /F %.1f Tf %.2f %.2f Td <%X> Tj ET\n", m.Size, margin+m.X, y, glyphs.encode(m.Text, m.Face))
		}
	}
	missing := style.Fonts.Missing()
	if len(missing) > 0 {
		warnings = []string{fmt.Sprintf(
			"no font has %q, so the box shows □ instead; the signature holds the exact text. Name a font under project.font",
			string(missing))}
	}
	entries := fmt.Sprintf("/Type /XObject /Subtype /Form /BBox [0 0 %d %d] /Resources <</Font <</F %d 0 R>>>>", width, height, first+1)
	return append([]object{streamOf(first, entries, []byte(content))}, glyphs.objects(first+1)...), warnings
}

// inVisualOrder turns round each run of words in Hebrew or Arabic letters, since a PDF draws from left to right.
func inVisualOrder(letters []rune) []rune {
	runsLeftward := func(r rune) bool { return unicode.In(r, unicode.Hebrew, unicode.Arabic) && !unicode.IsDigit(r) }
	for from := 0; from < len(letters); from++ {
		if !runsLeftward(letters[from]) {
			continue
		}
		last := from
		for i := from; i < len(letters) && (runsLeftward(letters[i]) || strings.ContainsRune(" -", letters[i])); i++ {
			if runsLeftward(letters[i]) {
				last = i
			}
		}
		slices.Reverse(letters[from : last+1])
		from = last
	}
	return letters
}
