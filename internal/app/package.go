package app

import (
	"path/filepath"
	"strings"

	"github.com/girdercalc/girdercalc/internal/app/save"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/task/pack"
)

// Package builds a package into the file target, whose extension gives the format unless out names any.
func Package(o Observer, path, target string, out Output) (*pack.Book, error) {
	extension, stem := filepath.Ext(target), filepath.Base(target)
	isPDF := strings.EqualFold(extension, ".pdf")
	if isPDF || extension == ".md" {
		stem = strings.TrimSuffix(stem, extension)
	}
	if out.Formats == nil && extension == ".md" {
		out.Formats = []string{"md"}
	} else if out.Formats == nil {
		out.Formats = []string{"pdf"}
	}
	out.Dir = filepath.Dir(target)
	if !isPDF {
		target = filepath.Join(out.Dir, stem+".pdf")
	}
	p, err := newPublisher(o, out, PackageFormats())
	if err != nil {
		return nil, err
	}
	contents, err := pack.Read(input.Disk{}, filepath.Clean(path))
	if err != nil {
		return nil, err
	}
	advance, finish := o.Progress(contents.Parts())
	book, err := contents.Build(pack.Options{
		Templates: p.templates,
		Stem:      stem,
		Markdown:  p.wants("md"),
		PDF:       p.wants("pdf"),
		Progress:  advance,
	})
	finish()
	if err == nil {
		err = p.addBook(book, stem, target)
	}
	if err != nil {
		return nil, err
	}
	for _, warning := range book.Warnings {
		o.Warn(target, warning)
	}
	return book, p.finish(contents.Inputs())
}

func (p *publisher) addBook(book *pack.Book, stem, pdfPath string) error {
	if p.wants("md") {
		doc, err := book.Document()
		if err != nil {
			return err
		}
		p.addFile(stem+".md", doc.Markdown)
		p.addPictures(doc)
	}
	if p.wants("pdf") {
		file, err := book.PDF()
		if err != nil {
			return err
		}
		p.files = append(p.files, save.File{Path: pdfPath, Data: file})
	}
	return nil
}
