package checks_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/unit"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

const webMethods = "ostapenko, basler, rockey, komatsu, selberg, hybrid-bending"

func TestStrengthsArePositiveAndScaleWithSize(t *testing.T) {
	random := testkit.Seeded(4)
	for n := range 200 {
		g := random.Girder()
		if n%4 == 0 {
			g.Moment = 0
		}
		stiffened := func(g testkit.Girder) string {
			return testkit.Edit(t, g.Case(webMethods),
				"web: {", fmt.Sprintf("web: {stiffeners: {count: %d, depth: %g mm, thickness: %g mm}, ", n%3, g.B/10, g.T))
		}
		twice := testkit.Girder{
			A: 2 * g.A, B: 2 * g.B, T: 2 * g.T, Fyw: g.Fyw, Bc: 2 * g.Bc, Dc: 2 * g.Dc, Fyc: g.Fyc, Unbraced: 2 * g.Unbraced,
			Bt: 2 * g.Bt, Dt: 2 * g.Dt, Fyt: g.Fyt, Shear: 4 * g.Shear, Moment: 8 * g.Moment,
		}
		large := testkit.Record(t, stiffened(twice))
		for i, check := range testkit.Record(t, stiffened(g)).Checks {
			capacity, _ := check.Method.Strength(check.Runs[0])
			if !(capacity.Value > 0) {
				t.Fatalf("%s gives %v for\n%s", check.Method.Name, capacity.Value, stiffened(g))
			}
			factor := map[*unit.Kind]float64{unit.Force: 4, unit.Moment: 8}[capacity.Def.Kind]
			testkit.Near(t, check.Method.Name, large.Checks[i].Runs[0].Step(capacity.ID).Value, factor*capacity.Value, 1e-7)
		}
	}
}

// square is a panel of 1 m with a web of 300 MPa.
func square(web, flange float64) testkit.Girder {
	return testkit.Girder{A: 1000, B: 1000, T: web, Fyw: 300, Bc: 300, Dc: flange, Fyc: 300, Unbraced: 1000, Bt: 300, Dt: flange, Fyt: 300}
}

// The limits that Rockey gives for his Eq. 6, and Selberg's Eqs. 6 and 22.
func TestLimitingCases(t *testing.T) {
	wagner, yield := 150*0.1, 300/math.Sqrt(3)*100
	testkit.Values(t, square(0.1, 100).Case("rockey"), 0.001, map[string]float64{"V_u": wagner, "c": 500})
	testkit.Values(t, square(100, 100).Case("rockey"), 0.001, map[string]float64{"V_u": yield})
	testkit.Values(t, square(8, 0.01).Case("rockey"), 0.002, map[string]float64{"V_u": 9.35 * 186131 * 64e-6 * 8})
	testkit.Values(t, square(0.1, 100).Case("selberg"), 0.001, map[string]float64{"V_u": wagner, "phi": 45, "c_1": 1000})
	testkit.Values(t, square(100, 100).Case("selberg"), 0.001, map[string]float64{"V_u": yield})
	testkit.Values(t, square(4, 0.001).Case("selberg"), 0.001, map[string]float64{"phi": 22.5})
}

// Rockey's Eqs. 10, 13, 14 and 15, checked from the recorded values by the von Mises condition and plain statics.
func TestRockeyWithBendingSatisfiesItsEquations(t *testing.T) {
	g := square(5, 20)
	g.Shear, g.Moment = 300e3, 900e6
	run := testkit.Run(t, g.Case("rockey"))
	v := func(id string) float64 { return run.Step(id).Value }
	testkit.Near(t, "Eq. 10", math.Hypot(v("sigma_m")/(23.9*186131*25e-6), v("tau_m")/(9.35*186131*25e-6)), 1, 1e-5)
	x := v("sigma_t")/2 - v("sigma_m")
	y := v("sigma_t") / 2
	xy := v("tau_m") + v("sigma_t")/2
	testkit.Near(t, "yield", math.Sqrt(x*x+y*y-x*y+3*xy*xy), 300, 1e-9)
	axial, r := 3000*v("V_u")/1020/6000/300, v("c")/1000
	testkit.Near(t, "Eq. 15", r*r*(1-r), 4*v("z_f")*(1-axial*axial)*300/(1e6*5*v("sigma_t")/2), 1e-7)
	testkit.Near(t, "Eq. 17", v("V_u"), 5000*v("tau_m")+5*v("c")*v("sigma_t"), 1e-8)
}

// With rigid flanges each of two thin subpanels is a full band along its own diagonal, by Eq. 22.
func TestRockeyWithAStiffener(t *testing.T) {
	text := testkit.Edit(t, square(0.05, 100).Case("rockey"), "web: {", "web: {stiffeners: [{at: 500 mm}], ")
	testkit.Values(t, text, 0.001, map[string]float64{"V_u": 2 * 0.05 * 300 * 0.2})
}

func TestIgnoringSomethingUnsafeGivesNoPass(t *testing.T) {
	g := square(5, 25)
	g.Shear, g.Moment = 1e3, 1e6
	for _, check := range testkit.Record(t, g.Case(webMethods)).Checks {
		name, run := check.Method.Name, check.Runs[0]
		want := calc.OutsideRange
		if name == "ostapenko" || name == "rockey" {
			want = calc.Pass
		}
		if run.Verdict != want {
			t.Errorf("%s: %v, want %v\n%s", name, run.Verdict, want, testkit.Remarks(run))
		}
	}
}

func TestComparisonOpensTheSheet(t *testing.T) {
	doc := testkit.Sheet(t, testkit.Example(t, "comparison.yaml"))
	testkit.Mentions(t, string(doc.Markdown), "## Comparison", "| komatsu | $V_{u} = 646.", "mode 1", "case-comparison.svg")
}
