// Package plating finds where a stiffened plate buckles under direct stress, shear and a force on its first edge.
// The stresses are the steps sigma_a, sigma_b and tau, and the force is P over the length c.
package plating

import (
	"fmt"
	"slices"

	"github.com/girdercalc/girdercalc/checks/internal/flange"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/solve/plate"
)

// MostLines is the most stiffeners, with a trough counted twice, for which the solver takes shear or a transverse force.
const MostLines = 8

// Plating is a plate whose stiffeners are on the record.
type Plating struct {
	flange.Plate
	// StartsBelow is set for a web whose first edge is its lower one.
	StartsBelow bool
	width       float64
	// whole is the panel for the solver, and overall the same with the plate's area given to the stiffeners.
	whole, overall plate.Panel
	solved         *solutions
}

// Prepare records the stiffeners' rigidities, and then whatever more is wanted of each.
func Prepare(c *calc.Calc, p flange.Plate, more func(*flange.Stiffener)) *Plating {
	c.Steps("alpha", "sigma_E")
	pl := &Plating{Plate: p, width: c.Value("b"), solved: &solutions{of: map[problem]plate.Buckling{}}}
	pl.whole.Alpha = c.Value("alpha")
	pl.overall.Alpha = c.Value("alpha")
	pl.whole.Strakes = p.Strakes
	if p.Strakes != nil {
		c.Assume("strakes")
	}
	p.Strips(c, func(s *flange.Stiffener) {
		s.Steps("b_act", "A_col", "A_strip/active")
		if s.IsRelative() {
			s.Steps("I_strip/relative")
		} else {
			s.Steps("d_x", "I_strip/active", "gamma/strip", "delta/strip")
		}
		pl.addLines(s)
		more(s)
	})
	return pl
}

// addLines gives the solver a line for each open stiffener, and one for each wall of a trough.
func (p *Plating) addLines(s *flange.Stiffener) {
	offsets := []float64{0}
	if s.Shape == "trough" {
		offsets = []float64{-s.Value("b_top") / 2, s.Value("b_top") / 2}
	}
	share := 1 / float64(len(offsets))
	for _, place := range s.Places {
		for _, offset := range offsets {
			line := plate.Stiffener{At: (place + offset) / p.width, Gamma: share * s.Value("gamma"), Delta: share * s.Value("delta")}
			if s.Has("theta") {
				line.Theta = share * s.Value("theta")
			}
			p.whole.Stiffeners = append(p.whole.Stiffeners, line)
			line.Delta = share * (s.Value("A_col")/(p.width*s.Value("t")) + p.thickerAround(place/p.width, s.Value("b_p")/p.width))
			p.overall.Stiffeners = append(p.overall.Stiffeners, line)
		}
	}
}

// thickerAround gives the area, over b t, that strakes add near a stiffener whose strip of plate has some width.
func (p *Plating) thickerAround(at, width float64) (area float64) {
	for _, s := range p.Strakes {
		area += max(0, min(s.To, at+width)-max(s.From, at-width)) * (s.Ratio - 1)
	}
	return area
}

// Overlaps reports whether a trough reaches over its neighbour or an edge.
func (p *Plating) Overlaps() bool {
	return slices.ContainsFunc(p.subpanels(), func(f Field) bool { return f.To <= f.From })
}

// Mode says how a field buckles.
type Mode int

// The modes.
const (
	// Bare is a plate between two stiffeners or edges, simply supported.
	Bare Mode = iota
	// Lowest is the whole stiffened panel in whichever mode comes first, and Overall in one that bends the stiffeners.
	Lowest
	Overall
)

// Field is a part of the plate's width that is checked on its own.
type Field struct {
	Name     string
	From, To float64
	Mode     Mode
	isWhole  bool
}

// IsPressed reports whether a transverse force acts on the field.
// It is checked on the whole panel, whose lowest mode includes the subpanels'.
func (f Field) IsPressed(c *calc.Calc) bool { return f.isWhole && c.Has("P") }

// Whole is the field of the whole panel.
func (p *Plating) Whole(mode Mode) Field {
	switch {
	case p.Lines() == 0:
		return Field{"whole panel", 0, p.width, Bare, true}
	case mode == Overall:
		return Field{"whole panel, overall mode", 0, p.width, Overall, true}
	}
	return Field{"whole panel", 0, p.width, Lowest, true}
}

func (p *Plating) subpanels() (fields []Field) {
	from := 0.0
	for i, line := range append(slices.Clip(p.whole.Stiffeners), plate.Stiffener{At: 1}) {
		fields = append(fields, Field{fmt.Sprint("subpanel ", i+1), from, line.At * p.width, Bare, false})
		from = line.At * p.width
	}
	return fields
}

// Subpanels lists the fields between the stiffeners. Under a uniform stress only the widest can govern.
func (p *Plating) Subpanels(c *calc.Calc) []Field {
	if p.Lines() == 0 {
		return nil
	}
	all := p.subpanels()
	if c.Value("sigma_a") != c.Value("sigma_b") || p.Strakes != nil {
		return all
	}
	widest := all[0]
	for _, f := range all {
		if noise.Above(f.To-f.From, widest.To-widest.From) {
			widest = f
		}
	}
	widest.Name = "widest subpanel"
	return []Field{widest}
}

// LoadedWidth is the width of the subpanel at the first edge.
func (p *Plating) LoadedWidth() float64 { return p.subpanels()[0].To }

// MostCompressed finds the stiffener nearest the more compressed edge, and its place.
func (p *Plating) MostCompressed(c *calc.Calc) (s *flange.Stiffener, place float64) {
	if noise.AtLeast(c.Value("sigma_a"), c.Value("sigma_b")) {
		return p.Stiffeners[0], p.Stiffeners[0].Places[0]
	}
	last := p.Stiffeners[len(p.Stiffeners)-1]
	return last, last.Places[len(last.Places)-1]
}

// Worst works out each field, and then records the one with the greatest U_field. It returns that field, and the least alpha_cr.
// Shown lists the steps for the table of all fields.
func Worst(c *calc.Calc, fields []Field, check func(*calc.Calc, Field), shown ...calc.StepID) (worst Field, least float64) {
	var rows []calc.Named
	var greatest *calc.Calc
	for _, f := range fields {
		aside := c.Nest(calc.Aside)
		check(aside, f)
		rows = append(rows, calc.Named{Name: f.Name, Calc: aside})
		if greatest == nil || noise.Above(aside.Value("U_field"), greatest.Value("U_field")) {
			worst, greatest = f, aside
		}
		if aside.Has("alpha_cr") && (least == 0 || noise.Below(aside.Value("alpha_cr"), least)) {
			least = aside.Value("alpha_cr")
		}
	}
	if c.Run().OffRecord() {
		for _, id := range shown {
			c.Take(id, greatest.Step(id))
		}
		return worst, least
	}
	if len(fields) > 1 {
		table := calc.Tabulate("Field", rows, shown...)
		table.Caption = c.Text("fields_table")
		c.Add(table)
	}
	c.Section("The " + worst.Name)
	check(c, worst)
	return worst, least
}
