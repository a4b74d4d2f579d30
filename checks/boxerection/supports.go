package boxerection

import (
	"math"
	"slices"
	"strconv"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// recordSupports records the reactions, and flags uplift and overturning.
func (g *girder) recordSupports(c *calc.Calc, s stage, o *outcome) {
	var most, mostBearing extreme
	for _, d := range o.duties {
		most.raise(d.most)
		mostBearing.raise(d.mostBearing)
		s.flagUplift(c, d)
	}
	if s.launch == nil && !o.isBalanced(g.length()) {
		c.Fail("the analysis does not reach equilibrium")
	}
	calc.EachMember(c, len(o.duties), func(i int) {
		d := o.duties[i-1]
		if s.launch == nil {
			c.Numerical("R_i", d.real[0].Y).Tabulated = true
		} else {
			c.Numerical("R_i", max(0, d.most.value)).Tabulated = true
		}
	})
	s.recordExtreme(c, "R_max", most)
	s.recordExtreme(c, "R_bearing", mostBearing)
	s.recordOverturning(c, "safety_overturning", "overturning", o.overturning, "overturning")
	s.recordOverturning(c, "safety_sideways", "overturning_sideways", o.sideways, "overturning sideways")
	isUnchecked := slices.ContainsFunc(o.duties, func(d duty) bool { return d.isUsed() && d.bearing == 0 })
	if isUnchecked && s.launch != nil {
		c.Provided("web_carries_bearing")
	} else if isUnchecked {
		c.NotCovered("no_bearing")
	}
}

func (o *outcome) totalReaction() (up, moment float64) {
	for _, d := range o.duties {
		up += d.real[0].Y
		moment += d.real[0].Y * d.x
	}
	return up, moment
}

func (o *outcome) isBalanced(length float64) bool {
	up, moment := o.totalReaction()
	tolerance := 1e-6*math.Abs(o.down) + 1
	return math.Abs(up-o.down) <= tolerance && math.Abs(moment-o.downMoment) <= tolerance*length
}

func (s stage) recordOverturning(c *calc.Calc, id calc.StepID, test calc.TestID, ratio extreme, mode string) {
	if math.IsInf(ratio.value, 1) {
		return
	}
	step := c.Numerical(id, ratio.value)
	if s.launch != nil {
		step.Explain("with_tip_at", c.Case.System().Format(ratio.tip, unit.Span))
	}
	holds := c.Require(test)
	if !holds {
		c.Governs(mode)
	}
}

func (s stage) flagUplift(c *calc.Calc, d duty) {
	if !d.lifts() {
		return
	}
	whole := d.least.value < 0
	worst := d.leastBearing
	if whole {
		worst = d.least
	}
	pull, place := c.Case.System().Format(-worst.value, unit.Force), s.where(c, worst.x, worst.tip)
	switch {
	case s.launch != nil:
		c.Outside("tips_over", pull, place)
	case !d.heldDown && whole:
		c.Outside("lifts_off", pull, place)
	case !d.heldDown:
		c.Outside("bearing_lifts_off", pull, place)
	case c.Elsewhere("holding_down"):
	default:
		if whole {
			c.Run().Remark(calc.Condition, c.Text("anchorage", pull, place))
		}
		if d.leastBearing.value < d.least.value/2 {
			c.Run().Remark(calc.Condition, c.Text("bearing_anchorage", c.Case.System().Format(-d.leastBearing.value, unit.Force), place))
		}
	}
}

// describeReactions adds the tables of one stage's supports.
func (g *girder) describeReactions(c *calc.Calc, index int, o *outcome) {
	s := g.stages[index]
	caption := c.Text("stage_caption", strconv.Itoa(index+1), s.name).Literal()
	if s.launch != nil {
		c.Add(pierTable(caption, o))
		return
	}
	table := &calc.Table{Caption: caption, Columns: []calc.Column{
		calc.TextColumn("Support"),
		calc.NumberColumn("x", unit.Span),
		calc.NumberColumn("Level", unit.Length),
		calc.NumberColumn("Reaction", unit.Force),
		calc.NumberColumn("Moment about x = 0", unit.Moment),
		calc.TextColumn("Remark"),
	}}
	for _, d := range o.duties {
		remark := calc.Cell{}
		if d.heldDown {
			remark = calc.Words("held down")
		} else if d.lifts() {
			remark = calc.Cell{Text: calc.Plain("uplift"), Strong: true}
		}
		reaction := d.real[0].Y
		table.Add(number(d.number), calc.Number(d.x), calc.Number(d.level), calc.Number(reaction), calc.Number(reaction*d.x), remark)
	}
	up, moment := o.totalReaction()
	total := func(name string, force, moment float64, remark string) {
		table.Add(calc.Cell{Text: calc.Plain(name), Strong: true}, calc.Cell{}, calc.Cell{},
			calc.Number(denoised(force, noShear)), calc.Number(denoised(moment, noMoment)), calc.Words(remark))
	}
	total("All reactions", up, moment, "")
	total("All loads", o.down, o.downMoment, "in equilibrium")
	c.Add(table)
	if g.factors.areGiven() || twists(s.typed) || s.tolerance > 0 {
		c.Add(designTable(c, o))
	}
}

func number(index int) calc.Cell { return calc.Words(strconv.Itoa(index + 1)) }

func designTable(c *calc.Calc, o *outcome) *calc.Table {
	table := &calc.Table{Caption: c.Text("design_reactions"), Columns: []calc.Column{
		calc.TextColumn("Support"),
		calc.NumberColumn("Least", unit.Force),
		calc.NumberColumn("Greatest", unit.Force),
		calc.NumberColumn("Least on one bearing", unit.Force),
		calc.NumberColumn("Greatest on one bearing", unit.Force),
	}}
	for _, d := range o.duties {
		table.Add(number(d.number), calc.Number(d.least.value), calc.Number(d.most.value),
			calc.Number(min(d.leastBearing.value, d.least.value/2)), calc.Number(d.mostBearing.value))
	}
	return table
}

func pierTable(caption calc.Prose, o *outcome) *calc.Table {
	table := &calc.Table{Caption: caption, Columns: []calc.Column{
		calc.TextColumn("Pier"),
		calc.NumberColumn("On the ground", unit.Span),
		calc.NumberColumn("Level", unit.Length),
		calc.NumberColumn("Greatest reaction", unit.Force),
		calc.NumberColumn("With the tip at", unit.Span),
		calc.NumberColumn("On one bearing", unit.Force),
		calc.NumberColumn("Lift at landing", unit.Length),
	}}
	for _, d := range o.duties {
		var most, tip, bearing calc.Cell
		if d.isUsed() {
			most = calc.Number(d.most.value)
			tip = calc.Number(d.most.tip)
			bearing = calc.Number(d.mostBearing.value)
		}
		table.Add(number(d.number), calc.Number(d.x), calc.Number(d.level), most, tip, bearing, calc.Cell{Number: d.droop})
	}
	return table
}
