package audit

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/girdercalc/girdercalc/internal/read/unit"
	"github.com/girdercalc/girdercalc/internal/render/sheet"
)

// Report is an audit in JSON.
type Report struct {
	Title    string  `json:"title"`
	Findings []Entry `json:"findings"`
}

// Entry is one printed value, in Unit. A decision is 1 if met and 0 if not. Effect is in per cent of Governing.
type Entry struct {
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

// Report gives the audit for scripts.
func (a *Audit) Report() Report {
	out := Report{Title: a.Record.Case.Title()}
	for _, f := range a.Findings {
		u := unit.Unit{Factor: 1}
		if f.Step != nil {
			u = a.Record.Case.System().Shown(f.Step.Def.Kind)
		}
		entry := Entry{
			ID:             f.Key,
			Printed:        f.Printed / u.Factor,
			Local:          f.Local / u.Factor,
			Recomputed:     f.Recomputed / u.Factor,
			Unit:           u.Name,
			Status:         string(f.Status),
			Effect:         f.Effect,
			Text:           f.Text,
			Ref:            f.Ref,
			Unsafe:         f.Unsafe,
			ChangesVerdict: f.ChangesVerdict,
			Cause:          f.Cause,
			Unresolved:     f.Unresolved,
		}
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

// inPrintedUnit gives a value of a finding as text, in the unit in which it was printed.
func inPrintedUnit(f *Finding, value float64) string {
	if f.Step == nil {
		return f.Word(value)
	}
	typed, err := unit.Parse(f.Text, f.Step.Def.Kind)
	if err != nil {
		typed.Unit.Factor = 1
	}
	return typed.Unit.After(unit.Round(value/typed.Unit.Factor, unit.Figures).String())
}

// effectText says what a slip does to the governing result, which is called name.
func effectText(p sheet.Phrases, f *Finding, name string) string {
	var text string
	switch {
	case f.Step == nil && f.Unsafe:
		text = p.Phrase("unsafe_decision")
	case f.Step == nil:
	case f.Governing == nil:
		text = p.Phrase("effect_unknown")
	case math.Abs(f.Effect) < 0.005:
		text = p.Phrase("no_effect", name)
	case f.Unsafe:
		text = p.Phrase("unsafe_effect", name, fmt.Sprintf("%+.2f", f.Effect))
	default:
		text = p.Phrase("safe_effect", name, fmt.Sprintf("%+.2f", f.Effect))
	}
	if f.ChangesVerdict {
		text += " " + p.Phrase("changes_verdict")
	}
	if f.Cause != "" {
		text += " " + p.Phrase("cause", f.Cause)
	}
	return strings.TrimSpace(text)
}

// Tally counts the findings of some audits in a sentence.
func Tally(p sheet.Phrases, audits ...*Audit) string {
	var all, slips, carried int
	for _, a := range audits {
		all += len(a.Findings)
		slips += a.Count(Slip)
		carried += a.Count(Carried)
	}
	return p.Phrase("audit_tally", strconv.Itoa(all), strconv.Itoa(slips), strconv.Itoa(carried), strconv.Itoa(all-slips-carried))
}

// Summary gives the counts of an audit, and a line for each value to worry about.
func (a *Audit) Summary() string {
	text := fmt.Sprintf("%s (%s): %s\n", a.Record.Case.File, a.Record.Case.Title(), Tally(nil, a))
	for i, f := range a.Report().Findings {
		if status, words := a.Findings[i].InWords(f); words != "" {
			text += fmt.Sprintf("  %-11s %s: %s\n", status, f.ID, words)
		}
	}
	return text
}

// InWords gives the status of a finding, whose entry is e, and says what is wrong with it, if anything.
func (f *Finding) InWords(e Entry) (status, words string) {
	switch {
	case f.Status == Slip:
		return e.Status, fmt.Sprintf("printed %s, but %s follows. %s",
			e.Text, inPrintedUnit(f, f.Local), effectText(nil, f, e.Governing))
	case f.Status == Carried:
		return e.Status, fmt.Sprintf("printed %s for %s, from %s",
			e.Text, inPrintedUnit(f, f.Recomputed), strings.Join(e.Inherits, " and "))
	case f.Unresolved:
		return "unresolved", fmt.Sprintf("printed %s for %s, within its rounding", e.Text, inPrintedUnit(f, f.Recomputed))
	}
	return e.Status, ""
}
