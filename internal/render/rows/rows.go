// Package rows writes results as a table: for a terminal, as CSV or as a workbook.
package rows

import (
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/render/terminal"
)

// Row is one check under one load, for a table of results. Absent numbers are nil.
type Row struct {
	Name, Check, Load     string
	Verdict               calc.Verdict
	Utilisation, Strength *float64
	// Shown is the utilisation as a sheet prints it, and Result the id of the strength.
	Shown, Result, Unit, Mode        string
	Warnings, Conditions, NotCovered []string
	// Governs marks the worst load of its check.
	Governs bool
	// Conditional is set if any load of its check has a condition.
	Conditional bool
}

// Of gives a row for each check and load of a record. It keeps nothing of the record.
func Of(record *calc.Record) (rows []Row) {
	system := record.Case.System()
	for _, check := range record.Checks {
		governing := check.Governing()
		conditional := check.Conditional()
		for _, run := range check.Runs {
			row := Row{
				Name:    record.Case.Title(),
				Check:   check.Method.Name,
				Load:    run.Load,
				Verdict: run.Verdict,
				Mode:    run.Mode,
				Governs: run == governing,
			}
			if run.Utilisation != nil {
				row.Utilisation = new(run.Utilisation.Value)
				row.Shown = run.Utilisation.Format(system)
			}
			capacity, _ := check.Method.Strength(run)
			if capacity != nil {
				u := system.Shown(capacity.Def.Kind)
				row.Strength = new(capacity.Value / u.Factor)
				row.Result = capacity.ID
				row.Unit = u.Name
			}
			row.Conditional = conditional
			row.Warnings = run.Warnings(system)
			for _, state := range run.Exceeded() {
				row.Warnings = append(row.Warnings, "Not met: "+state.In(system)+".")
			}
			row.Conditions = run.Texts(calc.Condition, system)
			row.NotCovered = run.Texts(calc.NotCovered, system)
			for _, text := range run.Texts(calc.Elsewhere, system) {
				row.NotCovered = append(row.NotCovered, "Checked elsewhere: "+text)
			}
			rows = append(rows, row)
		}
	}
	return rows
}

var rowHeadings = []string{
	"name", "check", "load", "verdict", "utilisation", "result", "value", "unit", "mode", "warnings", "conditions", "not_covered",
}

// The columns that hold numbers.
const utilisationColumn, strengthColumn = 4, 6

func (r Row) cells() []string {
	number := func(x *float64) string {
		if x == nil {
			return ""
		}
		return strconv.FormatFloat(*x, 'f', -1, 64)
	}
	return []string{r.Name, r.Check, r.Load, r.Verdict.String(), number(r.Utilisation), r.Result, number(r.Strength), r.Unit, r.Mode,
		strings.Join(r.Warnings, " "), strings.Join(r.Conditions, " "), strings.Join(r.NotCovered, " ")}
}

// Writer writes a table one row at a time.
type Writer interface {
	Write(Row) error
	Close() error
}

type terminalTable struct {
	w       io.Writer
	started bool
	// notCovered is said once, after the last row.
	notCovered []string
}

// NewTerminalTable writes aligned text.
func NewTerminalTable(w io.Writer) Writer { return &terminalTable{w: w} }

func (t *terminalTable) Write(r Row) error {
	const layout = "%-24s %-15s %-14s %11s  %s\n"
	if !t.started {
		t.started = true
		fmt.Fprintf(t.w, layout, "name", "check", "verdict", "utilisation", "governed by")
	}
	remarks := strings.Join(append([]string{r.Mode}, r.Warnings...), "; ")
	text := fmt.Sprintf(layout, strings.TrimSuffix(r.Name+", "+r.Load, ", "), r.Check, r.Verdict.Word(), r.Shown, remarks)
	for _, condition := range r.Conditions {
		text += "    condition: " + condition + "\n"
	}
	for _, omission := range r.NotCovered {
		if !slices.Contains(t.notCovered, omission) {
			t.notCovered = append(t.notCovered, omission)
		}
	}
	_, err := io.WriteString(t.w, terminal.Printable(text))
	return err
}

func (t *terminalTable) Close() error {
	if t.notCovered == nil {
		return nil
	}
	_, err := fmt.Fprintln(t.w, terminal.Printable("not covered: "+strings.Join(t.notCovered, " ")))
	return err
}

type csvTable struct {
	w       *csv.Writer
	started bool
}

// NewCSV writes CSV. Text that a spreadsheet would take for a formula gets an apostrophe before it.
func NewCSV(w io.Writer) Writer { return &csvTable{w: csv.NewWriter(w)} }

func (t *csvTable) Write(r Row) error {
	if !t.started {
		t.started = true
		_ = t.w.Write(rowHeadings) // an error comes back at Close
	}
	cells := r.cells()
	for j, cell := range cells {
		if j != utilisationColumn && j != strengthColumn && cell != "" && strings.Contains("=+-@\t\r", cell[:1]) {
			cells[j] = "'" + cell
		}
	}
	return t.w.Write(cells)
}

func (t *csvTable) Close() error {
	t.w.Flush()
	return t.w.Error()
}

type workbook struct {
	w      io.Writer
	book   *excelize.File
	stream *excelize.StreamWriter
	rows   int
}

// NewXLSX writes a workbook, in which text is stored as text.
func NewXLSX(w io.Writer) (Writer, error) {
	t := &workbook{w: w, book: excelize.NewFile()}
	var err error
	t.stream, err = t.book.NewStreamWriter("Sheet1")
	if err != nil {
		return nil, err
	}
	err = t.stream.SetColWidth(1, len(rowHeadings), 16)
	if err != nil {
		return nil, err
	}
	return t, t.add(rowHeadings, Row{})
}

func (t *workbook) add(cells []string, r Row) error {
	values := make([]any, len(cells))
	for j, cell := range cells {
		values[j] = cell
	}
	if r.Utilisation != nil {
		values[utilisationColumn] = *r.Utilisation
	}
	if r.Strength != nil {
		values[strengthColumn] = *r.Strength
	}
	t.rows++
	return t.stream.SetRow(fmt.Sprint("A", t.rows), values)
}

func (t *workbook) Write(r Row) error { return t.add(r.cells(), r) }

func (t *workbook) Close() error {
	defer t.book.Close()
	err := t.stream.Flush()
	if err != nil {
		return err
	}
	return t.book.Write(t.w)
}

// WriteAll writes rows until one fails.
func WriteAll(w Writer, rows []Row) error {
	for _, row := range rows {
		err := w.Write(row)
		if err != nil {
			return err
		}
	}
	return nil
}
