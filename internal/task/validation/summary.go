package validation

import (
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/girdercalc/girdercalc/internal/render/jsonl"
)

type specimen struct {
	Name      string  `json:"name"`
	Test      float64 `json:"test"`
	Predicted float64 `json:"predicted"`
	Ratio     float64 `json:"ratio"`
}

type trial struct {
	Check   string `json:"check"`
	Step    string `json:"step"`
	Variant string `json:"variant,omitempty"`
	Source  string `json:"source"`
	Statistics
	Tests []specimen `json:"tests"`
	// Independent holds the same step against tests to which no method was fitted.
	Independent *trial `json:"independent,omitempty"`
	// Variants holds the check's other ways to the same step.
	Variants []*trial `json:"variants,omitempty"`
}

// WriteJSON writes one line of JSON for each result of each method, in N, mm and MPa.
func WriteJSON(w io.Writer, outcomes []Outcome) error {
	var lines []*trial
	for _, o := range outcomes {
		line := &trial{Check: o.Check, Variant: o.Variant, Step: o.Step, Source: o.Data.Source, Statistics: Summarise(o.Results)}
		for _, r := range o.Results {
			line.Tests = append(line.Tests, specimen{r.Name, r.Strength, r.Predicted, r.Ratio()})
		}
		switch last := len(lines) - 1; {
		case o.Independent:
			lines[last].Independent = line
		case o.Variant != "":
			lines[last].Variants = append(lines[last].Variants, line)
		default:
			lines = append(lines, line)
		}
	}
	for _, line := range lines {
		err := jsonl.WriteLine(w, line)
		if err != nil {
			return err
		}
	}
	return nil
}

// WriteTable writes the statistics of each group of tests, for a terminal.
func WriteTable(out io.Writer, outcomes []Outcome) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, "check\tresult\ttests\tnumber\tmean\tCoV\tlowest")
	for _, o := range outcomes {
		for _, g := range o.Groups() {
			fmt.Fprintf(w, "%s\t%s\t%s\t%d\t%.2f\t%.2f\t%.2f\n", o.Name(), o.Step, g.Name, g.Count, g.Mean, g.CoV, g.Lowest)
		}
	}
	return w.Flush()
}
