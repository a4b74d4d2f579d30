package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/audit"
	"github.com/girdercalc/girdercalc/internal/casefile"
	"github.com/girdercalc/girdercalc/internal/input"
	"github.com/girdercalc/girdercalc/internal/report"
	"github.com/girdercalc/girdercalc/internal/schedule"
)

func auditCommand() *cobra.Command {
	var p publisher
	var r reader
	var asJSON bool
	var allowance string
	cmd := &cobra.Command{
		Use:   "audit CASE...",
		Short: "Find the slips in a hand calculation, and say what they cost",
		Long: "Compare the values under a case's printed key with the calculation.\nWith -o, also write the report to DIR/<case>-audit.<format>.\n" +
			"The exit status is 1 if there is a slip.",
		Example:           "  girdercalc audit hand.yaml -o out\n  girdercalc audit table.yaml --schedule rows.csv --allowance 1%",
		Args:              arguments(1, 0),
		ValidArgsFunction: yamlFiles,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if err := p.start(); err != nil {
				return err
			}
			var all []*audit.Audit
			err := r.each(cmd, paths, func(cs *casefile.Case, rows *schedule.Schedule) (err error) {
				if allowance != "" {
					if cs, err = cs.Override("allowance", allowance, input.Pos{}); err != nil {
						return fmt.Errorf("--allowance: %w; write for example 1%%", err)
					}
				}
				audits, err := audit.Rows(r.engine, cs, rows)
				if all = append(all, audits...); err != nil || p.dir == "" {
					return err
				}
				doc, err := p.templates.Audit(cs, audits)
				if err != nil {
					return err
				}
				return p.add(cmd, cs.Stem()+"-audit", doc)
			})
			if err == nil {
				err = p.finish(cmd, r.files.Paths())
			}
			if err != nil {
				return err
			}
			for _, a := range all {
				if !asJSON {
					report.AuditSummary(cmd.OutOrStdout(), a)
				} else if err := report.WriteLine(cmd.OutOrStdout(), report.OfAudit(a)); err != nil {
					return err
				}
				if a.Count(audit.Slip) > 0 {
					err = errFinding
				}
			}
			return err
		},
	}
	p.flags(cmd, "")
	r.flags(cmd)
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the findings as one line of JSON for each case or row")
	cmd.Flags().StringVar(&allowance, "allowance", "", "slide-rule `allowance`, such as 1% (default 0.5%)")
	return cmd
}
