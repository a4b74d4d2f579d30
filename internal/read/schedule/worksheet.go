package schedule

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/xuri/excelize/v2"
)

// merge is a range of merged cells. Its columns count from 0, and its rows from 1.
type merge struct {
	top, bottom, left, right int
	value                    cell
}

var mergeTag = pattern(`^(?:\w+:)?mergeCell\s[^>]*ref=["']\$?([A-Z]+)\$?(\d+):\$?([A-Z]+)\$?(\d+)`)

// merges finds the merged ranges, from the top down. They stand after the rows, so a quick pass looks for them first.
func (w *workbook) merges(part string) (all []merge, err error) {
	r, err := w.open(part, mostSheetBytes)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	tags := bufio.NewReaderSize(r, 1<<16)
	for {
		tag, err := tags.ReadSlice('<')
		if bytes.Contains(tag, []byte("mergeCell")) {
			all = append(all, parseMerge(tag)...)
		}
		switch {
		case len(all) > MaxRows:
			return nil, fmt.Errorf("it has more than the limit of %d merged ranges", MaxRows)
		case errors.Is(err, io.EOF):
			slices.SortStableFunc(all, func(a, b merge) int { return a.top - b.top })
			return all, nil
		case err != nil && !errors.Is(err, bufio.ErrBufferFull):
			return nil, damaged(err)
		}
	}
}

func parseMerge(tag []byte) []merge {
	m := mergeTag().FindStringSubmatch(string(tag))
	if m == nil {
		return nil
	}
	left, top, _ := excelize.CellNameToCoordinates(m[1] + m[2])
	right, bottom, _ := excelize.CellNameToCoordinates(m[3] + m[4])
	if left < 1 || top < 1 {
		return nil
	}
	return []merge{{top: top, bottom: bottom, left: left - 1, right: min(right, MaxColumns) - 1}}
}

func damaged(err error) error {
	return fmt.Errorf("the sheet is damaged here, so the rest of it cannot be read: %w", err)
}

// lines streams the rows of a sheet that hold something.
func (w *workbook) lines(part string) iter.Seq[line] {
	merges := sync.OnceValues(func() ([]merge, error) { return w.merges(part) })
	return func(yield func(line) bool) {
		waiting, err := merges()
		sheet := sheetReader{workbook: w, waiting: waiting}
		if err == nil {
			err = sheet.read(part, yield)
		}
		if err != nil {
			yield(line{number: sheet.row.number + 1, err: err})
		}
	}
}

// sheetReader is the state of one pass over a sheet.
type sheetReader struct {
	*workbook
	decoder         *xml.Decoder
	row             line
	column          int
	waiting, active []merge
}

func (s *sheetReader) read(part string, yield func(line) bool) error {
	r, err := s.open(part, mostSheetBytes)
	if err != nil {
		return err
	}
	defer r.Close()
	s.decoder = newDecoder(r)
	for {
		token, err := s.decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return damaged(err)
		}
		switch tag := token.(type) {
		case xml.StartElement:
			err = s.start(tag)
		case xml.EndElement:
			if tag.Name.Local == "row" && len(s.row.cells) > 0 && !yield(s.finishRow()) {
				return nil
			}
		}
		if err != nil {
			return err
		}
	}
}

func attribute(tag xml.StartElement, name string) string {
	for _, a := range tag.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (s *sheetReader) start(tag xml.StartElement) error {
	switch tag.Name.Local {
	case "row":
		number, err := strconv.Atoi(attribute(tag, "r"))
		if err != nil {
			number = s.row.number + 1
		}
		hidden, _ := strconv.ParseBool(attribute(tag, "hidden"))
		s.row = line{number: number, hidden: hidden}
		s.column = -1
	case "c":
		s.column++
		column, _, err := excelize.CellNameToCoordinates(attribute(tag, "r"))
		if err == nil {
			s.column = column - 1
		}
		content, err := s.content()
		if err != nil {
			return damaged(err)
		}
		s.put(s.column, s.cell(tag, content))
	}
	return nil
}

// content is what stands inside a cell's element.
type content struct {
	formula, stored bool
	value           string
}

func (s *sheetReader) content() (c content, err error) {
	var inside []string
	for {
		token, err := s.decoder.Token()
		if err != nil {
			return c, err
		}
		switch tag := token.(type) {
		case xml.StartElement:
			inside = append(inside, tag.Name.Local)
			c.formula = c.formula || tag.Name.Local == "f"
			c.stored = c.stored || tag.Name.Local == "v" || tag.Name.Local == "is"
		case xml.CharData:
			last := len(inside) - 1
			if last >= 0 && (inside[last] == "v" || inside[last] == "t") && !slices.Contains(inside, "rPh") {
				c.value += string(tag)
			}
		case xml.EndElement:
			if len(inside) == 0 {
				return c, nil
			}
			inside = inside[:len(inside)-1]
		}
	}
}

func (s *sheetReader) cell(tag xml.StartElement, c content) cell {
	const recalculate = "; open the workbook, recalculate it and save it again"
	kind, value := attribute(tag, "t"), trimmed(c.value)
	isText := kind == "str" || kind == "inlineStr" || kind == "s"
	switch {
	case c.formula && (!c.stored || (value == "" && !isText)):
		return cell{kind: broken, text: "its formula has no stored result" + recalculate}
	case c.formula && s.placeholders && (value == "" || (value == "0" && kind != "s")):
		return cell{kind: broken, text: "the result stored for its formula is only a placeholder" + recalculate}
	case value == "":
		return cell{}
	case kind == "e":
		return cell{kind: broken, text: "it holds the error " + value}
	case kind == "b":
		return cell{text: strconv.FormatBool(value != "0")}
	case kind == "d":
		day, _, _ := strings.Cut(value, "T")
		return cell{kind: date, text: day}
	case kind == "s":
		i, err := strconv.Atoi(value)
		if err != nil || i < 0 || i >= len(s.strings) {
			return cell{kind: broken, text: "its text is missing from the workbook"}
		}
		return cell{text: trimmed(s.strings[i])}
	case isText:
		return cell{text: value}
	}
	x, err := strconv.ParseFloat(value, 64)
	if err != nil {
		return cell{text: value}
	}
	style, _ := strconv.Atoi(attribute(tag, "s"))
	return s.number(x, style)
}

func (s *sheetReader) put(column int, c cell) {
	switch {
	case c.text == "" || column < 0:
	case column >= MaxColumns:
		s.row.err = errTooWide
		s.row.cells = append(s.row.cells, cell{})
	default:
		for len(s.row.cells) <= column {
			s.row.cells = append(s.row.cells, cell{})
		}
		s.row.cells[column] = c
	}
}

// finishRow lets each merged cell hold for all of its range.
func (s *sheetReader) finishRow() line {
	number := s.row.number
	for len(s.waiting) > 0 && s.waiting[0].top <= number {
		m := s.waiting[0]
		s.waiting = s.waiting[1:]
		if m.top == number && len(s.active) < MaxColumns {
			m.value = s.row.at(m.left)
			m.value.mergedFrom = m.top
			s.active = append(s.active, m)
		}
	}
	s.active = slices.DeleteFunc(s.active, func(m merge) bool { return m.bottom < number })
	for _, m := range s.active {
		for column := m.left; column <= m.right; column++ {
			s.put(column, m.value)
		}
	}
	return s.row
}
