package reference

import (
	"fmt"
	"math"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

// These read the Eurocode's rules for a girder as a member: classes, axial force, bearings and welds.

// firstWithin numbers, from 1, the first limit that a value keeps.
func firstWithin(value float64, limits ...float64) float64 {
	for i, limit := range limits {
		if value <= limit {
			return float64(i + 1)
		}
	}
	return float64(len(limits) + 1)
}

// sectionClass follows Table 5.2 of EN 1993-1-1, under some compression.
func sectionClass(g girder, e effectiveGirder, compression float64, want values) float64 {
	yield, whole := max(g.Fyw, g.Fyc), e.section[:3]
	want["class_f"] = firstWithin((g.Bc-g.T)/2/g.Dc/epsilon(g.Fyc), 9, 10, 14)
	balance := 0.5 + (e.lower*g.Fyt-e.upper*g.Fyc)/(2*g.B*g.T*g.Fyw)
	if balance <= 0 || balance >= 1 {
		return 0
	}
	alpha := min(1, balance+compression/(2*g.B*g.T*g.Fyw))
	first, second := 36/alpha, 41.5/alpha
	if alpha > 0.5+1e-12 {
		first, second = 396/(13*alpha-1), 456/(13*alpha-1)
	}
	// The compressed edge is at yield, of which the axial force takes its share.
	uniform := compression / (whole.area() * yield)
	psi := min(1, uniform+(1-uniform)*max(-3, 1-g.B/whole.centroid()))
	third := 42 / (0.67 + 0.33*psi)
	if psi < -0.9999 {
		third = 62 * (1 - psi) * sqrt(-psi)
	}
	ratio := g.B / g.T / epsilon(yield)
	want["r_pl"], want["r_2"], want["r_3"] = ratio/first, ratio/second, ratio/third
	want["class_w"] = firstWithin(ratio, first, second, third)
	want["class"] = max(want["class_f"], want["class_w"])
	return want["class"]
}

func drawMember(r testkit.Random) girder {
	g := newGirder(r)
	g.Fyw = []float64{235, 275, 355, r.Between(225, 460)}[r.IntN(4)]
	g.Fyc = g.Fyw * []float64{1, r.Between(0.9, 1.6)}[r.IntN(2)]
	g.Fyt = g.Fyw * []float64{1, r.Between(0.9, 1.6)}[r.IntN(2)]
	g.T = g.B / r.Between(20, 150)
	g.A = g.B * r.Between(0.3, 1.5)
	g.Dc = g.Bc / r.Between(8, 30)
	g.Dt = g.Bt / r.Between(8, 30)
	g.otherUnbraced = g.Unbraced * r.Between(0.3, 2)
	g.Shear = g.Fyw * g.B * g.T * r.Between(0.02, 0.55)
	g.Moment = g.Fyc * g.Bc * g.Dc * g.B * r.Between(0.05, 1.2)
	return g
}

// beyondYield has the web's edges yield under the moment that yields a flange. It sums the stress that they lack, strip by strip.
func beyondYield(g girder, want values) float64 {
	stronger := g
	stronger.Fyw = max(g.Fyw, g.Fyc)
	s := newEffectiveGirder(stronger, 1, values{}).section
	y := s.centroid()
	curvature := min(g.Fyc/(y+g.Dc/2), g.Fyt/(g.B+g.Dt/2-y))
	reach := max(y, g.B-y)
	yielded := section{{min(reach, g.Fyw/curvature), reach, g.T}}
	want["I_eff"] = s.inertia()
	return curvature*s.inertia() - 2*(curvature*yielded.moment(2, 0)-g.Fyw*yielded.moment(1, 0))
}

func eurocodePlastic(r testkit.Random) example {
	g, want := drawMember(r), values{}
	e := newEffectiveGirder(g, 1, values{})
	class, k := sectionClass(g, e, 0, want), 0.55
	switch {
	case class == 0 || e.section[:3].centroid() <= 0 || e.section[:3].centroid() >= g.B:
		return eurocodePlastic(r)
	case class <= 2:
		want["M_Rd"], k = plasticMoment(g, e), 0.4
	case g.Fyw < max(g.Fyc, g.Fyt):
		want["M_Rd"] = beyondYield(g, want)
	default:
		want["M_Rd"] = e.moment
	}
	want["beta_max"] = k * euroE / g.Fyc * sqrt(g.B*g.T/e.upper)
	return example{g.text("en1993-1-5") + "options: {plastic: true}\n", want}
}

// strut is a girder under an axial force, with what clause 4.3(3) leaves of it in compression.
type strut struct {
	girder
	bending    effectiveGirder
	force      float64
	compressed section
}

func (s *strut) leastYield() float64 { return min(s.Fyw, s.Fyc, s.Fyt) }

func (s *strut) reduce() {
	outstand := (s.Bt - s.T) / 2
	lower := s.T + 2*outstand*outstandShare(slenderness(outstand/s.Dt, s.Fyt, 0.43))
	share := internalShare(slenderness(s.B/s.T, s.Fyw, 4), 1)
	column := plateModulus(euroE) * sq(s.T/s.A)
	share, _ = interpolated(share, columnCurve(sqrt(s.Fyw/column), 0.21), 4*plateModulus(euroE)*sq(s.T/s.B), column)
	s.compressed = section{s.bending.section[0], {0, s.B, share * s.T}, {s.B, s.B + s.Dt, lower}}
}

func eurocodeAxial(r testkit.Random) example {
	g, want := drawMember(r), values{}
	g.Moment *= truth(!chance(r, 10))
	s := strut{girder: g, bending: newEffectiveGirder(g, 1, values{})}
	e := s.bending
	s.force = e.section[:3].area() * g.Fyw * (1.7*r.Float64() - 0.5)
	if y := e.section[:3].centroid(); y <= 0 || y >= g.B {
		return eurocodeAxial(r)
	}
	sectionClass(g, e, max(0, s.force), want)
	flanges := min(e.upper*g.Fyc, e.lower*g.Fyt) * (g.B + (g.Dc+g.Dt)/2)
	want["eta_N"], want["eta_M"] = -s.force/(e.section[:3].area()*s.leastYield()), g.Moment/e.moment
	if s.force > 0 {
		s.reduce()
		extra := s.force * (s.compressed.centroid() - g.section().centroid())
		want["eta_N"] = s.force / (s.compressed.area() * s.leastYield())
		want["eta_M"] = max((g.Moment+max(0, extra))/e.moment, -extra/flanges)
		s.buckling(r, want)
	}
	want["M_Ed"] = g.Moment
	want["eta_1"] = want["eta_N"] + want["eta_M"]
	want["state Bending with the axial force"] = want["eta_1"]
	s.withShear(flanges*max(0, 1-math.Abs(s.force)/(e.upper*g.Fyc+e.lower*g.Fyt)), want)
	s.loads += entry("axial", s.force, "N")
	return example{s.text("en1993-1-5"), want}
}

// withShear follows clauses 5.4(2), 7.1(4) and 7.1(5), given the moment that the axial force leaves to the flanges.
func (s *strut) withShear(flanges float64, want values) {
	e := s.bending
	chi, _ := shearReduction(shearSlenderness(s.A, s.B, s.T, s.Fyw, 0, stiffener{}, want), s.Fyw, false)
	share := s.Shear / (chi * s.Fyw * s.B * s.T / (root3 * gammaM1))
	weak := s.girder
	if e.lower*s.Fyt < e.upper*s.Fyc {
		weak = s.turned()
	}
	hinge := min(weak.Bc, s.T+30*epsilon(weak.Fyc)*weak.Dc) * sq(weak.Dc) * weak.Fyc
	want["V_bf_Rd"] = 0
	if s.Moment < flanges {
		want["V_bf_Rd"] = hinge / (s.A * (0.25 + 1.6*hinge/(s.T*sq(s.B)*s.Fyw))) / gammaM1 * (1 - sq(s.Moment/flanges))
	}
	want["holds interacts_axial"] = truth(share > 0.5 && s.Moment >= flanges)
	if share > 0.5 && s.Moment >= flanges {
		full := plasticMoment(s.girder, e) * max(0.01, 1-math.Abs(s.force)/(e.upper*s.Fyc+s.B*s.T*s.Fyw+e.lower*s.Fyt))
		want["eta_13"] = s.Moment/full + (1-flanges/full)*sq(2*share-1)
	}
	if share > 0.5 && s.force > 0 {
		gross := s.section()
		unstressing := s.force / gross.area() * gross.inertia() / (s.B - gross.centroid())
		want["eta_N3"] = want["eta_N"] + min(s.Moment, unstressing)/e.moment + sq(2*share-1)
	}
}

// buckling follows clauses 6.3.1 and 6.3.3 of EN 1993-1-1. Sideways, each flange is a strut under its share of the force.
func (s *strut) buckling(r testkit.Random, want values) {
	gross, squash := s.section(), s.compressed.area()*s.leastYield()
	lower := (gross.centroid() + s.Dc/2) / (s.B + (s.Dc+s.Dt)/2)
	sideways := min(s.Dc*cube(s.Bc)/12/(1-lower), s.Dt*cube(s.Bt)/12/lower)
	lateral := 1.0
	if s.Moment == 0 || chance(r, 4) {
		s.Unbraced, s.otherUnbraced = 0, 0
		want["L_z_max"] = pi * sqrt(euroE*sideways/(25*s.force))
	} else {
		lambda := sqrt(s.bending.moment / criticalMoment(s.girder))
		lateral = columnCurve(lambda, 0.49+0.27*truth(s.B+s.Dc+s.Dt > 2*min(s.Bc, s.Bt)))
		if lambda > 0.2 {
			want["eta_LT"] = gammaM1 * (s.Moment/(lateral*s.bending.moment) + s.force/squash)
		}
	}
	column := func(id string, inertia, length float64, curves [2]float64) {
		critical := euroE * inertia * sq(pi/length)
		if s.force > critical/25 {
			n := gammaM1 * s.force / squash / columnCurve(sqrt(squash/critical), curves[int(truth(max(s.Dc, s.Dt) > 40))])
			want[id] = n + min(1.8, 1+0.8*n)*gammaM1*want["eta_M"]/lateral
		}
	}
	if s.Unbraced > 0 {
		column("z_eta_b", sideways, max(s.Unbraced, s.otherUnbraced), [2]float64{0.49, 0.76})
	}
	if s.Unbraced == 0 && s.Moment > 0 {
		want["L_y_max"] = pi * sqrt(euroE*gross.inertia()/(25*s.force))
		return
	}
	length := s.B * r.Between(5, 60)
	s.panel += entry("buckling_length", length, "mm")
	column("y_eta_b", gross.inertia(), length, [2]float64{0.34, 0.49})
}

// eurocodeDetails follows clauses 9.3.1 and 9.4, the simplified method for welds, and clause 7.4 of EN 1993-2.
func eurocodeDetails(r testkit.Random) example {
	g, want := drawMember(r), values{}
	f, isEnd, apart := newBearingFlats(r, g), chance(r, 2), g.B*r.Between(0.05, 0.3)
	f.addTo(&g, entry("end_post_spacing", apart, "mm"))
	side, yield := 15*epsilon(g.Fyw)*g.T, min(f.yield, g.Fyw)
	web := 2*side + f.thickness
	if isEnd {
		web = min(web, side+f.thickness+f.overhang)
	}
	squash := yield * (2*f.width*f.thickness + web*g.T)
	chi := columnCurve(sqrt(squash/(euroE*f.inertia(g)*sq(pi/(0.75*g.B)))), 0.49)
	want["chi_bs"] = chi
	want["eta_bs"] = f.reaction / min(chi*squash/gammaM1, f.contact(g)*f.yield)
	want["ratio bearing_no_twist"] = 5.3 * f.yield / euroE * (sq(f.width/f.thickness) + 0.25)
	want["ratio post_apart"] = g.B / 10 / apart
	want["ratio post_area"] = 2 * g.B * sq(g.T) / (apart * f.width * f.thickness)

	span, bridge := r.Between(8, 90), "road"
	want["beta_br"] = min(300, 30+4*max(20, span))
	if chance(r, 2) {
		want["beta_br"], bridge = min(250, 55+3.3*max(20, span)), "rail"
	}
	g.panel += fmt.Sprintf("end_panel: %t, end_post: rigid, span: %g m, ", isEnd, span)
	weld(r, &g, want)
	return example{g.text("en1993-1-5") + "options: {bridge: " + bridge + "}\n", want}
}

func weld(r testkit.Random, g *girder, want values) {
	throat, strength := r.Between(2, 9), r.Between(360, 540)
	g.web += fmt.Sprintf("weld: {throat: %g mm, fu: %g MPa}", throat, strength)
	g.Shear *= truth(!chance(r, 8))
	chi, eta := shearReduction(shearSlenderness(g.A, g.B, g.T, g.Fyw, 0, stiffener{}, want), g.Fyw, true)
	flow, yielding := g.Shear/g.B, g.Fyw*g.T/(root3*gammaM1)
	if flow > chi*yielding {
		flow = eta * yielding
	}
	if chance(r, 2) {
		f := force{size: g.T * g.Fyw * r.Between(50, 500), length: g.B * r.Between(0.05, 0.5), flange: "compression"}
		g.loads += f.text()
		flow = math.Hypot(flow, f.size/(f.length+2*g.Dc))
	}
	correlation := []float64{0.8, 0.85, 0.9, 1}[int(firstWithin(g.Fyw, 235, 275, 355))-1]
	want["eta_w"] = flow / 2 / throat / (strength / root3 / correlation / 1.25)
	want["ratio weld_throat"] = 3 / throat
}
