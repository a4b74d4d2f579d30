package main

import (
	"encoding/json"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/casefile"
	"github.com/girdercalc/girdercalc/internal/formula"
	"github.com/girdercalc/girdercalc/internal/input"
	"github.com/girdercalc/girdercalc/internal/pack"
	"github.com/girdercalc/girdercalc/internal/schema"
)

func schemaCommand() *cobra.Command {
	kinds := map[string]*input.Field{"case": casefile.Keys, "package": pack.Keys, "check": formula.Keys}
	return &cobra.Command{
		Use:       "schema [case|package|check]",
		Short:     "Print a JSON Schema, so that an editor completes keys and flags errors",
		Example:   "  girdercalc schema > case.schema.json",
		Args:      arguments(0, 1),
		ValidArgs: []string{"case", "package", "check"},
		RunE: func(cmd *cobra.Command, args []string) error {
			kind := append(args, "case")[0]
			if kinds[kind] == nil {
				return usageError(cmd, fmt.Errorf("unknown kind of file %q", kind))
			}
			out := json.NewEncoder(cmd.OutOrStdout())
			out.SetIndent("", "  ")
			return out.Encode(schema.Of(kinds[kind]))
		},
	}
}
