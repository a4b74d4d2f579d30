package form

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/girdercalc/girdercalc/internal/read/edit"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// Table is a list of maps.
type Table struct {
	Place
	Label, Help string
	// Spare holds the columns that the user may add.
	Columns, Spare []Column
	Rows           []Row
	// Hidden counts the rows beyond the most that a page can keep up with.
	Hidden int
}

// Column is a key of the rows. Name leads to it from a row, with dots.
type Column struct {
	ID, Name, Label, Help string
	field                 *input.Field
}

// Row is one item.
type Row struct {
	Place
	Number int
	Cells  []*Field
}

func itemsOf(n *yaml.Node) (items []*yaml.Node) {
	for i := 0; is(n, yaml.SequenceNode) && i < len(n.Content); i++ {
		items = append(items, edit.Child(n, strconv.Itoa(i)))
	}
	return items
}

func isListOfMaps(n *yaml.Node) bool {
	return is(n, yaml.SequenceNode) && !slices.ContainsFunc(itemsOf(n), func(item *yaml.Node) bool { return item.Kind != yaml.MappingNode })
}

func inner(n *yaml.Node, name string) *yaml.Node {
	for key := range strings.SplitSeq(name, ".") {
		n = edit.Child(n, key)
	}
	return n
}

// columnsOf lists every key of some rows. A map within them gets a column for each of its own, unless a row has a list there.
func columnsOf(f *input.Field, rows []*yaml.Node, prefix string) (columns []Column) {
	for _, field := range f.Fields {
		name := prefix + field.Key
		isNoMap := func(row *yaml.Node) bool { return inner(row, name) != nil && inner(row, name).Kind != yaml.MappingNode }
		if field.Fields != nil && field.Scalar == input.NoScalar && !slices.ContainsFunc(rows, isNoMap) {
			columns = append(columns, columnsOf(field, rows, name+".")...)
		} else {
			columns = append(columns, Column{Name: name, Label: label(strings.ReplaceAll(name, ".", " ")), Help: field.Help, field: field})
		}
	}
	return columns
}

func (b builder) table(f *input.Field, title string, n *yaml.Node, at Place) *Table {
	const mostRows, fewColumns = 100, 3
	rows := itemsOf(n)
	t := &Table{Place: at, Label: title, Help: f.Help, Hidden: max(0, len(rows)-mostRows)}
	isUnused := !slices.ContainsFunc(rows, func(row *yaml.Node) bool { return len(row.Content) > 0 })
	for _, c := range columnsOf(f.Items, rows, "") {
		c.ID = at.Key + "." + c.Name
		isUsed := slices.ContainsFunc(rows, func(row *yaml.Node) bool { return inner(row, c.Name) != nil })
		isOffered := b.offers(at.defined + "." + c.Name)
		isNeeded := c.field.Required && !strings.Contains(c.Name, ".")
		switch {
		case isUsed || isNeeded || slices.Contains(b.Columns, c.ID) || (isOffered && isUnused && len(t.Columns) < fewColumns):
			t.Columns = append(t.Columns, c)
		case isOffered:
			t.Spare = append(t.Spare, c)
		}
	}
	for i, node := range rows[:len(rows)-t.Hidden] {
		row := Row{Place: at.item(i), Number: i + 1}
		for _, c := range t.Columns {
			place := row.Place
			for key := range strings.SplitSeq(c.Name, ".") {
				place = place.under(key)
			}
			row.Cells = append(row.Cells, b.field(c.field, fmt.Sprintf("%s, row %d, %s", title, i+1, c.Label), inner(node, c.Name), place))
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// Width is about how many letters a cell should show.
func (f *Field) Width() int {
	const least, most = 7, 44
	return min(max(len([]rune(f.Value)), least), most)
}
