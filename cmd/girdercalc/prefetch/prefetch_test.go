package prefetch

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestOnlyASmallSoundCaseNamesChecks(t *testing.T) {
	for text, want := range map[string][]string{
		"title: A\nchecks: [basler, rockey]\n":               {"basler", "rockey"},
		"checks: [basler\n":                                  nil,
		"checks: [basler]\n" + strings.Repeat("#\n", 20_000): nil,
	} {
		path := filepath.Join(t.TempDir(), "case.yaml")
		err := os.WriteFile(path, []byte(text), 0o644)
		if err != nil {
			t.Fatal(err)
		}
		if got := checksNamed([]string{"girdercalc", "render", path, "-o", "out"}); !slices.Equal(got, want) {
			t.Errorf("%.40q names %v, want %v", text, got, want)
		}
	}
	if got := checksNamed([]string{"girdercalc", "check", "missing.yaml"}); got != nil {
		t.Errorf("a missing file names %v", got)
	}
}
