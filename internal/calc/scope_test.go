package calc_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/unit"
	"github.com/girdercalc/girdercalc/internal/render/jsonl"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

const girder = `checks: en1993-1-5
web: {depth: 1500 mm, thickness: 12 mm, fy: 355 MPa}
compression_flange: {width: 400 mm, thickness: 30 mm, fy: 355 MPa}
tension_flange: {width: 400 mm, thickness: 30 mm, fy: 355 MPa}
`

func TestKeysThatNoCheckReadsAreNamed(t *testing.T) {
	text := girder +
		"options: {C_b: 1.2}\npanel: {end_post: rigid, end_stiffener: {width: 9 cm, thickness: 9 mm}}\n" +
		"loads: {shear: 1 kN, stress_ratio: 1}\n"
	testkit.Mentions(t, testkit.Remarks(testkit.Run(t, text)),
		"No check of this case uses options, panel.end_stiffener or loads.stress_ratio.")
	both := testkit.Record(t,
		testkit.Edit(t, girder, "en1993-1-5", "[en1993-1-5, aisc360]")+"options: {C_b: 1.2}\nloads: {moment: 1 kN*m}\n")
	said := testkit.Remarks(both.Checks[0].Governing())
	if strings.Contains(said, "No check") {
		t.Errorf("a key that the second check reads is named:\n%s", said)
	}
}

func TestExamplesUseAllTheirKeys(t *testing.T) {
	for _, path := range testkit.Examples() {
		record := testkit.Record(t, testkit.Example(t, path[strings.LastIndexAny(path, `/\`)+1:]))
		said := testkit.Remarks(record.Checks[0].Governing())
		if strings.Contains(said, "No check of this case") {
			t.Errorf("%s:\n%s", path, said)
		}
	}
}

func TestAnUnreadLoadSpoilsOnlyItsOwnRun(t *testing.T) {
	text := testkit.Edit(t, girder, "en1993-1-5", "basler") +
		"panel: {length: 2 m}\nloads: [{shear: 1 kN}, {shear: 1 kN, stress: 1 MPa}, {shear: 1 kN, stress: 0 MPa}]"
	for i, run := range testkit.Record(t, text).Checks[0].Runs {
		if want := []calc.Verdict{calc.Pass, calc.OutsideRange, calc.Pass}[i]; run.Verdict != want {
			t.Errorf("load %d: %v, want %v", i+1, run.Verdict, want)
		}
	}
}

func TestCheckedElsewhere(t *testing.T) {
	text := testkit.Edit(t, girder, "compression_flange: {", "compression_flange: {unbraced_length: 20 m, ") +
		"loads: {moment: 5000 kN*m}\n"
	run := testkit.Run(t, text+"checked_elsewhere: {lateral_buckling: Calculation 4.2, end_post: Drawing 7}")
	if run.Verdict != calc.Pass || run.Step("M_cr") != nil || testkit.Run(t, text).Verdict != calc.Fail {
		t.Errorf("%v", run.Verdict)
	}
	testkit.Mentions(t, testkit.Remarks(run), "Lateral-torsional buckling: Calculation 4.2.", "Drawing 7")
	testkit.Refused(t, text+"checked_elsewhere: {lateral_bucking: x}", "case.yaml:6", `"lateral_buckling"`)
	testkit.Refused(t, text+"checked_elsewhere: {lateral_buckling: false}", "say where it is checked")
}

// The shear governs, but it is the other load that needs the closer bracing.
func TestTheStrictestConditionIsShown(t *testing.T) {
	text := girder + "loads: [{name: A, shear: 1300 kN, moment: 1000 kN*m}, {name: B, moment: 4000 kN*m}, {name: C, moment: 2000 kN*m}]"
	check := testkit.Record(t, text).Checks[0]
	want := fmt.Sprintf("at most %g mm apart", check.Runs[1].Step("L_max").Value)
	var all string
	for _, noted := range check.Remarks() {
		all += noted.Text.In(unit.SI)
	}
	testkit.Mentions(t, all, want)
	if check.Governing().Load != "A" || strings.Count(all, "held sideways") != 1 {
		t.Errorf("%s governs:\n%s", check.Governing().Load, all)
	}
	for _, state := range check.LimitStates() {
		if state.Name.Text == "Bending" && state.Load != "B" {
			t.Errorf("bending is worst under %s", state.Load)
		}
	}
}

func TestACheckFileHasConditionsToo(t *testing.T) {
	file := testkit.File(t, "tie.yaml", []byte(`title: A tie
inputs: {N: {unit: force}, N_Rd: {unit: force}}
formulas: [{id: F, unit: force, formula: N / 2}]
limit_states: [{name: Tension, ratio: N / N_Rd}]
conditions: [{id: bolts, text: "Each bolt must carry {=F}.", when: N > 1 kN}]
not_covered: [Fatigue.]
`))
	text := fmt.Sprintf("checks: [%q]\ninputs: {N: 80 kN, N_Rd: 100 kN, spare: 1}\nloads: {shear: 5 kN}\n", file)
	got := jsonl.Of(testkit.Record(t, text)).Checks[0]
	testkit.Mentions(t, fmt.Sprint(got.Verdict, got.Conditions, got.NotCovered, got.Warnings),
		"pass[Each bolt must carry 40", "reads loads.shear", "[Fatigue.]", "uses inputs.spare")
	testkit.Near(t, "utilisation", *got.LimitStates[0].Utilisation, 0.8, 1e-12)
	said := testkit.Remarks(testkit.Run(t, text+"checked_elsewhere: {bolts: Sheet 9}"))
	if strings.Contains(said, "Each bolt") {
		t.Error(said)
	}
	verdict := testkit.Run(t, testkit.Edit(t, text, "80 kN", "101 kN")).Verdict
	if verdict != calc.Fail {
		t.Errorf("an exceeded limit state gives %v", verdict)
	}
}

func TestAnExplicitNoneBeatsAMergedKey(t *testing.T) {
	if testkit.Run(t, girder+"panel: {<<: {length: 1 m}, length: none}").Step("a") != nil {
		t.Error("the merged length is used")
	}
	testkit.Refused(t, girder+"panel: {length: none, length: 1 m}", "duplicate key")
}
