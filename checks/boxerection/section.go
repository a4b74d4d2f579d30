package boxerection

import (
	"math"
	"regexp"

	"github.com/girdercalc/girdercalc/checks/internal/flange"
	"github.com/girdercalc/girdercalc/formulas"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/calc/formula"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

var platingFormulas = formulas.Of("plating")

// section is a cross-section at one depth, worked out aside once for all its panels.
type section struct {
	*calc.Calc
	*plates
	depth float64
	// web holds the stiffeners of one web, in a calculation of their own.
	web flange.Plate
	// These repeat steps that the analysis needs at every position. The last three are 0 unless the girder is twisted.
	inertia, centroid                            float64
	planInertia, torsionConstant, bearingSpacing float64
}

// plates is what a section of the case has at every depth.
type plates struct {
	name   string
	typed  *input.Value
	isNose bool
	// flanges holds the geometry of each, and atDepths the section at each depth that the girder has.
	flanges  map[*part]plate
	atDepths map[float64]*section
}

// plate is a flange in a calculation of its own.
type plate struct {
	*calc.Calc
	flange.Plate
}

var notInID = regexp.MustCompile(`\W`)

// flangeCalc starts the calculation of one flange, as if the case held nothing else.
func (s *plates) flangeCalc(c *calc.Calc, side *part, set *formula.Set) *calc.Calc {
	view := c.Case.Root.With(key.Plate.Path(), side.key.In(s.typed))
	view = view.With(key.PanelLength.Path(), key.FrameSpacing.In(s.typed))
	view = view.With(key.EffectiveLength.Path(), nil)
	prefix := notInID.ReplaceAllString(s.name, "_") + "_" + side.key.Path() + "_"
	f := c.Nest(calc.Scope{Prefix: prefix, Formulas: set, Case: view})
	f.Take("n_req", c.Step("n_req"))
	return f
}

// webCalc starts the calculation of one web as a plate whose first edge is at the bottom, from the section's steps in c.
func (s *section) webCalc(c *calc.Calc, set *formula.Set) (*calc.Calc, flange.Plate) {
	w := c.Nest(calc.Scope{Prefix: "web_", Formulas: set})
	for _, id := range []calc.StepID{"a", "E", "nu", "n_req"} {
		w.Take(id, c.Step(id))
	}
	w.Take("b", c.Step("b_w"))
	w.Take("t", c.Step("t_w"))
	w.Take("sigma_y", c.Step("sigma_yw"))
	p := flange.ReadStiffeners(w, key.WebsStiffeners.In(s.typed), s.depth)
	for _, stiffener := range p.Stiffeners {
		for i := range stiffener.Places {
			stiffener.Places[i] *= c.Value("b_w") / s.depth
		}
	}
	if p.Count() > 0 && key.WebsBow.In(s.typed) != nil {
		w.InputFrom("f_0", s.typed, key.WebsBow)
	}
	return w, p
}

func (g *girder) readSection(c *calc.Calc, typed *input.Value) *section {
	s := &section{plates: &plates{name: typed.Key, typed: typed, flanges: map[*part]plate{}}, depth: key.SectionDepth.In(typed).Number()}
	s.atDepths = map[float64]*section{snap(s.depth): s}
	s.Calc = c.Nest(calc.Scope{OffRecord: true, Prefix: "section_"})
	if key.NoseInertia.In(typed) != nil {
		s.readNose(c)
		return s
	}
	if count := key.WebCount.In(typed); count != nil && count.Number() < 2 {
		c.Case.Refuse(count, "a box has at least two webs")
	}
	c.Try(func() {
		s.readInputs(s.Calc, g.isTwisted)
		for _, side := range bothFlanges {
			f := s.flangeCalc(c.Nest(calc.Aside), side, platingFormulas())
			s.flanges[side] = plate{f, flange.ReadPlate(f)}
			f.Ready()
			s.flanges[side].Each((*flange.Stiffener).OwnSection)
		}
		s.checkOutline(c)
		s.workOut(g.isTwisted)
	})
	return s
}

func (s *section) readNose(c *calc.Calc) {
	s.isNose = true
	s.inertia = key.NoseInertia.In(s.typed).Number()
	s.planInertia = s.inertia
	c.Case.UsePart(s.typed)
	for _, k := range []key.Key{key.FrameSpacing, key.Top, key.Bottom, key.Webs} {
		if v := k.In(s.typed); v != nil {
			c.Case.Refuse(v, "a section has either an inertia, as a nose, or plates")
		}
	}
	c.NotCovered("nose")
}

func (s *plates) overhang() float64 { return key.Overhang.In(s.typed).Number() }

// checkOutline looks whether the webs, at their slope, meet the top flange where its overhangs start.
func (s *section) checkOutline(c *calc.Calc) {
	between := s.flanges[top].Value("b") - 2*s.overhang()
	if between <= 0 {
		c.Case.Refuse(key.Overhang.In(s.typed), "the top's width includes both overhangs, so it must be more than twice this")
		c.Stop()
	}
	slope := key.WebsSlope.In(s.typed)
	bySlope := s.flanges[bottom].Value("b") + 2*s.depth*math.Tan(slope.Number())
	if (slope != nil || s.overhang() > 0) && math.Abs(between/bySlope-1) > 0.05 {
		shown := func(x float64) string { return c.Case.System().Format(x, unit.Length) }
		c.Run().Remark(calc.Warning, c.Text("open_outline", s.name, shown(between), shown(bySlope)).Literal())
	}
}

// atDepth returns the section with the same plates at another depth.
func (g *girder) atDepth(c *calc.Calc, base *section, depth float64) *section {
	if base.isNose {
		return base
	}
	if base.atDepths[depth] == nil {
		s := &section{plates: base.plates, depth: depth, Calc: c.Nest(calc.Scope{OffRecord: true, Prefix: "section_"})}
		s.readInputs(s.Calc, g.isTwisted)
		s.workOut(g.isTwisted)
		base.atDepths[depth] = s
	}
	return base.atDepths[depth]
}

func (s *section) readInputs(c *calc.Calc, twisted bool) {
	if s.depth == key.SectionDepth.In(s.typed).Number() {
		c.InputFrom("h", s.typed, key.SectionDepth)
	} else {
		c.Numerical("h/local", s.depth)
	}
	c.InputFrom("a", s.typed, key.FrameSpacing)
	c.InputFrom("t_top", s.typed, key.TopThickness)
	c.InputFrom("t_bottom", s.typed, key.BottomThickness)
	c.InputFrom("n_web", s.typed, key.WebCount)
	c.InputFrom("t_w", s.typed, key.WebsThickness)
	c.InputFrom("sigma_yw", s.typed, key.WebsYield)
	if twisted || key.WebsSlope.In(s.typed) != nil {
		c.InputFrom("theta", s.typed, key.WebsSlope)
	}
	if twisted || key.Overhang.In(s.typed) != nil {
		c.InputFrom("b_over", s.typed, key.Overhang)
	}
	if twisted {
		c.InputFrom("b_top", s.typed, key.TopFlangeWidth)
		c.InputFrom("b_bottom", s.typed, key.BottomFlangeWidth)
	}
	if c.Has("theta") {
		c.Steps("b_w")
	} else {
		c.Take("b_w", c.Step("h"))
	}
	c.Ready()
}

func (s *section) workOut(twisted bool) {
	w, stiffeners := s.webCalc(s.Nest(calc.Aside), platingFormulas())
	w.Ready()
	stiffeners.Each((*flange.Stiffener).OwnSection)
	s.web = stiffeners
	s.properties(s.Calc, twisted)
	s.inertia = s.Value("I")
	s.centroid = s.Value("z_bottom")
	if twisted {
		s.planInertia = s.Value("I_z")
		s.torsionConstant = s.Value("I_T")
		s.bearingSpacing = s.Value("B_bottom")
	}
}

func (s *section) hasStiffenedWebs() bool { return s.web.Count() > 0 }

// properties records the section's area, centroid and second moments.
func (s *section) properties(c *calc.Calc, twisted bool) {
	table := &calc.Table{Caption: c.Text("flange_moments"), Columns: []calc.Column{
		calc.TextColumn("Part"),
		calc.NumberColumn("Area A", unit.Area),
		calc.NumberColumn("First moment S", unit.Modulus),
		calc.NumberColumn("Second moment J", unit.Inertia),
	}}
	add := func(name string, part *part, area, first, second float64) {
		c.Suppose(part.area, area)
		c.Suppose(part.first, first)
		c.Suppose(part.second, second)
		table.Add(calc.Words(name), calc.Number(area), calc.Number(first), calc.Number(second))
	}
	for _, side := range bothFlanges {
		f := s.flanges[side]
		area, first, second := f.Moments(f.Calc)
		add(side.key.Path(), side, area, first, second)
	}
	if s.hasStiffenedWebs() {
		area, first, second := s.webStiffenerMoments(c)
		add("webs' stiffeners (ws), about the bottom flange", webs, area, first, second)
	}
	c.Add(table)
	if s.hasStiffenedWebs() {
		c.Steps("A_w", "A/stiffened", "z_bottom/stiffened", "z_top", "I/stiffened", "g")
	} else {
		c.Steps("A_w", "A", "z_bottom", "z_top", "I", "g")
	}
	if twisted {
		c.Steps("B_top", "B_bottom", "A_m", "I_T", "I_z")
	}
}

func (s *section) webStiffenerMoments(c *calc.Calc) (area, first, second float64) {
	for _, stiffener := range s.web.Stiffeners {
		for _, along := range stiffener.Places {
			own, height := c.Value("n_web")*stiffener.Value("A_s"), along*s.depth/c.Value("b_w")
			area += own
			first += own * height
			second += own * height * height
		}
	}
	return area, first, second
}
