// Package boxerection checks every panel of a box girder in every stage of its erection.
package boxerection

import (
	"fmt"
	"slices"

	"github.com/girdercalc/girdercalc/checks/en1993"
	"github.com/girdercalc/girdercalc/formulas"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// Method is the check.
var Method = &calc.Method{
	Name:    "box-erection",
	Example: "erection",
	Find: "The reactions and forces in each stage by a beam stiffness analysis, and the safety of every panel: " +
		"each flange under its greatest moment and shear together, and the webs likewise.",
	Formulas: formulas.Of("box-erection"),
	Uses:     []string{"box-flange", "en1993-flange"},
	Run:      run,
	Staged:   true,
	Headline: []string{"safety_buckling", "x_critical"},
	Summary:  []string{"M_min", "M_max", "safety_flange", "safety_strut", "safety_web", "safety_web_bending", "safety_overturning", "x_governing"},
	Columns:  []string{"M_min", "M_max", "safety_buckling", "x_critical"},
	Caveats:  []string{"Each flange is taken as one panel over its whole width, under the stress beside the webs."},
	Topics:   []string{"stiffener_buckling", "shear_lag", "holding_down", "closure"},
}

func run(c *calc.Calc) {
	c.Inputs("E", "nu", "alpha_T", "rho", "n_req", "kappa")
	g := &girder{criterion: byDiscussion}
	if c.Option("options.flange_criterion").Text() == en1993.Method.Name {
		g.criterion = byEurocode
		c.Assume("The flanges are checked by EN 1993-1-5:2006, with {n_req=} as the factor on all loads. A flange's safety is its design resistance over its load. The webs are checked by linear theory.")
	}
	if c.Case.Get("required_safety_overturning") != nil {
		c.Inputs("n_over")
	} else {
		c.Take("n_over", c.Step("n_req"))
	}
	if c.Case.Get("panel.effective_length") != nil {
		c.Inputs("L_e_given")
		g.longestLag = c.Case.Get("panel.effective_length").Number()
	}
	c.Uses(c.Case.Get("segments"))
	c.Uses(c.Case.Get("stages"))
	g.read(c)
	c.Ready()
	g.repeatRemarks(c)
	g.modulus, g.expansion = c.Value("E"), c.Value("alpha_T")
	g.describe(c)

	outcomes, solved := make([]outcome, len(g.stages)), make([][]piece, len(g.stages))
	g.analyse(c, variation{}, len(g.stages)-1, func(i int, pieces []piece) {
		stage := c.Stage(g.stages[i].name)
		solved[i], outcomes[i] = pieces, g.recordStage(stage, i, pieces)
		if i > 0 && g.stages[i].closes == nil && bridges(solved[i-1], pieces) {
			stage.Provided("one_piece")
		}
	})
	worst := c.Governing(func(worst int) {
		c.LoadsFollow()
		c.Part("Reactions and equilibrium")
		for i, s := range g.stages {
			outcomes[i].reactions.Caption = calc.Plain(fmt.Sprintf("Stage %d, %s:", i+1, s.name))
			c.Add(outcomes[i].reactions)
		}
		c.Part("The governing stage")
		c.Figure("stage", "The governing stage: elevation, moment with sagging positive, and the least safety of each panel, cut off at 5.", g.diagrams(c, worst, solved[worst]))
	})
	if r := outcomes[worst].worst; r.steps != nil {
		g.workPanel(c, r)
		g.margin(c, worst, r)
	}
}

// bridges reports whether one piece now spans the gap between two earlier ones.
func bridges(before, now []piece) bool {
	for i := 1; i < len(before); i++ {
		if slices.ContainsFunc(now, func(p piece) bool { return p.from < before[i-1].to && before[i].from < p.to }) {
			return true
		}
	}
	return false
}

// workPanel repeats the governing check on the record.
func (g *girder) workPanel(c *calc.Calc, r result) {
	panel := g.panels[r.panel]
	s := panel.section
	c.Part("The governing panel")
	c.Add(calc.Plain(fmt.Sprintf("The %s of section %s, between %s and %s.", partNames[r.part], s.name, at(c, panel.from), at(c, panel.to))))
	forces := c.Scoped("section_")
	s.readInputs(forces)
	s.properties(forces)
	forces.Numerical("V", r.shear, "From the beam analysis.")
	if r.part == webs {
		s.webStrength(forces)
		checkWebs(forces)
		return
	}
	forces.Numerical("M", r.moment, "From the beam analysis, at "+at(c, r.x)+".")
	c.Section("Shear lag")
	g.recordLag(forces, s, r.lag)
	c.Section("Stresses")
	if r.part == bentWebs {
		s.webStrength(forces)
		checkBentWebs(forces)
	} else {
		flange := g.flangeCalc(c, s, r.part)
		stresses(forces, flange, r.part)
		c.Part("Its " + partNames[r.part])
		said := len(c.Run().Remarks)
		plate := g.criterion.read(flange)
		plate.Sketch(flange)
		g.criterion.strength(plate, flange)
		// The warnings were given with the sections.
		again := slices.DeleteFunc(c.Run().Remarks[said:], func(r calc.Remark) bool { return r.Severity > calc.Assumption })
		c.Run().Remarks = c.Run().Remarks[:said+len(again)]
		c.Section("Safety")
		g.criterion.factors(flange)
		g.criterion.criteria(flange)
		flange.Result("utilisation")
	}
}

// margin shows what uses up the governing panel's safety, one cause after another.
func (g *girder) margin(c *calc.Calc, stage int, governing result) {
	c.Part("How the margin is used up")
	table := &calc.Table{
		Caption: c.Prose("The governing panel again, as each cause is added. The uniform weight is the girder's mean; other loads and support levels act throughout. The required safety is {n_req=}."),
		Columns: []calc.Column{c.Column("With", nil), c.Column("Moment", unit.Moment), c.Column("Shear", unit.Force), c.Column("Stress", unit.Stress),
			c.Column("Safety", unit.Number), c.Column("Against", nil)}}
	add := func(cause string, r result, id, against string) {
		row := []calc.Cell{calc.Words(cause), calc.Number(r.moment), calc.Number(r.shear), {}, {}, calc.Words(against)}
		if r.steps != nil {
			row[3], row[4] = calc.Cell{Step: r.steps.Step(partStresses[r.part])}, calc.Cell{Step: r.steps.Step(id)}
		}
		table.Rows = append(table.Rows, row)
	}
	id := partSafeties[governing.part]
	for i, v := range []variation{{true, true}, {false, true}} {
		var varied result
		g.analyse(c, v, stage, func(j int, pieces []piece) {
			if j == stage {
				varied = g.samePart(pieces, governing)
			}
		})
		add([]string{"Uniform weight", "Real weight"}[i], varied, id, "buckling")
	}
	add("Temperature too", governing, id, "buckling")
	if governing.safety("safety_strut") > 0 {
		add("Imperfection too", governing, "safety_strut", "failure as a strut")
	}
	c.Add(table)
}

// samePart checks the part and panel of a result under other forces.
func (g *girder) samePart(pieces []piece, like result) (worst result) {
	for _, e := range g.envelopes(pieces) {
		if e.panel == like.panel {
			g.checkPanel(e, func(r result) {
				if r.part == like.part && r.utilisation > worst.utilisation {
					worst = r
				}
			})
		}
	}
	return worst
}
