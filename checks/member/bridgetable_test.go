package member_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

// tableOf writes a single span's forces under some uniform loads, at its tenth points.
func tableOf(t *testing.T, weights map[string]float64) string {
	text := "x [m],name,shear [kN],moment [kN*m]\n"
	for name, weight := range weights {
		for x := 0.0; x <= 30; x += 3 {
			text += fmt.Sprintf("%g,%s,%g,%g\n", x, name, weight*(15-x), weight*x*(30-x)/2)
		}
	}
	return testkit.File(t, "forces.csv", []byte(text))
}

func fromTable(t *testing.T, weights map[string]float64) string {
	return testkit.Edit(t, oneSpan, ", weight: 20 kN/m", "", ", weight: 8 kN/m", ", cases: [SDL]",
		"  loads:", fmt.Sprintf("  forces: %q\n  loads:", tableOf(t, weights)))
}

func TestATableGivesWhatItsLoadsGive(t *testing.T) {
	text := fromTable(t, map[string]float64{"Deck": 20, "SDL": 8})
	for state, ratio := range map[string]string{"Composite section in sagging": "eta_pl", "Shear": "eta_3", "Bending": "eta_1"} {
		got, want := governing(t, text, state).Step(ratio).Value, governing(t, oneSpan, state).Step(ratio).Value
		if got < want*(1-1e-9) || got > 1.011*want {
			t.Errorf("%s: %.4f from the table, and %.4f from the loads", state, got, want)
		}
	}
	testkit.Near(t, "camber", cells(t, testkit.Record(t, text).Checks[0].Along, "1", "Camber")[5],
		cells(t, testkit.Record(t, oneSpan).Checks[0].Along, "1", "Camber")[5], 0)
	testkit.Refused(t, fromTable(t, map[string]float64{"Deck": 20, "SDL": 8, "Wind": 1}), `"Wind" is none of girder.loads`)
	testkit.Refused(t, testkit.Edit(t, text, "[SDL]", "[SDL, Deck]"), "only the worst of these would count")
}

// The table has peaks at 12 and 18 m. The studs are sparse beyond the second, which is a little lower.
func TestStudsAreCountedFromBothPeaksOfATable(t *testing.T) {
	table := "x [m],name,shear [kN],moment [kN*m]\n"
	for i, moment := range []float64{0, 720, 1230, 1530, 1640, 1600, 1625, 1500, 1200, 700, 0} {
		table += fmt.Sprintf("%d,Traffic Max,%d,%g\n%[1]d,Traffic Min,%[4]d,0\n", 3*i, 270-27*i, moment, -27*i)
	}
	text := testkit.Edit(t, oneSpan, "en1994-2", "aashto-lrfd", "traffic: lm1, share: 0.5", "on: short_term",
		"  loads:", fmt.Sprintf("  forces: %q\n  loads:", testkit.File(t, "forces.csv", []byte(table))),
		"pitch: 200 mm}", "pitch: 200 mm, stretches: {from: 18 m, pitch: 400 mm, per_row: 2}}")
	testkit.Near(t, "n_end", governing(t, text, "Studs in strength").Step("n_end").Value, 2*12000/400, 0)
}

// axleEnvelope writes the envelope of 300 kN on two spans at their tenth points, by the equation of three moments.
func axleEnvelope(t *testing.T, first, second, sign float64) string {
	pier := func(at float64) float64 {
		span, from := first, at
		if at > first {
			span, from = second, first+second-at
		}
		return -300 * from * (span*span - from*from) / (2 * span * (first + second))
	}
	text := "x [m],name,shear [kN],moment [kN*m]\n"
	for k, span := range []float64{first, second} {
		for i := range 11 {
			start, x := float64(k)*first, span*float64(i)/10
			shears, moments := []float64{0}, []float64{0}
			for at := 0.005; at < first+second; at += 0.01 {
				shear, moment := pier(at)/span*float64(1-2*k), pier(at)*math.Abs(float64(k)-x/span)
				if own := at - start; 0 < own && own < span && own < x {
					shear, moment = shear-300*own/span, moment+300*own*(1-x/span)
				} else if 0 < own && own < span {
					shear, moment = shear+300*(1-own/span), moment+300*x*(1-own/span)
				}
				shears, moments = append(shears, shear), append(moments, moment)
			}
			text += fmt.Sprintf("%g,Traffic Max,%.1f,%.1f\n%[1]g,Traffic Min,%.1[4]f,%.1[5]f\n",
				start+x, sign*slices.Max(shears), slices.Max(moments), sign*slices.Min(shears), slices.Min(moments))
		}
	}
	return testkit.File(t, "forces.csv", []byte(text))
}

func TestAnExactEnvelopeDrawsNoFalseRemark(t *testing.T) {
	for _, first := range []float64{30, 24} {
		for _, sign := range []float64{1, -1} {
			text := testkit.Edit(t, twoEqualSpans(t), "en1994-2", "aashto-lrfd", "traffic: lm1, share: 0.5", "on: short_term",
				"30 m, 60 m]", fmt.Sprint(first, " m, 60 m]"), "  loads:", fmt.Sprintf("  forces: %q\n  loads:", axleEnvelope(t, first, 60-first, sign)))
			for _, run := range testkit.Record(t, text).Checks[0].Runs {
				for _, words := range []string{"lacks one side", "held down", "one row at the support", "has no support"} {
					if strings.Contains(testkit.Remarks(run), words) {
						t.Fatalf("with a first span of %g m and the sign %g, a remark has %q", first, sign, words)
					}
				}
			}
		}
	}
}

func TestAnEnvelopeOfEndForcesIsReadAsOneOfInternalForces(t *testing.T) {
	table, members := "Beam,End,LC,Fy [kN],Mz [kN*m]\n", ""
	for i := range 10 {
		members += fmt.Sprintf("{name: %d, length: 3 m}, ", i+1)
		// An axle of 300 kN gives P x (L − x)/L, and shears of P (1 − x/L) and −P x/L.
		from, to := 3*float64(i), 3*float64(i+1)
		table += fmt.Sprintf("%d,I,Traffic Max,%g,0\n%[1]d,J,Traffic Max,%[3]g,%g\n%[1]d,I,Traffic Min,%[5]g,%g\n%[1]d,J,Traffic Min,%[7]g,0\n",
			i+1, 300-10*from, 10*to, 10*to*(30-to), -10*from, -10*from*(30-from), 10*to-300)
	}
	text := testkit.Edit(t, oneSpan, "traffic: lm1, share: 0.5", "on: short_term", "  loads:", fmt.Sprintf("  forces: {file: %q, signs: end-forces, "+
		"columns: {member: Beam, end: End, name: LC, shear: Fy, moment: Mz}, members: [%s]}\n  loads:", testkit.File(t, "f.csv", []byte(table)), members))
	run := governing(t, text, "Composite section in sagging")
	if got := run.Step("M_short").Value / (1.35 * 2250e6); got < 1 || got > 1.1 {
		t.Errorf("the moment is %.3f of P L/4", got)
	}
}

func TestAPermanentLoadMayStandInPairsOfColumns(t *testing.T) {
	table := "x [m],name,V [kN],Hi [kN*m],Lo [kN*m]\n"
	for x := 0.0; x <= 30; x += 3 {
		table += fmt.Sprintf("%g,Deck,%g,%g,%[3]g\n", x, 20*(15-x), 10*x*(30-x))
	}
	text := testkit.Edit(t, oneSpan, ", weight: 20 kN/m", "", "  loads:", fmt.Sprintf(
		"  forces: {file: %q, columns: {x: x, name: name, shear: V, moment: [Hi, Lo]}}\n  loads:", testkit.File(t, "f.csv", []byte(table))))
	testkit.Near(t, "M_Ed", governing(t, text, "Bending").Step("M_Ed").Value, 1.35*20*30e3*30e3/8, 0.011)
}
