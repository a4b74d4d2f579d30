package unit

import (
	"math"
	"strings"
	"testing"
)

const ksi, kip = 6.894757293168361, 4448.2216152605

func TestQuantitiesAsTyped(t *testing.T) {
	for kind, cases := range map[*Kind]map[string]float64{
		Length: {
			"7/16 in":    11.1125,
			`1-1/2"`:     38.1,
			"1 1/2 in":   38.1,
			`1½″`:        38.1,
			`10'-6"`:     3200.4,
			`10’ 6 1/2”`: 3213.1,
			"10 ft 6 in": 3200.4,
			"10'":        3048,
			"12mm":       12,
			"12,5 mm":    12.5,
			"0,125 in":   3.175,
			"−20 mm":     -20,
			"12\u00a0mm": 12,
			"1 250 mm":   1250,
			"1,250.5 mm": 1250.5,
			"1.250,5 mm": 1250.5,
			"2.5 M":      2500,
			".5 in":      12.7,
			"-1 1/2 in":  -38.1,
			"12. mm":     12,
		},
		Stress: {
			"355 N/mm²":      355,
			"355 N/mm^2":     355,
			"355 N mm^-2":    355,
			"355 mpa":        355,
			"2400 kg/cm2":    235.3596,
			"29,000 ksi":     29000 * ksi,
			"29,000,000 psi": 29000 * ksi,
			"2.1e6 kgf/cm2":  205939.65,
			"2.1×10⁶ kp/cm²": 205939.65,
			"2,1 x 10^5 MPa": 210000,
			"210 GPa":        210000,
			"21 kN/cm2":      210,
			"210'000 MPa":    210000,
		},
		Moment: {
			"5 kNm":        5e6,
			"5 kN·m":       5e6,
			"5 kN.m":       5e6,
			"5 \u212aNm":   5e6,
			"5 KNM":        5e6,
			"2 kip-ft":     2 * kip * 304.8,
			"2 ft-kips":    2 * kip * 304.8,
			"352,800 k-in": 352800 * kip * 25.4,
			"3 t-m":        3 * 9806650,
		},
		Force:     {"300 kips": 300 * kip, "1 long ton": 2.24 * kip, "2 t": 19613.3, "1 MN": 1e6},
		Inertia:   {"229,000 in4": 229000 * 416231.4256, "1 cm⁴": 1e4},
		Expansion: {"1.2e-5 /K": 1.2e-5, "1.2e-5/K": 1.2e-5, "1.2e-5 1/°C": 1.2e-5, "1e-5 K⁻¹": 1e-5, "5e-6 /°F": 9e-6},
		Number:    {"0,3": 0.3, "1/500": 0.002, "0.5 %": 0.005},
		Angle:     {"45°": math.Pi / 4},
	} {
		for text, want := range cases {
			q, err := Parse(text, kind)
			if err != nil || math.Abs(q.SI-want) > 1e-12*math.Abs(want) {
				t.Errorf("%q = %v, %v; want %v", text, q.SI, err, want)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		text string
		kind *Kind
		want string
	}{
		{"1,250 mm", Length, `"1250 mm" or "1.250 mm"`}, {"1,125 in", Length, "ambiguous"}, {"1,400 kN", Force, "ambiguous"},
		{"3 ton", Force, "short ton (2000 lbf), a long ton"}, {"3 tons/in2", Stress, "long ton"}, {"12", Length, `for example "12 mm"`},
		{"12 MPa", Length, "a stress, but a length"}, {"NaN mm", Length, "number"},
		{"1e999 mm", Length, "number"}, {"1/0 in", Length, "fraction"},
		{"12 furlong", Length, "unknown unit"}, {"1,2,3 mm", Length, "commas"},
		{"3 mm", Number, "plain number"}, {"5 mN", Force, "milli or mega"},
		{"12-14 mm", Length, "cannot read"}, {"1 km", Moment, "unknown unit"}, {"12 5 mm", Length, "unknown unit"},
	} {
		_, err := Parse(c.text, c.kind)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %q", c.text, err, c.want)
		}
	}
}

func TestRoundingOfTypedDigits(t *testing.T) {
	for text, want := range map[string]float64{"97": 0.5, "0.310": 0.0005, "450000": 500, "22750": 5, "100": 0.5, "1.364e5": 50} {
		q, _ := Parse(text, Number)
		if math.Abs(q.Rounding/want-1) > 1e-9 {
			t.Errorf("%s is rounded by %v, want %v", text, q.Rounding, want)
		}
	}
}

func TestRound(t *testing.T) {
	for x, want := range map[float64]string{
		0.4375:        "0.4375",
		1.63971234:    "1.640",
		229510.37:     "229500",
		5.06812345e10: "50.68e9",
		-1.32671234:   "-1.327",
		999.96123:     "1000",
		0.1 + 0.2:     "0.3",
		1.2e-5:        "12e-6",
		999999.99:     "1.000e6",
	} {
		got := Round(x, Figures).String()
		if got != want {
			t.Errorf("%v prints as %s, want %s", x, got, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{`10'-6 1/2"`, "29,000 ksi", "1.2e-5 /K", "2.1×10⁶ kgf/cm²", "1 250,5 mm"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, kind := range []*Kind{Length, Stress, Number} {
			q, err := Parse(text, kind)
			if err == nil && (math.IsNaN(q.SI) || math.IsInf(q.SI, 0) || q.Unit.Dim != kind.Dim) {
				t.Errorf("%q gives %+v", text, q)
			}
		}
	})
}

func TestRootsAndTimes(t *testing.T) {
	for text, want := range map[string]struct {
		factor float64
		label  string
	}{
		"MPa*m^0.5":    {math.Sqrt(1000), "MPa·m^0.5"},
		"ksi sqrt(in)": {ksi * math.Sqrt(25.4), "ksi·in^0.5"},
		"MN/m^(3/2)":   {math.Sqrt(1000), "MN/m^1.5"},
		"MN m^-1.5":    {math.Sqrt(1000), "MN/m^1.5"},
		"MPa^(2/3)":    {1, "MPa^0.667"},
		"pcf":          {kip / 1000 / math.Pow(304.8, 3), "pcf"},
		"m/s^2":        {1000, "m/s²"},
		"mm/year":      {1.0 / (365 * 86400), "mm/year"},
	} {
		u, err := ParseUnit(text)
		again, _ := ParseUnit(u.Name)
		if err != nil || math.Abs(u.Factor/want.factor-1) > 1e-12 || u.Label() != want.label || again.Dim != u.Dim {
			t.Errorf("%q = %v %s, %v; want %v", text, u.Factor, u.Label(), err, want)
		}
	}
	for _, text := range []string{"m^0.123", "m^(1/0)", "m^0.0", "√", "H"} {
		_, err := ParseUnit(text)
		if err == nil {
			t.Errorf("%q is taken for a unit", text)
		}
	}
}
