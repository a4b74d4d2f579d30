// Package boxerection checks every panel of a box girder in every stage of its erection.
package boxerection

import (
	"slices"
	"strconv"

	"github.com/girdercalc/girdercalc/checks/en1993"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// Method is the check.
var Method = calc.Define(calc.Method{
	Name:     "box-erection",
	Example:  "erection",
	Uses:     []string{"box-flange", "en1993-flange"},
	Run:      run,
	Staged:   true,
	Headline: []calc.StepID{"safety_buckling", "x_critical"},
	Summary: []calc.StepID{
		"M_min", "M_max", "safety_flange", "safety_strut", "safety_web", "safety_web_bending", "safety_overturning", "x_governing",
	},
	Columns: []calc.StepID{"M_min", "M_max", "safety_buckling", "x_critical"},
	Topics:  []calc.Topic{"stiffener_buckling", "shear_lag", "holding_down", "closure"},
})

func run(c *calc.Calc) {
	c.Inputs("E", "nu", "alpha_T", "rho", "n_req", "kappa")
	g := &girder{criterion: byDiscussion}
	if c.Case.Choice(key.FlangeCriterion) == en1993.Method.Name {
		g.criterion = byEurocode
		c.Assume("flanges_by_code")
	}
	if c.Case.Has(key.OverturningSafety) {
		c.Inputs("n_over")
	} else {
		c.Take("n_over", c.Step("n_req"))
	}
	if c.Case.Has(key.EffectiveLength) {
		c.Inputs("L_e_given")
		g.longestLag = c.Case.Number(key.EffectiveLength)
	}
	c.Case.Use(key.Segments)
	c.Case.Use(key.Stages)
	g.read(c)
	c.Ready()
	g.repeatRemarks(c)
	g.modulus = c.Value("E")
	g.expansion = c.Value("alpha_T")
	g.describe(c)

	outcomes := make([]outcome, len(g.stages))
	solved := make([][]piece, len(g.stages))
	g.analyse(c, variation{}, len(g.stages)-1, func(i int, pieces []piece) {
		stage := calc.Stage(c, g.stages[i].name)
		solved[i] = pieces
		outcomes[i] = g.recordStage(stage, i, pieces)
		if i > 0 && g.stages[i].closes == nil && bridges(solved[i-1], pieces) {
			stage.Provided("one_piece")
		}
	})
	worst := calc.EndStages(c, func(worst int) {
		c.Add(calc.LoadsFollow{})
		c.Part("Reactions and equilibrium")
		for i, s := range g.stages {
			outcomes[i].reactions.Caption = c.Text("stage_caption", strconv.Itoa(i+1), s.name).Literal()
			c.Add(outcomes[i].reactions)
		}
		c.Part("The governing stage")
		c.Figure("stage", "stage_figure", g.diagrams(c, worst, solved[worst]))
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
	c.Add(c.Text("governing_panel", r.part.name, s.name, at(c, panel.from), at(c, panel.to)).Literal())
	forces := c.Nest(calc.Scope{Prefix: "section_"})
	s.readInputs(forces)
	s.properties(forces)
	forces.Numerical("V", r.shear).Explain("from_analysis")
	if r.part == webs {
		s.webStrength(forces)
		checkWebs(forces)
		return
	}
	forces.Numerical("M", r.moment).Explain("from_analysis_at", at(c, r.x))
	c.Section("Shear lag")
	g.recordLag(forces, s, r.lag)
	c.Section("Stresses")
	if r.part == bentWebs {
		s.webStrength(forces)
		checkBentWebs(forces)
	} else {
		flange := g.flangeCalc(c, s, r.part)
		stresses(forces, flange, r.part)
		c.Part("Its " + r.part.name)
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
		Caption: c.Text("margin_table"),
		Columns: []calc.Column{
			calc.TextColumn("With"),
			calc.NumberColumn("Moment", unit.Moment),
			calc.NumberColumn("Shear", unit.Force),
			calc.NumberColumn("Stress", unit.Stress),
			calc.NumberColumn("Safety", unit.Number),
			calc.TextColumn("Against"),
		}}
	add := func(cause string, r result, id calc.StepID, against string) {
		var stress, safety calc.Cell
		if r.steps != nil {
			stress.Step = r.steps.Step(r.part.stress)
			safety.Step = r.steps.Step(id)
		}
		table.Add(calc.Words(cause), calc.Number(r.moment), calc.Number(r.shear), stress, safety, calc.Words(against))
	}
	id := governing.part.safety
	under := func(v variation) (varied result) {
		g.analyse(c, v, stage, func(j int, pieces []piece) {
			if j == stage {
				varied = g.samePart(pieces, governing)
			}
		})
		return varied
	}
	add("Uniform weight", under(variation{uniformWeight: true, noTemperature: true}), id, "buckling")
	add("Real weight", under(variation{noTemperature: true}), id, "buckling")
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
