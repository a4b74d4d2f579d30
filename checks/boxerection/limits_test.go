package boxerection_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

// The columns of the table of limits.
const (
	crane = iota + 1
	reach
	coldest
	_
	levels
	bow
)

func limitsOf(t *testing.T, text string, stage int) []calc.Cell {
	return tableWith(t, testkit.Run(t, text).Closing.Items(), "Crane at most").Rows[stage]
}

func TestLimitsOfACraneByStatics(t *testing.T) {
	// Overturning governs: the back span restores 62,500 kN·m, of which a safety of 2.5 leaves 25,000, and the cantilever takes 10,000.
	stage := "erected: [0 m, 70 m], supports: [0 m, 50 m], loads: {at: 65 m, force: 500 kN}"
	limits := limitsOf(t, "required_safety_overturning: 2.5\n"+girder(100, stage), 0)
	for column, want := range map[int]float64{crane: 15000e3 / 15, reach: 15000e3 / 500} {
		got := *limits[column].Number
		if got > want || got < 0.99*want {
			t.Errorf("column %d: %v, want just under %v", column, got, want)
		}
	}
}

func TestAStageHoldsAtEachLimitAndFailsJustBeyond(t *testing.T) {
	const stiffeners = "count: 7, shape: flat, depth: 160 mm, thickness: 16 mm}, initial_deflection: 5 mm"
	const loads = "temperature: {top_minus_bottom: 2 K}, level_tolerance: 1 mm, loads: {at: 25 m, force: 400 kN}"
	for _, stage := range []string{twoSpans, "launch: {piers: [0 m, 30 m, 60 m, 95 m, 130 m], tip: {from: 100 m, to: 118 m, step: 3 m}}"} {
		text := strings.ReplaceAll(girder(100, stage+", "+loads), "count: 7, gamma: 80, delta: 0.05}", stiffeners)
		limits := limitsOf(t, text, 0)
		for column, typed := range map[int]struct{ old, format string }{
			crane:   {"400 kN", "%f N"},
			coldest: {"2 K", "%f K"},
			levels:  {" 1 mm", " %f mm"},
			bow:     {" 5 mm", " %f mm"},
		} {
			limit := limits[column].Number
			if limit == nil {
				t.Fatalf("column %d has no limit, but %s", column, limits[column].Text.Text)
			}
			for share, passes := range map[float64]bool{1: true, 1.02: false} {
				run := testkit.Run(t, strings.ReplaceAll(text, typed.old, fmt.Sprintf(typed.format, share**limit)))
				if (run.Verdict == calc.Pass) != passes {
					t.Errorf("column %d: %v at %v times the limit of %v", column, run.Verdict, share, *limit)
				}
			}
		}
	}
}

func TestAStageThatFailsAnywayHasNoLimit(t *testing.T) {
	limits := limitsOf(t, girder(100, "erected: [0 m, 100 m], supports: [0 m, 100 m], loads: {at: 50 m, force: 100 kN}"), 0)
	if limits[crane].Text.Text != "none" || limits[levels].Text.Text != "none" {
		t.Errorf("%+v", limits)
	}
}
