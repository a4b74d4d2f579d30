package app

import (
	"bytes"
	"errors"

	"github.com/girdercalc/girdercalc/internal/app/save"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/schedule"
	"github.com/girdercalc/girdercalc/internal/render/rows"
)

// Viewer makes what is to be shown of one case or row. It is called in parallel, and the function that it returns
// is then called in order, so that a long schedule need never be held whole.
type Viewer func(*calc.Record) (show func() error)

// checked is all that is kept of one case or row.
type checked struct {
	verdict calc.Verdict
	show    func() error
	rows    []rows.Row
}

// Check computes each case or row, and gives the worst verdict. Unless workbook is empty, it also writes the results there.
func Check(o Observer, cases Cases, workbook string, view Viewer) (worst calc.Verdict, err error) {
	r := newReader(o, cases.Files)
	var file bytes.Buffer
	var book rows.Writer
	if workbook != "" {
		book, err = rows.NewXLSX(&file)
	}
	if err != nil {
		return worst, err
	}
	compute := func(cs *casefile.Case) (checked, error) {
		record, err := r.engine.Brief(cs)
		if err != nil {
			return checked{}, err
		}
		result := checked{verdict: record.Verdict(), show: view(record)}
		if book != nil {
			result.rows = rows.Of(record)
		}
		return result, nil
	}
	err = r.each(cases, func(cs *casefile.Case, table *schedule.Schedule) error {
		// The rows of a schedule are shown as they come, which is progress enough.
		finish := func() {}
		if table == nil {
			_, finish = o.Progress(1)
		}
		defer finish()
		return schedule.Rows(table, cs, compute, func(result checked) error {
			finish()
			worst = max(worst, result.verdict)
			return errors.Join(result.show(), rows.WriteAll(book, result.rows))
		})
	})
	if book == nil {
		return worst, err
	}
	err = errors.Join(err, book.Close())
	if err != nil {
		return worst, err
	}
	return worst, save.Write(r.files.Paths(), save.File{Path: workbook, Data: file.Bytes()})
}
