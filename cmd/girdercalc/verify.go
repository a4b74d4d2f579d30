package main

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/input"
	"github.com/girdercalc/girdercalc/internal/pack"
	"github.com/girdercalc/girdercalc/internal/report"
	"github.com/girdercalc/girdercalc/internal/seal"
	"github.com/girdercalc/girdercalc/internal/seal/pki"
)

type verifier struct {
	trust, lists, require []string
	extract               string
	asJSON                bool
}

// readAll reads files that must each hold at least one item.
func readAll[T any](paths []string, what string, parse func([]byte) ([]T, error)) (all []T, err error) {
	for _, path := range paths {
		data, err := input.Disk{}.Read(path, input.MaxBinary)
		if err != nil {
			return nil, err
		}
		items, err := parse(data)
		if err != nil {
			return nil, fmt.Errorf("%s holds no %s that can be used: %w", path, what, err)
		}
		if len(items) == 0 {
			return nil, fmt.Errorf("%s holds no %s", path, what)
		}
		all = append(all, items...)
	}
	return all, nil
}

func (v *verifier) policy() (policy pack.Policy, err error) {
	policy.Now = time.Now()
	for _, role := range v.require {
		role = strings.ToLower(strings.TrimSpace(role))
		if !slices.Contains(seal.Roles, role) {
			return policy, fmt.Errorf("--require: unknown role %q; choose from %s", role, strings.Join(seal.Roles, ", "))
		}
		policy.Require = append(policy.Require, role)
	}
	policy.Roots, err = readAll(v.trust, "certificate", pki.Certificates)
	if err != nil {
		return policy, err
	}
	policy.Lists, err = readAll(v.lists, "revocation list", pki.RevocationLists)
	return policy, err
}

// examine always gives findings. Its error is that of bad input.
func (v *verifier) examine(path string, policy pack.Policy) (*pack.Findings, error) {
	data, err := input.Disk{}.Read(path, pack.MaxPDF)
	if err == nil && !bytes.HasPrefix(data, []byte("%PDF")) {
		err = fmt.Errorf("%s is not a PDF", path)
	}
	if err != nil {
		return pack.Unreadable(path, err), err
	}
	issued, err := pack.Open(data)
	if err != nil {
		return pack.Unreadable(path, err), nil
	}
	if v.extract != "" {
		err = issued.Extract(v.extract)
	}
	return issued.Verify(path, policy), err
}

func (v *verifier) run(cmd *cobra.Command, args []string) error {
	paths, err := input.Expand(args)
	if err != nil {
		return err
	}
	if v.extract != "" && len(paths) > 1 {
		return usageError(cmd, errors.New("--extract takes one package at a time"))
	}
	policy, err := v.policy()
	if err != nil {
		return err
	}
	var problems []error
	allVerified := true
	for i, path := range paths {
		findings, err := v.examine(path, policy)
		problems = append(problems, err, v.print(cmd, findings, i == 0))
		allVerified = allVerified && findings.Verified
	}
	err = errors.Join(problems...)
	if err == nil && !allVerified {
		return errFinding
	}
	return err
}

func (v *verifier) print(cmd *cobra.Command, findings *pack.Findings, isFirst bool) error {
	if v.asJSON {
		return report.WriteLine(cmd.OutOrStdout(), findings)
	}
	if !isFirst {
		fmt.Fprintln(cmd.OutOrStdout())
	}
	_, err := fmt.Fprintln(cmd.OutOrStdout(), report.Printable(findings.String()))
	return err
}

func verifyCommand() *cobra.Command {
	var v verifier
	cmd := &cobra.Command{
		Use:   "verify FILE.pdf...",
		Short: "Check a package's signatures, and make its results and pages again",
		Long: "Say who signed a package and when, and make its results and pages again from the attached inputs.\n" +
			"The exit status is 0 only if every package is signed as required, trusted, unchanged and reproduced.",
		Example: "  girdercalc verify signed.pdf --trust office-ca.pem --require preparer,checker",
		Args:    arguments(1, 0),
		RunE:    v.run,
	}
	cmd.Flags().StringArrayVar(&v.trust, "trust", nil, "`file` with the roots to trust, in place of the system's")
	cmd.Flags().StringArrayVar(&v.lists, "crl", nil, "`file` with a revocation list")
	cmd.Flags().StringSliceVar(&v.require, "require", nil, "`roles` that must have signed: "+strings.Join(seal.Roles, ", "))
	cmd.Flags().StringVar(&v.extract, "extract", "", "`folder` to recover the attached inputs into")
	cmd.Flags().BoolVar(&v.asJSON, "json", false, "print all findings, as one line of JSON for each file")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("require", cobra.FixedCompletions(seal.Roles, cobra.ShellCompDirectiveNoFileComp)))
	return cmd
}
