package boxerection

import (
	"regexp"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/checks/en1993"
	"github.com/girdercalc/girdercalc/checks/internal/flange"
	"github.com/girdercalc/girdercalc/formulas"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/calc/formula"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// part is what is checked in a panel.
type part struct {
	name string
	// These are the stress that it is under, its safety against buckling, and a stage's greatest utilisation of it.
	stress, safety, ratio calc.StepID
	// These are set for a flange: its key, and the moments of its area about its own plate.
	key                 key.Group
	area, first, second calc.StepID
}

var (
	top = &part{name: "top flange", stress: "sigma", safety: "safety_buckling", ratio: "U_top",
		key: key.Top, area: "A_top", first: "S_top", second: "J_top"}
	bottom = &part{name: "bottom flange", stress: "sigma", safety: "safety_buckling", ratio: "U_bottom",
		key: key.Bottom, area: "A_bottom", first: "S_bottom", second: "J_bottom"}
	webs = &part{name: "webs", stress: "tau_w", safety: "safety_shear", ratio: "U_webs_shear"}
	// bentWebs are the webs under bending with shear.
	bentWebs = &part{name: "webs", stress: "sigma_w", safety: "safety_bending", ratio: "U_webs_bending"}

	bothFlanges = []*part{top, bottom}
	allParts    = []*part{top, bottom, webs, bentWebs}
)

var notInID = regexp.MustCompile(`\W`)

// criterion is a way to check a flange under the stresses sigma and tau.
type criterion struct {
	formulas func() *formula.Set
	read     func(*calc.Calc) flange.Plate
	strength func(flange.Plate, *calc.Calc)
	factors  func(*calc.Calc)
	criteria func(*calc.Calc)
	mode     func(*calc.Calc) string
	// shown lists the steps for the table of flanges.
	shown []calc.StepID
	// ultimate is set if shear lag is that at the ultimate limit state, and not the elastic one.
	ultimate bool
}

var byDiscussion = criterion{
	formulas: formulas.Of("box-flange"),
	read:     flange.Read,
	strength: func(p flange.Plate, c *calc.Calc) { p.Strength(c, true, c.Section) },
	factors:  flange.Factors, criteria: flange.Criteria, mode: flange.Mode,
	shown: []calc.StepID{"m", "sigma_cr", "tau_cr", "sigma_strut", "f_0", "safety_required"},
}

var byEurocode = criterion{
	formulas: en1993.FlangeFormulas,
	read: func(c *calc.Calc) flange.Plate {
		p := en1993.ReadFlange(c)
		flange.SimpleEdges(c)
		if !en1993.Covers(p) {
			c.Case.Refuse(c.Case.Get(key.PlateStiffeners), en1993.NotCovered)
		}
		return p
	},
	strength: func(p flange.Plate, c *calc.Calc) {
		c.Say("lag_in_stress")
		en1993.FlangeResistance(p, c, true, c.Section, func(text calc.TextID) { c.Assume(text) })
	},
	ultimate: true,
	factors:  en1993.FlangeRatios, criteria: func(*calc.Calc) {}, mode: en1993.FlangeMode,
	shown: []calc.StepID{"rho_loc", "rho", "chi_c", "rho_c", "sigma_Rd", "tau_Rd"},
}

// section is a cross-section, worked out aside once for all its panels.
type section struct {
	*calc.Calc
	name    string
	typed   *input.Value
	flanges map[*part]*calc.Calc
	plates  map[*part]flange.Plate
	lagging map[lag]*calc.Calc
}

// flangeCalc starts the check of one flange, as if the case held nothing else.
func (g *girder) flangeCalc(c *calc.Calc, s *section, side *part) *calc.Calc {
	view := c.Case.Root.With(key.Plate.Path(), side.key.In(s.typed))
	view = view.With(key.PanelLength.Path(), key.FrameSpacing.In(s.typed))
	view = view.With(key.EffectiveLength.Path(), nil)
	prefix := notInID.ReplaceAllString(s.name, "_") + "_" + side.key.Path() + "_"
	f := c.Nest(calc.Scope{Prefix: prefix, Formulas: g.criterion.formulas(), Case: view})
	f.Take("n_req", c.Step("n_req"))
	return f
}

func (g *girder) readSection(c *calc.Calc, typed *input.Value) *section {
	s := &section{Calc: c.Nest(calc.Scope{OffRecord: true, Prefix: "section_"}), name: typed.Key, typed: typed}
	s.flanges = map[*part]*calc.Calc{}
	s.plates = map[*part]flange.Plate{}
	s.lagging = map[lag]*calc.Calc{}
	needed := []key.Key{key.SectionDepth, key.FrameSpacing, key.Top, key.Bottom, key.Webs}
	if typed.Bad || slices.ContainsFunc(needed, func(k key.Key) bool { return k.In(typed) == nil }) {
		c.Try(c.Stop) // the reader has reported it
		return s
	}
	if count := key.WebCount.In(typed); count != nil && count.Number() < 2 {
		c.Case.Refuse(count, "a box has at least two webs")
	}
	s.readInputs(s.Calc)
	for _, side := range bothFlanges {
		f := g.flangeCalc(c.Nest(calc.Aside), s, side)
		s.flanges[side] = f
		c.Try(func() {
			s.plates[side] = g.criterion.read(f)
			g.criterion.strength(s.plates[side], f)
		})
	}
	c.Try(func() {
		c.Ready()
		s.properties(s.Calc)
		s.webStrength(s.Calc)
	})
	return s
}

// repeatRemarks brings the remarks on the flanges onto the record, and says where each applies unless it applies to all.
func (g *girder) repeatRemarks(c *calc.Calc) {
	var remarks []calc.Remark
	places := map[string][]string{}
	for _, s := range g.sections {
		for _, side := range bothFlanges {
			for _, remark := range s.flanges[side].Run().Remarks {
				if remark.Severity <= calc.Elsewhere {
					continue
				}
				text := remark.Text.In(c.Case.System())
				if places[text] == nil {
					remarks = append(remarks, remark)
				}
				places[text] = append(places[text], "Section "+s.name+", "+side.name)
			}
		}
		for _, remark := range s.Run().Remarks {
			if remark.Severity > calc.Elsewhere {
				c.Run().Repeat("Section "+s.name+", webs", remark)
			}
		}
	}
	for _, remark := range remarks {
		where := slices.Compact(places[remark.Text.In(c.Case.System())])
		if len(where) == 2*len(g.sections) {
			c.Run().Repeat("Every flange", remark)
		} else {
			c.Run().Repeat(strings.Join(where, "; "), remark)
		}
	}
}

func (s *section) readInputs(c *calc.Calc) {
	c.InputFrom("h", s.typed, key.SectionDepth)
	c.InputFrom("a", s.typed, key.FrameSpacing)
	c.InputFrom("t_top", s.typed, key.TopThickness)
	c.InputFrom("t_bottom", s.typed, key.BottomThickness)
	c.InputFrom("n_web", s.typed, key.WebCount)
	c.InputFrom("t_w", s.typed, key.WebsThickness)
	c.InputFrom("sigma_yw", s.typed, key.WebsYield)
}

func (s *section) properties(c *calc.Calc) {
	table := &calc.Table{
		Caption: c.Text("flange_moments"),
		Columns: []calc.Column{
			calc.TextColumn("Flange"),
			calc.NumberColumn("Area A", unit.Area),
			calc.NumberColumn("First moment S", unit.Modulus),
			calc.NumberColumn("Second moment J", unit.Inertia),
		},
	}
	for _, side := range bothFlanges {
		area, first, second := s.plates[side].Moments(s.flanges[side])
		c.Suppose(side.area, area)
		c.Suppose(side.first, first)
		c.Suppose(side.second, second)
		table.Add(calc.Words(side.key.Path()), calc.Number(area), calc.Number(first), calc.Number(second))
	}
	c.Add(table)
	c.Steps("A_w", "A", "z_bottom", "z_top", "I", "g")
}

func (s *section) webStrength(c *calc.Calc) {
	c.Steps("k_w", "tau_cE", "tau_yw", "tau_cr_w", "sigma_cr_w")
}

// result is the check of one part of a panel.
type result struct {
	part          *part
	panel         int
	moment, shear float64
	// x is where the moment acts or, for the webs, the shear.
	x           float64
	utilisation float64
	lag         lag
	// steps holds the factors of safety.
	steps *calc.Calc
}

// safety gives a factor of safety, or 0 if the part has none of that kind.
func (r result) safety(id calc.StepID) float64 {
	if r.steps == nil || !r.steps.Has(id) {
		return 0
	}
	return r.steps.Value(id)
}

// check checks one part aside.
func (g *girder) check(s *section, r result) result {
	forces := s.Nest(calc.Aside)
	if r.part != webs {
		forces = g.effective(s, r.lag).Nest(calc.Aside)
	}
	forces.Suppose("M", r.moment)
	forces.Suppose("V", r.shear)
	if r.part == webs {
		r.steps = forces
		r.utilisation = checkWebs(forces)
		return r
	}
	if r.part == bentWebs {
		r.steps = forces
		r.utilisation = checkBentWebs(forces)
		return r
	}
	r.steps = s.flanges[r.part].Nest(calc.Aside)
	stresses(forces, r.steps, r.part)
	g.criterion.factors(r.steps)
	r.steps.Steps("utilisation")
	r.utilisation = r.steps.Value("utilisation")
	return r
}

func checkWebs(c *calc.Calc) float64 {
	c.Steps("tau_w", "safety_shear", "U_shear")
	return c.Value("U_shear")
}

func checkBentWebs(c *calc.Calc) float64 {
	if c.Value("M") > 0 {
		c.Steps("sigma_w", "psi_w")
	} else {
		c.Steps("sigma_w/hogging", "psi_w/hogging")
	}
	c.Steps("tau_w", "k_b", "sigma_cE", "sigma_cr_b", "p_w", "q_w", "safety_bending", "safety_web_yield", "U_web")
	return c.Value("U_web")
}

// stresses records a flange's stresses in forces, and hands them to its own calculation.
func stresses(forces, flange *calc.Calc, side *part) {
	if side == top {
		forces.Steps("sigma", "tau")
	} else {
		forces.Steps("sigma/bottom", "tau/bottom")
	}
	flange.Take("sigma", forces.Step("sigma"))
	flange.Take("tau", forces.Step("tau"))
}
