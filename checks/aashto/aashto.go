// Package aashto checks a welded I-girder, bare or acting with a deck, by the AASHTO LRFD Bridge Design Specifications, 10th edition.
package aashto

import (
	"cmp"
	"slices"

	"github.com/girdercalc/girdercalc/checks/internal/composite"
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
)

// Method is the check.
var Method = calc.Define(calc.Method{
	Name:   "aashto-lrfd",
	IsCode: true,
	Uses:   []string{"aashto-composite", "aashto-lateral", "girder-buckling"},
	Run:    run,
	Reads: slices.Concat(composite.Keys, girder.Keys("panel.bearing_stiffener", "loads.lateral_stress", "loads.reaction",
		"options.limit_state", "options.C_b", "options.critical_moment", "options.tension_field",
		"panel.span", "panel.studs_to_end", "panel.studs_to_pier", "fatigue.trucks_per_day")),
	Headline: []calc.StepID{"V_n", "F_nc", "M_n", "F_allowed", "alpha_cr_LT"},
	Summary: []calc.StepID{
		"R_h", "R_b", "F_crw", "F_nc", "F_nt", "V_cr", "V_n", "R_sb", "P_r", "U_nc", "U_yc", "U_crw", "U_nt", "U_l", "U_V", "U_bs",
		"alpha_cr_LT", "sigma_bottom", "M_p", "D_p", "M_y", "M_n", "Q_n", "U_M", "U_tf", "U_Q", "U_f", "U_fw", "U_detail", "U_Vf", "U_Z",
	},
	Columns:  []calc.StepID{"V_u", "M_u", "U_V", "U_nc", "U_nt", "U_M", "U_f", "U_detail"},
	Capacity: []calc.StepID{"V_n"},
	Panels: calc.PanelUse{
		Forces: calc.Greatest, Reactions: true, Shear: []calc.StepID{"V_n"}, Moment: []calc.StepID{"M_r"},
		Unstiffened: true, Gradient: key.GradientFactor, Buckling: computed, Composite: withDeck,
	},
	Topics: append([]calc.Topic{"lateral_buckling", "transverse_stiffeners", "bearing_stiffeners", "end_post", "fatigue", "patch_load"},
		composite.Topics...),
})

// check is one run, with what the case has chosen.
type check struct {
	*calc.Calc
	girder.Panel
	inConstruction bool
	// require shows a limit, which decides only if there is a load.
	require func(calc.TestID) bool
}

func newCheck(c *calc.Calc) *check {
	return &check{Calc: c, inConstruction: composite.LimitState(c) == composite.Construction, require: c.Inform}
}

func run(c *calc.Calc) {
	if !c.Case.Has(key.Deck) {
		c.NotCovered("no_deck")
	}
	if composite.Acts(c) {
		runComposite(c.Nest(calc.Scope{Formulas: withDeck.Formulas()}))
		return
	}
	k := newCheck(c)
	k.Panel = girder.ReadForCode(c, k.read, girder.Lateral, girder.Reaction)
	k.Ignore(c, girder.Stiffeners, girder.Patch)
	c.Assume("restated")
	switch {
	case c.Case.Has(key.Deck):
	case k.inConstruction:
		c.NotCovered("construction")
	default:
		c.NotCovered("strength")
	}
	if k.Loaded() {
		k.require = c.Require
	}
	k.section()
	k.limits()
	bends := c.Is("axis_in_web")
	if bends {
		k.webFactors("D_c")
	} else if k.Bends() || c.Has("f_l_load") {
		k.Unsafe(c, "axis_in_flange")
	}
	c.Add(calc.LoadsFollow{})
	if k.Loaded() {
		c.Part("The factored loads")
		k.DesignForces(c, "V_u", "M_u")
	}
	if bends {
		k.flexure()
	}
	shearMode := k.shear()
	k.bearingStiffener()
	if !k.Loaded() {
		return
	}
	c.Part("Verification")
	girder.JudgeWorst(c, []girder.Mode{
		{Step: "U_V", Name: shearMode},
		{Step: "U_nc", Name: flexuralMode(c)},
		{Step: "U_yc", Name: "yield of the compression flange"},
		{Step: "U_crw", Name: "bend-buckling of the web"},
		{Step: "U_nt", Name: "the tension flange"},
		{Step: "U_l", Name: "lateral bending of a flange"},
		{Step: "U_bs", Name: "the bearing stiffener"},
	})
}

func (k *check) read(p girder.Panel) {
	if girder.ReadBracing(k.Calc) && (k.Has("L") || (p.Loaded() && p.Bends())) {
		k.Inputs("C_b")
	}
	k.Panel = p
	k.readBearingStiffener()
}

func (k *check) readBearingStiffener() {
	// The stiffeners at a girder's end may be given as for aisc360.
	typed := k.Case.Get(key.BearingStiffener)
	if k.End {
		typed = cmp.Or(typed, k.Case.Get(key.EndStiffener))
	}
	if typed != nil {
		girder.ReadBearingStiffener(k.Calc, typed)
	}
}

func (k *check) section() {
	k.Part("The section and its proportions")
	if k.Has("a") {
		k.Steps("alpha")
	}
	k.Steps("beta", "A_w", "A_fc", "A_ft", "y_c", "y_t", "I_w", "I", "S_xc", "S_xt", "r_I")
}

func (k *check) limits() {
	k.Within("steel_grade")
	if isHybrid(k.Calc) {
		k.Within("hybrid_ratio")
	}
	k.Provided("strong_web")
	for _, limit := range []calc.TestID{"web_proportion", "flange_slenderness", "flange_width", "flange_thickness", "flange_ratio"} {
		k.require(limit)
	}
}

func isHybrid(c *calc.Calc) bool {
	return noise.Below(c.Value("sigma_yw"), max(c.Value("sigma_yc"), c.Value("sigma_yt")))
}
