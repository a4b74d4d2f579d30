package member_test

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

// oneSpan has equal flanges and round ratios, so that its sections are easily worked by hand.
const oneSpan = `checks: [en1994-2]
girder:
  segments:
    - length: 30 m
      web: {depth: 1400 mm, thickness: 16 mm, fy: 355 MPa}
      top_flange: {width: 500 mm, thickness: 30 mm, fy: 355 MPa}
      bottom_flange: {width: 500 mm, thickness: 30 mm, fy: 355 MPa}
  supports: [0 m, 30 m]
  stiffeners: {spacing: 3 m, width: 160 mm, thickness: 16 mm}
  bracing: {top: {spacing: 3 m}, bottom: {spacing: 3 m}}
  deck:
    width: 3 m
    thickness: 240 mm
    fc: 35 MPa
    shrinkage: 0.0002
    modular_ratio: {short_term: 6, long_term: 18, shrinkage: 12}
    reinforcement: {area: 9000 mm2, at: 120 mm, fy: 500 MPa}
    studs: {diameter: 22 mm, height: 150 mm, fu: 450 MPa, per_row: 3, pitch: 200 mm}
  loads:
    - {name: Deck, on: steel, weight: 20 kN/m}
    - {name: Finishes, on: long_term, weight: 8 kN/m}
    - {name: Traffic, traffic: lm1, share: 0.5}
  combinations:
    - {name: Wet, limit_state: constructibility, factors: {Deck: 1.35}}
    - {name: ULS, limit_state: strength, factors: {Deck: &g {unfavourable: 1.35, favourable: 1}, Finishes: *g, Traffic: 1.35}}
`

const modulus = 210000

// transformed gives the centroid and the second moment of oneSpan's section with a deck of some area as steel, and of some depth.
func transformed(area, depth float64) (centroid, inertia float64) {
	const steelArea, steelInertia = 2*500*30 + 1400*16, (500*1460*1460*1460 - 484*1400*1400*1400) / 12.0
	centroid = (steelArea*730 + area*1580) / (steelArea + area)
	return centroid, steelInertia + steelArea*area/(steelArea+area)*850*850 + area*depth*depth/12
}

func withDeck(ratio float64) (centroid, inertia float64) { return transformed(3000*240/ratio, 240) }

func twoEqualSpans(t *testing.T, pairs ...string) string {
	return testkit.Edit(t, oneSpan, append([]string{"length: 30 m", "length: 60 m", "[0 m, 30 m]", "[0 m, 30 m, 60 m]"}, pairs...)...)
}

// governing gives the run that brings a limit state nearest.
func governing(t *testing.T, text, state string) *calc.Run {
	t.Helper()
	check := testkit.Record(t, text).Checks[0]
	var found *calc.Run
	greatest := 0.0
	for _, run := range slices.Concat(check.Runs, check.Others) {
		for _, each := range check.Method.LimitStates(run) {
			if each.Name.Text == state && *each.Utilisation > greatest {
				found, greatest = run, *each.Utilisation
			}
		}
	}
	if found == nil {
		t.Fatalf("no run has the limit state %q", state)
	}
	return found
}

// cells gives the words or numbers of the first row that starts with some words, in any table of some items.
func cells(t *testing.T, items []calc.Item, start ...string) (numbers []float64) {
	t.Helper()
	for _, item := range items {
		table, _ := item.(*calc.Table)
		for i := 0; table != nil && i < len(table.Rows); i++ {
			row := table.Rows[i]
			if !slices.EqualFunc(row[:min(len(start), len(row))], start, func(c calc.Cell, word string) bool { return c.Text.Text == word }) {
				continue
			}
			for _, c := range row[len(start):] {
				x, _ := strconv.ParseFloat(strings.ReplaceAll(c.Text.Text, "−", "-"), 64)
				if c.Number != nil {
					x = *c.Number
				}
				numbers = append(numbers, x)
			}
			return numbers
		}
	}
	t.Fatalf("no table has a row %q", start)
	return nil
}

func TestEachLoadActsOnTheSectionOfItsTime(t *testing.T) {
	run := governing(t, oneSpan, "Composite section in sagging")
	// Two equal axles 1.2 m apart give the greatest moment 0.3 m from the middle.
	const span = 30e3
	axles, lane := 300e3*(span-600)*(span-600)/(2*span), 27*span*span/8
	steel, long, short := 1.35*20*span*span/8, 1.35*8*span*span/8, 1.35*0.5*(axles+lane)
	testkit.Near(t, "M_steel", run.Step("M_steel").Value, steel, 1e-9)
	testkit.Near(t, "M_long", run.Step("M_long").Value, long, 1e-9)
	testkit.Near(t, "M_short", run.Step("M_short").Value, short, 5e-4)
	stress := 0.0
	for ratio, moment := range map[float64]float64{math.Inf(1): steel, 18: long, 6: short} {
		centroid, inertia := withDeck(ratio)
		stress += moment * centroid / inertia
	}
	testkit.Near(t, "sigma_bottom", run.Step("sigma_bottom").Value, stress, 5e-4)
	end := governing(t, oneSpan, "Shear")
	testkit.Near(t, "V", end.Step("V").Value, 1.35*(28*span/2+0.5*(27*span/2+300e3*(2-1200/span))), 1e-6)
	testkit.Near(t, "V_deck", governing(t, oneSpan, "Studs").Step("V_deck").Value, end.Step("V").Value-1.35*20*span/2, 1e-6)
}

func shrinkageCurvature() float64 {
	centroid, inertia := withDeck(12)
	return 0.0002 * 3000 * 240 / 12 * (1580 - centroid) / inertia
}

func TestCamberByStage(t *testing.T) {
	const span = 30e3
	along := testkit.Record(t, oneSpan).Checks[0].Along
	_, steel := withDeck(math.Inf(1))
	_, long := withDeck(18)
	_, short := withDeck(6)
	sag := func(weight, inertia float64) float64 {
		return 5 * weight * math.Pow(span, 4) / (384 * modulus * inertia)
	}
	want := map[string]float64{"Deck": sag(20, steel), "Finishes": sag(8, long), "Shrinkage": shrinkageCurvature() * span * span / 8}
	want["Camber"] = want["Deck"] + want["Finishes"] + want["Shrinkage"]
	for name, size := range want {
		if got := cells(t, along, "1", name)[5]; got != math.Round(size) {
			t.Errorf("%s sags %g mm, want %.1f", name, got, size)
		}
	}
	const near = span/2 - 600
	axles := 2 * 300e3 * near * (3*span*span - 4*near*near) / (48 * modulus * short)
	testkit.Near(t, "under traffic", cells(t, along, "Traffic", "1")[1], 0.5*(sag(27, short)+axles), 5e-4)
}

// pierMoment solves two equal spans by the rotation at the pier, where the last 15 % of each has another second moment.
func pierMoment(weight, curvature, inSpan, atPier float64) float64 {
	const span, steps = 30e3, 3000
	var free, unit float64
	for i := range steps {
		s, inertia, own := (float64(i)+0.5)/steps, inSpan, curvature
		if s > 0.85 {
			inertia, own = atPier, 0
		}
		free += s * (own + weight*span*span*s*(1-s)/2/(modulus*inertia))
		unit += s * s / (modulus * inertia)
	}
	return -free / unit
}

func TestThePiersAreCrackedByTheEurocodeAlone(t *testing.T) {
	text := twoEqualSpans(t, "Traffic: 1.35", "Traffic: 1.35, Sun: 0.9", "share: 0.5}", "share: 0.5}\n    - {name: Sun, temperature: 10 K}")
	items := governing(t, text, "Composite section in hogging").Items
	_, cracked := transformed(9000, 0)
	_, long := withDeck(18)
	_, shrinking := withDeck(12)
	centroid, short := withDeck(6)
	ofSun := 1e-4 * 3000 * 240 / 6 * (1580 - centroid) / short
	for name, want := range map[string]float64{
		"Deck":      -20 * 30e3 * 30e3 / 8,
		"Finishes":  pierMoment(8, 0, long, cracked),
		"Shrinkage": pierMoment(0, shrinkageCurvature(), shrinking, cracked),
		"Sun":       pierMoment(0, ofSun, short, cracked),
	} {
		testkit.Near(t, name, cells(t, items, name)[2], want, 1e-5)
	}
	// Before it creeps the deck draws more moment into the span.
	row := cells(t, governing(t, text, "Composite section in sagging").Items, "Finishes")
	x := min(row[1], 60e3-row[1])
	testkit.Near(t, "in the span", row[2], 8*x*(30e3-x)/2+pierMoment(8, 0, short, cracked)*x/30e3, 1e-5)

	american := testkit.Edit(t, twoEqualSpans(t), "en1994-2", "aashto-lrfd")
	testkit.Near(t, "uncracked", cells(t, governing(t, american, "Top flange in hogging").Items, "Finishes")[2], -8*30e3*30e3/8, 1e-9)
}

func TestARelievingLoadHasItsFavourableFactor(t *testing.T) {
	// A short end span is lifted by the long one, and held down only by its own weight.
	text := testkit.Edit(t, oneSpan, "en1994-2", "aashto-lrfd", "length: 30 m", "length: 40 m", "[0 m, 30 m]", "[0 m, 10 m, 40 m]",
		"on: steel, weight: 20 kN/m", "on: steel, weights: {from: 0 m, to: 10 m, weight: 10 kN/m}",
		"traffic: lm1, share: 0.5", "on: short_term, weights: {from: 0 m, to: 40 m, weight: 9 kN/m}")
	reaction := func(near, far float64) float64 { return near*10e3/2 - (near*1e12+far*27e12)/(8*40e3)/10e3 }
	row := cells(t, testkit.Record(t, text).Checks[0].Along, "1")
	testkit.Near(t, "greatest", row[1], 1.35*reaction(10, 0)+reaction(8, 8), 1e-6)
	testkit.Near(t, "least", row[3], reaction(10, 0)+1.35*reaction(17, 17), 1e-6)
	testkit.Mentions(t, testkit.Remarks(testkit.Record(t, text).Checks[0].Runs[0]), "held down")
}

// The Handbook's plates are known only in the end span and at the pier. The others are those of the example.
func TestTheHandbooksGirder(t *testing.T) {
	const kipFoot, ksi = 1.355818e6, 6.894757
	text := testkit.Example(t, "composite-aashto.yaml")
	span := governing(t, text, "Composite section in sagging")
	// The Handbook's Strength I moment, less its factored permanent ones, is that of HL-93.
	testkit.Near(t, "HL-93", span.Step("M_short").Value/kipFoot, 9797-1.25*(2202+335)-1.5*322, 0.01)
	fatigue := governing(t, testkit.Edit(t, text, "60 ft, 80 ft, 100 ft, 123 ft", "48 ft, 72 ft, 96 ft, 123 ft"), "Fatigue of a detail")
	testkit.Near(t, "at a connection plate", fatigue.Step("sigma_range").Value/ksi, 11.6, 0.01)
}

func TestTheJRCsGirder(t *testing.T) {
	text := testkit.Example(t, "composite-en.yaml")
	check := testkit.Record(t, text).Checks[0]
	lengths := map[float64]bool{}
	for _, run := range slices.Concat(check.Runs, check.Others) {
		if run.Step("b_deck") != nil {
			lengths[math.Round(run.Step("L_e").Value)] = true
		}
	}
	if !lengths[51e3] || !lengths[56e3] || !lengths[35e3] || len(lengths) != 3 {
		t.Errorf("the equivalent spans are %v", lengths)
	}
	testkit.Near(t, "at the abutment", check.Runs[0].Step("b_deck").Value, 5869, 1e-3)
	// On a single span the moments show the axles and the lane load that the shares come to.
	moment := func(traffic string) float64 {
		own := testkit.Edit(t, oneSpan, "traffic: lm1, share: 0.5", traffic)
		return governing(t, own, "Composite section in sagging").Step("M_short").Value
	}
	testkit.Near(t, "Load Model 1", moment("traffic: lm1, share: [1.0714, 0.6429, 0.2143]"),
		moment("traffic: {vehicles: {axles: [471.4 kN, 471.4 kN], spacings: [1.2 m], lane: 35.36 kN/m}}, share: 1"), 1e-3)
}

func TestFatigueDetailsFollowFromTheGirder(t *testing.T) {
	text := testkit.Edit(t, oneSpan, "traffic: lm1", "traffic: flm3", "name: ULS, limit_state: strength", "name: F, limit_state: fatigue",
		"&g {unfavourable: 1.35, favourable: 1}, Finishes: *g, Traffic: 1.35", "1, Finishes: 1, Traffic: 1") +
		"fatigue: {lorries_per_year: 500000, lorry_weight: 480 kN}\n"
	centroid, inertia := withDeck(6)
	// The vehicle's second axle stands at x, and the others 1.2 m before it and 6 and 7.2 m after it.
	ratio := func(x, height, strength float64) float64 {
		moment := 60e3 * ((2*x-1200)*(30e3-x) + x*(2*(30e3-x)-13200)) / 30e3
		return 2.0 * moment * (centroid - height) / inertia * 1.35 / strength
	}
	got := func(text string) float64 { return governing(t, text, "Fatigue of the steel").Step("eta_detail").Value }
	testkit.Near(t, "a stiffener", got(text), max(ratio(12e3, 30, 80), ratio(15e3, 30, 80)), 1e-6)
	own := testkit.Edit(t, text, "480 kN}", "480 kN, details: {flange: bottom, category: 40, at: [10.5 m]}}")
	testkit.Near(t, "the user's", got(own), ratio(10.5e3, 0, 40), 1e-6)
	const otherSteel = "\n    - {length: 16.5 m, web: *w, top_flange: *f, bottom_flange: {width: 500 mm, thickness: 30 mm, fy: 420 MPa}}\n  supports"
	changed := testkit.Edit(t, text, "length: 30 m", "length: 13.5 m", "web: {", "web: &w {", "top_flange: {", "top_flange: &f {",
		"\n  supports", otherSteel)
	testkit.Near(t, "a change of plate", got(changed), ratio(13.5e3, 0, 80*math.Pow(25.0/30, 0.2)), 1e-6)
}

func TestStudsAreCountedFromTheGreatestMoment(t *testing.T) {
	text := testkit.Edit(t, oneSpan, "en1994-2", "aashto-lrfd", "traffic: lm1, share: 0.5", "on: short_term, weight: 9 kN/m",
		"pitch: 200 mm}", "pitch: 200 mm, stretches: {from: 20 m, pitch: 400 mm, per_row: 2}}")
	testkit.Near(t, "n_end", governing(t, text, "Studs in strength").Step("n_end").Value, 3*5000/200+2*10000/400, 0)
	// A short end span hogs throughout, and its studs must still anchor the deck at the pier.
	short := testkit.Edit(t, text, "length: 30 m", "length: 34 m", "[0 m, 30 m]", "[0 m, 30 m, 34 m]",
		"weight: 9 kN/m", "weights: {from: 0 m, to: 34 m, weight: 9 kN/m}")
	testkit.Near(t, "n_pier", governing(t, short, "Studs in strength").Step("n_pier").Value, 2*2000/400, 0)
	overhanging := testkit.Edit(t, text, "length: 30 m", "length: 34 m")
	testkit.Mentions(t, testkit.Remarks(testkit.Run(t, overhanging)), "The studs of a cantilever")
}

// A shallow girder under a thick deck has its centroid in the deck, and a slender top flange that the elastic stresses decide.
func TestMoreTrafficNeverHelps(t *testing.T) {
	random := testkit.Seeded(3)
	for range 6 {
		text := testkit.Edit(t, oneSpan, "depth: 1400 mm", fmt.Sprintf("depth: %.0f mm", random.Between(450, 900)),
			"top_flange: {width: 500 mm, thickness: 30 mm", "top_flange: {width: 420 mm, thickness: 16 mm",
			"length: 30 m", "length: 18 m", "[0 m, 30 m]", "[0 m, 18 m]", "pitch: 200 mm}", "pitch: 200 mm, spread: 120 mm}",
			"fc: 35 MPa", fmt.Sprintf("fc: 35 MPa\n    gap: %.0f mm", random.Between(20, 120)))
		before := 0.0
		for _, share := range []string{"0.001", "0.05", "0.3"} {
			got := governing(t, testkit.Edit(t, text, "share: 0.5", "share: "+share), "Composite section in sagging").Step("eta_el").Value
			if got < before*(1-1e-9) {
				t.Errorf("a share of %s gives %.4f, and a smaller one %.4f, in\n%s", share, got, before, text)
			}
			before = got
		}
	}
}

// Its spans are uneven, so elastic stresses decide, and its centroid lies just in the web.
func TestASlenderWebIsCheckedWithoutTraffic(t *testing.T) {
	text := testkit.Edit(t, oneSpan, "length: 30 m", "length: 75 m", "[0 m, 30 m]", "[0 m, 48 m, 75 m]",
		"1400 mm, thickness: 16", "2500 mm, thickness: 21", "top_flange: {width: 500 mm, thickness: 30", "top_flange: {width: 350 mm, thickness: 20",
		"bottom_flange: {width: 500 mm, thickness: 30", "bottom_flange: {width: 500 mm, thickness: 50",
		"width: 3 m", "width: 5.6 m\n    cracked: {from: 41 m, to: 52 m}", "20 kN/m", "52 kN/m", "8 kN/m", "24 kN/m")
	used := func(share string) float64 {
		return governing(t, testkit.Edit(t, text, "share: 0.5", "share: "+share), "Composite section in sagging").Step("eta_el").Value
	}
	if loaded, empty := used("0.5"), used("0.001"); loaded < empty*(1-1e-9) {
		t.Errorf("%.4f under traffic, and %.4f without", loaded, empty)
	}
}

func TestATraceOfAxialForceIsNone(t *testing.T) {
	// The greatest shear is 120 kN.
	for axial, want := range map[string]bool{"0.23 kN": false, "0.25 kN": true} {
		text := testkit.Edit(t, oneSpan, "weight: 8 kN/m", "weight: 8 kN/m, axial: "+axial)
		if strings.Contains(testkit.Remarks(testkit.Run(t, text)), "axial force") != want {
			t.Errorf("%s is remarked on: %t", axial, !want)
		}
	}
}

func TestAStepIsMoreThanAChangeOfPlate(t *testing.T) {
	const first = "    - length: 30 m\n"
	for second, isStep := range map[string]bool{"1404 mm, 30 mm": true, "1402 mm, 30 mm": false, "1380 mm, 50 mm": false} {
		depth, thickness, _ := strings.Cut(second, ", ")
		text := testkit.Edit(t, oneSpan, first, "    - &a\n      length: 15 m\n", "  supports:",
			fmt.Sprintf("    - {<<: *a, web: {depth: %s, thickness: 16 mm, fy: 355 MPa}, "+
				"bottom_flange: {width: 500 mm, thickness: %s, fy: 355 MPa}}\n  supports:", depth, thickness))
		isStated := slices.ContainsFunc(testkit.Record(t, text).Checks[0].Runs, func(run *calc.Run) bool {
			return strings.Contains(testkit.Remarks(run), "across the step")
		})
		if isStated != isStep {
			t.Errorf("with %s, a step is stated: %t", second, isStated)
		}
	}
}

func TestTheBareSteelHasItsOwnBracing(t *testing.T) {
	held := testkit.Edit(t, oneSpan, "top: {spacing: 3 m}", "top: continuous")
	check := testkit.Record(t, held).Checks[0]
	testkit.Mentions(t, testkit.Remarks(check.Runs[len(check.Runs)-1]), "The top flange must be held sideways at most")
	for spacing, want := range map[string]calc.Verdict{"3 m": calc.Pass, "15 m": calc.Fail} {
		text := testkit.Edit(t, held, "  deck:", "  construction_bracing: {top: {spacing: "+spacing+"}}\n  deck:")
		if got := testkit.Record(t, text).Verdict(); got != want {
			t.Errorf("with braces at %s: %v", spacing, got)
		}
	}
	// The solver knows only the bare steel, so it cannot take the finished bottom flange off the rules.
	far := twoEqualSpans(t, "bottom: {spacing: 3 m}", "bottom: {spacing: 30 m}") + "options: {critical_moment: solver}\n"
	if run := governing(t, far, "Buckling of the bottom flange"); run.Verdict != calc.Fail {
		t.Errorf("a bottom flange that is free for 30 m: %v", run.Verdict)
	}
}

func TestForcesActTogetherInAnInteraction(t *testing.T) {
	text := twoEqualSpans(t, "thickness: 16 mm, fy", "thickness: 11 mm, fy", "share: 0.5", "share: 1.2")
	run := governing(t, text, "Bending with shear")
	moment, shear := governing(t, text, "Composite section in hogging").Step("M_Ed").Value, governing(t, text, "Shear").Step("V_Ed").Value
	ratio := func(moment, shear float64) float64 {
		plastic := run.Step("M_pl_Rd").Value
		return moment/plastic + (1-run.Step("M_f_Rd").Value/plastic)*math.Pow(2*shear/run.Step("V_bw_Rd").Value-1, 2)
	}
	// The tandem is stepped along the first span. Only its share of the pier's forces changes.
	_, cracked := transformed(9000, 0)
	_, short := withDeck(6)
	thinner := 5 * 1400.0 * 1400 * 1400 / 12
	var moments, shears []float64
	for x := 0.0; x <= 30e3-1200; x += 100 {
		own := pierMomentOf(x, short-3*thinner, cracked-1.2*thinner) + pierMomentOf(x+1200, short-3*thinner, cracked-1.2*thinner)
		moments, shears = append(moments, 1.35*1.2*300e3*own), append(shears, 1.35*1.2*300e3*(2*x+1200+own)/30e3)
	}
	want := 0.0
	for i := range moments {
		want = max(want, ratio(moment-slices.Max(moments)+moments[i], shear-slices.Max(shears)+shears[i]))
	}
	testkit.Near(t, "eta_13", run.Step("eta_13").Value, want, 3e-3)
	if run.Step("eta_13").Value > 0.98*ratio(moment, shear) {
		t.Errorf("the greatest moment and shear together give %.3f, and the check %.3f", ratio(moment, shear), run.Step("eta_13").Value)
	}
}

// pierMomentOf is the size of that of two equal spans under a unit force at x.
func pierMomentOf(x, inSpan, atPier float64) float64 {
	const span, steps = 30e3, 600
	var free, unit float64
	for i := range steps {
		s, inertia := (float64(i)+0.5)/steps, inSpan
		if s > 0.85 {
			inertia = atPier
		}
		free += s * min(s*(span-x), x*(1-s)) / inertia
		unit += 2 * s * s / inertia
	}
	return free / unit
}

func TestAnOfficeKeepsItsFactorsAndTrafficInFiles(t *testing.T) {
	combinations := oneSpan[strings.Index(oneSpan, "  combinations:"):]
	office := testkit.File(t, "annex.yaml", []byte("factors: {gamma_M0: 1.1, gamma_M1: 1.2, gamma_M2: 1.3}\n"+strings.TrimSpace(combinations)))
	lorry := testkit.File(t, "lorry.yaml", []byte("traffic: {vehicles: {axles: [100 kN]}, impact: 1.2}"))
	text := testkit.Edit(t, oneSpan, combinations, "", "lm1", strconv.Quote(lorry)) + fmt.Sprintf("factors: {file: %q, gamma_M1: 1.15}\n", office)
	run := governing(t, text, "Composite section in sagging")
	for id, want := range map[string]float64{"gamma_M0": 1.1, "gamma_M1": 1.15, "M_short": 1.35 * 0.5 * 1.2 * 100e3 * 30e3 / 4} {
		testkit.Near(t, id, run.Step(id).Value, want, 1e-9)
	}
	remarks := testkit.Remarks(testkit.Run(t, text))
	testkit.Mentions(t, remarks, "the office's file annex.yaml")
	if strings.Contains(remarks, "gamma_M2") {
		t.Errorf("an office's factor is named as unused:\n%s", remarks)
	}
}

func TestAnOfficesCombinationsJoinTheCases(t *testing.T) {
	for name, factor := range map[string]float64{"Heavy": 3, "ULS": 1.35} {
		office := testkit.File(t, "annex.yaml", fmt.Appendf(nil,
			"combinations: {name: %s, limit_state: strength, factors: {Deck: 1, Finishes: 1, Traffic: 3}}", name))
		text := testkit.Edit(t, oneSpan, "lm1", "{vehicles: {axles: [900 kN]}}") + fmt.Sprintf("factors: {file: %q}\n", office)
		testkit.Near(t, name, governing(t, text, "Composite section in sagging").Step("M_short").Value, factor*0.5*900e3*30e3/4, 1e-9)
	}
}

// The deck's force is worked out at two places a millimetre apart, at the shallow end of a taper in a single span.
func TestATaperAddsToTheShearFlow(t *testing.T) {
	const deeper = "- {length: 8 m, web: {depth: 2400 mm, end_depth: 1400 mm, thickness: 16 mm, fy: 355 MPa}, " +
		"top_flange: &f {width: 500 mm, thickness: 30 mm, fy: 355 MPa}, bottom_flange: *f}\n    - length: 22 m"
	inDeck := func(x float64) float64 {
		depth := 2400 - x/8
		area, inertia := 30000+16*depth, (500*math.Pow(depth+60, 3)-484*math.Pow(depth, 3))/12
		arm, shared := depth/2+150, area*120e3/(area+120e3)
		return shared * arm / (inertia + shared*arm*arm + 120e3*240*240/12)
	}
	flow := func(moment func(x float64) float64) float64 {
		return moment(8000)*inDeck(8000) - moment(7999)*inDeck(7999)
	}
	// The studs are sparse only at the end of the taper, so that they govern there.
	text := testkit.Edit(t, oneSpan, "- length: 30 m", deeper,
		"pitch: 200 mm}", "pitch: 200 mm, stretches: {from: 7.95 m, to: 8 m, per_row: 1}}")
	standing := testkit.Edit(t, text, "traffic: lm1, share: 0.5", "on: short_term, weights: {from: 0 m, to: 30 m, weight: 30 kN/m}",
		"shrinkage: 0.0002", "shrinkage: 0")
	want := flow(func(x float64) float64 { return 1.35 * 38 * x * (30e3 - x) / 2 })
	testkit.Near(t, "v_L", governing(t, standing, "Studs").Step("v_L").Value, want, 0.02)
	rolling := testkit.Edit(t, text, "en1994-2", "aashto-lrfd", "lm1", "{vehicles: {axles: [200 kN]}}", "limit_state: strength",
		"limit_state: fatigue", "Traffic: 1.35", "Traffic: 2")
	// The axle stands just beyond the place, or off the bridge. One range serves the studs and the web, whose own is the greater here.
	const reaction = 200e3 * 22 / 30
	run := governing(t, rolling, "Fatigue of the studs")
	testkit.Near(t, "V_range", run.Step("V_range").Value, reaction*(1+8000.0/8/1430), 1e-4)
	if want := flow(func(x float64) float64 { return reaction * x }); run.Step("v_range").Value < want {
		t.Errorf("the range of the shear flow is %.1f, and should be at least %.1f", run.Step("v_range").Value, want)
	}
}

func TestAWidthThatCannotBeEffectiveGetsNoPass(t *testing.T) {
	for width, want := range map[string]calc.Verdict{"width: 8 m": calc.Pass, "width: 8.1 m": calc.OutsideRange} {
		if got := testkit.Record(t, testkit.Edit(t, oneSpan, "width: 3 m", width)).Verdict(); got != want {
			t.Errorf("with a %s: %v", width, got)
		}
	}
}

func TestABearingStiffenerHoldsAFlangeThatTurnsOverIt(t *testing.T) {
	const deepening = "\n    - {length: 5 m, web: {depth: 1400 mm, end_depth: 2200 mm, thickness: 16 mm, fy: 355 MPa}, " +
		"top_flange: *f, bottom_flange: *f}\n    - {length: 25 m, web: {depth: 2200 mm, thickness: 16 mm, fy: 355 MPa}, " +
		"top_flange: *f, bottom_flange: *f}\n  bearing_stiffeners: {width: 200 mm, thickness: 20 mm}\n  supports: [0 m, 30 m, 60 m]"
	text := testkit.Edit(t, oneSpan, "top_flange: {", "top_flange: &f {", "\n  supports: [0 m, 30 m]", deepening)
	check := testkit.Record(t, text).Checks[0]
	reaction, hogging := cells(t, check.Along, "2")[1], 0.0
	for _, run := range slices.Concat(check.Runs, check.Others) {
		if run.Step("M_steel") != nil && run.Panel.To == 30e3 {
			hogging = max(hogging, -run.Step("M_steel").Value-run.Step("M_long").Value-run.Step("M_short").Value)
		}
	}
	testkit.Near(t, "R", governing(t, text, "Bearing stiffener").Step("R_load").Value, reaction+hogging*0.16/1430, 0.01)
}

func TestTemperatureInFatigueHasNoRange(t *testing.T) {
	text := twoEqualSpans(t, "traffic: lm1, share: 0.5}", "traffic: flm3, share: 0.5}\n    - {name: Heat, temperature: 10 K}") +
		"    - {name: F, limit_state: fatigue, factors: {Deck: 1, Finishes: 1, Traffic: 1}}\n" +
		"fatigue: {lorries_per_year: 500000, lorry_weight: 480 kN, details: {flange: top, category: 36, at: [21 m]}}\n"
	text = testkit.Edit(t, text, "Traffic: 1.35", "Traffic: 1.35, Heat: 0.9")
	testkit.Mentions(t, testkit.Remarks(testkit.Run(t, text)), "Temperature must not crack")
	cold := governing(t, text, "Fatigue of the steel")
	warm := governing(t, testkit.Edit(t, text, "Traffic: 1}", "Traffic: 1, Heat: 0.6}"), "Fatigue of the steel")
	testkit.Near(t, "M_range", warm.Step("M_range").Value, cold.Step("M_range").Value, 1e-9)
	if warm.Step("M_long").Value >= cold.Step("M_long").Value {
		t.Error("temperature adds no hogging moment")
	}
}

func TestWhatTheAnalysisCannotFollowGetsNoPass(t *testing.T) {
	for want, text := range map[string]string{
		"A pier lies in none": twoEqualSpans(t, "fc: 35 MPa", "fc: 35 MPa\n    cracked: {from: 20 m, to: 30 m}"),
		"They are typed":      twoEqualSpans(t, "fc: 35 MPa", "fc: 35 MPa\n    cracked: {from: 20 m, to: 40 m}"),
		"lateral stress is not counted": testkit.Edit(t, oneSpan, "en1994-2", "aashto-lrfd", "limit_state: strength", "limit_state: fatigue",
			"traffic: lm1, share: 0.5", "on: short_term, weight: 9 kN/m, lateral_stress: 9 MPa"),
	} {
		check, all := testkit.Record(t, text).Checks[0], ""
		for _, run := range check.Runs {
			all += testkit.Remarks(run)
		}
		testkit.Mentions(t, all, want)
	}
}

func TestACrowdStandsWhereItAdds(t *testing.T) {
	text := testkit.Edit(t, oneSpan, "en1994-2", "aashto-lrfd", "length: 30 m", "length: 60 m", "[0 m, 30 m]", "[0 m, 30 m, 60 m]",
		"traffic: lm1, share: 0.5", "on: short_term, weight: 9 kN/m")
	// With one of two equal spans loaded, the outer reaction is 7/16 of its load. With both it is 3/8.
	row := cells(t, testkit.Record(t, text).Checks[0].Along, "1")
	testkit.Near(t, "greatest", row[1], 1.35*30e3*(28*3.0/8+9*7.0/16), 1e-6)
	testkit.Near(t, "least", row[3], 30e3*(28*3.0/8-1.35*9/16), 1e-6)
}

func TestWhatALoadLeavesOpenIsACondition(t *testing.T) {
	const service = "    - {name: SLS, limit_state: service, factors: {Deck: 1, Finishes: 1%s}}\n"
	const sun = "    - {name: Sun, temperature: 9 K}\n  combinations:"
	for want, text := range map[string]string{
		"“Traffic” must not govern":       testkit.Edit(t, oneSpan, ", Traffic: 1.35", "") + fmt.Sprintf(service, ", Traffic: 1"),
		"no combination for strength has": testkit.Edit(t, oneSpan, "Traffic: 1.35", "Traffic: 0"),
		"no combination for service has":  oneSpan + fmt.Sprintf(service, ""),
		"must stand as it is typed":       testkit.Edit(t, oneSpan, "traffic: lm1, share: 0.5", "on: short_term, forces: {at: 9 m, force: 9 kN}"),
		"must stand only where the table": testkit.Edit(t, fromTable(t, map[string]float64{"Deck": 20, "SDL": 8, "Traffic": 9}),
			"traffic: lm1, share: 0.5", "on: short_term"),
		"“Sun” must not govern the":            testkit.Edit(t, oneSpan, "Traffic: 1.35", "Traffic: 1.35, Sun: 0", "  combinations:", sun),
		"“Sun” must not govern in":             testkit.Edit(t, oneSpan, "Traffic: 1.35", "Traffic: 1.35, Sun: 1", "  combinations:", sun) + fmt.Sprintf(service, ""),
		"“Traffic” must not govern in service": oneSpan + fmt.Sprintf(service, ""),
		"has no factor above 0.5":              oneSpan + fmt.Sprintf(service, ", Traffic: 0.5"),
		"“Forms” must be gone": testkit.Edit(t, oneSpan, "{Deck: 1.35}", "{Deck: 1.35, Forms: 1.5}",
			"  combinations:", "    - {name: Forms, on: steel, temporary: true, weight: 1 kN/m}\n  combinations:"),
		"cracked is not used": testkit.Edit(t, oneSpan, "en1994-2", "aashto-lrfd", "fc: 35 MPa", "fc: 35 MPa\n    cracked: {to: 3 m}"),
	} {
		testkit.Mentions(t, testkit.Remarks(testkit.Run(t, text)), want)
	}
}

func TestACantileverHasAnInfiniteLife(t *testing.T) {
	text := testkit.Edit(t, oneSpan, "en1994-2", "aashto-lrfd", "lm1", "hl-93-fatigue", "limit_state: strength", "limit_state: fatigue",
		"Traffic: 1.35", "Traffic: 1.75") + "fatigue: {trucks_per_day: 20}\n"
	for length, isFinite := range map[string]bool{"30 m": true, "36 m": false} {
		run := governing(t, testkit.Edit(t, text, "length: 30 m", "length: "+length), "Fatigue of a detail")
		if (run.Step("N_life") != nil) != isFinite {
			t.Errorf("with a length of %s, the life is finite: %t", length, !isFinite)
		}
	}
}

func TestWhatABridgeLacksIsSaid(t *testing.T) {
	remarks := testkit.Remarks(testkit.Run(t, oneSpan))
	testkit.Mentions(t, remarks, "no combination for it", "must resist fatigue", "0.5 of a lane", "the plates' own weight", "one span cast alone")
	for _, outside := range [][]string{{"[0 m, 30 m]", "[0 m, 10 m, 30 m]"}, {"[0 m, 30 m]", "[0 m, 26 m]"}} {
		if got := testkit.Record(t, testkit.Edit(t, oneSpan, outside...)).Verdict(); got != calc.OutsideRange {
			t.Errorf("on supports at %s: %v", outside[1], got)
		}
	}
}

func TestABridgeThatIsUnclearIsRefused(t *testing.T) {
	const fatigue = "limit_state: fatigue"
	for message, edits := range map[string][]string{
		"say by on which section":             {"on: long_term, ", ""},
		"no factor for the permanent load":    {", Finishes: *g", ""},
		"its factor where it relieves":        {"Finishes: *g", "Finishes: 1.35"},
		`no load "Finishs"`:                   {"Finishes: *g", "Finishs: *g"},
		"is in no combination":                {", Traffic: 1.35", ""},
		"only loads on the steel alone":       {"{Deck: 1.35}", "{Deck: 1.35, Traffic: 1}"},
		"a temporary load is gone":            {"on: steel,", "on: steel, temporary: true,"},
		"each permanent load with a factor":   {"limit_state: strength", fatigue, "Finishes: *g", "Finishes: 0"},
		"with as great a factor":              {", Traffic: 1.35}}", ", Traffic: 0.9}}\n    - {name: L, limit_state: strength, factors: {Deck: 0, Finishes: 0, Traffic: 1}}"},
		"so it never relieves":                {"Traffic: 1.35", "Traffic: *g"},
		"the share of a lane":                 {", share: 0.5", ""},
		"only traffic has a share":            {"weight: 8 kN/m", "weight: 8 kN/m, share: 0.5"},
		`"lm2" is not known`:                  {"lm1", "lm2"},
		"and so needs 1 spacings":             {"lm1", "{vehicles: {axles: [1 kN, 1 kN]}}"},
		"has only one of":                     {"share: 0.5", "share: 0.5, weight: 1 kN/m"},
		"checks no girder with a deck":        {"en1994-2", "en1993-1-5"},
		"the factor 1.75 of Fatigue I":        {"en1994-2", "aashto-lrfd", "limit_state: strength", fatigue},
		"no rule for the deck's temperature":  {"en1994-2", "aashto-lrfd", "traffic: lm1, share: 0.5", "temperature: 5 K"},
		"overlaps an earlier one":             {"pitch: 200 mm}", "pitch: 200 mm, stretches: [{to: 9 m, per_row: 2}, {from: 8 m, per_row: 4}]}"},
		"it counts from the top of the web":   {"fc: 35 MPa", "fc: 35 MPa\n    haunch: 20 mm"},
		"this is for a girder with a deck":    {oneSpan[strings.Index(oneSpan, "  deck:"):strings.Index(oneSpan, "  loads:")], ""},
		"an allowance of 33 %":                {"lm1", "{impact: 33 %, vehicles: {axles: [1 kN]}}"},
		"below the limit of 1 year":           {"checks:", "fatigue: {life: 75 s}\nchecks:"},
		"a factor of at least 1":              {"{Deck: 1.35}", "{Deck: 0.5}"},
		"no combination for constructibility": {"{Deck: 1.35}", "{Rig: 1}", "  combinations:", "    - {name: Rig, on: steel, temporary: true, weight: 1 kN/m}\n  combinations:"},
	} {
		testkit.Refused(t, testkit.Edit(t, oneSpan, edits...), message)
	}
}
