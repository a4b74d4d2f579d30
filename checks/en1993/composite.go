package en1993

import (
	"slices"

	"github.com/girdercalc/girdercalc/checks/internal/composite"
	"github.com/girdercalc/girdercalc/checks/internal/flange"
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/formulas"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
)

// CompositeMethod is the check by EN 1994-2.
var CompositeMethod = calc.Define(calc.Method{
	Name:   "en1994-2",
	IsCode: true,
	Uses:   []string{"en1993-web-column", "en1993-lateral", "girder-buckling"},
	Run:    runComposite,
	Reads: slices.Concat(composite.Keys, girder.Keys("web.stiffeners", "web.weld", "panel.end_post", "panel.bearing_stiffener",
		"panel.effective_length", "panel.region", "panel.span", "panel.span_ratio", "panel.fatigue_length", "panel.joint_distance",
		"deck.modular_ratio.shrinkage", "deck.humidity", "deck.notional_size", "deck.age", "deck.shrinkage", "steel.expansion",
		"loads.reaction", "loads.deck_shear", "loads.temperature",
		"fatigue.lorries_per_year", "fatigue.lorry_weight", "fatigue.lambda_4", "fatigue.lambda",
		"factors.file", "factors.gamma_M0", "factors.gamma_M1", "factors.gamma_M2", "factors.eta", "factors.gamma_c", "factors.gamma_s",
		"factors.gamma_v", "factors.gamma_SH", "factors.gamma_M_ser", "factors.gamma_Mf", "factors.gamma_Mf_s", "factors.lambda_v1",
		"factors.k_concrete", "factors.k_bars", "factors.k_studs", "options.critical_moment", "options.bridge",
		"options.limit_state")),
	Headline: []calc.StepID{"V_b_Rd", "M_c_Rd", "sigma_bottom", "M_Rd", "M_b_Rd", "sigma_C", "alpha_cr_LT"},
	Summary: []calc.StepID{
		"sigma_bottom", "class", "M_pl_Rd", "M_Rd", "M_b_Rd", "chi_LT", "V_b_Rd", "P_Rd", "lambda",
		"eta_1", "eta_pl", "eta_el", "eta_3", "eta_13", "eta_LT", "eta_strut", "eta_st", "eta_bs", "eta_w",
		"eta_stud", "eta_ser", "eta_slab", "eta_stud_ser", "eta_fat", "eta_stud_fat", "alpha_cr_LT",
	},
	Columns:  []calc.StepID{"V_Ed", "M_Ed", "sigma_bottom", "eta_3", "eta_ser", "eta_fat"},
	Capacity: []calc.StepID{"V_b_Rd"},
	Panels: calc.PanelUse{
		Forces: calc.Greatest, Reactions: true, Shear: []calc.StepID{"V_b_Rd"}, Moment: []calc.StepID{"M_Rd", "M_b_Rd"},
		Unstiffened: true, Gradient: key.UniformFactor, Buckling: generalMethod,
		Composite: &calc.Composite{
			Formulas: formulas.Of("en1994-2"), Stiffness: stiffness, Cracks: true, PierShare: 0.15,
			Interacts: func(run *calc.Run) bool { return run.Step("eta_13") != nil }, Bending: []calc.StepID{"eta_pl", "eta_el"},
			IsSlender: func(run *calc.Run) bool { return run.Step("eta_el") != nil && run.Step("eta_pl") == nil },
		},
	},
	Topics: append([]calc.Topic{
		"lateral_buckling", "transverse_stiffeners", "tee_twisting", "stiffener_buckling", "shear_lag",
		"end_post", "bracing_at_force", "fatigue", "patch_load", "member_buckling", "bearing_stiffeners", "breathing",
	}, composite.Topics...),
})

// deckCheck is one run on a section that acts with its deck.
type deckCheck struct {
	*composite.Section
	// require shows a limit, which decides only if there is a load.
	require judge
}

func runComposite(c *calc.Calc) {
	if c.Case.Need(key.Deck) == nil {
		c.Stop()
	}
	if !composite.Acts(c) {
		girder.GainingIfNeeded(c, runGirder)
		return
	}
	k := deckCheck{composite.Read(c, girder.Reaction), c.Inform}
	if k.Loaded() {
		k.require = c.Require
	}
	readFactors(c)
	readDetails(c)
	var stiffeners flange.Plate
	if k.LimitState == composite.Strength {
		c.Inputs("gamma_c")
		stiffeners = k.ribsInShear()
	}
	c.Assume("confirmed")
	c.NotCovered("girder")
	weldsLeftOut(c)
	k.properties()
	c.Within("composite_grades")
	if k.Loaded() && !c.Case.Has(key.Girder) && !c.Case.Flag(key.SimpleSpan) {
		c.Provided("restraint_typed")
	}
	k.Sketch()
	switch k.LimitState {
	case composite.Fatigue:
		k.fatigue()
	case composite.Service:
		k.service()
	default:
		k.strength(stiffeners)
	}
}

func stiffness(c *calc.Calc) calc.Stiffness {
	k := deckCheck{Section: composite.ReadSection(c)}
	readFactors(c)
	c.Inputs("n_req")
	k.properties()
	k.shrinkageStrain()
	c.Steps("epsilon_p/service", "A_p", "z_p", "I_p", "N_p", "kappa_p")
	s := k.Stiffness()
	s.Shrinking, s.OfShrinkage, s.OfTemperature = c.Value("I_p"), c.Value("kappa_p"), k.temperature(c).Value("kappa_p")
	return s
}

func (k deckCheck) properties() {
	k.Part("The composite section")
	k.equivalentSpan()
	if k.Has("b_left") {
		k.effectiveWidth()
	} else {
		k.typedWidth()
	}
	k.Steps("f_cm", "E_cm")
	if !k.Has("n_0") {
		k.Steps("n_0/code")
	}
	if !k.Has("n_L") {
		k.climate()
		k.Inputs("t_0")
		k.Steps("phi_L", "n_L/code")
	}
	k.Properties()
}

// isAtEnd reports whether the panel lies at an end of the deck.
func (k deckCheck) isAtEnd() bool {
	return k.End || (!k.Case.Has(key.Girder) && k.Case.Choice(key.Region) == "end-support")
}

// equivalentSpan records it if the case gives it, or if a real width needs it.
func (k deckCheck) equivalentSpan() {
	switch {
	case k.Has("L_e"):
	case !k.Case.Has(key.EffectiveLength) && k.Case.Has(key.Span) && k.Case.Flag(key.SimpleSpan):
		k.InputFrom("L_e", k.Case.Root, key.Span)
	case k.Case.Has(key.EffectiveLength) || k.Has("b_left"):
		k.Inputs("L_e")
	}
}

func (k deckCheck) effectiveWidth() {
	// A narrower deck is not always the worse: it has fewer bars, and so may give the web a better class.
	if !k.Case.Has(key.Region) {
		k.Case.Refuse(k.Case.Get(key.RealWidth), "the effective width depends on where the panel lies; give panel.region")
	}
	k.spread()
	k.Steps("b_real", "b_e_left", "b_e_right")
	if min(k.Value("b_e_left"), k.Value("b_e_right")) < 0 {
		k.Case.Refuse(k.Case.Get(key.StudSpread), "the outer studs stand beyond the deck's real_width")
	}
	if k.Case.Choice(key.Region) == "end-support" {
		k.Steps("b_deck/end")
	} else {
		k.Steps("b_deck/real")
	}
}

func (k deckCheck) typedWidth() {
	if k.Case.Has(key.StudSpread) {
		k.spread()
	}
	if !k.Has("L_e") {
		k.lengthForWidth()
		return
	}
	k.Steps("b_most")
	k.Within("width_possible")
}

// lengthForWidth states the equivalent span that a typed width needs. That is at most the span itself.
func (k deckCheck) lengthForWidth() {
	k.Steps("L_wide")
	if k.Case.Has(key.Span) && !k.Has("L_s") {
		k.Inputs("L_s")
	}
	if k.Has("L_s") {
		k.Within("span_suffices")
	}
	k.Provided("wide_enough")
}

func (k deckCheck) spread() {
	if k.Has("b_spread") {
		return
	}
	k.Inputs("b_spread")
	if k.Value("b_spread") >= k.Value("b_tf") {
		k.Case.Refuse(k.Case.Get(key.StudSpread), "the outer studs stand beyond the top flange")
	}
}

// climate records what creep and shrinkage both depend on.
func (k deckCheck) climate() {
	if k.Has("phi_RH") {
		return
	}
	k.Assume("cement")
	k.Inputs("RH")
	if k.Case.Has(key.NotionalSize) {
		k.Inputs("h_dry")
	} else {
		k.Steps("h_dry/slab")
	}
	k.Steps("phi_RH")
}

func (k deckCheck) strength(stiffeners flange.Plate) {
	k.grossStresses()
	k.effectiveStresses()
	k.bending()
	if k.IsHogging {
		k.bottomFlange()
	}
	web := stiffenedWeb{Plate: stiffeners}
	webInShear(k.Calc, k.Panel, web)
	k.Part("Resistance in shear")
	k.designShear()
	k.Steps("V_bf_Rd/none")
	k.Result("V_b_Rd")
	detailing(k.Calc, web, k.Loaded())
	k.breathingBySpan()
	k.studsInStrength()
	if k.Loaded() {
		k.verifyStrength()
	}
}

// ribsInShear reads the longitudinal stiffeners, which count in shear alone.
func (k deckCheck) ribsInShear() flange.Plate {
	typed := k.Case.Get(key.WebStiffeners)
	if typed == nil || !k.Case.Has(key.PanelLength) || !flange.HavePlates(typed) {
		return readWebStiffeners(k.Calc)
	}
	k.Assume("ribs_left_out")
	return flange.ReadStiffeners(k.Calc, typed, k.Case.Number(key.WebDepth))
}

func (k deckCheck) designShear() {
	if k.Has("V_load") {
		k.Steps("V", "V_Ed")
		return
	}
	k.Steps("V_Ed/none")
	if k.Loaded() {
		k.NotCovered("no_shear")
	}
}

// breathingBySpan takes the bridge as one for a road, unless the case has said which kind it is.
func (k deckCheck) breathingBySpan() {
	switch {
	case k.Has("L_s"):
	case k.Case.Has(key.Span):
		k.Inputs("L_s")
		breathing(k.Calc, k.Loaded())
	default:
		k.Steps("L_br")
		k.Provided("long_span")
		if k.Loaded() && !k.Elsewhere("breathing") {
			k.Within("some_span")
		}
	}
}

func (k deckCheck) verifyStrength() {
	k.Part("Verification")
	k.Steps("eta_3")
	bendingWithShear(k.Calc)
	if k.Has("v_Rd") {
		weldUtilisation(k.Calc)
	}
	shear, bending := "shear buckling", "elastic stresses"
	if k.Value("chi_w") >= 1 {
		shear = "yield in shear"
	}
	if k.Has("eta_pl") {
		bending = "the plastic moment"
	}
	girder.JudgeWorst(k.Calc, []girder.Mode{
		{Step: "eta_sag", Name: bending + " in sagging"},
		{Step: "eta_hog", Name: bending + " in hogging"},
		{Step: "eta_3", Name: shear},
		{Step: "eta_13", Name: "bending with shear"},
		{Step: "eta_strut", Name: "buckling of the bottom flange"},
		{Step: "eta_st", Name: "the transverse stiffener"},
		{Step: "eta_bs", Name: "the bearing stiffener"},
		{Step: "eta_w", Name: "the welds"},
		{Step: "eta_stud", Name: "the studs"},
	})
}

// service follows clause 7.2, under the characteristic loads.
func (k deckCheck) service() {
	k.Case.Use(key.WebStiffeners)
	k.grossStresses()
	k.Part("Stresses in service")
	k.Say("gross_in_service")
	k.flangeShearLag()
	k.designStresses(k.Calc)
	k.designShear()
	k.Inputs("gamma_ser")
	k.Steps("sigma_vM", "eta_ser")
	switch {
	case !k.IsCracked:
		k.Inputs("k_concrete")
		k.Steps("eta_slab")
	case k.Has("A_r"):
		k.Inputs("k_bars")
		k.Steps("f_ctm", "sigma_stiff", "eta_slab/bars")
	}
	if !composite.HasStrength(k.Calc) && (!k.Case.IsRow() || k.Case.Has(key.Girder)) {
		k.Provided("breathing_unchecked")
	}
	k.studsInService()
	if k.Loaded() {
		k.Part("Verification")
		girder.JudgeWorst(k.Calc, []girder.Mode{
			{Step: "eta_ser", Name: "the steel in service"},
			{Step: "eta_slab", Name: "the deck in service"},
			{Step: "eta_stud_ser", Name: "the studs in service"},
		})
	}
}
