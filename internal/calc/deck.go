package calc

import (
	"github.com/girdercalc/girdercalc/internal/calc/formula"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// Composite is how a code checks a girder that acts with a deck.
type Composite struct {
	Formulas func() *formula.Set
	// Stiffness reads a section, and works out what the analysis of a whole girder takes of it.
	Stiffness func(*Calc) Stiffness
	// Cracks is set if the analysis takes the deck as cracked over the piers, and follows its creep, shrinkage and temperature.
	Cracks bool
	// TakesGradient is set if the bottom flange gains from the moment's gradient between its braces.
	TakesGradient bool
	// PierShare is the share of a span, beside a pier, that counts as at the pier in fatigue.
	PierShare float64
	// FatigueFactor is the least that a fatigue combination may have on its vehicle.
	FatigueFactor float64
	// Interacts, if set, reports whether a run's moment and shear bear on each other.
	Interacts func(*Run) bool
	// IsSlender, if set, reports whether a run rests on the stresses of a web that may be less effective under a smaller load.
	IsSlender func(*Run) bool
	// Bending lists the utilisations in bending. The first that a run has gives the resistance that is drawn along the girder.
	Bending []StepID
}

// Stiffness holds a composite section's modulus and second moments.
type Stiffness struct {
	Modulus, Steel, LongTerm, ShortTerm, Cracked float64
	// InDeck is the force in the uncracked deck for each unit of short-term moment.
	InDeck float64
	// Centroid is that of the short-term section, as a share of the height of the web's top.
	Centroid float64
	// These are for a code that Cracks: the second moment under shrinkage,
	// and the free curvatures of shrinkage and of the case's temperature.
	Shrinking, OfShrinkage, OfTemperature float64
}

// Loads lists all the loads of the case, and not only the run's own.
func (v Case) Loads() []*input.Value { return v.calc.job.Case.Get("loads").List() }

// IsRow reports whether the case is a row of a schedule.
func (v Case) IsRow() bool { return v.calc.job.Case.Row != "" }

// refuseStagedLoads reports the loads that only a composite check of a case with a deck can read. Any other would take them as zero.
func refuseStagedLoads(cs *casefile.Case, methods []listedMethod, problems *input.Problems) {
	for _, load := range cs.Get("loads").List() {
		staged := stagedPart(load)
		if staged == nil {
			continue
		}
		if cs.Get("deck") == nil {
			problems.At(staged, "this is for a composite section, and the case has no deck")
			return
		}
		for _, listed := range methods {
			if listed.method.Panels.Composite == nil {
				problems.At(staged, "%s does not check a composite section; give it a case of its own", listed.method.Name)
				return
			}
		}
	}
}

func stagedPart(load *input.Value) *input.Value {
	if moment := load.Child("moment"); moment != nil && !moment.Bad && (moment.Entries != nil || moment.Typed == "") {
		return moment
	}
	for _, key := range []string{"limit_state", "deck_shear", "temperature", "traffic"} {
		if part := load.Child(key); part != nil {
			return part
		}
	}
	return nil
}
