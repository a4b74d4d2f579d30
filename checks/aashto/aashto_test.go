package aashto_test

import (
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

// The expected values are those of the Steel Bridge Design Handbook's Example 1 (NSBA 2025), as CivilPy's tests quote them.
const (
	inch, foot = 25.4, 304.8
	kip        = 4448.2216
	ksi        = kip / inch / inch
	inch4      = inch * inch * inch * inch
	tolerance  = 0.01
)

const spanSection = `checks: [aashto-lrfd]
web: {depth: 69 in, thickness: 0.5 in, fy: 50 ksi}
compression_flange: {width: 16 in, thickness: 1 in, fy: 50 ksi, unbraced_length: 24 ft}
tension_flange: {width: 18 in, thickness: 1.75 in, fy: 50 ksi}
`

// The example's depth in compression includes the deck's reinforcement, so it is given.
const pierSection = `checks: [aashto-lrfd]
web: {depth: 69 in, thickness: 0.5625 in, fy: 50 ksi}
compression_flange: {width: 20 in, thickness: 2 in, fy: 70 ksi, unbraced_length: 17 ft}
tension_flange: {width: 18 in, thickness: 2 in, fy: 70 ksi}
options: {C_b: 1.229}
given: {D_c: 36.96 in}
`

func handbook(t *testing.T, text string, want map[string]float64) *calc.Run {
	t.Helper()
	run := testkit.Run(t, text)
	for id, value := range want {
		testkit.Near(t, id, run.Step(id).Value, value, tolerance)
	}
	return run
}

func TestHandbookDeckPlacement(t *testing.T) {
	example := testkit.Example(t, "aashto-lrfd.yaml")
	handbook(t, example, map[string]float64{
		"I": 68971 * inch4, "S_xc": 1632 * inch4 / inch, "S_xt": 2339 * inch4 / inch, "D_c": 41.26 * inch,
		"lambda_rw": 121.4, "k_b": 25.2, "F_crw": 34.54 * ksi,
		"r_t": 3.86 * inch, "L_p": 8.52 * foot, "L_r": 34.42 * foot, "F_yr": 25 * ksi, "F_e": 52.24 * ksi, "F_nc": 35.62 * ksi,
		"f_bu": 26.55 * ksi, "f_l": 14.41 * ksi, "U_yc": 0.819, "U_nc": 0.880, "U_crw": 0.769,
	})
	// Under the special combination f_bu is 29.74 ksi, and f_l of 16.27 ksi is 1.97 times its first-order value.
	handbook(t, testkit.Edit(t, example, "3611 kip*ft", "4045 kip*ft", "8.33 ksi", "8.26 ksi"), map[string]float64{
		"f_bu": 29.74 * ksi, "f_l": 16.27 * ksi, "U_yc": 0.920, "U_nc": 0.987, "U_crw": 0.861,
	})
}

func TestHandbookOverThePier(t *testing.T) {
	handbook(t, pierSection, map[string]float64{
		"lambda_rw": 116.0, "R_b": 0.989, "R_h": 0.984, "r_t": 5.33 * inch, "L_p": 9.94 * foot, "L_r": 40.17 * foot, "F_nc": 68.12 * ksi,
	})
	transition := testkit.Edit(t, pierSection, "20 in, thickness: 2 in", "20 in, thickness: 1 in", "36.96", "38.85")
	handbook(t, transition, map[string]float64{"lambda_rw": 109.7, "R_b": 0.967, "R_h": 0.970, "F_flb": 58.62 * ksi})
}

func TestHandbookShear(t *testing.T) {
	handbook(t, spanSection, map[string]float64{"C": 0.239, "V_n": 239 * kip})
	handbook(t, spanSection+"panel: {length: 207 in}", map[string]float64{"k": 5.56, "C": 0.266, "V_cr": 266 * kip, "V_n": 468 * kip})
	handbook(t, spanSection+"panel: {length: 87 in, end_panel: true}", map[string]float64{"k": 8.15, "C": 0.390, "V_n": 390 * kip})
}

func TestHandbookStiffeners(t *testing.T) {
	lighter := testkit.Edit(t, spanSection, "1.75 in", "0.875 in")
	handbook(t, lighter+"panel: {length: 201 in, stiffener: {width: 6 in, thickness: 0.5 in}}\nloads: {shear: 345 kip}", map[string]float64{
		"k": 5.59, "V_cr": 267 * kip, "V_n": 475 * kip,
		"I_st": 36 * inch4, "I_t1": 4.31 * inch4, "I_t2": 40.57 * inch4, "I_t_min": 20.60 * inch4,
	})
	handbook(t, spanSection+"panel: {end_panel: true, bearing_stiffener: {width: 7 in, thickness: 0.625 in, clip: 1.5 in, overhang: 6 in}}",
		map[string]float64{"R_sb": 482 * kip, "A_bs": 13.25 * inch * inch, "P_r": 618 * kip})
}

func TestTheSheetSaysWhatItStandsOn(t *testing.T) {
	run := testkit.Run(t, testkit.Example(t, "aashto-lrfd.yaml"))
	testkit.Mentions(t, testkit.Remarks(run), "only as others restate them", "Composite action", "The strength limit state")
}

func TestWhatMustNotPass(t *testing.T) {
	const light = "loads: {shear: 10 kip, moment: 100 kip*ft}\n"
	for name, text := range map[string]string{
		"a web beyond D/t = 150":     testkit.Edit(t, spanSection, "0.5 in", "0.45 in") + light,
		"a flange narrower than D/6": testkit.Edit(t, spanSection, "16 in", "11 in") + light,
		"a steel beyond 100 ksi":     testkit.Edit(t, spanSection, "0.5 in, fy: 50", "0.5 in, fy: 110") + light,
		"a weak web in a hybrid":     testkit.Edit(t, spanSection, "0.5 in, fy: 50", "0.5 in, fy: 33") + light,
		"an axial force":             spanSection + "loads: {shear: 10 kip, axial: 50 kip}",
		"a field in an end panel":    spanSection + "panel: {length: 87 in, end_panel: true}\nloads: {shear: 400 kip}",
		"stiffeners beyond 3 D":      spanSection + "panel: {length: 210 in}\nloads: {shear: 250 kip}",
		"a field in construction": spanSection + "panel: {length: 201 in}\noptions: {limit_state: constructibility}\n" +
			"loads: {shear: 300 kip}",
		"lateral stress beyond 0.6 F_y": spanSection + "loads: {lateral_stress: 31 ksi}",
	} {
		if verdict := testkit.Run(t, text).Verdict; verdict <= calc.Pass {
			t.Errorf("%s: %v", name, verdict)
		}
	}
}
