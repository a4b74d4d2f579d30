package expr

import (
	"math"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/draw/tex"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// evaluate gives every name the value 2.
func evaluate(e *Expr) float64 {
	values := make([]float64, len(e.Operands))
	for i, operand := range e.Operands {
		values[i] = operand.Value
		if operand.Name != "" {
			values[i] = 2
		}
	}
	return e.Eval(values)
}

func TestOrdinaryNotation(t *testing.T) {
	for text, want := range map[string]float64{
		"-3^2":                  -9,
		"2^3^2":                 512,
		"2.1e6":                 2.1e6,
		"2^-1":                  0.5,
		"2*-3":                  -6,
		"8/4/2":                 1,
		"8-4-2":                 2,
		"8-(4-2)":               6,
		"8/(4*2)":               1,
		"(-3)^2":                9,
		"(2^3)^2":               64,
		"33 ksi / 1 MPa":        227.52699,
		"max(1, min(5, x), -x)": 2,
		"max(min(1, 3), 0)":     1,
		"sqrt(x)^2 * cos(pi)":   -2,
		"1e-7 * x":              2e-7,
	} {
		e, err := Parse(text)
		if err != nil {
			t.Fatal(text, err)
		}
		again, err := Parse(e.String())
		if err != nil || math.Abs(evaluate(e)/want-1) > 1e-7 || evaluate(again) != evaluate(e) {
			t.Errorf("%s = %v, want %v; printed as %v (%v)", text, evaluate(e), want, e, err)
		}
	}
}

func TestDivisionByZeroIsNotHidden(t *testing.T) {
	e, _ := Parse("min(1, 1 / (x - 2))")
	if !math.IsNaN(evaluate(e)) {
		t.Error("min hid a division by zero")
	}
}

func TestErrors(t *testing.T) {
	lengths := func(string) (unit.Dim, error) { return unit.Length.Dim, nil }
	for text, want := range map[string]string{
		"1 +":                   "ends",
		"(1":                    "bracket",
		"2 x":                   "2 * x",
		"f(1)":                  "unknown function",
		"sqrt(1, 2)":            "one value",
		"a b":                   "operator",
		strings.Repeat("(", 99): "nest",
		"a + 1":                 "a is a length, but 1 is a plain number",
		"sin(a)":                "plain number",
		"a^b":                   "exponent",
		"max(a, a^2)":           "an area",
		"a^1.23":                "no unit",
	} {
		e, err := Parse(text)
		if err == nil {
			_, err = e.Dim(lengths)
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func TestMembers(t *testing.T) {
	e, _ := Parse("sum(V_i * k) / max(d_i) + d_i")
	got := e.ForMember(2, 2).String()
	want := "(V_1 * k + V_2 * k) / max(d_1, d_2) + d_2"
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestConversionNoiseDecidesNoBranch(t *testing.T) {
	if Greater.Holds(math.Nextafter(3, 4), 3) || !Greater.Holds(3.000001, 3) {
		t.Error("only a real difference may count")
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"-3^2 + x", "sqrt(33 ksi / a)^-2", "max(a, -b * (c - 1e3))", "sin(x)^2 / 2 * (1 / y)"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		_, _ = ParseCondition(text)
		e, err := Parse(text)
		if err != nil || len(text) > 100 {
			return
		}
		_, _ = e.Dim(func(string) (unit.Dim, error) { return unit.Length.Dim, nil })
		evaluate(e)
		again, err := Parse(e.String())
		if err != nil || again.String() != e.String() {
			t.Errorf("%q prints as %q, which reads as %v, %v", text, e, again, err)
		}
		_, err = tex.Parse(e.TeX(func(int) string { return "x" }))
		if err != nil {
			t.Errorf("%q cannot be typeset: %v", text, err)
		}
	})
}
