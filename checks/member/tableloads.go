package member

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/checks/internal/statics"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/schedule"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

func byPlace(s schedule.Station, x float64) int { return cmp.Compare(s.X, x) }

// addLoads gives the girder a load for each way in which a case can be read, and two for each envelope.
func (r *tableReader) addLoads() {
	r.findPairs()
	convention := r.convention()
	groups := r.envelopes()
	for i, each := range r.cases {
		group, isSide := groups[i]
		switch {
		case !isSide:
			r.addCase(each, convention)
		case group[0] == i:
			r.addEnvelope(group, convention)
		}
	}
}

// findPairs marks as out of equilibrium the sides of an envelope that are too alike to show it alone.
func (r *tableReader) findPairs() {
	// Programs list an envelope's sides together, and a table of very many cases is not searched further than this.
	const reach = 100
	for i := range r.cases {
		for k := i + 1; k < min(i+reach, len(r.cases)); k++ {
			if statics.IsPair(r.cases[i].Stations, r.cases[k].Stations) {
				r.cases[i].signs, r.cases[k].signs = nil, nil
			}
		}
	}
}

// convention is the sign that all load cases have which show one, or else 0.
func (r *tableReader) convention() (sign float64) {
	for _, each := range r.cases {
		if len(each.signs) != 1 {
			continue
		}
		if sign == -each.signs[0] {
			return 0
		}
		sign = each.signs[0]
	}
	return sign
}

// envelopes gives, for each case that is the side of an envelope, all its sides. Names pair what they can.
// The other cases that are not in equilibrium make one envelope, and a single one is joined by the table's only other case.
func (r *tableReader) envelopes() map[int][]int {
	named := map[string][]int{}
	for i, each := range r.cases {
		if each.IsEnvelope {
			named[each.Envelope] = append(named[each.Envelope], i)
		}
	}
	groups := map[int][]int{}
	var rest []int
	for i, each := range r.cases {
		switch {
		case each.IsEnvelope && (len(named[each.Envelope]) > 1 || each.signs != nil):
			groups[i] = named[each.Envelope]
		case each.signs == nil && r.hasSizes:
			groups[i] = []int{i}
		case each.signs == nil:
			rest = append(rest, i)
		}
	}
	if len(rest) == 1 && len(r.cases) == 2 {
		rest = []int{0, 1}
	}
	for _, i := range rest {
		groups[i] = rest
		r.findings.unbalanced = append(r.findings.unbalanced, r.cases[i].Name)
	}
	return groups
}

func (r *tableReader) addCase(each tableCase, convention float64) {
	rows, signs := r.rowsOf(each.LoadCase), each.signs
	if len(signs) > 1 && (convention != 0 || r.scale.Shear == 0) {
		signs = []float64{cmp.Or(convention, 1)}
	}
	if len(signs) > 1 {
		r.findings.unsigned = each.Name
	}
	for _, sign := range signs {
		for _, reading := range rows.Readings(sign) {
			reading = r.completed(each.LoadCase, reading)
			l := newLoad(each.Name, reading.Stations)
			r.noteReading(each.Name, reading, rows.Scale)
			r.addForces(l, []statics.Reading{reading}, rows.Scale)
			r.add(l)
		}
	}
}

// signsOf finds the convention of an envelope's shears. It gives both if they do not show it.
func signsOf(sides []*statics.Rows, convention float64) []float64 {
	const plain = 0.5
	var net, gross float64
	for _, rows := range sides {
		own, size := rows.Agreement()
		net, gross = net+own, gross+size
	}
	switch {
	case convention != 0:
		return []float64{convention}
	case math.Abs(net) > plain*gross:
		return []float64{math.Copysign(1, net)}
	}
	return []float64{1, -1}
}

// possibleSigns leaves out a sign under which an envelope plainly defies statics, if under the other it does not at all.
func (r *tableReader) possibleSigns(group []int, sides []*statics.Rows, scale statics.Scale) []float64 {
	unexplained := func(sign float64) float64 {
		var readings []statics.Reading
		for k, rows := range sides {
			for _, reading := range rows.SideReadings(sign) {
				readings = append(readings, r.completed(r.cases[group[k]].LoadCase, reading))
			}
		}
		return statics.Enclose(readings, r.supports, scale).Unexplained
	}
	for _, sign := range []float64{1, -1} {
		if unexplained(sign) == 0 && unexplained(-sign) > plainlyUnexplained*scale.Moment {
			return []float64{sign}
		}
	}
	return []float64{1, -1}
}

func (r *tableReader) addEnvelope(group []int, convention float64) {
	var sides []*statics.Rows
	var scale statics.Scale
	for _, i := range group {
		rows := r.rowsOf(r.cases[i].LoadCase)
		if r.cases[i].signs == nil {
			r.refuseClash(r.cases[i].Name, rows.Doubled())
		}
		sides, scale = append(sides, rows), scale.AtLeast(rows.Scale, 1)
	}
	if r.hasSizes {
		convention = 1
	}
	signs := signsOf(sides, convention)
	// Released girders without a deck keep both signs, and so their numbers.
	if len(signs) > 1 && r.deck != nil && len(group) > 1 && !r.isOneSided(group) {
		signs = r.possibleSigns(group, sides, scale)
	}
	for _, sign := range signs {
		var readings []statics.Reading
		for k, rows := range sides {
			each := r.cases[group[k]].LoadCase
			for _, reading := range rows.SideReadings(sign) {
				if r.hasSizes {
					reading.Lone = nil
					readings = append(readings, r.completed(each, reading).EitherWay()...)
				} else {
					readings = append(readings, r.completed(each, reading))
				}
				r.noteReading(each.Name, readings[len(readings)-1], scale)
			}
		}
		envelope := statics.Enclose(readings, r.supports, scale)
		if r.hasSizes {
			envelope.IsLifted, readings = false, nil
		}
		names := r.sideNames(group)
		pair := []*load{newLoad(names[0], envelope.Upper), newLoad(names[1], envelope.Lower)}
		for _, l := range pair {
			l.sides, l.envelope = pair, &envelope
		}
		r.noteEnvelope(names[0], &envelope, scale, r.isOneSided(group))
		for _, l := range pair {
			r.addForces(l, readings, scale)
			r.add(l)
			r.mustBeBounded(l, r.cases[group[0]].LoadCase, scale)
		}
	}
}

// isOneSided reports whether some cases are an envelope of which no second side is to be seen: a single case,
// or cases that are all named as sides, and each of another envelope.
func (r *tableReader) isOneSided(group []int) bool {
	first := r.cases[group[0]]
	if len(group) == 1 {
		return first.IsEnvelope || !r.hasSizes
	}
	return first.IsEnvelope && first.Envelope != r.cases[group[1]].Envelope && r.cases[group[1]].IsEnvelope
}

// sideNames names an envelope's upper and lower side: after its own, if it has no more than two.
func (r *tableReader) sideNames(group []int) [2]string {
	first, last := r.cases[group[0]], r.cases[group[len(group)-1]]
	sum := func(each tableCase) (moments float64) {
		for _, s := range each.Stations {
			moments += s.Moment
		}
		return moments
	}
	switch {
	case len(group) > 2:
		name := fmt.Sprintf("Envelope of %s and %d more", first.Name, len(group)-1)
		return [2]string{name + ", max", name + ", min"}
	case noise.Above(sum(last), sum(first)):
		return [2]string{last.Name, first.Name}
	}
	return [2]string{first.Name, last.Name}
}

// mustBeBounded refuses an envelope whose moment between two stations could be far beyond all that it lists.
func (r *tableReader) mustBeBounded(l *load, first schedule.LoadCase, scale statics.Scale) {
	const most = 1.25
	peak, on := l.peak()
	if peak <= most*scale.Moment || peak <= l.momentFloor {
		return
	}
	next, _ := slices.BinarySearchFunc(first.Stations, on.to, byPlace)
	r.refuse(first.Stations[min(next, len(first.Stations)-1)], l.name,
		"is an envelope, and its stations at %s and %s are too far apart to bound it: the shears allow %s between them. "+
			"Export more stations, such as the tenth points of each span",
		r.shown(on.from), r.shown(on.to), r.system.Format(peak, unit.Moment))
}

// add gives the girder a load, with its reactions. The stiffeners take the sizes of the shears on both sides of a support.
// One side of an envelope has the reaction that is furthest its own way.
func (r *tableReader) add(l *load) {
	for _, x := range r.supports {
		before, after := l.beside(x)
		reaction, bearing := after-before, math.Abs(before)+math.Abs(after)
		if l.sides != nil {
			otherBefore, otherAfter := l.sides[1-slices.Index(l.sides, l)].beside(x)
			reaction = after - otherBefore
			bearing = max(math.Abs(before), math.Abs(otherBefore)) + max(math.Abs(after), math.Abs(otherAfter))
		}
		if r.hasSizes {
			reaction = bearing
		}
		l.reactions, l.bearing = append(l.reactions, denoised(reaction, 1e-3*r.scale.Shear)), append(l.bearing, bearing)
	}
	r.loads = append(r.loads, l)
}
