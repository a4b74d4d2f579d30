package main

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

func rendered(t *testing.T, source, formats, file string) string {
	dir := t.TempDir()
	command(t, 0, "render", source, "-o", dir, "--format", formats)
	data, err := os.ReadFile(filepath.Join(dir, file))
	testkit.Must(t, err)
	return string(data)
}

func TestHTMLStandsAloneAndLinksItsSymbols(t *testing.T) {
	for _, name := range []string{"ostapenko", "loads", "danube", "comparison", "erection"} {
		source := testkit.Path("examples/" + name + ".yaml")
		page := rendered(t, source, "html", name+".html")
		testkit.Mentions(t, page, "<mfrac>", "<svg ")
		links := regexp.MustCompile(`(?:href|src)="([^"]*)"`).FindAllStringSubmatch(page, -1)
		for _, link := range links {
			if anchor, inPage := strings.CutPrefix(link[1], "#"); !inPage || strings.Count(page, `id="`+anchor+`"`) != 1 {
				t.Fatalf("%s: the link %s does not lead to one place in the page", name, link[1])
			}
		}
		if len(links) < 100 || strings.Contains(page, `\`) {
			t.Errorf("%s has %d links, or TeX that is not typeset", name, len(links))
		}
		if rendered(t, source, "md,html", name+".md") != rendered(t, source, "md", name+".md") {
			t.Errorf("%s: asking for HTML changes the Markdown", name)
		}
	}
}

func TestUsersTextStaysTextInHTML(t *testing.T) {
	const hostile = `<script>x</script> [a](javascript:x) $\href{javascript:x}{y}$`
	source := testkit.File(t, "a.yaml",
		[]byte(testkit.Edit(t, testkit.Example(t, "aisc360.yaml"), "title:", "notes: '"+hostile+"'\ntitle: '"+hostile+"' #")))
	page := rendered(t, source, "html", "a.html")
	if strings.Contains(page, "<script") || strings.Contains(page, `="javascript`) {
		t.Error("the user's text became markup")
	}
}

func TestHTMLPrintsInChromium(t *testing.T) {
	page := testkit.File(t, "sheet.html", []byte(rendered(t, testkit.Path("examples/ostapenko.yaml"), "html", "ostapenko.html")))
	testkit.Output(t, "chromium", "--headless", "--no-sandbox", "--disable-background-networking",
		"--user-data-dir="+t.TempDir(), "--print-to-pdf="+page+".pdf", "file://"+page)
	printed, err := os.ReadFile(page + ".pdf")
	testkit.Must(t, err)
	if !bytes.HasPrefix(printed, []byte("%PDF")) {
		t.Fatal("Chromium printed nothing")
	}
	testkit.Mentions(t, testkit.Output(t, "pdftotext", page+".pdf", "-"), "Hybrid girder panel", "362.0", "Sheet 2 of")
}
