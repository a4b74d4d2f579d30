package main

import (
	"crypto/x509"
	"errors"
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/girdercalc/girdercalc/internal/input"
	"github.com/girdercalc/girdercalc/internal/output"
	"github.com/girdercalc/girdercalc/internal/pack"
	"github.com/girdercalc/girdercalc/internal/report"
	"github.com/girdercalc/girdercalc/internal/seal"
	"github.com/girdercalc/girdercalc/internal/seal/cms"
	"github.com/girdercalc/girdercalc/internal/seal/pki"
)

const passwordVariable = "GIRDERCALC_PASSWORD"

func askPassword() (string, error) {
	if password, set := os.LookupEnv(passwordVariable); set {
		return password, nil
	}
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		return "", errors.New("the key needs a password; run on a terminal, or set " + passwordVariable)
	}
	fmt.Fprint(os.Stderr, "Password of the key: ")
	defer fmt.Fprintln(os.Stderr)
	password, err := term.ReadPassword(int(os.Stdin.Fd()))
	return string(password), err
}

// stampLimit is how long a time-stamp server is waited for.
const stampLimit = 15 * time.Second

type signer struct {
	role, key, cert, reason, server, target string
	force                                   bool
}

func (s *signer) identity(now time.Time) (id pki.Identity, err error) {
	var given []*x509.Certificate
	if s.cert != "" {
		given, err = readAll([]string{s.cert}, "certificate", pki.Certificates)
	}
	if err != nil {
		return id, err
	}
	keyFile, err := input.Disk{}.Read(s.key, input.MaxText)
	if err != nil {
		return id, err
	}
	id, err = pki.ReadIdentity(keyFile, given, askPassword, now)
	if err != nil {
		return id, fmt.Errorf("%s: %w", s.key, err)
	}
	return id, nil
}

func (s *signer) open(path, reason string) (issued *pack.Issued, notes []string, err error) {
	data, err := input.Disk{}.Read(path, pack.MaxPDF)
	if err != nil {
		return nil, nil, err
	}
	issued, err = pack.Open(data)
	if err == nil {
		notes, err = issued.Signable(reason)
	}
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, err)
	}
	return issued, notes, nil
}

func (s *signer) run(cmd *cobra.Command, args []string) (err error) {
	request := seal.Request{Role: s.role, Reason: strings.Join(strings.Fields(s.reason), " ")}
	if cmd.Flags().Changed("timestamp") {
		request.Stamp, err = cms.Server(s.server, stampLimit)
	}
	if err != nil {
		return fmt.Errorf("--timestamp: %w", err)
	}
	issued, notes, err := s.open(args[0], request.Reason)
	if err != nil {
		return err
	}
	request.Identity, err = s.identity(time.Now())
	if err != nil {
		return err
	}
	request.Now, request.Font = time.Now(), issued.Font()
	signed, warnings, err := issued.Sign(request)
	if err != nil {
		return fmt.Errorf("%s: %w", args[0], err)
	}
	err = output.Write([]string{s.key, s.cert}, output.File{Path: s.target, Data: signed, Force: s.force})
	if err != nil {
		return err
	}
	warn(cmd, s.target, warnings)
	outcome := append([]string{s.target + ": signed as " + s.role}, notes...)
	_, err = fmt.Fprintln(cmd.OutOrStdout(), report.Printable(strings.Join(outcome, "; ")))
	return err
}

func signCommand() *cobra.Command {
	var s signer
	cmd := &cobra.Command{
		Use:     "sign IN.pdf --role ROLE --key KEY [--cert CERT] -o OUT.pdf",
		Short:   "Sign a package as its preparer, checker or approver",
		Long:    "Add a digital signature to a package. Earlier signatures stay valid.\nA key's password is asked for, or taken from " + passwordVariable + ".",
		Example: "  girdercalc sign bridge.pdf --role preparer --key key.pem --cert cert.pem -o signed.pdf",
		Args:    arguments(1, 1),
		RunE:    s.run,
	}
	cmd.Flags().StringVar(&s.role, "role", "", "`role` to sign in: "+strings.Join(seal.Roles, ", "))
	cmd.Flags().StringVar(&s.key, "key", "", "RSA or ECDSA key, as a PEM or PKCS#12 `file`")
	cmd.Flags().StringVar(&s.cert, "cert", "", "`file` with the certificate and its chain, unless the key's file has them")
	cmd.Flags().StringVar(&s.reason, "reason", "", "`text` that the signature records; required if a check fails")
	cmd.Flags().StringVar(&s.server, "timestamp", "", "`URL` of an RFC 3161 server to get a time-stamp from; the only use of the network")
	cmd.Flags().StringVarP(&s.target, "out", "o", "", "`file` to write")
	cmd.Flags().BoolVar(&s.force, "force", false, "overwrite a signed PDF")
	for _, name := range []string{"role", "key", "out"} {
		cobra.CheckErr(cmd.MarkFlagRequired(name))
	}
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("role", cobra.FixedCompletions(seal.Roles, cobra.ShellCompDirectiveNoFileComp)))
	return cmd
}
