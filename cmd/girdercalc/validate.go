package main

import (
	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/app"
	"github.com/girdercalc/girdercalc/internal/task/validation"
)

func validateCommand() *cobra.Command {
	var out app.Output
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "validate",
		Short: "Hold each method against published tests",
		Long: "Run each method on the published tests that apply to it, and print test over prediction.\n" +
			"With -o, also write the report, with every girder and scatter plots.",
		Example: "  girdercalc validate -o out",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			outcomes, err := app.Validate(console{cmd}, out)
			if err != nil {
				return err
			}
			if asJSON {
				return validation.WriteJSON(cmd.OutOrStdout(), outcomes)
			}
			return validation.WriteTable(cmd.OutOrStdout(), outcomes)
		},
	}
	folderFlags(cmd, &out, "", app.DocumentFormats())
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one line of JSON for each method")
	return cmd
}
