package main

import (
	"fmt"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/checks"
	"github.com/girdercalc/girdercalc/internal/app"
	"github.com/girdercalc/girdercalc/internal/render/document"
	"github.com/girdercalc/girdercalc/internal/render/terminal"
	"github.com/girdercalc/girdercalc/internal/task/engine"
)

// checkThenStep completes the name of a check, and then the id of one of its steps.
func checkThenStep(cmd *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
	var names []string
	if len(args) == 0 {
		names = engine.Names()
		if cmd.Name() == "new" {
			names = append(names, "girder", "package")
		}
	} else if len(args) == 1 && cmd.Name() == "explain" {
		method, err := engine.Builtin(args[0])
		if err == nil {
			names = method.Formulas().IDs()
		}
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}

func newCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "new CHECK|girder|package",
		Short:             "Print a commented case or package file to start from",
		Example:           "  girdercalc new ostapenko > panel.yaml\n  girdercalc new package > package.yaml",
		Args:              arguments(1, 1),
		ValidArgsFunction: checkThenStep,
		RunE: func(cmd *cobra.Command, args []string) error {
			example, err := app.New(args[0])
			if err == nil {
				_, err = cmd.OutOrStdout().Write(example)
			}
			return err
		},
	}
}

func listCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "list",
		Short: "List the built-in checks",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			w := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
			for _, method := range checks.All() {
				fmt.Fprintf(w, "%s\t%s\n", method.Name, method.Formulas().Title)
			}
			return w.Flush()
		},
	}
}

func explainCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "explain CHECK [STEP]",
		Short:             "Show the inputs and steps of a check, or the formulas of one step",
		Example:           "  girdercalc explain ostapenko\n  girdercalc explain ostapenko tau_cr",
		Args:              arguments(1, 2),
		ValidArgsFunction: checkThenStep,
		RunE: func(cmd *cobra.Command, args []string) error {
			method, err := engine.Named(args[0])
			switch {
			case err != nil:
				return err
			case len(args) == 1:
				return terminal.ExplainCheck(cmd.OutOrStdout(), method)
			}
			return terminal.ExplainStep(cmd.OutOrStdout(), method, args[1])
		},
	}
}

func versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: "Print the program's version",
		Args:  cobra.NoArgs,
		Run:   func(cmd *cobra.Command, _ []string) { fmt.Fprintln(cmd.OutOrStdout(), "girdercalc", document.Version) },
	}
}
