package pack

import (
	"errors"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/parallel"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/schedule"
	"github.com/girdercalc/girdercalc/internal/render/sheet"
	"github.com/girdercalc/girdercalc/internal/task/audit"
	"github.com/girdercalc/girdercalc/internal/task/batch"
	"github.com/girdercalc/girdercalc/internal/task/diff"
)

// computed is one case or audit, worked out.
type computed struct {
	cs       *casefile.Case
	schedule *schedule.Schedule
	rows     batch.Results
	// last is the only record of a case without a schedule.
	last    *calc.Record
	audits  []*audit.Audit
	results []diff.Result
	// remarks lists those of every row, in Markdown.
	remarks []remark
}

type remark struct {
	sheet.Remark
	row string
}

func (p *Package) compute(part *part, toWrite bool) (*computed, error) {
	cs, err := casefile.Read(p.files, part.path)
	if _, placed := errors.AsType[input.Problems](err); err != nil && !placed {
		err = input.Problems{{Pos: part.pos, Message: part.kind + ": " + err.Error()}}
	}
	if err != nil {
		return nil, err
	}
	// The package has one title block for all its sheets.
	cs = cs.Set("project", nil)
	if cs.Get("units") == nil {
		cs = cs.Set("units", p.Get("units"))
	}
	if detail := part.section.Get("detail"); detail != nil {
		cs = cs.Set("detail", detail)
	}
	c, table := &computed{cs: cs}, ""
	if named := part.section.Get("schedule"); named != nil {
		table = input.Beside(p.path, named.Text())
	}
	c.schedule, err = schedule.Of(cs, table, part.section.Get("encoding").Text())
	if err != nil {
		return nil, err
	}
	// A package that was issued is computed again whatever its size.
	if toWrite {
		err = c.schedule.FitsSheet(cs)
	}
	if err != nil {
		return nil, err
	}
	name := p.relative(part.path)
	if table != "" {
		name += " with " + p.relative(table)
	}
	if part.kind == auditsKey {
		c.audits, err = audit.Rows(&p.engine, cs, c.schedule)
		for _, a := range c.audits {
			c.results = append(c.results, diff.OfAudit("audit of "+name, a))
			c.noteRemarks(a.Record, calc.Override)
		}
		return c, err
	}
	return c, schedule.Rows(c.schedule, cs, p.engine.Brief, func(record *calc.Record) error {
		c.rows.Add(record)
		c.noteRemarks(record, calc.NotCovered, calc.Assumption, calc.Elsewhere, calc.Override, calc.Warning, calc.Condition, calc.Limit)
		c.last = record
		c.results = append(c.results, diff.Of(name, record))
		return nil
	})
}

func (c *computed) noteRemarks(record *calc.Record, severities ...calc.Severity) {
	b := sheet.NewBuilder(record.Case.System(), "")
	for _, check := range record.Checks {
		for _, r := range b.Remarks(check) {
			for _, severity := range severities {
				if r.Severity == severity {
					c.remarks = append(c.remarks, remark{r, record.Case.Row})
				}
			}
		}
	}
}

// eachPart does the same for all parts in parallel. Its error lists the problems of all.
func eachPart[T any](p *Package, do func(*part) (T, error)) ([]T, error) {
	type outcome struct {
		value T
		err   error
	}
	var values []T
	var errs []error
	said := map[string]bool{}
	for _, o := range parallel.Map(p.parts, func(part *part) (o outcome) {
		o.value, o.err = do(part)
		return o
	}) {
		values = append(values, o.value)
		if o.err != nil && !said[o.err.Error()] {
			said[o.err.Error()] = true
			errs = append(errs, o.err)
		}
	}
	return values, errors.Join(errs...)
}

// Snapshot computes the package without writing it.
func (p *Package) Snapshot() (diff.Snapshot, error) {
	lists, err := eachPart(p, func(part *part) ([]diff.Result, error) {
		if part.kind == notesKey {
			_, err := p.notes(part, sheet.NewBuilder(0, ""))
			return nil, err
		}
		c, err := p.compute(part, false)
		if err != nil {
			return nil, err
		}
		return c.results, nil
	})
	var s diff.Snapshot
	for _, results := range lists {
		s.Results = append(s.Results, results...)
	}
	s.Files = diff.Hashes(p.files, func(path string) string {
		if path == p.path {
			return "the package file"
		}
		return p.relative(path)
	})
	return s, err
}

func (p *Package) notes(part *part, b *sheet.Builder) (string, error) {
	data, err := p.files.Read(part.path, input.MaxText)
	var text string
	if err == nil {
		text, err = input.Text(data)
	}
	if err != nil {
		return "", input.Problems{{Pos: part.pos, Message: "notes: " + err.Error()}}
	}
	// The section's title takes the place of a first heading that repeats it.
	first, rest, _ := strings.Cut(strings.TrimSpace(text), "\n")
	if strings.EqualFold(first, "# "+part.section.Get("title").Text()) {
		text = rest
	}
	return b.Notes(text, input.Pos{File: part.path}, p.files, 1)
}
