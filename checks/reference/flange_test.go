package reference

import (
	"fmt"
	"math"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

// flange is a plate with equal, equally spaced stiffeners.
type flange struct {
	length, width, t, yield float64
	count                   int
	stiffener               stiffener
	// stiffenerYield is left out of the case if it is 0.
	stiffenerYield float64
	// These are added to the maps of the case.
	panel, plate string
}

func newFlange(r testkit.Random) flange {
	f := flange{t: r.Between(8, 30), yield: r.Between(235, 600), count: r.IntN(6)}
	spacing := f.t * r.Between(20, 90)
	f.width = spacing * float64(f.count+1)
	f.length = f.width * r.Between(0.2, 5)
	f.stiffener = newStiffener(r, []string{"flat", "tee", "angle", "trough"}[r.IntN(4)], spacing*r.Between(0.03, 0.7))
	if chance(r, 3) && f.count > 0 {
		f.stiffenerYield = f.yield * r.Between(0.7, 1.3)
	}
	return f
}

func (f flange) n() float64       { return float64(f.count) }
func (f flange) spacing() float64 { return f.width / (f.n() + 1) }
func (f flange) strut() section   { return f.stiffener.with(f.spacing(), f.t) }
func (f flange) area() float64    { return f.width*f.t + f.n()*f.stiffener.section().area() }

func (f flange) leastYield() float64 {
	if f.stiffenerYield == 0 {
		return f.yield
	}
	return min(f.yield, f.stiffenerYield)
}

// subpanel is the width of the widest one. Beside a trough at the edge it reaches to the trough's side.
func (f flange) subpanel() float64 {
	if f.count == 0 {
		return f.width
	}
	return max(f.stiffener.top, f.spacing()-f.stiffener.top/2)
}

func (f flange) plateText() string {
	stiffeners := ""
	if f.count > 0 {
		stiffeners = fmt.Sprintf("stiffeners: {count: %d, %s%s}", f.count, f.stiffener.text(), entry("fy", f.stiffenerYield, "MPa"))
	}
	return fmt.Sprintf("{width: %g mm, thickness: %g mm, fy: %g MPa, %s%s}", f.width, f.t, f.yield, f.plate, stiffeners)
}

func (f flange) text(check string, sigma, tau float64) string {
	return fmt.Sprintf("checks: [%s]\nplate: %s\npanel: {length: %g mm, %s}\nloads: {%s%s}\n", check, f.plateText(),
		f.length, f.panel, entry("stress", sigma, "MPa"), entry("shear_stress", tau, "MPa"))
}

// drawStresses gives compression, or now and then tension, and shear half of the time.
func drawStresses(r testkit.Random) (sigma, tau float64) {
	sigma = r.Between(50, 300)
	if chance(r, 6) {
		sigma = -sigma
	}
	return sigma, truth(chance(r, 2)) * r.Between(10, 200)
}

// plateStress follows Annex A of EN 1993-1-5.
func (f flange) plateStress(column float64) float64 {
	strut, alpha := f.strut(), f.length/f.width
	// foundation is Eq. A.4, for stiffeners lumped in the middle of a width.
	foundation := func(lumped, width float64) float64 {
		inertia := lumped * strut.inertia()
		area := lumped * strut.area()
		half := width / 2
		if f.length >= 4.33*pow(inertia*pow(half, 4)/(cube(f.t)*width), 0.25) {
			return 1.05 * euroE / area * sqrt(inertia*cube(f.t)*width) / sq(half)
		}
		return column + euroE*cube(f.t)*width*sq(f.length)/(4*sq(pi)*0.91*area*pow(half, 4))
	}
	switch {
	case f.count == 1:
		return foundation(1, f.width)
	case f.count == 2:
		return min(foundation(1, 2*f.spacing()), foundation(2, f.width))
	case alpha < 0.5:
		return column
	}
	whole := section{{-f.t, 0, f.width}}
	for range f.count {
		whole = append(whole, f.stiffener.section()...)
	}
	gamma := 10.92 * whole.inertia() / (f.width * cube(f.t))
	ratio := f.area() / (f.width * f.t)
	k := 2 * (1 + sqrt(gamma))
	if pow(alpha, 4) <= gamma {
		k = sq(alpha) + 2 + gamma/sq(alpha)
	}
	return k / ratio * plateModulus(euroE) * sq(f.t/f.width)
}

// interpolated is Eq. 4.13.
func interpolated(rho, chi, plate, column float64) (reduction, xi float64) {
	xi = min(1, max(0, plate/column-1))
	return rho - (rho-chi)*sq(1-xi), xi
}

// effectiveShare follows section 4, and gives the effective area over the gross one.
func (f flange) effectiveShare(want values) float64 {
	yield, s := f.leastYield(), f.stiffener
	local := uniformShare(slenderness(f.subpanel()/f.t, yield, 4))
	if f.count == 0 {
		column := plateModulus(euroE) * sq(f.t/f.length)
		reduction, _ := interpolated(local, columnCurve(sqrt(yield/column), 0.21), 4*plateModulus(euroE)*sq(f.t/f.width), column)
		return reduction
	}
	want["ratio subpanel_long"] = sq(f.subpanel()/f.length) / 2
	noTwist(s, f.length, yield, want)
	own := outstandShare(slenderness(s.depth/s.thickness, yield, 0.43))
	web := slenderness((s.depth-s.table)/s.thickness, yield, 4)
	switch s.shape {
	case "tee":
		own = uniformShare(max(web, slenderness(s.width/2/s.table, yield, 0.43)))
	case "angle":
		own = uniformShare(max(web, slenderness(s.width/s.table, yield, 0.43)))
	case "trough":
		own = uniformShare(slenderness(max(s.side(), s.bottom)/s.thickness, yield, 4))
	}
	strut := f.strut()
	kept := own*s.section().area() + local*f.spacing()*f.t
	stress := yield * kept / strut.area()
	column := euroE * strut.inertia() / strut.area() * sq(pi/f.length)
	reach := max(strut.centroid()+f.t/2, s.section().centroid()-strut.centroid())
	chi := columnCurve(sqrt(stress/column), 0.49-0.15*truth(s.shape == "trough")+0.09*reach/sqrt(strut.inertia()/strut.area()))
	plate := f.plateStress(column)
	lambda := sqrt(stress / plate)
	want["sigma_cr_p"], want["chi_c"], want["rho"] = plate, chi, uniformShare(lambda)
	reduction, xi := interpolated(want["rho"], chi, plate, column)
	want["gamma_sl"] = 10.92 * strut.inertia() / (f.width * cube(f.t))
	want["holds light_stiffeners"] = truth(want["gamma_sl"] < 25 && xi > 0.5)
	if f.count <= 2 {
		want["a_1"] = 4.33 * pow(strut.inertia()*pow(f.spacing(), 4)/(cube(f.t)*2*f.spacing()), 0.25)
	}
	if f.count == 2 {
		want["a_2"] = 4.33 * pow(2*strut.inertia()*pow(f.width/2, 4)/(cube(f.t)*f.width), 0.25)
	}
	if want["holds light_stiffeners"] == 1 {
		rho := want["rho"]
		if lambda > 0.7 {
			rho = min(rho, root(func(x float64) float64 { return (1-x)*(1-x*lambda) - 0.34*(lambda-0.7)*x }, 0, min(1, 1/lambda)))
		}
		want["rho_light"] = rho
		reduction, _ = interpolated(max(rho, chi), chi, plate, column)
	}
	edges := local * (f.spacing() - s.top/2) * f.t
	return (reduction*(f.n()*kept+local*f.spacing()*f.t-edges) + edges) / f.area()
}

// uniformShare is Eq. 4.2 in uniform compression, with the code's rounded limit.
func uniformShare(lambda float64) float64 {
	if lambda <= 0.673 {
		return 1
	}
	return min(1, 1/lambda-0.22/sq(lambda))
}

func eurocodeFlange(r testkit.Random) example {
	f, want, lag := newFlange(r), values{}, 1.0
	if chance(r, 2) {
		f.panel, lag = shearLag(r, f.width/2*sqrt(f.area()/(f.width*f.t)), want)
	}
	if f.count > 0 && chance(r, 4) {
		bow := f.length / r.Between(200, 800)
		f.plate = entry("initial_deflection", bow, "mm")
		want["ratio straight_enough"] = 400 * bow / f.length
	}
	sigma, tau := drawStresses(r)
	yield := f.leastYield()
	want["sigma_Rd"], want["ratio flange_grade"] = lag*f.effectiveShare(want)*yield, f.yield/700
	direct := max(sigma/want["sigma_Rd"], -sigma/(lag*yield))
	want["utilisation"] = direct
	sheared := 0.0
	if tau > 0 {
		lambda := shearSlenderness(f.length, f.width, f.t, yield, f.count, f.stiffener, want)
		if f.count > 0 {
			lambda = max(f.width/sqrt(want["k_tau"]), f.subpanel()/sqrt(shearCoefficient(f.length/f.subpanel()))) /
				(37.4 * f.t * epsilon(yield))
		}
		chi, _ := shearReduction(lambda, yield, false)
		sheared = tau * root3 * gammaM1 / (chi * yield)
		want["utilisation"] = max(sheared, direct+sq(max(0, 2*sheared-1)))
	}
	worst := max(direct*truth(sigma > 0), sheared)
	if worst > 0 {
		want["safety_buckling"] = 1 / worst
	}
	return example{f.text("en1993-1-5", sigma, tau), want}
}

// ownBuckling gives the stress at which the stiffener buckles locally or by twisting.
func (f flange) ownBuckling(want values) float64 {
	s := f.stiffener
	ideal := 4 * sq(s.thickness/(s.depth-s.table))
	switch s.shape {
	case "flat":
		ideal = 0.425 * sq(s.thickness/s.depth)
	case "tee":
		ideal = min(ideal, 0.425*sq(2*s.table/s.width))
	case "angle":
		ideal = min(ideal, 0.425*sq(s.table/s.width))
	default:
		ideal = 4 * sq(s.thickness/max(s.side(), s.bottom))
	}
	ideal *= plateModulus(oldE)
	want["sigma_local"] = ideal
	if s.shape != "trough" {
		want["sigma_T"] = s.twistingStress(oldE, f.length)
		ideal = min(ideal, want["sigma_T"])
	}
	want["sigma_s"] = inelastic(ideal, f.leastYield())
	return want["sigma_s"]
}

// farthestFibre is measured from the centroid of the stiffener with its strip.
func (f flange) farthestFibre() float64 {
	return max(f.stiffener.depth-f.strut().centroid(), f.strut().centroid()+f.t)
}

// secant is the mean stress at which a strut that is loaded off centre first yields.
func secant(area, inertia, fibre, length, bow, yield float64) float64 {
	euler := oldE * inertia / area * sq(pi/length)
	return root(func(mean float64) float64 {
		return mean*(1+bow*fibre*area/inertia/math.Cos(pi/2*sqrt(mean/euler))) - yield
	}, 0, min(yield, euler*(1-1e-12)))
}

// oneTerm is the buckling coefficient of the whole panel in so many half-waves.
func oneTerm(waves, alpha, gamma, delta, panels float64) float64 {
	return (sq(waves/alpha+alpha/waves) + panels*gamma*sq(waves/alpha)) / (1 + panels*delta)
}

// effectiveWidths follows Maquoi and Massonnet (1971), Eqs. 7 to 11.
func effectiveWidths(f flange, want values) {
	ratio := 4 * plateModulus(oldE) * sq(f.t/f.subpanel()) / f.yield
	aspect := f.length / f.subpanel()
	waves := math.Ceil(sqrt(sq(aspect)+0.25) - 0.5)
	beta4 := pow(waves/aspect, 4)
	want["sigma_papcovitch"] = f.yield * min(1, 0.44+0.56*ratio)
	want["sigma_marguerre"] = f.yield * min(1, math.Cbrt(ratio))
	want["sigma_karman"] = f.yield * min(1, sqrt(ratio))
	want["sigma_sechler"] = f.yield * min(1, (1+beta4+2*ratio)/(3+beta4))
	want["sigma_winter"] = f.yield * winter(ratio)
}

func winter(ratio float64) float64 {
	if ratio > 2.2 {
		return 1
	}
	return sqrt(ratio) - 0.22*ratio
}

// boxFlange takes the coefficient of the full series as given. The published examples and the Ritz solver test that.
func boxFlange(r testkit.Random) example {
	f, want := newFlange(r), values{}
	sigma, tau := drawStresses(r)
	alpha := f.length / f.width
	sub := f.length / f.subpanel()
	panels := f.n() + 1
	reference := plateModulus(oldE) * sq(f.t/f.width)
	yield := f.leastYield()
	k := sq(min(sub, 1)+1/min(sub, 1)) * sq(f.width/f.subpanel())
	kTau := shearCoefficient(sub) * sq(f.width/f.subpanel())
	gamma := 0.0
	given := ""
	own, strut := math.Inf(1), math.Inf(1)
	if f.count > 0 {
		gamma = 10.92 * f.strut().inertia() / (f.width * cube(f.t))
		delta := f.stiffener.section().area() / (f.width * f.t)
		series := k * r.Between(0.3, 2)
		given = fmt.Sprintf("given: {k_all: %g, n_w: 2}\n", series)
		k = min(k, series)
		want["k_one"], want["gamma_DIN"] = oneTerm(2, alpha, gamma, delta,
			panels), 10.92*f.stiffener.section().moment(2, 0)/(f.width*cube(f.t))
		// γ* grows with the panel's length up to that of one half-wave, and stays there.
		area := 1 + panels*delta
		wave := min(sq(alpha), 2*sq(panels)*area-1)
		want["gamma_star"] = (4*sq(panels)*area*wave - 2*wave - sq(wave) + area) / panels
		want["ratio stiffeners_stay_straight"] = 3 * want["gamma_star"] / gamma
		i := f.n() * gamma / 10.92
		want["k_tau_all"] = shearCoefficient(alpha) + max(9/sq(alpha)*pow(i, 0.75), 2.1*math.Cbrt(i))
		if f.count <= 2 && alpha < 3 {
			want["k_tau_all"] = 4.1 + (6.3+0.18*i)/sq(alpha) + 2.2*math.Cbrt(i)
		}
		if tau > 0 {
			want["k_tau_sub"] = kTau
		}
		kTau = min(kTau, want["k_tau_all"])
		if tau == 0 {
			delete(want, "k_tau_all")
		}
		own = f.ownBuckling(want)
		strut = secant(f.strut().area(), f.strut().inertia(), f.farthestFibre(), f.length, f.length/500, yield)
		want["sigma_strut"] = strut
	}
	critical := inelastic(k*reference, f.yield)
	criticalShear := inelastic(kTau*reference, f.yield/root3)
	aspect := sq(alpha) / sqrt(1+f.n()*gamma)
	required := 1.25 + (2.18-1.25)/(1+100*aspect)
	compression := max(sigma, 0)
	buckling := root(func(u float64) float64 { return compression/critical/u + sq(tau/criticalShear/u) - 1 }, 1e-12, 1e3)
	want["sigma_cr"], want["sigma_u"], want["safety_required"] = critical, min(critical, yield, own, strut), required
	want["utilisation"] = max(required*buckling, 1.25*math.Hypot(sigma, root3*tau)/yield, 1.25*compression/own)
	if sigma > 0 && f.count > 0 {
		want["safety_strut"] = 1 / math.Hypot(sigma/strut, root3*tau/f.yield)
		want["utilisation"] = max(want["utilisation"], 1.25/want["safety_strut"])
	}
	want["safety_yield"] = yield / math.Hypot(sigma, root3*tau)
	effectiveWidths(f, want)
	return example{f.text("box-flange", sigma, tau) + given, want}
}
