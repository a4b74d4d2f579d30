package main

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/girdercalc/girdercalc/internal/app"
	"github.com/girdercalc/girdercalc/internal/task/seal"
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

func signCommand() *cobra.Command {
	s := app.Signing{Password: askPassword}
	var server string
	cmd := &cobra.Command{
		Use:   "sign IN.pdf --role ROLE --key KEY [--cert CERT] -o OUT.pdf",
		Short: "Sign a package as its preparer, checker or approver",
		Long: "Add a digital signature to a package. Earlier signatures stay valid.\nA key's password is asked for, or taken from " +
			passwordVariable + ".",
		Example: "  girdercalc sign bridge.pdf --role preparer --key key.pem --cert cert.pem -o signed.pdf",
		Args:    arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			s.Server = ifGiven(cmd, "timestamp", server)
			notes, err := app.Sign(console{cmd}, args[0], s)
			if err != nil {
				return err
			}
			outcome := append([]string{s.Target + ": signed as " + s.Role}, notes...)
			return printLines(cmd.OutOrStdout(), strings.Join(outcome, "; "))
		},
	}
	cmd.Flags().StringVar(&s.Role, "role", "", "`role` to sign in: "+strings.Join(seal.Roles, ", "))
	cmd.Flags().StringVar(&s.Key, "key", "", "RSA or ECDSA key, as a PEM or PKCS#12 `file`")
	cmd.Flags().StringVar(&s.Certificate, "cert", "", "`file` with the certificate and its chain, unless the key's file has them")
	cmd.Flags().StringVar(&s.Reason, "reason", "", "`text` that the signature records; required if a check fails")
	cmd.Flags().StringVar(&server, "timestamp", "", "`URL` of an RFC 3161 server to get a time-stamp from; the only use of the network")
	cmd.Flags().StringVarP(&s.Target, "out", "o", "", "`file` to write")
	cmd.Flags().BoolVar(&s.Force, "force", false, "overwrite a signed PDF")
	for _, name := range []string{"role", "key", "out"} {
		cobra.CheckErr(cmd.MarkFlagRequired(name))
	}
	completeFrom(cmd, "role", seal.Roles)
	return cmd
}
