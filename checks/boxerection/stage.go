package boxerection

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

func at(c *calc.Calc, x float64) string { return "x = " + c.Case.System().Format(x, unit.Span) }

// where names a place and, in a launch, the position.
func (s stage) where(c *calc.Calc, x, tip float64) string {
	if s.launch == nil {
		return at(c, x)
	}
	return c.Text("place_and_tip", at(c, x), c.Case.System().Format(tip, unit.Span)).Text
}

func (s stage) recordExtreme(c *calc.Calc, id calc.StepID, e extreme) {
	step := c.Numerical(id, e.value)
	if e.value != 0 {
		step.Explain("from_analysis_at", s.where(c, e.x, e.tip))
	}
}

// recordStage records the extremes of one stage, and its verdict.
func (g *girder) recordStage(c *calc.Calc, index int, o *outcome) {
	s := g.stages[index]
	g.recordSupports(c, s, o)
	s.recordExtreme(c, "M_min", o.hogging)
	s.recordExtreme(c, "M_max", o.sagging)
	s.recordExtreme(c, "V_max", o.shear)
	s.recordExtreme(c, "T_max", o.torque)
	if o.planMoment.value > 0 {
		s.recordExtreme(c, "M_plan_max", o.planMoment)
	}
	g.recordDeflections(c, index, o)
	g.recordDistortion(c, s)
	if index > 0 && s.closes == nil && g.bridges(c, index) {
		c.Provided("one_piece")
	}
	worst := o.governing()
	if worst.part == nil {
		c.Utilisation("utilisation/none")
		return
	}
	g.recordSafeties(c, s, o)
	for _, part := range []*part{top, bottom, webs, bentWebs, pressedWebs} {
		if r := o.worst[part]; r.utilisation > 0 {
			c.Numerical(part.ratio, r.utilisation)
		}
	}
	c.Numerical("x_governing", worst.x)
	if s.launch != nil {
		c.Numerical("tip_critical", worst.tip)
	}
	calc.Judge(c, c.Numerical("utilisation", worst.utilisation).Explain("over_all_criteria"))
	if c.Run().Mode == "" {
		c.Governs(worst.part.name + ", " + worst.mode)
	}
}

func (g *girder) recordSafeties(c *calc.Calc, s stage, o *outcome) {
	panels := 0
	for _, p := range g.panels {
		isErected := slices.ContainsFunc(s.erected, func(e stretch) bool { return e.from < p.to && p.from < e.to })
		if isErected && p.sections != nil {
			panels++
		}
	}
	least := func(id calc.StepID, safety float64, r result) {
		if safety > 0 {
			c.Numerical(id, safety).Explain("least_of_panels", strconv.Itoa(panels), r.part.name, s.where(c, r.x, r.tip))
		}
	}
	flanges := o.weakestOf(top, bottom)
	least("safety_flange", flanges.safety, flanges)
	least("safety_strut", o.strut.strut, o.strut)
	least("safety_web", o.weakest[webs].safety, o.weakest[webs])
	least("safety_web_bending", o.weakest[bentWebs].safety, o.weakest[bentWebs])
	least("safety_web_bearing", o.weakest[pressedWebs].safety, o.weakest[pressedWebs])
	c.Steps("safety_buckling")
	critical := flanges
	for _, part := range []*part{webs, bentWebs, pressedWebs} {
		if measure(byBuckling).isWorse(o.weakest[part], critical) {
			critical = o.weakest[part]
		}
	}
	c.Numerical("x_critical", critical.x)
}

// bridges reports whether one stretch of a stage spans the gap between two of the stage before.
func (g *girder) bridges(c *calc.Calc, index int) bool {
	before := g.analyse(c, g.stages, index-1, asTheyAre).stretches()
	now := g.analyse(c, g.stages, index, asTheyAre).stretches()
	for i := 1; i < len(before); i++ {
		if slices.ContainsFunc(now, func(e stretch) bool { return e.from < before[i-1].to && before[i].from < e.to }) {
			return true
		}
	}
	return false
}

// recordDistortion bounds the warping stress between two cross frames, at the off-centre load that causes the most.
func (g *girder) recordDistortion(c *calc.Calc, s stage) {
	var worst *calc.Calc
	work := func(c *calc.Calc, box *section, torque float64) *calc.Calc {
		for _, id := range []calc.StepID{"a", "b_w", "t_w", "sigma_yw", "B_bottom"} {
			c.Take(id, box.Step(id))
		}
		c.Numerical("T_panel", torque)
		c.Steps("sigma_dist")
		return c
	}
	var worstBox *section
	for _, l := range s.loads {
		if l.offset == 0 {
			continue
		}
		for _, box := range g.boxesUnder(l) {
			trial := work(c.Nest(calc.Apart), box, g.torqueNear(s, l, box.Value("a")))
			if worst == nil || trial.Value("sigma_dist") > worst.Value("sigma_dist") {
				worst, worstBox = trial, box
			}
		}
	}
	if worst == nil {
		return
	}
	own := work(c.Nest(calc.Scope{}), worstBox, worst.Value("T_panel"))
	own.Provided("frames_keep_shape")
	if !own.Is("distortion_small") {
		own.Provided("distortion_checked")
	}
}

func (g *girder) boxesUnder(l load) []*section {
	boxes := []*section{g.boxNear(l.from)}
	for _, p := range g.panels {
		if p.from < l.to && l.from < p.to {
			boxes = append(boxes, p.sections...)
		}
	}
	return slices.Compact(boxes)
}

// torqueNear sums the factored torques of the loads that can share a panel of some length with one of them.
func (g *girder) torqueNear(s stage, one load, length float64) (sum float64) {
	greatest := combination{weight: g.factors.weight.unfavourable, crane: g.factors.crane.unfavourable}
	for _, l := range s.loads {
		if l.from-length < one.to && one.from < l.to+length {
			sum += math.Abs(greatest.on(l)*l.offset) * cmp.Or(min(l.length(), length), 1)
		}
	}
	return sum
}
