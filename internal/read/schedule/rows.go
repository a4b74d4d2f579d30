package schedule

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/parallel"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

func (r row) name() string {
	var parts []string
	for _, index := range r.layout.names {
		if r.at(index).kind != broken {
			parts = append(parts, r.at(index).words())
		}
	}
	return cmp.Or(oneLine(strings.Join(parts, " ")), fmt.Sprint("Row ", r.number))
}

// malformed says what keeps a row from being read under its header at all.
func (s *Schedule) malformed(r row) (problems input.Problems) {
	pos := input.Pos{File: s.File, Line: r.number}
	if r.err != nil {
		problems.Add(pos, "row %d: %v", r.number, r.err)
		return problems
	}
	headings := r.layout.headings
	width := r.layout.width()
	if len(r.cells) < width && !s.inWorkbook() {
		problems.Add(pos, "row %d has %d cells, but the header has %d; the column %s is missing",
			r.number, len(r.cells), width, headings[len(r.cells)].text)
	}
	for j, c := range r.cells {
		pos.Column = j + 1
		stray := j >= len(headings) || headings[j].text == ""
		// In an analysis program's table only a shifted row of text matters.
		if r.layout.mapped {
			stray = j >= len(headings) && !s.inWorkbook()
		}
		if stray && c.text != "" && c.mergedFrom == 0 {
			problems.Add(pos, "row %d, column %d: %q has no heading; a decimal comma in a file with commas needs quotes",
				r.number, j+1, c.text)
		}
	}
	for _, f := range r.layout.filters {
		c := r.at(f.index)
		if c.kind == broken {
			problems.Add(pos, "row %d, column %s: %s", r.number, headings[f.index].text, c.text)
		}
	}
	return problems
}

// apply makes the case of one row. An empty cell leaves the case's own value.
func (s *Schedule) apply(base *casefile.Case, r row) (*casefile.Case, error) {
	problems := s.malformed(r)
	if r.err != nil {
		return nil, problems
	}
	name := r.name()
	if s.isOneOfSeveral {
		name = s.sheet + ", " + name
	}
	cs, others := base.ChooseLoad(r.loadName())
	if base.Get("deck") != nil && r.loadName() != "" {
		cs, others = base.Set("loads", loadNamed(base, r.loadName())), nil
	}
	cases := []*casefile.Case{cs}
	var blank []string
	axial := ""
	for _, c := range r.layout.columns {
		content := r.at(c.index)
		pos := input.Pos{File: s.File, Line: r.number, Column: c.index + 1}
		if content.text == "" {
			if c.numeric && strings.HasPrefix(c.key, "loads.") {
				blank = append(blank, c.key)
			}
			continue
		}
		text, err := s.value(c, content)
		isTurned := s.hasEndForces() && isReversedAtEnd(c.key, r.isFarEnd)
		if c.isReversed != isTurned {
			text = negated(text)
		}
		if isTurned {
			c.key = cmp.Or(otherExtreme[c.key], c.key)
		}
		changed := cases
		if err == nil {
			changed, err = overridden(cases, c, text, pos)
		}
		if err != nil {
			problems.Add(pos, "row %d (%s), column %s: %v", r.number, name, c.heading, err)
			continue
		}
		cases = changed
		if heading := r.layout.headings[c.index].name; c.key == "loads.axial" && keyOf(heading) != c.key {
			axial = heading
		}
	}
	if doubt := r.doubtWithDeck(base); doubt != "" {
		problems.Add(input.Pos{File: s.File, Line: r.number}, "row %d (%s): %s", r.number, name, doubt)
	}
	own := *asLoads(cases, input.Pos{File: s.File, Line: r.number}).WithLoads(others)
	own.Row, own.Blank, own.Envelope = name, blank, r.isEnvelope()
	own.Doubts, own.AxialColumn, own.IsEndGuessed = s.Doubts, axial, r.isEndGuessed
	return &own, problems.Err()
}

func overridden(cases []*casefile.Case, c column, text string, pos input.Pos) (changed []*casefile.Case, err error) {
	if c.isSecond {
		return withSecond(cases, c, text, pos)
	}
	changed = make([]*casefile.Case, len(cases))
	for i, cs := range cases {
		changed[i], err = cs.Override(c.key, text, pos)
		if err != nil {
			return nil, err
		}
	}
	return changed, nil
}

func (r row) loadName() string { return r.under("loads.name") }

// under gives the words in the row's column for a key, if it has one.
func (r row) under(key string) string {
	for _, c := range r.layout.columns {
		if c.key == key {
			return r.at(c.index).words()
		}
	}
	return ""
}

// batch is how many rows are held at once, which keeps the memory flat.
const batch = 64

// mostProblems ends the reading of a table that is wrong throughout.
const mostProblems = 1000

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
	var rows []row
	flush := func() error {
		outcomes := parallel.Map(rows, func(r row) (o outcome) {
			cs, err := s.apply(base, r)
			if err == nil {
				o.value, err = compute(cs)
			}
			o.problems.Join(input.Pos{File: s.File, Line: r.number}, err)
			return o
		})
		for i, o := range outcomes {
			if o.problems != nil {
				problems = append(problems, s.atRow(o.problems, rows[i].number)...)
				continue
			}
			err := use(o.value)
			if err != nil {
				return err
			}
		}
		rows = rows[:0]
		return nil
	}
	walk := walker{Schedule: s, account: new(account)}
	for r := range walk.rows() {
		if len(problems) > mostProblems {
			problems.Add(input.Pos{File: s.File}, "there are too many problems to go on after row %d", r.number-1)
			break
		}
		rows = append(rows, r)
		if len(rows) < batch {
			continue
		}
		err := flush()
		if err != nil {
			return err
		}
	}
	err := flush()
	return errors.Join(err, problems.Err())
}

// atRow names the row beside each problem that lies in another file.
func (s *Schedule) atRow(problems input.Problems, number int) input.Problems {
	all := slices.Clone(problems)
	for _, p := range problems {
		if p.File != s.File {
			all.Add(input.Pos{File: s.File, Line: number}, "row %d is not checked: %s", number, p.Message)
		}
	}
	return all
}

// Rows computes a case once or, with a schedule, once for each row.
func Rows[T any](s *Schedule, cs *casefile.Case, compute func(*casefile.Case) (T, error), use func(T) error) error {
	if s != nil {
		var problems []error
		for _, sheet := range s.sheets() {
			problems = append(problems, each(sheet, cs, compute, use))
		}
		return errors.Join(problems...)
	}
	value, err := compute(cs)
	if err != nil {
		return err
	}
	return use(value)
}
