package main

import (
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/document"
	"github.com/girdercalc/girdercalc/internal/output"
	"github.com/girdercalc/girdercalc/internal/pdf"
	"github.com/girdercalc/girdercalc/internal/sheet"
	"github.com/girdercalc/girdercalc/internal/web"
)

// publisher holds the flags of the commands that write documents, and collects their files.
type publisher struct {
	dir, templateDir string
	formats, known   []string
	force            bool
	templates        *sheet.Templates
	files            []output.File
}

// flags adds the flags of a command that writes into a folder. It can write Markdown, PDF, HTML and any more formats.
func (p *publisher) flags(cmd *cobra.Command, defaultDir string, more ...string) {
	p.formatFlags(cmd, []string{"md", "pdf"}, append([]string{"md", "pdf", "html"}, more...)...)
	cmd.Flags().StringVarP(&p.dir, "out", "o", defaultDir, "`folder` to write to")
	cobra.CheckErr(cmd.MarkFlagDirname("out"))
}

func (p *publisher) formatFlags(cmd *cobra.Command, defaults []string, known ...string) {
	p.known = known
	cmd.Flags().StringSliceVar(&p.formats, "format", defaults, "`formats` to write: "+strings.Join(p.known, ", "))
	cmd.Flags().StringVar(&p.templateDir, "templates", "", "`folder` with templates that replace the built-in ones")
	cmd.Flags().BoolVar(&p.force, "force", false, "overwrite a signed PDF")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(p.known, cobra.ShellCompDirectiveNoFileComp)))
	cobra.CheckErr(cmd.MarkFlagDirname("templates"))
}

func (p *publisher) start() (err error) {
	for _, format := range p.formats {
		if !slices.Contains(p.known, format) {
			return fmt.Errorf("unknown format %q; choose from %s", format, strings.Join(p.known, ", "))
		}
	}
	if p.files = nil; p.wants("pdf") && p.dir != "" {
		pdf.Preload()
	}
	if p.templates, err = sheet.LoadTemplates(p.templateDir); err == nil && p.wants("html") {
		p.templates = p.templates.Linked()
	}
	return err
}

func (p *publisher) wants(format string) bool { return slices.Contains(p.formats, format) }

func (p *publisher) addFile(name string, data []byte) {
	p.files = append(p.files, output.File{Path: filepath.Join(p.dir, name), Data: data})
}

func (p *publisher) addStream(name string, write func(io.Writer) error) {
	p.files = append(p.files, output.File{Path: filepath.Join(p.dir, name), Stream: write})
}

func (p *publisher) addMarkdown(stem string, doc *document.Document) {
	p.addFile(stem+".md", doc.Markdown)
	for _, name := range slices.Sorted(maps.Keys(doc.Pictures)) {
		p.addFile(name, doc.Pictures[name].Bytes())
	}
}

// add prepares a document in each format that is wanted.
func (p *publisher) add(cmd *cobra.Command, stem string, doc *document.Document) error {
	if p.wants("md") {
		p.addMarkdown(stem, doc)
	}
	if p.wants("html") {
		file, err := web.Render(doc)
		if err != nil {
			return fmt.Errorf("%s.html: %w", stem, err)
		}
		p.addFile(stem+".html", file)
	}
	if p.wants("pdf") {
		file, warnings, err := pdf.Render(doc)
		if err != nil {
			return fmt.Errorf("%s.pdf: %w", stem, err)
		}
		warn(cmd, stem+".pdf", warnings)
		p.addFile(stem+".pdf", file)
	}
	return nil
}

// finish writes the files, and names those that are not pictures.
func (p *publisher) finish(cmd *cobra.Command, inputs []string) error {
	for i := range p.files {
		p.files[i].Force = p.force
	}
	if err := output.Write(inputs, p.files...); err != nil {
		return err
	}
	for _, f := range p.files {
		if p.wants(strings.TrimPrefix(filepath.Ext(f.Path), ".")) {
			cmd.PrintErrln("wrote", f.Path)
		}
	}
	return nil
}

// publish writes a single document.
func (p *publisher) publish(cmd *cobra.Command, stem string, doc *document.Document) error {
	if err := p.add(cmd, stem, doc); err != nil {
		return err
	}
	return p.finish(cmd, nil)
}
