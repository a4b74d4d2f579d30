package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/casefile"
	"github.com/girdercalc/girdercalc/internal/diff"
	"github.com/girdercalc/girdercalc/internal/input"
	"github.com/girdercalc/girdercalc/internal/pack"
	"github.com/girdercalc/girdercalc/internal/pick"
	"github.com/girdercalc/girdercalc/internal/report"
	"github.com/girdercalc/girdercalc/internal/schedule"
)

// snapshot reads a case, a package file or a package's PDF.
func snapshot(cmd *cobra.Command, path string) (s diff.Snapshot, isPackage bool, err error) {
	path = filepath.Clean(path)
	data, err := input.Disk{}.Read(path, pack.MaxPDF)
	if err != nil {
		return s, false, err
	}
	if bytes.HasPrefix(data, []byte("%PDF")) {
		issued, err := pack.Open(data)
		if err != nil {
			return s, true, fmt.Errorf("%s: %w", path, err)
		}
		warn(cmd, path, issued.Changes())
		s, err = issued.Snapshot()
		return s, true, err
	}
	if root, _ := input.Decode(path, data[:min(len(data), input.MaxText)], pack.Keys); root.Get("sections") != nil && root.Get("sections").IsList {
		contents, err := pack.Read(input.Disk{}, path)
		if err == nil {
			s, err = contents.Snapshot()
		}
		return s, true, err
	}
	var r reader
	err = r.each(cmd, []string{path}, func(cs *casefile.Case, rows *schedule.Schedule) error {
		return schedule.Rows(rows, cs, r.engine.Compute, func(record *calc.Record) error {
			s.Results = append(s.Results, diff.Of("", record))
			return nil
		})
	})
	s.Files = diff.Hashes(r.files, func(read string) string { return pick.If(read != path, filepath.Base(read), "") })
	return s, false, err
}

// noteTemplates keeps its note out of JSON, whose lines are all changes.
func noteTemplates(cmd *cobra.Command, path string, s diff.Snapshot, asJSON bool) {
	out := cmd.OutOrStdout()
	if asJSON {
		out = cmd.ErrOrStderr()
	}
	if s.Templates != nil {
		fmt.Fprintln(out, report.Printable(path+" was "+pack.MadeWith(s.Templates)+"."))
	}
}

func diffCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "diff OLD NEW",
		Short:   "List what changed between two cases or two packages",
		Long:    "List the verdicts that flipped, the inputs that changed and the results that moved.\nA package may be its PDF or its YAML file.",
		Example: "  girdercalc diff revision-A.pdf revision-B.pdf",
		Args:    arguments(2, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			before, wasPackage, err1 := snapshot(cmd, args[0])
			after, isPackage, err2 := snapshot(cmd, args[1])
			if err := errors.Join(err1, err2); err != nil {
				return err
			}
			if wasPackage != isPackage {
				return errors.New("compare two cases or two packages, not one of each")
			}
			noteTemplates(cmd, args[0], before, asJSON)
			noteTemplates(cmd, args[1], after, asJSON)
			changes, heading := diff.Compare(before, after), ""
			if changes == nil && !asJSON {
				fmt.Fprintln(cmd.OutOrStdout(), "No differences.")
			}
			for _, change := range changes {
				if asJSON {
					if err := report.WriteLine(cmd.OutOrStdout(), change); err != nil {
						return err
					}
					continue
				}
				if name := cmp.Or(change.Case, args[1]); name != heading {
					heading = name
					fmt.Fprintln(cmd.OutOrStdout(), report.Printable(heading))
				}
				fmt.Fprintf(cmd.OutOrStdout(), "  %-8s %s\n", change.Kind, report.Printable(change.String()))
			}
			return nil
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one line of JSON for each change")
	return cmd
}
