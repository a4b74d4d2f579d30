package calc

import (
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// Case is the case as one calculation sees it. A key that no check counts as used is named on the sheet.
type Case struct {
	// Root is the whole case, in which "loads" leads to the run's own load.
	Root *input.Value
	calc *Calc
}

// Has reports whether the case gives a key.
func (v Case) Has(k key.Key) bool { return v.Get(k) != nil }

// Get returns what the case has under a key, or nil. It does not count as used.
func (v Case) Get(k key.Key) *input.Value { return k.In(v.Root) }

// Number returns a quantity in N, mm, K and radians, or 0. It counts as used only once it is an input.
func (v Case) Number(k key.Quantity) float64 { return v.Get(k).Number() }

// Flag returns a yes or no, and counts it as used.
func (v Case) Flag(k key.Flag) bool { return v.Use(k).Flag() }

// Choice returns the word that was chosen, or "", and counts it as used.
func (v Case) Choice(k key.Choice) string { return v.Use(k).Text() }

// Use is Get, but counts the value as used, with all that it holds.
func (v Case) Use(k key.Key) *input.Value {
	value := v.Get(k)
	v.UsePart(value)
	return value
}

// UsePart counts a part of the case as used, such as an item of a list.
func (v Case) UsePart(part *input.Value) {
	if part != nil && !v.calc.job.record.isComplete {
		v.calc.job.record.used[part.Path] = true
	}
}

// Need is Get for a key that must be there.
func (v Case) Need(k key.Key) *input.Value {
	nearest, rest := v.Root.Nearest(k.Path())
	if nearest.Bad {
		v.calc.spoilt = true
	} else if rest != "" {
		v.calc.missing(nearest, rest, casefile.Keys.Find(k.Path()).Help)
	}
	return v.Get(k)
}

// Refuse reports a value that the check cannot use. The run ends at its next step.
func (v Case) Refuse(value *input.Value, format string, args ...any) {
	if !value.Bad {
		v.calc.job.problems.At(value, format, args...)
	}
	v.calc.spoilt = true
}

// Report is Refuse for the problems of a file that the case names.
func (v Case) Report(problems input.Problems) {
	v.calc.job.problems = append(v.calc.job.problems, problems...)
	v.calc.spoilt = true
}

// MustBeSound ends the run if anything in the case could not be read.
func (v Case) MustBeSound() {
	if v.calc.job.Case.Problems != nil {
		v.calc.spoilt = true
	}
	v.calc.Ready()
}

// System is the sheet's system of units.
func (v Case) System() unit.System { return v.calc.job.Case.System() }
