package checks_test

import (
	"math"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

type values = map[string]float64

const g8 = `checks: aisc360
units: us
web: {depth: 33 in, thickness: 0.3125 in, fy: 50 ksi}
compression_flange: {width: 16 in, thickness: 1.5 in, fy: 50 ksi, unbraced_length: 1 ft}
tension_flange: {width: 16 in, thickness: 1.5 in, fy: 50 ksi}
`

// AISC's Design Examples G.8A and G.8B, which round to three figures at each step.
func TestAISCShearAgainstTheDesignExamples(t *testing.T) {
	testkit.Values(t, g8, 0.005, values{"k_v": 5.34, "V_n": 196, "V_c": 176})
	testkit.Values(t, g8+"panel: {length: none}", 0.005, values{"V_n": 196})
	testkit.Values(t, g8+"options: {design_method: asd}", 0.005, values{"V_c": 117})
	testkit.Values(t, g8+"panel: {length: 42 in, end_panel: true}", 0.005, values{"k_v": 8.09, "C_v1": 0.713, "V_n": 241, "V_c": 217})
	testkit.Values(t, g8+"panel: {length: 90 in}", 0.005, values{"k_v": 5.67, "C_v2": 0.445, "V_n": 206, "V_c": 186})
	// G2-4 alone: 337.5 kips times 1.1 √(5.672 · 580) / 105.6.
	testkit.Values(t, g8+"panel: {length: 90 in}\noptions: {tension_field: false}", 0.001, values{"V_n": 201.65})
}

func TestADecisionSaysHowItFell(t *testing.T) {
	_, after, _ := strings.Cut(string(testkit.Sheet(t, g8).Markdown), "Whether local buckling of the flange applies")
	if decision, _, _ := strings.Cut(after, "**"); !strings.Contains(decision, "> No.") {
		t.Errorf("the flange is compact, but the sheet says %q", decision)
	}
}

func TestAISCByHand(t *testing.T) {
	// J10-3 is 15.625 (3.75 + 6), and J10-5a is 0.0390625 (1 + 0.5 · 0.09509) √6960000.
	testkit.Values(t, g8+"loads: {patch: {force: 50 kip, length: 6 in, end_distance: 0 in}}", 0.001,
		values{"R_ny": 152.34, "R_nc": 107.95, "utilisation": 50 / (0.75 * 107.95)})
	testkit.Values(t, g8+"loads: {patch: {force: 50 kip, length: 6 in}}", 0.001, values{"R_ny": 15.625 * 13.5, "R_nc": 215.9})

	// F4: Z is 24 · 34.5 + 0.3125 · 33²/4, and S is (16 · 36³ − 15.6875 · 33³)/(12 · 18).
	plastic, yield := 50*913.08, 50*845.99
	testkit.Values(t, g8, 0.001, values{
		"lambda_pw": 90.55,
		"lambda_rw": 137.27,
		"M_n":       plastic - (plastic-yield)*(105.6-90.55)/(137.27-90.55),
	})
	testkit.Values(t, testkit.Edit(t, g8, "0.3125 in", "1 in"), 0.001, values{"M_n": 50 * (828 + 272.25)})

	// F5 for a web 72 by 0.375: a_w is 1.125 and S is (16 · 75³ − 15.625 · 72³)/(12 · 37.5).
	deep := testkit.Edit(t, g8, "33 in, thickness: 0.3125", "72 in, thickness: 0.375")
	reduction := 1 - 1.125/1537.5*(192-137.27)
	modulus := 2040.0
	radius := 16 / math.Sqrt(14.25)
	testkit.Values(t, deep, 0.001, values{"M_n": reduction * 50 * modulus})
	testkit.Values(t, testkit.Edit(t, deep, "1 ft", "50 ft"), 0.001,
		values{"M_n": reduction * modulus * math.Pi * math.Pi * 29000 * radius * radius / 360000})

	// G2.3 with C_v2 = 0.6351: d_e is 0.2974, so M_pf is 450 + 4.2 and M_pst is 32.23 + 1.84.
	end := g8 + "panel: {length: 42 in, end_panel: true, end_stiffener: {width: 5 in, thickness: 0.5 in}}\n"
	testkit.Values(t, end, 0.003, values{"M_pf": 454.2, "M_pst": 34.07, "beta_v": 1, "V_n": 337.5 * (0.6351 + 0.3649/(1.15*1.6186))})
	// The same flange in millimetres is still equal to the other.
	mixed := testkit.Edit(t, end,
		"tension_flange: {width: 16 in, thickness: 1.5 in", "tension_flange: {width: 406.4 mm, thickness: 38.1 mm")
	testkit.Values(t, mixed, 0.001, values{"lambda_pw": 90.55, "V_n": 337.5 * (0.6351 + 0.3649/(1.15*1.6186))})
	testkit.Values(t, end+"loads: {moment: 20000 kip-in}", 0.005, values{"V_n": 241})

	got := testkit.Run(t, testkit.Edit(t, deep, "0.375 in", "0.25 in")+"loads: {shear: 1 kip}").Verdict
	if got != calc.Fail {
		t.Errorf("an unstiffened web of slenderness 288: %v", got)
	}
}

const ipe500 = `checks: en1993-1-5
web: {depth: 468 mm, thickness: 10.2 mm, fy: 355 MPa}
compression_flange: {width: 200 mm, thickness: 16 mm, fy: 355 MPa}
tension_flange: {width: 200 mm, thickness: 16 mm, fy: 355 MPa}
factors: {gamma_M1: 1}
`

func TestEurocodeTransverseForce(t *testing.T) {
	end := ipe500 + "loads: {patch: {force: 100 kN, length: 100 mm, end_distance: 10 mm}}"
	// Steel Buildings in Europe, Part 8, Worked Example 5.
	testkit.Values(t, end, 0.001, values{"m_1": 19.6, "m_2": 17.11, "k_F": 2 + 6*110.0/468})
	// By hand: l_y is 110 + 16 √36.72, and the resistance is half of √(l_y t f_y F_cr).
	testkit.Values(t, end, 0.001, values{"l_y": 206.95, "F_cr": 1461.5, "F_Rd": 0.5 * math.Sqrt(206.95*3.621*1461.5)})
	testkit.Values(t, testkit.Edit(t, end, "10.2 mm", "25 mm", ", end_distance: 10 mm", ""),
		0.001, values{"m_2": 0, "F_Rd": 0.355 * 25 * (132 + 32*math.Sqrt(8))})
}

// The worked values in the tests of the eurocodedesign library, for a plate 1000 by 12 mm with stiffeners at 600 mm. They take ε as 0.81.
// Their χ_c of 0.194 is left out: the curve gives 0.193 at their own slenderness.
func TestEurocodeAgainstAnotherImplementation(t *testing.T) {
	plate := "checks: en1993-1-5\n" + testkit.Edit(t, unitPlate, "length: 1 m", "length: 600 mm", "10 mm", "12 mm")
	testkit.Values(t, plate, 0.005, values{"sigma_cr_p": 109, "sigma_cr_c": 76, "lambda_c": 2.16, "xi": 0.44, "rho": 0.485, "rho_c": 0.394})
	web := testkit.Edit(t, ipe500, "468 mm, thickness: 10.2", "1000 mm, thickness: 12") + "panel: {length: 600 mm}"
	testkit.Values(t, web, 0.002, values{"k_tau": 18.833, "lambda_w": 0.631, "chi_w": 1.2, "V_b_Rd": 2951.4})
}

func TestEurocodeGirderByHand(t *testing.T) {
	text := testkit.Example(t, "en1993-1-5.yaml")
	// k is 5.34 + 4 · 0.36, the web yields at 3689.3 kN, and the flanges alone carry 3993.75 kN · 1.5275 m.
	slenderness := 125 / (37.4 * 0.81362 * math.Sqrt(6.78))
	web := 1.37 / (0.7 + slenderness) * 3689.3 / 1.1
	flanges := 450 * 625 * 0.355 / (666.67 * 1.1) * (1 - math.Pow(5200/6100.5, 2))
	testkit.Values(t, text, 0.001, values{
		"k_tau":    6.78,
		"lambda_w": slenderness,
		"V_bw_Rd":  web,
		"V_bf_Rd":  flanges,
		"V_b_Rd":   web + flanges,
	})
	testkit.Values(t, testkit.Edit(t, text, "end_post: rigid", "end_post: non-rigid"), 0.001, values{"chi_w": 0.83 / slenderness})

	// With equal flanges ψ is −1. The section is summed in strips, less the hole in the web.
	even := testkit.Edit(t, text, "30 mm", "25 mm")
	lambda := 125 / (28.4 * 0.81362 * math.Sqrt(23.9))
	rho := (lambda - 0.11) / (lambda * lambda)
	var area, first, second float64
	for y := -24.995; y < 1525; y += 0.01 {
		width := 12.0
		if y < 0 || y > 1500 {
			width = 450
		} else if y > 300*rho && y < 750-450*rho {
			width = 0
		}
		area = area + width*0.01
		first = first + width*0.01*y
		second = second + width*0.01*y*y
	}
	moment := 355e-6 * (second - first*first/area) / (first/area + 12.5)
	testkit.Values(t, even, 0.001, values{"rho_w": rho, "M_Rd": moment})
	testkit.Values(t, testkit.Edit(t, even, "5200 kN", "6500 kN"), 0.001,
		values{"eta_13": 6500/8486.7 + (1-6090.5/8486.7)*math.Pow(3000/web-1, 2)})

	// One flat 150 by 15 at mid-depth with 292.9 mm of web has I = 13.26e6 mm⁴.
	stiffened := testkit.Edit(t, text,
		"12 mm, fy: 355 MPa}", "12 mm, fy: 355 MPa, stiffeners: {count: 1, depth: 150 mm, thickness: 15 mm}}")
	testkit.Values(t, stiffened, 0.001, values{"k_tau": 4.1 + (6.3+0.18*5.116)*0.36 + 2.2*math.Cbrt(5.116)})
}

func TestEurocodeFlangeByHand(t *testing.T) {
	testkit.Values(t, "checks: en1993-1-5\n"+unitPlate, 0.001, values{"rho": 0.41523, "rho_c": 0.41523})
	testkit.Values(t, "checks: en1993-1-5\n"+testkit.Edit(t, unitPlate, "length: 1 m", "length: 0.6 m"), 0.001, values{
		"xi":    0.44,
		"chi_c": 1 / (4.1181 + 3.1977),
		"rho_c": 0.13669 + 0.27854*0.44*1.56,
	})
	testkit.Values(t, "checks: en1993-1-5\n"+testkit.Edit(t, unitPlate, "length: 1 m", "length: 1 m, effective_length: 5 m"),
		0.001, values{"beta_el": 1 / 1.592, "beta_ult": math.Pow(1.592, -0.1)})

	// Annex A simplifies on the safe side of the exact buckling stress, which box-flange finds by its series.
	for _, count := range []string{"1", "2", "5"} {
		text := "steel: {E: 210 GPa}\npanel: {length: 3 m}\nplate: {width: 3 m, thickness: 20 mm, fy: 355 MPa, stiffeners: {count: " +
			count + ", depth: 100 mm, thickness: 12 mm}}\n"
		exact := testkit.Run(t, "checks: box-flange\n"+text)
		testkit.Near(t, count+" stiffeners", testkit.Run(t, "checks: en1993-1-5\n"+text).Step("sigma_cr_c").Value,
			exact.Step("sigma_Euler").Value, 1e-9)
		code := testkit.Run(t, "checks: en1993-1-5\n"+text).Step("sigma_cr_p").Value
		series := exact.Step("k_all").Value * exact.Step("sigma_E").Value
		if code > 1.05*series || code < 0.4*series {
			t.Errorf("%s stiffeners: Annex A gives %v and the series %v", count, code, series)
		}
	}
	run := testkit.Record(t, testkit.Example(t, "danube.yaml")).Check("en1993-1-5").Governing()
	testkit.Near(t, "Maquoi and Massonnet's coefficient", run.Step("k_p").Value, 676, 0.005)
	if run.Verdict == calc.Pass || run.Step("eta_1").Value < 1.25 {
		t.Errorf("the Danube flange, which collapsed: %v", run.Verdict)
	}
}

func TestCodesGiveNoPassOutsideTheirClauses(t *testing.T) {
	for _, text := range []string{
		g8 + "loads: {patch: {force: 1 kip, length: 6 in, both_flanges: true}}",
		g8 + "panel: {fatigue: true}\nloads: {shear: 1 kip}",
		testkit.Edit(t, ipe500, "tension_flange: {width: 200 mm, thickness: 16", "tension_flange: {width: 2000 mm, thickness: 160") +
			"loads: {moment: 1 kN*m}",
		"checks: en1993-1-5\n" + testkit.Edit(t, unitPlate, "355 MPa", "355 MPa, stiffeners: {count: 3, gamma: 20, delta: 0.1}") +
			"loads: {stress: 1 MPa}",
	} {
		got := testkit.Run(t, text).Verdict
		if got != calc.OutsideRange {
			t.Errorf("%v for\n%s", got, text)
		}
	}
}

func TestErectionByEurocode(t *testing.T) {
	run := testkit.Run(t, testkit.Example(t, "erection.yaml")+"\noptions: {flange_criterion: en1993-1-5}\n")
	testkit.Mentions(t, testkit.Remarks(run), "Section Span", "twist")
	if run.Verdict != calc.OutsideRange {
		t.Errorf("its flats are too slender for clause 9.2.1(8), but it is %v", run.Verdict)
	}
}

func TestCodesOverRandomGirders(t *testing.T) {
	random := testkit.Seeded(8)
	for range 200 {
		for _, check := range testkit.Record(t, random.Girder().Case("en1993-1-5, aisc360")).Checks {
			capacity, _ := check.Method.Strength(check.Governing())
			if capacity == nil || !(capacity.Value > 0) {
				t.Fatalf("%s has no strength", check.Method.Name)
			}
		}
	}
}
