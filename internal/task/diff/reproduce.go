package diff

import (
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
)

// Difference is a recorded verdict or value that did not come out again.
type Difference struct {
	Change
	// Unsafe is set if the record was the more favourable: a verdict is worse now, or a utilisation higher.
	Unsafe bool `json:"unsafe"`

	// isBesideUnsafe marks the other values of such a check, among which the cause lies.
	isBesideUnsafe bool
}

func (d Difference) String() string { return d.Case + ": " + d.Change.String() }

// OfVerdict is the difference in the verdict of a whole.
func OfVerdict(name, recorded, now string) Difference {
	return Difference{Change: Change{Case: name, Kind: "verdict", Name: "verdict", Old: recorded, New: now}, Unsafe: isWorse(recorded, now)}
}

func isWorse(recorded, now string) bool {
	order := []string{calc.OutsideRange.String(), calc.Fail.String()}
	passLost := recorded == calc.Pass.String() && now != recorded
	return passLost || slices.Index(order, now) > slices.Index(order, recorded)
}

// Reproduce lists the recorded results that did not come out again. A step that is new since then is no difference.
func Reproduce(recorded, now []Result) (differences []Difference) {
	type key struct{ name, run string }
	unsafeRuns := map[key]bool{}
	for _, change := range Compare(Snapshot{Results: recorded, Files: map[string]string{}}, Snapshot{Results: now}) {
		if change.Kind == "result" && change.Old == "" {
			continue
		}
		d := Difference{Change: change, Unsafe: change.isUsedMore || (change.Kind == "verdict" && isWorse(change.Old, change.New))}
		if d.Unsafe {
			unsafeRuns[key{d.Case, d.run}] = true
		}
		differences = append(differences, d)
	}
	for i, d := range differences {
		differences[i].isBesideUnsafe = unsafeRuns[key{d.Case, d.run}]
	}
	return differences
}

// GravestFirst puts the differences in the order in which an office must look at them.
func GravestFirst(differences []Difference) {
	slices.SortStableFunc(differences, func(a, b Difference) int { return a.rank() - b.rank() })
}

func (d Difference) rank() int {
	switch {
	case d.Unsafe && d.Kind == "verdict":
		return 0
	case d.Unsafe:
		return 1
	case d.isBesideUnsafe:
		return 2
	case d.Kind != "result":
		return 3
	}
	return 4
}
