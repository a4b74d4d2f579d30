package form

import (
	"encoding/csv"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/girdercalc/girdercalc/internal/read/edit"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// target is where a pasted column goes, and the unit that its heading names.
type target struct {
	keys  []string
	field *input.Field
	unit  string
}

var (
	heading    = regexp.MustCompile(`^\s*(.*?)\s*(?:[\[(]\s*(.*?)\s*[\])])?\s*$`)
	bareNumber = regexp.MustCompile(`^[-+−]?[\d.,]+([eE][-+]?\d+)?$`)
)

// headings reads a row as the names of columns, or gives nil if it is none.
func headings(row []string, item *input.Field) (targets []target) {
	spelling := strings.NewReplacer("_", " ", ".", " ")
	all := columnsOf(item, nil, "")
	for _, cell := range row {
		parts := heading.FindStringSubmatch(strings.ReplaceAll(cell, "\n", " "))
		i := slices.IndexFunc(all, func(c Column) bool { return strings.EqualFold(spelling.Replace(c.Name), spelling.Replace(parts[1])) })
		if i < 0 {
			return nil
		}
		targets = append(targets, target{strings.Split(all[i].Name, "."), all[i].field, parts[2]})
	}
	return targets
}

func (t target) typed(cell string) string {
	cell = strings.TrimSpace(cell)
	if t.unit != "" && bareNumber.MatchString(cell) {
		return cell + " " + t.unit
	}
	return cell
}

// paste puts a spreadsheet's cells into a table, whose rows they replace or follow. No unit is ever guessed.
func (c *Change) paste(text string, item *input.Field) (string, error) {
	const mostRows = 1000
	cells := csv.NewReader(strings.NewReader(c.Value))
	cells.Comma, cells.LazyQuotes = '\t', true
	rows, err := cells.ReadAll()
	if err != nil || len(rows) == 0 || len(rows) > mostRows {
		return "", fmt.Errorf("paste from 1 to %d rows of equal length; use a schedule for more", mostRows)
	}
	targets := headings(rows[0], item)
	if targets != nil {
		rows = rows[1:]
	} else {
		targets, err = c.targets(item, len(rows[0]))
	}
	if err != nil {
		return "", err
	}
	d, err := edit.Parse(text)
	if err != nil {
		return "", err
	}
	first := max(c.Row, 0)
	replaced := min(len(rows), max(0, len(itemsOf(d.Find(c.Path)))-first))
	for i, row := range rows[:replaced] {
		for k, t := range targets {
			text, err = set(text, c.Path.With(strconv.Itoa(first+i)).With(t.keys...), t.field, t.typed(row[k]))
			if err != nil {
				return "", err
			}
		}
	}
	return appendRows(text, c.Path, rows[replaced:], targets)
}

func (c *Change) targets(item *input.Field, count int) (targets []target, err error) {
	if count > len(c.Columns) {
		return nil, fmt.Errorf("%d columns were pasted, but the table has %d from here; add columns, or paste their headings too",
			count, len(c.Columns))
	}
	for _, name := range c.Columns[:count] {
		if item.Find(name) == nil {
			return nil, fmt.Errorf("unknown column %q", name)
		}
		targets = append(targets, target{keys: strings.Split(name, "."), field: item.Find(name)})
	}
	return targets, nil
}

func appendRows(text string, list edit.Path, rows [][]string, targets []target) (_ string, err error) {
	var items []edit.Value
	for _, row := range rows {
		item := "{}"
		for k, t := range targets {
			item, err = set(item, t.keys, t.field, t.typed(row[k]))
			if err != nil {
				return "", err
			}
		}
		if item != "{}" {
			items = append(items, edit.Value(item))
		}
	}
	return edit.Append(text, list, items...)
}
