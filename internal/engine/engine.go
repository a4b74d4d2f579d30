// Package engine finds the checks that a case names, and runs them.
package engine

import (
	"fmt"
	"strings"

	"github.com/girdercalc/girdercalc/checks"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/casefile"
	"github.com/girdercalc/girdercalc/internal/input"
	"github.com/girdercalc/girdercalc/internal/validation"
)

// Names lists the built-in checks.
func Names() []string {
	var names []string
	for _, method := range checks.All() {
		names = append(names, method.Name)
	}
	return names
}

// Builtin returns a built-in check by its name.
func Builtin(name string) (*calc.Method, error) {
	for _, method := range checks.All() {
		if strings.EqualFold(method.Name, name) {
			return method, nil
		}
	}
	return nil, fmt.Errorf("unknown check %q%s", name, input.Suggest(name, Names()))
}

func find(_ *casefile.Case, entry *input.Value) (*calc.Method, error) {
	method, err := Builtin(entry.Text())
	if err != nil {
		return nil, fmt.Errorf("checks: %w", err)
	}
	return method, nil
}

// Compute runs the checks of a case.
func Compute(cs *casefile.Case) (*calc.Record, error) {
	record, err := calc.Compute(cs, find, nil)
	if err == nil {
		for _, check := range record.Checks {
			validation.WarnOutsideTests(check, cs)
		}
	}
	return record, err
}

// Run reads a case and runs its checks.
func Run(files input.Files, path string) (*calc.Record, error) {
	cs, err := casefile.Read(files, path)
	if err != nil {
		return nil, err
	}
	return Compute(cs)
}
