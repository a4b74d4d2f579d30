// Package schedule reads tables whose rows each override a case.
package schedule

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/encoding/htmlindex"

	"github.com/girdercalc/girdercalc/internal/casefile"
	"github.com/girdercalc/girdercalc/internal/input"
	"github.com/girdercalc/girdercalc/internal/parallel"
)

// Schedule is a table with its header understood.
type Schedule struct {
	File string
	// Source names the file and its SHA-256, for a sheet.
	Source string
	// Guessed is set if the file is not Unicode and no code page was named.
	Guessed bool
	table
	header  int
	columns []column
}

// column is a key of the case and the unit of its bare numbers. Without a key it is not read.
type column struct{ heading, key, unit string }

const nameKey = "name"

var (
	headingUnit = regexp.MustCompile(`^(.*?)\s*[\[(]\s*(.*?)\s*[\])]$`)
	ignored     = regexp.MustCompile(`(?i)^(#.*|comments?|remarks?|note|description)$`)
	knownKeys   = sync.OnceValue(func() map[string]string {
		keys := map[string]string{nameKey: nameKey}
		for _, path := range casefile.Keys.Paths() {
			keys[strings.ToLower(path)] = path
		}
		return keys
	})
)

func readHeading(text string) column {
	c := column{heading: strings.Join(strings.Fields(text), " ")}
	name := c.heading
	if m := headingUnit.FindStringSubmatch(name); m != nil {
		name, c.unit = m[1], strings.Trim(m[2], "-–")
	}
	group, rest, _ := strings.Cut(name, ".")
	if named := casefile.Keys.Find(strings.ToLower(group)); named != nil && named.Values != nil && rest != "" {
		c.key = named.Key + "." + rest
	} else {
		c.key = knownKeys()[strings.ToLower(name)]
	}
	return c
}

// Read reads a CSV, TSV or XLSX file. CodePage, if not empty, names the encoding of text that is not Unicode.
func Read(files input.Files, path, codePage string) (*Schedule, error) {
	legacy, err := htmlindex.Get(cmp.Or(codePage, "windows-1252"))
	if err != nil {
		return nil, fmt.Errorf("unknown encoding %q; write for example windows-1250, windows-1251, gbk or shift_jis", codePage)
	}
	data, err := files.Read(path, input.MaxBinary)
	if err != nil {
		return nil, err
	}
	tables, err := candidates(data, legacy)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	s, best, chosen := &Schedule{File: path, Source: fmt.Sprintf("%s (SHA-256 %x)", filepath.Base(path), sha256.Sum256(data))}, 0, 0
	for i, t := range tables {
		header, columns, known := findHeader(t)
		if known > 0 && best > 0 && t.ragged {
			return nil, fmt.Errorf("%s: more than one sheet holds a schedule; keep one in a workbook", path)
		}
		if known > best {
			s.table, s.header, s.columns, best, chosen = t, header, columns, known, i
		}
	}
	if best == 0 {
		return nil, fmt.Errorf(`%s:1: no header in the first %d rows; it names keys of the case, as in "name,web.thickness [mm],loads.shear [kN]"`, path, headerSearch)
	}
	if !s.ragged {
		s.noteDecimalMark(chosen == 1)
		s.Guessed = codePage == "" && input.IsLegacy(data)
	}
	return s, s.checkHeader()
}

// findHeader picks the row that names the most keys.
func findHeader(t table) (header int, columns []column, most int) {
	count := 0
	for l := range t.lines {
		var found []column
		known := 0
		for _, cell := range l.cells {
			if found = append(found, readHeading(cell)); found[len(found)-1].key != "" {
				known++
			}
		}
		if known > most {
			header, columns, most = l.number, found, known
		}
		if count++; count > headerSearch {
			break
		}
	}
	return header, columns, most
}

func (s *Schedule) checkHeader() error {
	var problems input.Problems
	for j, c := range s.columns {
		switch pos := (input.Pos{File: s.File, Line: s.header, Column: j + 1}); {
		case c.key == "" && c.heading != "" && !ignored.MatchString(c.heading):
			name := strings.TrimSpace(strings.Split(c.heading, "[")[0])
			problems.Add(pos, "unknown column %q%s To have a column ignored, start its heading with #.", c.heading, input.Suggest(name, append(casefile.Keys.Paths(), nameKey)))
		case c.key != "" && slices.ContainsFunc(s.columns[:j], func(other column) bool { return other.key == c.key }):
			problems.Add(pos, "the column %s stands twice", c.key)
		}
	}
	return problems.Err()
}

var (
	bareNumber    = regexp.MustCompile(`^[-+−]?[\d.,/ '\x{a0}\x{202f}-]*\d\.?([eE][-+]?\d+)?$`)
	threeDecimals = regexp.MustCompile(`^[-+−]?[1-9]\d{0,2}([.,])\d{3}($|[^\d.,eE])`)
)

// text gives a cell as a case would have it.
func (s *Schedule) text(c column, cell string) (string, error) {
	if field := casefile.Keys.Find(c.key); field != nil && field.Kind == nil && c.unit == "" && !strings.HasPrefix(c.key, "inputs.") && !strings.HasPrefix(c.key, "given.") {
		return cell, nil
	}
	if c.unit != "" && bareNumber.MatchString(cell) {
		cell += " " + c.unit
	}
	if s.doubtfulPoint {
		switch m := threeDecimals.FindStringSubmatch(cell); {
		case m != nil && m[1] == ".":
			return "", fmt.Errorf("%q: in a file with semicolons or decimal commas the point may group thousands; write %q or %q", cell, strings.Replace(cell, ".", "", 1), strings.Replace(cell, ".", ",", 1))
		case m != nil && s.decimalComma:
			cell = strings.Replace(cell, ",", ".", 1)
		}
	}
	return cell, nil
}

func blank(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' }

// apply makes the case of one row. An empty cell leaves the case's own value.
func (s *Schedule) apply(cs *casefile.Case, l line) (*casefile.Case, error) {
	var problems input.Problems
	pos, name := input.Pos{File: s.File, Line: l.number}, fmt.Sprint("Row ", l.number)
	named := slices.IndexFunc(s.columns, func(c column) bool { return c.key == nameKey })
	if named >= 0 && named < len(l.cells) {
		name = cmp.Or(strings.Join(strings.Fields(l.cells[named]), " "), name)
	}
	needed := len(s.columns)
	for needed > 0 && s.columns[needed-1].key == "" {
		needed--
	}
	if l.err != nil {
		problems.Add(pos, "row %d: %v", l.number, l.err)
	} else if len(l.cells) < needed && !s.ragged {
		problems.Add(pos, "row %d has %d cells, but the header has %d; the column %s is missing", l.number, len(l.cells), needed, s.columns[len(l.cells)].heading)
	}
	for j, cell := range l.cells {
		pos.Column, cell = j+1, strings.TrimFunc(cell, blank)
		switch {
		case cell == "" || j == named || l.err != nil:
		case j >= len(s.columns) || s.columns[j].heading == "":
			problems.Add(pos, "row %d, column %d: %q has no heading; a decimal comma in a file with commas needs quotes", l.number, j+1, cell)
		case s.columns[j].key != "":
			text, err := s.text(s.columns[j], cell)
			var changed *casefile.Case
			if err == nil {
				changed, err = cs.Override(s.columns[j].key, text, pos)
			}
			if err != nil {
				problems.Add(pos, "row %d (%s), column %s: %v", l.number, name, s.columns[j].heading, err)
			} else {
				cs = changed
			}
		}
	}
	row := *cs
	row.Row = name
	for _, c := range s.columns {
		if strings.HasPrefix(c.key, "loads.") && c.key != "loads.name" && cs.Get(c.key) == nil && len(cs.Get("loads").List()) <= 1 {
			row.Blank = append(row.Blank, c.key)
		}
	}
	return &row, problems.Err()
}

// batch is how many rows are held at once, which keeps the memory flat.
const batch = 256

// each computes the rows in parallel and passes the results on in order. The error lists every bad row.
func each[T any](s *Schedule, base *casefile.Case, compute func(*casefile.Case) (T, error), use func(T) error) error {
	if base.Problems != nil {
		return base.Problems.Err()
	}
	type outcome struct {
		value    T
		problems input.Problems
	}
	var problems input.Problems
	var lines []line
	rows, said := 0, map[input.Problem]bool{}
	flush := func() error {
		outcomes := parallel.Map(lines, func(l line) (o outcome) {
			cs, err := s.apply(base, l)
			if err == nil {
				o.value, err = compute(cs)
			}
			o.problems.Join(input.Pos{File: s.File, Line: l.number}, err)
			return o
		})
		for i, o := range outcomes {
			if o.problems == nil {
				if err := use(o.value); err != nil {
					return err
				}
			}
			for _, p := range o.problems {
				if p.File != s.File && !said[p] {
					said[p] = true
					problems = append(problems, p)
				}
				if p.File != s.File {
					p = input.Problem{Pos: input.Pos{File: s.File, Line: lines[i].number}, Message: fmt.Sprintf("row %d is not checked: %s", lines[i].number, p.Message)}
				}
				problems = append(problems, p)
			}
		}
		rows, lines = rows+len(lines), lines[:0]
		return nil
	}
	for l := range s.lines {
		if l.err != nil && l.number == 0 || l.number > s.header && strings.TrimFunc(strings.Join(l.cells, ""), blank) != "" {
			lines = append(lines, l)
		}
		if len(lines) == batch {
			if err := flush(); err != nil {
				return err
			}
		}
	}
	err := flush()
	if rows == 0 {
		problems.Add(input.Pos{File: s.File, Line: s.header}, "the schedule has a header but no rows")
	}
	return errors.Join(err, problems.Err())
}

// Of reads the schedule at path or, if that is empty, the one that the case names. It returns nil if there is neither.
func Of(cs *casefile.Case, path, codePage string) (*Schedule, error) {
	if named := cs.Get("schedule"); path == "" && named != nil && !named.Bad {
		path = input.Beside(named.Pos.File, named.Text())
	}
	if path == "" {
		return nil, nil
	}
	return Read(cs.Files, path, codePage)
}

// Rows computes a case once or, with a schedule, once for each row.
func Rows[T any](s *Schedule, cs *casefile.Case, compute func(*casefile.Case) (T, error), use func(T) error) error {
	if s != nil {
		return each(s, cs, compute, use)
	}
	value, err := compute(cs)
	if err != nil {
		return err
	}
	return use(value)
}
