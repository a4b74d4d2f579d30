package app

import (
	"errors"
	"fmt"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/schedule"
	"github.com/girdercalc/girdercalc/internal/task/study"
)

// Study is a case at each combination of the values that vary.
type Study struct {
	// Points are abridged; see InFull.
	Points []study.Point
	// Best is what Size found, or nil if no value passes. Finding says so in words.
	Best    *study.Point
	Finding string

	axes   []study.Axis
	cs     *casefile.Case
	reader *reader
	out    *publisher
}

// InFull computes a point again, with every step.
func (s *Study) InFull(p study.Point) study.Point { return p.InFull(s.cs, s.reader.engine.Brief) }

func runStudy(o Observer, name, path string, vary []string, out Output) (s *Study, err error) {
	s = &Study{reader: newReader(o)}
	count := 1
	for _, text := range vary {
		axis, err := study.ParseAxis(text)
		if err != nil {
			return nil, err
		}
		s.axes = append(s.axes, axis)
		count *= len(axis.Values)
	}
	s.out, err = newPublisher(o, out, DocumentFormats())
	if err != nil {
		return nil, err
	}
	err = s.reader.each(Cases{Paths: []string{path}}, func(cs *casefile.Case, table *schedule.Schedule) (err error) {
		if s.cs != nil {
			return errors.New(path + " matches several cases, but " + name + " takes one")
		}
		if table != nil {
			return fmt.Errorf("%s: schedule: %s takes one case; list its loads under loads", cs.File, name)
		}
		s.cs = cs
		advance, finish := o.Progress(count)
		defer finish()
		s.Points, err = study.Run(cs, s.axes, func(cs *casefile.Case) (*calc.Record, error) {
			defer advance()
			return s.reader.engine.Brief(cs)
		})
		return err
	})
	return s, err
}

// Sweep computes a case as one or two of its keys vary, and writes the charts.
func Sweep(o Observer, path string, vary []string, out Output) (*Study, error) {
	s, err := runStudy(o, "sweep", path, vary, out)
	if err != nil {
		return nil, err
	}
	doc, err := study.SweepSheet(s.out.templates, s.cs, s.axes, s.Points)
	if err != nil {
		return nil, err
	}
	return s, s.out.publish(s.cs.Stem()+"-sweep", doc, s.reader.files.Paths())
}

// Size finds the smallest or the largest value that passes, and writes its sheet. If largest is nil, the key decides which.
func Size(o Observer, path, vary string, largest *bool, out Output) (*Study, error) {
	s, err := runStudy(o, "size", path, []string{vary}, out)
	if err != nil {
		return nil, err
	}
	isLoaded := func(p study.Point) bool { return p.Record != nil && p.Record.Verdict() != calc.None }
	if !slices.ContainsFunc(s.Points, isLoaded) {
		return nil, fmt.Errorf("%s: loads: there is no load to size for", s.cs.File)
	}
	if largest == nil {
		largest = new(s.axes[0].SeeksLargest())
	}
	best, gaps := study.Best(s.Points, *largest)
	if best < 0 {
		return s, nil
	}
	s.Points[best] = s.InFull(s.Points[best])
	s.Best = &s.Points[best]
	s.Finding = study.Finding(s.out.templates.Phrases(), s.Points, best, gaps, *largest)
	doc, err := study.SizeSheet(s.out.templates, s.cs, s.axes[0], s.Points, best, s.Finding)
	if err != nil {
		return nil, err
	}
	return s, s.out.publish(s.cs.Stem()+"-size", doc, s.reader.files.Paths())
}
