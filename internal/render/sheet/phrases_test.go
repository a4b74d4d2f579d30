package sheet_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/render/sheet"
	"github.com/girdercalc/girdercalc/internal/testkit"
	"github.com/girdercalc/girdercalc/templates"
)

func withPhrases(t *testing.T, text string) (*sheet.Templates, error) {
	return sheet.LoadTemplates(filepath.Dir(testkit.File(t, "phrases.yaml", []byte(text))))
}

func TestAnOfficeRewordsPhrasesAndTheTextsOfMethods(t *testing.T) {
	own, err := withPhrases(t, `governed_by: "Maßgebend: {1}."
basler.why_corrected: Nach Selberg berichtigt.
common.default: "{2} fehlt, also gilt {{1}=}."`)
	testkit.Must(t, err)
	doc, err := own.Sheet(testkit.Record(t, testkit.Example(t, "basler.yaml")))
	testkit.Must(t, err)
	text := string(doc.Markdown)
	testkit.Mentions(t, text, "Maßgebend: yielding of a band", "Nach Selberg berichtigt.",
		`steel.nu fehlt, also gilt $\nu = 0.3`, "Read this result")
	if strings.Contains(text, "Selberg shows") {
		t.Error("the built-in text is still there")
	}
}

func TestACopyOfTheBuiltInPhrasesIsAccepted(t *testing.T) {
	text, err := templates.Files.ReadFile("phrases.yaml")
	testkit.Must(t, err)
	_, err = withPhrases(t, string(text))
	testkit.Must(t, err)
}

func TestBadPhrasesAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"governd_by: x":               `did you mean "governed_by"`,
		"basler.nothing: x":           "no such phrase",
		"governed_by: It is governed": "keep what stands in braces",
		"box-flange.weak_stiffeners: The stiffeners are weak.": "keep what stands in braces",
		"front_no_remarks: Nothing.":                           "cannot be reworded",
		"no_load: ''":                                          "no_load",
	} {
		_, err := withPhrases(t, text)
		testkit.Mentions(t, fmt.Sprint(err), "phrases.yaml:1", want)
	}
}
