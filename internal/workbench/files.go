package workbench

import (
	"cmp"
	"context"
	"io/fs"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/girdercalc/girdercalc/examples"
	"github.com/girdercalc/girdercalc/internal/read/edit"
)

// file is a YAML file as the page holds it. Version is that on disk from which Text was edited.
type file struct {
	Name    string `json:"name"`
	Text    string `json:"text"`
	Version string `json:"version"`
}

// listed is a file to choose.
type listed struct {
	Name  string `json:"name"`
	Title string `json:"title"`
}

type listing struct {
	Cases        []listed `json:"cases"`
	Packages     []listed `json:"packages"`
	Examples     []listed `json:"examples"`
	Certificates []string `json:"certificates"`
}

// kind is what a YAML file holds.
type kind int

const (
	aCase kind = iota
	aPackage
	somethingElse
)

// describe takes a file that cannot be read for a case, so that it can be opened and mended.
func describe(text string) (_ kind, title string) {
	d, err := edit.Parse(text)
	if err != nil || d.Root == nil {
		return aCase, ""
	}
	title = cmp.Or(edit.Child(d.Root, "title"), new(yaml.Node)).Value
	sections := edit.Child(d.Root, "sections")
	switch {
	case edit.Child(d.Root, "checks") != nil:
		return aCase, title
	case sections != nil && sections.Kind == yaml.SequenceNode:
		return aPackage, title
	case edit.Child(d.Root, "formulas") != nil:
		return somethingElse, title
	}
	return aCase, title
}

const packageExample = "package"

func (s *Server) list(context.Context, struct{}) (l listing, _ error) {
	for _, name := range s.folder.Find(".yaml", ".yml") {
		text, _, _ := s.folder.Load(name)
		switch kind, title := describe(text); kind {
		case aCase:
			l.Cases = append(l.Cases, listed{name, title})
		case aPackage:
			l.Packages = append(l.Packages, listed{name, title})
		}
	}
	names, err := fs.Glob(examples.Files, "*.yaml")
	for _, name := range names {
		data, _ := examples.Files.ReadFile(name)
		_, title := describe(string(data))
		l.Examples = append(l.Examples, listed{strings.TrimSuffix(name, ".yaml"), title})
	}
	l.Examples = append(l.Examples, listed{packageExample, "A package of the cases beside it"})
	l.Certificates = s.folder.Find(".pem", ".crt", ".cer", ".p7b")
	return l, err
}

func (s *Server) open(_ context.Context, f file) (_ file, err error) {
	f.Text, f.Version, err = s.folder.Load(f.Name)
	return f, err
}

func (s *Server) save(_ context.Context, f file) (_ file, err error) {
	f.Version, err = s.folder.Save(f.Name, f.Text, f.Version)
	return f, err
}

type startRequest struct {
	Name    string `json:"name"`
	Example string `json:"example"`
}

// start saves an example under a new name.
func (s *Server) start(ctx context.Context, r startRequest) (_ file, err error) {
	data := examples.NewPackage
	if r.Example != packageExample {
		data, err = examples.Files.ReadFile(r.Example + ".yaml")
	}
	if err != nil {
		return file{}, err
	}
	return s.save(ctx, file{Name: r.Name, Text: string(data)})
}
