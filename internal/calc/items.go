package calc

import (
	"fmt"
	"slices"

	"github.com/girdercalc/girdercalc/internal/draw"
)

// Add appends an item to the record, such as a table or LoadsFollow.
func (c *Calc) Add(item Item) { c.run.Items = append(c.run.Items, item) }

// Part starts a lettered part of the sheet.
func (c *Calc) Part(title string) { c.Add(Heading{Title: title}) }

// Section starts a section within a part.
func (c *Calc) Section(title string) { c.Add(Heading{Title: title, Minor: true}) }

// Say adds a text of the formula file as a paragraph.
func (c *Calc) Say(id TextID, args ...string) { c.Add(c.Text(id, args...)) }

// Figure adds a figure, whose name becomes part of its file's name.
func (c *Calc) Figure(name string, caption TextID, paint func() *draw.Drawing) {
	c.Add(&Figure{name, c.Text(caption), paint})
}

// Named is a calculation under the name of its row in a table.
type Named struct {
	Name string
	Calc *Calc
}

// Tabulate sets the same steps of several calculations side by side. A step that none has is left out.
func Tabulate(heading string, rows []Named, ids ...StepID) *Table {
	table := &Table{Columns: []Column{TextColumn(heading)}}
	for _, row := range rows {
		table.Rows = append(table.Rows, []Cell{Words(row.Name)})
	}
	for _, id := range ids {
		first := slices.IndexFunc(rows, func(row Named) bool { return row.Calc.Has(id) })
		if first < 0 {
			continue
		}
		c := rows[first].Calc
		table.Columns = append(table.Columns, Column{c.prose(fmt.Sprintf("{%s}", id)), c.Step(id).Def.Kind})
		for i, row := range rows {
			table.Rows[i] = append(table.Rows[i], Cell{Step: row.Calc.Step(id)})
		}
	}
	return table
}
