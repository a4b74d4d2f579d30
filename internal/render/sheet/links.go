package sheet

import (
	"fmt"
	"regexp"

	"github.com/girdercalc/girdercalc/internal/calc"
)

// A symbol is tied to its step by marks from Unicode's private area, which only the HTML turns into links.
var tied = regexp.MustCompile("\uE000([#@]s\\d+)\uE001([^\uE002]*)\uE002")

// Linked returns templates whose documents also come with each symbol linked to its step.
func (t *Templates) Linked() *Templates {
	linked := *t
	linked.linked = true
	return &linked
}

func (b *Builder) tie(role rune, s *calc.Step) string {
	if b.anchors == nil {
		return s.Def.Symbol
	}
	if b.anchors[s] == 0 {
		b.anchors[s] = len(b.anchors) + 1
	}
	return fmt.Sprintf("\uE000%cs%d\uE001%s\uE002", role, b.anchors[s], s.Def.Symbol)
}

// symbol is a step's symbol where it is used.
func (b *Builder) symbol(s *calc.Step) string { return b.tie('#', s) }

// defined is a step's symbol where it gets its value.
func (b *Builder) defined(s *calc.Step) string { return b.tie('@', s) }

func (b *Builder) untied(text string) string {
	if b.anchors == nil {
		return text
	}
	return tied.ReplaceAllString(text, "$2")
}
