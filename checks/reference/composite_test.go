package reference

import (
	"fmt"
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

// These work out a composite section by integrating over its rectangles, and by equilibrium. They use no rule of a code.

// decked is a girder with a deck on its flange c. Depths are measured from the top of the web, so the deck's are negative.
type decked struct {
	girder
	width, thickness, underside, fc float64
	shortRatio, longRatio           float64
	// The layers of bars act as one at their centroid, with the least of their yield stresses.
	barArea, barDepth, topBarDepth, barYield float64
	studs                                    studs
	// The moments, the lateral stress and Shear are as typed. The case multiplies them by factor.
	onSteel, longTerm, shortTerm, factor float64
	// These are added to the maps of the case.
	deck, factors, fatigue, options string
}

// studs are absent if there are none in a row.
type studs struct{ diameter, height, strength, perRow, pitch, spread float64 }

func (s studs) area() float64 { return pi * sq(s.diameter/2) }

func pick[T any](r testkit.Random, choices ...T) T { return choices[r.IntN(len(choices))] }

// typedOr either adds a key with a drawn value to a map of the case, or leaves the usual value to the program.
func typedOr(r testkit.Random, usual float64, keys *string, key string, low, high float64, unit string) float64 {
	if chance(r, 2) {
		return usual
	}
	value := r.Between(low, high)
	*keys += entry(key, value, unit)
	return value
}

// allOf is the ratio of a test with several comparisons: that of the first to fail, or else the greatest.
func allOf(ratios ...float64) float64 {
	first := slices.IndexFunc(ratios, func(ratio float64) bool { return ratio > 1 })
	if first >= 0 {
		return ratios[first]
	}
	return slices.Max(ratios)
}

// worstOf notes those of the limit states that have a utilisation, and the greatest.
func worstOf(want values, states map[string]string, others ...string) {
	for name, id := range states {
		ratio, isChecked := want[id]
		if isChecked {
			want["state "+name] = ratio
			others = append(others, id)
		}
	}
	for _, id := range others {
		want["utilisation"] = max(want["utilisation"], want[id])
	}
}

// newDecked draws the plates and the deck's thickness. Some bottom flanges are heavy enough to hold the plastic neutral axis.
func newDecked(r testkit.Random, yields ...float64) decked {
	g := decked{thickness: r.Between(150, 350), fc: r.Between(19, 62), factor: pick(r, 1, r.Between(1.05, 1.4))}
	g.B = r.Between(500, 2800)
	g.T = g.B / r.Between(35, 170)
	g.A = g.B * r.Between(1, 3) * truth(!chance(r, 5))
	g.Bc = max(220, g.B*r.Between(0.18, 0.4))
	g.Dc = g.Bc / r.Between(10, 36)
	g.Bt = g.Bc * r.Between(1, 1.5)
	g.Dt = g.Bt / r.Between(10, 30)
	if chance(r, 6) {
		g.Bt *= 1.5
		g.Dt *= r.Between(2, 4)
	}
	g.Fyw = pick(r, yields...)
	g.Fyc = g.Fyw * pick(r, 1, 1, r.Between(0.8, 1.4))
	g.Fyt = g.Fyw * pick(r, 1, 1, r.Between(0.8, 1.4))
	g.otherUnbraced = g.Bt * r.Between(1.5, 25)
	g.Shear = 0.5 * g.Fyw * g.B * g.T * r.Between(0.05, 0.9) * truth(!chance(r, 8))
	gap := pick(r, 0, r.Between(10, 120))
	g.underside = -g.Dc - gap
	g.deck = entry("thickness", g.thickness, "mm") + entry("fc", g.fc, "MPa")
	if gap > 0 {
		g.deck += pick(r, entry("gap", gap, "mm"), entry("haunch", gap+g.Dc, "mm"))
	}
	return g
}

// drawBars types up to three layers over some width, of which the effective width has its share.
func (g *decked) drawBars(r testkit.Random, over float64, want values) {
	count := r.IntN(4)
	if count == 0 {
		return
	}
	var layers section
	g.barYield = math.Inf(1)
	g.deck += "reinforcement: ["
	for range count {
		area := over * g.thickness * r.Between(0.002, 0.025)
		at := g.thickness * r.Between(0.15, 0.85)
		yield := r.Between(400, 550)
		g.deck += "{" + entry("area", area, "mm2") + entry("at", at, "mm") + entry("fy", yield, "MPa") + "}, "
		layers = append(layers, line(g.underside-at, area)...)
		g.topBarDepth = min(g.topBarDepth, g.underside-at)
		g.barYield = min(g.barYield, yield)
	}
	g.deck += "], "
	g.barArea = layers.area() * g.width / over
	g.barDepth = layers.centroid()
	want["A_r"] = g.barArea
}

func (g *decked) drawStuds(r testkit.Random, spread float64) {
	s := studs{diameter: r.Between(15, 26), strength: r.Between(400, 580), pitch: r.Between(90, 800), spread: spread}
	s.height = s.diameter * r.Between(2.9, 9)
	s.perRow = float64(1 + r.IntN(3))
	if spread > 0 {
		s.perRow++
	}
	g.studs = s
	g.deck += "studs: {" + entry("diameter", s.diameter, "mm") + entry("height", s.height, "mm") + entry("fu", s.strength, "MPa") +
		entry("per_row", s.perRow, "") + entry("pitch", s.pitch, "mm") + entry("spread", spread, "mm") + "}, "
}

// reachOfStuds notes whether they stand 50 mm in the deck.
func (g decked) reachOfStuds(want values) {
	want["ratio studs_reach"] = (50 - g.underside - g.Dc) / g.studs.height
}

// drawMoments has them all sag or all hog, or has the later ones nearly undo the first, which leaves odd stresses in the web.
func (g *decked) drawMoments(r testkit.Random) {
	scale := g.Fyt * (g.Bt*g.Dt + g.B*g.T/6) * g.B * pick(r, 1.0, 1, -1)
	g.onSteel = scale * r.Between(0.05, 0.5) * truth(!chance(r, 8))
	g.longTerm = scale * r.Between(0.03, 0.3) * pick(r, 1.0, 1, 1, 0, -0.5)
	g.shortTerm = scale * r.Between(0.16, 0.9) * truth(g.onSteel == 0 || !chance(r, 10))
	if chance(r, 5) && g.onSteel != 0 {
		g.longTerm = 0
		g.shortTerm = -g.onSteel * r.Between(1, 1.8)
	}
}

func (g decked) text(check, state string) string {
	moments := entry("steel", g.onSteel, "N*mm") + entry("long_term", g.longTerm, "N*mm") + entry("short_term", g.shortTerm, "N*mm")
	g.loads += fmt.Sprintf("limit_state: %s, moment: {%s}", state, moments)
	text := g.girder.text(check) + "deck: {" + g.deck + "}\n"
	for _, group := range [][2]string{{"factors", g.factors}, {"fatigue", g.fatigue}, {"options", g.options}} {
		if group[1] != "" {
			text += fmt.Sprintf("%s: {%s}\n", group[0], group[1])
		}
	}
	if g.factor != 1 {
		text += fmt.Sprintf("required_safety: %g\n", g.factor)
	}
	return text
}

// line is an area, or a force, at one depth.
func line(depth, area float64) section {
	const thin = 0.01
	return section{{depth - thin/2, depth + thin/2, area / thin}}
}

func (g decked) top() float64     { return -g.Dc }
func (g decked) bottom() float64  { return g.B + g.Dt }
func (g decked) surface() float64 { return g.underside - g.thickness }

// slab has its width times a weight, which is a stress or the inverse of a modular ratio.
func (g decked) slab(weight float64) section {
	return section{{g.surface(), g.underside, g.width * weight}}
}

func (g decked) uncracked(steel section, ratio float64) section {
	return slices.Concat(steel, g.slab(1/ratio))
}

func (g decked) cracked(steel section) section {
	return slices.Concat(steel, line(g.barDepth, g.barArea))
}

// perMoment is the tension at a depth under a sagging moment of 1.
func (s section) perMoment(depth float64) float64 { return (depth - s.centroid()) / s.inertia() }

// properties notes the sections of each stage, whose centroids the program measures from the underside.
func (g decked) properties(want values) {
	steel := g.section()
	for name, s := range map[string]section{
		"a": steel, "short": g.uncracked(steel, g.shortRatio), "long": g.uncracked(steel, g.longRatio), "cr": g.cracked(steel),
	} {
		want["z_"+name] = g.bottom() - s.centroid()
		want["I_"+name] = s.inertia()
	}
	want["b_deck"], want["n_0"], want["n_L"] = g.width, g.shortRatio, g.longRatio
}

func (g decked) isCracked() bool { return g.longTerm+g.shortTerm < 0 }
func (g decked) isHogging() bool { return g.stress(g.section(), g.bottom()) < 0 }

func (g decked) totalMoment() float64 { return g.factor * math.Abs(g.onSteel+g.longTerm+g.shortTerm) }

// stress adds up the tension at a depth of a steel section, stage by stage.
func (g decked) stress(steel section, depth float64) float64 {
	long, short := g.uncracked(steel, g.longRatio), g.uncracked(steel, g.shortRatio)
	if g.isCracked() {
		long, short = g.cracked(steel), g.cracked(steel)
	}
	return g.factor * (g.onSteel*steel.perMoment(depth) + g.longTerm*long.perMoment(depth) + g.shortTerm*short.perMoment(depth))
}

// stresses notes and gives the tension at both faces of the gross steel section.
func (g decked) stresses(want values) (top, bottom float64) {
	want["M_a"], want["M_L"], want["M_S"] = g.factor*g.onSteel, g.factor*g.longTerm, g.factor*g.shortTerm
	top, bottom = g.stress(g.section(), g.top()), g.stress(g.section(), g.bottom())
	want["sigma_top"], want["sigma_bottom"] = top, bottom
	return top, bottom
}

// concreteStress is the compression at the deck's surface before creep, with no help from a long-term moment that hogs.
func (g decked) concreteStress(steel section) float64 {
	moment := g.factor * (g.shortTerm + max(g.longTerm, 0))
	return -moment * g.uncracked(steel, g.shortRatio).perMoment(g.surface()) / g.shortRatio
}

func (g decked) barStress(steel section) float64 {
	return g.factor * (g.longTerm + g.shortTerm) * g.cracked(steel).perMoment(g.topBarDepth)
}

// selfStress is the steel's tension by depth when the deck would shorten by a strain, given here times the steel's modulus.
// The section stays plane, and has neither a force nor a moment.
func (g decked) selfStress(steel section, ratio, strain float64) func(depth float64) float64 {
	whole, slab := g.uncracked(steel, ratio), g.slab(1/ratio)
	area, first, second := whole.area(), whole.moment(1, 0), whole.moment(2, 0)
	force, moment := -strain*slab.area(), -strain*slab.moment(1, 0)
	return func(depth float64) float64 {
		return (force*second - moment*first + depth*(moment*area-force*first)) / (area*second - sq(first))
	}
}

// flow is the shear between the uncracked deck and the steel, by length: the rate at which the deck's force changes.
func (g decked) flow(shear float64) float64 {
	slab := g.slab(1 / g.shortRatio)
	return -g.factor * shear * slab.area() * g.uncracked(g.section(), g.shortRatio).perMoment(slab.centroid())
}

// within is the part of a section between two depths.
func (s section) within(from, to float64) (part section) {
	for _, r := range s {
		part = append(part, rectangle{min(max(r.from, from), to), min(max(r.to, from), to), r.width})
	}
	return part
}

// yielded is a steel section of two flanges and a web, with forces per depth for its widths.
func (g decked) yielded(steel section, factor float64) (forces section) {
	for i, yield := range []float64{g.Fyc, g.Fyw, g.Fyt} {
		forces = append(forces, rectangle{steel[i].from, steel[i].to, steel[i].width * yield / factor})
	}
	return forces
}

// plastic finds the level at which the forces balance, and their moment. The deck, or its bars, act only above that level.
func (g decked) plastic(steel, deck section, want values) (level, moment float64) {
	above := func(level float64) section { return slices.Concat(deck, steel).within(g.surface(), level) }
	below := func(level float64) section { return steel.within(level, g.bottom()) }
	level = root(func(y float64) float64 { return above(y).area() - below(y).area() }, g.surface(), g.bottom())
	moment = below(level).moment(1, level) - above(level).moment(1, level)
	want["D_p"], want["M_p"] = level-g.surface(), moment
	want["D_cp"] = section{{0, g.B, 1}}.within(g.surface(), level).area()
	return level, moment
}

// passage is what a fatigue vehicle does, as typed.
type passage struct{ most, least, shear float64 }

// drawPassage has a permanent moment that keeps the deck closed, or open, or lets the vehicle open it.
func (g *decked) drawPassage(r testkit.Random, want values) passage {
	scale := 40 * (g.Bt*g.Dt + g.B*g.T/6) * g.B
	p := passage{most: scale * r.Between(0.2, 1), least: -scale * r.Between(0.1, 1), shear: g.B * g.T * r.Between(4, 40)}
	if g.Shear != 0 {
		p.shear = min(p.shear, 2*math.Abs(g.Shear))
	}
	g.onSteel = scale * r.Between(0.5, 2)
	g.longTerm = scale * r.Between(0.1, 2) * pick(r, 1.0, 1, -1)
	g.shortTerm = 0
	g.loads += "traffic: {" + entry("max_moment", p.most, "N*mm") + entry("min_moment", p.least, "N*mm") +
		entry("shear_range", p.shear, "N") + "}, "
	want["M_range"], want["v_range"] = g.factor*(p.most-p.least), g.flow(p.shear)
	return p
}

// closedRange is the part of the vehicle's range of moment over which the deck is compressed.
func (g decked) closedRange(p passage) float64 {
	return g.factor * (max(g.longTerm+p.most, 0) - max(g.longTerm+p.least, 0))
}

// stressRange adds the sizes of both parts, even where their signs differ.
func (g decked) stressRange(p passage, closed, depth float64) float64 {
	open := g.factor*(p.most-p.least) - closed
	return math.Abs(closed*g.uncracked(g.section(), g.shortRatio).perMoment(depth)) + math.Abs(open*g.cracked(g.section()).perMoment(depth))
}

// drawPlace draws the flange of a detail, and gives its depth at the inner face or the outer one.
func (g decked) drawPlace(r testkit.Random, isInside bool) (flange string, depth float64) {
	if chance(r, 3) {
		return "top", g.top() * truth(!isInside)
	}
	return "bottom", g.B + g.Dt*truth(!isInside)
}
