package boxerection

import (
	"slices"

	"github.com/girdercalc/girdercalc/checks/internal/plating"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// part is what is checked in a panel.
type part struct {
	name string
	// ratio is the step for a stage's greatest utilisation of it.
	ratio calc.StepID
	// key is set for a flange. The others are the moments of its area, or of the webs' stiffeners.
	key                 key.Group
	area, first, second calc.StepID
}

var (
	top    = &part{name: "top flange", ratio: "U_top", key: key.Top, area: "A_top", first: "S_top", second: "J_top"}
	bottom = &part{name: "bottom flange", ratio: "U_bottom", key: key.Bottom, area: "A_bottom", first: "S_bottom", second: "J_bottom"}
	// The webs are checked in shear alone, under bending with shear, and with a bearing's force as well.
	webs        = &part{name: "webs", ratio: "U_webs_shear", area: "A_ws", first: "S_ws", second: "J_ws"}
	bentWebs    = &part{name: "webs", ratio: "U_webs_bending"}
	pressedWebs = &part{name: "web over a bearing", ratio: "U_webs_bearing"}

	bothFlanges = []*part{top, bottom}
	allParts    = []*part{top, bottom, bentWebs, webs, pressedWebs}
	partsUnder  = map[loading][]*part{inBending: {top, bottom, bentWebs}, inShear: {webs}, overBearing: {pressedWebs}}
)

// result is the check of one part under one demand.
type result struct {
	demand
	part        *part
	utilisation float64
	// These are its safety against buckling and as a strut, or 0, and the stress that it is under.
	safety, strut, stress float64
	mode                  string
}

// checker checks demands by one criterion. It works out each strength aside, once.
type checker struct {
	*calc.Calc
	girder    *girder
	criterion criterion
	// bow, if set, stands in for every flange's initial deflection.
	bow float64

	flanges map[flangeKey]judge
	webs    map[*section]judge
	lagging map[laggingKey]*calc.Calc
}

type flangeKey struct {
	plates *plates
	side   *part
	bow    float64
}

type laggingKey struct {
	section *section
	length  float64
	region  string
}

func newChecker(c *calc.Calc, g *girder, by criterion) *checker {
	k := &checker{Calc: c, girder: g, criterion: by}
	k.flanges = map[flangeKey]judge{}
	k.webs = map[*section]judge{}
	k.lagging = map[laggingKey]*calc.Calc{}
	for _, s := range g.boxes() {
		for _, side := range bothFlanges {
			c.Try(func() { k.flange(s, side) })
		}
		c.Try(func() { k.web(s) })
	}
	return k
}

// boxes lists the sections of the case that have plates.
func (g *girder) boxes() []*section {
	return slices.DeleteFunc(slices.Clone(g.sections), func(s *section) bool { return s.isNose })
}

func (k *checker) flange(s *section, side *part) judge {
	id := flangeKey{s.plates, side, k.bow}
	if k.flanges[id].Calc == nil {
		k.flanges[id] = k.prepareFlange(k.Nest(calc.Aside), s, side)
	}
	return k.flanges[id]
}

func (k *checker) prepareFlange(c *calc.Calc, s *section, side *part) judge {
	f := s.flangeCalc(c, side, k.criterion.flanges.formulas())
	if k.bow > 0 {
		path := key.InitialDeflection.Path()
		bow := &input.Value{Path: path, Field: casefile.Keys.Find(path), Quantity: unit.Quantity{SI: k.bow}}
		f.Case.Root = f.Case.Root.With(path, bow)
	}
	return k.criterion.flanges.prepare(f, side == top && s.overhang() > 0)
}

func (k *checker) web(s *section) judge {
	if k.webs[s].Calc == nil {
		k.webs[s] = k.prepareWeb(s.Nest(calc.Aside), s)
	}
	return k.webs[s]
}

func (k *checker) prepareWeb(c *calc.Calc, s *section) judge {
	w, stiffeners := s.webCalc(c, k.criterion.webs.formulas())
	if stiffeners.Lines() > plating.MostLines {
		w.Case.Refuse(stiffeners.Typed(), "a web may have at most %d stiffeners, with a trough counted twice", plating.MostLines)
	}
	return k.criterion.webs.prepare(w, stiffeners)
}

// check works one part out aside. By section 10 shear can lower a plate's slenderness, and with it the utilisation.
// The greatest shear may not act with the other forces, so no such help is counted.
func (k *checker) check(part *part, d demand) result {
	r := k.checkAsGiven(part, d)
	if k.criterion != ofCode || part == webs || d.shear+d.torque+d.planShear == 0 {
		return r
	}
	d.shear, d.torque, d.planShear = 0, 0, 0
	d.isUnsheared = true
	other := k.checkAsGiven(part, d)
	worse := measure(byUtilisation).worse(r, other)
	worse.safety = measure(byBuckling).worse(r, other).safety
	return worse
}

func (k *checker) checkAsGiven(part *part, d demand) result {
	c := k.effective(d.section, d.lag).Nest(calc.Aside)
	c.Suppose("M", d.moment)
	c.Suppose("V", d.shear)
	if k.girder.isTwisted {
		c.Suppose("T", d.torque)
		c.Suppose("M_plan", d.planMoment)
		c.Suppose("V_plan", d.planShear)
	}
	if part == pressedWebs {
		c.Suppose("F_b", d.bearing)
		c.Suppose("s_s", d.bearingLength)
	}
	return k.judge(c, result{demand: d, part: part}, func() judge {
		known := k.web(d.section)
		if part == top || part == bottom {
			known = k.flange(d.section, part)
		}
		return judge{known.Nest(calc.Aside), known.check}
	})
}

// judge completes a result from the forces in c. Start gives the calculation of the part's own plate, if one is needed.
func (k *checker) judge(c *calc.Calc, r result, start func() judge) result {
	switch {
	case r.part == top || r.part == bottom:
		flangeStresses(c, r.part)
		r.judgeFlange(c, start())
	case r.part == pressedWebs || r.section.hasStiffenedWebs() || k.criterion.webs != byLinearTheory:
		edgeStresses(c)
		r.judgeFields(c, start)
	case r.part == webs:
		r.judgeBareWebs(c)
	default:
		r.judgeBentWebs(c)
	}
	return r
}

func valueOrZero(c *calc.Calc, id calc.StepID) float64 {
	if !c.Has(id) {
		return 0
	}
	return c.Value(id)
}

func (r *result) judgeFlange(c *calc.Calc, flange judge) {
	flange.Take("sigma", c.Step("sigma"))
	flange.Take("tau", c.Step("tau"))
	r.mode = flange.check(flange.Calc)
	r.utilisation = flange.Value("utilisation")
	r.safety = valueOrZero(flange.Calc, "safety_buckling")
	r.strut = valueOrZero(flange.Calc, "safety_strut")
	r.stress = c.Value("sigma")
}

// judgeFields checks a web field by field, with the plate solver.
func (r *result) judgeFields(c *calc.Calc, start func() judge) {
	if r.part == pressedWebs {
		c.Steps("F_w", "c_w")
	}
	isStressed := c.Value("sigma_wb") != 0 || c.Value("sigma_wt") != 0 || c.Value("tau_w") != 0
	if c.Has("M_plan") && isStressed {
		c.Steps("safety_web_yield/sideways")
	}
	web := start()
	web.Take("sigma_a", c.Step("sigma_wb"))
	web.Take("sigma_b", c.Step("sigma_wt"))
	web.Take("tau", c.Step("tau_w"))
	if r.part == pressedWebs {
		web.Take("P", c.Step("F_w"))
		web.Take("c", c.Step("c_w"))
	}
	r.mode = web.check(web.Calc)
	c.Take("U_field", web.Step("U_field"))
	if web.Has("U_stiffener") {
		c.Take("U_stiffener", web.Step("U_stiffener"))
	}
	c.Section("The web as a whole")
	c.Result("U_web/fields")
	r.utilisation = c.Value("U_web")
	r.safety = c.Value("n_req") / c.Value("U_field")
	r.stress = max(c.Value("sigma_wb"), c.Value("sigma_wt"))
	if r.part == webs {
		r.stress = c.Value("tau_w")
	}
}

func (r *result) judgeBareWebs(c *calc.Calc) {
	bareWebStrength(c)
	webShear(c)
	c.Steps("safety_shear", "U_shear")
	r.mode = "shear buckling"
	r.utilisation = c.Value("U_shear")
	r.safety = c.Value("safety_shear")
	r.stress = c.Value("tau_w")
}

func (r *result) judgeBentWebs(c *calc.Calc) {
	bareWebStrength(c)
	switch {
	case c.Has("M_plan"):
		edgeStresses(c)
		c.Steps("sigma_w/sideways", "psi_w/sideways")
	case c.Value("M") > 0:
		c.Steps("sigma_w", "psi_w", "tau_w")
	default:
		c.Steps("sigma_w/hogging", "psi_w/hogging", "tau_w")
	}
	c.Steps("k_b", "sigma_cE", "sigma_cr_b", "p_w", "q_w", "safety_bending")
	if c.Has("M_plan") {
		c.Steps("safety_web_yield/sideways", "U_web")
	} else {
		c.Steps("safety_web_yield", "U_web")
	}
	r.mode = "bending with shear"
	r.utilisation = c.Value("U_web")
	r.safety = c.Value("safety_bending")
	r.stress = c.Value("sigma_w")
}

func bareWebStrength(c *calc.Calc) { c.Steps("k_w", "tau_cE", "tau_yw", "tau_cr_w", "sigma_cr_w") }
