package main

import (
	"bytes"
	"crypto/x509"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/document"
	"github.com/girdercalc/girdercalc/internal/input"
	"github.com/girdercalc/girdercalc/internal/pack"
	"github.com/girdercalc/girdercalc/internal/report"
	"github.com/girdercalc/girdercalc/internal/seal"
	"github.com/girdercalc/girdercalc/internal/sheet"
)

// readRoots returns nil, for the system's roots, if no file is named.
func readRoots(paths []string) (roots *x509.CertPool, err error) {
	for _, path := range paths {
		data, err := input.Disk{}.Read(path, input.MaxText)
		if err != nil {
			return nil, err
		}
		certificates := seal.Certificates(data)
		if certificates == nil {
			return nil, fmt.Errorf("%s holds no certificate", path)
		}
		if roots == nil {
			roots = x509.NewCertPool()
		}
		for _, certificate := range certificates {
			roots.AddCert(certificate)
		}
	}
	return roots, nil
}

// verification is the lines of a report, and the reasons why the package cannot be relied on.
type verification struct{ lines, faults []string }

func (v *verification) say(format string, args ...any) {
	v.lines = append(v.lines, strings.ReplaceAll(fmt.Sprintf(format, args...), "\n", " "))
}

func (v *verification) signatures(issued *pack.Issued, roots *x509.CertPool) {
	var missing []string
	for _, role := range seal.Roles {
		s := issued.SignedAs(role)
		if s == nil {
			missing = append(missing, role)
			continue
		}
		v.say("%s: %s, on %s UTC by the signer's clock", role, s.Name, s.Time.Format(time.DateTime))
		if s.Reason != "" {
			v.say("  reason: %s", s.Reason)
		} else if issued.Failing() {
			v.faults = append(v.faults, "the "+role+" gives no reason for signing over a failing check")
		}
		if err := s.Trust(roots); s.Fault != nil {
			v.say("  the signature does not hold")
		} else if err != nil {
			v.say("  certificate not trusted: %v", err)
			v.faults = append(v.faults, "the "+role+" is not trusted")
		} else {
			v.say("  certificate trusted, issued by %v, valid until %s", s.Chain[0].Issuer, s.Chain[0].NotAfter.Format(time.DateOnly))
		}
	}
	if missing != nil {
		v.say("missing roles: %s", strings.Join(missing, ", "))
	}
	if len(issued.Signatures) == 0 {
		v.faults = append(v.faults, "it is not signed")
	}
}

func (v *verification) content(issued *pack.Issued) error {
	const mostShown = 20
	for _, change := range issued.Changes() {
		v.say("CHANGED: %s", change)
	}
	if issued.Changes() != nil {
		v.faults = append(v.faults, "it has been changed")
		return nil
	}
	v.say("file: unchanged; made by girdercalc %s; its verdict is %s", issued.Manifest.Version, issued.Manifest.Verdict)
	differences := issued.Differences()
	if differences == nil {
		v.say("results: reproduced from the attached inputs, for %d cases and rows", len(issued.Manifest.Results))
		templates, err := sheet.LoadTemplates("")
		if err == nil && issued.SameRelease() && issued.SamePages(templates) {
			v.say("pages: rebuilt byte for byte")
		} else {
			v.say("pages: not rebuilt byte for byte, as with other templates or another release; the signatures alone vouch for them")
		}
		return err
	}
	v.say("results: girdercalc %s computes them differently from the release that made the package, %s. The file is as it was signed.", document.Version, issued.Manifest.Version)
	for _, difference := range differences[:min(mostShown, len(differences))] {
		v.say("  %s", difference)
	}
	v.faults = append(v.faults, fmt.Sprintf("%d results come out differently in this release", len(differences)))
	return nil
}

func verifyCommand() *cobra.Command {
	var trust []string
	var extract string
	cmd := &cobra.Command{
		Use:   "verify FILE.pdf",
		Short: "Check a package's signatures, and compute its results again",
		Long: "Say who signed a package and when, and compute every case again from the attached inputs.\n" +
			"The exit status is 0 only if the package is signed, trusted, unchanged and reproduced.",
		Example: "  girdercalc verify signed.pdf --trust office-ca.pem --extract inputs",
		Args:    arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			roots, err := readRoots(trust)
			if err != nil {
				return err
			}
			data, err := input.Disk{}.Read(args[0], pack.MaxPDF)
			if err != nil {
				return err
			}
			var v verification
			issued, err := pack.Open(data)
			switch {
			case err != nil && !bytes.HasPrefix(data, []byte("%PDF")):
				return fmt.Errorf("%s is not a PDF", args[0])
			case err != nil:
				v.faults, err = []string{err.Error()}, nil
			default:
				v.signatures(issued, roots)
				if err = v.content(issued); err == nil && extract != "" {
					err = issued.Extract(extract)
				}
			}
			if v.faults == nil {
				v.say("%s: VERIFIED", args[0])
			} else if v.say("%s: NOT VERIFIED: %s", args[0], strings.Join(v.faults, "; ")); err == nil {
				err = errFinding
			}
			fmt.Fprintln(cmd.OutOrStdout(), report.Printable(strings.Join(v.lines, "\n")))
			return err
		},
	}
	cmd.Flags().StringArrayVar(&trust, "trust", nil, "PEM `file` with the roots to trust, in place of the system's")
	cmd.Flags().StringVar(&extract, "extract", "", "`folder` to recover the attached inputs into")
	return cmd
}
