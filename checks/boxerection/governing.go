package boxerection

import (
	"fmt"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// workGoverning repeats the governing check on the record and, if that is not over a bearing, the worst one that is.
func (k *checker) workGoverning(c *calc.Calc, index int, o *outcome) {
	worst, s := o.governing(), k.girder.stages[index]
	if worst.part == nil {
		return
	}
	c.Part("The governing panel")
	k.workPanel(c, s, worst)
	if pressed := o.worst[pressedWebs]; pressed.part != nil && worst.part != pressedWebs {
		c.Part("The worst web over a bearing")
		k.workPanel(c.Nest(calc.Scope{Prefix: "bearing_"}), s, pressed)
	}
	k.margin(c, index, worst)
}

func (k *checker) workPanel(c *calc.Calc, s stage, r result) {
	g, section := k.girder, r.section
	panel := g.panels[r.panel]
	c.Add(c.Text("governing_panel", r.part.name, section.name, at(c, panel.from), at(c, panel.to)).Literal())
	if g.factors.areGiven() {
		c.Say("combination", fmt.Sprint(r.combination.weight), fmt.Sprint(r.combination.crane), fmt.Sprint(r.combination.wind))
	}
	if panel.taper != 0 {
		c.Say("tapered_panel")
	}
	said := len(c.Run().Remarks)
	own := c.Nest(calc.Scope{Prefix: "section_"})
	section.readInputs(own, g.isTwisted)
	section.properties(own, g.isTwisted)
	c.Section("Forces")
	k.recordForces(own, s, r)
	if r.moment != 0 {
		c.Section("Shear lag")
	}
	k.recordLag(own, section, r.lag)
	c.Section("Stresses")
	k.judge(own, r, func() (j judge) {
		c.Part("Its " + r.part.name)
		if r.part == top || r.part == bottom {
			j = k.prepareFlange(c, section, r.part)
		} else {
			j = k.prepareWeb(own, section)
		}
		// The plates' warnings were given with the sections.
		again := slices.DeleteFunc(c.Run().Remarks[said:], func(r calc.Remark) bool { return r.Severity > calc.Assumption })
		c.Run().Remarks = c.Run().Remarks[:said+len(again)]
		return j
	})
}

func (k *checker) recordForces(c *calc.Calc, s stage, r result) {
	if r.isUnsheared {
		c.Numerical("V", 0).Explain("shear_left_out")
	} else {
		c.Numerical("V", r.shear).Explain("from_analysis")
	}
	c.Numerical("M", r.moment).Explain("from_analysis_at", s.where(c, r.x, r.tip))
	if k.girder.isTwisted {
		c.Numerical("T", r.torque)
		c.Numerical("M_plan", r.planMoment)
		c.Numerical("V_plan", r.planShear)
	}
	if r.part == pressedWebs {
		c.Numerical("F_b", r.bearing)
		c.Numerical("s_s", r.bearingLength)
	}
}

// margin shows what uses up the governing panel's safety, one cause after another.
func (k *checker) margin(c *calc.Calc, index int, governing result) {
	c.Part("How the margin is used up")
	table := &calc.Table{Caption: c.Text("margin_table"), Columns: []calc.Column{
		calc.TextColumn("With"),
		calc.NumberColumn("Moment", unit.Moment),
		calc.NumberColumn("Shear", unit.Force),
		calc.NumberColumn("Stress", unit.Stress),
		calc.NumberColumn("Safety", unit.Number),
		calc.TextColumn("Against"),
	}}
	add := func(cause string, r result, safety float64, against string) {
		var safetyCell calc.Cell
		if safety > 0 {
			safetyCell = calc.Number(safety)
		}
		table.Add(calc.Words(cause), calc.Number(r.moment), calc.Number(r.shear), calc.Number(r.stress), safetyCell, calc.Words(against))
	}
	v := governing.combination
	v.noTemperature = true
	cold := k.samePart(index, v, governing)
	v.uniformWeight = true
	uniform := k.samePart(index, v, governing)
	add("Uniform weight", uniform, uniform.safety, "buckling")
	add("Real weight", cold, cold.safety, "buckling")
	add("Temperature too", governing, governing.safety, "buckling")
	if governing.strut > 0 {
		add("Imperfection too", governing, governing.strut, "failure as a strut")
	}
	c.Add(table)
}

// samePart checks the part and the panel of a result at the same position, under another combination.
func (k *checker) samePart(index int, v combination, like result) (worst result) {
	for _, d := range k.demandsAt(index, v, like.tip) {
		if d.panel == like.panel && d.loading == like.loading {
			worst = measure(byUtilisation).worse(worst, k.check(like.part, d))
		}
	}
	return worst
}

// positionsAt lists the instants of a stage at which the tip is at one place.
func (g *girder) positionsAt(s stage, tip float64) []position {
	return slices.DeleteFunc(g.positions(s), func(p position) bool { return p.tip != tip })
}

func (k *checker) demandsAt(index int, v combination, tip float64) (demands []demand) {
	a := k.girder.analyse(k.Calc, k.girder.stages, index, v)
	for _, at := range k.girder.positionsAt(a.stage, tip) {
		for _, p := range a.solve(k.Calc, at) {
			demands = a.demands(demands, &p, tip, &envelope{})
		}
	}
	return demands
}
