package main

import (
	"bufio"
	"bytes"
	"errors"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/casefile"
	"github.com/girdercalc/girdercalc/internal/output"
	"github.com/girdercalc/girdercalc/internal/report"
	"github.com/girdercalc/girdercalc/internal/schedule"
)

type checker struct {
	reader
	asJSON, asCSV bool
	xlsx          string
}

// checked is all that is kept of one case or row.
type checked struct {
	verdict calc.Verdict
	text    []byte
	rows    []report.Row
	// record is kept in place of its JSON, which may be far larger.
	record *calc.Record
}

// tabled reports whether the result is printed as rows of a table.
func (c checked) tabled() bool { return c.text == nil && c.record == nil }

func (c *checker) compute(cs *casefile.Case) (checked, error) {
	record, err := c.engine.Brief(cs)
	if err != nil {
		return checked{}, err
	}
	var text bytes.Buffer
	result := checked{verdict: record.Verdict()}
	switch {
	case c.asJSON && cs.Row == "":
		result.record = record
	case c.asJSON:
		err = report.WriteRecord(&text, record)
	case !c.asCSV && cs.Row == "":
		report.Summary(&text, record)
	}
	result.text = text.Bytes()
	if result.tabled() || c.xlsx != "" {
		result.rows = report.Rows(record)
	}
	return result, err
}

func (c *checker) run(cmd *cobra.Command, paths []string) (err error) {
	out := bufio.NewWriterSize(cmd.OutOrStdout(), 1<<16)
	table := report.NewTerminalTable(out)
	if c.asCSV {
		table = report.NewCSV(out)
	}
	var file bytes.Buffer
	var book report.RowWriter
	if c.xlsx != "" {
		if book, err = report.NewXLSX(&file); err != nil {
			return err
		}
	}
	worst := calc.None
	err = c.each(cmd, paths, func(cs *casefile.Case, rows *schedule.Schedule) error {
		// The rows of a schedule are printed as they come, which shows the progress.
		finish := func() {}
		if rows == nil {
			_, finish = progress(cmd, 1)
		}
		defer finish()
		return schedule.Rows(rows, cs, c.compute, func(result checked) error {
			finish()
			worst = max(worst, result.verdict)
			_, err := out.Write(result.text)
			if result.record != nil {
				err = report.WriteRecord(out, result.record)
			}
			for _, row := range result.rows {
				if result.tabled() {
					err = errors.Join(err, table.Write(row))
				}
				if book != nil {
					err = errors.Join(err, book.Write(row))
				}
			}
			return err
		})
	})
	if err = errors.Join(err, table.Close(), out.Flush()); book != nil {
		if err = errors.Join(err, book.Close()); err == nil {
			err = output.Write(c.files.Paths(), output.File{Path: c.xlsx, Data: file.Bytes()})
		}
	}
	if err == nil && worst > calc.Pass {
		return errFinding
	}
	return err
}

func checkCommand() *cobra.Command {
	var c checker
	cmd := &cobra.Command{
		Use:               "check CASE...",
		Short:             "Print the verdict of each case, or of each row of a schedule",
		Long:              "Print the verdict of each case, or of each row of a schedule.\nThe exit status is 1 if a check fails or lies outside its method's range.",
		Example:           "  girdercalc check panel.yaml --json\n  girdercalc check panel.yaml --schedule panels.xlsx --csv > results.csv",
		Args:              arguments(1, 0),
		ValidArgsFunction: yamlFiles,
		RunE:              c.run,
	}
	c.flags(cmd)
	cmd.Flags().BoolVar(&c.asJSON, "json", false, "print every step, as one line of JSON for each case or row")
	cmd.Flags().BoolVar(&c.asCSV, "csv", false, "print the results as CSV")
	cmd.Flags().StringVar(&c.xlsx, "xlsx", "", "also write the results to this XLSX `file`")
	cmd.MarkFlagsMutuallyExclusive("json", "csv")
	return cmd
}
