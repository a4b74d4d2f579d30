package aashto

import (
	"strings"

	"github.com/girdercalc/girdercalc/checks/internal/composite"
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
)

// category names a detail category's threshold, and its constant for a finite life.
type category struct{ threshold, constant calc.StepID }

var categories = map[string]category{
	"A":  {"F_TH/A", "A_life/A"},
	"B":  {"F_TH/B", "A_life/B"},
	"B'": {"F_TH/B_prime", "A_life/B_prime"},
	"C":  {"F_TH/C", "A_life/C"},
	"C'": {"F_TH/C_prime", "A_life/C"},
	"D":  {"F_TH/D", "A_life/D"},
	"E":  {"F_TH/E", "A_life/E"},
	"E'": {"F_TH/E_prime", "A_life/E_prime"},
}

// usualCategories takes a butt weld as not ground.
var usualCategories = map[string]string{
	composite.UnderStuds: "C", composite.WebWeld: "B", composite.Stiffener: "C'", composite.ButtWeld: "C", composite.WebSplice: "C",
}

var primes = strings.NewReplacer("′", "'", "’", "'", "´", "'", " ", "")

// fatigue follows Articles 6.6.1.2, 6.10.5 and 6.10.10.
func (k compositeCheck) fatigue() {
	k.section.Orient()
	k.Add(calc.LoadsFollow{})
	k.proportions()
	k.Part("Fatigue of the details")
	k.Say("fatigue_one")
	if k.Has("f_l_load") {
		k.Outside("lateral_range")
	}
	if !k.Case.Has(key.Girder) {
		k.Provided("fatigue_factored")
	}
	k.Steps("M_range")
	if k.Has("A_r") && k.Is("well_reinforced") {
		k.Steps("M_closed/reinforced")
	} else {
		k.section.ClosedRange()
	}
	k.cycles()
	k.section.WorstDetail(detail, "sigma_range", "F_allowed", "U_detail")
	if k.Has("V_load") {
		k.webInFatigue()
	} else {
		k.NotCovered("no_shear")
	}
	k.studsInFatigue()
	k.verify(
		girder.Mode{Step: "U_detail", Name: "fatigue of a detail"},
		girder.Mode{Step: "U_Vf", Name: "fatigue of the web"},
		girder.Mode{Step: "U_Z", Name: "fatigue of the studs"})
}

// webInFatigue follows Article 6.10.5.3. A whole girder has its stiffeners checked with its strength, or that is a condition.
func (k compositeCheck) webInFatigue() {
	k.Part("Fatigue of the web")
	k.Steps("V", "V_u")
	if !k.Case.Has(key.Girder) {
		if noise.Below(2*k.Value("V"), k.Value("V_range")) {
			k.Case.Refuse(k.Shear, "it is less than half the vehicle's range; give the permanent shear plus the vehicle's greatest")
		}
		k.Provided("whole_shear")
	}
	isStiffened := k.shearBuckling()
	defer girder.Lengthen(k.Calc)()
	k.Steps("U_Vf")
	if isStiffened && !k.Case.Has(key.Girder) {
		k.Take("V_n", k.Step("V_cr"))
		k.asInnerPanel()
		k.transverseStiffeners()
	}
}

// cycles records N_life, if the case asks for a finite life.
func (k compositeCheck) cycles() {
	isAtPier := k.Case.Flag(key.AtPier)
	if !k.Case.Has(key.TrucksPerDay) {
		return
	}
	k.Inputs("n_trucks", "t_life")
	if !k.Case.Has(key.Girder) && !k.Case.Flag(key.SimpleSpan) {
		k.Provided("no_cantilever")
	}
	// A single panel that does not say may lie at a pier.
	if isAtPier || !(k.Case.Has(key.AtPier) || k.Case.Flag(key.SimpleSpan)) {
		k.Steps("n_cycles/pier")
	} else {
		k.Steps("n_cycles")
	}
	k.Steps("N_life")
}

func detail(c *calc.Calc, d composite.Detail) {
	own := categories[usualCategories[d.Kind]]
	if d.Category != nil {
		var isKnown bool
		own, isKnown = categories[primes.Replace(strings.ToUpper(d.Category.Text()))]
		if !isKnown {
			c.Case.Refuse(d.Category, "%q is no category of AASHTO LRFD; choose from A, B, B', C, C', D, E and E'", d.Category.Text())
		}
	}
	d.Height(c)
	c.Steps("sigma_range", own.threshold)
	if c.Has("N_life") {
		c.Steps(own.constant, "F_life")
	}
	c.Steps("F_allowed", "U_detail")
}

func (k compositeCheck) studsInFatigue() {
	k.Part("Fatigue of the studs")
	k.Steps("S_deck", "v_range")
	if !k.section.HasStuds() {
		k.Provided("studs_in_fatigue")
		return
	}
	k.Steps("A_stud")
	if k.Has("N_life") {
		k.Steps("F_stud", "Z_r")
	}
	k.Steps("Z_n", "U_Z")
	k.studRules()
}

func (k compositeCheck) studRules() {
	k.Steps("p_max")
	for _, rule := range []calc.TestID{"stud_tall", "studs_apart", "studs_close", "row_fits"} {
		k.require(rule)
	}
	k.Within("studs_reach")
}

// studsInStrength follows Article 6.10.10.4. A whole girder gives the number of studs to its section of greatest moment alone.
func (k compositeCheck) studsInStrength() {
	k.Part("The studs")
	hasStuds := k.section.HasStuds()
	if hasStuds {
		k.Steps("A_stud")
		k.Result("Q_n")
		k.studRules()
	}
	isAlone := !k.Case.Has(key.Girder) && k.Loaded()
	toEnd, toPier := k.Case.Use(key.StudsToEnd) != nil, k.Case.Use(key.StudsToPier) != nil
	switch {
	case k.section.IsHogging && !toEnd && !toPier:
		if isAlone {
			k.Provided("studs_in_hogging")
		}
	case toEnd || toPier:
		k.countStuds(toEnd, toPier)
		// Every span of a continuous girder has a pier, though not every one has an end.
		if isAlone && !toPier && !k.Case.Flag(key.SimpleSpan) {
			k.Steps("P_T")
			k.Provided("studs_to_pier")
		}
		if isAlone && !toEnd {
			k.Provided("studs_to_end")
		}
	case isAlone && k.Case.Flag(key.SimpleSpan):
		k.Steps("P_p")
		k.Provided("studs_to_end")
	case isAlone:
		k.Steps("P_p", "P_T")
		k.Provided("studs_to_end")
		k.Provided("studs_to_pier")
	}
}

func (k compositeCheck) countStuds(toEnd, toPier bool) {
	if k.section.IsHogging {
		k.Steps("P_s", "P_tf", "P_w", "P_bf", "P_a")
	}
	k.Steps("P_p")
	if toPier {
		k.Steps("P_T")
	}
	isCounted := k.Has("Q_n")
	switch {
	case toEnd && isCounted:
		k.Inputs("n_end")
	case toEnd:
		k.Provided("studs_to_end")
	}
	switch {
	case toPier && isCounted:
		k.Inputs("n_pier")
	case toPier:
		k.Provided("studs_to_pier")
	}
	if isCounted {
		k.Steps("U_Q")
	}
}
