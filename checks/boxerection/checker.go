package boxerection

import (
	"maps"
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
	// The bottom flange over a bearing has the thrust of sloping webs across it.
	pressedFlange = &part{name: "bottom flange over a bearing", ratio: "U_bottom_bearing"}

	bothFlanges    = []*part{top, bottom}
	allParts       = []*part{top, bottom, bentWebs, webs, pressedWebs, pressedFlange}
	inBendingParts = []*part{top, bottom, bentWebs}
)

// result is the check of one part under one demand.
type result struct {
	demand
	part        *part
	utilisation float64
	// These are its safety against buckling and as a strut, or 0, and the stress that it is under.
	safety, strut, stress float64
	// shearStress is set for a flange, and isByFields for a plate that was checked field by field.
	shearStress float64
	isByFields  bool
	mode        string
}

// checker checks demands by one criterion. It works out each strength aside, once.
type checker struct {
	*calc.Calc
	girder    *girder
	criterion criterion
	// byPatchLoad is set if a web over a bearing is checked by sections 6 and 7.2 of EN 1993-1-5.
	byPatchLoad bool
	// bow, if set, stands in for every flange's initial deflection.
	bow float64

	flanges map[flangeKey]judge
	webs    map[*section]judge
	lagging map[laggingKey]*calc.Calc
}

type flangeKey struct {
	plates *plates
	side   *part
	method *flangeMethod
	bow    float64
}

type laggingKey struct {
	section    *section
	length     float64
	region     string
	isUltimate bool
}

func newChecker(c *calc.Calc, g *girder, by criterion) *checker {
	k := &checker{Calc: c, girder: g, criterion: by}
	k.byPatchLoad = c.Case.Choice(key.BearingCriterion) == "patch-load"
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

// apart gives a checker for another processor, which starts from the strengths that this one has found.
func (k *checker) apart() *checker {
	own := *k
	own.Calc = k.Nest(calc.Trial)
	own.flanges, own.webs, own.lagging = maps.Clone(k.flanges), maps.Clone(k.webs), maps.Clone(k.lagging)
	return &own
}

// boxes lists the sections of the case that have plates.
func (g *girder) boxes() []*section {
	return slices.DeleteFunc(slices.Clone(g.sections), func(s *section) bool { return s.IsNose })
}

func (g *girder) hasFrames() bool {
	return slices.ContainsFunc(g.sections, func(s *section) bool { return key.CrossFrames.In(s.typed) != nil })
}

// plateOf is the flange that a part is, or nil.
func plateOf(p *part) *part {
	switch p {
	case top, bottom:
		return p
	case pressedFlange:
		return bottom
	}
	return nil
}

func (k *checker) flange(s *section, side *part) judge {
	id := flangeKey{s.plates, side, k.criterion.flanges, k.bow}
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
	return k.criterion.flanges.prepare(f, side == top && s.realOverhang() > 0)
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
	j := k.criterion.webs.prepare(w, stiffeners)
	if j.fields != nil {
		j.fields.StartsBelow = true
	}
	return j
}

// check works one part out aside. By section 10 shear can lower a plate's slenderness, and with it the utilisation.
// The greatest shear may not act with the other forces, so no such help is counted.
func (k *checker) check(part *part, d demand) result {
	r := k.checkAsGiven(part, d)
	isStretched := part == plateOf(part) && r.stress <= 0
	if k.criterion != ofCode || part == webs || isStretched || d.shear+d.torque+d.planShear == 0 {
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
	r, _ := k.workAside(part, d)
	return r
}

// workAside gives the calculation of the part's own plate too, if it has one.
func (k *checker) workAside(part *part, d demand) (r result, plate judge) {
	c := k.effective(d.section, d.lag).Nest(calc.Aside)
	c.Suppose("M", d.moment)
	c.Suppose("V", d.shear)
	if k.girder.IsTwisted {
		c.Suppose("T", d.torque)
		c.Suppose("M_plan", d.planMoment)
		c.Suppose("V_plan", d.planShear)
	}
	if part == pressedWebs || part == pressedFlange {
		c.Suppose("F_b", d.bearing)
		c.Suppose("s_s", d.seating.length)
	}
	r = k.judge(c, result{demand: d, part: part}, func() judge {
		plate = k.web(d.section)
		if side := plateOf(part); side != nil {
			plate = k.flange(d.section, side)
		}
		plate.Calc = plate.Nest(calc.Aside)
		return plate
	})
	r.isByFields = plate.fields != nil
	return r, plate
}
