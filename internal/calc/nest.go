package calc

import (
	"maps"

	"github.com/girdercalc/girdercalc/internal/calc/formula"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// Scope says how a nested calculation differs from the one around it.
// With the zero Scope it sees all the outer values, and its steps join the same record.
type Scope struct {
	// Prefix keeps its ids apart on the record.
	Prefix string
	// OffRecord leaves its steps and remarks off the sheet, and Quiet its problems unreported.
	OffRecord, Quiet bool
	// Formulas, if set, replaces the method's own. It then sees no outer value but those that it takes.
	Formulas *formula.Set
	// Case, if set, replaces the case.
	Case *input.Value
	// Member and Members, if set, make it that of one member among several. See EachMember.
	Member, Members int
	// With, if set, is another calculation whose own steps it sees as well.
	With *Calc
}

// The usual ways to work off the record.
var (
	// Aside is for steps of which the sheet shows only the outcome.
	Aside = Scope{OffRecord: true}
	// Apart is for steps that only make a choice. No given or printed value replaces them.
	Apart = Scope{OffRecord: true, Prefix: "apart "}
	// Trial is for steps that may fail, as for a point of a diagram. Run them by Try.
	Trial = Scope{OffRecord: true, Quiet: true}
)

// Nest returns a calculation inside this one. What it records hides the outer values only from itself.
func (c *Calc) Nest(scope Scope) *Calc {
	inner := new(*c)
	inner.outer = c
	inner.Case.calc = inner
	inner.values = map[string]*Step{}
	inner.prefix += scope.Prefix
	if scope.OffRecord {
		inner.run = &Run{Load: c.run.Load}
	}
	if scope.Quiet || c.job.record.isComplete {
		inner.job = new(*c.job)
		inner.job.problems = nil
	}
	if scope.Formulas != nil {
		inner.outer = nil
		inner.set = scope.Formulas
		inner.member, inner.members = 0, 0
	}
	if scope.Case != nil {
		inner.Case.Root = scope.Case
	}
	if scope.Members > 0 {
		inner.member, inner.members = scope.Member, scope.Members
	}
	if scope.With != nil {
		maps.Copy(inner.values, scope.With.values)
	}
	return inner
}

// OffRecord reports whether the run is left off the sheet.
func (r *Run) OffRecord() bool { return r.byID == nil }

// Take lets the formulas use a step of another calculation under an id.
func (c *Calc) Take(id StepID, step *Step) { c.values[id] = step }

// Suppose sets a value without recording it.
func (c *Calc) Suppose(id StepID, value float64) {
	d := c.def(id)
	c.values[d.ID] = &Step{ID: d.ID, Def: d, Value: value, Computed: value, scope: scope{c, c.member}}
}

// Try runs body, and reports whether it finished. If it did not, c ends at its own next step.
func (c *Calc) Try(body func()) (finished bool) {
	finished = guard(body)
	if !finished {
		c.spoilt = true
	}
	return finished
}

// guard runs body, and reports whether it ended without being stopped.
func guard(body func()) (finished bool) {
	defer func() {
		r := recover()
		if r != nil && r != (stop{}) {
			panic(r)
		}
	}()
	body()
	return true
}
