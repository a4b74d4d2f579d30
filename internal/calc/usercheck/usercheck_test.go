package usercheck_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/draw/tex"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

// caseOf makes a case whose check has these inputs, each with a default, and the definition of x.
func caseOf(t *testing.T, inputs, x string) string {
	file := testkit.File(t, "rule.yaml", fmt.Appendf(nil, "title: Trial\ninputs: {%s}\nformulas: [{id: x, %s}]\n", inputs, x))
	return fmt.Sprintf("checks: [%q]\n", file)
}

func formula(unit, text string) string { return fmt.Sprintf("unit: %q, formula: %q", unit, text) }

const (
	force = "N: {unit: kN, default: 400 kN}"
	angle = "theta: {unit: deg, default: 60 deg}"
)

func TestValues(t *testing.T) {
	const kip = 4448.2216152605
	for _, c := range []struct {
		inputs, unit, formula string
		want                  float64
	}{
		{"", "MPa", "0.17 MPa^(1/2) * sqrt(25 MPa)", 0.85},
		{"", "MPa", "2 ksi^0.5 * sqrt(1 ksi)", 2 * kip / 645.16},
		{"", "mm", "1.2e-5 K^-1 * 30 K * 40 m", 14.4},
		{"", "1/K", "1.2e-5 /K + 1e-5 / °F + 1e-5 K⁻¹", 4e-5},
		{"", "", "sin(30°) + 5 %", 0.55},
		{"", "moment", "1 kip-ft + 2 kN·m + 3 kN m", 304.8*kip + 5e6},
		{"", "stress", "1 N/mm² + 1 N / mm2 + 1000 kN/m^2 + 1 long ton/in2", 3 + 2.24*kip/645.16},
		{"", "length", `2" + 1'`, 355.6},
		{"K: {default: '4'}", "", "2 / K", 0.5},
		{"m: {default: '3'}", "", "m * 6 m / 2 mm", 9000},
		{"", "", "max(0,1-3) + min(0.5,2)", 0.5},
		{"", "MPa", "interp(50 mm, 16 mm, 355 MPa, 40 mm, 345 MPa, 60 mm, 335 MPa)", 340},
		{"", "", "interp(1, 2, 10, 1, 20)", 20},
		{"", "mm", "ceil(12.1 mm, 5 mm) + floor(0.3 m, 100 mm) + round(17.5 mm, 5 mm)", 335},
		{"", "", "log(1000) + cot(30 deg)^2", 6},
		{"σ_y: {unit: MPa, default: 355 MPa}, γ_M0: {default: '1.25'}, log: {default: '2'}", "MPa", "log * σ_y / γ_M0", 568},
	} {
		run := testkit.Run(t, caseOf(t, c.inputs, formula(c.unit, c.formula)))
		testkit.Near(t, c.formula, run.Step("x").Value, c.want, 1e-12)
		warnings := run.Texts(calc.Warning, 0)
		if len(warnings) > 0 {
			t.Errorf("%s: %v", c.formula, warnings)
		}
	}
}

func TestTwoReadingsAreRefusedWithBoth(t *testing.T) {
	testkit.Refused(t, caseOf(t, force, formula("kN", "1.5 N")), "rule.yaml:3", "could be the unit or the value", `"1.5 * N"`)
	testkit.Refused(t, caseOf(t, "t: {unit: mm, default: 9 mm}", formula("mm2", "10 mm*t")), `"10 mm * t"`)
	testkit.Refused(t, caseOf(t, "", formula("", "min(1, 0,9)")), `"0.9" or "0, 9"`)
	testkit.Refused(t, caseOf(t, "", formula("", "sqrt(0,9)")), `"0.9"`)
	testkit.Refused(t, caseOf(t, "", formula("", "0,9 * 2")), "decimal point, as 0.9")
	testkit.Refused(t, caseOf(t, "", formula("", "interp(1, 0, 0, 2 mm, 1)")), "2 mm is a length")
}

func TestLikelySlipsDrawAWarning(t *testing.T) {
	const temperatures = "T_1: {unit: K, default: 40 °C}, T_0: {unit: K, default: %s}"
	for _, c := range []struct{ inputs, unit, formula, want string }{
		{angle, "", "cos(90 - theta)", "90 stands for an angle"},
		{angle, "deg", "min(theta, 45)", "45 stands for an angle"},
		{"", "", "sin(30)", "30 stands for an angle"},
		{"", "deg", "30", "30 stands for an angle"},
		{angle, "", "sin(theta * pi / 180)", "radians already"},
		{angle, "", "cos(pi / 2 - theta) + sin(2 * theta) + 1", ""},
		{fmt.Sprintf(temperatures, "50 °F"), "K", "T_1 - T_0", "two scales, as in 40 °C and 50 °F"},
		{fmt.Sprintf(temperatures, "283 K"), "K", "T_1 - T_0", "two scales"},
		{fmt.Sprintf(temperatures, "10 K"), "K", "T_1 - T_0", ""},
		{"w: {unit: kg, default: 2000 kg}", "kN", "9.81 * 2 * w", "gravity"},
		{"w: {unit: kg/m, default: 90 kg/m}, g: {default: '9.807'}", "kN/m", "w * g", "gravity"},
	} {
		got := strings.Join(testkit.Run(t, caseOf(t, c.inputs, formula(c.unit, c.formula))).Texts(calc.Warning, 0), " ")
		if !strings.Contains(got, c.want) || (got == "") != (c.want == "") {
			t.Errorf("%s: %q, want %q", c.formula, got, c.want)
		}
	}
}

func TestATableIsNotExtrapolated(t *testing.T) {
	run := testkit.Run(t, caseOf(t, "", formula("", "interp(3, 1, 10, 2, 20)")))
	if run.Verdict != calc.OutsideRange {
		t.Error(run.Verdict)
	}
}

func TestSolveFindsTheLowestRoot(t *testing.T) {
	for _, c := range []struct {
		equation, bounds string
		want             float64
		several          bool
	}{
		{"tan(x) = x", "0.1, 1e6", 4.493409457909064, true},
		{"sin(sqrt(x)) = 0", "1e9, 0.001", math.Pi * math.Pi, true},
		{"(x - 5) * (x - 5.001) * (x - 70) = 0", "0, 1000", 5, true},
		{"(x - 3)^2 = 0", "0, 1000", 3, false},
		{"x^2 = 0.0001", "-1e6, 1e6", -0.01, true},
		{"sqrt(x - 7) = 0.01", "0, 1e4", 7.0001, false},
	} {
		run := testkit.Run(t, caseOf(t, "", fmt.Sprintf("solve: %q, between: [%s]", c.equation, c.bounds)))
		testkit.Near(t, c.equation, run.Step("x").Value, c.want, 1e-7)
		testkit.Mentions(t, run.Step("x").Note.Text, "This is the lowest root")
		if strings.Contains(testkit.Remarks(run), "several roots") != c.several {
			t.Errorf("%s: %s", c.equation, testkit.Remarks(run))
		}
	}
}

func TestTwoNamesNeverShareASymbol(t *testing.T) {
	var inputs []string
	for _, id := range []string{"sigma_1", "σ_1", "sigma__1", "a_bar_1", "a_1_bar", "Δσ", "φ_ψ"} {
		inputs = append(inputs, id+": {default: '1'}")
	}
	inputs = append(inputs, "y: {default: '1', symbol: x}")
	seen := map[string]bool{}
	for _, step := range testkit.Run(t, caseOf(t, strings.Join(inputs, ", "), formula("", "1"))).Steps {
		_, err := tex.Parse(step.Def.Symbol)
		if err != nil || seen[step.Def.Symbol] {
			t.Errorf("%s has the symbol %s: %v", step.ID, step.Def.Symbol, err)
		}
		seen[step.Def.Symbol] = true
	}
}
