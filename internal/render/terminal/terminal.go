// Package terminal writes verdicts and explanations as plain text.
package terminal

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/unit"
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

// Summary writes the verdict of a case, a line for each check and load, and what the verdict stands on.
// Of a whole girder's panels that pass, it lists only one that governs.
func Summary(w io.Writer, record *calc.Record) {
	system := record.Case.System()
	var b strings.Builder
	fmt.Fprintf(&b, "%s: %s (%s)\n", record.Case.File, record.Verdict().Word(), record.Case.Title())
	for _, note := range record.Notes {
		fmt.Fprintf(&b, "  %s\n", note)
	}
	for _, check := range record.Checks {
		said, governing := map[string]bool{}, check.Governing()
		for _, run := range check.Runs {
			name := strings.TrimSuffix(check.Method.Name+", "+run.Load, ", ")
			if run.Panel == nil || run.Verdict != calc.Pass || run == governing {
				fmt.Fprintf(&b, "  %s: %s\n", name, outcome(check.Method, run, system))
			}
			for _, text := range run.Warnings(system) {
				if !said[text] {
					said[text] = true
					fmt.Fprintf(&b, "    warning: %s\n", text)
				}
			}
		}
		Scope(&b, check, system)
	}
	fmt.Fprint(w, Printable(b.String()))
}

func outcome(method *calc.Method, run *calc.Run, system unit.System) string {
	parts := []string{run.Verdict.Word()}
	for _, id := range append([]string{"utilisation"}, method.Headline...) {
		if s := run.Step(id); s != nil {
			parts = append(parts, s.Def.Spoken()+" = "+s.Format(system))
		}
	}
	if run.Mode != "" {
		parts = append(parts, "governed by "+run.Mode)
	}
	for _, state := range run.Exceeded() {
		parts = append(parts, "not met: “"+state.In(system)+"”")
	}
	return strings.Join(parts, ", ")
}

// Scope writes what a check's verdict stands on.
func Scope(w io.Writer, check *calc.Check, system unit.System) {
	var remarks []calc.Remark
	for _, noted := range check.Remarks() {
		remarks = append(remarks, noted.Remark)
	}
	Remarks(w, remarks, system)
}

// Remarks writes the conditions among some remarks, and what they leave to others.
func Remarks(w io.Writer, remarks []calc.Remark, system unit.System) {
	var notCovered []string
	for _, remark := range remarks {
		text := Printable(remark.Text.In(system))
		switch remark.Severity {
		case calc.Condition:
			fmt.Fprintf(w, "    condition: %s\n", text)
		case calc.Elsewhere:
			fmt.Fprintf(w, "    checked elsewhere: %s\n", text)
		case calc.NotCovered:
			notCovered = append(notCovered, text)
		}
	}
	if notCovered != nil {
		fmt.Fprintf(w, "    not covered: %s\n", strings.Join(notCovered, " "))
	}
}
