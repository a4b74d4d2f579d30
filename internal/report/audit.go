package report

import (
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/girdercalc/girdercalc/internal/audit"
	"github.com/girdercalc/girdercalc/internal/pick"
	"github.com/girdercalc/girdercalc/internal/unit"
)

// Audit is an audit in JSON.
type Audit struct {
	Title    string    `json:"title"`
	Findings []Finding `json:"findings"`
}

// Finding is one printed value, in Unit. A decision is 1 if met and 0 if not. Effect is in per cent of Governing.
type Finding struct {
	ID             string   `json:"id"`
	Printed        float64  `json:"printed"`
	Local          float64  `json:"local"`
	Recomputed     float64  `json:"recomputed"`
	Unit           string   `json:"unit"`
	Status         string   `json:"status"`
	Effect         float64  `json:"effect"`
	Text           string   `json:"text"`
	Ref            string   `json:"ref,omitempty"`
	Governing      string   `json:"governing,omitempty"`
	Unsafe         bool     `json:"unsafe,omitempty"`
	ChangesVerdict bool     `json:"changes_verdict,omitempty"`
	Cause          string   `json:"cause,omitempty"`
	Inherits       []string `json:"inherits,omitempty"`
	Unresolved     bool     `json:"unresolved,omitempty"`
}

// OfAudit converts an audit.
func OfAudit(a *audit.Audit) Audit {
	out := Audit{Title: a.Record.Case.Title()}
	for _, f := range a.Findings {
		u := unit.Unit{Factor: 1}
		if f.Step != nil {
			u = a.Record.Case.System().Shown(f.Step.Def.Kind)
		}
		entry := Finding{ID: f.Key, Printed: f.Printed / u.Factor, Local: f.Local / u.Factor, Recomputed: f.Recomputed / u.Factor, Unit: u.Name,
			Status: string(f.Status), Effect: f.Effect, Text: f.Text, Ref: f.Ref, Unsafe: f.Unsafe, ChangesVerdict: f.ChangesVerdict, Cause: f.Cause, Unresolved: f.Unresolved}
		if f.Governing != nil {
			entry.Governing = f.Governing.ID
		}
		for _, slip := range f.Inherits {
			entry.Inherits = append(entry.Inherits, slip.Key)
		}
		out.Findings = append(out.Findings, entry)
	}
	return out
}

// InPrintedUnit gives a value of a finding as text, in the unit in which it was printed.
func InPrintedUnit(f *audit.Finding, value float64) string {
	if f.Step == nil {
		return f.Word(value)
	}
	typed, err := unit.Parse(f.Text, f.Step.Def.Kind)
	if err != nil {
		typed.Unit.Factor = 1
	}
	return typed.Unit.After(unit.Round(value/typed.Unit.Factor, unit.Figures).String())
}

// Cost says what a slip does to the governing result, which is called name.
func Cost(f *audit.Finding, name string) string {
	var text string
	switch {
	case f.Step == nil && f.Unsafe:
		text = "This is on the unsafe side."
	case f.Step == nil:
	case f.Governing == nil:
		text = "Its effect on the result cannot be computed."
	case math.Abs(f.Effect) < 0.005:
		text = "The governing " + name + " is unaffected."
	default:
		text = fmt.Sprintf("It changes the governing %s by %+.2f %%, on the %s side.", name, f.Effect, pick.If(f.Unsafe, "unsafe", "safe"))
	}
	if f.ChangesVerdict {
		text += " It changes the verdict."
	}
	if f.Cause != "" {
		text += " A possible cause is " + f.Cause + "."
	}
	return strings.TrimSpace(text)
}

// Tally counts the findings of some audits in a sentence.
func Tally(audits ...*audit.Audit) string {
	var all, slips, carried int
	for _, a := range audits {
		all, slips, carried = all+len(a.Findings), slips+a.Count(audit.Slip), carried+a.Count(audit.Carried)
	}
	return fmt.Sprintf("Printed values: %d. Slips: %d. Carried from a slip: %d. In agreement: %d.", all, slips, carried, all-slips-carried)
}

// AuditSummary writes the counts of an audit, and a line for each value to worry about.
func AuditSummary(w io.Writer, a *audit.Audit) {
	text := fmt.Sprintf("%s (%s): %s\n", a.Record.Case.File, a.Record.Case.Title(), Tally(a))
	for i, f := range OfAudit(a).Findings {
		switch found := a.Findings[i]; {
		case found.Status == audit.Slip:
			text += fmt.Sprintf("  slip        %s: printed %s, but %s follows. %s\n", f.ID, f.Text, InPrintedUnit(found, found.Local), Cost(found, f.Governing))
		case found.Status == audit.Carried:
			text += fmt.Sprintf("  carried     %s: printed %s for %s, from %s\n", f.ID, f.Text, InPrintedUnit(found, found.Recomputed), strings.Join(f.Inherits, " and "))
		case f.Unresolved:
			text += fmt.Sprintf("  unresolved  %s: printed %s for %s, within its rounding\n", f.ID, f.Text, InPrintedUnit(found, found.Recomputed))
		}
	}
	fmt.Fprint(w, Printable(text))
}
