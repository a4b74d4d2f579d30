// Package engine finds the checks that a case names, and runs them.
package engine

import (
	"fmt"
	"path/filepath"
	"strings"
	"sync"

	"github.com/girdercalc/girdercalc/checks"
	"github.com/girdercalc/girdercalc/checks/member"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/calc/usercheck"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/task/validation"
)

// Names lists the built-in checks.
func Names() []string {
	var names []string
	for _, method := range checks.All() {
		names = append(names, method.Name)
	}
	return names
}

// Builtin returns a built-in check by its name.
func Builtin(name string) (*calc.Method, error) {
	for _, method := range checks.All() {
		if strings.EqualFold(method.Name, name) {
			return method, nil
		}
	}
	return nil, fmt.Errorf("unknown check %q%s", name, input.Suggest(name, Names()))
}

func isPath(name string) bool { return strings.ContainsAny(name, `./\`) }

// Named returns a built-in check, or the one in a check file on disk.
func Named(name string) (*calc.Method, error) {
	if isPath(name) {
		return usercheck.Load(input.Disk{}, name, Builtin)
	}
	return Builtin(name)
}

// Engine runs cases. It reads each check file and table of forces once, and is safe for concurrent use.
type Engine struct {
	files  sync.Map
	tables member.Tables
}

func (e *Engine) find(cs *casefile.Case, entry *input.Value) (*calc.Method, error) {
	name := entry.Text()
	if !isPath(name) {
		method, err := Builtin(name)
		if err != nil {
			return nil, fmt.Errorf("checks: %w", err)
		}
		return method, nil
	}
	path := input.Beside(entry.Pos.File, name)
	load, _ := e.files.LoadOrStore(path, sync.OnceValues(func() (*calc.Method, error) { return usercheck.Load(cs.Files, path, Builtin) }))
	return load.(func() (*calc.Method, error))()
}

// Methods lists those of a case's checks that can be found.
func (e *Engine) Methods(cs *casefile.Case) (methods []*calc.Method) {
	for _, entry := range cs.Get("checks").List() {
		method, err := e.find(cs, entry)
		if err == nil {
			methods = append(methods, method)
		}
	}
	return methods
}

// PrepareSheet starts work that the sheet of a case will need, and that does not depend on its results.
func (e *Engine) PrepareSheet(cs *casefile.Case) {
	for _, entry := range cs.Get("checks").List() {
		method, err := Builtin(entry.Text())
		if err == nil {
			validation.Prepare(method)
		}
	}
}

// Compute runs the checks of a case.
func (e *Engine) Compute(cs *casefile.Case) (*calc.Record, error) {
	return e.remarked(e.Replacing(cs, nil))
}

// Brief is Compute in less memory. Of many loads it keeps only the governing one in full.
func (e *Engine) Brief(cs *casefile.Case) (*calc.Record, error) {
	if key.Girder.In(cs.Value) != nil {
		return e.Compute(cs)
	}
	return e.remarked(calc.ComputeBrief(cs.Completed(), e.find))
}

func (e *Engine) remarked(record *calc.Record, err error) (*calc.Record, error) {
	if err != nil {
		return nil, err
	}
	record.NameWeakestGrades()
	nameOffice(record)
	for _, check := range record.Checks {
		validation.RemarkOnTests(check, record)
		check.Validate = func() string { return validation.TrackRecord(check) }
		remarkOnRow(check, record.Case)
	}
	e.doubtSigns(record)
	return record, nil
}

// nameOffice says on every check from which file the case was completed.
func nameOffice(record *calc.Record) {
	file := record.Case.FactorFile
	if file == "" {
		return
	}
	for _, check := range record.Checks {
		check.Remark(calc.Assumption, calc.Remarked("office_file", filepath.Base(file)))
	}
}

// Replacing runs the checks with other values in place of some steps.
func (e *Engine) Replacing(cs *casefile.Case, replace calc.Replacer) (*calc.Record, error) {
	cs = cs.Completed()
	if key.Girder.In(cs.Value) != nil {
		return member.Compute(cs, e.find, replace, &e.tables)
	}
	return calc.Compute(cs, e.find, replace)
}
