package casefile_test

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

func TestFilesAsPeopleSaveThem(t *testing.T) {
	clean := testkit.Edit(t, testkit.Example(t, "ostapenko.yaml"), "Hybrid girder panel", "Škaloud’s panel", "36 ksi", "36\u00a0ksi")
	in := func(e encoding.Encoding) string {
		text, err := e.NewEncoder().String(clean)
		testkit.Must(t, err)
		return text
	}
	for name, text := range map[string]string{
		"BOM": "\ufeff" + clean, "CRLF": strings.ReplaceAll(clean, "\n", "\r\n"), "Windows-1252": in(charmap.Windows1252),
		"UTF-16":             in(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16 without BOM": in(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"pasted":             strings.NewReplacer("\n  ", "\n\u00a0\u00a0", ": ", ":\u00a0").Replace(clean),
		"merged": testkit.Edit(t, clean, "compression_flange: {", "compression_flange: &f {",
			"{width: 27 in, thickness: 1.75 in, fy: 100 ksi}", "{<<: *f, thickness: 1.75 in}"),
	} {
		t.Run(name, func(t *testing.T) {
			testkit.Values(t, text, 1e-4, map[string]float64{"V_uc": 362.05})
			title := testkit.Record(t, text).Case.Title()
			if title != "Škaloud’s panel" {
				t.Errorf("the title is %q", title)
			}
		})
	}
}

func TestAllProblemsInOneRun(t *testing.T) {
	testkit.Refused(t, `checks: [ostapenko]
web: {depth: 0 mm, thicknes: 12 mm, fy: 355 mm}
compression_flange: {width: 400, thickness: 12,5 mm, fy: 355 MPa}
tension_flange: {width: -4 mm, fy: 355 MPa, fy: 235 MPa}
panel: {length: "1,250 mm"}
title: Girder #3
given: {V_ff: 1 kN}
`,
		`case.yaml:2:14: web.depth: "0 mm" must be greater than zero`, `:2:20: unknown key "thicknes" in web; did you mean "thickness"?`,
		`:2:41: web.fy: "355 mm" is a length, but a stress is needed`, `:3:29: compression_flange.width: "400" has no unit`,
		`compression_flange.thickness: inside {…} or […] YAML splits "12,5 mm" at the comma`, `:4:1: tension_flange.thickness: missing key`,
		`:4:45: tension_flange.fy: duplicate key`, `:5:17: panel.length: "1,250 mm": the comma is ambiguous`,
		`title: YAML drops "#3"`, `given.V_ff: no check`, `"V_f"`)
}

func TestLimits(t *testing.T) {
	bomb := "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 12; i++ {
		bomb += fmt.Sprintf("a%d: &a%d [%s]\n", i, i, strings.Repeat(fmt.Sprintf("*a%d, ", i-1), 9))
	}
	testkit.Refused(t, bomb, "limit of 500000 values")
	testkit.Refused(t, "title: "+strings.Repeat("[", 40)+strings.Repeat("]", 40), "limit of 32 levels")
	testkit.Refused(t, "a: &a [*a]", "limit of 32 levels")
	testkit.Refused(t, "", "empty")
	testkit.Refused(t, "format: 2\nchecks: ostapenko", "format")
	testkit.Refused(t, "web:\n\tdepth: 1 m", "case.yaml:2", "tabs")
	testkit.Refused(t, "checks: a\n---\nchecks: b", "case.yaml:3", "second YAML document")
}

func TestScalarsKeepTheirDigits(t *testing.T) {
	cs := testkit.Record(t, testkit.Edit(t, testkit.Example(t, "ostapenko.yaml"), `"1971-12"`, "007", "revision: A", "revision: 1.10")).Case
	if got := cs.Get("project.number").Text() + " " + cs.Get("project.revision").Text(); got != "007 1.10" {
		t.Errorf("got %s", got)
	}
}

func TestImplausibleValueWarns(t *testing.T) {
	run := testkit.Run(t, testkit.Edit(t, testkit.Example(t, "ostapenko.yaml"), "29000 ksi", "210 MPa"))
	testkit.Mentions(t, testkit.Remarks(run), "steel.E is 210 MPa, which is implausible")
}

func FuzzCase(f *testing.F) {
	f.Add(testkit.Example(f, "ostapenko.yaml"))
	f.Add(testkit.Example(f, "loads.yaml"))
	f.Fuzz(func(t *testing.T, text string) {
		record, err := testkit.Try(text)
		if err != nil {
			return
		}
		for _, check := range record.Checks {
			run := check.Governing()
			if run.Verdict == calc.Pass && run.Utilisation != nil && !(run.Utilisation.Value >= 0 && run.Utilisation.Value < 1.000001) {
				t.Errorf("a pass at a utilisation of %v", run.Utilisation.Value)
			}
		}
	})
}
