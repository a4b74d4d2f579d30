package checks_test

import (
	"fmt"
	"testing"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

// These are single composite panels against published values. Moments in US units are compared in kip-in.
const withinOnePerCent = 0.01

// usGirder writes a girder of 50 ksi steel, from the width and the thickness of each plate in inches.
func usGirder(top, web, bottom [2]float64) string {
	return fmt.Sprintf(`checks: [aashto-lrfd]
units: us
compression_flange: {width: %g in, thickness: %g in, fy: 50 ksi}
web: {depth: %g in, thickness: %g in, fy: 50 ksi}
tension_flange: {width: %g in, thickness: %g in, fy: 50 ksi}
`, top[0], top[1], web[0], web[1], bottom[0], bottom[1])
}

// permanent writes the factored moments in kip-ft on the steel and on the long-term section.
func permanent(steel, longTerm float64) string {
	return fmt.Sprintf("loads: {moment: {steel: %g kip-ft, long_term: %g kip-ft}}\n", steel, longTerm)
}

// The deck and the span section of NSBA (2025), Steel Bridge Design Handbook, Example 1.
const handbookDeck = `deck:
  width: 114 in
  thickness: 9 in
  haunch: 3.5 in
  fc: 4 ksi
  modular_ratio: {short_term: 8}
  reinforcement: [{area: 10.56 in2, at: 4.63 in, fy: 60 ksi}]
  studs: {diameter: 7/8 in, height: 6 in, fu: 60 ksi, per_row: 3, pitch: 12 in}
`

var handbookSpan = usGirder([2]float64{16, 1}, [2]float64{69, 0.5}, [2]float64{18, 1.75}) + handbookDeck

func TestHandbookCompositeSpan(t *testing.T) {
	text := handbookSpan + permanent(1.25*2202, 1.25*335+1.5*322)
	run := testkit.Values(t, text, withinOnePerCent, map[string]float64{
		"I_a": 68971, "I_long": 137441, "I_short": 191183, "M_p": 197572, "D_p": 11.88,
		"M_AD": 8624 * 12, "M_y": 12278 * 12, "M_n0": 15972 * 12, "M_n": 15961 * 12, "Q_n": 25.20})
	const cubicInch = 25.4 * 25.4 * 25.4
	for stage, want := range map[string]float64{"a": 2339, "long": 2964, "short": 3211} {
		modulus := run.Step("I_"+stage).Value / run.Step("z_"+stage).Value
		testkit.Near(t, "S_bottom of section "+stage, modulus/cubicInch, want, withinOnePerCent)
	}
}

const handbookPier = `checks: [aashto-lrfd]
units: us
compression_flange: {width: 18 in, thickness: 2 in, fy: 70 ksi}
web: {depth: 69 in, thickness: 9/16 in, fy: 50 ksi}
tension_flange: {width: 20 in, thickness: 2 in, fy: 70 ksi, unbraced_length: 17 ft}
options: {C_b: 1.229}
` + handbookDeck

// The moment is assumed, and none of these values depends on its size.
func TestHandbookCompositePier(t *testing.T) {
	text := handbookPier + permanent(-6000, -2000)
	testkit.Values(t, text, withinOnePerCent, map[string]float64{"R_b": 0.989, "R_h": 0.984, "F_nc": 68.12})
}

// The Handbook's moment at the pier is 14,978 kip-ft. Its split is not known, but any likely one gives the same stress.
func TestHandbookStressAtThePier(t *testing.T) {
	for _, onSteel := range []float64{0.3, 0.5} {
		testkit.Values(t, handbookPier+permanent(-14978*onSteel, -14978*(1-onSteel)), withinOnePerCent, map[string]float64{"f_bu": 55.26})
	}
}

// The studs of the end span are counted for its lightest section.
func TestHandbookStudForces(t *testing.T) {
	text := usGirder([2]float64{16, 1}, [2]float64{69, 0.5}, [2]float64{18, 0.875}) + handbookDeck + permanent(1000, 300)
	testkit.Values(t, text, withinOnePerCent, map[string]float64{"P_p": 3313, "P_T": 5160})
}

// The vehicle's forces are assumed. The connection plate governs, and 2400 trucks a day make the example's 65.7 million cycles.
func TestHandbookFatigueResistances(t *testing.T) {
	text := handbookSpan + `panel: {at_pier: false}
fatigue: {trucks_per_day: 2400}
loads: {limit_state: fatigue, traffic: {max_moment: 2400 kip-ft, min_moment: 0 kip-ft, shear_range: 90 kip}}
`
	testkit.Values(t, text, withinOnePerCent, map[string]float64{"N_life": 65.7e6, "F_TH": 12, "Z_r": 2.62})
}

// NSBA (2025), Steel Bridge Design Handbook, Example 2.
func TestHandbookSecondCompositeExample(t *testing.T) {
	text := usGirder([2]float64{14, 0.75}, [2]float64{42, 0.5}, [2]float64{16, 1.25}) + permanent(922.5, 363.75) +
		"deck: {width: 102 in, thickness: 8 in, haunch: 2 in, fc: 4 ksi, modular_ratio: {short_term: 8}}"
	testkit.Values(t, text, withinOnePerCent, map[string]float64{"M_p": 80672, "M_y": 4931 * 12})
}

// Caltrans (2022), Bridge Design Practice, chapter 6.2.
func TestCaltransCompositeExample(t *testing.T) {
	text := usGirder([2]float64{18, 1}, [2]float64{78, 0.625}, [2]float64{18, 1.75}) + permanent(3269, 1185) +
		"deck: {real_width: [6 ft, 6 ft], thickness: 9.125 in, haunch: 4.125 in, fc: 3.6 ksi, modular_ratio: {short_term: 8}}"
	testkit.Values(t, text, withinOnePerCent, map[string]float64{
		"b_deck": 144, "M_p": 21203 * 12, "D_p": 12.75, "M_y": 15274 * 12, "M_n": 19856 * 12})
}

// FHWA (2003), LRFD Design Example for Steel Girder Superstructure Bridge, FHWA NHI-04-041: a span's section and the pier's.
func TestFHWACompositeExample(t *testing.T) {
	rest := permanent(1510, 590) + "deck: {width: 103 in, thickness: 8 in, haunch: 3.5 in, fc: 4 ksi, modular_ratio: {short_term: 8}}"
	web := [2]float64{54, 0.5}
	testkit.Values(t, usGirder([2]float64{14, 0.625}, web, [2]float64{14, 0.875})+rest, withinOnePerCent, map[string]float64{
		"I_a": 22114.8, "I_long": 48998.7, "I_short": 66340.3, "M_p": 7419 * 12, "D_p": 6.85, "M_y": 4592 * 12, "M_n": 5970 * 12})
	testkit.Values(t, usGirder([2]float64{14, 2.5}, web, [2]float64{14, 2.75})+rest, withinOnePerCent, map[string]float64{
		"I_a": 65426.6, "I_long": 97918.3, "I_short": 130196.1})
}

// The main span of JRC (2012), EUR 25193. Its plates are reconstructed from its plastic forces, and its slab is a rectangle of its area.
const jrcSpan = `checks: [en1994-2]
compression_flange: {width: 1000 mm, thickness: 40 mm, fy: 345 MPa}
web: {depth: 2720 mm, thickness: 18 mm, fy: 345 MPa}
tension_flange: {width: 1200 mm, thickness: 40 mm, fy: 345 MPa}
deck:
  real_width: [3.5 m, 2.5 m]
  thickness: 325 mm
  gap: 75 mm
  fc: 35 MPa
  humidity: 80 %
  notional_size: 672 mm
  age: 79.25 days
  studs: {diameter: 22 mm, height: 200 mm, fu: 450 MPa, per_row: 4, pitch: 500 mm, spread: 750 mm}
`

func TestJRCCompositeSpan(t *testing.T) {
	text := jrcSpan + "loads: {moment: {short_term: 63890 kN*m}}\n"
	testkit.Values(t, text+"panel: {effective_length: 56 m, region: sagging}", withinOnePerCent, map[string]float64{
		"b_deck": 6000, "n_0": 6.16, "n_S": 15.24, "n_L": 14.15, "P_Rd": 109.5, "P_s": 38650, "P_a": 47250, "M_pl_Rd": 79600})
	testkit.Values(t, text+"panel: {effective_length: 51 m, region: end-support}", withinOnePerCent, map[string]float64{"b_deck": 5869})
}

// The flanges and the moment are assumed, and none of these values depends on them.
func TestJRCCompositePier(t *testing.T) {
	text := testkit.Edit(t, jrcSpan, "depth: 2720 mm, thickness: 18 mm", "depth: 2560 mm, thickness: 26 mm") +
		"panel: {length: 8 m, end_post: rigid, effective_length: 35 m, region: hogging}\nloads: {moment: {short_term: -20000 kN*m}}"
	testkit.Values(t, text, withinOnePerCent, map[string]float64{"b_deck": 6000, "V_bw_Rd": 8140})
}

// The vehicle's forces are assumed. Half a million lorries of 407 kN a year give the published λ_2 of 0.848.
func TestJRCDamageFactors(t *testing.T) {
	text := jrcSpan + `fatigue: {lorries_per_year: 500000, lorry_weight: 407 kN}
loads: {limit_state: fatigue, moment: {long_term: 0 kN*m}, traffic: {max_moment: 5000 kN*m, min_moment: -1000 kN*m, shear_range: 400 kN}}
`
	for place, want := range map[string]map[string]float64{
		"fatigue_length: 80 m, at_pier: false": {"lambda_1": 1.85, "lambda_max": 2, "lambda": 1.568},
		"fatigue_length: 60 m, at_pier: false": {"lambda_1": 2.05, "lambda_max": 2, "lambda": 1.738},
		"fatigue_length: 70 m, at_pier: true":  {"lambda_1": 2.10, "lambda_max": 2.52, "lambda": 1.780},
	} {
		testkit.Values(t, text+"panel: {effective_length: 56 m, region: sagging, "+place+"}", withinOnePerCent, want)
	}
}
