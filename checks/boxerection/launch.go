package boxerection

import (
	"cmp"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
)

// travel is the way that the tip of a launched girder goes, on the ground.
type travel struct {
	stretch
	step float64
}

// count is about the number of positions. A stage with no travel has one.
func (t *travel) count() float64 {
	if t == nil {
		return 1
	}
	return t.length()/t.step + 1
}

func (g *girder) readLaunch(c *calc.Calc, s *stage) {
	const usualStep = 1000
	for _, idle := range []key.Key{key.Supports, key.Cantilever} {
		if v := idle.In(s.typed); v != nil {
			c.Case.Refuse(v, "a launch stands on its piers, so it has no %s", idle.Path())
		}
	}
	if key.Erected.In(s.typed) == nil {
		s.erected = []stretch{{0, g.length()}}
	} else {
		g.readErected(c, s)
	}
	if len(s.erected) > 1 {
		c.Case.Refuse(key.Erected.In(s.typed), "a launch moves one stretch")
	}
	way := stretch{place(key.TipFrom.In(s.typed)), place(key.TipTo.In(s.typed))}
	s.launch = &travel{way, cmp.Or(key.TipStep.In(s.typed).Number(), usualStep)}
	if s.launch.length() < 0 {
		c.Case.Refuse(key.TipTo.In(s.typed), "the girder moves toward greater x, so to must not be less than from")
	}
	s.readSupports(c, key.Piers.In(s.typed).List(), key.LaunchBearing.In(s.typed).Number())
}

// position is one instant of a stage, with the supports under the girder by their places on it.
type position struct {
	tip      float64
	supports []support
	// landing is set at the instant before the tip is lifted onto this pier.
	landing *support
}

// positions lists the one position of a stage or, for a launch, each step and the instants before and after each landing and lift-off.
func (g *girder) positions(s stage) (all []position) {
	if s.launch == nil {
		return []position{{supports: s.supports}}
	}
	body := s.erected[0]
	for _, tip := range g.tips(s) {
		p := position{tip: tip}
		for _, pier := range s.supports {
			pier.x = snap(pier.x - tip + body.to)
			if body.holds(pier.x) {
				p.supports = append(p.supports, pier)
			}
		}
		last := len(p.supports) - 1
		if last >= 0 && p.supports[last].x == body.to && tip > s.launch.from {
			all = append(all, position{tip, p.supports[:last], &p.supports[last]})
		}
		all = append(all, p)
		if last >= 0 && p.supports[0].x == body.from && tip < s.launch.to {
			all = append(all, position{tip: tip, supports: p.supports[1:]})
		}
	}
	return all
}

// tips lists the steps of the travel, and the places at which either end or a change of section meets a pier.
func (g *girder) tips(s stage) []float64 {
	body, t := s.erected[0], s.launch
	tips := []float64{t.to}
	for k := 0.0; t.from+k*t.step < t.to; k++ {
		tips = append(tips, snap(t.from+k*t.step))
	}
	marks := []float64{body.from, body.to}
	for i := 1; i < len(g.segments); i++ {
		if g.segments[i].section != g.segments[i-1].section && body.holds(g.segments[i].from) {
			marks = append(marks, g.segments[i].from)
		}
	}
	for _, pier := range s.supports {
		for _, x := range marks {
			if tip := snap(pier.x + body.to - x); t.holds(tip) {
				tips = append(tips, tip)
			}
		}
	}
	slices.Sort(tips)
	return slices.Compact(tips)
}
