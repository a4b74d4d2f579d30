package app

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/app/save"
	"github.com/girdercalc/girdercalc/internal/task/pack"
)

// Package builds a package into the file target, whose extension gives the format unless out names any.
func Package(o Observer, source pack.Source, path, target string, out Output) (*pack.Book, error) {
	named, stem := "pdf", filepath.Base(target)
	extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(target), "."))
	if slices.Contains(DocumentFormats(), extension) {
		named, stem = extension, strings.TrimSuffix(stem, filepath.Ext(target))
	}
	if out.Formats == nil {
		out.Formats = []string{named}
	}
	out.Dir = filepath.Dir(target)
	if extension != "pdf" {
		target = filepath.Join(out.Dir, stem+".pdf")
	}
	p, err := newPublisher(o, out, DocumentFormats())
	if err != nil {
		return nil, err
	}
	book, err := p.addPackage(source, path, stem, target)
	if err != nil {
		return nil, err
	}
	return book, p.finish(book.Inputs())
}

func (p *publisher) addPackage(source pack.Source, path, stem, pdfPath string) (*pack.Book, error) {
	contents, err := pack.Read(source, filepath.Clean(path))
	if err != nil {
		return nil, err
	}
	// The PDF is made page by page, with its attachments. The other formats are made from one document.
	others := *p
	others.Formats = slices.DeleteFunc(slices.Clone(p.Formats), func(name string) bool { return name == "pdf" })
	advance, finish := p.Progress(contents.Parts())
	book, err := contents.Build(pack.Options{
		Templates: p.templates,
		Stem:      stem,
		Markdown:  len(others.Formats) > 0,
		PDF:       p.wants("pdf"),
		Progress:  advance,
	})
	finish()
	if err == nil && len(others.Formats) > 0 {
		err = others.addBook(book, stem)
		p.files = others.files
	}
	if err == nil && p.wants("pdf") {
		file := save.File{Path: pdfPath}
		file.Data, err = book.PDF()
		p.files = append(p.files, file)
	}
	if err != nil {
		return nil, err
	}
	for _, warning := range book.Warnings {
		p.Warn(pdfPath, warning)
	}
	return book, nil
}

func (p *publisher) addBook(book *pack.Book, stem string) error {
	doc, err := book.Document()
	if err != nil {
		return err
	}
	// Only the front would be linked.
	doc.Linked = nil
	return p.add(stem, doc)
}
