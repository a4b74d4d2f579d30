package report

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/girdercalc/girdercalc/internal/calc"
)

// Printable keeps a user's text from steering the terminal.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' {
			return ' '
		}
		return r
	}, text)
}

// Summary writes the verdict of a case and a line for each check and load.
func Summary(w io.Writer, record *calc.Record) {
	system := record.Case.System()
	var b strings.Builder
	fmt.Fprintf(&b, "%s: %s (%s)\n", record.Case.File, record.Verdict().Word(), record.Case.Title())
	for _, check := range record.Checks {
		said := map[string]bool{}
		for _, run := range check.Runs {
			parts := []string{run.Verdict.Word()}
			for _, id := range append([]string{"utilisation"}, check.Method.Headline...) {
				if s := run.Step(id); s != nil {
					parts = append(parts, id+" = "+s.Format(system))
				}
			}
			if run.Mode != "" {
				parts = append(parts, "governed by "+run.Mode)
			}
			for _, t := range run.Unmet() {
				parts = append(parts, t.Def.ID+" not met")
			}
			fmt.Fprintf(&b, "  %s: %s\n", strings.TrimSuffix(check.Method.Name+", "+run.Load, ", "), strings.Join(parts, ", "))
			for _, remark := range run.Remarks {
				if text := remark.Text.In(system); remark.Severity != calc.Assumption && !said[text] {
					said[text] = true
					fmt.Fprintf(&b, "    warning: %s\n", text)
				}
			}
		}
	}
	fmt.Fprint(w, Printable(b.String()))
}
