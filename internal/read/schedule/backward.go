package schedule

import (
	"cmp"
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// checkDirections refuses a member that statics shows to run backward, although the case does not say so.
func (t *Table) checkDirections(cases []LoadCase, members []member, problems *input.Problems) {
	if t.hasEndForces() {
		first, second := negatedJoint(cases)
		if first == 0 {
			first, second = opposedSlopes(cases)
		}
		if first != 0 {
			problems.At(t.settings.Get("signs"), "the end forces of the members %s and %s fit together only if one of them runs backward; "+
				"mark each member that does, as in {name: %[2]s, reversed: true}. If the table has an envelope, "+
				"it must be one pair of load cases, named as in \"LL Max\" and \"LL Min\"", members[first-1].name, members[second-1].name)
			return
		}
	}
	for i, m := range members {
		if m.typed != nil && m.typed.Get("reversed") == nil && runsBackward(cases, int16(i+1)) {
			problems.At(m.typed, "the moments of the member %[1]q meet its neighbours' only if it runs backward; "+
				"write {name: %[1]s, reversed: true}, or reversed: false if the moment really jumps", m.name)
			return
		}
	}
}

// sortSides gives the first side of each envelope the greater of each force, since an end force's greatest may be the internal one's least.
// It leaves alone two sides whose moments meet as well without that, as those of two real load cases do.
func sortSides(cases []LoadCase) {
	sides := map[string][][]Station{}
	for _, each := range cases {
		if each.IsEnvelope {
			sides[each.Envelope] = append(sides[each.Envelope], each.Stations)
		}
	}
	isAtSamePlace := func(a, b Station) bool { return a.X == b.X && a.member == b.member }
	for _, pair := range sides {
		if len(pair) != 2 || !slices.EqualFunc(pair[0], pair[1], isAtSamePlace) {
			continue
		}
		upper, lower := slices.Clone(pair[0]), slices.Clone(pair[1])
		for i := range upper {
			a, b := &upper[i], &lower[i]
			a.Shear, b.Shear = max(a.Shear, b.Shear), min(a.Shear, b.Shear)
			a.Moment, b.Moment = max(a.Moment, b.Moment), min(a.Moment, b.Moment)
		}
		if noise.Below(jumps(upper)+jumps(lower), (jumps(pair[0])+jumps(pair[1]))/2) {
			copy(pair[0], upper)
			copy(pair[1], lower)
		}
	}
}

// jumps sums the differences between the moments of stations at the same place.
func jumps(stations []Station) (sum float64) {
	for i, b := range stations[1:] {
		if a := stations[i]; a.X == b.X {
			sum += math.Abs(a.Moment - b.Moment)
		}
	}
	return sum
}

// opposedSlopes finds a member whose shear can only be its moment's slope,
// and one in the same load case whose shear can only be the opposite.
func opposedSlopes(cases []LoadCase) (with, against int16) {
	for _, each := range cases {
		with, against = 0, 0
		starts := map[int16]Station{}
		for _, b := range each.Stations {
			a, isKnown := starts[b.member]
			starts[b.member] = b
			if !isKnown || a.X == b.X || each.IsEnvelope {
				continue
			}
			slope, margin := (b.Moment-a.Moment)/(b.X-a.X), 0.02*max(math.Abs(a.Shear), math.Abs(b.Shear))
			fits := func(slope float64) bool {
				return min(a.Shear, b.Shear)-margin <= slope && slope <= max(a.Shear, b.Shear)+margin
			}
			if fits(slope) && !fits(-slope) {
				with = b.member
			} else if fits(-slope) && !fits(slope) {
				against = b.member
			}
		}
		if with != 0 && against != 0 {
			return with, against
		}
	}
	return 0, 0
}

// negatedJoint finds two members that have opposite moments where they meet, as the end forces of one that runs backward give.
func negatedJoint(cases []LoadCase) (first, second int16) {
	for _, each := range cases {
		size := 0.0
		for _, s := range each.Stations {
			size = max(size, math.Abs(s.Moment))
		}
		for i, b := range each.Stations[1:] {
			a := each.Stations[i]
			isOpposite := math.Abs(a.Moment) > 0.02*size && math.Abs(a.Moment+b.Moment) < 0.1*math.Abs(a.Moment)
			if a.X == b.X && a.member != b.member && isOpposite {
				return a.member, b.member
			}
		}
	}
	return 0, 0
}

// runsBackward reports whether the moment jumps plainly at a member's ends, and would not with the member turned end for end.
// The first few load cases are enough to show it.
func runsBackward(cases []LoadCase, number int16) bool {
	const few = 8
	var asItIs, turned, size float64
	for _, each := range cases[:min(len(cases), few)] {
		var ends [3][2]*Station
		for i := range each.Stations {
			s := &each.Stations[i]
			if k := s.member - number + 1; 0 <= k && k < 3 {
				if last := ends[k][1]; last != nil && last.X == s.X && last.Side == s.Side && last.Moment != s.Moment {
					return false // these are several load cases under one name, which is refused with its own cause
				}
				ends[k] = [2]*Station{cmp.Or(ends[k][0], s), s}
				size = max(size, math.Abs(s.Moment))
			}
		}
		for k, neighbour := range []*Station{ends[0][1], ends[2][0]} {
			if neighbour != nil && ends[1][0] != nil {
				asItIs += math.Abs(ends[1][k].Moment - neighbour.Moment)
				turned += math.Abs(ends[1][1-k].Moment - neighbour.Moment)
			}
		}
	}
	return asItIs > 0.2*size && turned < 0.05*asItIs
}
