package schedule

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"

	"golang.org/x/text/encoding"

	"github.com/girdercalc/girdercalc/internal/read/input"
)

var errOpenQuote = errors.New(
	`a quote opens here and takes in the rows below; if it is a ditto mark or stands for inches, write the value out`)

func textTables(data []byte, legacy encoding.Encoding) (tables []table, err error) {
	text, err := input.TextIn(data, legacy)
	for _, delimiter := range ",;\t|" {
		tables = append(tables, table{lines: delimited(text, delimiter), delimiter: delimiter})
	}
	return tables, err
}

func delimited(text string, delimiter rune) iter.Seq[line] {
	return func(yield func(line) bool) {
		reader := csv.NewReader(strings.NewReader(text))
		reader.Comma = delimiter
		reader.FieldsPerRecord = -1
		reader.ReuseRecord = true
		// A quote inside a cell may stand for inches.
		reader.LazyQuotes = true
		reader.TrimLeadingSpace = delimiter != '\t'
		for {
			start := reader.InputOffset()
			if tooWide(text[start:], delimiter) {
				yield(line{number: strings.Count(text[:start], "\n") + 1, err: errTooWide})
				return
			}
			fields, err := reader.Read()
			if errors.Is(err, io.EOF) {
				return
			}
			l := line{err: err, cells: make([]cell, len(fields))}
			for i, field := range fields {
				l.cells[i].text = trimmed(field)
			}
			if len(fields) > 0 {
				l.number, _ = reader.FieldPos(0)
			}
			l.noteLineBreaks(strings.Trim(text[start:reader.InputOffset()], "\n"), delimiter)
			if !yield(l) {
				return
			}
		}
	}
}

var errTooWide = fmt.Errorf("it has more than the limit of %d columns", MaxColumns)

// tooWide looks at the next line before it is split. A spreadsheet may pad a line to its own last column.
func tooWide(text string, delimiter rune) bool {
	const widestSheet = 16_384
	next, _, _ := strings.Cut(strings.TrimLeft(text, "\n"), "\n")
	mark := string(delimiter)
	return strings.Count(next, mark) > widestSheet || strings.Count(strings.TrimRight(next, mark), mark) > MaxColumns
}

// noteLineBreaks keeps what is needed to tell a note over several lines from a stray quote.
func (l *line) noteLineBreaks(source string, delimiter rune) {
	_, further, several := strings.Cut(source, "\n")
	if !several {
		return
	}
	strict := csv.NewReader(strings.NewReader(source))
	strict.Comma = delimiter
	strict.TrimLeadingSpace = delimiter != '\t'
	_, err := strict.Read()
	if errors.Is(err, csv.ErrQuote) {
		l.err = errOpenQuote
		return
	}
	for text := range strings.SplitSeq(further, "\n") {
		l.physical = append(l.physical, strings.Split(text, string(delimiter)))
	}
}
