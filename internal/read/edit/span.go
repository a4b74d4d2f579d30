package edit

import (
	"unicode"

	"gopkg.in/yaml.v3"
)

// The library says only where a node starts. These find where it ends, in letters from the start of the text.

func (d *Document) at(i int) rune {
	if i < 0 || i >= len(d.letters) {
		return '\n'
	}
	return d.letters[i]
}

// skip goes on while a test holds.
func (d *Document) skip(i int, test func(rune) bool) int {
	for i < len(d.letters) && test(d.letters[i]) {
		i++
	}
	return i
}

func isBlank(r rune) bool { return r == ' ' || r == '\t' }

func (d *Document) lineEnd(i int) int { return d.skip(i, func(r rune) bool { return r != '\n' }) }

func (d *Document) lineStart(i int) int {
	for d.at(i-1) != '\n' {
		i--
	}
	return i
}

// skipSpace passes white space and comments.
func (d *Document) skipSpace(i int) int {
	i = d.skip(i, unicode.IsSpace)
	for d.at(i) == '#' {
		i = d.skip(d.lineEnd(i), unicode.IsSpace)
	}
	return i
}

func (d *Document) start(n *yaml.Node) int {
	if n.Line > len(d.lines) {
		return len(d.letters)
	}
	return min(d.lines[n.Line-1]+n.Column-1, len(d.letters))
}

// content is start, past the node's anchor and tag.
func (d *Document) content(n *yaml.Node) int {
	i := d.start(n)
	for !isNull(n) && (d.at(i) == '&' || d.at(i) == '!') {
		i = d.skipSpace(d.skip(i, func(r rune) bool { return !unicode.IsSpace(r) }))
	}
	return i
}

func (d *Document) end(n *yaml.Node) int {
	i := d.content(n)
	switch {
	case n.Kind == yaml.AliasNode:
		return i + 1 + len([]rune(n.Value))
	case n.Kind == yaml.ScalarNode:
		return d.scalarEnd(n, i)
	case len(n.Content) == 0:
		return d.skipSpace(i+1) + 1
	}
	last := d.end(n.Content[len(n.Content)-1])
	if d.at(i) != '[' && d.at(i) != '{' {
		return last
	}
	i = d.skipSpace(last)
	if d.at(i) == ',' {
		i = d.skipSpace(i + 1)
	}
	return min(i+1, len(d.letters))
}

func (d *Document) scalarEnd(n *yaml.Node, i int) int {
	switch {
	case n.Style&(yaml.DoubleQuotedStyle|yaml.SingleQuotedStyle) != 0:
		return d.quoteEnd(i)
	case n.Style&(yaml.LiteralStyle|yaml.FoldedStyle) != 0:
		i = d.lineEnd(i)
	}
	// Folding changes only the white space.
	for _, letter := range n.Value {
		if !unicode.IsSpace(letter) {
			i = min(d.skip(i, unicode.IsSpace)+1, len(d.letters))
		}
	}
	return i
}

func (d *Document) quoteEnd(i int) int {
	quote := d.at(i)
	for i++; i < len(d.letters); i++ {
		switch letter := d.letters[i]; {
		case quote == '"' && letter == '\\', quote == '\'' && letter == quote && d.at(i+1) == quote:
			i++
		case letter == quote:
			return i + 1
		}
	}
	return len(d.letters)
}

// entryStart is where the entry that holds a node's value number i starts: at its key, or at its dash.
func (d *Document) entryStart(parent *yaml.Node, i int) int {
	switch {
	case parent.Kind == yaml.MappingNode:
		return d.start(parent.Content[i-1])
	case isFlow(parent):
		return d.start(parent.Content[i])
	case i == 0:
		return d.content(parent)
	}
	return d.skipSpace(d.end(parent.Content[i-1]))
}

// comments lists those between two places, but for what only looks like one inside a node's text.
func (d *Document) comments(from, to int, within *yaml.Node) (found []string) {
	isText := map[int]int{}
	var note func(*yaml.Node)
	note = func(n *yaml.Node) {
		if n.Kind == yaml.ScalarNode {
			isText[d.content(n)] = d.end(n)
		}
		for _, inner := range n.Content {
			note(inner)
		}
	}
	note(within)
	for i := from; i < to; i = max(i+1, isText[i]) {
		if d.at(i) == '#' && unicode.IsSpace(d.at(i-1)) {
			found = append(found, d.slice(i, d.lineEnd(i)))
			i = d.lineEnd(i)
		}
	}
	return found
}
