package main

import (
	"fmt"
	"io"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/girdercalc/girdercalc/internal/render/terminal"
)

// console prints what a command has to say while it runs.
type console struct{ cmd *cobra.Command }

func (c console) Note(file, text string) { c.cmd.PrintErrln(terminal.Printable(file + ": " + text)) }
func (c console) Warn(file, text string) { c.Note(file, "warning: "+text) }
func (c console) Wrote(path string)      { c.cmd.PrintErrln("wrote", path) }

// printLines writes results that may hold a user's text.
func printLines(w io.Writer, lines ...string) error {
	for _, line := range lines {
		_, err := fmt.Fprintln(w, terminal.Printable(line))
		if err != nil {
			return err
		}
	}
	return nil
}

// Progress shows on a terminal how many of so many steps are done, once the work has taken half a second.
// For a single step, such as a slow solver, it shows a spinner. Finish clears it, and may be called again.
func (c console) Progress(steps int) (advance, finish func()) {
	screen, ok := c.cmd.ErrOrStderr().(*os.File)
	if !ok || !term.IsTerminal(int(screen.Fd())) {
		return func() {}, func() {}
	}
	var done atomic.Int64
	var drawing sync.WaitGroup
	finished := make(chan struct{})
	drawing.Go(func() {
		select {
		case <-finished:
		case <-time.After(500 * time.Millisecond):
			drawBar(screen, steps, &done, finished)
		}
	})
	return func() { done.Add(1) }, sync.OnceFunc(func() {
		close(finished)
		drawing.Wait()
	})
}

func drawBar(screen *os.File, steps int, done *atomic.Int64, finished <-chan struct{}) {
	options := []progressbar.Option{progressbar.OptionSetWriter(screen), progressbar.OptionClearOnFinish()}
	if steps > 1 {
		options = append(options, progressbar.OptionShowCount())
	} else {
		steps = -1
		options = append(options, progressbar.OptionSetDescription("solving"), progressbar.OptionSetSpinnerChangeInterval(0))
	}
	bar := progressbar.NewOptions(steps, options...)
	for {
		_ = bar.Set64(done.Load())
		select {
		case <-finished:
			_ = bar.Finish()
			return
		case <-time.After(100 * time.Millisecond):
		}
	}
}
