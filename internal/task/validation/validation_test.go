package validation_test

import (
	"math"
	"testing"

	"github.com/girdercalc/girdercalc/checks"
	"github.com/girdercalc/girdercalc/internal/task/validation"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

func outcome(check, step string) validation.Outcome {
	for _, o := range validation.Run(checks.All()) {
		if o.Check == check && o.Step == step {
			return o
		}
	}
	return validation.Outcome{}
}

// The mode and Q_th, in tonnes, of Komatsu's Table 3.
var komatsu = map[string][2]float64{
	"A-1": {3, 55.5}, "A-2": {3, 56.8}, "A-3": {3, 61.2}, "A-4": {2, 63.0}, "A-5": {3, 66.4}, "TG-1": {1, 14.09},
	"TG-1'": {1, 14.15}, "TG-2": {1, 16.98}, "TG-2'": {1, 17.01}, "TG-3": {2, 19.32}, "TG-3'": {2, 19.32}, "TG-4": {2, 21.86},
	"TG-4'": {2, 21.86}, "TG-5": {4, 31.78}, "TG-5'": {4, 31.78}, "G6-T1": {1, 50.6}, "G6-T2": {2, 70.4}, "G6-T3": {3, 81.0},
	"G7-T1": {1, 65.9}, "G7-T2": {1, 65.9}, "G8-T1": {1, 36.5}, "G9-T1": {1, 21.4}, "G9-T2": {1, 36.2}, "B": {1, 78.7},
	"F10-P1": {2, 88.1}, "F10-P5": {2, 92.8}, "F11-P3": {1, 128.9}, "F11-P1": {1, 105.5}, "LS3-T1": {2, 71.3},
}

func TestKomatsusTable(t *testing.T) {
	results := outcome("komatsu", "V_u").Results
	if len(results) != len(komatsu) {
		t.Fatalf("%d results", len(results))
	}
	for _, r := range results {
		testkit.Near(t, r.Name+" mode", r.Run.Step("mode").Value, komatsu[r.Name][0], 0)
		testkit.Near(t, r.Name, r.Predicted/9806.65, komatsu[r.Name][1], 0.015)
	}
}

// M_yf and M_p of Maeda's Table 3, in t·m.
func TestMaedasTable(t *testing.T) {
	results := outcome("hybrid-bending", "M_yf").Results
	for i, want := range [][2]float64{{111, 113}, {156, 160}, {205, 210}, {259, 265}} {
		testkit.Near(t, results[i].Name+" M_yf", results[i].Predicted/9806650, want[0], 0.02)
		testkit.Near(t, results[i].Name+" M_p", results[i].Run.Step("M_p").Value/9806650, want[1], 0.02)
	}
}

// The mean and coefficient of variation on the 21 unstiffened girders, as computed independently of this program.
func TestStatistics(t *testing.T) {
	for key, want := range map[[2]string][2]float64{
		{"komatsu", "V_u"}:         {0.98, 0.06},
		{"selberg", "V_u"}:         {1.00, 0.10},
		{"rockey", "V_u"}:          {1.06, 0.13},
		{"ostapenko", "V_u"}:       {0.94, 0.16},
		{"basler", "V_u_original"}: {1.02, 0.24},
		{"basler", "V_u"}:          {1.48, 0.26},
	} {
		s := outcome(key[0], key[1]).Groups()[0]
		if s.Count != 21 || math.Abs(s.Mean-want[0]) > 0.01 || math.Abs(s.CoV-want[1]) > 0.01 {
			t.Errorf("%v: %+v, want %v", key, s, want)
		}
	}
}

func TestSheetQuotesTheRecordAndTheRange(t *testing.T) {
	text := testkit.Edit(t, testkit.Example(t, "komatsu.yaml"), "0.66 cm", "3 cm")
	testkit.Mentions(t, string(testkit.Sheet(t, text).Markdown), "Against 29 tests", "mean of 0.98",
		"outside the tested range of", "no safety factor of its own")
}

func TestNoCheckOverratesAFiniteElementFlange(t *testing.T) {
	compared := 0
	for _, o := range validation.Run(checks.All()) {
		if o.Data.Label != "finite elements" {
			continue
		}
		compared += len(o.Results)
		for _, r := range o.Results {
			share := 1 / r.Ratio()
			if share > 1.05 || (o.Check == "plate-collapse" && share < 0.7) {
				t.Errorf("%s gives %.3f of %s", o.Name(), share, r.Name)
			}
		}
	}
	if compared != 4*14 {
		t.Errorf("%d results, want 14 flanges by each of four methods", compared)
	}
}
