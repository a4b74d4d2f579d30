package boxerection

import (
	"fmt"
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/pick"
	"github.com/girdercalc/girdercalc/internal/unit"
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

func (l *least) note(r result, id string) {
	if safety := r.safety(id); safety > 0 && (l.value == 0 || safety < l.value) {
		l.extreme, l.where = extreme{safety, r.x}, partNames[r.part]
	}
}

func at(c *calc.Calc, x float64) string { return "x = " + c.System().Format(x, unit.Span) }

// recordStage checks every panel of one stage, and records the extremes.
func (g *girder) recordStage(c *calc.Calc, index int, pieces []piece) (o outcome) {
	o.reactions = g.supports(c, index, pieces)
	var whole envelope
	var flanges, struts, shear least
	slender := false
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
			slender = slender || (r.part != webs && r.steps.Value("sigma") > g.panels[e.panel].section.Value("sigma_cr_w"))
		})
	}
	for i, e := range []extreme{whole.hogging, whole.sagging, whole.shear} {
		c.Numerical([]string{"M_min", "M_max", "V_max"}[i], e.value, pick.If(e.value != 0, "From the beam analysis, at "+at(c, e.x)+".", ""))
	}
	for i, l := range []least{flanges, struts, shear} {
		if l.value > 0 {
			c.Numerical([]string{"safety_flange", "safety_strut", "safety_web"}[i], l.value, fmt.Sprintf("The least of %d panels: %s at %s.", len(envelopes), l.where, at(c, l.x)))
		}
	}
	if o.worst.steps == nil {
		c.Utilisation("utilisation/none")
		return o
	}
	if c.Steps("safety_buckling"); flanges.value == 0 || (shear.value > 0 && shear.value < flanges.value) {
		flanges = shear
	}
	c.Numerical("x_critical", flanges.x, "")
	c.Numerical("x_governing", o.worst.x, "")
	c.Judge(c.Numerical("utilisation", o.worst.utilisation, "Over every criterion of every flange and web."))
	mode := "shear buckling"
	if o.worst.part != webs {
		mode = g.criterion.mode(o.worst.steps)
	}
	if c.Run().Mode == "" {
		c.Governs(partNames[o.worst.part] + ", " + mode)
	}
	if slender {
		c.Warn("The bending stress exceeds the stress at which an unstiffened web buckles in bending. The webs are checked in shear only, and are counted as fully effective.")
	}
	return o
}

// supports records the reactions, flags uplift and overturning, and returns them with the check of equilibrium.
func (g *girder) supports(c *calc.Calc, index int, pieces []piece) *calc.Table {
	s := g.stages[index]
	table := &calc.Table{Columns: []calc.Column{c.Column("Support", nil), c.Column("x", unit.Span), c.Column("Level", unit.Length),
		c.Column("Reaction", unit.Force), c.Column("Moment about x = 0", unit.Moment), c.Column("Remark", nil)}}
	var reactions []float64
	var up, upMoment, down, downMoment float64
	overturning := math.Inf(1)
	for _, p := range pieces {
		var held []float64
		for i, node := range p.nodes {
			if !node.Supported {
				continue
			}
			x, reaction, remark := p.places[i], denoised(p.states[i].Reaction, noShear), ""
			if s.supports[slices.IndexFunc(s.supports, func(u support) bool { return u.x == x })].heldDown {
				held, remark = append(held, x), "held down"
			}
			if text := "Uplift of " + c.System().Format(-reaction, unit.Force) + " at the support at " + at(c, x); reaction < 0 && remark != "" {
				c.Warn(text + ": design its anchorage for this.")
			} else if reaction < 0 {
				remark = "uplift"
				c.Outside(text + ". The girder would lift off, so these forces hold only if it is held_down there.")
			}
			reactions, up, upMoment = append(reactions, reaction), up+reaction, upMoment+reaction*x
			table.Rows = append(table.Rows, []calc.Cell{calc.Words(fmt.Sprint(len(reactions))), calc.Number(x), calc.Number(node.Level),
				calc.Number(reaction), calc.Number(reaction * x), {Text: calc.Plain(remark), Strong: remark == "uplift"}})
		}
		p.eachLoad(func(x, force float64) { down, downMoment = down+force, downMoment+force*x })
		overturning = min(overturning, p.overturning(held))
	}
	balanced := math.Abs(up-down) <= 1e-6*math.Abs(down)+1 && math.Abs(upMoment-downMoment) <= (1e-6*math.Abs(down)+1)*g.length()
	if !balanced {
		c.Fail("the analysis does not reach equilibrium")
	}
	table.Rows = append(table.Rows,
		[]calc.Cell{{Text: calc.Plain("All reactions"), Strong: true}, {}, {}, calc.Number(denoised(up, noShear)), calc.Number(denoised(upMoment, noMoment)), {}},
		[]calc.Cell{{Text: calc.Plain("All loads"), Strong: true}, {}, {}, calc.Number(down), calc.Number(downMoment), calc.Words("in equilibrium")})
	c.Each(len(reactions), func(i int) { c.Numerical("R_i", reactions[i-1], "").Tabulated = true })
	if !math.IsInf(overturning, 1) {
		c.Numerical("safety_overturning", overturning, "")
		if !c.Require("overturning") {
			c.Governs("overturning")
			c.Warn("The girder overturns: {safety_overturning=}.")
		} else if overturning < c.Value("n_req") {
			c.Warn("The safety against overturning is only {safety_overturning=}.")
		}
	}
	return table
}

// eachLoad passes on every load of the piece as a force at a place.
func (p piece) eachLoad(each func(x, force float64)) {
	for i, node := range p.nodes {
		if each(p.places[i], node.Force); i < len(p.cells) {
			each(p.places[i]+p.cells[i].Length/2, p.cells[i].Weight*p.cells[i].Length)
		}
	}
}

// overturning is the least ratio of restoring to overturning moment about an outer support. It is
// infinite where nothing overturns, or where another support holds the girder down.
func (p piece) overturning(held []float64) float64 {
	var supports []float64
	for i, node := range p.nodes {
		if node.Supported {
			supports = append(supports, p.places[i])
		}
	}
	ratio := math.Inf(1)
	for i, pivot := range []float64{supports[0], supports[len(supports)-1]} {
		var restoring, tipping float64
		p.eachLoad(func(x, force float64) {
			moment := force * (x - pivot) * float64(1-2*i)
			restoring, tipping = restoring+max(moment, 0), tipping+max(-moment, 0)
		})
		if tipping > 0 && !slices.ContainsFunc(held, func(x float64) bool { return x != pivot }) {
			ratio = min(ratio, restoring/tipping)
		}
	}
	return ratio
}
