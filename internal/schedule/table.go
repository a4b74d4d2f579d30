package schedule

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"iter"
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"

	"github.com/girdercalc/girdercalc/internal/input"
)

// line is one row of cells, numbered as a spreadsheet or an editor shows it.
type line struct {
	number int
	cells  []string
	err    error
}

// table is a sheet of cells that can be read more than once.
type table struct {
	lines iter.Seq[line]
	// ragged is set where rows may stop short of the header, as in a workbook.
	ragged bool
	// decimalComma is set if the file shows that its decimal mark is a comma, and doubtfulPoint if a point may group thousands.
	decimalComma, doubtfulPoint bool
}

// headerSearch is how many rows may stand above the header.
const headerSearch = 50

var (
	commaEvidence = regexp.MustCompile(`(?m)(^|[;\t|"])\s*-?(0,\d+|\d+,(\d{1,2}|\d{4,}))( ?[A-Za-z][\w/*²]*)?\s*($|[;\t|"])`)
	pointEvidence = regexp.MustCompile(`(?m)(^|[;\t|"])\s*-?(0\.\d+|\d+\.(\d{1,2}|\d{4,}))( ?[A-Za-z][\w/*²]*)?\s*($|[;\t|"])`)
)

// candidates gives each way to read a file: each sheet of a workbook, or text under each delimiter.
func candidates(data []byte, legacy encoding.Encoding) ([]table, error) {
	switch {
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return workbook(data)
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return nil, errors.New("this is an old or encrypted workbook; save it as XLSX or CSV")
	}
	text, err := input.TextIn(data, legacy)
	var tables []table
	for _, delimiter := range ",;\t|" {
		tables = append(tables, table{lines: delimited(text, delimiter)})
	}
	return tables, err
}

// noteDecimalMark looks through the cells of a text file for numbers that show its decimal mark.
func (t *table) noteDecimalMark(semicolons bool) {
	point := false
	for l := range t.lines {
		for _, cell := range l.cells {
			t.decimalComma = t.decimalComma || (strings.Contains(cell, ",") && commaEvidence.MatchString(cell))
			point = point || (strings.Contains(cell, ".") && pointEvidence.MatchString(cell))
		}
	}
	t.doubtfulPoint = t.decimalComma || (semicolons && !point)
	t.decimalComma = t.decimalComma && !point
}

func delimited(text string, delimiter rune) iter.Seq[line] {
	return func(yield func(line) bool) {
		reader := csv.NewReader(strings.NewReader(text))
		reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = delimiter, -1, true, delimiter != '\t'
		for {
			cells, err := reader.Read()
			if errors.Is(err, io.EOF) {
				return
			}
			l := line{cells: cells, err: err}
			if len(cells) > 0 {
				l.number, _ = reader.FieldPos(0)
			}
			// A quote that is never closed would swallow the rows below it.
			if last := len(cells) - 1; last >= 0 && strings.Count(cells[last], "\n") > 0 && strings.Count(cells[last], string(delimiter)) > 1 {
				l.err = errors.New("a quote opens here and is never closed")
			}
			if !yield(l) {
				return
			}
		}
	}
}

// mostUnpacked limits what a workbook may unpack to.
const mostUnpacked = 512 << 20

func workbook(data []byte) (tables []table, err error) {
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: mostUnpacked, UnzipXMLSizeLimit: mostUnpacked})
	if err != nil {
		return nil, fmt.Errorf("this is not a readable XLSX workbook: %w", err)
	}
	for _, sheet := range book.GetSheetList() {
		tables = append(tables, table{ragged: true, lines: func(yield func(line) bool) {
			rows, err := book.Rows(sheet)
			if err != nil {
				yield(line{err: err})
				return
			}
			defer rows.Close()
			for number := 1; rows.Next(); number++ {
				l := line{number: number}
				l.cells, l.err = rows.Columns(excelize.Options{RawCellValue: true})
				for j, cell := range l.cells {
					if name, _ := excelize.CoordinatesToCellName(j+1, number); cell == "" {
						if formula, _ := book.GetCellFormula(sheet, name); formula != "" && !strings.Contains(formula, `""`) {
							l.err = fmt.Errorf("the formula in %s has no stored result; open the workbook and save it again", name)
						}
					}
				}
				if !yield(l) {
					return
				}
			}
		}})
	}
	return tables, nil
}
