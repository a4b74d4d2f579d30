package docx_test

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/yuin/goldmark/ast"

	"github.com/girdercalc/girdercalc/internal/parallel"
	"github.com/girdercalc/girdercalc/internal/render/document"
	"github.com/girdercalc/girdercalc/internal/render/docx"
	"github.com/girdercalc/girdercalc/internal/render/markdown"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

func render(t *testing.T, doc *document.Document) []byte {
	t.Helper()
	file, warnings, err := docx.Render(doc)
	if err != nil || warnings != nil {
		t.Fatal(err, warnings)
	}
	return file
}

// partsOf unpacks a file, and checks that its XML is whole and that all it refers to is there.
func partsOf(t *testing.T, file []byte) map[string]string {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	testkit.Must(t, err)
	parts := map[string]string{}
	for _, part := range archive.File {
		content, _ := part.Open()
		data, _ := io.ReadAll(content)
		parts[part.Name] = string(data)
	}
	for name, text := range parts {
		for tokens := xml.NewDecoder(strings.NewReader(text)); strings.HasPrefix(text, "<?xml") && !errors.Is(err, io.EOF); {
			_, err = tokens.Token()
			if err != nil && !errors.Is(err, io.EOF) {
				t.Fatal(name, err)
			}
		}
		err = nil
		for _, found := range regexp.MustCompile(`Target="([^":]*)"`).FindAllStringSubmatch(text, -1) {
			if target := path.Join(path.Dir(path.Dir(name)), found[1]); parts[target] == "" {
				t.Errorf("%s refers to %s", name, target)
			}
		}
	}
	for _, found := range regexp.MustCompile(`Style w:val="([^"]*)"`).FindAllStringSubmatch(parts["word/document.xml"], -1) {
		if !strings.Contains(parts["word/styles.xml"], `w:styleId="`+found[1]+`"`) {
			t.Fatal("there is no style", found[1])
		}
	}
	return parts
}

// essence keeps of a Markdown text's formulas their digits, roots and Greek letters, in order, and counts their fractions.
func essence(source []byte) (kept string, fractions int) {
	var all strings.Builder
	markdown.Walk(markdown.Parse(source), func(n ast.Node) {
		switch n := n.(type) {
		case *markdown.Math:
			all.WriteString(n.TeX)
		case *markdown.MathBlock:
			all.WriteString(n.TeX)
		}
	})
	spelling := strings.NewReplacer(`\lt`, "<", `\gt`, ">")
	parts := regexp.MustCompile(`\d|\\sqrt|\\(sigma|tau|lambda|alpha|gamma)|[+=<>]`).FindAllString(spelling.Replace(all.String()), -1)
	return strings.Join(parts, ""), strings.Count(all.String(), `\frac`)
}

func TestTheExamplesOpenInLibreOfficeAndGiveTheirEquationsBack(t *testing.T) {
	office, pandoc, dir := testkit.Tool(t, "soffice"), testkit.Tool(t, "pandoc"), t.TempDir()
	// LibreOffice takes minutes over the longest sheets, so the others stand for them there.
	const longest = 30_000
	opened := map[string]*document.Document{}
	for i, doc := range testkit.ExampleSheets(t) {
		file := render(t, doc)
		// A fraction that is too wide for a line is written with a slash.
		slashes := strings.Count(partsOf(t, file)["word/document.xml"], "∕")
		path := filepath.Join(dir, fmt.Sprint(i, ".docx"))
		testkit.Must(t, os.WriteFile(path, file, 0o644))
		if len(doc.Markdown) < longest {
			opened[path] = doc
		}
		back := testkit.Output(t, pandoc, "--wrap=none", "-t", "commonmark+tex_math_dollars+pipe_tables", path)
		got, fractions := essence([]byte(back))
		want, wanted := essence(doc.Markdown)
		if got != want || fractions+slashes != wanted || len(want) < 50 {
			same := 0
			for same < min(len(got), len(want)) && got[same] == want[same] {
				same++
			}
			t.Errorf("%s: %d fractions of %d, and %.60s for %.60s", doc.Title, fractions, wanted, got[same:], want[same:])
		}
	}
	paths := slices.Sorted(maps.Keys(opened))
	parallel.Map(slices.Collect(slices.Chunk(paths, len(paths)/2+1)), func(some []string) string {
		return testkit.Output(t, office, append([]string{
			"-env:UserInstallation=file://" + t.TempDir(), "--headless", "--convert-to", "txt:Text (encoded):UTF8", "--outdir", dir,
		}, some...)...)
	})
	for path, doc := range opened {
		text, err := os.ReadFile(strings.TrimSuffix(path, "docx") + "txt")
		testkit.Must(t, err)
		testkit.Mentions(t, string(text), doc.Title, "Made by girdercalc")
	}
}

func TestLibreOfficeSetsTheFormulasAndTheTitleBlock(t *testing.T) {
	file := testkit.File(t, "a.docx", render(t, testkit.Sheet(t, testkit.Example(t, "ostapenko.yaml"))))
	testkit.Output(t, "soffice", "-env:UserInstallation=file://"+t.TempDir(), "--headless", "--convert-to", "pdf",
		"--outdir", filepath.Dir(file), file)
	text := testkit.Output(t, "pdftotext", "-layout", strings.Replace(file, ".docx", ".pdf", 1), "-")
	testkit.Mentions(t, text, "Example bridge", fmt.Sprint("2 of ", strings.Count(text, "\f")), "620.3", "Eq. 15c")
	if strings.Contains(text, "¿") {
		t.Error("LibreOffice marks a formula as faulty")
	}
}

func TestTheFileHasRealStructureAndUsersTextStaysText(t *testing.T) {
	const hostile = `</w:t><w:x/> & [a](file:///c:/a.exe)`
	doc := testkit.Sheet(t, testkit.Edit(t, testkit.Example(t, "aisc360.yaml"), "title:", "notes: '"+hostile+"'\ntitle: '"+hostile+"' #"))
	file := render(t, doc)
	parts := partsOf(t, file)
	testkit.Mentions(t, parts["word/document.xml"],
		`"Heading2"`, `"SheetTable"`, "<w:tblHeader/>", "<m:f>", "<m:rad>", `descr="Figure 1"`, "&lt;/w:t&gt;")
	testkit.Mentions(t, parts["word/title-block.xml"], ">PAGE<", ">NUMPAGES<", "&lt;/w:t&gt;")
	if strings.Contains(parts["word/_rels/document.xml.rels"], "a.exe") || !bytes.Equal(file, render(t, doc)) {
		t.Error("a program is linked, or the same sheet gave other bytes")
	}
}

func packed(parts map[string]string) []byte {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		w, _ := archive.Create(name)
		io.WriteString(w, parts[name])
	}
	archive.Close()
	return file.Bytes()
}

func TestAnOfficesStylesHeaderAndFooterAreTakenOver(t *testing.T) {
	const space = ` xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"`
	related := func(entries ...string) string {
		text := `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">`
		for _, entry := range entries {
			kind, target, _ := strings.Cut(entry, " ")
			text += fmt.Sprintf(`<Relationship Id="%s" Target="%s" `, kind, target) +
				`Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/` + kind + `"/>`
		}
		return text + "</Relationships>"
	}
	office := map[string]string{
		"[Content_Types].xml":          `<Types><Default Extension="png" ContentType="image/png"/></Types>`,
		"word/_rels/document.xml.rels": related("styles styles.xml", "header header1.xml", "comments comments.xml"),
		"word/_rels/header1.xml.rels":  related("image media/logo.png"),
		"word/document.xml": `<w:document` + space + `><w:body><w:p>Old report</w:p><w:sectPr>` +
			`<w:headerReference w:type="default" r:id="header"/>` +
			`<w:pgSz w:w="12000" w:h="16000"/><w:pgMar w:left="1000" w:right="1000"/></w:sectPr></w:body></w:document>`,
		"word/styles.xml":     `<w:styles` + space + `><w:style w:styleId="berschrift2"><w:name w:val="heading 2"/></w:style></w:styles>`,
		"word/header1.xml":    `<w:hdr` + space + `>The office</w:hdr>`,
		"word/media/logo.png": "pixels",
		"word/comments.xml":   "Old comment",
	}
	doc := testkit.Sheet(t, testkit.Example(t, "ostapenko.yaml"))
	doc.Reference = &document.Reference{Name: "office.docx", Data: packed(office)}
	parts := partsOf(t, render(t, doc))
	testkit.Mentions(t, parts["word/document.xml"], `"berschrift2"`, `r:id="header"`, `<w:tblW w:w="10000"`, "Example bridge")
	testkit.Mentions(t, parts["word/header1.xml"]+parts["word/media/logo.png"]+parts["word/stamp.xml"], "The office", "pixels", "SHA-256")
	if all := fmt.Sprint(parts); strings.Contains(all, "Old ") || parts["word/title-block.xml"] != "" {
		t.Error("the office's text came along, or the sheet kept its own header")
	}

	office["word/header1.xml"] = strings.Repeat(" ", 65<<20)
	for message, data := range map[string][]byte{
		"limit of 64 MiB": packed(office), "not a valid zip": []byte("{\\rtf"), "it lacks": packed(nil),
	} {
		doc.Reference.Data = data
		_, _, err := docx.Render(doc)
		testkit.Mentions(t, fmt.Sprint(err), "office.docx", message)
	}
}
