package reference

import (
	"fmt"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

// These read section 9 of EN 1993-2, EN 1993-1-9 and clause 6.8 of EN 1994-2.

// lorries is the traffic, as shares of the reference: 480 kN, half a million a year and 100 years.
type lorries struct{ weight, number, life, lanes float64 }

// damage is λ_2 λ_3 λ_4 on a curve of some slope.
func (l lorries) damage(slope float64) float64 {
	return pow(pow(l.weight, slope)*l.number*l.life, 1/slope) * l.lanes
}

func (g *europeanDeck) drawLorries(r testkit.Random) lorries {
	weight, number := r.Between(250, 550), r.Between(5e4, 2e6)
	g.fatigue += entry("lorry_weight", weight, "kN") + entry("lorries_per_year", number, "")
	l := lorries{weight: weight / 480, number: number / 0.5e6}
	l.life = typedOr(r, 100, &g.fatigue, "life", 50, 150, "years") / 100
	l.lanes = typedOr(r, 1, &g.fatigue, "lambda_4", 1.02, 1.3, "")
	return l
}

// byLength reads λ_1 and λ_max off Figures 9.5 and 9.6, for a length in metres.
func byLength(length float64, isAtPier bool) (first, most float64) {
	along := func(x0, y0, x1, y1 float64) float64 { return y0 + (y1-y0)*(length-x0)/(x1-x0) }
	switch {
	case isAtPier && length < 30:
		return along(10, 2, 30, 1.7), 1.8
	case isAtPier:
		return along(30, 1.7, 80, 2.2), along(30, 1.8, 80, 2.7)
	case length < 25:
		return along(10, 2.55, 80, 1.85), along(10, 2.5, 25, 2)
	}
	return along(10, 2.55, 80, 1.85), 2
}

// drawLambda takes the worse place where the case does not say whether the panel lies at a pier.
func (g *europeanDeck) drawLambda(r testkit.Random, l lorries, want values) float64 {
	if chance(r, 8) {
		typed := r.Between(1, 3)
		g.fatigue += entry("lambda", typed, "")
		return typed
	}
	length := r.Between(10, 80)
	g.panel += entry(pick(r, "fatigue_length", "span"), length, "m")
	want["ratio known_length"] = max(10/length, length/80)
	places := pick(r, []bool{false}, []bool{true}, []bool{false, true})
	if len(places) == 1 {
		g.panel += fmt.Sprintf("at_pier: %t, ", places[0])
	}
	for _, isAtPier := range places {
		first, most := byLength(length, isAtPier)
		lambda := min(first*l.damage(5), most)
		if lambda > want["lambda"] {
			want["lambda_1"], want["lambda_max"], want["lambda"] = first, most, lambda
		}
	}
	return want["lambda"]
}

// europeanDetail has the thickness of its stiffener, if the case gives one.
type europeanDetail struct{ depth, strength, stiffener float64 }

// drawDetails often gives the stiffeners that every panel has a high category, so that the others come to govern.
func (g *europeanDeck) drawDetails(r testkit.Random) []europeanDetail {
	stiffener := pick(r, 71.0, 160, 160)
	if stiffener != 71 {
		g.fatigue += fmt.Sprintf("categories: {stiffener: %g}, ", stiffener)
	}
	all := []europeanDetail{{g.top(), 80, 0}, {0, 100, 0}, {g.B, 100, 0}, {0, stiffener, 0}, {g.B, stiffener, 0}}
	kind := pick(r, "", "other", "butt-weld", "butt-weld", "web-splice")
	if kind == "" {
		return all
	}
	flange, depth := g.drawPlace(r, kind == "web-splice")
	plate := map[string]float64{"top": g.Dc, "bottom": g.Dt}[flange]
	if kind == "web-splice" {
		plate = g.T
	}
	listed, keys := europeanDetail{depth: depth, strength: 80 / pow(max(1, plate/25), 0.2)}, ""
	if kind == "other" {
		listed.strength = pick(r, 36.0, 56, 90)
		keys = entry("category", listed.strength, "")
	}
	g.fatigue += fmt.Sprintf("details: [{kind: %s, flange: %s, %s}], ", kind, flange, keys)
	return append(all, listed)
}

// drawStiffener gives the panel one, whose category follows from its length with two welds of 10 mm, by Table 8.4.
func (g *europeanDeck) drawStiffener(r testkit.Random) []europeanDetail {
	thickness := pick(r, r.Between(12, 60), r.Between(27, 36))
	g.A = 2 * g.B
	g.panel += transverse{width: 200, thickness: thickness, yield: 355}.text()
	strength := 80 - 9*truth(thickness > 30)
	return []europeanDetail{{g.top(), 80, 0}, {0, strength, thickness}, {g.B, strength, thickness}}
}

func eurocodeFatigue(r testkit.Random) example {
	want := values{}
	g := newEuropeanDeck(r, want)
	p, l := g.drawPassage(r, want), g.drawLorries(r)
	lambda := g.drawLambda(r, l, want)
	// Eq. 4.7 of EN 1991-2 ends at 6 m from the joint.
	usual := 6 * truth(g.region != "end-support")
	distance := min(6, typedOr(r, usual, &g.panel, "joint_distance", 1, 12, "m"))
	if distance == 0 {
		want["D_joint"] = 0
	}
	impact := 1.3 - 0.05*distance
	factor := impact * typedOr(r, 1.35, &g.factors, "gamma_Mf", 1, 1.35, "")
	want["phi_fat"], want["M_closed"] = impact, g.closedRange(p)
	used := func(d europeanDetail) float64 {
		return factor * lambda * g.stressRange(p, g.closedRange(p), d.depth) / d.strength
	}
	var worst europeanDetail
	for _, d := range pick(r, g.drawDetails, g.drawDetails, g.drawStiffener)(r) {
		if used(d) > want["eta_detail"] {
			worst, want["eta_detail"] = d, used(d)
		}
	}
	want["z_detail"], want["sigma_C"] = g.bottom()-worst.depth, worst.strength
	if worst.stiffener > 0 {
		want["ratio known_stiffener"] = (worst.stiffener + 2*10) / 80
	}
	g.webInFatigue(r, factor*max(lambda, 2.55*l.damage(5))*g.factor*p.shear/g.B, want)
	if g.studs.perRow > 0 {
		g.studsInFatigue(r, impact*l.damage(8)*g.flow(p.shear), used(europeanDetail{depth: g.top(), strength: 80}), want)
	}
	want["says Only one lane"] = truth(l.lanes == 1)
	worstOf(want, eurocodeStates)
	return example{g.text("en1994-2", "fatigue"), want}
}

// webInFatigue follows Eqs. 8.2 and 8.3 for an equivalent range of shear by length, which the web and its two welds each carry.
func (g *europeanDeck) webInFatigue(r testkit.Random, flow float64, want values) {
	want["eta_tau"] = flow / g.T / 100
	if chance(r, 2) {
		throat := g.T * r.Between(0.3, 0.9)
		g.web += fmt.Sprintf("weld: {throat: %g mm, fu: 490 MPa}", throat)
		want["eta_tau"] = max(want["eta_tau"], flow/2/throat/80)
	}
	want["eta_fat"] = max(want["eta_detail"], want["eta_tau"], cube(want["eta_detail"])+pow(want["eta_tau"], 5))
}

// studsInFatigue follows clause 6.8.7.2, for a range of shear flow that lacks only λ_v,1.
func (g *europeanDeck) studsInFatigue(r testkit.Random, flow, flange float64, want values) {
	s := g.studs
	flow *= typedOr(r, 1.55, &g.factors, "lambda_v1", 1.2, 1.9, "")
	strength := 90 / typedOr(r, 1, &g.factors, "gamma_Mf_s", 1.05, 1.3, "")
	shank := flow * s.pitch / (s.perRow * s.area() * strength)
	want["eta_shank"], want["base_eta_detail"] = shank, flange
	want["eta_stud_fat"] = max(shank, (shank+flange)/1.3)
	want["ratio flange_takes_studs"] = s.diameter / g.Dc / 1.5
	g.studRules(want)
}
