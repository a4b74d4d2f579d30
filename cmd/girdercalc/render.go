package main

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/girdercalc/girdercalc/internal/app"
)

type renderer struct {
	cases app.Cases
	out   app.Output
	watch bool
}

func (r *renderer) render(cmd *cobra.Command) (inputs []string, err error) {
	rendered, err := app.Render(console{cmd}, r.cases, r.out)
	if err == nil {
		_, err = io.WriteString(cmd.OutOrStdout(), rendered.Verdicts)
	}
	return rendered.Inputs, err
}

func (r *renderer) run(cmd *cobra.Command, paths []string) error {
	r.cases.Paths = paths
	if !r.watch {
		_, err := r.render(cmd)
		return err
	}
	// A bad format or template is refused at once.
	_, err := app.Render(console{cmd}, app.Cases{}, r.out)
	if err != nil {
		return err
	}
	return watch(cmd, paths, func() ([]string, error) { return r.render(cmd) })
}

func renderCommand() *cobra.Command {
	var r renderer
	cmd := &cobra.Command{
		Use:   "render CASE...",
		Short: "Write the calculation sheet of each case",
		Long: "Write the calculation sheet of each case to DIR/<case>.<format>, and print its verdict.\n" +
			"The exit status is 0 once the files are written, whatever the verdict.",
		Example:           "  girdercalc render panel.yaml -o out\n  girdercalc render panel.yaml --schedule panels.csv --format pdf,json",
		Args:              arguments(1, 0),
		ValidArgsFunction: yamlFiles,
		RunE:              r.run,
	}
	folderFlags(cmd, &r.out, ".", app.SheetFormats())
	scheduleFlags(cmd, &r.cases)
	detailFlag(cmd, &r.cases)
	cmd.Flags().BoolVar(&r.watch, "watch", false, "render again whenever an input is saved")
	return cmd
}
