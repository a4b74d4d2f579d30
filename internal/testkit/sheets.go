package testkit

import (
	"path/filepath"
	"testing"

	"github.com/girdercalc/girdercalc/internal/render/document"
	"github.com/girdercalc/girdercalc/internal/render/sheet"
)

// Templates returns the built-in templates.
func Templates(t testing.TB) *sheet.Templates {
	t.Helper()
	templates, err := sheet.LoadTemplates("")
	Must(t, err)
	return templates
}

// Sheet makes the sheet of a case from its text.
func Sheet(t testing.TB, text string) *document.Document {
	t.Helper()
	doc, err := Templates(t).Sheet(Record(t, text))
	Must(t, err)
	return doc
}

// ExampleSheets makes the sheet of every example.
func ExampleSheets(t testing.TB) []*document.Document {
	t.Helper()
	var docs []*document.Document
	for _, path := range Examples() {
		docs = append(docs, Sheet(t, Example(t, filepath.Base(path))))
	}
	return docs
}
