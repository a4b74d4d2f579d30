package en1993

import (
	"github.com/girdercalc/girdercalc/checks/internal/composite"
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
)

// grossStresses records those of the moments by stage, and those of shrinkage and temperature.
func (k deckCheck) grossStresses() {
	k.Stresses()
	if !k.IsCracked {
		k.Calc.Section("Shrinkage and temperature")
		k.shrinkageStrain()
		k.primaryStresses(k.Calc)
	}
	if !k.Case.Has(key.DeckTemperature) && !k.Case.Has(key.Girder) {
		k.NotCovered("temperature")
	}
	// A cracked deck cannot strain the steel.
	k.Case.Use(key.DeckTemperature)
}

// designStresses records on the sections of c the sizes of the steel's stresses, and that of the deck or its bars.
func (k deckCheck) designStresses(c *calc.Calc) {
	switch {
	case !k.IsCracked:
		c.Steps("sigma_c", "sigma_c_Ed")
	case k.Has("A_r"):
		c.Steps("sigma_r")
	}
	c.Steps("sigma_top_Ed", "sigma_bottom_Ed")
}

// effectiveStresses records the design stresses of the effective section, whose web is found from those of the whole web.
func (k deckCheck) effectiveStresses() {
	k.Part("The effective section")
	k.effectiveFlanges()
	k.effectiveWeb()
	k.Calc.Section("Stresses on the effective section")
	own := k.Nest(calc.Scope{Prefix: "eff_"})
	k.onReduced(own)
	k.designStresses(own)
	for _, id := range []calc.StepID{"sigma_top_Ed", "sigma_bottom_Ed", "sigma_c_Ed", "sigma_r"} {
		k.Take(id, own.Step(id))
	}
}

// onReduced records the stresses of the section whose steel c describes by y_eff and I_eff.
func (k deckCheck) onReduced(c *calc.Calc) {
	c.Steps("A_a/effective")
	if k.IsHogging {
		c.Steps("z_a/hogging")
	} else {
		c.Steps("z_a/sagging")
	}
	c.Take("I_a", c.Step("I_eff"))
	if k.IsCracked {
		composite.Cracked(c)
		k.StressesOn(c)
	} else {
		composite.Uncracked(c)
		k.StressesOn(c)
		k.primaryStresses(c)
	}
}

func (k deckCheck) shrinkageStrain() {
	if k.Case.Has(key.ShrinkageRatio) {
		k.Inputs("n_S")
	} else {
		k.climate()
		k.Steps("phi_S", "n_S/code")
	}
	if k.Case.Has(key.Shrinkage) {
		k.Inputs("epsilon_cs")
	} else {
		k.climate()
		k.Steps("k_h", "epsilon_cd", "epsilon_cs/code")
	}
}

// primaryStresses records on the sections of c what shrinkage and temperature do to a girder that is free to bend.
func (k deckCheck) primaryStresses(c *calc.Calc) {
	switch {
	case c.Has("epsilon_p"):
	case k.LimitState == composite.Service:
		c.Steps("epsilon_p/service", "A_p")
	default:
		c.Inputs("gamma_SH")
		c.Steps("epsilon_p", "A_p")
	}
	c.Steps("z_p", "I_p", "N_p", "kappa_p", "sigma_p_top", "sigma_p_bottom")
	if k.Case.Number(key.DeckTemperature) == 0 {
		return
	}
	warm := k.temperature(c)
	warm.Steps("sigma_p_top/temperature", "sigma_p_bottom/temperature")
	c.Take("sigma_T_top", warm.Step("sigma_p_top"))
	c.Take("sigma_T_bottom", warm.Step("sigma_p_bottom"))
	if c != k.Calc || k.LimitState == composite.Service {
		warm.Steps("sigma_p_deck")
		c.Take("sigma_T_deck", warm.Step("sigma_p_deck"))
	}
	if c == k.Calc && k.isAtEnd() {
		warm.Steps("N_end/temperature")
		c.Take("N_end_T", warm.Step("N_end"))
	}
}

// temperature works the deck's strain as shrinkage is worked, but on the short-term section.
func (k deckCheck) temperature(c *calc.Calc) *calc.Calc {
	if !k.Has("T_deck") {
		k.Inputs("T_deck", "alpha_T")
	}
	warm := c.Nest(calc.Scope{Prefix: "T_"})
	warm.Take("A_p", c.Step("A_short"))
	warm.Take("z_p", c.Step("z_short"))
	warm.Take("I_p", c.Step("I_short"))
	warm.Steps("epsilon_p/temperature", "N_p", "kappa_p")
	return warm
}

func (k deckCheck) effectiveFlanges() {
	k.Take("f_y", k.Step("sigma_yw"))
	if !k.Same("sigma_yw", "sigma_yc") || !k.Same("sigma_yw", "sigma_yt") {
		k.Within("hybrid_ratio")
	}
	k.Steps("epsilon", "beta")
	if k.Has("a") {
		k.Steps("alpha")
	}
	k.flangeShearLag()
	k.Steps("c_f", "r_f")
	if !k.IsHogging && k.isHeldFlat() {
		k.Steps("class_f/held", "rho_f/held")
	} else {
		k.Steps("class_f", "lambda_f", "rho_f")
	}
	k.Steps("A_c", "A_t", "y_1")
}

func (k deckCheck) flangeShearLag() {
	k.Steps("b_0/girder")
	shearLag(k.Calc, "kappa")
	if !k.Has("L_e") {
		k.Provided("no_shear_lag")
		k.Take("beta_el", k.Step("beta_ult"))
	}
}

// isHeldFlat reports whether a top flange that is not of class 1 or 2 by itself is so by its studs.
func (k deckCheck) isHeldFlat() bool {
	alone := k.Nest(calc.Apart)
	alone.Steps("class_f")
	if alone.Is("flange_stocky") {
		return false
	}
	k.Steps("p_held", "c_held")
	if k.Has("p_stud") && !k.Is("studs_hold") {
		return false
	}
	if k.Case.Has(key.StudSpread) || (k.Has("n_row") && k.Value("n_row") == 1) {
		k.spread()
		return k.Is("edge_near")
	}
	k.Provided("edge_held")
	return true
}

// webStresses records those at the web's edges, with the whole web and the effective flanges.
func (k deckCheck) webStresses() {
	own := k.Calc
	if k.Value("rho_f") < 1 {
		k.Calc.Section("Stresses with the effective flange and the whole web")
		own = k.Nest(calc.Scope{Prefix: "flange_"})
		own.Steps("h_0/whole")
		own.Take("y_0", k.Step("y_1"))
		own.Take("y_eff", k.Step("y_1"))
		own.Steps("I_web", "I_eff")
		k.onReduced(own)
	}
	if k.IsHogging {
		own.Steps("sigma_1/hogging", "sigma_2/hogging")
	} else {
		own.Steps("sigma_1", "sigma_2")
	}
	k.Take("sigma_1", own.Step("sigma_1"))
	k.Take("sigma_2", own.Step("sigma_2"))
}

func (k deckCheck) effectiveWeb() {
	k.webStresses()
	k.Steps("psi_w/staged")
	if k.Value("psi_w") > 0 {
		k.Steps("k_sigma/compressed")
	} else {
		k.Steps("k_sigma")
	}
	k.Steps("lambda_p", "rho_w")
	if k.Has("a") && !k.Nest(calc.Apart).Is("plate_like") {
		partlyAsColumn(k.Calc, "plate_like", "r_cr")
	}
	k.Steps("b_cw/staged", "g_1", "b_e1", "h_0/subpanel", "y_0/staged", "y_eff", "I_web", "I_eff")
}

// bending records the utilisation by the plastic moment where the class allows it, and else by the elastic stresses.
func (k deckCheck) bending() {
	k.Part("Resistance in bending")
	k.Steps("eta_flanges")
	if k.Value("sigma_yw") < max(k.Value("f_tf"), k.Value("f_bf")) {
		k.Steps("eta_edge")
	}
	switch {
	case k.Has("sigma_c_Ed"):
		k.Steps("eta_deck")
	case k.Has("sigma_r"):
		k.Inputs("gamma_r")
		k.Steps("eta_bars")
	}
	k.Steps("eta_el")
	k.Calc.Section("The plastic moment")
	isAllowed := k.plasticMoment()
	k.Calc.Section("The section's class")
	k.Take("psi_el", k.Step("psi_w"))
	k.Steps("f_yb", "epsilon_b", "r_pl", "r_2", "r_3", "class_w", "class", "M_Ed/staged")
	ratio := k.Step("eta_el")
	if k.Is("is_plastic") && isAllowed && k.suitsPlastic() {
		k.Steps("M_c_Rd", "eta_pl")
		ratio = k.Step("eta_pl")
		k.ifYielded()
	} else if !k.Case.Has(key.Girder) && !k.IsCracked {
		k.Provided("web_without_traffic")
	}
	if k.IsHogging {
		k.Take("eta_hog", ratio)
	} else {
		k.Take("eta_sag", ratio)
	}
}

// plasticMoment records it with the effective flanges and the whole web, and reports whether the code lets it count.
func (k deckCheck) plasticMoment() (isAllowed bool) {
	own := k.Nest(calc.Scope{})
	top, bottom := k.Step("A_c"), k.Step("A_t")
	if k.IsHogging {
		top, bottom = bottom, top
	}
	own.Take("A_tf", top)
	own.Take("A_bf", bottom)
	if k.IsHogging {
		k.barsForDeck(own)
	} else {
		own.Steps("P_s")
	}
	composite.Plastic(own)
	isAllowed = k.IsHogging == k.IsCracked
	switch {
	case k.IsHogging:
		own.Result("M_pl_Rd/hogging")
		own.Steps("alpha_pl/hogging")
	case own.Is("high_grade"):
		isAllowed = own.Is("shallow_block") && isAllowed
		own.Steps("beta_pl")
		own.Result("M_pl_Rd/reduced")
		own.Steps("alpha_pl/sagging")
	default:
		own.Result("M_pl_Rd/sagging")
		own.Steps("alpha_pl/sagging")
	}
	own.Steps("M_f_Rd/composite")
	for _, id := range []calc.StepID{"M_pl_Rd", "M_f_Rd", "alpha_pl", "P_s", "P_a"} {
		k.Take(id, own.Step(id))
	}
	return isAllowed
}

// barsForDeck puts the bars in the deck's place: the plastic section in hogging is that in sagging with every force reversed.
func (k deckCheck) barsForDeck(c *calc.Calc) {
	if k.Has("A_r") {
		if !k.Has("gamma_r") {
			k.Inputs("gamma_r")
		}
		c.Steps("P_bars")
		c.Take("z_deck", c.Step("z_r"))
	} else {
		c.Steps("P_bars/none")
	}
	c.Take("P_s", c.Step("P_bars"))
}

func (k deckCheck) suitsPlastic() bool {
	switch {
	case k.IsHogging && k.Has("A_r"):
		k.Steps("f_ctm")
		return k.Is("bars_ductile")
	case k.IsHogging:
		return false
	case k.Case.Flag(key.SimpleSpan) || !k.Case.Has(key.SpanRatio):
		return true
	}
	k.Inputs("r_spans")
	return k.Is("even_spans")
}

// ifYielded states what a section needs that counts on more than its elastic resistance.
func (k deckCheck) ifYielded() {
	if k.Is("stays_elastic") {
		return
	}
	k.Steps("N_full")
	k.Provided("studs_where_yielded")
	if !k.IsHogging && !k.Has("r_spans") && !k.Case.Flag(key.SimpleSpan) {
		k.Provided("spans_alike")
	}
}

// bottomFlange checks it as a strut between its braces, or finds how close they must be.
func (k deckCheck) bottomFlange() {
	k.Part("Buckling of the bottom flange")
	if !girder.ReadBracing(k.Calc) {
		return
	}
	k.Say("strut_alone")
	k.Steps("A_strut", "I_zc", "alpha_LT")
	girder.Brace(k.Calc, flangeAsStrut, func(c *calc.Calc) bool { return !c.Has("eta_strut") || c.Value("eta_strut") <= 1 })
	if k.Has("N_strut") {
		k.Steps("chi_need", "lambda_need", "C_brace")
		k.Provided("rigid_braces")
	}
}

func flangeAsStrut(c *calc.Calc) {
	c.Steps("N_strut", "lambda_LT/strut")
	if c.Is("buckles_sideways") {
		c.Steps("Phi_LT", "chi_LT", "eta_strut")
	}
}
