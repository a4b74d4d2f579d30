// Package schedule reads tables whose rows each override a case.
package schedule

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"strings"

	"golang.org/x/text/encoding/htmlindex"

	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// Schedule is a table that has been looked through once: its sheet, its header and its decimal mark are settled.
type Schedule struct {
	File string
	// Source names the file and its SHA-256, for a sheet.
	Source string
	// Guessed is set if the file is not Unicode and no code page was named.
	Guessed bool

	table
	// settings is the case's key schedule, and typedPath the file as that would name it.
	settings  *input.Value
	typedPath string
	purpose   purpose
	headerRow int
	marks     marks
	account   account
}

// Count is the number of rows to be checked. A case without a schedule counts as one.
func (s *Schedule) Count() int {
	if s == nil {
		return 1
	}
	return s.account.read
}

// Of reads the schedule at path or, if that is empty, the one that the case names. It returns nil if there is neither.
// CodePage, if not empty, names the encoding of text that is not Unicode.
func Of(cs *casefile.Case, path, codePage string) (*Schedule, error) {
	return open(cs, &Schedule{File: path, settings: cs.Get("schedule"), purpose: ofCases}, codePage)
}

// purpose is what a table's rows stand for.
type purpose struct {
	// keyOf gives the key that a heading or an entry of columns spells, or nothing. Keys lists them all.
	keyOf    func(name string) string
	keys     func() []string
	mostRows int
	// isForces is set for a table of forces by station.
	isForces bool
}

var ofCases = purpose{keyOf: keyOf, keys: func() []string { return append(casefile.Keys.Paths(), nameKey) }, mostRows: MaxRows}

func open(cs *casefile.Case, s *Schedule, codePage string) (*Schedule, error) {
	path := s.File
	if s.settings != nil && cs.Problems != nil {
		return nil, cs.Problems.Err()
	}
	named := cmp.Or(s.settings.Get("file"), s.settings)
	if path == "" && named.Text() != "" {
		s.File = input.Beside(named.Pos.File, named.Text())
	}
	var problems input.Problems
	if s.File == "" && s.settings != nil {
		problems.Missing(s.settings, "file", "the path of the table, unless --schedule gives it")
	}
	s.checkColumns(&problems)
	if s.File == "" || problems != nil {
		return nil, problems.Err()
	}
	s.typedPath = s.File
	relative, err := filepath.Rel(filepath.Dir(cs.File), s.File)
	if err == nil {
		s.typedPath = filepath.ToSlash(relative)
	}
	err = s.read(cs.Files, codePage)
	if err != nil {
		return nil, err
	}
	return s, nil
}

func (s *Schedule) checkColumns(problems *input.Problems) {
	seen := map[string]bool{}
	for _, entry := range s.settings.Get("columns").Map() {
		key := s.purpose.keyOf(entry.Key)
		switch {
		case key == "" && s.purpose.isForces:
			problems.At(entry, "a table of forces has no %q; it has %s", entry.Key, strings.Join(s.purpose.keys(), ", "))
		case key == "":
			problems.At(entry, "a case has no key %q%s", entry.Key, input.Suggest(entry.Key, s.purpose.keys()))
		case seen[key]:
			problems.At(entry, "%s has a column already", key)
		case key != nameKey && len(entry.List()) != 1:
			problems.At(entry, "name one column; only the name can be made of several")
		}
		seen[key] = true
	}
}

func (s *Schedule) read(files input.Files, codePage string) error {
	legacy, err := htmlindex.Get(cmp.Or(codePage, "windows-1252"))
	if err != nil {
		return fmt.Errorf("unknown encoding %q; write for example windows-1250, windows-1251, gbk or shift_jis", codePage)
	}
	data, err := files.Read(s.File, input.MaxBinary)
	if err != nil {
		return err
	}
	s.Source = fmt.Sprintf("%s (SHA-256 %x)", filepath.Base(s.File), sha256.Sum256(data))
	tables, err := candidates(data, legacy)
	if err != nil {
		return fmt.Errorf("%s: %w", s.File, err)
	}
	err = s.choose(tables)
	if err != nil {
		return err
	}
	s.Guessed = !s.inWorkbook() && codePage == "" && input.IsLegacy(data)
	return s.survey()
}

// survey passes over the whole table before any row is checked. It counts the rows, settles
// the decimal mark from the columns of numbers, and finds what is wrong with the file itself.
func (s *Schedule) survey() error {
	var problems input.Problems
	var seen marks
	walk := walker{Schedule: s, account: &s.account}
	for r := range walk.rows() {
		pos := input.Pos{File: s.File, Line: r.number}
		s.account.read++
		if s.account.read > s.purpose.mostRows {
			problems.Add(pos, "the table has more than the limit of %d rows; split it, or choose rows by where", s.purpose.mostRows)
			break
		}
		if r.err != nil {
			problems.Add(pos, "row %d: %v", r.number, r.err)
			break
		}
		for _, c := range r.layout.columns {
			content := r.at(c.index)
			if c.numeric && content.kind == typed {
				seen.note(content.text)
			}
		}
	}
	s.marks = seen.settle(s.settings.Get("decimal").Text(), s.delimiter)
	for _, h := range walk.layouts {
		problems = append(problems, h.problems...)
		s.noteColumns(h)
	}
	if s.stale {
		s.account.note("The workbook is set to calculate by hand, so the results of its formulas may be out of date.")
	}
	if s.account.read == 0 && problems == nil {
		s.noRows(&problems)
	}
	return problems.Err()
}

func (s *Schedule) noteColumns(h *layout) {
	if h.ignored != nil {
		s.account.note("Columns not read: %s.", strings.Join(h.ignored, ", "))
	}
	for _, c := range h.columns {
		if strings.HasPrefix(c.unit, "tonne") {
			s.account.note("The tonne is taken as 1000 kgf.")
		}
	}
}

func (s *Schedule) noRows(problems *input.Problems) {
	if where := s.settings.Get("where"); s.account.filtered.count > 0 {
		problems.At(where, "no row of %s meets this; the rows have, for example, %q", s.File, s.account.passedOver)
		return
	}
	problems.Add(input.Pos{File: s.File, Line: s.headerRow}, "the schedule has a header but no rows")
}

// FitsSheet refuses a schedule with more results than a sheet can list.
func (s *Schedule) FitsSheet(cs *casefile.Case) error {
	if s == nil || s.Count()*cs.Results() <= casefile.MaxResults {
		return nil
	}
	return fmt.Errorf(
		"%s: its %d rows, times the loads and the checks, pass a sheet's limit of %d results; "+
			"choose rows by where, or use check with --csv or --xlsx", s.File, s.Count(), casefile.MaxResults)
}
