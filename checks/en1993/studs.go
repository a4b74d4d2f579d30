package en1993

import (
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
)

// shearFlow records that between deck and steel, and reports whether there is one.
func (k deckCheck) shearFlow() bool {
	switch {
	case k.Case.Has(key.DeckShear):
		k.Inputs("V_deck")
	case k.Has("V_load"):
		k.Take("V_deck", k.Step("V_load"))
	default:
		return false
	}
	k.Steps("S_deck", "v_L")
	return true
}

func (k deckCheck) studResistance() {
	k.Inputs("gamma_v")
	k.Steps("A_stud", "P_Rd_1", "P_Rd_2")
	k.Result("P_Rd")
	k.studRules()
}

func (k deckCheck) studRules() {
	k.Within("stud_range")
	k.Within("studs_reach")
	for _, rule := range []calc.TestID{"studs_apart", "studs_close", "row_fits"} {
		k.require(rule)
	}
}

// studsInStrength follows clause 6.6.
func (k deckCheck) studsInStrength() {
	k.Part("The studs")
	hasFlow := k.shearFlow()
	if k.HasStuds() {
		k.studResistance()
	}
	switch {
	case hasFlow && k.Has("P_Rd"):
		k.Steps("eta_stud")
	case hasFlow:
		k.Provided("studs_needed")
	}
	if !k.isAtEnd() || k.IsCracked || !k.Loaded() {
		return
	}
	k.Steps("N_end", "N_ends")
	if k.Value("N_ends") > 0 {
		k.Provided("studs_at_end")
	}
}

// studsInService follows clause 6.8.1(3).
func (k deckCheck) studsInService() {
	k.Part("The studs")
	switch {
	case !k.shearFlow():
	case k.HasStuds():
		k.studResistance()
		k.Inputs("k_studs")
		k.Steps("eta_stud_ser")
	default:
		k.Provided("studs_in_service")
	}
}
