package seal

import (
	"fmt"
	"strings"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"github.com/girdercalc/girdercalc/internal/font"
	"github.com/girdercalc/girdercalc/internal/typeset"
)

// latin keeps to what a PDF's standard fonts have. The signature itself holds the exact text.
func latin(text string) string {
	return strings.Map(func(r rune) rune {
		for _, candidate := range []rune{r, []rune(norm.NFD.String(string(r)))[0]} {
			if _, ok := charmap.Windows1252.EncodeRune(candidate); ok {
				return max(candidate, ' ')
			}
		}
		return '?'
	}, text)
}

// draw writes what the signature's box shows. Times has the widths of the sheet's own font.
func (s *Signature) draw(box [4]int) []byte {
	const margin = 7
	style := typeset.Style{Fonts: new(font.Set), Face: font.Regular, Size: 9}
	var p typeset.Paragraph
	for _, line := range []string{"Digitally signed by " + s.Name + ", as " + s.Role, s.Time.Format("2006-01-02 15:04:05") + " UTC, by the signer's clock",
		"Certificate issued by " + s.Chain[0].Issuer.String(), s.Reason} {
		p.Write(style, latin(line))
		p.Break()
	}
	width, height := float64(box[2]-box[0])-2*margin, float64(box[3]-box[1])-2*margin
	lines := p.Lines(width)
	pitch := min(11.5, height/float64(len(lines)))
	content := "0.12 0.31 0.55 rg\n"
	for i, line := range lines {
		for _, m := range line.Marks {
			encoded, _ := charmap.Windows1252.NewEncoder().String(m.Text)
			content += fmt.Sprintf("BT /F %.1f Tf %.1f %.1f Td <%X> Tj ET\n", min(m.Size, pitch), margin+m.X, margin+height-pitch*(float64(i)+0.8), encoded)
		}
	}
	return []byte(content)
}
