package formula_test

import (
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc/formula"
)

func TestFillLeavesAllButItsPlaces(t *testing.T) {
	for words, want := range map[string]string{
		"{2} before {1}, and {1}": "b before {2}, and {2}",
		"{{1}} {=V} {3} {12} {1":  "{{2}} {=V} {3} {12} {1",
		"none":                    "none",
	} {
		if got := formula.Fill(words, "{2}", "b"); got != want {
			t.Errorf("%q gives %q, want %q", words, got, want)
		}
	}
}
