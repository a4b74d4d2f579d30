package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/casefile"
	"github.com/girdercalc/girdercalc/internal/document"
	"github.com/girdercalc/girdercalc/internal/pick"
	"github.com/girdercalc/girdercalc/internal/report"
	"github.com/girdercalc/girdercalc/internal/schedule"
	"github.com/girdercalc/girdercalc/internal/study"
)

// studier holds what sweep and size share.
type studier struct {
	publisher
	reader
	vary   []string
	asJSON bool
	axes   []study.Axis
	cs     *casefile.Case
	points []study.Point
}

func (s *studier) flags(cmd *cobra.Command) {
	s.publisher.flags(cmd, ".")
	cmd.Args, cmd.ValidArgsFunction = arguments(1, 1), yamlFiles
	cmd.Flags().StringArrayVar(&s.vary, "vary", nil, "`KEY=A,B,C` or KEY=FROM:TO[:STEP], with units")
	cmd.Flags().BoolVar(&s.asJSON, "json", false, "print each result as a line of JSON, as check does")
}

func (s *studier) run(cmd *cobra.Command, paths []string, mostAxes int) error {
	if len(s.vary) == 0 || len(s.vary) > mostAxes {
		return usageError(cmd, errors.New("give --vary "+[]string{"once", "once or twice"}[mostAxes-1]))
	}
	for _, text := range s.vary {
		axis, err := study.ParseAxis(text)
		if err != nil {
			return err
		}
		s.axes = append(s.axes, axis)
	}
	if err := s.start(); err != nil {
		return err
	}
	return s.each(cmd, paths, func(cs *casefile.Case, rows *schedule.Schedule) (err error) {
		if rows != nil {
			return fmt.Errorf("%s: schedule: %s takes one case; list its loads under loads", cs.File, cmd.Name())
		}
		s.cs = cs
		count := 1
		for _, axis := range s.axes {
			count *= len(axis.Values)
		}
		advance, finish := progress(cmd, count)
		defer finish()
		s.points, err = study.Run(cs, s.axes, func(cs *casefile.Case) (*calc.Record, error) {
			defer advance()
			return s.engine.Brief(cs)
		})
		return err
	})
}

func (s *studier) write(cmd *cobra.Command, doc *document.Document, err error) error {
	if err == nil {
		err = s.add(cmd, s.cs.Stem()+"-"+cmd.Name(), doc)
	}
	if err == nil {
		err = s.finish(cmd, s.reader.files.Paths())
	}
	return err
}

func (s *studier) print(cmd *cobra.Command, points []study.Point) error {
	for _, p := range points {
		switch {
		case p.Record == nil:
			cmd.PrintErrln(report.Printable(p.Name() + ": refused: " + p.Problem.Error()))
		case s.asJSON:
			if err := report.WriteRecord(cmd.OutOrStdout(), p.InFull(s.cs, s.engine.Brief).Record); err != nil {
				return err
			}
		default:
			for _, check := range p.Record.Checks {
				run, values := check.Governing(), []string{}
				strength, _ := check.Method.Strength(run)
				for _, step := range slices.DeleteFunc([]*calc.Step{strength, run.Utilisation}, func(s *calc.Step) bool { return s == nil }) {
					values = append(values, step.Def.Spoken()+" = "+step.Format(s.cs.System()))
				}
				values = append(values, run.Mode)
				if run.Verdict == calc.Pass && check.Conditional() {
					values = append(values, "on conditions")
				}
				line := fmt.Sprintf("%s: %s: %s, %s", p.Name(), check.Method.Name, run.Verdict.Word(), strings.Join(values, ", "))
				fmt.Fprintln(cmd.OutOrStdout(), report.Printable(line))
			}
		}
	}
	return nil
}

func sweepCommand() *cobra.Command {
	var s studier
	cmd := &cobra.Command{
		Use:     "sweep CASE --vary KEY=VALUES [--vary KEY=VALUES]",
		Short:   "Plot strength and governing mode as one or two inputs vary",
		Example: "  girdercalc sweep panel.yaml --vary panel.length=1:4:0.25m --vary web.thickness=8,10,12mm",
		RunE: func(cmd *cobra.Command, paths []string) error {
			if err := s.run(cmd, paths, 2); err != nil {
				return err
			}
			doc, err := s.templates.Sweep(s.cs, s.axes, s.points)
			if err := s.write(cmd, doc, err); err != nil {
				return err
			}
			return s.print(cmd, s.points)
		},
	}
	s.flags(cmd)
	return cmd
}

func (s *studier) size(cmd *cobra.Command, largest bool) error {
	if !slices.ContainsFunc(s.points, func(p study.Point) bool { return p.Record != nil && p.Record.Verdict() != calc.None }) {
		return fmt.Errorf("%s: loads: there is no load to size for", s.cs.File)
	}
	best, gaps := study.Best(s.points, largest)
	if best < 0 {
		cmd.PrintErrln("No value passes.")
		return errors.Join(s.print(cmd, s.points), errFinding)
	}
	finding := fmt.Sprintf("%s is the %s of %d values that passes.", s.points[best].Name(), pick.If(largest, "largest", "smallest"), len(s.points))
	if gaps != nil {
		finding += " Beyond it, " + strings.Join(gaps, ", ") + " would not pass."
	}
	s.points[best] = s.points[best].InFull(s.cs, s.engine.Brief)
	doc, err := s.templates.Size(s.cs, s.axes[0], s.points, best, finding)
	if err := s.write(cmd, doc, err); err != nil {
		return err
	}
	if s.asJSON {
		return s.print(cmd, s.points[best:best+1])
	}
	if err := s.print(cmd, s.points); err != nil {
		return err
	}
	for _, check := range s.points[best].Record.Checks {
		fmt.Fprintln(cmd.OutOrStdout(), report.Printable("With "+s.points[best].Name()+", "+check.Method.Name+" stands on the following."))
		report.Scope(cmd.OutOrStdout(), check, s.cs.System())
	}
	_, err = fmt.Fprintln(cmd.OutOrStdout(), finding)
	return err
}

func sizeCommand() *cobra.Command {
	var s studier
	var largest bool
	cmd := &cobra.Command{
		Use:     "size CASE --vary KEY=VALUES",
		Short:   "Find the thinnest plate or the widest spacing that passes",
		Long:    "Try every value, and write the sheet for the smallest that passes every check under every load.\nFor a key that ends in length it is the largest. The exit status is 1 if none passes.",
		Example: "  girdercalc size panel.yaml --vary web.thickness=8,10,12,15,20mm\n  girdercalc size panel.yaml --vary panel.length=1:5:0.1m",
		RunE: func(cmd *cobra.Command, paths []string) error {
			if err := s.run(cmd, paths, 1); err != nil {
				return err
			}
			if !cmd.Flags().Changed("largest") {
				largest = strings.HasSuffix(s.axes[0].Key, "length") && !strings.HasPrefix(s.axes[0].Key, "loads.")
			}
			return s.size(cmd, largest)
		},
	}
	s.flags(cmd)
	cmd.Flags().BoolVar(&largest, "largest", false, "find the largest value that passes; --largest=false finds the smallest")
	return cmd
}
