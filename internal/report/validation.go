package report

import (
	"io"

	"github.com/girdercalc/girdercalc/internal/validation"
)

// Validation writes one line of JSON for each method, with forces in N and moments in N·mm.
func Validation(w io.Writer, outcomes []validation.Outcome) error {
	type test struct {
		Name      string  `json:"name"`
		Test      float64 `json:"test"`
		Predicted float64 `json:"predicted"`
		Ratio     float64 `json:"ratio"`
	}
	type method struct {
		Check string `json:"check"`
		Step  string `json:"step"`
		validation.Statistics
		Tests []test `json:"tests"`
	}
	for _, o := range outcomes {
		line := method{Check: o.Check, Step: o.Step, Statistics: validation.Summarise(o.Results)}
		for _, r := range o.Results {
			line.Tests = append(line.Tests, test{r.Name, r.Strength, r.Predicted, r.Ratio()})
		}
		if err := WriteLine(w, line); err != nil {
			return err
		}
	}
	return nil
}
