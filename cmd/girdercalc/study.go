package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/app"
	"github.com/girdercalc/girdercalc/internal/render/jsonl"
	"github.com/girdercalc/girdercalc/internal/render/terminal"
	"github.com/girdercalc/girdercalc/internal/task/study"
)

// studier holds the flags that sweep and size share.
type studier struct {
	cases  app.Cases
	out    app.Output
	vary   []string
	asJSON bool
}

func (s *studier) flags(cmd *cobra.Command) {
	folderFlags(cmd, &s.out, ".", app.DocumentFormats())
	scheduleFlags(cmd, &s.cases)
	cmd.Args = arguments(1, 1)
	cmd.ValidArgsFunction = yamlFiles
	cmd.Flags().StringArrayVar(&s.vary, "vary", nil, "`KEY=A,B,C` or KEY=FROM:TO[:STEP], with units")
	cmd.Flags().BoolVar(&s.asJSON, "json", false, "print each result as a line of JSON, as check does")
}

func (s *studier) print(cmd *cobra.Command, result *app.Study, points ...study.Point) (err error) {
	for _, p := range points {
		switch {
		case p.Record == nil:
			console{cmd}.Note(p.Name(), "refused: "+p.Problem.Error())
		case s.asJSON:
			err = jsonl.WriteRecord(cmd.OutOrStdout(), result.InFull(p).Record)
		default:
			err = printLines(cmd.OutOrStdout(), p.Summary()...)
		}
		if err != nil {
			return err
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
			if len(s.vary) < 1 || len(s.vary) > 2 {
				return usageError(cmd, errors.New("give --vary once or twice"))
			}
			s.cases.Paths = paths
			result, err := app.Sweep(console{cmd}, s.cases, s.vary, s.out)
			if err != nil {
				return err
			}
			return s.print(cmd, result, result.Points...)
		},
	}
	s.flags(cmd)
	return cmd
}

func (s *studier) printSize(cmd *cobra.Command, result *app.Study) error {
	best, out := result.Best, cmd.OutOrStdout()
	if best == nil {
		cmd.PrintErrln("No value passes.")
		return errors.Join(s.print(cmd, result, result.Points...), errFinding)
	}
	if s.asJSON {
		return s.print(cmd, result, *best)
	}
	shown := result.Points
	if len(s.vary) > 1 {
		shown = []study.Point{*best}
	}
	err := s.print(cmd, result, shown...)
	for _, check := range best.Record.Checks {
		err = errors.Join(err, printLines(out, "With "+best.Name()+", "+check.Method.Name+" stands on the following."))
		terminal.Scope(out, check, best.Record.Case.System())
	}
	return errors.Join(err, printLines(out, result.Finding))
}

func sizeCommand() *cobra.Command {
	var s studier
	var largest bool
	cmd := &cobra.Command{
		Use:   "size CASE --vary KEY=VALUES...",
		Short: "Find the thinnest plate, the widest spacing or the lightest girder that passes",
		Long: "Try every value, and write the sheet for the smallest that passes every check under every load.\n" +
			"For a length or a girder's spacing it is the largest, and for several keys the lightest combination.\n" +
			"The exit status is 1 if none passes.",
		Example: "  girdercalc size panel.yaml --vary web.thickness=8,10,12,15,20mm\n" +
			"  girdercalc size panel.yaml --vary panel.length=1:5:0.1m\n" +
			"  girdercalc size girder.yaml --vary girder.segments.web.thickness=12:16:2mm " +
			"--vary 'girder.segments[2,4].top_flange.thickness=30:50:5mm'",
		RunE: func(cmd *cobra.Command, paths []string) error {
			if len(s.vary) == 0 {
				return usageError(cmd, errors.New("give --vary at least once"))
			}
			if len(s.vary) > 1 && cmd.Flags().Changed("largest") {
				return usageError(cmd, errors.New("with several --vary the lightest is found, so --largest has no meaning"))
			}
			s.cases.Paths = paths
			result, err := app.Size(console{cmd}, s.cases, s.vary, ifGiven(cmd, "largest", largest), s.out)
			if err != nil {
				return err
			}
			return s.printSize(cmd, result)
		},
	}
	s.flags(cmd)
	detailFlag(cmd, &s.cases)
	cmd.Flags().BoolVar(&largest, "largest", false, "find the largest value that passes; --largest=false finds the smallest")
	return cmd
}
