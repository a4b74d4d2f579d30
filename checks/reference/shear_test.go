package reference

import (
	"fmt"
	"math"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

// bandStress is the tension at a slope that, with the shear stress, meets von Mises' criterion.
func bandStress(yield, tau, direct, slope float64) float64 {
	mises := func(s float64) float64 {
		sin, cos := math.Sincos(slope)
		x, y, xy := s*cos*cos-direct, s*sin*sin, tau+s*sin*cos
		return x*x + y*y - x*y + 3*xy*xy - yield*yield
	}
	// The greater root is sought, from the least of the parabola.
	least := max(0, (mises(-1)-mises(1))/(2*(mises(1)+mises(-1)-2*mises(0))))
	if mises(least) >= 0 {
		return least
	}
	return root(mises, least, 3*yield)
}

func pureShear(r testkit.Random) girder {
	g := newGirder(r)
	g.Moment = 0
	return g
}

// basler follows Selberg (1974), Eqs. 2 to 10.
func basler(r testkit.Random) example {
	g := pureShear(r)
	alpha, area, yield := g.A/g.B, g.B*g.T, g.Fyw/root3
	tau := inelastic(shearCoefficient(alpha)*plateModulus(oldE)*sq(g.T/g.B), yield)
	slope := math.Atan(1/alpha) / 2
	strength := area * (tau + bandStress(g.Fyw, tau, 0, slope)*math.Tan(slope)/2)
	want := values{"V_u": strength, "V_u_original": area * (tau + g.Fyw/2*(1-tau/yield)/math.Hypot(1, alpha)), "M_end": g.Shear * g.A / 2}
	lambda := g.B / g.T / (37.4 * sqrt(235/g.Fyw*shearCoefficient(alpha)))
	want["stiffener_N_st"] = max(0, g.Shear-area*yield/sq(lambda))
	if chance(r, 2) {
		flat := newTransverse(r, g)
		g.panel = flat.text()
		if want["stiffener_N_st"] > 0 {
			want["ratio stiffener_stiffener_strong"] = flat.utilisation(g, want["stiffener_N_st"], 1, oldE)
		}
	}
	return example{g.text("basler"), want}
}

// selberg follows Selberg (1974), Eqs. 12 to 25.
func selberg(r testkit.Random) example {
	g := pureShear(r)
	moments := [2]float64{g.Fyc * g.Bc * sq(g.Dc) / 4, g.Fyt * g.Bt * sq(g.Dt) / 4}
	lengths := [2]float64{g.A / 4, g.A / 4}
	strength := 0.0
	for range 3000 {
		alpha := (sq(g.A-lengths[0]) + sq(g.A-lengths[1])) / (2 * g.A * g.B)
		slope := math.Atan2(1, alpha) / 2
		cot := 1 / math.Tan(slope)
		half := (lengths[0] + lengths[1] - g.A + g.B*cot) / 2
		k := 5.34*(1+sq(cot)) + 1.8*sq(cot)/(1+cot)
		tau := inelastic(k*plateModulus(oldE)*sq(g.T)/((g.A+half-lengths[0])*(g.A+half-lengths[1])), g.Fyw/root3)
		band := bandStress(g.Fyw, tau, 0, slope)
		for i, moment := range moments {
			hinge := 2 * sqrt(moment/(g.T*band)) / math.Sin(slope)
			lengths[i] = (lengths[i] + g.A*(1-sqrt(max(0, 1-2*hinge/g.A)))) / 2
		}
		strength = g.B * g.T * (tau + band/cot/2)
	}
	want := values{"V_u": strength, "c_1": lengths[0], "c_2": lengths[1]}
	if min(lengths[0], lengths[1]) > g.A*(1-1e-9) {
		want["alpha_c"], want["x_1"], want["x_2"] = 0, g.A/2, g.A/2
	}
	return example{g.text("selberg"), want}
}

// komatsu follows Komatsu (1971), Eqs. 10 to 29.
func komatsu(r testkit.Random) example {
	g := pureShear(r)
	g.A = g.B * r.Between(0.5, 2.5)
	thicker := r.Between(0.7, 3)
	g.Dc = thicker * g.Dc
	g.Dt = thicker * g.Dt
	depth, a, yield := g.B, g.A, g.Fyw
	want := values{}
	if chance(r, 4) {
		at := g.B * r.Between(0.2, 0.8)
		g.web = fmt.Sprintf("stiffeners: {at: %g mm}", at)
		depth = max(at, g.B-at)
		want["stiffener_k_tau_needed"] = shearCoefficient(a/depth) * sq(g.B/depth)
	}
	tau := clampedCoefficient(a/depth) * plateModulus(oldE) * sq(g.T/depth)
	if tau > yield/4 {
		tau = yield / 2 * (1 - yield/(8*tau))
	}
	moment := min(g.Fyc*g.Bc*sq(g.Dc), g.Fyt*g.Bt*sq(g.Dt)) / 4
	m := 1.782 * moment / (yield * sq(g.B) * g.T)
	c := a / 2 * (m + 0.38) / (m + 1)
	length := a * (6*a - 3*c) / (6*a - 2*c)
	tension := func(theta float64) float64 { return yield - 2*tau*math.Sin(2*theta) }
	pull := func(theta float64) float64 { return tension(theta) * sq(math.Sin(theta)) * g.T }
	field := func(theta float64) float64 {
		return tension(theta) * g.T * (g.B*math.Sin(2*theta)/2 - length*sq(math.Sin(theta)))
	}
	// Eq. 18 says that the first mode's slope makes the field's shear greatest.
	gain := func(theta float64) float64 { return field(theta+1e-6) - field(theta-1e-6) }
	first := 0.0
	for gain(first+0.002) > 0 {
		first += 0.002
	}
	first = root(gain, first, first+0.002)
	full := math.Asin(min(1, yield/(4*tau))) / 2
	want["M_p_req"] = sq(a) / 16 * pull(full)
	want["eta_bar_1"] = (pull(first)*(a-c) - 4*moment/c) / (a - c/3)
	filled := func(theta float64) float64 { return tension(theta) * math.Sin(2*theta) * g.B * g.T / 2 }
	switch {
	case want["eta_bar_1"] > 0:
		want["mode"], want["V_u"] = 1, field(first)+4*moment*length/(c*(a-c))
	case moment < want["M_p_req"]:
		want["mode"], want["c"] = 2, a/2
		want["V_u"] = filled(root(func(theta float64) float64 { return sq(a)/16*pull(theta) - moment }, 0, full))
	case yield < 4*tau:
		want["mode"], want["c"], want["V_u"] = 3, a/2, filled(full)
	default:
		want["mode"], want["V_u"] = 4, filled(pi/4)+4*moment/a
	}
	want["V_u"] += tau * g.B * g.T
	return example{g.text("komatsu"), want}
}

// subpanel is a part of Rockey's web, up to the stress in its band.
type subpanel struct {
	depth, critical, tau, band, sin float64
}

// rockeyPanel follows Rockey (1971), Eqs. 8 to 14 and 23 to 27, for the part of the web between two depths.
func rockeyPanel(g girder, from, to float64, clamped bool) subpanel {
	d := to - from
	reference := plateModulus(oldE) * sq(g.T/d)
	k := 5.35*max(1, sq(d/g.A)) + 4*min(1, sq(d/g.A))
	kb := 23.9
	kc := 4.0
	if clamped && d <= g.A {
		k = 7.07 + 3.91*sq(d/g.A)
		kb = 41.7
		kc = 5.41
	}
	slope := math.Atan(d / g.A)
	p := subpanel{depth: d, critical: inelastic(k*reference, g.Fyw/root3), sin: math.Sin(slope)}
	perDepth := g.Moment / g.section().inertia() / (g.Shear / (g.B * g.T))
	yc := g.section().centroid()
	bending, mean := perDepth*yc, 0.0
	if d < g.B {
		bending = perDepth * d / 2
		mean = perDepth * (yc - (from+to)/2)
	}
	greatest := mean + math.Copysign(bending, mean)
	p.tau = root(func(tau float64) float64 {
		return tau*max(mean, 0)/inelastic(kc*reference, g.Fyw) + sq(tau*bending/inelastic(kb*reference, g.Fyw)) + sq(tau/p.critical) - 1
	}, 0, g.Fyw)
	if d < g.B {
		p.tau = min(p.tau, g.Fyw/sqrt(sq(greatest)+3))
	}
	p.band = bandStress(g.Fyw, p.tau, greatest*p.tau, slope)
	return p
}

// hinge is Rockey's Eq. 7 or 15 for the compression flange of g, under a shear that goes with the moment.
func (p subpanel) hinge(g girder, shear float64) float64 {
	strip := max(0, 30*g.T*(1-2*p.critical*root3/g.Fyw))
	_, modulus := section{{-g.Dc, 0, g.Bc}, {0, strip, g.T * min(1, g.Fyw/g.Fyc)}}.plastic()
	stress := g.Moment / g.Shear * shear / (g.Bc * g.Dc * (g.B + (g.Dc+g.Dt)/2))
	need := 4 * modulus * g.Fyc * max(0, 1-sq(stress/g.Fyc)) / (sq(g.A*p.sin) * g.T * p.band)
	if !(need < 0.125) {
		return g.A / 2
	}
	return g.A * root(func(x float64) float64 { return x*x*(1-x) - need }, 0, 0.5)
}

// rockeyWeb gives the shear at which the mechanism forms.
func rockeyWeb(g girder, edges []float64, clamped bool) float64 {
	var panels []subpanel
	for i := range edges[1:] {
		panels = append(panels, rockeyPanel(g, edges[i], edges[i+1], clamped && i == 0))
	}
	carried := func(shear float64, side girder) (sum float64) {
		for i, p := range panels {
			width := g.A
			switch {
			case len(panels) == 1:
				width = 2 * p.hinge(side, shear)
			case i == 0:
				width = p.hinge(g, shear) + g.A/2
			case i == len(panels)-1:
				width = p.hinge(g.turned(), shear) + g.A/2
			}
			sum += p.tau*p.depth*g.T + width*g.T*p.band*sq(p.sin)
		}
		return sum
	}
	forms := func(side girder) float64 {
		return root(func(shear float64) float64 { return carried(shear, side) - shear }, 0, 2*g.Fyw*g.B*g.T)
	}
	return min(forms(g), forms(g.turned()))
}

func rockey(r testkit.Random) example {
	g := newGirder(r)
	if chance(r, 4) {
		g.Moment = 0
	}
	if chance(r, 4) {
		narrower := r.Between(2, 12)
		g.Bc = g.Bc / narrower
		g.Bt = g.Bt / narrower
		g.Moment = g.Moment / narrower
	}
	edges, clamped := []float64{0, g.B}, false
	count := r.IntN(3)
	if count > 0 {
		g.web = fmt.Sprintf("stiffeners: {count: %d}", count)
		clamped = chance(r, 2)
		edges = []float64{0, g.B / 2, g.B}
		if count == 2 {
			edges = []float64{0, g.B / 3, 2 * g.B / 3, g.B}
		}
	}
	unbent := g
	unbent.Moment = 0
	lever := g.B + (g.Dc+g.Dt)/2
	want := values{"V_u": rockeyWeb(unbent, edges, clamped), "M_u": min(g.Fyc*g.Bc*g.Dc, g.Fyt*g.Bt*g.Dt) * lever}
	if g.Moment > 0 {
		want["V_web"] = rockeyWeb(g, edges, clamped)
		want["V_u"] = min(want["V_u"], want["V_web"], want["M_u"]*g.Shear/g.Moment)
		want["U_flange"] = g.Moment / (lateralStress(g, oldE) * g.Bc * g.Dc * lever)
		want["local_U_flange"] = g.Moment / (localStress(g, oldE) * g.Bc * g.Dc * lever)
		want["M_end"] = g.Moment + g.Shear*g.A/2
	}
	return example{g.text("rockey") + fmt.Sprintf("options: {clamped_flange: %t}\n", clamped), want}
}

// hybrid takes the results of the stress blocks as given. Maeda's table is what tests those.
func hybrid(r testkit.Random) example {
	g := newGirder(r)
	g.Shear = 0
	g.T = g.B / r.Between(90, 340)
	g.A = g.B * r.Between(0.15, 2)
	axis := g.B * r.Between(0.42, 0.62)
	strength := g.Moment * r.Between(0.9, 1.2)
	flat := newStiffener(r, "flat", g.B*r.Between(0.03, 0.1))
	at := g.B * r.Between(0.08, 0.33)
	g.web = fmt.Sprintf("stiffeners: {at: %g mm, %s}", at, flat.text())
	compressed := axis - g.Dc
	want := values{
		"s":                        max(g.Fyc/axis, g.Fyt/(g.B+g.Dc+g.Dt-axis)),
		"rho":                      g.B * g.T / (g.Bc * g.Dc),
		"U_flange":                 g.Moment / strength * g.Fyc / lateralStress(g, oldE),
		"ratio web_slenderness":    g.B / g.T / 300,
		"ratio flange_slenderness": g.Bc / (2 * g.Dc) / (7.8 * sqrt(53.6*9.80665/g.Fyc)),
		"ratio unstiffened_web":    compressed / g.T / (2.85 * sqrt(oldE/g.Fyw)),
	}
	if want["ratio unstiffened_web"] > 1 {
		want["holds s1_stiffener_place"] = truth(0.25*compressed <= at && at <= 0.55*compressed)
		want["s1_I_sl_min"] = g.B * cube(g.T) * max(0, 2.4*sq(g.A/g.B)-0.13)
		want["s1_I_strip"] = flat.with(18*g.T, g.T).inertia()
		want["ratio s1_stiffener_stocky"] = flat.depth / (0.48 * flat.thickness * sqrt(oldE/g.Fyw))
	}
	if g.B/g.T > 235 {
		want["ratio slender_reserve"] = g.Moment / (0.99 * strength)
	}
	return example{g.text("hybrid-bending") + fmt.Sprintf("given: {y_yf: %g mm, M_yf: %g N*mm}\n", axis, strength), want}
}
