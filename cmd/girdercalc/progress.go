package main

import (
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// progress shows on a terminal how many of so many steps are done, once the work has taken half a second.
// For a single step, such as a slow solver, it shows a spinner. Finish clears it, and may be called again.
func progress(cmd *cobra.Command, steps int) (advance, finish func()) {
	terminal, ok := cmd.ErrOrStderr().(*os.File)
	if !ok || !term.IsTerminal(int(terminal.Fd())) {
		return func() {}, func() {}
	}
	var done atomic.Int64
	var drawing sync.WaitGroup
	finished := make(chan struct{})
	drawing.Go(func() {
		select {
		case <-finished:
		case <-time.After(500 * time.Millisecond):
			drawBar(terminal, steps, &done, finished)
		}
	})
	return func() { done.Add(1) }, sync.OnceFunc(func() {
		close(finished)
		drawing.Wait()
	})
}

func drawBar(terminal *os.File, steps int, done *atomic.Int64, finished <-chan struct{}) {
	options := []progressbar.Option{progressbar.OptionSetWriter(terminal), progressbar.OptionClearOnFinish()}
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
