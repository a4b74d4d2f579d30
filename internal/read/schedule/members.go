package schedule

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

const mostLabels = 30_000

// SameStation is how far, in mm, a table's rounding may have moved a station.
const SameStation = 10.0

// labels numbers the words of a column from 1, as they are met.
type labels struct {
	words   []string
	numbers map[string]int16
}

// canonical spells alike the labels that are the same, such as 7 and 7.0, or B1 and b1.
func canonical(word string) string {
	number, err := strconv.ParseFloat(word, 64)
	if err == nil {
		return strconv.FormatFloat(number, 'g', -1, 64)
	}
	return strings.ToLower(oneLine(word))
}

// number gives 0 for an empty word, or one beyond the limit.
func (l *labels) number(word string) int16 {
	known := canonical(word)
	if l.numbers[known] == 0 && word != "" && len(l.words) < mostLabels {
		if l.numbers == nil {
			l.numbers = map[string]int16{}
		}
		l.words = append(l.words, strings.Clone(word))
		l.numbers[strings.Clone(known)] = int16(len(l.words))
	}
	return l.numbers[known]
}

func memberName(m *input.Value) string { return cmp.Or(m.Get("name"), m).Text() }

// member is one of those that make up a girder.
type member struct {
	typed *input.Value
	name  string
	// from is its place on the girder. First and last are its extreme stations, as the table has them.
	from, length, first, last float64
	isReversed                bool
	// ends holds the labels of its ends that the table has, in the order in which they are met.
	ends []int16
}

// Along lays the table along a girder. It gives its load cases with their stations in order, and with each at a member's end
// given to its side. The table itself is shared, and stays as it is.
func (t *Table) Along(g Girder) ([]LoadCase, error) {
	var problems input.Problems
	members := t.surveyMembers(&problems)
	if t.settings.Get("members") != nil && problems == nil {
		t.placeMembers(members, g, &problems)
	}
	if problems != nil {
		return nil, problems.Err()
	}
	cases := slices.Clone(t.Cases)
	for i := range cases {
		stations := cases[i].Stations
		byPlace := func(a, b Station) int { return cmp.Compare(a.X, b.X) }
		if members != nil || !slices.IsSortedFunc(stations, byPlace) {
			stations = slices.Clone(stations)
		}
		if members != nil {
			t.place(stations, members)
		}
		if !slices.IsSortedFunc(stations, byPlace) {
			slices.SortStableFunc(stations, byPlace)
		}
		cases[i].Stations = stations
	}
	if t.hasEndForces() {
		sortSides(cases)
	}
	t.checkDirections(cases, members, &problems)
	return cases, problems.Err()
}

func (t *Table) surveyMembers(problems *input.Problems) (members []member) {
	listed := t.settings.Get("members").List()
	for i, name := range t.members.words {
		m := member{name: name, first: math.Inf(1), last: math.Inf(-1)}
		if i < len(listed) {
			m.typed, m.length, m.isReversed = listed[i], listed[i].Get("length").Number(), listed[i].Get("reversed").Flag()
		}
		members = append(members, m)
	}
	for i, m := range listed {
		if int(t.members.number(memberName(m))) != i+1 {
			problems.At(m, "the member is listed twice, or has no name")
			return nil
		}
	}
	for _, each := range t.Cases {
		for _, s := range each.Stations {
			if s.member == 0 {
				continue
			}
			m := &members[s.member-1]
			m.first, m.last = min(m.first, s.X), max(m.last, s.X)
			if s.end != 0 && !slices.Contains(m.ends, s.end) && len(m.ends) <= len(shares) {
				m.ends = append(m.ends, s.end)
			}
		}
	}
	if listed == nil && !t.hasPlaces {
		problems.Missing(t.settings, "members", "each member's name and length, in order along the girder, since the table has no x")
	}
	for _, m := range members {
		if m.typed != nil && math.IsInf(m.first, 1) {
			problems.At(m.typed, "no row that is read belongs to the member %q", m.name)
		} else if !t.hasPlaces && m.typed != nil {
			t.checkEnds(m, problems)
		}
	}
	return members
}

func (t *Table) checkEnds(m member, problems *input.Problems) {
	var words []string
	isNamed := true
	for _, end := range m.ends {
		_, isShare := shareOf(t.ends.words[end-1])
		words, isNamed = append(words, t.ends.words[end-1]), isNamed && isShare
	}
	if len(m.ends) < 2 || (!isNamed && len(m.ends) > 2) {
		problems.At(m.typed, "the member %q has the ends %s; it needs I and J, or the numbers of its two nodes",
			m.name, strings.Join(words, ", "))
	}
}

// placeMembers sets the members end to end.
// One without a length is as long as its last station says or, if it is alone, as the others leave.
func (t *Table) placeMembers(members []member, g Girder, problems *input.Problems) {
	var open []int
	total := 0.0
	for i := range members {
		if members[i].length == 0 {
			members[i].length, open = max(members[i].last, 0), append(open, i)
		}
		total += members[i].length
	}
	slack := SameStation * math.Sqrt(float64(len(members)))
	from, to := 0.0, g.Length
	if between := g.Between[1] - g.Between[0]; math.Abs(total-g.Length) > slack && math.Abs(total-between) <= slack {
		from, to = g.Between[0], g.Between[1]
	}
	if len(open) == 1 && total < to-from && (len(members) > 1 || t.hasPlaces) {
		members[open[0]].length += to - from - total
		total = to - from
	}
	if math.Abs(total-(to-from)) > slack || slices.ContainsFunc(members, func(m member) bool { return m.length == 0 }) {
		problems.At(t.settings.Get("members"), "the members add up to %s, but the girder is %s long. List them all, and where a member's "+
			"last station is not its end, give its length, as in {name: %s, length: 5 m}",
			unit.SI.Format(total, unit.Span), unit.SI.Format(g.Length, unit.Span), members[0].name)
		return
	}
	scale := (to - from) / total
	for i := range members {
		m := &members[i]
		if m.last > m.length+SameStation || m.first < -SameStation {
			problems.At(m.typed, "the member %q has stations from %s to %s, beyond its length; "+
				"with members, x counts from each one's start",
				m.name, unit.SI.Format(m.first, unit.Span), unit.SI.Format(m.last, unit.Span))
		}
		m.from = from
		from += scale * m.length
	}
	t.orientEnds(members)
}

// orientEnds puts each member's start first, where nodes name its ends. The node that it shares with a neighbour tells which that is.
func (t *Table) orientEnds(members []member) {
	for i := range members {
		m := &members[i]
		if len(m.ends) != 2 {
			continue
		}
		sharedWith := func(other int, end int16) bool {
			return 0 <= other && other < len(members) && slices.Contains(members[other].ends, end)
		}
		isBackward := sharedWith(i-1, m.ends[1]) || sharedWith(i+1, m.ends[0])
		isForward := sharedWith(i-1, m.ends[0]) || sharedWith(i+1, m.ends[1])
		if isBackward != isForward && isBackward != m.isReversed {
			m.ends = []int16{m.ends[1], m.ends[0]}
		}
	}
}

// place turns the stations of one load case into internal forces at places on the girder.
func (t *Table) place(stations []Station, members []member) {
	isListed := t.settings.Get("members") != nil
	for i := range stations {
		s := &stations[i]
		if s.member == 0 {
			continue
		}
		m := members[s.member-1]
		first, last := m.first, m.last
		if !t.hasPlaces {
			share, isNamed := shareOf(t.ends.words[s.end-1])
			if !isNamed {
				share = float64(slices.Index(m.ends, s.end))
			}
			s.X, first, last = share*m.length, 0, m.length
		}
		if t.hasEndForces() {
			s.fromEndForces(s.X < (first+last)/2)
		}
		switch {
		case s.Side != 0 || first == last:
		case s.X == first:
			s.Side = 1
		case s.X == last:
			s.Side = -1
		}
		if m.isReversed {
			s.X, s.Shear, s.Side = m.length-s.X, -s.Shear, -s.Side
		}
		if isListed {
			s.X = m.placeOf(s.X, members, int(s.member))
		}
	}
}

// placeOf gives the place on the girder of one on a member, so that its end is exactly the next one's start.
func (m member) placeOf(x float64, members []member, next int) float64 {
	if next < len(members) && x >= m.length-SameStation {
		return members[next].from
	}
	return m.from + max(x, 0)
}

// fromEndForces turns the forces on a member's end into internal ones.
// At its start a positive moment hogs, and a positive force compresses.
func (s *Station) fromEndForces(isStart bool) {
	if isStart {
		s.Moment = -s.Moment
	} else {
		s.Shear, s.Axial = -s.Shear, -s.Axial
	}
}

// MemberOf names a station's member, or gives nothing.
func (t *Table) MemberOf(s Station) string {
	if s.member == 0 {
		return ""
	}
	return t.members.words[s.member-1]
}

// Overlap finds, among the stations of one load case in order, those of two members that cover the same length.
func Overlap(stations []Station) (first, second Station, isFound bool) {
	if len(stations) == 0 || stations[0].member == 0 {
		return first, second, false
	}
	ends := map[int16]float64{}
	for _, s := range stations {
		ends[s.member] = s.X
	}
	furthest := stations[0]
	for _, s := range stations {
		if s.member != furthest.member && min(ends[furthest.member], ends[s.member])-s.X > SameStation {
			return furthest, s, true
		}
		if ends[s.member] > ends[furthest.member] {
			furthest = s
		}
	}
	return first, second, false
}
