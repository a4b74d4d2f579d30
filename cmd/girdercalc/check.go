package main

import (
	"bufio"
	"bytes"
	"errors"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/app"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/render/jsonl"
	"github.com/girdercalc/girdercalc/internal/render/rows"
	"github.com/girdercalc/girdercalc/internal/render/terminal"
)

type checker struct {
	cases         app.Cases
	asJSON, asCSV bool
	xlsx          string

	out   *bufio.Writer
	table rows.Writer
}

// view does the formatting at once, since that is done in parallel, and keeps no more of a row than it must.
func (c *checker) view(record *calc.Record) (show func() error) {
	var text bytes.Buffer
	var err error
	isRow := record.Case.Row != ""
	switch {
	case c.asJSON && !isRow:
		// The JSON of many loads is far larger than their record.
		return func() error { return jsonl.WriteRecord(c.out, record) }
	case c.asJSON:
		err = jsonl.WriteRecord(&text, record)
	case c.asCSV || isRow:
		results := rows.Of(record)
		return func() error { return rows.WriteAll(c.table, results) }
	default:
		terminal.Summary(&text, record)
	}
	return func() error {
		_, failed := text.WriteTo(c.out)
		return errors.Join(err, failed)
	}
}

func (c *checker) run(cmd *cobra.Command, paths []string) error {
	c.cases.Paths = paths
	c.out = bufio.NewWriterSize(cmd.OutOrStdout(), 1<<16)
	c.table = rows.NewTerminalTable(c.out)
	if c.asCSV {
		c.table = rows.NewCSV(c.out)
	}
	worst, err := app.Check(console{cmd}, c.cases, c.xlsx, c.view)
	err = errors.Join(err, c.table.Close(), c.out.Flush())
	if err == nil && worst > calc.Pass {
		return errFinding
	}
	return err
}

func checkCommand() *cobra.Command {
	var c checker
	cmd := &cobra.Command{
		Use:   "check CASE...",
		Short: "Print the verdict of each case, or of each row of a schedule",
		Long: "Print the verdict of each case, or of each row of a schedule.\n" +
			"The exit status is 1 if a check fails or lies outside its method's range.",
		Example:           "  girdercalc check panel.yaml --json\n  girdercalc check panel.yaml --schedule panels.xlsx --csv > results.csv",
		Args:              arguments(1, 0),
		ValidArgsFunction: yamlFiles,
		RunE:              c.run,
	}
	scheduleFlags(cmd, &c.cases)
	cmd.Flags().BoolVar(&c.asJSON, "json", false, "print every step, as one line of JSON for each case or row")
	cmd.Flags().BoolVar(&c.asCSV, "csv", false, "print the results as CSV")
	cmd.Flags().StringVar(&c.xlsx, "xlsx", "", "also write the results to this XLSX `file`")
	cmd.MarkFlagsMutuallyExclusive("json", "csv")
	return cmd
}
