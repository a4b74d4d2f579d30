package main

import (
	"fmt"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/checks"
	"github.com/girdercalc/girdercalc/internal/report"
	"github.com/girdercalc/girdercalc/internal/validation"
)

func validateCommand() *cobra.Command {
	var p publisher
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "validate",
		Short:   "Hold each method against published tests",
		Long:    "Run each method on the published tests that apply to it, and print test over prediction.\nWith -o, also write the report, with every girder and scatter plots.",
		Example: "  girdercalc validate -o out",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if err := p.start(); err != nil {
				return err
			}
			outcomes := validation.Run(checks.All())
			if p.dir != "" {
				doc, err := p.templates.Validation(outcomes)
				if err == nil {
					err = p.publish(cmd, "validation", doc)
				}
				if err != nil {
					return err
				}
			}
			if asJSON {
				return report.Validation(cmd.OutOrStdout(), outcomes)
			}
			w := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
			fmt.Fprintln(w, "check\tresult\ttests\tnumber\tmean\tCoV\tlowest")
			for _, o := range outcomes {
				for _, g := range o.Groups() {
					fmt.Fprintf(w, "%s\t%s\t%s\t%d\t%.2f\t%.2f\t%.2f\n", o.Check, o.Step, g.Name, g.Count, g.Mean, g.CoV, g.Lowest)
				}
			}
			return w.Flush()
		},
	}
	p.flags(cmd, "")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one line of JSON for each method")
	return cmd
}
