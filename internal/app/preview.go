package app

import (
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/schedule"
	"github.com/girdercalc/girdercalc/internal/render/document"
	"github.com/girdercalc/girdercalc/internal/task/audit"
	"github.com/girdercalc/girdercalc/internal/task/batch"
)

// Preview is a case's sheet with its symbols linked, and the results behind it.
type Preview struct {
	Case    *casefile.Case
	Sheet   *document.Document
	Results batch.Results
	// Record is nil for a schedule.
	Record *calc.Record
	// Audit is that of the case's printed values, if it has any and AuditError is nil.
	Audit      *audit.Audit
	AuditError error
}

// Look computes one case, and writes nothing.
func Look(o Observer, cases Cases) (*Preview, error) {
	out, err := newPublisher(o, Output{Formats: []string{"html"}}, DocumentFormats())
	if err != nil {
		return nil, err
	}
	r, p := newReader(o, cases.Files), &Preview{}
	err = r.each(cases, func(cs *casefile.Case, table *schedule.Schedule) (err error) {
		p.Case = cs
		err = table.FitsSheet(cs)
		if err != nil {
			return err
		}
		err = schedule.Rows(table, cs, r.engine.Brief, func(record *calc.Record) error {
			p.Results.Add(record)
			p.Record = record
			return nil
		})
		if err != nil {
			return err
		}
		if table != nil {
			p.Record = nil
			p.Sheet, err = batch.Sheet(out.templates, cs, table.Source, table.Account(), &p.Results)
			return err
		}
		if cs.Get("printed").Map() != nil {
			p.Audit, p.AuditError = audit.Run(&r.engine, cs)
		}
		p.Sheet, err = out.templates.Sheet(p.Record)
		return err
	})
	return p, err
}
