package boxerection

import (
	"maps"
	"math"
	"slices"
	"sort"

	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/parallel"
	"github.com/girdercalc/girdercalc/internal/solve/erection"
)

// The limits to hold on site are found all at once. Every quantity moves away from the case by the same number of notches,
// and a stage must hold at every corner of the box that this opens.

// One notch: of a crane as a share of it, of its reach, in K, of level, of cross-fall, and of a bow as a share of the panel.
const (
	craneNotch, reachNotch, temperatureNotch = 0.05, 500, 2
	levelNotch, fallNotch, bowNotch          = 2, 0.5, 1.0 / 4000
	mostNotches                              = 16
)

// leeway is how far some stages may depart from the case.
type leeway struct {
	// notches is -1 if they fail as they are.
	notches int
	// mayUnload is set if their cranes may weigh anything less.
	mayUnload bool
}

// corner is one extreme of a stage: its temperature's sense, and which of its cranes are heavy.
// Those stand far out, unless they are among the near ones.
type corner struct {
	temperature float64
	heavy, near uint
}

// trial is one stage at some positions, with a corner for it and for each stage that a closure has locked into it.
type trial struct {
	stage     int
	corners   map[int]corner
	positions []erection.Position
}

// site searches the limits of some stages that closures tie together.
type site struct {
	*checker
	first, last int
	cranes      map[int][]crane
	trials      []trial
	// suspects holds the few trials at which the stages have been seen to be worst.
	suspects []trial
	// covers holds, for each stage, those that its trials share.
	covers map[int]map[coverKey]*cover
}

// leeways finds those of every stage. From the stage before the first closure on, all share one.
func (k *checker) leeways(outcomes []*outcome) (all []leeway, cranes map[int][]crane) {
	plan := k.girder.plan
	cranes = map[int][]crane{}
	var sites []*site
	for first := 0; first < len(plan); {
		last := first
		if first+1 < len(plan) && plan[first+1].Closes != nil {
			last = len(plan) - 1
		}
		sites = append(sites, k.apart().newSite(first, last, outcomes, cranes))
		first = last + 1
	}
	// The last takes longest, so it starts first.
	slices.Reverse(sites)
	all = make([]leeway, len(plan))
	for i, found := range parallel.Map(sites, (*site).search) {
		for stage := sites[i].first; stage <= sites[i].last; stage++ {
			all[stage] = found
		}
	}
	return all, cranes
}

func (k *checker) newSite(first, last int, outcomes []*outcome, cranes map[int][]crane) *site {
	g := k.girder
	s := &site{checker: k, first: first, last: last, cranes: cranes, covers: map[int]map[coverKey]*cover{}}
	locked := []map[int]corner{{}}
	for i := first; i <= last; i++ {
		s.covers[i] = map[coverKey]*cover{}
		isLocked := i < last && g.plan[i+1].Closes != nil
		cranes[i] = g.cranesOf(k.Calc, i, !isLocked || len(locked) <= mostLocked)
		own := withCorners(locked, i, cranes[i], g.plan[i].Loads)
		for _, corners := range own {
			s.trials = append(s.trials, trial{i, corners, g.Positions(g.plan[i])})
			if g.plan[i].Launch != nil {
				s.suspects = append(s.suspects, trial{i, corners, g.PositionsAt(g.plan[i], outcomes[i].governing().tip)})
			}
		}
		if isLocked {
			locked = own
		}
	}
	return s
}

// mostLocked is the number of corners that earlier closures may have, for the cranes at the next one to vary too.
const mostLocked = 1

// withCorners gives each of some sets of corners once with each corner of one more stage.
func withCorners(known []map[int]corner, stage int, cranes []crane, loads []erection.Load) (all []map[int]corner) {
	var placings []corner
	for heavy := 1<<len(cranes) - 1; heavy >= 0; heavy-- {
		placings = append(placings, corner{heavy: uint(heavy)})
	}
	// A crane off the centre line twists the girder as much from the root of its cantilever, and there it presses less on the bearings.
	for i, each := range cranes {
		for _, at := range slices.Clone(placings) {
			if at.heavy>>i&1 == 1 && each.isOnCantilever() && loads[each.load].Offset != 0 {
				placings = append(placings, corner{heavy: at.heavy, near: at.near | 1<<i})
			}
		}
	}
	for _, before := range known {
		for _, temperature := range []float64{-1, 1} {
			for _, at := range placings {
				own := maps.Clone(before)
				own[stage] = corner{temperature, at.heavy, at.near}
				all = append(all, own)
			}
		}
	}
	return all
}

func (s *site) search() leeway {
	hasCranes := slices.ContainsFunc(s.trials, func(t trial) bool { return s.cranes[t.stage] != nil })
	if hasCranes {
		if notches := s.greatest(true); notches >= 0 {
			return leeway{notches, true}
		}
	}
	return leeway{notches: s.greatest(false)}
}

// greatest bisects on the suspects alone. It then tries the answer in full, and goes on if something else turns out worse.
func (s *site) greatest(mayUnload bool) int {
	for beyond := mostNotches + 1; ; {
		beyond = sort.Search(beyond, func(notches int) bool { return s.failing(leeway{notches, mayUnload}, s.suspects) != nil })
		if beyond == 0 {
			return -1
		}
		worst := s.failing(leeway{beyond - 1, mayUnload}, s.trials)
		if worst == nil {
			return beyond - 1
		}
		s.suspects = slices.Insert(s.suspects, 0, *worst)
		beyond--
	}
}

// failing gives the first of some trials that fails, narrowed to the position at which it does, or nil.
func (s *site) failing(by leeway, trials []trial) *trial {
	k := *s.checker
	k.bow = s.bowLimit(by)
	for _, t := range trials {
		plan := slices.Clone(s.girder.plan)
		for i, at := range t.corners {
			at.temperature *= s.temperatureFactor()
			plan[i] = moved(plan[i], s.cranes[i], by, at)
		}
		tip, fails := k.fails(plan, t, s.covers[t.stage])
		if fails {
			t.positions = s.girder.PositionsAt(plan[t.stage], tip)
			return &t
		}
	}
	return nil
}

// temperatureFactor is what a change of temperature takes where the case has factors, but none for it.
func (s *site) temperatureFactor() float64 {
	const usual = 1.5
	if s.girder.lacksTemperatureFactor(s.Calc) {
		return usual
	}
	return 1
}

// widened gives a stage with its tolerances at their limits.
func widened(s erection.Stage, by leeway) erection.Stage {
	s.Tolerance += float64(by.notches) * levelNotch
	if s.CrossFall > 0 {
		s.CrossFall += float64(by.notches) * fallNotch
	}
	return s
}

// moved gives a stage at one corner of its limits.
func moved(s erection.Stage, cranes []crane, by leeway, at corner) erection.Stage {
	s = widened(s, by)
	s.Temperature += at.temperature * float64(by.notches) * temperatureNotch
	s.Loads = slices.Clone(s.Loads)
	for i, each := range cranes {
		s.Loads[each.load] = each.moved(s.Loads[each.load], by, at.heavy>>i&1 == 1, at.near>>i&1 == 1)
	}
	return s
}

// bowLimit gives the bow that the flanges may have, or 0 if their strength does not depend on it.
// Tenths of a millimetre are fine enough, and let the stages share the flanges' strengths.
func (k *checker) bowLimit(by leeway) float64 {
	least := math.Inf(1)
	for _, s := range k.girder.boxes() {
		for _, side := range bothFlanges {
			if f := k.flange(s, side); k.criterion.flanges == byDiscussion && f.Has("f_0") {
				least = min(least, f.Value("f_0")+float64(by.notches)*bowNotch*f.Value("a"))
			}
		}
	}
	if math.IsInf(least, 1) {
		return 0
	}
	return max(0.1, noise.Floor(10*least)/10)
}

// fails reports whether the stage of a trial does so at any of its positions, and at which.
func (k *checker) fails(plan []erection.Stage, t trial, covers map[coverKey]*cover) (tip float64, fails bool) {
	f := newFindings()
	f.failuresOnly, f.covers = true, covers
	o := k.scan(plan, t.stage, t.positions, f)
	if worst := o.governing(); worst.utilisation > 1 {
		return worst.tip, true
	}
	doubted, found := k.unconfirmed(f)
	if found {
		return doubted.tip, true
	}
	for _, ratio := range []erection.Extreme{o.Overturning, o.Sideways} {
		if ratio.Value < k.Value("n_over") {
			return ratio.Tip, true
		}
	}
	for _, d := range o.Each {
		for _, least := range []erection.Extreme{d.Least, d.LeastBearing} {
			if least.Value < 0 && !d.HeldDown {
				return least.Tip, true
			}
		}
	}
	if k.girder.hasFrames() {
		if f := worstFrame(k.frames(f)); f.Calc != nil && valueOrZero(f.Calc, "U_frame") > 1 {
			return f.pressed.worstFor(f.holds).Tip, true
		}
	}
	d := worstDiaphragm(k.diaphragms(t.stage, o))
	return 0, d.Calc != nil && d.Value("U_diaphragm") > 1
}
