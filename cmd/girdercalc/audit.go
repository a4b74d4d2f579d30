package main

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/app"
	"github.com/girdercalc/girdercalc/internal/render/jsonl"
	"github.com/girdercalc/girdercalc/internal/render/terminal"
	"github.com/girdercalc/girdercalc/internal/task/audit"
)

func printAudits(w io.Writer, audits []*audit.Audit, asJSON bool) (err error) {
	for _, a := range audits {
		if asJSON {
			err = jsonl.WriteLine(w, a.Report())
		} else {
			_, err = io.WriteString(w, terminal.Printable(a.Summary()))
		}
		if err != nil {
			return err
		}
	}
	if audit.HasSlip(audits) {
		return errFinding
	}
	return nil
}

func auditCommand() *cobra.Command {
	var cases app.Cases
	var out app.Output
	var asJSON bool
	var allowance string
	cmd := &cobra.Command{
		Use:   "audit CASE...",
		Short: "Find the slips in a hand calculation, and say what they cost",
		Long: "Compare the values under a case's printed key with the calculation.\n" +
			"With -o, also write the report to DIR/<case>-audit.<format>.\n" +
			"The exit status is 1 if there is a slip.",
		Example:           "  girdercalc audit hand.yaml -o out\n  girdercalc audit table.yaml --schedule rows.csv --allowance 1%",
		Args:              arguments(1, 0),
		ValidArgsFunction: yamlFiles,
		RunE: func(cmd *cobra.Command, paths []string) error {
			cases.Paths = paths
			audits, err := app.Audit(console{cmd}, cases, allowance, out)
			if err != nil {
				return err
			}
			return printAudits(cmd.OutOrStdout(), audits, asJSON)
		},
	}
	folderFlags(cmd, &out, "", app.DocumentFormats())
	scheduleFlags(cmd, &cases)
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the findings as one line of JSON for each case or row")
	cmd.Flags().StringVar(&allowance, "allowance", "", "slide-rule `allowance`, such as 1% (default 0.5%)")
	return cmd
}
