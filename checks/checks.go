// Package checks lists the built-in methods.
package checks

import (
	"github.com/girdercalc/girdercalc/checks/boxerection"
	"github.com/girdercalc/girdercalc/checks/boxflange"
	"github.com/girdercalc/girdercalc/checks/ostapenko"
	"github.com/girdercalc/girdercalc/internal/calc"
)

// All returns the built-in methods.
func All() []*calc.Method {
	return []*calc.Method{
		ostapenko.Method,
		boxflange.Method,
		boxerection.Method,
	}
}
