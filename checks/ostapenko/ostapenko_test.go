package ostapenko_test

import (
	"math"
	"testing"

	"github.com/girdercalc/girdercalc/checks/ostapenko"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/formula"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

const ratio = "{shear_span_ratio: 14}"

func example(t *testing.T, edits ...string) string {
	return testkit.Edit(t, testkit.Example(t, "ostapenko.yaml"), edits...)
}

// The paper's example, recomputed independently of this program.
func TestWorkedExample(t *testing.T) {
	testkit.Values(t, example(t), 0.001, map[string]float64{"I": 229510, "y_c": 36.10, "M_u_c": 580890, "M_u_t": 448580, "lambda_v": 1.640, "tau_cr": 7.731,
		"V_sigma": 236.4, "V_f": 99.78, "V_u": 620.3, "R": -1.327, "k_b": 49.84, "tau_c": 3.650, "V_sigma_c_prime": 300.5, "V_uc_w": 418.7, "V_uc": 362.05})
	testkit.Values(t, example(t)+"given: {I: 229000 in4, I_w: 22750 in4, y_c: 36.4 in, ostapenko.y_t: 47.6 in}", 0.001, map[string]float64{
		"M_u_c": 574920, "M_u_t": 450500, "lambda_v": 1.640, "tau_cr": 7.731, "V_sigma": 236.4, "V_f": 99.78, "V_u": 620.3,
		"R": -1.308, "k_b": 49.21, "tau_c": 3.604, "V_sigma_c_prime": 301.4, "V_uc_w": 416.4, "V_uc": 363.6})
}

func TestLoads(t *testing.T) {
	for loads, want := range map[string]float64{
		"{shear: -300 kip, moment: 352800 kip-in}":      300 / 362.05,
		"{shear: 400 kip, shear_span_ratio: 14}":        400 / 362.05,
		"{moment: 352800 kip-in, shear_span_ratio: 14}": 300 / 362.05,
		"{shear: 300 kip}":                              300 / 620.3,
		"{shear: 0 kip, moment: 400000 kip-in}":         400000 / 448580.0,
		"{moment: 0 kip-in}":                            0,
	} {
		run := testkit.Values(t, example(t, ratio, loads), 0.001, map[string]float64{"utilisation": want})
		if (run.Verdict == calc.Pass) != (want <= 1) {
			t.Errorf("%s: %v", loads, run.Verdict)
		}
	}
	testkit.Values(t, example(t, ratio, "{shear: 300 kip, moment: 352800 kip-in}\nrequired_safety: 1.5"), 0.001, map[string]float64{
		"utilisation": 450 / 362.05, "safety_tau": 7.731 * 36.75 / 300, "safety_buckling": 3.650 * 36.75 / 300})
	testkit.Values(t, example(t, "end_panel: false", "end_panel: true"), 0.001, map[string]float64{"V_u": 620.3 - 236.4, "V_sigma_c_prime": 0})
	testkit.Refused(t, example(t, ratio, "{shear: 1 kN, moment: 1 kNm, shear_span_ratio: 1}"), "give two of")
}

func TestNegativeMomentSwapsTheFlanges(t *testing.T) {
	mirrored := example(t, "2.5 in", "X", "1.75 in", "2.5 in", "X", "1.75 in", ratio, "{shear: 300 kip, moment: -352800 kip-in}")
	run := testkit.Values(t, mirrored, 0.001, map[string]float64{"V_uc": 362.05})
	testkit.Mentions(t, testkit.Remarks(run), "swap")
}

func TestVerdicts(t *testing.T) {
	light := "{shear: 10 kip, moment: 1000 kip-in}"
	for text, want := range map[string]calc.Verdict{
		example(t): calc.None,
		example(t, ratio, light, "fatigue: false", "fatigue: true"):                      calc.Fail, // 192 against 191.7
		example(t, ratio, light, "fatigue: false", "fatigue: true", "7/16 in", "1/2 in"): calc.Pass,
		example(t, ratio, light, "1.75 in", "1 in"):                                      calc.OutsideRange, // R < -1.5
		example(t, ratio, light, "2.5 in", "40 in"):                                      calc.OutsideRange, // the centroid is in the flange
	} {
		if got := testkit.Run(t, text).Verdict; got != want {
			t.Errorf("got %v, want %v for\n%s", got, want, text)
		}
	}
}

func TestNonFiniteResultNamesItsStep(t *testing.T) {
	testkit.Refused(t, example(t)+"given: {k_v: 0}", "step lambda_v", "k_v = 0", "no finite value")
}

// paper is a second, plain reading of the paper's closed forms, Eqs. 19 and 23 among them.
func paper(g testkit.Girder) (bending, shear, combined float64) {
	const e = 29000 * 6.894757293168361
	plate := 12 * 0.91 / (math.Pi * math.Pi * e)
	afc, aft, aw, alpha := g.Bc*g.Dc, g.Bt*g.Dt, g.B*g.T, g.A/g.B
	yt := (afc*(g.B+g.Dc/2) + aw*g.B/2 - aft*g.Dt/2) / (afc + aft + aw)
	yc := g.B - yt
	iw := g.T * (yc*yc*yc + yt*yt*yt) / 3
	i := iw + g.Bc*(math.Pow(yc+g.Dc, 3)-yc*yc*yc)/3 + g.Bt*(math.Pow(yt+g.Dt, 3)-yt*yt*yt)/3
	lambda := g.Unbraced * math.Sqrt(g.Fyc/e*(afc+yc*g.T/3)/(g.Dc*g.Bc*g.Bc*g.Bc/12)) / math.Pi
	flange := 1 - lambda*lambda/4
	if g.Bc/g.Dc > 12+g.Unbraced/g.Bc {
		lambda = g.Bc / 2 / g.Dc * math.Sqrt(plate*g.Fyc/0.425)
		flange = 1 - 0.53*math.Pow(max(0, lambda-0.45), 1.36)
	}
	if lambda >= math.Sqrt2 {
		flange = 1 / (lambda * lambda)
	}
	flange *= g.Fyc
	web := min(g.Fyw, flange)
	bending = min(i/yc*(web*(iw/i-0.002*yc*g.T/afc*max(0, yc/g.T-2.85*math.Sqrt(e/web)))+flange*(1-iw/i)), (g.Fyt*(i-iw)+min(g.Fyw, g.Fyt)*iw)/yt)

	curve := func(lambda float64) float64 {
		if lambda > math.Sqrt2 {
			return 1 / (lambda * lambda)
		}
		return 1 - 0.615*math.Pow(max(0, lambda-0.58), 1.18)
	}
	kv := 8.98 + 6.18/alpha/alpha - 2.88/alpha/alpha/alpha
	if alpha < 1 {
		kv = 5.34/alpha/alpha + 6.55/alpha - 13.71 + 14.1*alpha
	}
	lv, vp := g.B/g.T*math.Sqrt(plate*g.Fyw/kv/math.Sqrt(3)), aw*g.Fyw/math.Sqrt(3)
	beam, field, b := vp*(curve(lv)+4.3*math.Pow(max(0, 0.58-lv), 1.56)), max(0, 0.6*lv-0.348), 0.338*lv-0.196
	if lv > math.Sqrt2 {
		field, b = 0.9-0.787/lv/lv, 0.235*lv-0.05
	}
	if field *= vp / math.Sqrt(alpha*alpha+1.6); alpha > 3 {
		field = 0
	}
	frame := 2 / g.A * (g.Fyc*g.Bc*g.Dc*g.Dc + g.Fyt*g.Bt*g.Dt*g.Dt) / 4
	shear = beam + field + frame

	mu, r := g.Moment/g.Shear/g.B, -yt/yc
	held := max(r, -1.5)
	lb := g.B / g.T * math.Sqrt(plate*g.Fyw/(13.54-15.64*held+13.32*held*held+3.38*held*held*held))
	f := mu * g.B * yc / i * beam / (curve(lb) * g.Fyw)
	qa, qb := 1+(1-r)/2*f*f, (1+r)/2*f
	share := (math.Sqrt(qb*qb+4*qa) - qb) / (2 * qa)
	stress := share * f * curve(lb) * g.Fyw
	if lv < 0.58 && lb < 0.58 {
		share, stress = 1, g.Fyw
	}
	frame *= 0.01 + share
	if field > 0 {
		field = min(field, max(0, ((afc+30*g.T*g.T)*(flange-stress)-mu*frame)/(b*vp/field*180*g.T/g.B*math.Sqrt(33*6.894757293168361/g.Fyw*g.B/yc)+mu)))
	}
	return bending, shear, min(shear, share*beam+frame+field, bending/g.B/(mu+alpha/2))
}

func TestEveryBranchAgainstASecondReading(t *testing.T) {
	reached := map[*formula.Branch]bool{}
	note := func(run *calc.Run) *calc.Run {
		for _, step := range run.Steps {
			reached[step.Branch] = true
		}
		return run
	}
	random := testkit.Seeded(1)
	for n := range 600 {
		g := random.Girder()
		switch n % 20 {
		case 0:
			g.Dc /= 2.5
		case 1:
			g.Unbraced *= 3
		case 2:
			g.Fyt = 0.8 * g.Fyw
		case 3:
			g.Dc, g.Unbraced, g.Fyc, g.Fyw = g.Bc/14, g.Bc, 235, 235
		case 4:
			g.Dt /= 2
		}
		run := note(testkit.Run(t, g.Case("ostapenko")))
		bending, shear, combined := paper(g)
		testkit.Near(t, "M_u", run.Step("M_u").Value, bending, 1e-9)
		testkit.Near(t, "V_u", run.Step("V_u").Value, shear, 1e-9)
		testkit.Near(t, "V_uc", run.Step("V_uc").Value, combined, 1e-9)
	}
	// In Eq. 37 the tension flange still governs this example.
	refined := "\noptions: {refined_end_moment: true}"
	note(testkit.Values(t, example(t, ratio, "{shear: 1 kip, shear_span_ratio: 14}")+refined, 0.001, map[string]float64{"V_uc": 362.05}))
	note(testkit.Run(t, example(t, ratio, "[]", "end_panel: false", "end_panel: true")))
	note(testkit.Run(t, example(t, ratio, "{moment: 1 kNm}")))
	for _, d := range ostapenko.Method.Formulas().Defs {
		for i := range d.Branches {
			if !reached[&d.Branches[i]] && d.Pos.File == "formulas/ostapenko.yaml" {
				t.Errorf("branch %d of %s is never reached", i+1, d.Name())
			}
		}
	}
}
