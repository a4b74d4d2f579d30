package main

import (
	"encoding/json"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/app"
)

func schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:       "schema [case|package|check]",
		Short:     "Print a JSON Schema, so that an editor completes keys and flags errors",
		Example:   "  girdercalc schema > case.schema.json",
		Args:      arguments(0, 1),
		ValidArgs: []string{"case", "package", "check"},
		RunE: func(cmd *cobra.Command, args []string) error {
			schema, err := app.Schema(append(args, "case")[0])
			if err != nil {
				return usageError(cmd, err)
			}
			out := json.NewEncoder(cmd.OutOrStdout())
			out.SetIndent("", "  ")
			return out.Encode(schema)
		},
	}
}
