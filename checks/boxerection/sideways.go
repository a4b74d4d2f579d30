package boxerection

import (
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/solve/beam"
)

// sideways is a piece's bending in plan and its torsion. The wind may blow from either side, so its torsion is kept apart.
type sideways struct {
	planCells   []beam.Cell
	plan        []beam.State
	loads, wind torsion
}

type torsion struct {
	cells  []beam.Shaft
	nodes  []beam.Bearing
	twists []beam.Twist
}

func newTorsion(cells []beam.Shaft) torsion {
	return torsion{cells: slices.Clone(cells), nodes: make([]beam.Bearing, len(cells)+1)}
}

func (t *torsion) solve(fixed []seat) {
	for i := range t.nodes {
		t.nodes[i].Fixed = false
	}
	for _, s := range fixed {
		t.nodes[s.node].Fixed = true
	}
	t.twists = beam.SolveTorsion(t.cells, t.nodes)
}

func (t *torsion) at(i int, x float64) float64 {
	return math.Abs(t.twists[i].Torque - t.cells[i].Torque*x)
}

// within gives the sizes of the torque, the moment in plan and its shear, at a distance into cell i.
func (s *sideways) within(i int, x float64) (torque, moment, shear float64) {
	if s == nil {
		return 0, 0, 0
	}
	torque = denoised(s.loads.at(i, x)+s.wind.at(i, x), noMoment)
	moment = denoised(math.Abs(s.planCells[i].MomentAt(s.plan[i], x)), noMoment)
	return torque, moment, denoised(math.Abs(s.plan[i].Shear-s.planCells[i].Weight*x), noShear)
}

func windHeight(l load, s *section) float64 {
	if l.height != nil {
		return l.height.Number()
	}
	return s.depth / 2
}

// boxOf gives the section of a cell or, on a nose, that of the box beside it.
func (a analysis) boxOf(p *piece, cell int) *section {
	s := p.slices[min(cell, len(p.slices)-1)]
	if s.section.isNose {
		return a.boxNear((s.from + s.to) / 2)
	}
	return s.section
}

func (a analysis) sidewaysOf(p *piece) *sideways {
	s := &sideways{planCells: make([]beam.Cell, len(p.cells))}
	shafts := make([]beam.Shaft, len(p.cells))
	for i, cell := range p.cells {
		s.planCells[i] = beam.Cell{Length: cell.Length, EI: a.modulus * p.slices[i].section.planInertia}
		shafts[i] = beam.Shaft{Length: cell.Length, GJ: a.shearModulus * a.boxOf(p, i).torsionConstant}
	}
	s.loads, s.wind = newTorsion(shafts), newTorsion(shafts)
	for _, l := range p.points {
		s.loads.nodes[p.nodeAt(l.from)].Torque += a.combination.on(l) * l.offset
	}
	for _, l := range a.loads {
		for i := range p.under(l) {
			box, wind := a.boxOf(p, i), a.combination.wind*l.lateral
			s.loads.cells[i].Torque += a.combination.on(l) * l.offset
			s.planCells[i].Weight += wind
			s.wind.cells[i].Torque += wind * (windHeight(l, box) - box.centroid)
		}
	}
	guides := make([]beam.Node, len(p.nodes))
	for i, node := range p.nodes {
		guides[i].Supported = node.Supported
	}
	s.plan, _ = beam.Solve(s.planCells, guides) // it has been solved on these supports already
	for _, seat := range p.seats {
		// The guides push at the bottom flange, below the axis.
		s.wind.nodes[seat.node].Torque += s.plan[seat.node].Reaction * a.boxOf(p, seat.node).centroid
	}
	a.twist(p, s)
	return s
}

// twist solves the torsion. In a launch, a pier that would have to hold one bearing down is taken to resist none of it.
func (a analysis) twist(p *piece, s *sideways) {
	fixed := slices.DeleteFunc(slices.Clone(p.seats), func(seat seat) bool { return !p.nodes[seat.node].Supported })
	onBox := slices.DeleteFunc(slices.Clone(fixed), func(seat seat) bool { return p.sectionsAt(seat.node) == nil })
	if len(onBox) > 0 {
		fixed = onBox
	}
	for {
		s.loads.solve(fixed)
		s.wind.solve(fixed)
		lightest := -1
		for i, seat := range fixed {
			lifts := p.reaction(seat)/2 < s.couple(seat)/a.boxOf(p, seat.node).bearingSpacing
			if lifts && (lightest < 0 || p.reaction(seat) < p.reaction(fixed[lightest])) {
				lightest = i
			}
		}
		if a.launch == nil || lightest < 0 || len(fixed) == 1 {
			return
		}
		fixed = slices.Delete(fixed, lightest, lightest+1)
	}
}

func (s *sideways) couple(seat seat) float64 {
	return denoised(math.Abs(s.loads.twists[seat.node].Reaction)+math.Abs(s.wind.twists[seat.node].Reaction), noMoment)
}

// sectionsAt lists the sections with plates on both sides of a node.
func (p *piece) sectionsAt(node int) (sections []*section) {
	for _, s := range p.slices[max(0, node-1):min(node+1, len(p.slices))] {
		if !s.section.isNose {
			sections = append(sections, s.section)
		}
	}
	return sections
}

// onBearings gives the forces on the less and the more loaded of a support's two bearings, with no error of level.
func (a analysis) onBearings(p *piece, seat seat) (least, most float64) {
	half := p.reaction(seat) / 2
	switch {
	case p.sideways == nil || !p.nodes[seat.node].Supported:
		return half, half
	case !p.sideways.loads.nodes[seat.node].Fixed && p.sectionsAt(seat.node) == nil:
		return half, half // under the nose, which is given no torque
	case !p.sideways.loads.nodes[seat.node].Fixed:
		return 0, 2 * half
	}
	difference := p.sideways.couple(seat) / a.boxOf(p, seat.node).bearingSpacing
	return half - difference, half + difference
}
