package calc

import (
	"maps"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc/formula"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// OffRecord reports whether the run is that of a calculation made aside.
func (r *Run) OffRecord() bool { return r.byID == nil }

// inner returns a calculation that sees this one's values, and records its own in run.
func (c *Calc) inner(run *Run) *Calc {
	inner := *c
	inner.outer, inner.run, inner.values = c, run, map[string]*Step{}
	return &inner
}

// Scoped returns a calculation that sees this one's values, and whose steps join the record under a prefix.
func (c *Calc) Scoped(prefix string) *Calc {
	scoped := c.inner(c.run)
	scoped.prefix += prefix
	return scoped
}

// Nested is Scoped for a calculation with formulas and a case of its own, which sees no values but those it takes.
func (c *Calc) Nested(prefix string, set *formula.Set, view *input.Value) *Calc {
	nested := c.Scoped(prefix)
	nested.outer, nested.set, nested.Case, nested.member, nested.members = nil, set, view, 0, 0
	return nested
}

// Take lets the formulas use a step of another calculation under an id.
func (c *Calc) Take(id string, step *Step) { c.values[id] = step }

// TakeAll takes every step that another calculation has recorded itself.
func (c *Calc) TakeAll(other *Calc) { maps.Copy(c.values, other.values) }

// Aside returns a calculation that sees this one's values, but is left off the record.
func (c *Calc) Aside() *Calc { return c.inner(&Run{Load: c.run.Load}) }

// Apart is Aside for steps that are worked only to make a choice. No given or printed value replaces them.
func (c *Calc) Apart() *Calc { return c.Aside().Scoped("apart ") }

// Trial runs body aside, as for a point of a diagram. A problem there ends only the trial.
func (c *Calc) Trial(body func(*Calc)) (trial *Calc, finished bool) {
	c.Ready()
	trial = c.Aside()
	trial.job = new(*c.job)
	trial.job.problems = nil
	return trial, guard(func() { body(trial) })
}

// Attempt runs body on the record. If that ends early, this calculation ends at its own next step.
func (c *Calc) Attempt(body func()) {
	if !guard(body) {
		c.spoilt = true
	}
}

// Suppose sets a value in a calculation that is off the record.
func (c *Calc) Suppose(id string, value float64) {
	d := c.def(id)
	c.values[d.ID] = &Step{ID: d.ID, Def: d, Value: value, Computed: value}
}

// Stage starts the run of one stage, which shares the remarks made so far.
func (c *Calc) Stage(name string) *Calc {
	c.Ready()
	run := c.job.newRun(name)
	run.Remarks, run.Verdict = slices.Clone(c.run.Remarks), c.run.Verdict
	return c.inner(run)
}

// Governing ends the stages. It returns the index of the worst, whose run this calculation becomes
// once between has recorded what is to stand before that stage's own steps.
func (c *Calc) Governing(between func(worst int)) int {
	check := c.job.check
	check.Runs = slices.DeleteFunc(check.Runs, func(r *Run) bool { return r == c.run })
	stage := check.Governing()
	worst := slices.Index(check.Runs, stage)
	between(worst)
	stage.Items, stage.Steps = append(c.run.Items, stage.Items...), append(c.run.Steps, stage.Steps...)
	maps.Copy(stage.byID, c.run.byID)
	c.run = stage
	return worst
}

// guard runs body, and reports whether it ended without being stopped.
func guard(body func()) (finished bool) {
	defer func() {
		if r := recover(); r != nil && r != (stop{}) {
			panic(r)
		}
	}()
	body()
	return true
}

// Tabulate sets the same steps of several calculations side by side, one row for each. A step that none has is left out.
func Tabulate(heading string, names []string, calcs []*Calc, ids ...string) *Table {
	table := &Table{Columns: []Column{{Heading: Plain(heading)}}}
	for _, name := range names {
		table.Rows = append(table.Rows, []Cell{Words(name)})
	}
	for _, id := range ids {
		if i := slices.IndexFunc(calcs, func(c *Calc) bool { return c.Has(id) }); i >= 0 {
			table.Columns = append(table.Columns, calcs[i].Column("{"+id+"}", calcs[i].Step(id).Def.Kind))
			for row, c := range calcs {
				table.Rows[row] = append(table.Rows[row], Cell{Step: c.Step(id)})
			}
		}
	}
	return table
}

// Peer returns the run of an earlier check under this run's load, or its governing stage.
func (c *Calc) Peer(check string) *Run {
	other := c.job.record.Check(check)
	if other.Method.Staged {
		return other.Governing()
	}
	return other.Runs[len(c.job.check.Runs)-1]
}

// Alternatives evaluates the formulas that the step did not use, by their equation numbers.
func (s *Step) Alternatives() (equations []string, values []float64) {
	for _, d := range s.calc.set.Defs {
		for i := range d.Branches {
			if b := &d.Branches[i]; d.ID == s.Def.ID && b != s.Branch && b.Formula != nil && s.calc.reaches(b.Formula) {
				equations, values = append(equations, b.Equation), append(values, s.calc.term(b.Formula).Value)
			}
		}
	}
	return equations, values
}
