package input_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

func TestErrorsNameTheirLine(t *testing.T) {
	const start = "checks: basler\ntitle: A\nweb:\n  depth: 1 m\n  thickness: 9 mm\n"
	for fault, line := range map[string]int{
		" fy: 355 MPa\n":                          6,
		"\tfy: 355 MPa\n":                         6,
		"panel: {length: 1 m\nunits: si\n":        6,
		"units: si\npanel: *other\n":              7,
		"notes: a\u2028b\nunits: [si\n":           7,
		"units: si\n- item\nnotes: a\n":           7,
		"panel:\n  length: none\n  length: 1 m\n": 8,
	} {
		_, problems := input.Decode("case.yaml", []byte(start+fault), casefile.Keys)
		if len(problems) != 1 || problems[0].Line != line {
			t.Errorf("%q: want line %d, got %v", fault, line, problems)
		}
	}
}

func TestTheNewerVersionOfYAMLIsAccepted(t *testing.T) {
	v, problems := input.Decode("case.yaml", []byte("%YAML 1.2\n---\nchecks: basler\n"), casefile.Keys)
	if problems != nil || v.Get("checks").Pos.Line != 3 {
		t.Error(problems)
	}
}

func TestPatterns(t *testing.T) {
	dir := t.TempDir()
	for _, name := range strings.Fields("P10.yaml P2.YAML ._P2.yaml Span/a.yaml Span/[old]/deep/b.yaml .git/c.yaml") {
		testkit.Must(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o777))
		testkit.Must(t, os.WriteFile(filepath.Join(dir, name), nil, 0o666))
	}
	for pattern, want := range map[string]string{
		"*.yaml":              "[P2.YAML P10.yaml]",
		"p?.yaml":             "[P2.YAML]",
		`span\*.yaml`:         "[Span/a.yaml]",
		"**/*.yaml":           "[P2.YAML P10.yaml Span/[old]/deep/b.yaml Span/a.yaml]",
		"Span/[old]/**":       "[Span/[old]/deep/b.yaml]",
		"Span/../**/deep/*.*": "[Span/[old]/deep/b.yaml]",
		"*.csv":               "[]",
	} {
		got := filepath.ToSlash(fmt.Sprint(input.Glob(input.Disk{}, dir, pattern)))
		got = strings.ReplaceAll(got, filepath.ToSlash(dir)+"/", "")
		if got != want {
			t.Errorf("%s: %s, want %s", pattern, got, want)
		}
	}
	paths, err := input.Expand([]string{filepath.Join(dir, "P*"), "plain.yaml"})
	if err != nil || len(paths) != 3 {
		t.Error(paths, err)
	}
	_, err = input.Expand([]string{filepath.Join(dir, "*.csv")})
	testkit.Mentions(t, fmt.Sprint(err), "no file matches")
}
