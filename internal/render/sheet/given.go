package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/unit"
	"github.com/girdercalc/girdercalc/internal/render/markdown"
)

// givenRow is one input, with every step that reads it.
type givenRow struct {
	meaning string
	steps   []*calc.Step
}

func (row *givenRow) alsoMeans(meaning string) {
	if !strings.Contains(row.meaning, meaning) {
		row.meaning += "; " + meaning
	}
}

// given lists once each input of some items. One that has several values gets each where it is used.
func (b *Builder) given(items []calc.Item, level int) {
	rows := b.givenRows(items)
	if rows == nil {
		return
	}
	table := NewTable("Symbol", "Meaning", ">Value", "In the case")
	values := map[string][]string{}
	for _, row := range rows {
		for _, s := range row.steps {
			values[s.Def.Symbol] = appendNew(values[s.Def.Symbol], b.Value(s))
		}
	}
	for _, row := range rows {
		table.Add(b.givenCells(row)...)
		varies := b.varies(row)
		for _, s := range row.steps {
			b.defaults[s.Def.Key] = true
			if len(values[s.Def.Symbol]) == 1 && !varies {
				b.listed[s] = true
			}
		}
	}
	b.Heading(level, "Given")
	b.Table("", table)
}

// givenRows joins the inputs that have one symbol and one meaning, and those that are one entry of the case.
func (b *Builder) givenRows(items []calc.Item) (rows []*givenRow) {
	byName := map[string]*givenRow{}
	for _, s := range only[*calc.Step](items) {
		if !s.IsInput() || s.IsSupposed() {
			continue
		}
		meaning := b.Prose(s.Prose(s.Def.Meaning))
		name := s.Def.Symbol + " " + untied(meaning)
		if byName[name] == nil {
			byName[name] = &givenRow{meaning: meaning}
			rows = append(rows, byName[name])
		}
		byName[name].steps = append(byName[name].steps, s)
	}
	byEntry := map[string]*givenRow{}
	return slices.DeleteFunc(rows, func(row *givenRow) bool {
		first := row.steps[0]
		if first.Typed == nil || len(b.origins(row)) > 1 || b.varies(row) {
			return false
		}
		entry := first.Typed.Path + " " + b.Value(first)
		if byEntry[entry] == nil {
			byEntry[entry] = row
			return false
		}
		if !slices.ContainsFunc(byEntry[entry].steps, func(s *calc.Step) bool { return s.Def.Symbol == first.Def.Symbol }) {
			byEntry[entry].alsoMeans(row.meaning)
		}
		byEntry[entry].steps = append(byEntry[entry].steps, row.steps...)
		return true
	})
}

// varies reports whether an input has several values, or one that is only a panel's.
func (b *Builder) varies(row *givenRow) bool {
	return slices.ContainsFunc(row.steps, func(s *calc.Step) bool {
		return (s.Typed != nil && s.Typed.IsWorkedOut) || b.Value(s) != b.Value(row.steps[0])
	})
}

func (b *Builder) givenCells(row *givenRow) []string {
	first, varies := row.steps[0], b.varies(row)
	var symbols []string
	homes := map[string]*calc.Step{}
	for _, s := range row.steps {
		switch {
		case homes[s.Def.Symbol] == nil && varies:
			homes[s.Def.Symbol], symbols = s, append(symbols, "$"+s.Def.Symbol+"$")
		case homes[s.Def.Symbol] == nil:
			homes[s.Def.Symbol], symbols = s, append(symbols, "$"+b.defined(s)+"$")
		case !varies && s != homes[s.Def.Symbol]:
			b.homes[s] = homes[s.Def.Symbol]
		}
	}
	origins := b.origins(row)
	if varies {
		return []string{strings.Join(symbols, ", "), row.meaning, b.Phrase("input_varies"), strings.Join(origins, ", ")}
	}
	// What was typed is repeated only if it reads otherwise, as in another unit.
	if typed := first.Typed; typed != nil && len(origins) == 1 && typed.Text() != first.Format(b.System) {
		origins[0] += markdown.Escape(": " + typed.Text())
	}
	return []string{strings.Join(symbols, ", "), row.meaning, "$" + b.inBothUnits(first) + "$", strings.Join(origins, ", ")}
}

// inBothUnits shows a value as the sheet does, and as the formulas take it.
func (b *Builder) inBothUnits(s *calc.Step) string {
	if s.Def.Kind.IsCalendar() {
		return b.Value(s)
	}
	return strings.Join(append([]string{b.Value(s)}, b.coherent(s.Value, s.Def.Kind, unit.Figures)...), " = ")
}

var listIndex = regexp.MustCompile(`\[\d+\]`)

// origins says where a row's values stand in the case. Entries of one list are named together, and of many keys only the ends.
func (b *Builder) origins(row *givenRow) (all []string) {
	var paths []string
	for _, s := range row.steps {
		switch {
		case s.Typed == nil:
			all = appendNew(all, b.Phrase("input_assumed")+markdown.Escape(" ("+cmp.Or(s.Def.Key, s.ID)+")"))
		case s.Typed.IsWorkedOut:
			all = appendNew(all, b.Phrase("input_worked_out"))
		default:
			paths = appendNew(paths, s.Typed.Path)
		}
	}
	if len(paths) > 1 {
		paths = shortened(paths)
	}
	for _, path := range paths {
		all = append(all, markdown.Escape(path))
	}
	return all
}

func shortened(paths []string) (short []string) {
	for _, path := range paths {
		names := strings.Split(listIndex.ReplaceAllString(path, ""), ".")
		short = appendNew(short, strings.Join(names[max(0, len(names)-2):], "."))
	}
	return short
}
