package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/casefile"
	"github.com/girdercalc/girdercalc/internal/engine"
	"github.com/girdercalc/girdercalc/internal/input"
	"github.com/girdercalc/girdercalc/internal/report"
	"github.com/girdercalc/girdercalc/internal/schedule"
)

// reader holds the flags of the commands that take cases and schedules.
type reader struct {
	schedule, encoding string
	engine             *engine.Engine
	files              *input.Recorder
}

func (r *reader) flags(cmd *cobra.Command) {
	cmd.Flags().StringVar(&r.schedule, "schedule", "", "CSV, TSV or XLSX `file` whose rows each override the case")
	cmd.Flags().StringVar(&r.encoding, "encoding", "", "code `page` of a schedule that is not Unicode (default windows-1252)")
	cobra.CheckErr(cmd.MarkFlagFilename("schedule", "csv", "tsv", "txt", "xlsx"))
}

const guessedEncoding = "the file is not Unicode and was read as Windows-1252; if its text looks wrong, save it as UTF-8"

// each reads every case with its schedule, which may be nil. It goes on after an error, so that one run lists all.
func (r *reader) each(cmd *cobra.Command, paths []string, use func(*casefile.Case, *schedule.Schedule) error) error {
	r.engine, r.files = new(engine.Engine), input.NewRecorder(input.Disk{})
	paths, err := input.Expand(paths)
	if err != nil {
		return err
	}
	errs := make([]error, len(paths))
	for i, path := range paths {
		cs, err := casefile.Read(r.files, path)
		var rows *schedule.Schedule
		if err == nil {
			rows, err = schedule.Of(cs, r.schedule, r.encoding)
		}
		if errs[i] = err; err != nil {
			continue
		}
		if cs.Legacy {
			warn(cmd, path, []string{guessedEncoding})
		}
		if rows != nil && rows.Guessed {
			warn(cmd, rows.File, []string{guessedEncoding + ", or name its code page with --encoding"})
		}
		if rows != nil {
			cmd.PrintErrln(report.Printable(rows.File + ": " + rows.Account()))
		}
		errs[i] = use(cs, rows)
	}
	return errors.Join(errs...)
}
