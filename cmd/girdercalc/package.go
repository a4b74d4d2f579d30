package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/app"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/task/pack"
)

func printBook(w io.Writer, path string, book *pack.Book) error {
	lines := []string{fmt.Sprintf("%s: %s. %s", path, book.Verdict().Word(), book.Tally())}
	if book.Conditions() > 0 {
		lines = append(lines, fmt.Sprintf("Conditions: %d. The cover and the register list them.", book.Conditions()))
	}
	return printLines(w, lines...)
}

func packageCommand() *cobra.Command {
	var out app.Output
	var target string
	cmd := &cobra.Command{
		Use:   "package PACKAGE.yaml -o OUT.pdf",
		Short: "Bind cases, audits and notes into one document",
		Long: "Bind cases, audits and notes into one document, with its inputs attached.\n" +
			"The exit status is 0 once the file is written, whatever the verdict.",
		Example:           "  girdercalc package package.yaml -o bridge.pdf",
		Args:              arguments(1, 1),
		ValidArgsFunction: yamlFiles,
		RunE: func(cmd *cobra.Command, args []string) error {
			if !cmd.Flags().Changed("format") {
				out.Formats = nil
			}
			book, err := app.Package(console{cmd}, input.Disk{}, args[0], target, out)
			if err != nil {
				return err
			}
			return printBook(cmd.OutOrStdout(), args[0], book)
		},
	}
	formatFlags(cmd, &out, []string{"pdf"}, app.DocumentFormats())
	cmd.Flags().StringVarP(&target, "out", "o", "", "`file` to write")
	cobra.CheckErr(cmd.MarkFlagRequired("out"))
	return cmd
}
