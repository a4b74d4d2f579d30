package calc

import (
	"fmt"
	"math"
	"strings"

	"gonum.org/v1/gonum/floats/scalar"

	"github.com/girdercalc/girdercalc/internal/calc/expr"
	"github.com/girdercalc/girdercalc/internal/calc/formula"
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// Calc records one run of a check. Its methods return no errors: a problem
// ends the run, and Compute reports it.
type Calc struct {
	// Case is the case as this run sees it; "loads" leads to the run's own load.
	Case *input.Value

	job    *job
	run    *Run
	set    *formula.Set
	values map[string]*Step
	// outer, if set, holds the values that this calculation has not recorded itself.
	outer *Calc
	// prefix keeps the ids of a nested calculation apart from those of its parent.
	prefix          string
	member, members int
	// spoilt is set once an input is bad or missing. The run ends at its next step.
	spoilt bool
	// solving is set while an equation is set up, before its unknown has a value.
	solving bool
}

// stop ends a run early, by panic, so that checks need no error plumbing.
type stop struct{}

// System is the sheet's system of units, for labels in figures.
func (c *Calc) System() unit.System { return c.job.Case.System() }

// Run is the record so far.
func (c *Calc) Run() *Run { return c.run }

// Runs returns all runs of the check. It is complete by the time a figure is drawn.
func (c *Calc) Runs() []*Run { return c.job.check.Runs }

// Step returns a recorded step, or nil.
func (c *Calc) Step(id string) *Step { return c.lookUp(expr.Member(id, c.member)) }

func (c *Calc) lookUp(id string) *Step {
	for ; c != nil; c = c.outer {
		if step := c.values[id]; step != nil {
			return step
		}
	}
	return nil
}

// Has reports whether a value has been recorded.
func (c *Calc) Has(id string) bool { return c.Step(id) != nil }

// Same reports whether two recorded values are equal but for the rounding of a conversion of units.
func (c *Calc) Same(id, other string) bool {
	return scalar.EqualWithinRel(c.Value(id), c.Value(other), 1e-12)
}

// Value returns a recorded value in N, mm, K and radians.
func (c *Calc) Value(id string) float64 { return c.need(expr.Member(id, c.member)).Value }

func (c *Calc) need(id string) *Step {
	c.Ready()
	step := c.lookUp(id)
	if step == nil {
		panic(fmt.Sprintf("%s uses %s before it is recorded", c.job.check.Method.Name, id))
	}
	return step
}

// Ready ends the run if an input was bad or missing.
func (c *Calc) Ready() {
	if c.spoilt {
		panic(stop{})
	}
}

// ReadyWithSoundCase also ends the run if anything else in the case could not be read.
func (c *Calc) ReadyWithSoundCase() {
	c.spoilt = c.spoilt || c.job.Case.Problems != nil
	c.Ready()
}

func (c *Calc) def(name string) *formula.Def {
	d := c.set.Def(name)
	if d == nil {
		panic(fmt.Sprintf("%s has no formula %s", c.job.check.Method.Name, name))
	}
	if c.members > 0 {
		return c.set.DefForMember(d, c.member, c.members)
	}
	return d
}

// Prose makes text that may mention this run's values.
func (c *Calc) Prose(text string) Prose { return Prose{text, scope{c, c.member}} }

// Add appends an item to the record.
func (c *Calc) Add(item Item) { c.run.Items = append(c.run.Items, item) }

// Part starts a lettered part of the sheet.
func (c *Calc) Part(title string) { c.Add(Heading{Title: title}) }

// Section starts a section within a part.
func (c *Calc) Section(title string) { c.Add(Heading{Title: title, Minor: true}) }

// Say adds a paragraph.
func (c *Calc) Say(text string) { c.Add(c.Prose(text)) }

// Figure adds a figure, whose name becomes part of its file's name.
func (c *Calc) Figure(name, caption string, paint func() *draw.Drawing) {
	c.Add(&Figure{name, c.Prose(caption), paint})
}

// Column heads a column of numbers of a kind or, with a nil kind, of text.
func (c *Calc) Column(heading string, kind *unit.Kind) Column { return Column{c.Prose(heading), kind} }

// LoadsFollow marks the end of the steps that all loads share.
func (c *Calc) LoadsFollow() { c.Add(LoadsMarker{}) }

// Governs names the mode that governs.
func (c *Calc) Governs(mode string) { c.run.Mode = mode }

// Stop ends the run with what has been recorded.
func (c *Calc) Stop() { panic(stop{}) }

// Steps computes and records formulas in order. A name is an id, or id/variant.
func (c *Calc) Steps(names ...string) {
	for _, name := range names {
		c.compute(c.def(name))
	}
}

// Result records a main result.
func (c *Calc) Result(name string) { c.compute(c.def(name)).Key = true }

// Numerical records the result of a numerical analysis, with a note on its method.
func (c *Calc) Numerical(name string, value float64, note string) *Step {
	c.Ready()
	d := c.def(name)
	return c.record(&Step{Def: d, Branch: &d.Branches[0], Value: value, Note: c.Prose(note)})
}

func (c *Calc) compute(d *formula.Def) *Step {
	if d.Optional {
		var absent []string
		for _, operand := range d.Branches[0].Formula.Operands {
			if operand.Name != "" && c.lookUp(operand.Name) == nil {
				absent = append(absent, operand.Name)
			}
		}
		d = c.set.Without(d, absent)
	}
	step := &Step{Def: d}
	for i := range d.Branches {
		holds, facts := c.decide(d.Branches[i].When)
		step.Because = addFacts(step.Because, facts)
		if holds {
			step.Branch = &d.Branches[i]
			break
		}
	}
	switch {
	case step.Branch == nil:
		c.Outside("No branch of {" + d.ID + "} applies to this case.")
		c.Stop()
	case step.Branch.Solve != nil:
		c.solve(step)
	default:
		step.Formula = c.term(step.Branch.Formula)
		step.Value = step.Formula.Value
	}
	return c.record(step)
}

func (c *Calc) term(e *expr.Expr) Term {
	c.Ready()
	t := Term{Expr: e, Operands: make([]*Step, len(e.Operands))}
	for i, operand := range e.Operands {
		if operand.Name != "" {
			t.Operands[i] = c.need(operand.Name)
		}
	}
	t.Value = t.eval()
	if math.IsNaN(t.Value) && !c.solving {
		if argument := e.BeyondTable(t.values()); argument != "" {
			c.Remark(Limit, Plain(argument+" lies outside the table in "+e.String()+", which is not extrapolated."))
			c.Stop()
		}
	}
	return t
}

func (t Term) eval() float64 { return t.Expr.Eval(t.values()) }

func (t Term) values() []float64 {
	values := make([]float64, len(t.Operands))
	for i, step := range t.Operands {
		if values[i] = t.Expr.Operands[i].Value; step != nil {
			values[i] = step.Value
		}
	}
	return values
}

func (c *Calc) record(step *Step) *Step {
	step.ID, step.Computed, step.scope = c.prefix+step.Def.ID, step.Value, scope{c, c.member}
	c.requireFinite(step.ID, step.Value, step.Formula)
	if c.values[step.Def.ID] = step; !c.run.OffRecord() {
		if c.run.byID[step.ID] != nil {
			panic(fmt.Sprintf("%s records %s twice", c.job.check.Method.Name, step.ID))
		}
		c.run.byID[step.ID], c.run.Steps = step, append(c.run.Steps, step)
		c.Add(step)
	}
	if step.Branch != nil && step.Branch.Assumed != "" {
		c.Assume("{" + step.Def.ID + "}: " + step.Branch.Assumed)
	}
	c.replace(step)
	return step
}

func (c *Calc) requireFinite(what string, value float64, t Term) {
	if !math.IsNaN(value) && !math.IsInf(value, 0) {
		return
	}
	var inputs []string
	for _, step := range t.Operands {
		if step != nil {
			inputs = append(inputs, step.Def.ID+" = "+step.Format(c.System()))
		}
	}
	if t.Expr != nil {
		what += " = " + t.Expr.String()
	}
	if inputs != nil {
		what += ", with " + strings.Join(inputs, ", ") + ","
	}
	c.Fail("step %s has no finite value", what)
}

// Fail ends the run with an error that concerns the case as a whole.
func (c *Calc) Fail(format string, args ...any) {
	where := c.job.check.Method.Name
	if c.run.Load != "" {
		where += fmt.Sprintf(", %q", c.run.Load)
	}
	c.job.problems.Add(c.job.pos, "%s: %s", where, fmt.Sprintf(format, args...))
	c.Stop()
}

// Each runs body for members 1 to count. In it, a name that ends in _i is the member's own value.
func (c *Calc) Each(count int, body func(i int)) {
	c.members = count
	for c.member = 1; c.member <= count; c.member++ {
		body(c.member)
	}
	c.member = 0
}

// AsMember makes a scoped calculation that of member i of count.
func (c *Calc) AsMember(i, count int) { c.member, c.members = i, count }
