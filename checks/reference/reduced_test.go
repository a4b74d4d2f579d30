package reference

import (
	"fmt"
	"math"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

// ribbed is a plate with equal, equally spaced flats, under stresses. The solver's coefficients are given, alike for all its fields.
type ribbed struct {
	flange
	modulus, kDirect, kShear, kPatch float64
	first, last, tau, force, patch   float64
}

func (p ribbed) stressAt(y float64) float64 { return p.first + (p.last-p.first)*y/p.width }

// field is a part of the width, with its stresses and its factors against buckling and yield.
type field struct {
	isOverall                    bool
	isBare, isPressed            bool
	greater, lesser, psi, across float64
	reference, critical, yields  float64
}

// field follows Eqs. 10.3 and 10.6 of EN 1993-1-5. The critical factor is the root of the interaction equation, or 0.
func (p ribbed) field(from, to float64, isBare bool) field {
	f := field{isBare: isBare, isPressed: p.force > 0 && to-from == p.width, psi: 1}
	f.greater, f.lesser = max(p.stressAt(from), p.stressAt(to)), min(p.stressAt(from), p.stressAt(to))
	f.reference = plateModulus(p.modulus) * sq(p.t/(to-from))
	if isBare && f.greater > 0 {
		f.psi = max(f.lesser/f.greater, -1)
	}
	direct, shear, transverse := max(f.greater, 0)/(p.kDirect*f.reference), p.tau/(p.kShear*f.reference), 0.0
	worst := max(math.Abs(f.greater), math.Abs(f.lesser))
	if f.isPressed {
		f.across = p.force / (p.patch * p.t)
		transverse = p.force / (p.kPatch * f.reference * p.width * p.t)
		worst = max(worst, sqrt(sq(p.first-f.across/2)+0.75*sq(f.across)))
	}
	f.yields = p.yield / math.Hypot(worst, root3*p.tau)
	if direct+shear+transverse > 0 {
		f.critical = root(func(a float64) float64 {
			return (1+f.psi)/2*a*direct + a*transverse + (1-f.psi)/2*sq(a*direct) + sq(a*shear) - 1
		}, 0, 1e9)
	}
	return f
}

// subpanels lists the fields between stiffeners.
func (p ribbed) subpanels() (fields []field) {
	for i := 0.0; i <= p.n() && p.count > 0; i++ {
		fields = append(fields, p.field(i*p.spacing(), (i+1)*p.spacing(), true))
	}
	return fields
}

// active is a stiffener with the plate that bends with it.
func (p ribbed) active() section { return p.stiffener.with(min(p.spacing(), p.length/4), p.t) }

// lowerCurve is the lesser root of the Ayrton-Perry equation for a plate, as in Annex B.
func lowerCurve(lambda float64) float64 {
	if lambda <= 0.7 {
		return 1
	}
	return root(func(x float64) float64 { return (1-x)*(1-x*lambda) - 0.34*(lambda-0.7)*x }, 0, min(1, 1/lambda))
}

// directShare is the reduction for direct stress, between plate and column. The first edge is the more compressed.
func (p ribbed) directShare(f field, lambda float64, isOverall bool) float64 {
	plate := p.kDirect * f.reference
	if !isOverall {
		rho := 1.0
		if lambda > 0.5+sqrt(0.085-0.055*f.psi) {
			rho = 1/lambda - 0.055*(3+f.psi)/sq(lambda)
		}
		share, _ := interpolated(rho, columnCurve(lambda, 0.21), plate, plateModulus(p.modulus)*sq(p.t/p.length))
		return share
	}
	s := p.active()
	column := p.modulus * s.inertia() / p.strut().area() * sq(pi/p.length) * p.first / p.stressAt(p.spacing())
	reach := max(s.centroid()+p.t/2, p.stiffener.depth/2-s.centroid())
	share, _ := interpolated(lowerCurve(lambda), columnCurve(lambda, 0.49+0.09*reach/sqrt(s.inertia()/s.area())), 0.8*plate, column)
	own := outstandShare(slenderness(p.stiffener.depth/p.stiffener.thickness, p.leastYield(), 0.43))
	return min(share, own*p.leastYield()/p.yield)
}

// reducedField is Eq. 10.5, as a utilisation.
func (p ribbed) reducedField(f field, isOverall bool) float64 {
	rho, chi, both := 1.0, 1.0, 0.0
	if f.critical > 0 {
		lambda := sqrt(f.yields / f.critical)
		chi = min(1, 0.83/lambda)
		if f.greater > 0 {
			rho = p.directShare(f, lambda, isOverall)
		}
		if f.isPressed {
			plate := p.kPatch * f.reference * p.width / p.patch
			column := 1.88 * plateModulus(p.modulus) * sq(p.t/p.spacing())
			share, _ := interpolated(lowerCurve(lambda), columnCurve(lambda, 0.21), plate, column)
			x, z, v := p.first/rho, f.across/share, rho*share
			if p.first <= 0 {
				x, v = p.first, 1
			}
			both = sqrt(sq(x) + sq(z) - v*x*z)
		}
	}
	return gammaM1 * math.Hypot(max(both, f.greater/rho, -f.lesser), root3*p.tau/chi) / p.yield
}

// reduced gives the utilisation of the worst field by section 10, that field, and the least critical factor.
func (p ribbed) reduced() (utilisation float64, worst field, least float64) {
	least = math.Inf(1)
	note := func(f field, isOverall bool) {
		if u := p.reducedField(f, isOverall); u > utilisation {
			utilisation, worst = u, f
			worst.isOverall = isOverall
		}
		if f.critical > 0 {
			least = min(least, f.critical)
		}
	}
	for _, f := range p.subpanels() {
		note(f, false)
	}
	whole := p.field(0, p.width, p.count == 0)
	if p.force > 0 {
		note(whole, false)
	}
	note(whole, p.count > 0)
	return utilisation, worst, least
}

// linear gives the utilisation by Selberg's curve on the critical factor, with the stiffeners as struts.
func (p ribbed) linear() (utilisation float64) {
	for _, f := range append(p.subpanels(), p.field(0, p.width, p.count == 0)) {
		safety := f.yields
		if f.critical > 0 {
			safety = inelastic(f.critical, f.yields)
		}
		utilisation = max(utilisation, 1/safety)
	}
	if p.count > 0 {
		s := p.active()
		fibre := max(p.stiffener.depth-s.centroid(), s.centroid()+p.t)
		strength := min(p.ownBuckling(values{}), secant(s.area(), s.inertia(), fibre, p.length, p.length/500, p.yield))
		utilisation = max(utilisation, p.stressAt(p.spacing())/strength)
	}
	return utilisation
}

// givenFor writes the coefficients that the worst field needs. That of the lowest mode is taken as 0.8 of the overall one.
func (p ribbed) givenFor(prefix string, worst field) string {
	return entry(prefix+"k_x", p.kDirect*truth(worst.greater > 0), "") + entry(prefix+"k_t", p.kShear*truth(p.tau > 0), "") +
		entry(prefix+"k_z", p.kPatch*truth(worst.isPressed), "") +
		entry(prefix+"k_low", 0.8*p.kDirect*truth(worst.isOverall && worst.greater > 0), "")
}

func reducedPlate(r testkit.Random) example {
	p := ribbed{modulus: euroE, kDirect: r.Between(2, 30), kShear: r.Between(5, 20), kPatch: r.Between(0.5, 6)}
	p.flange = flange{width: 1000, length: r.Between(500, 1500), t: r.Between(5, 40), yield: 355, count: r.IntN(2)}
	p.stiffener = stiffener{shape: "flat", depth: 4 * p.t, thickness: 4 * p.t / r.Between(6, 30)}
	p.stiffenerYield = 235 * truth(p.count > 0 && chance(r, 3))
	sigma, tau := drawStresses(r)
	psi := 1.0
	if sigma > 0 && chance(r, 2) {
		psi = 1 - r.Between(0.3, 1.9)*(2-p.n())
	}
	loads := fmt.Sprintf("%s%sstress_ratio: %g, ", entry("stress", sigma, "MPa"), entry("shear_stress", tau, "MPa"), psi)
	if chance(r, 3) {
		p.patch = p.length * r.Between(0.2, 0.9)
		p.force = p.patch * p.t * r.Between(30, 300)
		loads += fmt.Sprintf("patch: {force: %g N, length: %g mm}", p.force, p.patch)
	}
	want := values{"beta_el": 1}
	if chance(r, 3) {
		p.panel, _ = shearLag(r, p.width/2*sqrt(p.area()/(p.width*p.t)), want)
	}
	p.first, p.tau = sigma/want["beta_el"], tau
	p.last = psi * p.first
	utilisation, worst, least := p.reduced()
	want["utilisation"], want["tau"] = utilisation, tau
	if worst.critical == 0 {
		want["rho_x"], want["chi_w"] = 1, 1
	}
	given := p.givenFor("", worst)
	if sigma > 0 {
		want["sigma_Rd"] = sigma / utilisation
		want["ratio solver_agrees"] = min(utilisation, 1) * least / 2
		given += "alpha_all: 2"
	}
	return example{fmt.Sprintf(
		"checks: [en1993-1-5]\noptions: {reduced_stress: true}\nplate: %s\npanel: {length: %g mm, %s}\nloads: {%s}\ngiven: {%s}\n",
		p.plateText(), p.length, p.panel, loads, given), want}
}
