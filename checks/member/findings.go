package member

import (
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/girdercalc/girdercalc/checks/internal/statics"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/schedule"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// findings is what statics has found in a table, for the sheet to say.
type findings struct {
	hasOffsets, hasBareEnd, hasEnvelope bool
	// unbalanced names the cases that statics alone has made an envelope, and unsigned one that is read with both signs.
	unbalanced []string
	unsigned   string
	// lone holds the supports with one row for both sides.
	lone []float64
	// between is the greatest load between two stations that is taken as even.
	between float64
	// moving is the greatest load that an envelope may hide.
	moving float64
	// isOneSided is set if an envelope's other side is missing. Missing is a moment that the shears demand and the table lacks.
	isOneSided bool
	missing    float64
	jump       named[momentJump]
	shortfall  named[statics.Shortfall]
}

// named is the worst of something, with its load case.
type named[T momentJump | statics.Shortfall] struct {
	name  string
	worst T
}

type momentJump struct{ x, size float64 }

func (r *tableReader) noteReading(name string, reading statics.Reading, scale statics.Scale) {
	found := &r.findings
	found.lone = merged(found.lone, reading.Lone)
	at, size := reading.MomentJump(scale)
	if noise.Above(size, found.jump.worst.size) {
		found.jump = named[momentJump]{name, momentJump{at.X, size}}
	}
}

// plainlyUnexplained is the share of an envelope's greatest moment from which its shears are held not to explain its moments.
const plainlyUnexplained = 0.05

func (r *tableReader) noteEnvelope(name string, envelope *statics.Envelope, scale statics.Scale, isOneSided bool) {
	r.findings.hasEnvelope = true
	r.findings.isOneSided = r.findings.isOneSided || isOneSided || envelope.Unexplained > plainlyUnexplained*scale.Moment
	// One side alone lacks moments under one sign of the shear: up to twice its greatest, if all its load moves.
	first, second := envelope.Missing[0], envelope.Missing[1]
	if noise.Above(min(first, second), scale.Moment/2) || noise.Above(max(first, second), 2.5*scale.Moment) {
		r.findings.missing = max(r.findings.missing, first, second)
	}
	if r.findings.shortfall.worst.IsBelow(envelope.Shortfall) {
		r.findings.shortfall = named[statics.Shortfall]{name, envelope.Shortfall}
	}
}

// warn makes a warning whose arguments come from the table, and so are plain text.
func warn(c *calc.Calc, id calc.TextID, args ...string) {
	c.Run().Remark(calc.Warning, c.Text(id, args...).Literal())
}

func (r *tableReader) remark(c *calc.Calc) {
	c.Assume("between_stations")
	c.NotCovered("table")
	for _, doubt := range r.table.Doubts {
		c.Run().Remark(calc.Warning, calc.Plain(doubt))
	}
	r.remarkOnStations(c)
	r.remarkOnEnvelopes(c)
	r.remarkOnLoads(c)
	r.remarkOnSagging(c)
	r.shownStations = extremeStations(r.cases)
}

func (r *tableReader) remarkOnStations(c *calc.Calc) {
	found := r.findings
	if found.hasOffsets {
		c.Assume("end_offsets")
		c.Provided("no_load_in_offset")
	}
	if found.hasBareEnd {
		c.Assume("bare_end")
	}
	for _, x := range found.lone {
		c.Warn("one_row_at_support", r.shown(x))
		c.Provided("no_load_beside_support")
	}
	if found.unsigned != "" {
		warn(c, "both_signs", found.unsigned)
	}
	if jump := found.jump.worst; jump.size > 0 {
		warn(c, "moment_jumps", found.jump.name, r.system.Format(jump.size, unit.Moment), r.shown(jump.x))
	}
	const plainlyMore = 1.05
	var name string
	var on stretch
	greatest := plainlyMore * r.scale.Moment
	for _, l := range r.loads {
		if peak, where := l.peak(); noise.Above(peak, greatest) {
			greatest, on, name = peak, where, l.name
		}
	}
	if name != "" {
		warn(c, "stations_far_apart", name, r.shown(on.from), r.shown(on.to), r.system.Format(greatest, unit.Moment))
	}
}

func (r *tableReader) remarkOnEnvelopes(c *calc.Calc) {
	found := r.findings
	if found.hasEnvelope {
		c.Assume("envelope")
	}
	switch len(found.unbalanced) {
	case 0:
	case 1:
		warn(c, "lone_side", found.unbalanced[0])
	default:
		warn(c, "unbalanced", strconv.Itoa(len(found.unbalanced)), found.unbalanced[0], found.unbalanced[1])
	}
	if r.hasSizes {
		c.Warn("shear_sizes")
		c.Provided("no_uplift")
	}
	if found.isOneSided {
		c.Provided("no_other_side")
	}
	if r.hasMomentSizes() {
		c.Outside("moment_sizes")
	}
	if found.missing > 0 {
		c.Outside("moments_too_small", r.system.Format(found.missing, unit.Moment))
	}
	short := found.shortfall.worst
	if short.Slope == 0 {
		return
	}
	warn(c, "shear_below_slope", found.shortfall.name, r.shown(short.From), r.shown(short.To),
		r.system.Format(short.Shear, unit.Force), r.system.Format(short.Slope, unit.Force))
	if short.Slope > 2*r.scale.Shear {
		c.Outside("other_axis")
	}
}

// hasMomentSizes reports whether a table that is out of equilibrium has no hogging anywhere, yet a moment over a support that has
// girder on both sides.
func (r *tableReader) hasMomentSizes() bool {
	isSagging := false
	for _, each := range r.cases {
		for _, s := range each.Stations {
			if s.Moment < 0 {
				return false
			}
			isInner := 0 < s.X && s.X < r.length() && slices.Contains(r.supports, s.X)
			isSagging = isSagging || (isInner && each.signs == nil && s.Moment > 0.02*r.scale.Moment)
		}
	}
	return isSagging
}

// strayReaction finds the greatest upward force that a table shows where the case has no support, or gives nil.
func (g *girder) strayReaction() (greatest *force, under *load) {
	for _, l := range g.loads {
		for _, f := range l.forces {
			if f.isReaction && (greatest == nil || f.size > (1+tie)*greatest.size) {
				greatest, under = f, l
			}
		}
	}
	return greatest, under
}

func (r *tableReader) remarkOnLoads(c *calc.Calc) {
	if greatest, _ := r.strayReaction(); greatest != nil {
		c.Warn("stray_reaction", r.system.Format(greatest.size, unit.Force), r.shown(greatest.x))
	}
	if r.findings.moving > 0 {
		c.Numerical("F_moving", r.loadFactor*r.findings.moving)
		c.Provided("moving_loads")
	}
	if r.loadLength != nil {
		c.Assume("hidden_loads")
	}
	if r.findings.between > 0 {
		c.Numerical("F_between", r.loadFactor*r.findings.between)
		c.Provided("spread_between")
	}
}

// remarkOnSagging doubts the moments' sign. Whatever the supports, weight makes each span sag below the line between its ends' moments.
func (r *tableReader) remarkOnSagging(c *calc.Calc) {
	sag := 0.0
	for _, l := range r.loads {
		for i, x := range r.supports[1:] {
			start, end := l.at(r.supports[i]), l.at(x-samePlace)
			sag += l.at((r.supports[i]+x)/2).Moment - (start.Moment+end.Moment)/2
		}
	}
	if sag < -1e-2*r.scale.Moment {
		c.Warn("reversed_sign")
		c.Provided("sagging_positive")
	}
}

// shownStation holds the extremes that a table itself lists at one place.
type shownStation struct{ x, shear, least, greatest float64 }

// extremeStations gathers what the figure shows of a table. It thins the places out to what a page can tell apart.
func extremeStations(cases []tableCase) (shown []shownStation) {
	const most = 110
	found := map[float64]shownStation{}
	for _, each := range cases {
		for _, s := range each.Stations {
			found[s.X] = including(found, s)
		}
	}
	places := slices.Sorted(maps.Keys(found))
	for i := 0; i < len(places); i += 1 + len(places)/most {
		shown = append(shown, found[places[i]])
	}
	return shown
}

func including(found map[float64]shownStation, s schedule.Station) shownStation {
	known, isKnown := found[s.X]
	if !isKnown {
		known = shownStation{x: s.X, least: s.Moment, greatest: s.Moment}
	}
	return shownStation{s.X, max(known.shear, math.Abs(s.Shear)), min(known.least, s.Moment), max(known.greatest, s.Moment)}
}
