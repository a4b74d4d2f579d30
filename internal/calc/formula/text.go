package formula

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/girdercalc/girdercalc/internal/read/input"
)

// builtInKeys adds what only a check written in Go can use.
var builtInKeys = input.Group("", "", slices.Concat(withBasis(Keys.Fields), []*input.Field{
	input.Line("find", "What the sheet sets out to find."),
	input.List("caveats", "How the result is to be read.", input.Line("", "")),
	{Key: "texts", Help: "The sentences that the check may print, by id.", Values: input.Line("", "")},
})...)

// Text is a sentence that a check may print.
type Text struct {
	// Name is the file's name and the id, as in "ostapenko.pure_shear". An office rewords the text under it.
	Name  string
	Words string
}

// Text returns a text by its id, or nil.
func (s *Set) Text(id string) *Text { return s.texts[id] }

// TextNames lists the names of all texts, included ones too.
func (s *Set) TextNames() (names []string) {
	for _, text := range s.texts {
		names = append(names, text.Name)
	}
	return names
}

// Fill puts the arguments in place of {1}, {2} and so on. An argument is never itself filled in.
func Fill(words string, args ...string) string {
	if len(args) == 0 {
		return words
	}
	pieces := strings.Split(words, "{")
	for i, piece := range pieces[1:] {
		digits, rest, isClosed := strings.Cut(piece, "}")
		pieces[i+1] = "{" + piece
		for k, arg := range args {
			if isClosed && digits == strconv.Itoa(k+1) {
				pieces[i+1] = arg + rest
			}
		}
	}
	return strings.Join(pieces, "")
}

func (l *loader) addTexts(file string, root *input.Value) {
	stem := strings.TrimSuffix(path.Base(file), ".yaml")
	l.texts = map[string]*Text{}
	for _, v := range root.Get("texts").Map() {
		l.texts[v.Key] = &Text{Name: stem + "." + v.Key, Words: v.Text()}
	}
}

func (l *loader) includeTexts(other *Set) {
	for id, text := range other.texts {
		if l.texts[id] == nil {
			l.texts[id] = text
		}
	}
}
