package calc

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// Replacer may put another value in place of a step's own, as an audit does.
type Replacer func(*Method, *Run, *Step) (float64, bool)

// job is one method at work on one case.
type job struct {
	Case     *casefile.Case
	record   *Record
	check    *Check
	pos      input.Pos
	problems input.Problems
	replace  Replacer
	// brief has every run abridged but those in whole, which worst needs so far.
	brief bool
	worst *Worst
	whole []*Run
}

// Finder returns the method that an entry of a case's checks names.
type Finder func(cs *casefile.Case, entry *input.Value) (*Method, error)

// Compute runs the case's checks. Its error lists all that is wrong with the case.
func Compute(cs *casefile.Case, find Finder, replace Replacer) (*Record, error) {
	return compute(cs, find, replace, false)
}

// ComputeBrief is Compute in far less memory: of many loads it holds only the worst few in full. See Check.InFull.
func ComputeBrief(cs *casefile.Case, find Finder) (*Record, error) {
	const manyLoads = 100
	brief := len(cs.Get("loads").List()) > manyLoads
	// A user's check may take any step of another check's runs.
	for _, entry := range cs.Get("checks").List() {
		method, err := find(cs, entry)
		brief = brief && err == nil && len(method.Needs) == 0
	}
	record, err := compute(cs, find, nil, brief)
	// A load that no check reads may have made another run the governing one.
	if err == nil && slices.ContainsFunc(record.Checks, func(c *Check) bool { return c.Governing().abridged }) {
		return compute(cs, find, nil, false)
	}
	return record, err
}

func compute(cs *casefile.Case, find Finder, replace Replacer, brief bool) (*Record, error) {
	record := &Record{Case: cs, used: map[string]bool{}}
	problems := slices.Clone(cs.Problems)
	entries, complete := methodsOf(cs, find, &problems)
	known := len(problems)
	refuseStagedLoads(cs, entries, &problems)
	if len(problems) > known {
		return nil, problems.Err()
	}
	for _, entry := range entries {
		for _, m := range append(slices.Clip(entry.method.Needs), entry.method) {
			if record.Check(m.Name) == nil {
				j := job{Case: cs, record: record, check: &Check{Method: m}, pos: entry.Pos, replace: replace, brief: brief}
				j.eachLoad()
				record.Checks = append(record.Checks, j.check)
				problems = append(problems, j.problems...)
			}
		}
	}
	if complete && len(record.Checks) > 0 {
		record.checkGiven(&problems)
		record.checkElsewhere(&problems)
	}
	if problems != nil {
		return nil, problems.Err()
	}
	record.nameUnused()
	record.isComplete = true
	return record, nil
}

// listedMethod is an entry of a case's checks.
type listedMethod struct {
	*input.Value
	method *Method
}

// methodsOf finds the methods that a case lists, and reports whether it has found them all.
func methodsOf(cs *casefile.Case, find Finder, problems *input.Problems) (found []listedMethod, complete bool) {
	entries := cs.Get("checks")
	if entries != nil && len(entries.List()) == 0 {
		problems.At(entries, "name at least one check")
	}
	complete = true
	for _, entry := range entries.List() {
		method, err := find(cs, entry)
		switch {
		case entry.Bad:
			complete = false
		case err != nil:
			complete = false
			problems.Join(entry.Pos, err)
		case slices.ContainsFunc(found, func(known listedMethod) bool { return known.method.Name == method.Name }):
			problems.At(entry, "%s is listed twice", method.Name)
		default:
			found = append(found, listedMethod{entry, method})
		}
	}
	return found, complete
}

func (j *job) eachLoad() {
	method, loads := j.check.Method, j.Case.Get("loads")
	if method.Staged {
		j.run("", j.Case.Value, method.Run)
		return
	}
	if loads == nil || !loads.IsList {
		j.run(loads.Get("name").Text(), j.Case.Value, method.Run)
		return
	}
	if len(loads.Entries) == 0 {
		j.run("", j.Case.With("loads", nil), method.Run)
	}
	for i, load := range loads.Entries {
		j.run(cmp.Or(load.Get("name").Text(), "Load "+strconv.Itoa(i+1)), j.Case.With("loads", load), method.Run)
		if j.brief {
			j.check.Runs[i].again = func() *Run {
				repeat := job{Case: j.Case, record: j.record, check: &Check{Method: method}}
				repeat.run(j.check.Runs[i].Load, j.Case.With("loads", load), method.Run)
				return repeat.check.Runs[0]
			}
			j.abridgeLesser(j.check.Runs[i])
		}
	}
}

// abridgeLesser keeps in full only the runs that a sheet may show: those that are the worst in something.
func (j *job) abridgeLesser(run *Run) {
	if j.worst == nil {
		j.worst = NewWorst(j.check.Method)
	}
	j.worst.Add(run)
	j.whole = slices.DeleteFunc(append(j.whole, run), func(each *Run) bool {
		if j.worst.Needs(each) {
			return false
		}
		each.abridge(j.check.Method)
		return true
	})
}

const usualSteps = 96

func (j *job) newRun(load string) *Run {
	run := &Run{
		Load:    load,
		byID:    make(map[string]*Step, usualSteps),
		Steps:   make([]*Step, 0, usualSteps),
		Items:   make([]Item, 0, 2*usualSteps),
		Remarks: make([]Remark, 0, 8),
	}
	j.check.Runs = append(j.check.Runs, run)
	return run
}

// run records one run of the method on a view of the case.
func (j *job) run(load string, view *input.Value, body func(*Calc)) {
	run := j.newRun(load)
	c := &Calc{job: j, run: run, set: j.check.Method.Formulas(), values: make(map[string]*Step, usualSteps)}
	c.Case = Case{Root: view, calc: c}
	c.NotCovered("")
	guard(func() { body(c) })
}
