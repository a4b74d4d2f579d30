package reference

import (
	"fmt"
	"math"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

// These are the ways through a check that the drawn examples do not take.

// relativeFlange has one stiffener that is given by γ and δ, and is taken as a flat with that area and rigidity.
func relativeFlange(r testkit.Random) example {
	const width, t, yield = 1200.0, 10.0, 355.0
	gamma := []float64{8, 300}[r.IntN(2)]
	delta := []float64{0, 0.1}[r.IntN(2)]
	bow := []float64{0, 4}[r.IntN(2)]
	inertia, area := gamma*width*cube(t)/10.92, width*t*(0.5+delta)
	check := []string{"box-flange", "plate-collapse"}[r.IntN(2)]
	want := values{}
	if delta > 0 {
		want["c_s"] = sqrt(3 * inertia / (delta * width * t))
	}
	if check == "box-flange" {
		want["sigma_strut"] = min(yield, oldE*inertia/area*sq(pi/width))
		if delta > 0 && bow > 0 {
			want["sigma_strut"] = secant(area, inertia, want["c_s"], width, bow, yield)
		}
		want["safety_edge"] = yield / math.Hypot(150, root3*40)
	}
	text := fmt.Sprintf(`checks: [%s]
plate: {width: 1.2 m, thickness: 10 mm, fy: 355 MPa, initial_deflection: %g mm, stiffeners: {count: 1, gamma: %g, delta: %g}}
panel: {length: 1.2 m}
loads: {stress: 100 MPa, stress_ratio: -1.5, shear_stress: 40 MPa}
`, check, bow, gamma, delta)
	return example{text, want}
}

const pressedPlate = `checks: [en1993-1-5]
options: {reduced_stress: true}
plate: {width: 1 m, thickness: 10 mm, fy: 355 MPa}
panel: {length: 1 m}
loads: {stress: 50 MPa, patch: {force: 50 kN, length: 500 mm}}
`

const (
	strongWeb = `checks: [aashto-lrfd]
web: {depth: 60 in, thickness: 0.5 in, fy: %g ksi}
compression_flange: {width: 16 in, thickness: 1 in, fy: 50 ksi}
tension_flange: {width: 16 in, thickness: 1 in, fy: 70 ksi}`
	// Its uneven spans leave the bending to the elastic stresses.
	elasticDeck = `checks: [en1994-2]
web: {depth: 2 m, thickness: 16 mm, fy: 355 MPa}
compression_flange: {width: 500 mm, thickness: 30 mm, fy: 355 MPa}
tension_flange: {width: 600 mm, thickness: 40 mm, fy: 355 MPa}
deck: {width: 3 m, thickness: 240 mm, fc: 35 MPa}
panel: {span_ratio: 0.5}
loads: {moment: {steel: 3000 kN*m, short_term: 3000 kN*m}}
`
)

// corners lists single examples.
var corners = []example{
	{fmt.Sprintf(strongWeb, 59.9), values{"says so much stronger": 0}},
	{fmt.Sprintf(strongWeb, 60.1), values{"says so much stronger": 1}},
	{elasticDeck + "given: {rho_w: 1}", values{"says less of the web": 0}},
	{elasticDeck + "given: {rho_w: 0.99}", values{"says less of the web": 1}},
	// The ends of the plateaus in the reduced stress method.
	{pressedPlate + "given: {lambda_p: 0.1}", values{"chi_z": 1}},
	{pressedPlate + "given: {lambda_p: 0.665}", values{"rho": 1}},
	{pressedPlate + "given: {lambda_p: 0.68}", values{"rho": (0.68 - 0.22) / sq(0.68)}},
	{pressedPlate + "given: {lambda_p: 0.72}", values{"rho_B": lowerCurve(0.72)}},
	// Beside a stiff flat a subpanel governs, and buckles with the coefficient 4.
	{`checks: [en1993-1-5]
options: {reduced_stress: true}
plate: {width: 1 m, thickness: 5 mm, fy: 355 MPa, stiffeners: {count: 1, shape: flat, depth: 200 mm, thickness: 25 mm}}
panel: {length: 1 m}`, values{"sigma_Ef": plateModulus(euroE) / 1e4, "k_x": 4}},
	// A deck that overhangs has a free edge, and so nothing of a plate's reserve.
	{`checks: [box-erection]
options: {criterion: en1993-1-5}
sections: {A: {depth: 2 m, panel_length: 8 m, bottom: {width: 2 m, thickness: 40 mm, fy: 355 MPa},
  top: {width: 3 m, overhang: 500 mm, thickness: 20 mm, fy: 355 MPa, stiffeners: {count: 3, shape: flat, depth: 80 mm, thickness: 10 mm}},
  webs: {count: 2, thickness: 40 mm, fy: 355 MPa}}}
segments: [{length: 40 m, section: A}]
stages: [{erected: [0 m, 40 m], supports: [0 m, 40 m]}]`, values{"A_top_xi": 0}},
	{"checks: [basler]\npanel: {length: 1 m}\n" + plain + "loads: {moment: 0 kN*m}", values{"utilisation": 0}},
	// A web with no flanges has the modulus t·b²/6.
	{
		"checks: [patch-load]\npanel: {length: 1 m}\nweb: {depth: 1 m, thickness: 6 mm}\n" +
			"loads: {moment: 50 kN*m, patch: {force: 40 kN, length: 200 mm}}", values{"sigma": 50},
	},
	// A stiffener of a given section counts whole: 2000 mm², with 300 mm of a plate that is fully effective.
	{`checks: [en1993-1-5]
plate: {width: 600 mm, thickness: 20 mm, fy: 235 MPa,
  stiffeners: {count: 1, shape: section, depth: 150 mm, area: 2000 mm2, centroid: 90 mm, inertia: 4e6 mm4}}
panel: {length: 2 m}`, values{"A_loc": 8000}},
	// Two equal spans, with the top warmer, get 3/2 of EI·α·ΔT/h over the pier.
	{`checks: [box-erection]
sections: {A: {depth: 2 m, panel_length: 2 m, top: &f {width: 2 m, thickness: 40 mm, fy: 355 MPa},
  bottom: *f, webs: {count: 2, thickness: 20 mm, fy: 355 MPa}}}
segments: [{length: 40 m, section: A, weight: 0 kN/m}]
stages: [{erected: [[0 m, 40 m]], supports: [0 m, {at: 20 m, held_down: true}, 40 m], temperature: {top_minus_bottom: 10 K}}]`,
		values{"M_max": 1.5 * oldE * section{{-20, 20, 2000}, {0, 2000, 40}, {1980, 2020, 2000}}.inertia() * 1.2e-5 * 10 / 2000}},
	// Just past their rounded limits, Eqs. 4.2 and 4.3 give a little more than 1.
	{
		stiffened("en1993-1-5", "count: 1, depth: 150 mm, thickness: 15 mm", 2) +
			"given: {lambda_loc: 0.6731, lambda_p: 0.6731, lambda_s: 0.7481}",
		values{"rho_loc": 1, "rho": 1, "rho_s": 1},
	},
	{
		stiffened("en1993-1-5", "count: 1, shape: tee, depth: 150 mm, thickness: 15 mm, flange_width: 90 mm, flange_thickness: 9 mm", 2) +
			"given: {lambda_s: 0.6731}",
		values{"rho_s": 1},
	},
	// With next to no stiffeners, the lower bound on their share in Eq. A.5 governs.
	{
		stiffened("en1993-1-5", "count: 3, depth: 150 mm, thickness: 15 mm", 0.8) + "given: {i_sl: 0.001}",
		values{"k_tau": 4 + 5.34/0.64 + 0.21},
	},
	{
		stiffened("box-flange", "count: 3, depth: 150 mm, thickness: 15 mm", 0.8) + "given: {i_sl: 0.001}",
		values{"k_tau_all": 4 + 5.34/0.64 + 0.21},
	},
	// One stiffener with no area, just short of the length at which γ* stops growing: (14α² − α⁴ + 1)/2.
	{stiffened("box-flange", "count: 1, gamma: 10, delta: 0", sqrt(6.91)), values{"gamma_star": (14*6.91 - sq(6.91) + 1) / 2}},
	tinyFlanges(),
	nearlyPureBending(),
	// In uniform compression too, the plate's and the column's curve end at 1.
	{
		"checks: [en1993-1-5]\npanel: {length: 0.5 m}\n" + plain + "loads: {axial: 1 MN}\ngiven: {lambda_N: 0.6731, lambda_cN: 0.1}",
		values{"rho_N": 1, "chi_N": 1},
	},
	// A tension field never lowers what a stiffener needs.
	{
		"checks: [aashto-lrfd]\npanel: {length: 2 m}\n" + plain + "loads: {shear: 1.5 MN}\ngiven: {I_t1: 2 mm4, I_t2: 1 mm4}",
		values{"I_t_min": 2},
	},
	// A clip as wide as the flange's outstand leaves next to no bearing.
	{
		"checks: [aashto-lrfd]\npanel: {bearing_stiffener: {width: 200 mm, thickness: 20 mm, clip: 150 mm}}\n" + plain,
		values{"A_pn": 40},
	},
}

func stiffened(check, stiffeners string, length float64) string {
	return fmt.Sprintf(`checks: [%s]
plate: {width: 1 m, thickness: 10 mm, fy: 355 MPa, stiffeners: {%s}}
panel: {length: %g m}
loads: {stress: 100 MPa, shear_stress: 50 MPa}
`, check, stiffeners, length)
}

// tinyFlanges has Rockey's strip of web outweigh the flange.
func tinyFlanges() example {
	g := girder{Girder: testkit.Girder{A: 2500, B: 2500, T: 10, Fyw: 355, Bc: 60, Dc: 10, Fyc: 355, Bt: 60, Dt: 10, Fyt: 355, Shear: 1e6}}
	return example{g.text("rockey"), values{"V_u": rockeyWeb(g, []float64{0, g.B}, false)}}
}

// nearlyPureBending has Rockey's mechanism form just as the flange yields, where the shear is at its steepest.
func nearlyPureBending() example {
	g := girder{Girder: testkit.Girder{
		A: 2500, B: 1500, T: 12, Fyw: 355, Bc: 400, Dc: 25, Fyc: 355, Bt: 500, Dt: 30, Fyt: 355, Shear: 1e4, Moment: 4e9,
	}}
	return example{g.text("rockey"), values{"V_web": rockeyWeb(g, []float64{0, g.B}, false)}}
}

const plain = `web: {depth: 1 m, thickness: 10 mm, fy: 355 MPa}
compression_flange: {width: 300 mm, thickness: 20 mm, fy: 355 MPa}
tension_flange: {width: 300 mm, thickness: 20 mm, fy: 355 MPa}
`
