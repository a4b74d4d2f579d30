package boxerection

import (
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// deflectionAt gives the deflection at a place, up positive.
func (p *piece) deflectionAt(x float64) float64 {
	i := p.cellAt(x)
	y, _ := p.cells[i].DeflectionAt(p.nodes[i], p.states[i], x-p.places[i])
	return y
}

// greatestDeflection gives its size, at a node or where the slope passes through zero.
func (p *piece) greatestDeflection(tip float64) (greatest extreme) {
	for i, cell := range p.cells {
		at := func(x float64) (deflection, slope float64) { return cell.DeflectionAt(p.nodes[i], p.states[i], x) }
		start, startSlope := at(0)
		greatest.raise(extreme{math.Abs(start), p.places[i], tip})
		greatest.raise(extreme{math.Abs(p.states[i+1].Deflection), p.places[i+1], tip})
		if startSlope*p.states[i+1].Slope >= 0 {
			continue
		}
		low, high := 0.0, cell.Length
		for range 24 {
			_, slope := at((low + high) / 2)
			if slope*startSlope > 0 {
				low = (low + high) / 2
			} else {
				high = (low + high) / 2
			}
		}
		peak, _ := at(low)
		greatest.raise(extreme{math.Abs(peak), p.places[i] + low, tip})
	}
	return greatest
}

// mismatch is how two ends stand before a closure, and the jacking of one support on each side that brings them together.
type mismatch struct {
	joint
	left, right jacking
}

type jacking struct{ x, lift float64 }

// mismatches measures the closures of a stage.
func (g *girder) mismatches(c *calc.Calc, index int) (all []mismatch) {
	if g.stages[index].closes == nil {
		return nil
	}
	before := g.analyse(c, g.stages, index-1, asTheyAre).solve(c, g.lastPosition(g.stages[index-1]))
	for _, at := range g.stages[index].closes {
		j, _ := closure(before, place(at))
		left, right := meeting(before, j.x)
		// Each stretch is rocked about its support nearest the joint, by the next one.
		leftSeat, rightSeat := len(left.seats)-2, 1
		a, b := left.raised(leftSeat, len(left.cells), j.x), right.raised(rightSeat, 0, j.x)
		determinant := a.gap*b.kink - a.kink*b.gap
		all = append(all, mismatch{
			joint: j,
			left:  jacking{left.seats[leftSeat].x, (j.gap*b.kink - j.kink*b.gap) / determinant},
			right: jacking{right.seats[rightSeat].x, (j.gap*a.kink - j.kink*a.gap) / determinant},
		})
	}
	return all
}

// raised gives the slope and the level of an end, carried on to x, when one support is raised by 1.
func (p *piece) raised(seat, end int, x float64) joint {
	_, states := p.unloaded(only(seat))
	return joint{x, states[end].Slope, states[end].Deflection + states[end].Slope*(x-p.places[end])}
}

func (g *girder) recordDeflections(c *calc.Calc, index int, o *outcome) {
	g.stages[index].recordExtreme(c, "w_max", o.deflection)
	var landing *duty
	for i, d := range o.duties {
		if d.droop != nil && (landing == nil || *d.droop > *landing.droop) {
			landing = &o.duties[i]
		}
	}
	if landing != nil {
		c.Numerical("w_landing", *landing.droop).Explain("with_tip_at", c.Case.System().Format(landing.x, unit.Span))
	}
	o.mismatches = g.mismatches(c, index)
	calc.EachMember(c, len(o.mismatches), func(i int) {
		m := o.mismatches[i-1]
		c.Numerical("gap_i", denoised(m.gap, noLength)).Tabulated = true
		c.Numerical("kink_i", denoised(m.kink, noSlope)).Tabulated = true
		c.Numerical("jack_left_i", denoised(m.left.lift, noLength)).Tabulated = true
		c.Numerical("jack_right_i", denoised(m.right.lift, noLength)).Tabulated = true
	})
}

// Deflections and slopes below these are the rounding of the analysis.
const noLength, noSlope = 1e-6, 1e-11

func (g *girder) describeClosures(c *calc.Calc, outcomes []*outcome) {
	table := &calc.Table{Caption: c.Text("closure_table"), Columns: []calc.Column{
		calc.TextColumn("Stage"),
		calc.NumberColumn("Joint at", unit.Span),
		calc.NumberColumn("Step", unit.Length),
		calc.NumberColumn("Kink", unit.Angle),
		calc.NumberColumn("Support at", unit.Span),
		calc.NumberColumn("Raise by", unit.Length),
		calc.NumberColumn("Support at", unit.Span),
		calc.NumberColumn("Raise by", unit.Length),
	}}
	length := func(x float64) calc.Cell { return calc.Number(denoised(x, noLength)) }
	for i, o := range outcomes {
		for _, m := range o.mismatches {
			table.Add(number(i), calc.Number(m.x), length(m.gap), calc.Number(denoised(m.kink, noSlope)),
				calc.Number(m.left.x), length(m.left.lift), calc.Number(m.right.x), length(m.right.lift))
		}
	}
	if table.Rows != nil {
		c.Add(table)
	}
}

// camber tabulates what must be built in for the girder to lie straight between its supports at the end, under its weight alone.
func (g *girder) camber(c *calc.Calc) {
	last := g.analyse(c, g.stages, len(g.stages)-1, asTheyAre)
	last.loads = slices.DeleteFunc(slices.Clone(last.loads), func(l load) bool { return !l.isWeight })
	last.temperature = 0
	// The table has two halves, so that it takes half the height.
	half := []calc.Column{
		calc.NumberColumn("x", unit.Span),
		calc.NumberColumn("Deflection", unit.Length),
		calc.NumberColumn("Camber", unit.Length),
	}
	table := &calc.Table{Caption: c.Text("camber_table"), Columns: slices.Concat(half, half)}
	var cells [][]calc.Cell
	for _, p := range last.solve(c, g.lastPosition(last.stage)) {
		for _, x := range g.stations(&p) {
			y := p.deflectionAt(x)
			tenth := func(mm float64) calc.Cell { return calc.Number(math.Round(10*mm)/10 + 0) }
			cells = append(cells, []calc.Cell{calc.Number(x), tenth(y), tenth(p.chordAt(x) - y)})
		}
	}
	if len(cells)%2 == 1 {
		cells = append(cells, make([]calc.Cell, len(half)))
	}
	for i := range len(cells) / 2 {
		table.Add(slices.Concat(cells[i], cells[i+len(cells)/2])...)
	}
	c.Add(table)
}

// stations lists the supports, the ends, the closures and about thirty cross frames of a piece.
func (g *girder) stations(p *piece) []float64 {
	const wanted = 30
	places := []float64{p.from, p.to}
	for _, s := range p.seats {
		places = append(places, s.x)
	}
	for i, node := range p.nodes {
		if node.Kink != 0 {
			places = append(places, p.places[i])
		}
	}
	every := 1 + (len(g.frames)-2)/wanted
	for i, x := range g.frames {
		if i%every == 0 && p.holds(x) {
			places = append(places, x)
		}
	}
	slices.Sort(places)
	return slices.Compact(places)
}

// chordAt gives the level of the straight line through the two nearest supports.
func (p *piece) chordAt(x float64) float64 {
	i := 1
	for i < len(p.seats)-1 && p.seats[i].x < x {
		i++
	}
	left, right := p.seats[i-1], p.seats[i]
	return left.level + (right.level-left.level)*(x-left.x)/(right.x-left.x)
}
