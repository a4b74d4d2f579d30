package boxflange_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

func square(slenderness float64, stiffeners string) string {
	return fmt.Sprintf(
		"checks: box-flange\nunits: kgf-cm\npanel: {length: %[1]g cm}\n"+
			"plate: {width: %[1]g cm, thickness: 1 cm, fy: 2400 kgf/cm2, stiffeners: %s}\n", slenderness, stiffeners)
}

// Values from Maquoi and Massonnet (1971), sections 2, 6 and 8.
func TestPublishedFlanges(t *testing.T) {
	testkit.Values(t, square(126, "{count: 1, gamma: 10, delta: 0}"), 0.001, map[string]float64{"gamma_star": 7, "k": 16})
	testkit.Values(t, square(189, "{count: 2, gamma: 16.2, delta: 0}"), 0.001, map[string]float64{"gamma_star": 11.33, "k": 36})
	danube := testkit.Values(t, testkit.Example(t, "danube.yaml"), 0.002, map[string]float64{
		"k":               676,
		"delta":           0.0253,
		"gamma":           20.96,
		"gamma_DIN":       23.54,
		"safety_buckling": 2213.0 / 2224,
	})
	if danube.Verdict != calc.Fail {
		t.Errorf("the Danube flange: %v", danube.Verdict)
	}
	testkit.Values(t, testkit.Example(t, "dubas.yaml"), 0.002, map[string]float64{"k": 50.7, "sigma_cr": 1640})
}

// Their table in section 7, with its two slips corrected: 0.587 for Marguerre at 125, and the stress at 180.
func TestEffectiveWidths(t *testing.T) {
	for _, row := range [][7]float64{
		{1, 200, 0.617, 0.680, 0.563, 0.658, 0.493}, {1, 270, 0.537, 0.558, 0.417, 0.587, 0.378},
		{1, 450, 0.475, 0.396, 0.249, 0.531, 0.235},
		{2, 210, 0.802, 0.865, 0.804, 0.823, 0.662}, {2, 375, 0.553, 0.587, 0.450, 0.601, 0.406},
		{2, 450, 0.518, 0.520, 0.374, 0.570, 0.344},
	} {
		testkit.Values(t, square(row[1], fmt.Sprintf("{count: %g, gamma: 50, delta: 0}", row[0])), 0.006, map[string]float64{
			"phi_papcovitch": row[2], "phi_marguerre": row[3], "phi_karman": row[4], "phi_sechler": row[5], "phi_winter": row[6]})
	}
}

func TestKloeppelAndMoeller(t *testing.T) {
	text := testkit.Edit(t, square(410, "{count: 9, shape: section, depth: 16 cm, area: 23.2 cm2, inertia: 611 cm4, centroid: 10.37 cm}"),
		"length: 410", "length: 197")
	testkit.Values(t, text, 0.004, map[string]float64{"I_DIN": 3115, "d_x": 3.92, "I_strip": 2360})
	text = testkit.Edit(t, square(100, "{count: 15, gamma: 41, delta: 0.05}"), "length: 100", "length: 48")
	testkit.Values(t, text, 0.005, map[string]float64{"alpha_bar": 0.096, "safety_required": 1.73})
}

// Each section by rectangles and thin lines, worked by hand.
func TestShapes(t *testing.T) {
	const tee = "depth: 20 cm, thickness: 1 cm, flange_width: 10 cm, flange_thickness: 2 cm}"
	for _, shape := range []string{"tee", "angle"} {
		testkit.Values(t, square(300, "{count: 4, shape: "+shape+", "+tee), 1e-4,
			map[string]float64{"A_s": 38, "e_s": 542.0 / 38, "I_DIN": 1944 + 7226.67})
	}
	testkit.Values(t, square(300, "{count: 4, shape: trough, depth: 24.5 cm, thickness: 1 cm, top_width: 30 cm, bottom_width: 16 cm}"),
		1e-6,
		map[string]float64{"A_s": 66, "I_DIN": 50*576/3 + 16*576, "b_sub": 45})
	testkit.Refused(t, square(300, "{count: 4, shape: flat, "+tee), "has no flange_width")
}

func TestAStrutFailureIsNoPass(t *testing.T) {
	text := testkit.Edit(t, testkit.Example(t, "danube.yaml"), "2224 kgf", "1200 kgf")
	run := testkit.Run(t, text)
	unmet := run.Unmet()
	if run.Step("safety_buckling").Value < 1.8 || run.Verdict != calc.Fail || len(unmet) != 1 || unmet[0].ID != "strut" {
		t.Errorf("%v, with %d criteria unmet", run.Verdict, len(unmet))
	}
	// The secant formula, with the strip's section worked by hand.
	area, inertia, fibre := 77.66, 1458.7, 16.5-2.1015
	stress := run.Step("sigma_strut").Value / 0.0980665
	testkit.Near(t, "edge stress", stress*(1+fibre*area/inertia/math.Cos(410.0/2*math.Sqrt(stress*area/(2.1e6*inertia)))), 2900, 0.001)
	got := testkit.Run(t, testkit.Edit(t, text, "1200 kgf", "800 kgf")).Verdict
	if got != calc.Pass {
		t.Errorf("a light load: %v", got)
	}
}

func TestShearCounts(t *testing.T) {
	run := testkit.Run(t, square(200, "{count: 0}")+"loads: {stress: 60 kgf/cm2, shear_stress: -150 kgf/cm2}")
	reference := math.Pi * math.Pi * 2.1e6 / 10.92 / 200 / 200
	n := run.Step("safety_buckling").Value
	testkit.Near(t, "interaction", n*60/(4*reference)+math.Pow(n*150/(9.34*reference), 2), 1, 1e-9)
}
