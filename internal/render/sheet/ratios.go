package sheet

import (
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/calc/expr"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// closeWithRatios gives each strength that a run governs a step, if none of those printed is its ratio.
func (w *checkWriter) closeWithRatios(run worked) {
	// They follow the utilisation, unless another part has come between.
	judged := slices.Index(run.items, calc.Item(run.Utilisation))
	needsHeading := judged >= 0 && slices.ContainsFunc(run.items[judged:], isPart)
	for _, state := range run.governs {
		if state.Test != nil {
			continue
		}
		number := w.numbers[stepOfRatio(run, state)]
		if number == 0 && needsHeading {
			w.heading(calc.Heading{Title: "Ratios of the limit states"})
			needsHeading = false
		}
		if number == 0 {
			w.ratio(state)
			number = w.count
		}
		w.ratios[state.Utilisation] = number
	}
}

// stepOfRatio finds the step that is a limit state's ratio: by its name, or by its value and operands.
func stepOfRatio(run worked, state calc.LimitState) *calc.Step {
	if state.Ratio.Expr.IsLeaf() {
		return state.Ratio.Step()
	}
	for _, s := range only[*calc.Step](run.items) {
		uses := s.Uses()
		isMissing := func(operand *calc.Step) bool { return !slices.Contains(uses, operand) }
		if expr.Equal.Holds(s.Value, *state.Utilisation) && !slices.ContainsFunc(state.Uses(), isMissing) {
			return s
		}
	}
	return nil
}

func (w *checkWriter) ratio(state calc.LimitState) {
	result := `\underline{` + w.Quantity(*state.Utilisation, unit.Number, unit.Figures) + "}"
	block := Block{
		Kind:  "step",
		Label: "Ratio",
		Text:  w.stateName(state),
		Math:  strings.Join(append(w.working(state.Ratio, unit.Number, unit.Figures), result), " = "),
	}
	w.stateInputs(state.Uses())
	w.numberBlock(&block, state.Uses())
	w.blocks = append(w.blocks, block)
}
