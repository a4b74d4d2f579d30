package report

import (
	"io"

	"github.com/girdercalc/girdercalc/internal/validation"
)

type specimen struct {
	Name      string  `json:"name"`
	Test      float64 `json:"test"`
	Predicted float64 `json:"predicted"`
	Ratio     float64 `json:"ratio"`
}

type trial struct {
	Check  string `json:"check"`
	Step   string `json:"step"`
	Source string `json:"source"`
	validation.Statistics
	Tests []specimen `json:"tests"`
	// Independent holds the same step against tests to which no method was fitted.
	Independent *trial `json:"independent,omitempty"`
}

// Validation writes one line of JSON for each result of each method, in N, mm and MPa.
func Validation(w io.Writer, outcomes []validation.Outcome) error {
	var lines []*trial
	for _, o := range outcomes {
		line := &trial{Check: o.Check, Step: o.Step, Source: o.Data.Source, Statistics: validation.Summarise(o.Results)}
		for _, r := range o.Results {
			line.Tests = append(line.Tests, specimen{r.Name, r.Strength, r.Predicted, r.Ratio()})
		}
		if o.Independent {
			lines[len(lines)-1].Independent = line
		} else {
			lines = append(lines, line)
		}
	}
	for _, line := range lines {
		if err := WriteLine(w, line); err != nil {
			return err
		}
	}
	return nil
}
