package workbench

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/girdercalc/girdercalc/internal/app"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
	"github.com/girdercalc/girdercalc/internal/render/html"
	"github.com/girdercalc/girdercalc/internal/task/pack"
	"github.com/girdercalc/girdercalc/internal/workbench/folder"
)

// view is all that the page shows of a text's results. Overview and Sheet are HTML, and empty if there is no result.
type view struct {
	Overview string          `json:"overview"`
	Sheet    []string        `json:"sheet"`
	Steps    map[string]step `json:"steps"`
	Problems []problem       `json:"problems"`
}

// problem is something to mend. Line is 0 unless it lies in the edited file, and Key empty unless it names one.
type problem struct {
	Key     string `json:"key"`
	Line    int    `json:"line"`
	Message string `json:"message"`
}

// notes gathers what a command has to say.
type notes struct {
	mutex sync.Mutex
	lines []string
}

func (n *notes) Note(file, text string) {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	n.lines = append(n.lines, file+": "+text)
}

func (n *notes) Warn(file, text string)              { n.Note(file, text) }
func (*notes) Wrote(string)                          {}
func (*notes) Progress(int) (advance, finish func()) { return func() {}, func() {} }

// casesOf names an edited file to a command, whose work ends with the context.
func (s *Server) casesOf(ctx context.Context, f file) (app.Cases, error) {
	abandoned := new(atomic.Bool)
	context.AfterFunc(ctx, func() { abandoned.Store(true) })
	return app.Cases{Paths: []string{f.Name}, Files: s.folder.Draft(f.Name, f.Text), Abandoned: abandoned}, folder.CheckName(f.Name)
}

func (s *Server) look(ctx context.Context, f file) (v view, err error) {
	cases, err := s.casesOf(ctx, f)
	if err != nil {
		return v, err
	}
	if kind, _ := describe(f.Text); kind == aPackage {
		_, err = pack.Read(s.folder.Draft(f.Name, f.Text), f.Name)
		return view{Problems: problemsOf(err, f.Name)}, nil
	}
	var said notes
	p, err := app.Look(&said, cases)
	if err != nil {
		return view{Problems: problemsOf(err, f.Name)}, nil
	}
	v = view{Steps: stepsOf(p), Problems: problemsOf(p.AuditError, f.Name)}
	v.Sheet, err = html.Blocks(p.Sheet)
	if err != nil {
		return v, err
	}
	v.Overview, err = fill(s, "overview", overviewOf(p, said.lines))
	return v, err
}

func problemsOf(err error, name string) (all []problem) {
	const mostShown = 100
	if err == nil {
		return nil
	}
	found, isPlaced := errors.AsType[input.Problems](err)
	if !isPlaced {
		return []problem{{Message: err.Error()}}
	}
	for _, p := range found[:min(len(found), mostShown)] {
		key, message, hasKey := strings.Cut(p.Message, ": ")
		switch {
		case p.File != name:
			all = append(all, problem{Message: input.Problems{p}.Error()})
		case hasKey && !strings.Contains(key, `"`):
			all = append(all, problem{key, p.Line, message})
		default:
			all = append(all, problem{"", p.Line, p.Message})
		}
	}
	return all
}

// overview is the verdict with all that it stands on.
type overview struct {
	Verdict              calc.Verdict
	Conditions, Warnings []string
	NotCovered           string
	Bars                 []bar
}

// bar is a limit state. Share is how much of the bar it fills, in per cent.
type bar struct {
	Name, Under, Utilisation string
	Share                    float64
	Holds                    bool
}

func overviewOf(p *app.Preview, notes []string) overview {
	const mostWarnings = 20
	system := p.Case.System()
	o := overview{Verdict: p.Results.Verdict()}
	for _, remark := range p.Results.Scope() {
		if remark.Severity == calc.Condition {
			o.Conditions = append(o.Conditions, remark.Text.In(system))
		} else if remark.Severity == calc.NotCovered {
			o.NotCovered += remark.Text.In(system) + " "
		}
	}
	for _, row := range p.Results.Rows {
		for _, warning := range row.Warnings {
			if len(o.Warnings) < mostWarnings && !slices.Contains(o.Warnings, warning) {
				o.Warnings = append(o.Warnings, warning)
			}
		}
	}
	o.Warnings = append(o.Warnings, notes...)
	for _, record := range p.Results.Governing {
		check := record.Checks[0].Method.Name
		for _, state := range p.Results.States(check) {
			b := barOf(state, system)
			b.Under = strings.TrimPrefix(strings.TrimPrefix(state.Load, p.Case.Title()), ", ")
			if len(p.Results.Governing) > 1 {
				b.Name = fmt.Sprintf("%s: %s", check, b.Name)
			}
			o.Bars = append(o.Bars, b)
		}
	}
	// What is not met comes first, since the list may have to be scrolled.
	slices.SortStableFunc(o.Bars, func(a, b bar) int { return rank(a) - rank(b) })
	return o
}

func rank(b bar) int {
	if b.Holds {
		return 1
	}
	return 0
}

func barOf(state calc.LimitState, system unit.System) bar {
	b := bar{Name: state.In(system), Holds: state.Holds, Utilisation: "–"}
	if state.Utilisation != nil {
		b.Utilisation, b.Share = unit.Ratio(*state.Utilisation), 100*min(max(*state.Utilisation, 0), 1)
	} else if !state.Holds {
		b.Share = 100
	}
	return b
}
