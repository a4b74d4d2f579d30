package boxerection

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// outcome is what the sheet needs of a stage besides its run.
type outcome struct {
	worst     result
	reactions *calc.Table
}

// least keeps the least of a factor of safety, and where it falls.
type least struct {
	extreme
	where string
}

func (l *least) note(r result, id calc.StepID) {
	safety := r.safety(id)
	if safety > 0 && (l.value == 0 || safety < l.value) {
		l.extreme, l.where = extreme{safety, r.x}, r.part.name
	}
}

func (l least) record(c *calc.Calc, id calc.StepID, panels int) {
	if l.value > 0 {
		c.Numerical(id, l.value).Explain("least_of_panels", strconv.Itoa(panels), l.where, at(c, l.x))
	}
}

func (e extreme) record(c *calc.Calc, id calc.StepID) {
	step := c.Numerical(id, e.value)
	if e.value != 0 {
		step.Explain("from_analysis_at", at(c, e.x))
	}
}

func at(c *calc.Calc, x float64) string { return "x = " + c.Case.System().Format(x, unit.Span) }

// recordStage checks every panel of one stage, and records the extremes.
func (g *girder) recordStage(c *calc.Calc, index int, pieces []piece) (o outcome) {
	o.reactions = g.supports(c, index, pieces)
	var whole envelope
	var flanges, struts, shear, bending least
	ratios := map[*part]float64{}
	envelopes := g.envelopes(pieces)
	for _, e := range envelopes {
		whole.note(e.hogging.x, e.hogging.value, 0)
		whole.note(e.sagging.x, e.sagging.value, 0)
		whole.note(e.shear.x, 0, e.shear.value)
		g.checkPanel(e, func(r result) {
			if r.utilisation > o.worst.utilisation {
				o.worst = r
			}
			flanges.note(r, "safety_buckling")
			struts.note(r, "safety_strut")
			shear.note(r, "safety_shear")
			bending.note(r, "safety_bending")
			ratios[r.part] = max(ratios[r.part], r.utilisation)
		})
	}
	whole.hogging.record(c, "M_min")
	whole.sagging.record(c, "M_max")
	whole.shear.record(c, "V_max")
	flanges.record(c, "safety_flange", len(envelopes))
	struts.record(c, "safety_strut", len(envelopes))
	shear.record(c, "safety_web", len(envelopes))
	bending.record(c, "safety_web_bending", len(envelopes))
	if o.worst.steps == nil {
		c.Utilisation("utilisation/none")
		return o
	}
	c.Steps("safety_buckling")
	critical := flanges
	for _, l := range []least{shear, bending} {
		if critical.value == 0 || (l.value > 0 && l.value < critical.value) {
			critical = l
		}
	}
	c.Numerical("x_critical", critical.x)
	for _, part := range allParts {
		if ratios[part] > 0 {
			c.Numerical(part.ratio, ratios[part])
		}
	}
	c.Numerical("x_governing", o.worst.x)
	calc.Judge(c, c.Numerical("utilisation", o.worst.utilisation).Explain("over_all_criteria"))
	var mode string
	switch o.worst.part {
	case webs:
		mode = "shear buckling"
	case bentWebs:
		mode = "bending with shear"
	default:
		mode = g.criterion.mode(o.worst.steps)
	}
	if c.Run().Mode == "" {
		c.Governs(o.worst.part.name + ", " + mode)
	}
	return o
}

// supports records the reactions, flags uplift and overturning, and returns them with the check of equilibrium.
func (g *girder) supports(c *calc.Calc, index int, pieces []piece) *calc.Table {
	s := g.stages[index]
	table := &calc.Table{Columns: []calc.Column{
		calc.TextColumn("Support"),
		calc.NumberColumn("x", unit.Span),
		calc.NumberColumn("Level", unit.Length),
		calc.NumberColumn("Reaction", unit.Force),
		calc.NumberColumn("Moment about x = 0", unit.Moment),
		calc.TextColumn("Remark"),
	}}
	var reactions []float64
	var up, upMoment, down, downMoment float64
	overturning := math.Inf(1)
	for _, p := range pieces {
		var held []float64
		for i, node := range p.nodes {
			if !node.Supported {
				continue
			}
			x := p.places[i]
			reaction := denoised(p.states[i].Reaction, noShear)
			remark := ""
			if s.supports[slices.IndexFunc(s.supports, func(u support) bool { return u.x == x })].heldDown {
				held, remark = append(held, x), "held down"
			}
			pull := c.Case.System().Format(-reaction, unit.Force)
			if reaction < 0 && remark != "" {
				anchor(c, pull, at(c, x))
			} else if reaction < 0 {
				remark = "uplift"
				c.Outside("lifts_off", pull, at(c, x))
			}
			reactions = append(reactions, reaction)
			up += reaction
			upMoment = upMoment + reaction*x
			table.Add(calc.Words(fmt.Sprint(len(reactions))), calc.Number(x), calc.Number(node.Level),
				calc.Number(reaction), calc.Number(reaction*x), calc.Cell{Text: calc.Plain(remark), Strong: remark == "uplift"})
		}
		p.eachLoad(func(x, force float64) {
			down += force
			downMoment = downMoment + force*x
		})
		overturning = min(overturning, p.overturning(held))
	}
	balanced := math.Abs(up-down) <= 1e-6*math.Abs(down)+1 && math.Abs(upMoment-downMoment) <= (1e-6*math.Abs(down)+1)*g.length()
	if !balanced {
		c.Fail("the analysis does not reach equilibrium")
	}
	table.Rows = append(table.Rows,
		[]calc.Cell{
			{Text: calc.Plain("All reactions"), Strong: true},
			{},
			{},
			calc.Number(denoised(up, noShear)),
			calc.Number(denoised(upMoment, noMoment)),
			{},
		},
		[]calc.Cell{
			{Text: calc.Plain("All loads"), Strong: true},
			{},
			{},
			calc.Number(down),
			calc.Number(downMoment),
			calc.Words("in equilibrium"),
		})
	calc.EachMember(c, len(reactions), func(i int) { c.Numerical("R_i", reactions[i-1]).Tabulated = true })
	if !math.IsInf(overturning, 1) {
		c.Numerical("safety_overturning", overturning)
		if !c.Require("overturning") {
			c.Governs("overturning")
		}
	}
	return table
}

// anchor makes a condition of the pull on a support that is held down.
func anchor(c *calc.Calc, pull, place string) {
	if !c.Elsewhere("holding_down") {
		c.Run().Remark(calc.Condition, c.Text("anchorage", pull, place))
	}
}

// eachLoad passes on every load of the piece as a force at a place.
func (p piece) eachLoad(each func(x, force float64)) {
	for i, node := range p.nodes {
		each(p.places[i], node.Force)
		if i < len(p.cells) {
			each(p.places[i]+p.cells[i].Length/2, p.cells[i].Weight*p.cells[i].Length)
		}
	}
}

// overturning is the least ratio of restoring to overturning moment about an outer support. It is
// infinite where nothing overturns, or where another support holds the girder down.
func (p piece) overturning(held []float64) float64 {
	supports := p.supported()
	ratio := math.Inf(1)
	for i, pivot := range []float64{supports[0], supports[len(supports)-1]} {
		var restoring, tipping float64
		p.eachLoad(func(x, force float64) {
			moment := force * (x - pivot) * float64(1-2*i)
			restoring += max(moment, 0)
			tipping = tipping + max(-moment, 0)
		})
		if tipping > 0 && !slices.ContainsFunc(held, func(x float64) bool { return x != pivot }) {
			ratio = min(ratio, restoring/tipping)
		}
	}
	return ratio
}
