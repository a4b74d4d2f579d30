// Package beam analyses a continuous beam of varying section by the stiffness method.
// Loads are positive downwards, reactions and deflections upwards, and moments when sagging.
package beam

import (
	"errors"

	"gonum.org/v1/gonum/mat"
)

// Cell is a length of beam with one section and one load. Cells lie end to end.
type Cell struct {
	Length, EI float64
	// Weight is a load per length, and Curvature one that needs no moment, as from temperature.
	Weight, Curvature float64
}

// Node is where two cells meet, or an end of the beam.
type Node struct {
	Force float64
	// Moment, at an end of the beam only, is the bending moment that a load beyond that end causes there.
	Moment    float64
	Supported bool
	Level     float64
	// Kink and Gap are steps in slope and deflection that were locked in when the beam was joined here.
	Kink, Gap float64
}

// State is the solution at a node. Shear is the slope of the moment just after it.
type State struct {
	X, Moment, Shear, Reaction, Deflection, Slope float64
}

// ErrUnstable means that the beam is a mechanism.
var ErrUnstable = errors.New("it needs at least two supports")

// span is the element between two supports. Its end moments are stiffness times the end rotations less free.
type span struct {
	k11, k12, k22 float64
	free1, free2  float64
	chord         float64
}

// Solve analyses a beam with one more node than cells. The unknowns are the rotations at the supports.
// Each span's stiffness comes from integrating its flexibility exactly, so short cells cost no accuracy.
func Solve(cells []Cell, nodes []Node) ([]State, error) {
	states := loadsAlone(cells, nodes)
	var supports []int
	for i, node := range nodes {
		if node.Supported {
			supports = append(supports, i)
		}
	}
	if len(supports) < 2 {
		return nil, ErrUnstable
	}
	n, end := len(supports), states[len(cells)]
	first, last := states[supports[0]], states[supports[n-1]]
	// The overhangs are determinate.
	moments := make([]float64, n)
	moments[0] = first.Moment
	moments[n-1] = last.Moment - end.Moment + end.Shear*(end.X-last.X) + nodes[len(cells)].Moment

	stiffness := mat.NewSymBandDense(n, 1, nil)
	forces := make([]float64, n)
	forces[0], forces[n-1] = -moments[0], moments[n-1]
	spans := make([]span, n-1)
	for i := range spans {
		s := newSpan(cells, nodes, states, supports[i], supports[i+1])
		stiffness.SetSymBand(i, i, stiffness.At(i, i)+s.k11)
		stiffness.SetSymBand(i, i+1, -s.k12)
		stiffness.SetSymBand(i+1, i+1, s.k22)
		fixed1, fixed2 := s.moments(0, 0)
		spans[i], forces[i], forces[i+1] = s, forces[i]+fixed1, forces[i+1]-fixed2
	}
	var factors mat.BandCholesky
	var rotations mat.VecDense
	if !factors.Factorize(stiffness) || factors.SolveVecTo(&rotations, mat.NewVecDense(n, forces)) != nil {
		return nil, errors.New("its stiffness matrix is singular")
	}
	for i := 1; i < n-1; i++ {
		moments[i], _ = spans[i].moments(rotations.AtVec(i), rotations.AtVec(i+1))
	}
	addReactions(states, supports, moments)
	deflect(cells, nodes, states, supports[0], rotations.AtVec(0))
	return states, nil
}

// loadsAlone gives the moments and shears of the loads to the left of each node, without the reactions.
func loadsAlone(cells []Cell, nodes []Node) []State {
	states := make([]State, len(nodes))
	states[0] = State{Moment: nodes[0].Moment, Shear: -nodes[0].Force}
	for i, cell := range cells {
		s := states[i]
		states[i+1] = State{
			X:      s.X + cell.Length,
			Moment: cell.MomentAt(s, cell.Length),
			Shear:  s.Shear - cell.Weight*cell.Length - nodes[i+1].Force,
		}
	}
	return states
}

// MomentAt gives the moment at a distance into the cell from the state at its start.
func (c Cell) MomentAt(start State, x float64) float64 {
	return start.Moment + start.Shear*x - c.Weight*x*x/2
}

// DeflectionAt gives the deflection and the slope at a distance into the cell, from the node and the state at its start.
func (c Cell) DeflectionAt(node Node, start State, x float64) (deflection, slope float64) {
	slope = start.Slope + node.Kink
	curvature := c.Curvature + start.Moment/c.EI
	shear, weight := start.Shear/c.EI, c.Weight/c.EI
	deflection = start.Deflection + node.Gap + x*(slope+x*(curvature/2+x*(shear/6-x*weight/24)))
	return deflection, slope + x*(curvature+x*(shear/2-x*weight/6))
}

// simpson passes on the three points and weights that integrate a cubic over the cell exactly.
func (c Cell) simpson(point func(x, weight float64)) {
	point(0, c.Length/6)
	point(c.Length/2, 4*c.Length/6)
	point(c.Length, c.Length/6)
}

func newSpan(cells []Cell, nodes []Node, states []State, from, to int) span {
	a, b := states[from], states[to]
	length := b.X - a.X
	s := span{chord: (nodes[to].Level - nodes[from].Level) / length}
	var f11, f12, f22 float64
	for i := from; i < to; i++ {
		cell, at := cells[i], (states[i].X-a.X)/length
		s.free1 += nodes[i].Kink*(1-at) + nodes[i].Gap/length
		s.free2 += nodes[i].Kink*at - nodes[i].Gap/length
		cell.simpson(func(x, weight float64) {
			xi := at + x/length
			curvature := cell.Curvature + (cell.MomentAt(states[i], x)-a.Moment*(1-xi)-b.Moment*xi)/cell.EI
			s.free1 = s.free1 + weight*curvature*(1-xi)
			s.free2 = s.free2 + weight*curvature*xi
			weight /= cell.EI
			f11 = f11 + weight*(1-xi)*(1-xi)
			f12 = f12 + weight*xi*(1-xi)
			f22 = f22 + weight*xi*xi
		})
	}
	determinant := f11*f22 - f12*f12
	s.k11 = f22 / determinant
	s.k12 = -f12 / determinant
	s.k22 = f11 / determinant
	return s
}

func (s span) moments(rotation1, rotation2 float64) (m1, m2 float64) {
	turn1 := s.chord - rotation1 - s.free1
	turn2 := rotation2 - s.chord - s.free2
	return s.k11*turn1 + s.k12*turn2, s.k12*turn1 + s.k22*turn2
}

// addReactions adds the straight lines that bring the loads' moments to those found at the supports.
func addReactions(states []State, supports []int, moments []float64) {
	slope := 0.0
	for j, from := range supports {
		start, lift := states[from].X, moments[j]-states[from].Moment
		to, next := len(states), -states[len(states)-1].Shear
		if j+1 < len(supports) {
			to = supports[j+1]
			next = (moments[j+1] - states[to].Moment - lift) / (states[to].X - start)
		}
		states[from].Reaction = next - slope
		slope = next
		for i := from; i < to; i++ {
			states[i].Moment += lift + slope*(states[i].X-start)
			states[i].Shear += slope
		}
	}
}

// deflect integrates the curvature, and then moves the line onto the first support.
func deflect(cells []Cell, nodes []Node, states []State, support int, rotation float64) {
	for i, cell := range cells {
		slope := states[i].Slope + nodes[i].Kink
		next := &states[i+1]
		next.Slope = slope
		next.Deflection = states[i].Deflection + nodes[i].Gap + slope*cell.Length
		cell.simpson(func(x, weight float64) {
			turn := weight * (cell.Curvature + cell.MomentAt(states[i], x)/cell.EI)
			next.Slope += turn
			next.Deflection = next.Deflection + turn*(cell.Length-x)
		})
	}
	origin := states[support]
	for i := range states {
		states[i].Slope += rotation - origin.Slope
		states[i].Deflection += nodes[support].Level - origin.Deflection + (rotation-origin.Slope)*(states[i].X-origin.X)
	}
}
