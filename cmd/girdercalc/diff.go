package main

import (
	"cmp"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/app"
	"github.com/girdercalc/girdercalc/internal/render/jsonl"
	"github.com/girdercalc/girdercalc/internal/task/diff"
)

// printChangesAsJSON keeps the notes out of JSON, whose lines are all changes.
func printChangesAsJSON(cmd *cobra.Command, changes []diff.Change, notes []string) error {
	err := printLines(cmd.ErrOrStderr(), notes...)
	for _, change := range changes {
		err = cmp.Or(err, jsonl.WriteLine(cmd.OutOrStdout(), change))
	}
	return err
}

func diffCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "List what changed between two cases or two packages",
		Long: "List the verdicts that flipped, the inputs that changed and the results that moved.\n" +
			"A package may be its PDF or its YAML file.",
		Example: "  girdercalc diff revision-A.pdf revision-B.pdf",
		Args:    arguments(2, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			changes, notes, err := app.Diff(console{cmd}, args[0], args[1])
			if err != nil {
				return err
			}
			if asJSON {
				return printChangesAsJSON(cmd, changes, notes)
			}
			return printLines(cmd.OutOrStdout(), append(notes, diff.Summary(changes, args[1])...)...)
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one line of JSON for each change")
	return cmd
}
