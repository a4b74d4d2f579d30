package app

import (
	"github.com/girdercalc/girdercalc/checks"
	"github.com/girdercalc/girdercalc/internal/task/validation"
)

// Validate runs each method on its published tests, and writes the report if out names a folder.
func Validate(o Observer, out Output) ([]validation.Outcome, error) {
	p, err := newPublisher(o, out, DocumentFormats())
	if err != nil {
		return nil, err
	}
	outcomes := validation.Run(checks.All())
	if out.Dir == "" {
		return outcomes, nil
	}
	doc, err := validation.Sheet(p.templates, outcomes)
	if err != nil {
		return nil, err
	}
	return outcomes, p.publish("validation", doc, nil)
}
