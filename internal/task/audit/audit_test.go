package audit_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/unit"
	"github.com/girdercalc/girdercalc/internal/task/audit"
	"github.com/girdercalc/girdercalc/internal/task/engine"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

func run(t *testing.T, text string) *audit.Audit {
	t.Helper()
	a, err := audit.Run(new(engine.Engine), testkit.Record(t, text).Case)
	testkit.Must(t, err)
	return a
}

func with(a *audit.Audit, status audit.Status) (keys []string) {
	for _, f := range a.Findings {
		if f.Status == status {
			keys = append(keys, f.Key)
		}
	}
	return keys
}

func find(a *audit.Audit, key string) *audit.Finding {
	return a.Findings[slices.IndexFunc(a.Findings, func(f *audit.Finding) bool { return f.Key == key })]
}

func TestOstapenkosExample(t *testing.T) {
	a := run(t, testkit.Example(t, "audits/ostapenko.yaml"))
	slips := with(a, audit.Slip)
	if !slices.Equal(slips, []string{"V_f", "R"}) {
		t.Fatalf("the slips are %v", slips)
	}
	testkit.Mentions(t, strings.Join(with(a, audit.Carried), " ")+" ", "k_b ", "tau_c ", "V_fc ", "V_uc_w ")
	f := find(a, "k_b")
	if len(f.Inherits) != 1 || f.Inherits[0].Key != "R" {
		t.Errorf("k_b inherits %v", f.Inherits)
	}
	if find(a, "V_uc").Status != audit.Agrees || find(a, "V_f").Effect != 0 ||
		find(a, "R").Effect != 0 || find(a, "R").Governing.ID != "V_uc" {
		t.Error("the governing 363 kips is affected")
	}
	if !find(a, "fatigue").Unresolved {
		t.Error("192 against 191.7 passes only by rounding")
	}
}

func TestCausesAndCosts(t *testing.T) {
	base := testkit.Edit(t, testkit.Example(t, "ostapenko.yaml"),
		"required_safety: 1.6", "", "{shear_span_ratio: 14}", "{shear: 370 kip, shear_span_ratio: 14}")
	for printed, cause := range map[string]string{
		"V_p: 736.8 kip": "swapped digits",
		"V_p: 7638 kip":  "factor of ten",
		"V_p: 3398 kip":  "right in kN",
		"k_v: 14.18":     "wrong branch: the formula of 13a",
		"R: 1.327":       "sign",
	} {
		testkit.Mentions(t, run(t, base+"printed: {"+printed+"}").Findings[0].Cause, cause)
	}
	// 5 % more bending strength takes the utilisation from 370/362.05 to 370/380.15.
	a := run(t, base+"printed: {M_u_t: 471009 kip-in, utilisation: 0.973, verdict: O.K.}")
	testkit.Near(t, "effect", a.Findings[0].Effect, 100*(1/1.05-1), 0.001)
	if f := a.Findings[0]; !f.Unsafe || !f.ChangesVerdict || len(with(a, audit.Carried)) != 2 {
		t.Errorf("%+v, carried into %v", f, with(a, audit.Carried))
	}
	got := with(run(t, base+"printed: {verdict: O.K., mode: web}"), audit.Slip)
	if len(got) != 2 {
		t.Errorf("wrong decisions: %v", got)
	}
	_, err := audit.Run(new(engine.Engine), testkit.Record(t, base+"printed: {V_sigm: 1 kip}").Case)
	testkit.Mentions(t, fmt.Sprint(err), "printed.V_sigm", `"V_sigma"`)
}

// byHand computes a case with three figures at every step, and with a 3 % slip at one if it is named.
func byHand(t *testing.T, text, slipAt string) (printed string, ids []string) {
	figures := func(step *calc.Step) (string, unit.Unit) {
		u, factor := unit.SI.Shown(step.Def.Kind), 1.0
		if step.ID == slipAt {
			factor = 1.03
		}
		return strconv.FormatFloat(factor*step.Value/u.Factor, 'e', 2, 64), u
	}
	exact := testkit.Record(t, text)
	record, err := new(engine.Engine).Replacing(exact.Case, func(_ *calc.Method, _ *calc.Run, step *calc.Step) (float64, bool) {
		digits, u := figures(step)
		rounded, _ := strconv.ParseFloat(digits, 64)
		return rounded * u.Factor, !step.IsInput() && step.ID != "mode"
	})
	if err != nil {
		return "", nil
	}
	slipAt = ""
	for _, step := range record.Checks[0].Runs[0].Steps {
		digits, u := figures(step)
		if step.Replaced && exact.Checks[0].Runs[0].Step(step.ID) != nil {
			printed += fmt.Sprintf("  %s: %s %s\n", step.ID, digits, u.Name)
			if step.Value != 0 {
				ids = append(ids, step.ID)
			}
		} else if step.Replaced {
			return "", nil // rounding chose another way through the check
		}
	}
	return text + "printed:\n" + printed, ids
}

func TestRoundingIsNoSlipAndAPlantedOneIsFound(t *testing.T) {
	random := testkit.Seeded(5)
	var found, hidden int
	for n := range 150 {
		text := random.Girder().Case([]string{"ostapenko", "ostapenko", "komatsu", "basler"}[n%4])
		correct, ids := byHand(t, text, "")
		if correct == "" {
			continue
		}
		slips := with(run(t, correct), audit.Slip)
		if slips != nil {
			t.Fatalf("false slips at %v in\n%s", slips, correct)
		}
		id := ids[random.IntN(len(ids))]
		planted, _ := byHand(t, text, id)
		if planted == "" {
			continue
		}
		a := run(t, planted)
		switch {
		case slices.Equal(with(a, audit.Slip), []string{id}):
			found++
		case with(a, audit.Slip) == nil && find(a, id).Unresolved:
			hidden++
		default:
			t.Fatalf("planted at %s, found at %v in\n%s", id, with(a, audit.Slip), planted)
		}
	}
	t.Logf("%d found, %d reported as unresolved", found, hidden)
	if found < 130 {
		t.Error("too few were found")
	}
}
