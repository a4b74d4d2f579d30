// Package member checks a whole plate girder, panel by panel.
//
// The case gives the girder (model) and its loads (table, beam). Those become demands on each part of a panel (demand),
// and each demand the case of a single panel (view). A search finds the few that matter, and runs the checks on them.
package member

import (
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/parallel"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// Method holds the sentences and conditions of a whole girder. No case lists it.
var Method = calc.Define(calc.Method{
	Name:   "whole-girder",
	Topics: []calc.Topic{"bearing_stiffeners", "holding_down", "patch_load", "lateral_buckling"},
})

// Compute runs the checks of a case that has a girder.
func Compute(cs *casefile.Case, find calc.Finder, replace calc.Replacer, tables *Tables) (*calc.Record, error) {
	return calc.Assemble(cs, find, replace, Method, func(a *calc.Assembly) {
		g := read(a.Calc)
		g.describe(a.Calc)
		g.readLoads(a, cs, tables)
		for _, check := range a.Checks {
			g.check(a, check)
		}
	})
}

// outcome is what is found of one panel by one check.
type outcome struct {
	*calc.Worst
	// demands says what each kept run was given.
	demands map[*calc.Run]demand
	// traces holds what the figure shows of each part.
	traces   []trace
	problems input.Problems
}

// check fills one check with its runs.
func (g *girder) check(a *calc.Assembly, check *calc.Check) {
	// The runs of so many panels are held at once.
	const batch = 32
	method := check.Method
	all := calc.NewWorst(method)
	var traces []trace
	var governing []demand
	for some := range slices.Chunk(g.panels, batch) {
		for i, o := range parallel.Map(some, func(p *panel) outcome { return g.search(a, method, p) }) {
			if o.problems != nil {
				a.Report(o.problems)
			}
			for _, run := range o.Runs() {
				g.introduce(a, method, run, o.demands[run])
				all.Add(run)
			}
			run := a.Settled(method, o.Governing)
			o.PassRemarksTo(run)
			g.supportConditions(a, method, run, some[i])
			check.Runs = append(check.Runs, run)
			traces = append(traces, o.traces...)
			governing = append(governing, o.demands[o.Governing])
		}
	}
	check.Others = all.Runs()[1:]
	check.Along = g.along(a.Calc, check, traces, governing)
}

// supportConditions states what the forces at a panel's supports and point loads ask, as far as the check leaves them out.
func (g *girder) supportConditions(a *calc.Assembly, method *calc.Method, run *calc.Run, p *panel) {
	var reaction, uplift, unspread float64
	for _, l := range g.loads {
		for _, s := range p.supports {
			reaction = max(reaction, l.reactions[s])
			uplift = max(uplift, -l.reactions[s])
		}
		unspread = max(unspread, l.unspreadIn(p.stretch))
	}
	c, done := a.Within(run)
	defer done()
	c.Numerical("R_max", g.loadFactor*reaction)
	c.Numerical("R_up", g.loadFactor*uplift)
	c.Numerical("F_max", g.loadFactor*unspread)
	if reaction > 0 && !method.Panels.Reactions {
		c.Provided("bearing_needed")
	}
	if uplift > 0 {
		c.Provided("held_down")
	}
	if unspread > 0 {
		c.Provided("force_stiffened")
	}
}
