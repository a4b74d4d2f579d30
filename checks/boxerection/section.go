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
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// part is what is checked in a panel.
type part int

const (
	top part = iota
	bottom
	webs
	// bentWebs are the webs under bending with shear.
	bentWebs
)

var (
	flangeKeys = [...]string{top: "top", bottom: "bottom"}
	partNames  = [...]string{top: "top flange", bottom: "bottom flange", webs: "webs", bentWebs: "webs"}
	// The stress that each part is under, and its safety against buckling.
	partStresses = [...]string{top: "sigma", bottom: "sigma", webs: "tau_w", bentWebs: "sigma_w"}
	partSafeties = [...]string{top: "safety_buckling", bottom: "safety_buckling", webs: "safety_shear", bentWebs: "safety_bending"}
	// partRatios holds the stage's step for the greatest utilisation of each part.
	partRatios = [...]string{top: "U_top", bottom: "U_bottom", webs: "U_webs_shear", bentWebs: "U_webs_bending"}
	notInID    = regexp.MustCompile(`\W`)
)

// criterion is a way to check a flange under the stresses sigma and tau.
type criterion struct {
	formulas func() *formula.Set
	read     func(*calc.Calc) flange.Plate
	strength func(flange.Plate, *calc.Calc)
	factors  func(*calc.Calc)
	criteria func(*calc.Calc)
	mode     func(*calc.Calc) string
	// shown lists the steps for the table of flanges.
	shown []string
	// ultimate is set if shear lag is that at the ultimate limit state, and not the elastic one.
	ultimate bool
}

var byDiscussion = criterion{
	formulas: formulas.Of("box-flange"),
	read:     flange.Read,
	strength: func(p flange.Plate, c *calc.Calc) { p.Strength(c, true, c.Section) },
	factors:  flange.Factors, criteria: flange.Criteria, mode: flange.Mode,
	shown: []string{"m", "sigma_cr", "tau_cr", "sigma_strut", "f_0", "safety_required"},
}

var byEurocode = criterion{
	formulas: en1993.FlangeFormulas,
	read: func(c *calc.Calc) flange.Plate {
		p := en1993.ReadFlange(c)
		flange.SimpleEdges(c)
		if !en1993.Covers(p) {
			c.Refuse(c.Case.Get("plate.stiffeners"), en1993.NotCovered)
		}
		return p
	},
	strength: func(p flange.Plate, c *calc.Calc) {
		c.Say("Shear lag is in the stress already, so the resistance is not reduced for it again.")
		en1993.FlangeResistance(p, c, true, c.Section, c.Assume)
	},
	ultimate: true,
	factors:  en1993.FlangeRatios, criteria: func(*calc.Calc) {}, mode: en1993.FlangeMode,
	shown: []string{"rho_loc", "rho", "chi_c", "rho_c", "sigma_Rd", "tau_Rd"},
}

// section is a cross-section, worked out aside once for all its panels.
type section struct {
	*calc.Calc
	name    string
	typed   *input.Value
	flanges [2]*calc.Calc
	plates  [2]flange.Plate
	lagging map[lag]*calc.Calc
}

// flangeCalc starts the check of one flange, as if the case held nothing else.
func (g *girder) flangeCalc(c *calc.Calc, s *section, side part) *calc.Calc {
	view := c.Case.With("plate", s.typed.Get(flangeKeys[side])).With("panel.length", s.typed.Get("panel_length"))
	view = view.With("panel.effective_length", nil)
	f := c.Nested(notInID.ReplaceAllString(s.name, "_")+"_"+flangeKeys[side]+"_", g.criterion.formulas(), view)
	f.Take("n_req", c.Step("n_req"))
	return f
}

func (g *girder) readSection(c *calc.Calc, typed *input.Value) *section {
	s := &section{Calc: c.Aside().Scoped("section_"), name: typed.Key, typed: typed, lagging: map[lag]*calc.Calc{}}
	if typed.Bad || typed.Get("depth") == nil || typed.Get("panel_length") == nil || typed.Get("top") == nil || typed.Get("bottom") == nil || typed.Get("webs") == nil {
		c.Attempt(c.Stop) // the reader has reported it
		return s
	}
	if count := typed.Get("webs.count"); count != nil && count.Number() < 2 {
		c.Refuse(count, "a box has at least two webs")
	}
	s.readInputs(s.Calc)
	for side := range s.flanges {
		f := g.flangeCalc(c.Aside(), s, part(side))
		s.flanges[side] = f
		c.Attempt(func() {
			s.plates[side] = g.criterion.read(f)
			g.criterion.strength(s.plates[side], f)
		})
	}
	c.Attempt(func() {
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
		for side, flange := range s.flanges {
			for _, remark := range flange.Run().Remarks {
				if remark.Severity <= calc.Elsewhere {
					continue
				}
				text := remark.Text.In(c.System())
				if places[text] == nil {
					remarks = append(remarks, remark)
				}
				places[text] = append(places[text], "Section "+s.name+", "+partNames[side])
			}
		}
		for _, remark := range s.Run().Remarks {
			if remark.Severity > calc.Elsewhere {
				c.Repeat("Section "+s.name+", webs: ", remark)
			}
		}
	}
	for _, remark := range remarks {
		where := slices.Compact(places[remark.Text.In(c.System())])
		if len(where) == 2*len(g.sections) {
			c.Repeat("Every flange: ", remark)
		} else {
			c.Repeat(strings.Join(where, "; ")+": ", remark)
		}
	}
}

func (s *section) readInputs(c *calc.Calc) {
	for _, in := range [][2]string{{"h", "depth"}, {"a", "panel_length"}, {"t_top", "top.thickness"}, {"t_bottom", "bottom.thickness"},
		{"n_web", "webs.count"}, {"t_w", "webs.thickness"}, {"sigma_yw", "webs.fy"}} {
		c.InputFrom(in[0], s.typed, in[1])
	}
}

func (s *section) properties(c *calc.Calc) {
	table := &calc.Table{Caption: c.Prose("Each flange with its stiffeners, about the plate's mid-plane:"),
		Columns: []calc.Column{c.Column("Flange", nil), c.Column("Area A", unit.Area), c.Column("First moment S", unit.Modulus), c.Column("Second moment J", unit.Inertia)}}
	for side, key := range flangeKeys {
		area, first, second := s.plates[side].Moments(s.flanges[side])
		c.Suppose("A_"+key, area)
		c.Suppose("S_"+key, first)
		c.Suppose("J_"+key, second)
		table.Rows = append(table.Rows, []calc.Cell{calc.Words(key), calc.Number(area), calc.Number(first), calc.Number(second)})
	}
	c.Add(table)
	c.Steps("A_w", "A", "z_bottom", "z_top", "I", "g")
}

func (s *section) webStrength(c *calc.Calc) {
	c.Steps("k_w", "tau_cE", "tau_yw", "tau_cr_w", "sigma_cr_w")
}

// result is the check of one part of a panel.
type result struct {
	part          part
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
func (r result) safety(id string) float64 {
	if r.steps == nil || !r.steps.Has(id) {
		return 0
	}
	return r.steps.Value(id)
}

// check checks one part aside.
func (g *girder) check(s *section, r result) result {
	forces := s.Aside()
	if r.part != webs {
		forces = g.effective(s, r.lag).Aside()
	}
	forces.Suppose("M", r.moment)
	forces.Suppose("V", r.shear)
	if r.part == webs {
		r.steps, r.utilisation = forces, checkWebs(forces)
		return r
	}
	if r.part == bentWebs {
		r.steps, r.utilisation = forces, checkBentWebs(forces)
		return r
	}
	r.steps = s.flanges[r.part].Aside()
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
func stresses(forces, flange *calc.Calc, side part) {
	if side == top {
		forces.Steps("sigma", "tau")
	} else {
		forces.Steps("sigma/bottom", "tau/bottom")
	}
	flange.Take("sigma", forces.Step("sigma"))
	flange.Take("tau", forces.Step("tau"))
}
