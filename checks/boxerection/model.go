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

// Limits on the size of one case.
const (
	maxPanels = 20_000
	maxChecks = 2_000_000 // panels times stages
)

// stretch is a length of the girder.
type stretch struct{ from, to float64 }

func (s stretch) holds(x float64) bool { return s.from <= x && x <= s.to }

type segment struct {
	stretch
	section *section
	weight  float64
}

type panel struct {
	stretch
	section *section
}

type support struct {
	x, level float64
	heldDown bool
}

// load is a point load, or a distributed one if it has a length.
type load struct {
	stretch
	size float64
}

type stage struct {
	name        string
	typed       *input.Value
	erected     []stretch
	supports    []support
	loads       []load
	temperature float64
	closes      []*input.Value
}

type girder struct {
	criterion criterion
	sections  []*section
	segments  []segment
	panels    []panel
	stages    []stage
	// modulus and expansion are the steel's.
	modulus, expansion float64
	// longestLag is the effective length that the case gives, or 0.
	longestLag float64
}

// snap rounds a place to a micrometre, so that sums of lengths meet the places that are typed.
func snap(x float64) float64 { return math.Round(x*1e3) / 1e3 }

func place(v *input.Value) float64 { return snap(v.Number()) }

func (g *girder) length() float64 { return g.segments[len(g.segments)-1].to }

func (g *girder) read(c *calc.Calc) {
	sections := c.Case.Need(key.Sections)
	segments := c.Case.Need(key.Segments)
	stages := c.Case.Need(key.Stages)
	byName, names := map[string]*section{}, []string(nil)
	for _, typed := range sections.Map() {
		byName[typed.Key] = g.readSection(c, typed)
		g.sections = append(g.sections, byName[typed.Key])
		names = append(names, typed.Key)
	}
	for _, typed := range segments.List() {
		if name := key.SegmentSection.In(typed); name != nil && byName[name.Text()] == nil {
			c.Case.Refuse(name, "there is no section %q%s", name.Text(), input.Suggest(name.Text(), names))
		}
	}
	for _, list := range []*input.Value{segments, stages} {
		if list != nil && len(list.Entries) == 0 {
			c.Case.Refuse(list, "the list is empty")
		}
	}
	c.Case.MustBeSound()
	x := 0.0
	for _, typed := range segments.List() {
		s := segment{
			stretch{snap(x), snap(x + key.SegmentLength.In(typed).Number())},
			byName[key.SegmentSection.In(typed).Text()],
			key.SegmentWeight.In(typed).Number(),
		}
		x += key.SegmentLength.In(typed).Number()
		if key.SegmentWeight.In(typed) == nil {
			s.weight = s.section.Value("g")
			c.Assume("bare_weight")
		}
		g.segments = append(g.segments, s)
	}
	g.divide(c, segments)
	if len(g.panels)*len(stages.List()) > maxChecks {
		c.Case.Refuse(stages, "stages times panels is above the limit of %d", maxChecks)
		return
	}
	for i, typed := range stages.List() {
		g.stages = append(g.stages, g.readStage(c, typed, i))
	}
}

// divide cuts each run of one section into panels, from its start.
func (g *girder) divide(c *calc.Calc, typed *input.Value) {
	for i := 0; i < len(g.segments); {
		first := g.segments[i]
		for i < len(g.segments) && g.segments[i].section == first.section {
			i++
		}
		end, step := g.segments[i-1].to, first.section.Value("a")
		for k := 0.0; snap(first.from+k*step) < end; k++ {
			g.panels = append(g.panels, panel{stretch{snap(first.from + k*step), min(end, snap(first.from+(k+1)*step))}, first.section})
			if len(g.panels) > maxPanels {
				c.Case.Refuse(typed, "the girder has more than the limit of %d panels", maxPanels)
				c.Stop()
			}
		}
	}
}

func (g *girder) readStage(c *calc.Calc, typed *input.Value, index int) stage {
	s := stage{name: cmp.Or(key.StageName.In(typed).Text(), fmt.Sprint("Stage ", index+1)), typed: typed,
		temperature: key.TopMinusBottom.In(typed).Number(), closes: key.Closes.In(typed).List()}
	erected := key.Erected.In(typed)
	pairs := erected.List()
	if len(pairs) == 0 || !pairs[0].IsList {
		pairs = []*input.Value{erected}
	}
	for _, pair := range pairs {
		switch ends := pair.List(); {
		case len(ends) != 2 || place(ends[0]) >= place(ends[1]):
			c.Case.Refuse(pair, "write a stretch as [from, to], with from less than to")
		case place(ends[1]) > g.length():
			c.Case.Refuse(ends[1], "the girder ends at %s", c.Case.System().Format(g.length(), unit.Span))
		default:
			s.erected = append(s.erected, stretch{place(ends[0]), place(ends[1])})
		}
	}
	slices.SortFunc(s.erected, func(a, b stretch) int { return cmp.Compare(a.from, b.from) })
	for i := 1; i < len(s.erected); i++ {
		if s.erected[i].from < s.erected[i-1].to {
			c.Case.Refuse(erected, "two stretches overlap")
		}
	}
	onGirder := func(v *input.Value, on stretch) {
		if !slices.ContainsFunc(s.erected, func(e stretch) bool { return e.holds(on.from) && e.holds(on.to) }) {
			c.Case.Refuse(v, "in the stage %q this is not on an erected stretch", s.name)
		}
	}
	for _, v := range key.Supports.In(typed).List() {
		x := place(cmp.Or(key.SupportAt.In(v), v))
		onGirder(v, stretch{x, x})
		if slices.ContainsFunc(s.supports, func(other support) bool { return other.x == x }) {
			c.Case.Refuse(v, "another support stands at the same place")
		}
		s.supports = append(s.supports, support{x, key.Level.In(v).Number(), key.HeldDown.In(v).Flag()})
	}
	for _, v := range key.StageLoads.In(typed).List() {
		at := key.LoadAt.In(v)
		force := key.LoadForce.In(v)
		from := key.LoadFrom.In(v)
		to := key.LoadTo.In(v)
		weight := key.LoadWeight.In(v)
		switch {
		case at != nil && force != nil && cmp.Or(from, to, weight) == nil:
			s.loads = append(s.loads, load{stretch{place(at), place(at)}, force.Number()})
		case from != nil && weight != nil && place(from) < place(to) && cmp.Or(at, force) == nil:
			s.loads = append(s.loads, load{stretch{place(from), place(to)}, weight.Number()})
		default:
			c.Case.Refuse(v, "give at and force, or from, to and weight with from less than to")
			continue
		}
		onGirder(v, s.loads[len(s.loads)-1].stretch)
	}
	return s
}
