// Command girdercalc turns YAML design cases for steel girders into calculation sheets.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime/debug"

	"github.com/inconshreveable/mousetrap"
	"github.com/spf13/cobra"

	_ "github.com/girdercalc/girdercalc/cmd/girdercalc/collector"
	_ "github.com/girdercalc/girdercalc/cmd/girdercalc/prefetch"
	"github.com/girdercalc/girdercalc/internal/app/save"
	"github.com/girdercalc/girdercalc/internal/render/document"
	"github.com/girdercalc/girdercalc/internal/render/terminal"
)

// errFinding ends a command with status 1, once it has said what it found.
var errFinding = errors.New("finding")

func main() {
	heedMemoryLimit()
	cobra.MousetrapHelpText = ""
	tidyOnSignal()
	status := run(argumentsOf(os.Args[1:], mousetrap.StartedByExplorer()), os.Stdout, os.Stderr)
	// The workbench may have been stopped in the middle of a save.
	save.Abandon()
	os.Exit(status)
}

// argumentsOf opens the workbench after a double click in Windows, and on the folder of what is dropped on the program.
func argumentsOf(args []string, byExplorer bool) []string {
	if !byExplorer || len(args) > 1 {
		return args
	}
	if len(args) == 0 {
		return []string{"serve"}
	}
	info, err := os.Stat(args[0])
	switch {
	case err != nil:
		return args
	case info.IsDir():
		return []string{"serve", args[0]}
	}
	return []string{"serve", filepath.Dir(args[0])}
}

func run(args []string, stdout, stderr io.Writer) (status int) {
	defer func() {
		r := recover()
		if r != nil {
			fmt.Fprintf(stderr, "girdercalc: internal error, please report it with the input: %v\n", r)
			if os.Getenv("GIRDERCALC_TRACE") != "" {
				stderr.Write(debug.Stack())
			}
			status = 2
		}
	}()
	root := &cobra.Command{
		Use:   "girdercalc",
		Short: "Step-by-step calculation sheets for steel plate and box girders",
		Long: `girdercalc turns YAML design cases for steel plate and box girders into
step-by-step calculation sheets.

Exit status: 0 done, 1 a check that fails or is out of range, a slip, or a package
that cannot be trusted, 2 bad input or usage.`,
		Example:       "  girdercalc new ostapenko > panel.yaml\n  girdercalc render panel.yaml -o out",
		Version:       document.Version,
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.AddCommand(renderCommand(), checkCommand(), auditCommand(), packageCommand(), signCommand(), verifyCommand(), diffCommand(),
		serveCommand(), sweepCommand(), sizeCommand(), validateCommand(), schemaCommand(), newCommand(), listCommand(),
		explainCommand(), versionCommand())
	root.SetFlagErrorFunc(usageError)
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	err := root.Execute()
	switch {
	case errors.Is(err, errFinding):
		return 1
	case err != nil:
		fmt.Fprintln(stderr, terminal.Printable(err.Error()))
		return 2
	}
	return 0
}

func usageError(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%w\nusage: %s\nSee %q", err, cmd.UseLine(), cmd.CommandPath()+" --help")
}

// arguments checks the number of a command's arguments. A most of 0 sets no limit.
func arguments(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < least:
			return usageError(cmd, errors.New("an argument is missing"))
		case most > 0 && len(args) > most:
			return usageError(cmd, fmt.Errorf("unexpected argument %q", args[most]))
		}
		return nil
	}
}
