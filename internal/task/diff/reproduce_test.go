package diff

import (
	"fmt"
	"slices"
	"testing"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

func TestUnsafeDifferencesComeFirst(t *testing.T) {
	inputs := testkit.Record(t, testkit.Example(t, "basler.yaml")).Case
	result := func(name, verdict string, steps ...Value) Result {
		return Result{Case: name, Runs: []Run{{Check: "c", Verdict: verdict, Steps: steps}}, inputs: inputs}
	}
	recorded := []Result{
		result("safer", "fail", Value{"utilisation", 1.2}),
		result("tighter", "pass", Value{"V", 10}, Value{"utilisation", 0.5}),
		result("recalled", "pass"),
		result("longer", "pass", Value{"V", 10}),
	}
	now := []Result{
		result("safer", "pass", Value{"utilisation", 0.9}),
		result("tighter", "pass", Value{"V", 8}, Value{"utilisation", 0.625}),
		result("recalled", "outside-range"),
		result("longer", "pass", Value{"V", 10}, Value{"new", 1}),
	}
	differences := Reproduce(recorded, now)
	GravestFirst(differences)
	var got []string
	for _, d := range differences {
		got = append(got, fmt.Sprint(d.Case, " ", d.Name, " ", d.Unsafe))
	}
	want := []string{"recalled c true", "tighter c: utilisation true", "tighter c: V false", "safer c false", "safer c: utilisation false"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
