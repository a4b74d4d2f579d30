package reference

import (
	"cmp"
	"fmt"
	"math"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

// These read EN 1994-2 and EN 1992-1-1 for what all its limit states share: the deck's width, its concrete and its studs.

var eurocodeStates = map[string]string{
	"Buckling of the bottom flange": "eta_strut", "Studs": "eta_stud",
	"Steel in service": "eta_ser", "Deck and bars in service": "eta_slab", "Studs in service": "eta_stud_ser",
	"Fatigue of the steel": "eta_fat", "Fatigue of the studs": "eta_stud_fat",
}

type europeanDeck struct {
	decked
	concrete
	// shrinkage is the final strain, and shrinkageRatio its modular ratio.
	shrinkage, shrinkageRatio float64
	// length is the effective one, or 0.
	length float64
	region string
}

// concrete has a cement of class N. The humidity is in per cent.
type concrete struct{ strength, humidity, size float64 }

func (c concrete) mean() float64    { return c.strength + 8 }
func (c concrete) modulus() float64 { return 22e3 * pow(c.mean()/10, 0.3) }

func (c concrete) tensile() float64 {
	if c.strength > 50 {
		return 2.12 * math.Log1p(c.mean()/10)
	}
	return 0.3 * math.Cbrt(sq(c.strength))
}

// creep is the final coefficient of Annex B, for a load from some age in days.
func (c concrete) creep(age float64) float64 {
	alpha := min(1, 35/c.mean())
	drying := (100 - c.humidity) / (10 * math.Cbrt(c.size))
	return (1 + drying*pow(alpha, 0.7)) * pow(alpha, 0.2) * 16.8 / (sqrt(c.mean()) * (0.1 + pow(age, 0.2)))
}

// finalShrinkage follows clause 3.1.4 and Eq. B.11.
func (c concrete) finalShrinkage() float64 {
	passed := func(from, to float64) float64 { return min(1, max(0, (c.size-from)/(to-from))) }
	k := 1 - 0.15*passed(100, 200) - 0.1*passed(200, 300) - 0.05*passed(300, 500)
	basic := 0.85e-6 * (220 + 110*4) * math.Exp(-0.012*c.mean()) * 1.55 * (1 - cube(c.humidity/100))
	return k*basic + 2.5e-6*(c.strength-10)
}

func newEuropeanDeck(r testkit.Random, want values) europeanDeck {
	g := europeanDeck{decked: newDecked(r, 235, 275, 355, 355, 420, 460)}
	if !chance(r, 4) {
		g.drawStuds(r, pick(r, 0, g.Bc*r.Between(0.3, 0.8)))
	}
	over := g.drawWidth(r, want)
	g.drawBars(r, over, want)
	g.drawConcrete(r)
	g.properties(want)
	want["ratio composite_grades"] = allOf(max(g.Fyc, g.Fyw, g.Fyt)/460, 20/g.fc, g.fc/60)
	return g
}

// drawWidth follows clause 5.4.1.2, and gives the width over which bars are typed.
func (g *europeanDeck) drawWidth(r testkit.Random, want values) (over float64) {
	if chance(r, 2) {
		g.width = r.Between(1000, 6000)
		g.deck += entry("width", g.width, "mm")
		if chance(r, 2) {
			g.drawLength(r)
			want["ratio width_possible"] = g.width / (2*g.length/8 + cmp.Or(g.studs.spread, g.Bc))
		} else {
			// Each side of the outer studs may have an eighth of the length.
			want["L_wide"] = 8 * (g.width - cmp.Or(g.studs.spread, g.Bc)) / 2
			want["says The equivalent span must"] = truth(want["L_wide"] > 0)
		}
		return g.width
	}
	g.drawLength(r)
	left, right := r.Between(600, 3500), r.Between(600, 3500)
	g.deck += fmt.Sprintf("real_width: [%g mm, %g mm], ", left, right)
	g.width = g.studs.spread
	for _, reach := range []float64{left, right} {
		side := min(reach-g.studs.spread/2, g.length/8)
		if g.region == "end-support" {
			side *= min(1, 0.55+0.025*g.length/side)
		}
		g.width += side
	}
	return left + right
}

func (g *europeanDeck) drawLength(r testkit.Random) {
	g.length = r.Between(6000, 50000)
	g.region = pick(r, "sagging", "hogging", "end-support")
	g.panel += entry("effective_length", g.length, "mm") + "region: " + g.region + ", "
}

// drawConcrete follows clause 5.4.2.2.
func (g *europeanDeck) drawConcrete(r testkit.Random) {
	g.concrete = concrete{strength: g.fc}
	g.humidity = typedOr(r, 80, &g.deck, "humidity", 45, 95, "%")
	g.size = typedOr(r, g.thickness, &g.deck, "notional_size", 80, 800, "mm")
	age := typedOr(r, 28, &g.deck, "age", 5, 200, "days")
	g.shrinkage = typedOr(r, g.finalShrinkage(), &g.deck, "shrinkage", 1e-4, 4e-4, "")
	ratios := ""
	g.shortRatio = typedOr(r, euroE/g.modulus(), &ratios, "short_term", 5.5, 7.5, "")
	g.longRatio = typedOr(r, g.shortRatio*(1+1.1*g.creep(age)), &ratios, "long_term", 12, 22, "")
	g.shrinkageRatio = typedOr(r, g.shortRatio*(1+0.55*g.creep(1)), &ratios, "shrinkage", 12, 22, "")
	if ratios != "" {
		g.deck += "modular_ratio: {" + ratios + "}, "
	}
}

// studRules follows clauses 6.6.3.1 and 6.6.5.
func (g europeanDeck) studRules(want values) {
	s := g.studs
	want["ratio stud_range"] = allOf(16/s.diameter, s.diameter/25, 3*s.diameter/s.height)
	want["ratio studs_apart"] = 5 / (s.pitch / s.diameter)
	want["ratio studs_close"] = max(s.pitch/800, s.pitch/g.thickness/4)
	edge := 25 + s.diameter/2
	want["ratio row_fits"] = (2*edge + (s.perRow-1)*2.5*s.diameter) / g.Bc
	g.reachOfStuds(want)
}

// studsInShear follows clauses 6.6.2.1 and 6.6.3.1, and notes under an id how much is used of a share of their resistance.
func (g *europeanDeck) studsInShear(r testkit.Random, id string, share float64, want values) {
	if g.Shear == 0 {
		return
	}
	want["v_L"] = g.flow(typedOr(r, g.Shear, &g.loads, "deck_shear", g.Shear/2, g.Shear, "N"))
	s := g.studs
	want["says Studs must carry a shear flow"] = truth(s.perRow == 0)
	if s.perRow == 0 {
		return
	}
	factor := typedOr(r, 1.25, &g.factors, "gamma_v", 1, 1.5, "")
	alpha := 1.0
	if s.height <= 4*s.diameter {
		alpha = (s.height + s.diameter) / (5 * s.diameter)
	}
	want["P_Rd_1"] = min(0.8*s.strength, 400) * s.area() / factor
	want["P_Rd_2"] = 0.29 * alpha * sq(s.diameter) * sqrt(g.fc*g.modulus()) / factor
	want[id] = want["v_L"] * s.pitch / s.perRow / (share * min(want["P_Rd_1"], want["P_Rd_2"]))
	g.studRules(want)
}
