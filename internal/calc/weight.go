package calc

import "github.com/girdercalc/girdercalc/internal/read/unit"

// Weight is that of a case's steel: a force for a whole girder, and one per length for a panel or a plate.
// It has no Kind if it is unknown.
type Weight struct {
	Value float64
	Kind  *unit.Kind
}
