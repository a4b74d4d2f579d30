package boxerection

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// The ends of the searches, in K and mm, and in multiples of the crane, the cantilever and the panel.
const (
	warmest, mostError           = 60, 500
	mostCrane, farthest, mostBow = 10, 2, 1.0 / 50
)

// trial asks whether one stage holds when something about it is changed.
type trial struct {
	checker *checker
	index   int
	// positions holds all of the stage's, and suspects the few at which it has been seen to be worst.
	positions, suspects []position
}

// change alters a stage or the checker, to a value.
type change func(s *stage, k *checker, value float64)

// failure finds where the stage fails among some positions. If a closure follows, it locks the change in, so later stages count too.
func (t *trial) failure(apply change, value float64, positions []position) (tip float64, fails bool) {
	g, k := t.checker.girder, *t.checker
	stages := slices.Clone(g.stages)
	stages[t.index].loads = slices.Clone(stages[t.index].loads)
	apply(&stages[t.index], &k, value)
	tip, fails = k.fails(stages, t.index, positions)
	if fails || k.bow > 0 || t.index+1 == len(stages) || stages[t.index+1].closes == nil {
		return tip, fails
	}
	for later := t.index + 1; later < len(stages) && !fails; later++ {
		_, fails = k.fails(stages, later, g.positions(stages[later]))
	}
	return t.positions[len(t.positions)-1].tip, fails
}

func (k *checker) fails(stages []stage, index int, positions []position) (tip float64, fails bool) {
	f := newFindings()
	f.failuresOnly = true
	o := k.scan(stages, index, positions, f)
	if worst := o.governing(); worst.utilisation > 1 {
		return worst.tip, true
	}
	for _, ratio := range []extreme{o.overturning, o.sideways} {
		if ratio.value < k.Value("n_over") {
			return ratio.tip, true
		}
	}
	for _, d := range o.duties {
		if d.least.value < 0 && !d.heldDown {
			return d.least.tip, true
		}
		if d.leastBearing.value < 0 && !d.heldDown {
			return d.leastBearing.tip, true
		}
	}
	return 0, false
}

// limit is the last value at which a stage holds, or NaN if there is none. It is open if the search ended there.
type limit struct {
	value  float64
	isOpen bool
}

// limit searches on the way from one of the starts to the end.
func (t *trial) limit(apply change, end float64, starts ...float64) limit {
	for _, start := range starts {
		value := t.limitFrom(apply, start, end)
		if !math.IsNaN(value) {
			return limit{value, value == end}
		}
	}
	return limit{value: math.NaN()}
}

// limitFrom bisects on the suspects alone. It then tries the answer at all positions, and goes on if another turns out worse.
func (t *trial) limitFrom(apply change, start, end float64) float64 {
	holds := func(value float64) bool {
		_, fails := t.failure(apply, value, t.suspects)
		return !fails
	}
	for unsafe := end; holds(start); {
		safe := start
		if holds(unsafe) {
			safe = unsafe
		}
		for math.Abs(unsafe-safe) > 0.004*max(math.Abs(safe), math.Abs(end)/20) {
			middle := (safe + unsafe) / 2
			if holds(middle) {
				safe = middle
			} else {
				unsafe = middle
			}
		}
		tip, fails := 0.0, false
		if len(t.positions) > 1 {
			tip, fails = t.failure(apply, safe, t.positions)
		}
		if !fails {
			return safe
		}
		t.suspects = append(t.suspects, t.checker.girder.positionsAt(t.checker.girder.stages[t.index], tip)...)
		unsafe = safe
	}
	return math.NaN()
}

// limitCell rounds a limit down to three figures in the sheet's own unit, toward the side at which the stage holds.
func limitCell(c *calc.Calc, l limit, kind *unit.Kind, isUpper bool) calc.Cell {
	switch {
	case math.IsNaN(l.value):
		return calc.Cell{Text: calc.Plain("none"), Strong: true}
	case l.value == 0:
		return calc.Number(0)
	}
	factor := c.Case.System().Shown(kind).Factor
	step := factor * math.Pow10(int(math.Floor(math.Log10(math.Abs(l.value)/factor)))-2)
	rounded := step * math.Ceil(l.value/step-1e-9)
	if isUpper {
		rounded = step * math.Floor(l.value/step+1e-9)
	}
	if l.isOpen {
		return calc.Words(strings.Replace(fmt.Sprintf("(%.6g)", rounded/factor), "-", "−", 1))
	}
	return calc.Number(rounded)
}

// limits works out the page of limits to hold.
func (k *checker) limits(c *calc.Calc, outcomes []*outcome) []calc.Item {
	table := &calc.Table{Caption: c.Text("limits_table"), Columns: []calc.Column{
		calc.TextColumn("Stage"),
		calc.NumberColumn("Crane at most", unit.Force),
		calc.NumberColumn("Reach at most", unit.Span),
		calc.NumberColumn("Top less bottom from", unit.Temperature),
		calc.NumberColumn("up to", unit.Temperature),
		calc.NumberColumn("Levels within", unit.Length),
		calc.NumberColumn("Flanges straight within", unit.Length),
	}}
	finished := c.Nest(calc.Trial).Try(func() {
		for i, s := range k.girder.stages {
			t := k.newTrial(i, outcomes[i])
			temperature := func(s *stage, _ *checker, value float64) { s.temperature = value }
			tolerance := func(s *stage, _ *checker, value float64) { s.tolerance = value }
			table.Add(
				calc.Words(fmt.Sprintf("%d, %s", i+1, s.name)),
				t.craneWeight(c, s),
				t.craneReach(c, s),
				limitCell(c, t.limit(temperature, min(-warmest, s.temperature), s.temperature, 0), unit.Temperature, false),
				limitCell(c, t.limit(temperature, max(warmest, s.temperature), s.temperature, 0), unit.Temperature, true),
				limitCell(c, t.limit(tolerance, mostError, 0), unit.Length, true),
				t.straightness(c, s),
			)
		}
	})
	if !finished {
		return []calc.Item{c.Text("limits_unknown")}
	}
	return []calc.Item{table, c.Text("limits_key"), c.Text("limits_loads"), c.Text("limits_supports")}
}

func (k *checker) newTrial(index int, o *outcome) *trial {
	g := k.girder
	t := &trial{checker: k, index: index, positions: g.positions(g.stages[index])}
	tips := []float64{t.positions[0].tip, o.governing().tip}
	t.suspects = slices.DeleteFunc(slices.Clone(t.positions), func(p position) bool { return !slices.Contains(tips, p.tip) })
	return t
}

func isPointCrane(s stage, l load) bool {
	return l.isCrane() && l.size > 0 && l.from == l.to && slices.ContainsFunc(s.erected, func(e stretch) bool { return e.holds(l.from) })
}

var notApplicable = calc.Words("–")

func (t *trial) craneWeight(c *calc.Calc, s stage) calc.Cell {
	heaviest := 0.0
	for _, l := range s.loads {
		if isPointCrane(s, l) {
			heaviest = max(heaviest, l.size)
		}
	}
	if heaviest == 0 {
		return notApplicable
	}
	scale := func(s *stage, _ *checker, weight float64) {
		for i, l := range s.loads {
			if isPointCrane(*s, l) {
				s.loads[i].size *= weight / heaviest
			}
		}
	}
	return limitCell(c, t.limit(scale, mostCrane*heaviest, heaviest, 0), unit.Force, true)
}

// arm is the cantilever on which a crane stands.
type arm struct {
	load             int
	root, tip, reach float64
}

// arms finds the cranes that stand beyond the outer supports of their stretches.
func (t *trial) arms(s stage) (arms []arm) {
	g := t.checker.girder
	for _, p := range g.analyse(t.checker.Calc, g.stages, t.index, asTheyAre).solve(t.checker.Calc, t.positions[0]) {
		first, last := p.seats[0].x, p.seats[len(p.seats)-1].x
		for i, l := range s.loads {
			switch {
			case !isPointCrane(s, l) || !slices.Contains(p.points, l):
			case l.from > last:
				arms = append(arms, arm{i, last, p.to, l.from - last})
			case l.from < first:
				arms = append(arms, arm{i, first, p.from, first - l.from})
			}
		}
	}
	return arms
}

// craneReach moves all such cranes outward together, and gives the reach of the one that is farthest out.
func (t *trial) craneReach(c *calc.Calc, s stage) calc.Cell {
	if s.launch != nil || t.arms(s) == nil {
		return notApplicable
	}
	arms := t.arms(s)
	longest := slices.MaxFunc(arms, func(a, b arm) int { return cmp.Compare(a.reach, b.reach) })
	move := func(s *stage, _ *checker, reach float64) {
		for _, a := range arms {
			length, outward := math.Abs(a.tip-a.root), math.Copysign(1, a.tip-a.root)
			own := max(0, a.reach+reach-longest.reach)
			x := snap(a.root + outward*min(own, length))
			s.loads[a.load].isOnLater = outward < 0
			s.loads[a.load].stretch = stretch{x, x}
			s.loads[a.load].reach = outward * max(0, own-length)
		}
	}
	return limitCell(c, t.limit(move, farthest*math.Abs(longest.tip-longest.root), longest.reach, 0), unit.Span, true)
}

func (t *trial) straightness(c *calc.Calc, s stage) calc.Cell {
	shortest := math.Inf(1)
	for _, p := range t.checker.girder.panels {
		for _, box := range p.sections {
			isErected := slices.ContainsFunc(s.erected, func(e stretch) bool { return e.from < p.to && p.from < e.to })
			if isErected && box.flanges[top].Count()+box.flanges[bottom].Count() > 0 {
				shortest = min(shortest, box.Value("a"))
			}
		}
	}
	if math.IsInf(shortest, 1) {
		return notApplicable
	}
	// A tenth of a millimetre is fine enough, and lets the stages share the flanges' strengths.
	const finest = 0.1
	inTenths := func(x float64) float64 { return max(finest, finest*math.Floor(x/finest+1e-9)) }
	bow := func(_ *stage, k *checker, value float64) { k.bow = inTenths(value) }
	if t.checker.criterion.flanges == byDiscussion {
		found := t.limit(bow, mostBow*shortest, finest)
		found.value = inTenths(found.value)
		return limitCell(c, found, unit.Length, true)
	}
	// The code's curves do not vary with the bow. They are taken to cover a 400th of the length.
	_, fails := t.failure(func(*stage, *checker, float64) {}, 0, t.positions)
	if fails {
		return limitCell(c, limit{value: math.NaN()}, unit.Length, true)
	}
	return limitCell(c, limit{value: shortest / 400}, unit.Length, true)
}
