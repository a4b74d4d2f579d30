package calc

import (
	"github.com/girdercalc/girdercalc/internal/calc/expr"
	"github.com/girdercalc/girdercalc/internal/calc/formula"
	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// Verdict is the outcome of a check. Where verdicts are combined, the greatest holds.
type Verdict int

// The verdicts. None means that there is no demand.
const (
	None Verdict = iota
	Pass
	OutsideRange
	Fail
)

func (v Verdict) String() string { return [...]string{"none", "pass", "outside-range", "fail"}[v] }

// Word is the verdict as a sheet prints it.
func (v Verdict) Word() string {
	return [...]string{"CAPACITY ONLY", "PASS", "OUTSIDE RANGE", "FAIL"}[v]
}

// Record is all that was computed for one case.
type Record struct {
	// Weight is set by a study.
	Weight Weight
	Case   *casefile.Case
	Checks []*Check
	// Opening describes a whole girder, before its checks.
	Opening []Item
	// Notes says how the files that the case names were read.
	Notes []string

	// used holds the paths of the keys that a check has read.
	used map[string]bool
	// Once it is complete, what a sheet still works out leaves no trace in it, and so may be nested on several processors.
	isComplete bool
}

// Check is the part of a record that one method made.
type Check struct {
	Method *Method
	// Runs has one entry for each load or stage, or for each panel of a whole girder under its governing load.
	Runs []*Run
	// Others holds, where not every run is kept, each that brings a limit state nearest but does not govern.
	Others []*Run
	// Along shows the check along a whole girder, and Supports holds the places of its supports.
	Along    []Item
	Supports []float64
	// Validate, if set, says how the method does against published tests. That takes a run of each test.
	Validate func() string
}

// TrackRecord says how the method does against published tests, if it has any.
func (c *Check) TrackRecord() string {
	if c.Validate == nil {
		return ""
	}
	return c.Validate()
}

// Run is one method under one load.
type Run struct {
	Load  string
	Items []Item
	// Steps holds the inputs and steps of Items, in order.
	Steps   []*Step
	Tests   []*Test
	Verdict Verdict
	// Mode names what governs.
	Mode    string
	Remarks []Remark
	// Utilisation is nil when there is no demand.
	Utilisation *Step

	// Panel is set in a whole girder.
	Panel *Panel

	// Closing, if set, stands on a page of its own after the summary.
	Closing *Closing
	// SiteLimits is set for a stage of an erection. It takes long to work out, and gives nil if the stage has none.
	SiteLimits func() *SiteLimits

	byID     map[string]*Step
	states   []LimitState
	abridged bool
	steps    stock[Step]
	operands stock[*Step]
	// view is the case that a panel's run was given.
	view panelView
	// again works an abridged run anew.
	again func() *Run
}

// Step returns the step with that id, or nil.
func (r *Run) Step(id StepID) *Step { return r.byID[id] }

// Item is a Heading, Prose, *Step, *Test, *Table, *Figure, LoadsFollow or the Remark of a condition.
type Item interface{ item() }

// Heading starts a lettered part or, if Minor, a section of one.
type Heading struct {
	Title string
	Minor bool
	// IsDetail marks a part that only a sheet with all its steps need show, as long as it holds.
	IsDetail bool
}

// LoadsFollow stands between the steps that all loads share and those of one load.
type LoadsFollow struct{}

// Step is one value and how it came about.
type Step struct {
	ID  string
	Def *formula.Def
	// Branch is the formula that was used; nil for an input.
	Branch *formula.Branch
	// Because holds the comparisons that chose the branch.
	Because []Fact
	Formula Term
	// Proof is an equation with its solution put back in.
	Proof *Fact
	Value float64
	// Typed is what the case says, for an input or a replaced step; nil for a default.
	Typed *input.Value
	// Replaced marks a Value that comes from outside; Computed is then the formula's own.
	Replaced bool
	Computed float64
	// Note describes a numerical solution.
	Note Prose
	// Key marks a main result, and Tabulated one that the sheet shows in a table instead of as a step.
	Key, Tabulated bool

	scope
	figures int
}

// IsInput reports whether the step is read from the case.
func (s *Step) IsInput() bool { return s.Branch == nil }

// Term is a formula with the steps that it takes; a constant has no step.
type Term struct {
	Expr     *expr.Expr
	Operands []*Step
	Value    float64
}

// Fact is a comparison in the form in which it is true.
type Fact struct {
	Left, Right Term
	Relation    expr.Relation
}

// Role is what a test is for.
type Role int

// The roles of a test.
const (
	Chooses Role = iota // it picks the way the check goes on
	Informs
	Decides // the verdict
	Bounds  // the method's range
)

// Test is a condition and its outcome.
type Test struct {
	ID    string
	Def   *formula.Test
	Role  Role
	Holds bool
	Facts []Fact

	scope
}

// Table is a table of values.
type Table struct {
	Caption Prose
	Columns []Column
	Rows    [][]Cell
	// Supplies, if set, lists the inputs that the table adds up to. A sheet that shows none of them may leave it out.
	Supplies []StepID
}

// Add appends a row.
func (t *Table) Add(cells ...Cell) { t.Rows = append(t.Rows, cells) }

// Column is a column of a table. With a Kind it holds numbers, and its heading names their unit.
type Column struct {
	Heading Prose
	Kind    *unit.Kind
}

// TextColumn heads a column of text.
func TextColumn(heading string) Column { return Column{Heading: Plain(heading)} }

// NumberColumn heads a column of numbers of one kind.
func NumberColumn(heading string, kind *unit.Kind) Column { return Column{Plain(heading), kind} }

// Cell is a number, the value of a step, or text. The zero Cell is empty.
type Cell struct {
	Number *float64
	Step   *Step
	Text   Prose
	Strong bool
}

// Number makes a cell of a value in SI.
func Number(x float64) Cell { return Cell{Number: &x} }

// Words makes a cell of text that is shown as it is.
func Words(text string) Cell { return Cell{Text: Plain(text)} }

// Closing is a last part that takes long to work out and decides nothing, so it is made only when a sheet needs it.
type Closing struct {
	Title string
	Items func() []Item
}

// Figure is drawn only when a sheet needs it.
type Figure struct {
	Name    string
	Caption Prose
	Draw    func() *draw.Drawing
}

func (Heading) item()     {}
func (LoadsFollow) item() {}
func (Remark) item()      {}
func (Prose) item()       {}
func (*Step) item()       {}
func (*Test) item()       {}
func (*Table) item()      {}
func (*Figure) item()     {}

// Verdict is the worst verdict of the case.
func (r *Record) Verdict() Verdict {
	verdict := None
	for _, check := range r.Checks {
		verdict = max(verdict, check.Governing().Verdict)
	}
	return verdict
}

// Governing is the run with the worst verdict and, among those, the highest utilisation.
func (c *Check) Governing() *Run {
	worst := c.Runs[0]
	for _, run := range c.Runs[1:] {
		if run.WorseThan(worst) {
			worst = run
		}
	}
	return worst
}

// WorseThan compares verdicts first and utilisations second.
func (r *Run) WorseThan(other *Run) bool {
	if r.Verdict != other.Verdict {
		return r.Verdict > other.Verdict
	}
	return r.Utilisation != nil && (other.Utilisation == nil || noise.Above(r.Utilisation.Value, other.Utilisation.Value))
}

// Headline lists the governing run's steps that sum the check up.
func (c *Check) Headline() []*Step {
	var steps []*Step
	run := c.Governing()
	for _, id := range c.Method.Headline {
		if step := run.Step(id); step != nil {
			steps = append(steps, step)
		}
	}
	return steps
}

// Check returns the check of that name, or nil.
func (r *Record) Check(name string) *Check {
	for _, check := range r.Checks {
		if check.Method.Name == name {
			return check
		}
	}
	return nil
}
