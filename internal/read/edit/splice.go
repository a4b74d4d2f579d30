package edit

import (
	"strings"

	"gopkg.in/yaml.v3"
)

// slice gives a part of the text as it was typed. Making it plain has changed no letter's place.
func (d *Document) slice(from, to int) string { return string([]rune(d.text)[from:to]) }

func (d *Document) splice(from, to int, with string) string {
	return d.slice(0, from) + with + d.slice(to, len(d.letters))
}

// margin is as many spaces as there are letters before a place in its line.
func (d *Document) margin(i int) string { return strings.Repeat(" ", i-d.lineStart(i)) }

// cut is splice, but the comments that it would lose go on lines of their own above.
func (d *Document) cut(from, to int, with string, n *yaml.Node) string {
	line, kept := d.lineStart(from), ""
	for _, comment := range d.comments(from, to, n) {
		kept += d.margin(d.skip(line, isBlank)) + comment + "\n"
	}
	return d.slice(0, line) + kept + d.slice(line, from) + with + d.slice(to, len(d.letters))
}

func (d *Document) replace(parent *yaml.Node, i int, v Value) string {
	n, with := parent.Content[i], string(v)
	from := d.content(n)
	if !isFlow(parent) {
		with = inBlock(v, d.margin(d.entryStart(parent, i)), d.skip(d.end(n), isBlank) == d.lineEnd(d.end(n)))
	}
	// What starts on a line of its own comes up beside its key.
	if parent.Kind == yaml.MappingNode && (isNull(n) || d.lineStart(from) > d.start(parent.Content[i-1])) {
		from = d.end(parent.Content[i-1])
		if n.Anchor != "" {
			with = "&" + n.Anchor + " " + with
		}
		with = ": " + with
	} else if isNull(n) {
		with = " " + with
	}
	return d.cut(from, max(from, d.end(n)), with, n)
}

// inBlock writes a value as a person would outside brackets: with fewer quotes, and with its lines if it ends its own.
func inBlock(v Value, margin string, endsLine bool) string {
	var text string
	if !strings.HasPrefix(string(v), `"`) || yaml.Unmarshal([]byte(v), &text) != nil {
		return string(v)
	}
	form := text
	if lines, hasEnd := strings.CutSuffix(text, "\n"); strings.Contains(text, "\n") && endsLine {
		header := map[bool]string{true: "|", false: "|-"}[hasEnd]
		form = strings.ReplaceAll(header+"\n"+lines, "\n", "\n  ")
	}
	var probe map[string]yaml.Node
	err := yaml.Unmarshal([]byte("key: "+form+"\n"), &probe)
	if n := probe["key"]; err != nil || len(probe) != 1 || n.Kind != yaml.ScalarNode || n.Value != text || text == "" {
		return string(v)
	}
	return strings.ReplaceAll(form, "\n", "\n"+margin)
}

// add puts entries after the last of a map or a list.
func (d *Document) add(parent *yaml.Node, entries ...Value) string {
	if len(entries) == 0 {
		return d.text
	}
	at, before, more := d.content(parent)+1, "", ""
	if last := len(parent.Content) - 1; last >= 0 {
		at, before = d.end(parent.Content[last]), ", "
	}
	if !isFlow(parent) {
		at, before = d.lineEnd(at), "\n"+d.margin(d.entryStart(parent, stride(parent)-1))
	}
	if !isFlow(parent) && parent.Kind == yaml.SequenceNode {
		before += "- "
	}
	for _, entry := range entries {
		more += before + string(entry)
		if isFlow(parent) {
			before = ", "
		}
	}
	return d.splice(at, at, more)
}

func (d *Document) remove(parent *yaml.Node, i int) string {
	from, to := d.entryStart(parent, i), d.end(parent.Content[i])
	isFirstInLine := d.skip(d.lineStart(from), isBlank) == from
	switch {
	case isFlow(parent) && d.at(d.skipSpace(to)) == ',':
		to = d.skip(d.skipSpace(to)+1, isBlank)
	case isFlow(parent) && i >= stride(parent):
		from = d.end(parent.Content[i-stride(parent)])
	case isFlow(parent):
	case isFirstInLine:
		from, to = d.lineStart(from), min(d.lineEnd(to)+1, len(d.letters))
	default:
		// It shares its line with the dash of an item, which the next entry takes over.
		to = d.skipSpace(to)
	}
	return d.cut(from, to, "", parent)
}

// enlist makes a list of one item out of a value.
func (d *Document) enlist(parent *yaml.Node, i int) string {
	n := parent.Content[i]
	from, to := d.start(n), d.end(n)
	if isFlow(parent) || parent.Kind != yaml.MappingNode || n.Kind != yaml.MappingNode {
		return d.splice(from, to, "["+string(Flow(n))+"]")
	}
	key := parent.Content[i-1]
	if n.Line > key.Line {
		return d.splice(from, to, "- "+strings.ReplaceAll(d.slice(from, to), "\n", "\n  "))
	}
	return d.splice(d.end(key), to, ":\n"+d.margin(d.start(key))+"  - "+strings.ReplaceAll(d.slice(from, to), "\n", "\n    "))
}
