package boxerection

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

type support struct {
	// number counts the stage's supports from 0, in the order of their places.
	number   int
	x, level float64
	// bearing is the length over which it presses on a web, or 0 if the case does not say.
	bearing  float64
	heldDown bool
}

// load is a point load, or a distributed one if it has a length.
type load struct {
	stretch
	name         string
	size, offset float64
	// isOnLater puts a point load where two stretches meet on the second of them, and not on the first.
	isOnLater bool
	isWeight  bool
	// reach is how far beyond the girder's end a point load hangs, and is negative at the start.
	reach float64
	// lateral is the wind, and height where it acts. A height of nil is half the depth.
	lateral float64
	height  *input.Value
}

func (l load) isCrane() bool { return !l.isWeight && l.size != 0 }

type stage struct {
	name    string
	typed   *input.Value
	erected []stretch
	// supports holds a launch's piers by their places on the ground.
	supports               []support
	loads                  []load
	temperature, tolerance float64
	closes                 []*input.Value
	launch                 *travel
}

func (s stage) hasCrane() bool { return slices.ContainsFunc(s.loads, load.isCrane) }

// twists reports whether a stage, as typed, has a load off the centre line or a lateral one.
func twists(typed *input.Value) bool {
	sideways := func(v *input.Value) bool {
		return key.LoadOffset.In(v).Number() != 0 || key.LoadLateral.In(v).Number() != 0 || key.CraneOffset.In(v).Number() != 0
	}
	return slices.ContainsFunc(slices.Concat(key.StageLoads.In(typed).List(), key.Cantilever.In(typed).List()), sideways)
}

func (g *girder) readStages(c *calc.Calc, typed *input.Value) {
	positions := 0.0
	for i, entry := range typed.List() {
		for _, s := range g.readStage(c, entry, i) {
			g.stages = append(g.stages, s)
			positions += s.launch.count()
		}
		if positions*float64(len(g.panels)) > maxChecks {
			c.Case.Refuse(typed, "stages times panels is above the limit of %d; a launch counts once for each position", maxChecks)
			c.Stop()
		}
	}
}

// readStage reads one entry of the list, which gives several stages if it is a cantilever.
func (g *girder) readStage(c *calc.Calc, typed *input.Value, index int) []stage {
	s := stage{
		name:        cmp.Or(key.StageName.In(typed).Text(), fmt.Sprint("Stage ", index+1)),
		typed:       typed,
		temperature: key.TopMinusBottom.In(typed).Number(),
		tolerance:   key.LevelTolerance.In(typed).Number(),
		closes:      key.Closes.In(typed).List(),
	}
	if key.Launch.In(typed) != nil {
		g.readLaunch(c, &s)
		s.readLoads(c, s.erected)
		return []stage{s}
	}
	for _, needed := range []key.Key{key.Erected, key.Supports} {
		if needed.In(typed) == nil {
			c.Case.Refuse(typed, "missing key %q; only a launch goes without", needed.Path())
			return nil
		}
	}
	g.readErected(c, &s)
	s.readSupports(c, key.Supports.In(typed).List(), 0)
	for _, v := range key.Supports.In(typed).List() {
		x := place(cmp.Or(key.SupportAt.In(v), v))
		s.mustHold(c, v, s.erected, stretch{x, x})
	}
	if key.Cantilever.In(typed) != nil {
		return g.grow(c, s)
	}
	s.readLoads(c, s.erected)
	return []stage{s}
}

func (g *girder) readErected(c *calc.Calc, s *stage) {
	erected := key.Erected.In(s.typed)
	pairs := erected.List()
	if len(pairs) == 0 || !pairs[0].IsList {
		pairs = []*input.Value{erected}
	}
	for _, pair := range pairs {
		ends := pair.List()
		switch {
		case len(ends) != 2 || place(ends[0]) >= place(ends[1]):
			c.Case.Refuse(pair, "write a stretch as [from, to], with from less than to")
		case place(ends[1]) > g.length():
			c.Case.Refuse(ends[1], "the girder ends at %s", c.Case.System().Format(g.length(), unit.Span))
		default:
			s.erected = append(s.erected, stretch{place(ends[0]), place(ends[1])})
		}
	}
	slices.SortFunc(s.erected, func(a, b stretch) int { return cmp.Compare(a.from, b.from) })
	if overlap(s.erected) {
		c.Case.Refuse(erected, "two stretches overlap")
	}
}

func overlap(sorted []stretch) bool {
	for i := 1; i < len(sorted); i++ {
		if sorted[i].from < sorted[i-1].to {
			return true
		}
	}
	return false
}

func (s *stage) mustHold(c *calc.Calc, v *input.Value, erected []stretch, on stretch) {
	if !slices.ContainsFunc(erected, func(e stretch) bool { return e.holds(on.from) && e.holds(on.to) }) {
		c.Case.Refuse(v, "in the stage %q this is not on an erected stretch", s.name)
	}
}

// readSupports reads supports or piers. Bearing is the length of those that give none of their own.
func (s *stage) readSupports(c *calc.Calc, list []*input.Value, bearing float64) {
	for _, v := range list {
		x := place(cmp.Or(key.SupportAt.In(v), v))
		if slices.ContainsFunc(s.supports, func(other support) bool { return other.x == x }) {
			c.Case.Refuse(v, "another support stands at the same place")
		}
		s.supports = append(s.supports, support{
			x:        x,
			level:    key.Level.In(v).Number(),
			bearing:  cmp.Or(key.BearingLength.In(v).Number(), bearing),
			heldDown: key.HeldDown.In(v).Flag(),
		})
	}
	slices.SortFunc(s.supports, func(a, b support) int { return cmp.Compare(a.x, b.x) })
	for i := range s.supports {
		s.supports[i].number = i
	}
}

func (s *stage) readLoads(c *calc.Calc, erected []stretch) {
	for _, v := range key.StageLoads.In(s.typed).List() {
		at, force := key.LoadAt.In(v), key.LoadForce.In(v)
		from, to := key.LoadFrom.In(v), key.LoadTo.In(v)
		weight, lateral := key.LoadWeight.In(v), key.LoadLateral.In(v)
		l := load{
			name:     key.LoadName.In(v).Text(),
			size:     cmp.Or(force, weight).Number(),
			offset:   key.LoadOffset.In(v).Number(),
			isWeight: key.LoadKind.In(v).Text() == "weight",
			lateral:  math.Abs(lateral.Number()),
			height:   key.LoadHeight.In(v),
		}
		switch {
		case l.height != nil && lateral == nil:
			c.Case.Refuse(l.height, "only a lateral load has a height")
		case l.offset != 0 && cmp.Or(force, weight) == nil:
			c.Case.Refuse(key.LoadOffset.In(v), "only a force or a weight has an offset; a lateral load has a height")
		case at != nil && force != nil && cmp.Or(from, to, weight, lateral) == nil:
			l.stretch = stretch{place(at), place(at)}
			s.mustHold(c, v, erected, l.stretch)
		case from != nil && cmp.Or(weight, lateral) != nil && place(from) < place(to) && cmp.Or(at, force) == nil:
			l.stretch = stretch{place(from), place(to)}
			s.mustHold(c, v, erected, l.stretch)
		default:
			c.Case.Refuse(v, "give at and force, or from, to and weight with from less than to; wind has from, to and lateral")
		}
		s.loads = append(s.loads, l)
	}
}
