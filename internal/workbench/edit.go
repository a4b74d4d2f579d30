package workbench

import (
	"context"
	"strings"

	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/edit"
	"github.com/girdercalc/girdercalc/internal/task/engine"
	"github.com/girdercalc/girdercalc/internal/task/pack"
	"github.com/girdercalc/girdercalc/internal/workbench/folder"
	"github.com/girdercalc/girdercalc/internal/workbench/form"
)

type editRequest struct {
	file
	// Change is nil if only the form is wanted.
	Change *form.Change `json:"change"`
	// Columns lists the empty columns that the user has added to tables.
	Columns []string `json:"columns"`
}

type edited struct {
	Text string `json:"text"`
	// Form is HTML.
	Form      string `json:"form"`
	IsPackage bool   `json:"isPackage"`
}

// edit makes a change in a text, and gives the form for the new text.
func (s *Server) edit(_ context.Context, r editRequest) (out edited, err error) {
	err = folder.CheckName(r.Name)
	if err != nil {
		return out, err
	}
	kind, _ := describe(r.Text)
	out = edited{Text: r.Text, IsPackage: kind == aPackage}
	spec := form.Spec{Keys: casefile.Keys, Columns: r.Columns}
	if out.IsPackage {
		spec.Keys = pack.Keys
	}
	if r.Change != nil {
		out.Text, err = r.Change.Apply(r.Text, spec.Keys)
	}
	if err != nil {
		return out, err
	}
	cs, err := casefile.Parse(s.folder, r.Name, []byte(out.Text))
	if err == nil && !out.IsPackage {
		spec.Methods, spec.System = new(engine.Engine).Methods(cs), cs.System()
	}
	spec.Checks = engine.Names()
	d, err := edit.Parse(out.Text)
	if err != nil {
		out.Form, err = fill(s, "no-form", err.Error())
		return out, err
	}
	out.Form, err = fill(s, "items", spec.Of(d))
	return out, err
}

func fill[T any](s *Server, template string, data T) (string, error) {
	var text strings.Builder
	err := s.pages.ExecuteTemplate(&text, template, data)
	return text.String(), err
}
