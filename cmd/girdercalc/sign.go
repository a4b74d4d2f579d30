package main

import (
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
	"github.com/girdercalc/girdercalc/internal/seal"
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

type signer struct {
	role, key, cert, reason, target string
	force                           bool
}

func (s *signer) identity() (id seal.Identity, err error) {
	var files [2][]byte
	for i, path := range []string{s.key, s.cert} {
		if path != "" && err == nil {
			files[i], err = input.Disk{}.Read(path, input.MaxText)
		}
	}
	if err == nil {
		if id, err = seal.ReadIdentity(files[0], files[1], askPassword); err != nil {
			err = fmt.Errorf("%s: %w", s.key, err)
		}
	}
	return id, err
}

// fit says why a package must not be signed, if there is a reason.
func (s *signer) fit(issued *pack.Issued) error {
	if changes := issued.Changes(); changes != nil {
		return errors.New("it has been changed: " + strings.Join(changes, "; "))
	}
	if differences := issued.Differences(); differences != nil {
		return fmt.Errorf("this release does not reproduce its results, for example %s; build it again", differences[0])
	}
	if issued.Failing() && s.reason == "" {
		return errors.New("a check in it fails or is out of range; to sign all the same, say why with --reason")
	}
	return nil
}

func (s *signer) run(cmd *cobra.Command, args []string) error {
	s.reason = strings.Join(strings.Fields(s.reason), " ")
	data, err := input.Disk{}.Read(args[0], pack.MaxPDF)
	if err != nil {
		return err
	}
	issued, err := pack.Open(data)
	if err == nil {
		err = s.fit(issued)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", args[0], err)
	}
	id, err := s.identity()
	if err != nil {
		return err
	}
	signed, err := issued.Sign(s.role, s.reason, id, time.Now())
	if err != nil {
		return fmt.Errorf("%s: %w", args[0], err)
	}
	if err := output.Write([]string{s.key, s.cert}, output.File{Path: s.target, Data: signed, Force: s.force}); err != nil {
		return err
	}
	_, err = fmt.Fprintf(cmd.OutOrStdout(), "%s: signed as %s\n", s.target, s.role)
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
	cmd.Flags().StringVar(&s.cert, "cert", "", "PEM `file` with the certificate and its chain, unless the key's file has them")
	cmd.Flags().StringVar(&s.reason, "reason", "", "`text` that the signature records; required if a check fails")
	cmd.Flags().StringVarP(&s.target, "out", "o", "", "`file` to write")
	cmd.Flags().BoolVar(&s.force, "force", false, "overwrite a signed PDF")
	for _, name := range []string{"role", "key", "out"} {
		cobra.CheckErr(cmd.MarkFlagRequired(name))
	}
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("role", cobra.FixedCompletions(seal.Roles, cobra.ShellCompDirectiveNoFileComp)))
	return cmd
}
