package boxerection

import (
	"errors"
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/solve/beam"
)

// solve analyses the piece. If it may lift off, supports that would pull are released until none does, or it would tip over.
func (p *piece) solve(mayLiftOff bool) (err error) {
	for tries := 0; ; tries++ {
		p.states, err = beam.Solve(p.cells, p.nodes)
		if err != nil {
			return err
		}
		next := -1
		if mayLiftOff {
			next = p.wrongSeat()
		}
		if next < 0 {
			break
		}
		if tries > 20*len(p.seats) {
			return errors.New("it is not found on which piers it rests")
		}
		p.toggle(next)
	}
	for _, s := range p.seats {
		if p.nodes[s.node].Supported {
			p.bearing = append(p.bearing, s.x)
		}
	}
	return nil
}

// wrongSeat finds a released support into which the girder has sunk, or else the one that pulls most and can be spared, or -1.
func (p *piece) wrongSeat() int {
	const noGap = 1e-6
	pulling, resting := -1, 0
	for i, s := range p.seats {
		switch {
		case !p.nodes[s.node].Supported && p.states[s.node].Deflection < s.level-noGap:
			return i
		case !p.nodes[s.node].Supported:
			continue
		case p.reaction(s) < 0 && (pulling < 0 || p.reaction(s) < p.reaction(p.seats[pulling])):
			pulling = i
		}
		resting++
	}
	if pulling >= 0 && resting == 2 && p.catching(pulling) < 0 {
		return -1
	}
	return pulling
}

// catching finds the released support onto which the girder rocks when it leaves one of its last two, or -1.
func (p *piece) catching(leaving int) int {
	pivot := slices.IndexFunc(p.seats, func(s seat) bool { return p.nodes[s.node].Supported && s != p.seats[leaving] })
	first, leastTurn := -1, math.Inf(1)
	for i, s := range p.seats {
		isBeyond := (i-pivot)*(pivot-leaving) > 0
		turn := (p.states[s.node].Deflection - s.level) / math.Abs(s.x-p.seats[pivot].x)
		if isBeyond && turn < leastTurn {
			first, leastTurn = i, turn
		}
	}
	return first
}

func (p *piece) toggle(i int) {
	resting := 0
	for _, s := range p.seats {
		if p.nodes[s.node].Supported {
			resting++
		}
	}
	node := &p.nodes[p.seats[i].node]
	if node.Supported && resting == 2 {
		p.nodes[p.seats[p.catching(i)].node].Supported = true
	}
	node.Supported = !node.Supported
}

// unloaded solves the piece on all its supports with no loads, for some levels of those supports.
func (p *piece) unloaded(level func(seat int) float64) (cells []beam.Cell, states []beam.State) {
	cells = make([]beam.Cell, len(p.cells))
	for i, cell := range p.cells {
		cells[i] = beam.Cell{Length: cell.Length, EI: cell.EI}
	}
	nodes := make([]beam.Node, len(p.nodes))
	for i, s := range p.seats {
		nodes[s.node] = beam.Node{Supported: true, Level: level(i)}
	}
	states, _ = beam.Solve(cells, nodes) // it has been solved on these supports already
	return cells, states
}

// only gives the levels at which one support alone is raised, by 1.
func only(seat int) func(int) float64 {
	return func(other int) float64 {
		if other == seat {
			return 1
		}
		return 0
	}
}

// slack holds, for each node, the most that errors in the supports' levels can add or take away.
type slack struct{ moment, shear, reaction []float64 }

// slackOf sets the supports alternately high and low, which is the worst for every reaction, shear and support moment at once.
// Within a span no errors give more than the straight line between the greatest moments at its ends.
func (p *piece) slackOf(tolerance float64) *slack {
	_, states := p.unloaded(func(seat int) float64 { return tolerance * float64(1-2*(seat%2)) })
	count := len(states)
	s := &slack{make([]float64, count), make([]float64, count), make([]float64, count)}
	for k, left := range p.seats {
		s.reaction[left.node] = math.Abs(states[left.node].Reaction)
		if k+1 == len(p.seats) {
			break
		}
		right := p.seats[k+1]
		for i := left.node; i < right.node; i++ {
			share := (p.places[i] - left.x) / (right.x - left.x)
			s.moment[i] = (1-share)*math.Abs(states[left.node].Moment) + share*math.Abs(states[right.node].Moment)
			s.shear[i] = math.Abs(states[i].Shear)
		}
	}
	return s
}

// within gives the slack at a share of the way through cell i.
func (s *slack) within(i int, share float64) (moment, shear float64) {
	if s == nil {
		return 0, 0
	}
	return (1-share)*s.moment[i] + share*s.moment[i+1], s.shear[i]
}

func (s *slack) atSeat(seat seat) float64 {
	if s == nil {
		return 0
	}
	return s.reaction[seat.node]
}

func (s *slack) atNode(i int) (moment float64) {
	if s == nil {
		return 0
	}
	return s.moment[i]
}
