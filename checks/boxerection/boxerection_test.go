package boxerection_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

const flange = "{width: 4 m, thickness: 20 mm, fy: 355 MPa, stiffeners: {count: 7, gamma: 80, delta: 0.05}}"

// In kN and m. Each flange has 0.108 m², and the webs 0.12 m².
const (
	w  = 50.0
	ei = 2e8 * (2*0.108*1.5*1.5 + 0.04*27/12 + 2*4*0.02*0.02*0.02/12)
)

func girder(length int, stages ...string) string {
	return fmt.Sprintf(`checks: box-erection
steel: {E: 200 GPa}
sections:
  A: {depth: 3 m, panel_length: 4 m, top: %[1]s, bottom: %[1]s, webs: {count: 2, thickness: 20 mm, fy: 355 MPa}}
segments: [{length: %d m, section: A, weight: 50 kN/m}]
stages:
  - {%s}
`, flange, length, strings.Join(stages, "}\n  - {"))
}

const twoSpans = "erected: [[0 m, 100 m]], supports: [0 m, 50 m, 100 m]"

func TestClosedForms(t *testing.T) {
	apart := "erected: [[0 m, 70 m], [70 m, 140 m]], supports: [0 m, 40 m, 100 m, 140 m]"
	closed := "erected: [[0 m, 140 m]], supports: [0 m, 40 m, 100 m, 140 m]"
	for name, c := range map[string]struct {
		text string
		want map[string]float64
	}{
		"cantilever": {girder(100, "erected: [[0 m, 90 m]], supports: [0 m, 50 m], loads: [{at: 88 m, force: 400 kN}]"),
			map[string]float64{"M_min": -w*800 - 400*38, "R_1": 146, "safety_overturning": 62500.0 / 55200}},
		"two spans": {
			girder(100, twoSpans),
			map[string]float64{"M_min": -w * 2500 / 8, "M_max": 9 * w * 2500 / 128, "R_2": 1.25 * w * 50},
		},
		"three spans": {
			girder(150, "erected: [0 m, 150 m], supports: [0 m, 50 m, 100 m, 150 m], loads: {from: 0 m, to: 150 m, weight: 10 kN/m}"),
			map[string]float64{"M_min": -60 * 250},
		},
		"jacking": {
			girder(100, strings.Replace(twoSpans, "50 m", "{at: 50 m, level: 20 mm}", 1)),
			map[string]float64{"M_min": -w*2500/8 - 3*ei*0.02/2500},
		},
		"cold top": {
			girder(100, twoSpans+", temperature: {top_minus_bottom: -10 K}"),
			map[string]float64{"M_min": -w*2500/8 - 1.5*ei*1.2e-5*10/3},
		},
		// The three-moment equation for a load at the closure: M (2·40 + 3·60) = −3 P 60²/8.
		"closure": {
			girder(140, apart, closed+", closes: 70 m", closed+", loads: [{at: 70 m, force: 1000 kN}]"),
			map[string]float64{"M_min": -w*450 - 3*1000*3600/8/260.0},
		},
		// The same for a curvature on all spans: M · 260 = −3 EI κ (40 + 60).
		"closed in the sun": {
			girder(140, apart+", temperature: {top_minus_bottom: 10 K}", closed+", closes: 70 m"),
			map[string]float64{"M_min": -w*450 - 3*ei*4e-5*100/260},
		},
	} {
		t.Run(name, func(t *testing.T) {
			lastStage(t, c.text, 1e-9, c.want)
		})
	}
}

// lastStage insists on values of a case's last stage, in kN and m.
func lastStage(t *testing.T, text string, tolerance float64, want map[string]float64) *calc.Run {
	t.Helper()
	sizes := map[string]float64{"moment": 1e6, "force": 1e3, "length": 1e3, "span": 1e3, "angle": 1, "number": 1}
	runs := testkit.Record(t, text).Checks[0].Runs
	run := runs[len(runs)-1]
	for id, value := range want {
		step := run.Step(id)
		if step == nil {
			t.Fatalf("there is no step %s", id)
		}
		testkit.Near(t, id, step.Value/sizes[step.Def.Kind.Name], value, tolerance)
	}
	return run
}

func TestUnequalEndsKeepTheirForcesAtClosure(t *testing.T) {
	supports := "supports: [0 m, 40 m, {at: 110 m, level: 30 mm}, 150 m]"
	runs := testkit.Record(t, girder(150, "erected: [[0 m, 73 m], [73 m, 150 m]], "+supports,
		"erected: [[0 m, 73 m], [73 m, 150 m]], closes: 73 m, "+supports)).Checks[0].Runs
	for _, id := range []string{"R_1", "R_2", "R_3", "R_4", "M_min"} {
		testkit.Near(t, id, runs[1].Step(id).Value, runs[0].Step(id).Value, 1e-8)
	}
}

// With one span twice as stiff and the other alone loaded more, the three-moment equation gives the added moment.
func TestVaryingSection(t *testing.T) {
	text := testkit.Edit(t, girder(50, twoSpans+", loads: {from: 0 m, to: 50 m, weight: 30 kN/m}"),
		"kN/m}]\nstages", "kN/m}, {length: 50 m, section: B, weight: 50 kN/m}]\nstages",
		"segments:", "  B: {depth: 3 m, panel_length: 4 m, top: &f "+strings.Replace(flange, "4 m", "8 m",
			1)+", bottom: *f, webs: {count: 4, thickness: 20 mm, fy: 355 MPa}}\nsegments:")
	testkit.Values(t, text, 1e-9, map[string]float64{"M_min": -w*2500/8 - 30*2500/12.0})
}

func TestUpliftOverturningAndMechanisms(t *testing.T) {
	tipping := girder(100, "name: Too far, erected: [[0 m, 70 m]], supports: [0 m, 30 m]")
	run := testkit.Run(t, tipping)
	testkit.Mentions(t, testkit.Remarks(run), "Uplift of 583.3 kN")
	if run.Verdict != calc.Fail || run.Mode != "overturning" {
		t.Errorf("overturning: %v", run.Verdict)
	}
	run = testkit.Run(t, testkit.Edit(t, tipping, "[0 m, 30", "[{at: 0 m, held_down: true}, 30"))
	if run.Step("safety_overturning") != nil {
		t.Error("a girder that is held down overturns")
	}
	testkit.Refused(t, girder(100, "name: Balancing, erected: [[0 m, 70 m]], supports: [35 m]"), `case.yaml:7:`, `"Balancing" is unstable`)
	testkit.Refused(t, girder(100, twoSpans+", closes: 50 m"), "two stretches must end")
	testkit.Refused(t, girder(90, twoSpans), "the girder ends at 90 m")
}

func TestExampleFailsOnlyWithRealWeightsAndCooling(t *testing.T) {
	example := testkit.Example(t, "erection.yaml")
	for text, want := range map[string]calc.Verdict{
		example: calc.Fail,
		regexp.MustCompile(`\d+ kN/m`).ReplaceAllString(example, "50 kN/m"): calc.Pass,
		testkit.Edit(t, example, "-10 K", "15 K"):                           calc.Pass,
	} {
		run := testkit.Run(t, text)
		if run.Verdict != want {
			t.Errorf("%v at a utilisation of %v, want %v", run.Verdict, run.Utilisation.Value, want)
		}
	}
}

func BenchmarkErection(b *testing.B) {
	for _, panels := range []int{200, 2000} {
		supports := "0 m"
		for x := 80; x <= 4*panels; x += 80 {
			supports += fmt.Sprintf(", %d m", x)
		}
		var stages []string
		for i := range 50 {
			stages = append(stages,
				fmt.Sprintf("erected: [[0 m, %d m]], supports: [%s], loads: {at: %d m, force: 400 kN}", 4*panels, supports, 10*i))
		}
		text := girder(4*panels, stages...)
		b.Run(fmt.Sprintf("50x%d", panels), func(b *testing.B) {
			for b.Loop() {
				testkit.Record(b, text)
			}
		})
	}
}
