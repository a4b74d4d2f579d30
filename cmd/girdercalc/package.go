package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/input"
	"github.com/girdercalc/girdercalc/internal/output"
	"github.com/girdercalc/girdercalc/internal/pack"
)

func buildPackage(cmd *cobra.Command, p *publisher, path, target string) error {
	extension := filepath.Ext(target)
	if !cmd.Flags().Changed("format") && extension == ".md" {
		p.formats = []string{"md"}
	}
	stem := filepath.Base(target)
	if extension == ".md" || strings.EqualFold(extension, ".pdf") {
		stem = strings.TrimSuffix(stem, extension)
	}
	if p.dir = filepath.Dir(target); !strings.EqualFold(extension, ".pdf") {
		target = filepath.Join(p.dir, stem+".pdf")
	}
	if err := p.start(); err != nil {
		return err
	}
	contents, err := pack.Read(input.Disk{}, filepath.Clean(path))
	if err != nil {
		return err
	}
	advance, finish := progress(cmd, contents.Parts())
	book, err := contents.Build(pack.Options{Templates: p.templates, Stem: stem, Markdown: p.wants("md"), PDF: p.wants("pdf"), Progress: advance})
	if finish(); err != nil {
		return err
	}
	if p.wants("md") {
		doc, err := book.Document()
		if err != nil {
			return err
		}
		p.addMarkdown(stem, doc)
	}
	if p.wants("pdf") {
		file, err := book.PDF()
		if err != nil {
			return err
		}
		p.files = append(p.files, output.File{Path: target, Data: file})
	}
	warn(cmd, target, book.Warnings)
	err = p.finish(cmd, slices.Concat(contents.Inputs(), p.templates.Files))
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(cmd.OutOrStdout(), "%s: %s. %s\n", path, book.Verdict().Word(), book.Tally())
	if count := book.Conditions(); count > 0 && err == nil {
		_, err = fmt.Fprintf(cmd.OutOrStdout(), "Conditions: %d. The cover and the register list them.\n", count)
	}
	return err
}

func packageCommand() *cobra.Command {
	var p publisher
	var target string
	cmd := &cobra.Command{
		Use:               "package PACKAGE.yaml -o OUT.pdf",
		Short:             "Bind cases, audits and notes into one document",
		Long:              "Bind cases, audits and notes into one document, with its inputs attached.\nThe exit status is 0 once the file is written, whatever the verdict.",
		Example:           "  girdercalc package package.yaml -o bridge.pdf",
		Args:              arguments(1, 1),
		ValidArgsFunction: yamlFiles,
		RunE:              func(cmd *cobra.Command, args []string) error { return buildPackage(cmd, &p, args[0], target) },
	}
	p.formatFlags(cmd, []string{"pdf"}, "pdf", "md")
	cmd.Flags().StringVarP(&target, "out", "o", "", "`file` to write")
	cobra.CheckErr(cmd.MarkFlagRequired("out"))
	return cmd
}
