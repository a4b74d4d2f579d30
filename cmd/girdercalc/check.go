package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/engine"
	"github.com/girdercalc/girdercalc/internal/input"
	"github.com/girdercalc/girdercalc/internal/report"
)

// computeAll runs every case, so that the error lists the problems of all.
func computeAll(cmd *cobra.Command, paths []string) ([]*calc.Record, error) {
	records, errs := make([]*calc.Record, len(paths)), make([]error, len(paths))
	for i, path := range paths {
		records[i], errs[i] = engine.Run(input.Disk{}, path)
		if errs[i] == nil && records[i].Case.Legacy {
			warn(cmd, path, []string{"the file is not Unicode and was read as Windows-1252; if its text looks wrong, save it as UTF-8"})
		}
	}
	return records, errors.Join(errs...)
}

// finding turns a verdict into the command's exit status.
func finding(v calc.Verdict) error {
	if v > calc.Pass {
		return errFinding
	}
	return nil
}

func checkCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:               "check CASE...",
		Short:             "Print the verdict of each case, and write no files",
		Long:              "Print the verdict of each case.\nThe exit status is 1 if a check fails or lies outside its method's range.",
		Example:           "  girdercalc check panel.yaml\n  girdercalc check panels/*.yaml --json",
		Args:              arguments(1, 0),
		ValidArgsFunction: yamlFiles,
		RunE: func(cmd *cobra.Command, paths []string) error {
			records, err := computeAll(cmd, paths)
			if err != nil {
				return err
			}
			worst := calc.None
			for _, record := range records {
				if worst = max(worst, record.Verdict()); !asJSON {
					report.Summary(cmd.OutOrStdout(), record)
				} else if err := report.WriteLine(cmd.OutOrStdout(), report.Of(record)); err != nil {
					return err
				}
			}
			return finding(worst)
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print every step, as one line of JSON for each case")
	return cmd
}
