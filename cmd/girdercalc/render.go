package main

import (
	"bytes"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/casefile"
	"github.com/girdercalc/girdercalc/internal/document"
	"github.com/girdercalc/girdercalc/internal/report"
	"github.com/girdercalc/girdercalc/internal/schedule"
	"github.com/girdercalc/girdercalc/internal/sheet"
)

type renderer struct {
	publisher
	reader
	watch bool
}

// render prepares the files of one case, and adds its verdict to verdicts.
func (r *renderer) render(cmd *cobra.Command, cs *casefile.Case, rows *schedule.Schedule, verdicts io.Writer) error {
	err := rows.FitsSheet(cs)
	if err != nil {
		return err
	}
	var results sheet.Results
	var last *calc.Record
	advance, finish := progress(cmd, rows.Count())
	err = schedule.Rows(rows, cs, r.engine.Brief, func(record *calc.Record) error {
		advance()
		if rows != nil {
			results.Add(record)
		}
		last = record
		return nil
	})
	finish()
	if err != nil {
		return err
	}
	var doc *document.Document
	if rows == nil {
		report.Summary(verdicts, last)
		doc, err = r.templates.Sheet(last)
	} else {
		fmt.Fprintf(verdicts, "%s: %s. %s\n", rows.File, results.Verdict().Word(), results.Tally())
		report.Remarks(verdicts, results.Scope(), cs.System())
		doc, err = r.templates.Schedule(cs, rows.Source, rows.Account(), &results)
	}
	if err != nil {
		return err
	}
	if r.wants("json") {
		// The rows are worked again as they are written, since their JSON may not fit in memory.
		r.addStream(cs.Stem()+".json", func(w io.Writer) error {
			if rows == nil {
				return report.WriteRecord(w, last)
			}
			return schedule.Rows(rows, cs, r.engine.Brief, func(record *calc.Record) error { return report.WriteRecord(w, record) })
		})
	}
	return r.add(cmd, cs.Stem(), doc)
}

func (r *renderer) run(cmd *cobra.Command, paths []string) error {
	if !r.watch {
		return r.renderAll(cmd, paths)
	}
	if err := r.start(); err != nil {
		return err
	}
	return watch(cmd, slices.Concat(paths, r.templates.Files), func() ([]string, error) {
		err := r.renderAll(cmd, paths)
		if r.reader.files == nil {
			return nil, err
		}
		return r.reader.files.Paths(), err
	})
}

func (r *renderer) renderAll(cmd *cobra.Command, paths []string) error {
	var verdicts bytes.Buffer
	err := r.start()
	if err == nil {
		err = r.each(cmd, paths, func(cs *casefile.Case, rows *schedule.Schedule) error { return r.render(cmd, cs, rows, &verdicts) })
	}
	if err == nil {
		err = r.finish(cmd, r.reader.files.Paths())
	}
	if err == nil {
		_, err = verdicts.WriteTo(cmd.OutOrStdout())
	}
	return err
}

func renderCommand() *cobra.Command {
	var r renderer
	cmd := &cobra.Command{
		Use:               "render CASE...",
		Short:             "Write the calculation sheet of each case",
		Long:              "Write the calculation sheet of each case to DIR/<case>.<format>, and print its verdict.\nThe exit status is 0 once the files are written, whatever the verdict.",
		Example:           "  girdercalc render panel.yaml -o out\n  girdercalc render panel.yaml --schedule panels.csv --format pdf,json",
		Args:              arguments(1, 0),
		ValidArgsFunction: yamlFiles,
		RunE:              r.run,
	}
	r.publisher.flags(cmd, ".", "json")
	r.reader.flags(cmd)
	cmd.Flags().BoolVar(&r.watch, "watch", false, "render again whenever an input is saved")
	return cmd
}
