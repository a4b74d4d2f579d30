package reference

import (
	"math"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

const usE = 29000 * ksi

// lateralStress is Eq. 7 of Ostapenko, Chern and Parsanejad (1971).
func lateralStress(g girder, e float64) float64 {
	radius := sqrt(g.Dc * cube(g.Bc) / 12 / (g.Bc*g.Dc + g.section().centroid()*g.T/3))
	euler := e * sq(pi*radius/g.Unbraced)
	if euler < g.Fyc/2 {
		return euler
	}
	return g.Fyc * (1 - g.Fyc/(4*euler))
}

// localStress is their Eq. 8.
func localStress(g girder, e float64) float64 {
	ideal := 0.425 * plateModulus(e) * sq(2*g.Dc/g.Bc)
	if ideal < g.Fyc/2 {
		return ideal
	}
	return g.Fyc * (1 - 0.53*pow(max(0, sqrt(g.Fyc/ideal)-0.45), 1.36))
}

// bendingStrengths gives Eqs. 5 and 9, for a buckling stress of the flange.
func bendingStrengths(g girder, flange float64) (compression, tension float64) {
	yc, i := g.section().centroid(), g.section().inertia()
	iw := section{{0, g.B, g.T}}.moment(2, yc)
	web := min(g.Fyw, flange)
	loss := 0.002 * yc * g.T / (g.Bc * g.Dc) * max(0, yc/g.T-2.85*sqrt(usE/web))
	return (web*(iw-i*loss) + flange*(i-iw)) / yc, (g.Fyt*(i-iw) + min(g.Fyw, g.Fyt)*iw) / (g.B - yc)
}

func bucklingCurve(lambda float64) float64 {
	if lambda > math.Sqrt2 {
		return 1 / sq(lambda)
	}
	return 1 - 0.615*pow(max(0, lambda-0.58), 1.18)
}

// clampedCoefficient is their Eq. 13.
func clampedCoefficient(alpha float64) float64 {
	if alpha < 1 {
		return 5.34/sq(alpha) + 6.55/alpha - 13.71 + 14.1*alpha
	}
	return 8.98 + 6.18/sq(alpha) - 2.88/cube(alpha)
}

// panelStrength follows the paper's closed forms, Eqs. 19 and 23 among them, for a buckling stress of the flange.
func panelStrength(g girder, flange float64, end, refined bool) values {
	alpha := g.A / g.B
	aw := g.B * g.T
	yc := g.section().centroid()
	i := g.section().inertia()
	compression, tension := bendingStrengths(g, flange)
	bending := min(compression, tension)
	vp := aw * g.Fyw / root3
	lv := g.B / g.T * sqrt(g.Fyw/root3/plateModulus(usE)/clampedCoefficient(alpha))
	beam := vp * (bucklingCurve(lv) + 4.3*pow(max(0, 0.58-lv), 1.56))
	field, b := max(0, 0.6*lv-0.348), 0.338*lv-0.196
	if lv > math.Sqrt2 {
		field = 0.9 - 0.787/sq(lv)
		b = 0.235*lv - 0.05
	}
	field *= vp / sqrt(sq(alpha)+1.6) * truth(alpha <= 3 && !end)
	frame := (g.Fyc*g.Bc*sq(g.Dc) + g.Fyt*g.Bt*sq(g.Dt)) / (2 * g.A)
	want := values{"M_u": bending, "M_u_t": tension, "V_u": beam + field + frame, "V_sigma": field, "utilisation": g.Moment / bending}
	if g.Shear == 0 {
		return want
	}
	mu, atEnd := g.Moment/g.Shear/g.B, bending
	if refined {
		atEnd = min(compression*g.Fyc/flange, tension)
	}
	strength := min(want["V_u"], atEnd/g.B/(mu+alpha/2))
	want["safety_tau"] = beam / g.Shear
	if mu > 0 {
		r := 1 - g.B/yc
		held := max(r, -1.5)
		lb := g.B / g.T * sqrt(g.Fyw/plateModulus(usE)/(13.54-15.64*held+13.32*sq(held)+3.38*cube(held)))
		critical := bucklingCurve(lb) * g.Fyw
		f := mu * g.B * yc / i * beam / critical
		share := root(func(s float64) float64 { return s*s + (1+r)/2*f*s + (1-r)/2*sq(f*s) - 1 }, 0, 10)
		stress := share * f * critical
		if lv < 0.58 && lb < 0.58 {
			share, stress = 1, g.Fyw
		}
		frame *= 0.01 + share
		partial := 0.0
		if field > 0 {
			spare := (g.Bc*g.Dc+30*sq(g.T))*(flange-stress) - mu*frame
			partial = max(0, spare/(b*vp/field*180*g.T/g.B*sqrt(33*ksi/g.Fyw*g.B/yc)+mu))
		}
		want["V_sigma_c_prime"] = partial
		want["V_uc_w"], want["V_uc_c"] = share*beam+frame+field, share*beam+frame+partial
		strength = min(strength, want["V_uc_w"], want["V_uc_c"], bending/mu/g.B)
		want["safety_sigma"] = critical * i / (g.Moment * yc)
		want["safety_buckling"] = share * beam / g.Shear
		want["holds stress_ratio"] = truth(-1.5 <= r && r <= 0.5)
	}
	want["V_uc"], want["M_uc"], want["utilisation"] = strength, mu*g.B*strength, g.Shear/strength
	return want
}

func ostapenko(r testkit.Random) example {
	g := newGirder(r)
	g.otherUnbraced = g.Bt * r.Between(3, 40)
	switch r.IntN(14) {
	case 0:
		g.Dc /= r.Between(1.5, 3)
	case 1:
		g.Unbraced *= 3
	case 2:
		g.Fyt = g.Fyw * r.Between(0.7, 1)
	case 3:
		g.Dc = g.Bc / r.Between(12, 20)
		g.Unbraced = g.Bc
		g.Fyc = 235
		g.Fyw = 235
	case 4:
		g.Dt /= r.Between(1.5, 4)
	case 5:
		g.T = g.B / r.Between(25, 80)
	case 6:
		g.Shear = 0
	case 7:
		g.Moment = 0
	case 8:
		g.T = g.B / r.Between(200, 300)
		g.Dt *= r.Between(3, 6)
	}
	end, refined := chance(r, 8), chance(r, 5)
	if end {
		g.panel = "end_panel: true"
	}
	flange, local := lateralStress(g, usE), localStress(g, usE)
	if g.Bc/g.Dc > 12+g.Unbraced/g.Bc {
		flange = local
	}
	want := panelStrength(g, flange, end, refined)
	if want["M_u"] <= 0 {
		return ostapenko(r)
	}
	if local < flange && g.Bc > 12*g.Dc {
		want["local_U_local"] = panelStrength(g, local, end, refined)["utilisation"]
	}
	if reversed := g.Shear*g.A/2 - g.Moment; reversed > 0 {
		other := g.turned()
		compression, tension := bendingStrengths(other, min(lateralStress(other, usE), localStress(other, usE)))
		want["state Reversed bending at the other end"] = reversed / min(compression, tension)
	}
	limit := 1150 / sqrt(g.Fyw/ksi)
	want["beta_max"] = limit
	want["holds fatigue"] = truth(max(g.B, 2*g.section().centroid())/g.T <= limit)
	want["holds adequate"] = truth(want["utilisation"] <= 1)
	text := g.text("ostapenko")
	if refined {
		text += "options: {refined_end_moment: true}\n"
	}
	return example{text, want}
}
