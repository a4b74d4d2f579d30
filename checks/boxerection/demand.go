package boxerection

import "math"

// forces is what acts on a panel. All but the moment are sizes.
type forces struct {
	moment, shear, torque, planMoment, planShear float64
	// bearing is the force on one bearing.
	bearing float64
}

// include widens the forces to cover others whose moment has the same sense.
func (f *forces) include(other forces) {
	if math.Abs(other.moment) > math.Abs(f.moment) {
		f.moment = other.moment
	}
	f.shear = max(f.shear, other.shear)
	f.torque = max(f.torque, other.torque)
	f.planMoment = max(f.planMoment, other.planMoment)
	f.planShear = max(f.planShear, other.planShear)
	f.bearing = max(f.bearing, other.bearing)
}

// loading says for which parts of a panel a demand is.
type loading int

const (
	inBending loading = iota
	inShear
	overBearing
)

// demand is one set of forces on one section of a panel.
type demand struct {
	forces
	loading loading
	section *section
	panel   int
	lag     lag
	// bearingLength is that of the support, for a demand over one.
	bearingLength float64
	// x is where the moment acts or, in shear, the shear. Tip is the position of a launch.
	x, tip      float64
	combination combination
	// isUnsheared is set where shear and torque are left out, because that is worse.
	isUnsheared bool
	// order settles a tie in favour of the earlier.
	order int
}

// extreme is a value, with the place and the position at which it occurs.
type extreme struct{ value, x, tip float64 }

func (e *extreme) raise(other extreme) {
	if other.value > e.value {
		*e = other
	}
}

func (e *extreme) lower(other extreme) {
	if other.value < e.value {
		*e = other
	}
}

// envelope holds the extreme forces of a panel, or of more.
type envelope struct {
	hogging, sagging, shear, torque, planMoment extreme
	// webShear allows for a sloping flange.
	webShear  extreme
	planShear float64
}

func (e *envelope) include(other envelope) {
	e.hogging.lower(other.hogging)
	e.sagging.raise(other.sagging)
	e.shear.raise(other.shear)
	e.torque.raise(other.torque)
	e.planMoment.raise(other.planMoment)
	e.webShear.raise(other.webShear)
	e.planShear = max(e.planShear, other.planShear)
}

// at gives the forces at a distance into cell i.
func (p *piece) at(i int, distance, taper, tip float64) envelope {
	cell, start := p.cells[i], p.states[i]
	x := min(p.places[i]+distance, p.places[i+1])
	moment, shear := cell.MomentAt(start, distance), start.Shear-cell.Weight*distance
	moreMoment, moreShear := p.slack.within(i, distance/cell.Length)
	// A sloping flange carries part of the shear, or adds to it. Only an addition is counted.
	inWebs := math.Abs(shear)
	if taper != 0 {
		depth := p.slices[i].section.depth
		inWebs = max(inWebs, math.Abs(shear-moment*taper/depth)+moreMoment*math.Abs(taper)/depth)
	}
	torque, planMoment, planShear := p.sideways.within(i, distance)
	return envelope{
		hogging:    extreme{min(0, denoised(moment-moreMoment, noMoment)), x, tip},
		sagging:    extreme{max(0, denoised(moment+moreMoment, noMoment)), x, tip},
		shear:      extreme{denoised(math.Abs(shear)+moreShear, noShear), x, tip},
		webShear:   extreme{denoised(inWebs+moreShear, noShear), x, tip},
		torque:     extreme{torque, x, tip},
		planMoment: extreme{planMoment, x, tip},
		planShear:  planShear,
	}
}

// overCell gives the extreme forces in cell i.
func (p *piece) overCell(i int, taper, tip float64) envelope {
	cell := p.cells[i]
	e := p.at(i, 0, taper, tip)
	e.include(p.at(i, cell.Length, taper, tip))
	within := func(peak float64) {
		if peak > 0 && peak < cell.Length {
			e.include(p.at(i, peak, taper, tip))
		}
	}
	within(p.states[i].Shear / cell.Weight)
	if p.slack != nil {
		within((p.states[i].Shear + (p.slack.moment[i+1]-p.slack.moment[i])/cell.Length) / cell.Weight)
	}
	if p.sideways != nil {
		within(p.sideways.plan[i].Shear / p.sideways.planCells[i].Weight)
	}
	return e
}

// eachPanel passes on the extreme forces of every panel of the piece.
func (g *girder) eachPanel(p *piece, tip float64, visit func(panel int, e envelope)) {
	var e envelope
	for i, s := range p.slices {
		e.include(p.overCell(i, g.panels[s.panel].taper, tip))
		if i+1 == len(p.slices) || p.slices[i+1].panel != s.panel {
			visit(s.panel, e)
			e = envelope{}
		}
	}
}

// demandsOf adds a panel's demands: one for each sense of moment that it has, and one for its webs in shear alone.
func (g *girder) demandsOf(demands []demand, p *piece, index int, e envelope, like demand) []demand {
	panel := g.panels[index]
	like.panel = index
	like.combination = p.combination
	like.forces = forces{0, e.webShear.value, e.torque.value, e.planMoment.value, e.planShear, like.bearing}
	add := func(d demand) {
		for _, d.section = range panel.sections {
			demands = append(demands, d)
		}
	}
	for _, moment := range []extreme{e.hogging, e.sagging} {
		if moment.value != 0 && panel.sections != nil {
			d := like
			// A sloping flange's stress along its own length is greater by this factor.
			d.moment = moment.value * (1 + panel.taper*panel.taper)
			d.x = moment.x
			d.lag = p.lagAt(moment.x, moment.value)
			add(d)
		}
	}
	switch {
	case like.loading == overBearing && e.hogging.value == 0 && e.sagging.value == 0:
		add(like)
	case like.loading == overBearing:
	default:
		// Wind compresses one edge of each flange, even where the moment is small.
		if like.planMoment > 0 {
			like.x = e.planMoment.x
			add(like)
		}
		if like.shear > 0 || like.torque > 0 {
			like.loading = inShear
			like.x = e.webShear.x
			like.planMoment = 0
			add(like)
		}
	}
	return demands
}

// demands adds all that a piece asks of its panels, and notes its extreme forces in whole.
func (a analysis) demands(demands []demand, p *piece, tip float64, whole *envelope) []demand {
	a.eachPanel(p, tip, func(panel int, e envelope) {
		whole.include(e)
		demands = a.demandsOf(demands, p, panel, e, demand{tip: tip})
	})
	for _, s := range p.seats {
		_, most := a.onBearings(p, s)
		most += p.slack.atSeat(s) / 2
		if s.bearing == 0 || most <= 0 {
			continue
		}
		like := demand{loading: overBearing, bearingLength: s.bearing, x: s.x, tip: tip, forces: forces{bearing: most}}
		// Where a bearing stands under a joint, the panel on each side takes its whole force.
		if i := s.node - 1; i >= 0 {
			panel := p.slices[i].panel
			demands = a.demandsOf(demands, p, panel, p.at(i, p.cells[i].Length, a.panels[panel].taper, tip), like)
		}
		if i := s.node; i < len(p.cells) {
			panel := p.slices[i].panel
			demands = a.demandsOf(demands, p, panel, p.at(i, 0, a.panels[panel].taper, tip), like)
		}
	}
	return demands
}
