package statics

import (
	"cmp"
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/schedule"
)

// Scale holds the greatest sizes in a load case, against which its rounding is measured.
type Scale struct{ Shear, Moment, Axial, Lateral float64 }

// ScaleOf measures some stations.
func ScaleOf(stations []schedule.Station) (scale Scale) {
	for _, s := range stations {
		scale.Shear, scale.Moment = max(scale.Shear, math.Abs(s.Shear)), max(scale.Moment, math.Abs(s.Moment))
		scale.Axial, scale.Lateral = max(scale.Axial, math.Abs(s.Axial)), max(scale.Lateral, math.Abs(s.Lateral))
	}
	return scale
}

// AtLeast raises a load case's scale to a share of the whole table's, since a small case has the same decimals as a large one.
func (s Scale) AtLeast(table Scale, share float64) Scale {
	return Scale{
		max(s.Shear, share*table.Shear), max(s.Moment, share*table.Moment),
		max(s.Axial, share*table.Axial), max(s.Lateral, share*table.Lateral),
	}
}

// rounding is the share of a column's greatest value by which a table's figures may be out.
const rounding = 0.002

// Tolerance is the excess that the rounding of an interval's shears, moments and places can explain.
func (s Scale) Tolerance(i Interval) float64 {
	return 5*rounding*s.Shear + (rounding*s.Moment+math.Abs(i.Slope())*schedule.SameStation)/i.Length
}

func (s Scale) isSame(a, b schedule.Station) bool {
	return math.Abs(a.Shear-b.Shear) <= rounding*s.Shear && math.Abs(a.Moment-b.Moment) <= rounding*s.Moment &&
		math.Abs(a.Axial-b.Axial) <= rounding*s.Axial && math.Abs(a.Lateral-b.Lateral) <= rounding*s.Lateral
}

// jumps reports whether two rows at one place have plainly different moments.
func (s Scale) jumps(a, b schedule.Station) bool {
	return noise.Above(math.Abs(a.Moment-b.Moment), 0.05*s.Moment)
}

// place holds the rows that stand before and after one x. They are the same row if the table has only one.
type place struct {
	rows [2]schedule.Station
	// isOpen is set if only statics can tell which row stands on which side.
	isOpen bool
}

func (p place) swapped() place { return place{[2]schedule.Station{p.rows[1], p.rows[0]}, p.isOpen} }

// Clash is two rows that one load case on one girder cannot both have.
type Clash struct{ First, Second schedule.Station }

func isZero(s schedule.Station) bool {
	return s.Shear == 0 && s.Moment == 0 && s.Axial == 0 && s.Lateral == 0
}

func larger(a, b float64) float64 {
	if noise.Above(math.Abs(b), math.Abs(a)) {
		return b
	}
	return a
}

// worse gives a row with the larger of each force.
func worse(a, b schedule.Station) schedule.Station {
	a.Shear, a.Moment = larger(a.Shear, b.Shear), larger(a.Moment, b.Moment)
	a.Axial, a.Lateral = larger(a.Axial, b.Axial), larger(a.Lateral, b.Lateral)
	return a
}

// distinct drops the repeats among the rows at one place, in an order that does not depend on the file's.
func (s Scale) distinct(rows []schedule.Station) (kept []schedule.Station) {
	rows = slices.Clone(rows)
	slices.SortFunc(rows, func(a, b schedule.Station) int {
		return cmp.Or(cmp.Compare(a.Side, b.Side), cmp.Compare(a.Shear, b.Shear), cmp.Compare(a.Moment, b.Moment),
			cmp.Compare(a.Axial, b.Axial))
	})
	for _, row := range rows {
		i := slices.IndexFunc(kept, func(known schedule.Station) bool { return s.isSame(known, row) })
		switch {
		case i < 0:
			kept = append(kept, row)
		case kept[i].Side*row.Side < 0:
			// It stands on both sides, and so tells nothing of a third row's.
			kept[i] = worse(kept[i], row)
			kept[i].Side = 0
		default:
			side := cmp.Or(kept[i].Side, row.Side)
			kept[i] = worse(kept[i], row)
			kept[i].Side = side
		}
	}
	return kept
}

// withoutPadding drops the rows of zeros with which some programs close each span. One stays if the girder beside it is at rest.
func withoutPadding(rows []schedule.Station, isBesideRest bool) []schedule.Station {
	loaded := slices.DeleteFunc(slices.Clone(rows), isZero)
	if len(loaded) == 0 || (len(loaded) == 1 && isBesideRest) {
		return rows
	}
	return loaded
}

// placesOf groups stations that are in order.
func (s Scale) placesOf(stations []schedule.Station) ([]place, *Clash) {
	groups := make([][]schedule.Station, 0, len(stations))
	for first := 0; first < len(stations); {
		last := first + 1
		for last < len(stations) && stations[last].X == stations[first].X {
			last++
		}
		groups, first = append(groups, stations[first:last]), last
	}
	isAtRest := func(i int) bool {
		return 0 <= i && i < len(groups) && !slices.ContainsFunc(groups[i], func(row schedule.Station) bool { return !isZero(row) })
	}
	isSlight := func(i int) bool { return noise.Below(ScaleOf(groups[i]).Shear, 0.1*s.Shear) }
	places := make([]place, len(groups))
	for i, rows := range groups {
		if len(rows) > 1 {
			isInner := 0 < i && i < len(groups)-1
			// Over the pier of two spans, an envelope's upper side has no moment, and on one side no shear either.
			runsOut := isInner && ScaleOf(rows).Moment == 0 && (isSlight(i-1) || isSlight(i+1))
			rows = withoutPadding(s.distinct(rows), runsOut || (isInner && (isAtRest(i-1) || isAtRest(i+1))))
		}
		if len(rows) > 2 {
			return nil, &Clash{rows[0], rows[2]}
		}
		first, last := rows[0], rows[len(rows)-1]
		places[i] = place{[2]schedule.Station{first, last}, len(rows) == 2 && first.Side == last.Side}
	}
	return places, s.doubledEnds(places)
}

// doubledEnds finds two girders in one load case: an end has two rows, as most places have. Otherwise the end takes the worse of them.
func (s Scale) doubledEnds(places []place) *Clash {
	doubled := 0
	for _, p := range places {
		if p.rows[0] != p.rows[1] {
			doubled++
		}
	}
	for _, i := range []int{0, len(places) - 1} {
		first, second := places[i].rows[0], places[i].rows[1]
		if first != second && (2*doubled > len(places) || s.jumps(first, second)) {
			return &Clash{first, second}
		}
		places[i] = place{rows: [2]schedule.Station{worse(first, second), worse(first, second)}}
	}
	return nil
}
