package en1993

import (
	"github.com/girdercalc/girdercalc/checks/internal/composite"
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// fatigue follows EN 1993-2, 9.5, by damage equivalence, and clause 6.8 for the studs.
func (k deckCheck) fatigue() {
	k.Orient()
	k.Add(calc.LoadsFollow{})
	if k.Case.Choice(key.Bridge) == "rail" {
		k.Outside("rail_fatigue")
	}
	if !k.Case.Has(key.OtherLanes) {
		k.Provided("one_slow_lane")
	}
	k.Part("The damage equivalence factor")
	k.Inputs("N_obs", "Q_m1", "t_life", "lambda_4", "gamma_Mf")
	k.damageFactor()
	k.amplification()
	k.Part("Fatigue of the steel")
	k.Say("one_source_category")
	k.Steps("M_range")
	k.ClosedRange()
	k.WorstDetail(k.detail, "sigma_range", "sigma_C", "eta_detail")
	k.Steps("lambda_tau", "tau_E", "eta_tau", "eta_fat")
	k.studsInFatigue()
	k.Part("Verification")
	girder.JudgeWorst(k.Calc, []girder.Mode{
		{Step: "eta_fat", Name: "fatigue of the steel"},
		{Step: "eta_stud_fat", Name: "fatigue of the studs"},
	})
}

func (k deckCheck) amplification() {
	k.Case.Use(key.EndPanel)
	switch {
	case k.Case.Has(key.JointDistance):
		k.Inputs("D_joint")
		k.Steps("phi_fat")
	case k.isAtEnd():
		k.Steps("D_joint/end", "phi_fat")
	default:
		k.Steps("phi_fat/far")
		k.Provided("far_from_joint")
	}
}

func (k deckCheck) damageFactor() {
	k.Steps("lambda_2", "lambda_3")
	isAtPier := k.Case.Flag(key.AtPier)
	if k.Case.Has(key.DamageFactor) {
		k.Case.Use(key.FatigueLength)
		k.Inputs("lambda")
		return
	}
	if k.Case.Has(key.FatigueLength) || !k.Case.Has(key.Span) {
		k.Inputs("L_fat")
	} else {
		k.InputFrom("L_fat", k.Case.Root, key.Span)
	}
	if !k.Within("known_length") {
		k.Stop()
	}
	mayBeAtPier := isAtPier || !(k.Case.Has(key.AtPier) || k.Case.Flag(key.SimpleSpan))
	if mayBeAtPier && !k.Case.Has(key.FatigueLength) {
		k.Provided("spans_as_long")
	}
	// Where a single panel does not say whether it lies at a pier, the worse counts.
	if mayBeAtPier && !isAtPier {
		isAtPier = noise.Above(factorAt(k.Nest(calc.Apart), true), factorAt(k.Nest(calc.Apart), false))
	}
	factorAt(k.Calc, isAtPier)
}

func factorAt(c *calc.Calc, isAtPier bool) float64 {
	if isAtPier {
		c.Steps("lambda_1/pier", "lambda_max/pier")
	} else {
		c.Steps("lambda_1", "lambda_max")
	}
	c.Result("lambda/code")
	return c.Value("lambda")
}

func (k deckCheck) detail(c *calc.Calc, d composite.Detail) {
	d.Height(c)
	c.Steps("sigma_range")
	category(c, d)
	switch {
	case d.Kind == composite.WebSplice:
		c.Take("t_f", c.Step("t"))
		c.Steps("sigma_C/butt_weld")
	case d.Kind == composite.ButtWeld && d.IsTop:
		c.Take("t_f", c.Step("t_tf"))
		c.Steps("sigma_C/butt_weld")
	case d.Kind == composite.ButtWeld:
		c.Take("t_f", c.Step("t_bf"))
		c.Steps("sigma_C/butt_weld")
	default:
		c.Steps("sigma_C")
	}
	c.Steps("eta_detail")
}

func category(c *calc.Calc, d composite.Detail) {
	switch {
	case d.Category != nil:
		typedCategory(c, d.Category)
	case d.Kind == composite.UnderStuds:
		c.Steps("category/studs")
	case d.Kind == composite.WebWeld:
		c.Steps("category/web_weld")
	case d.Kind != composite.Stiffener:
		c.Steps("category/butt_weld")
	case d.Plate == nil:
		c.Steps("category/any_stiffener")
	default:
		c.InputFrom("t_weld_on", d.Plate, key.DetailThickness)
		c.Within("known_stiffener")
		c.Steps("category/stiffener")
	}
}

func typedCategory(c *calc.Calc, typed *input.Value) {
	const lowest, highest = 36, 160
	c.InputFrom("category", typed, key.Itself)
	if value := c.Value("category"); value < lowest || value > highest {
		c.Case.Refuse(typed, "the categories of EN 1993-1-9 run from %d to %d", lowest, highest)
	}
}

func (k deckCheck) studsInFatigue() {
	k.Part("Fatigue of the studs")
	k.Steps("S_deck", "v_range")
	if !k.HasStuds() {
		k.Provided("studs_in_fatigue")
		return
	}
	k.Inputs("lambda_v1", "gamma_Mf_s")
	if !k.Case.Has(key.StudSpanFactor) {
		k.Provided("stud_factor")
	}
	k.Steps("A_stud", "tau_stud", "lambda_v", "eta_shank")
	base := k.Nest(calc.Scope{Prefix: "base_"})
	k.detail(base, composite.Detail{Kind: composite.UnderStuds, IsTop: true})
	k.Take("eta_base", base.Step("eta_detail"))
	k.Steps("eta_stud_fat")
	k.Within("flange_takes_studs")
	k.studRules()
}
