package member

import (
	"cmp"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/checks/internal/composite"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/schedule"
)

// maxOpenFactors limits the loads with two factors in one combination for constructibility, since every choice of them is checked.
const maxOpenFactors = 6

// bridge is a girder with a deck. The girder itself is the bare steel, with the bracing and the loads that it has under wet concrete.
type bridge struct {
	*girder
	// bottomBracing is that of the finished girder, whose deck holds the top flange.
	bottomBracing bracing
	actions       []*action
	combinations  []combination
	details       []detailAt
}

func (b combination) isStrength() bool { return b.state == composite.Strength }

// earlyBracing gives that under wet concrete. A top flange that is held throughout is held by the deck, which does not act yet.
func (g *girder) earlyBracing(c *calc.Calc) [2]bracing {
	early := g.bracing
	if early[top].isContinuous {
		early[top] = bracing{}
	}
	for s, k := range []key.Choice{top: key.EarlyTop, bottom: key.EarlyBottom} {
		if c.Case.Has(k) {
			early[s] = g.readBracing(c, k)
		}
	}
	return early
}

// checkBridge reads the deck and the loads of a girder that has one, and runs the checks on the bare steel and on the finished girder.
func (g *girder) checkBridge(a *calc.Assembly, cs *casefile.Case, tables *Tables) {
	c := a.Calc
	for _, check := range a.Checks {
		if check.Method.Panels.Composite == nil {
			c.Case.Refuse(c.Case.Get(key.GirderDeck), "%s checks no girder with a deck; give it a case of its own", check.Method.Name)
		}
	}
	g.deck = g.readDeck(c)
	typedBracing := g.bracing
	br := &bridge{girder: g, bottomBracing: g.bracing[bottom]}
	g.bracing = g.earlyBracing(c)
	c.Ready()
	g.divide(c)
	br.findDetails(c, typedBracing)

	var table *forceTable
	if c.Case.Use(key.GirderForces) != nil {
		table = g.openTable(a, cs, tables)
	}
	br.actions = g.readActions(c, cs, table)
	br.combinations = readCombinations(c, br.actions)
	br.describe(c)
	if table != nil {
		br.readForces(a, table)
	}
	br.addEarlyLoads(a, table)
	br.remark(c)
	for _, check := range a.Checks {
		br.finishedFor(a, check.Method).check(check)
	}
}

// readForces has statics test each load case of a table by itself, since those of different stages have nothing in common.
func (br *bridge) readForces(a *calc.Assembly, table *forceTable) {
	table.describe(a)
	for _, each := range br.actions {
		if each.cases != nil {
			each.cases = withoutTwin(each.cases)
			each.forces = br.loadsFrom(a, table, each.cases)
		}
	}
}

// withoutTwin makes one load case of two equal sides, which a table in pairs of columns has for a permanent load.
func withoutTwin(cases []schedule.LoadCase) []schedule.LoadCase {
	if len(cases) != 2 || !slices.Equal(cases[0].Stations, cases[1].Stations) {
		return cases
	}
	return []schedule.LoadCase{{Name: cmp.Or(cases[0].Envelope, cases[0].Name), Stations: cases[0].Stations}}
}

func (br *bridge) loadsFrom(a *calc.Assembly, table *forceTable, cases []schedule.LoadCase) []*load {
	own := *br.girder
	own.loads = nil
	c, done := a.Within(a.Run())
	defer done()
	own.readCases(a, table, cases).remark(c)
	return own.loads
}

// addEarlyLoads gives the bare steel a load case for each combination for constructibility, and each choice of its factors.
func (br *bridge) addEarlyLoads(a *calc.Assembly, table *forceTable) {
	for _, b := range inState(br.combinations, composite.Construction) {
		for _, factors := range factorChoices(a.Calc, b) {
			name := b.nameWith(factors)
			if b.terms[0].loads != nil {
				br.addSolved(a.Calc, name, sumOfLoads(a.Calc, b, factors))
			} else {
				br.loads = append(br.loads, br.loadsFrom(a, table, []schedule.LoadCase{sumOfCases(a.Calc, b, name, factors)})...)
			}
		}
		br.limitLoads(a.Calc, len(br.loads))
	}
	br.addTurnsToBearings()
}

func factorChoices(c *calc.Calc, b combination) [][]float64 {
	choices := [][]float64{nil}
	for _, t := range b.terms {
		var longer [][]float64
		for _, factor := range slices.Compact([]float64{t.unfavourable, t.favourable}) {
			for _, choice := range choices {
				longer = append(longer, append(slices.Clip(choice), factor))
			}
		}
		choices = longer
		if len(choices) > 1<<maxOpenFactors {
			c.Case.Refuse(b.typed, "at most %d of its loads may have two factors", maxOpenFactors)
			c.Stop()
		}
	}
	return choices
}

// nameWith adds to a combination's name the loads that have their favourable factor.
func (b combination) nameWith(factors []float64) string {
	var eased []string
	for i, t := range b.terms {
		if factors[i] != t.unfavourable {
			eased = append(eased, factorWords(factors[i])+" × "+t.name)
		}
	}
	if eased == nil {
		return b.name
	}
	return b.name + " (" + strings.Join(eased, ", ") + ")"
}

const mixedKinds = "on the steel alone, loads must be all typed, or all in the table, with the steel's own weight; " +
	"there each must be a single load case in equilibrium, with signed shears, at the same stations"

func sumOfLoads(c *calc.Calc, b combination, factors []float64) (all applied) {
	for i, t := range b.terms {
		if t.loads == nil {
			c.Case.Refuse(b.typed, mixedKinds)
			c.Stop()
		}
		for _, w := range t.loads.weights {
			all.weights = append(all.weights, weight{w.stretch, factors[i] * w.size})
		}
		for _, p := range t.loads.points {
			p.size *= factors[i]
			all.points = append(all.points, p)
		}
		all.selfWeight += factors[i] * t.loads.selfWeight
		all.axial += factors[i] * t.loads.axial
		// Nothing says to which side each load bends the flange.
		all.lateral += factors[i] * max(t.loads.lateral, -t.loads.lateral)
	}
	return all
}

func sumOfCases(c *calc.Calc, b combination, name string, factors []float64) schedule.LoadCase {
	var stations []schedule.Station
	isAtSamePlace := func(x, y schedule.Station) bool { return x.X == y.X }
	for i, t := range b.terms {
		if len(t.cases) != 1 || t.forces[0].sides != nil || (i > 0 && !slices.EqualFunc(stations, t.cases[0].Stations, isAtSamePlace)) {
			c.Case.Refuse(b.typed, mixedKinds)
			c.Stop()
		}
		for k, own := range t.cases[0].Stations {
			if i == 0 {
				stations = append(stations, own)
				stations[k].Shear, stations[k].Moment, stations[k].Axial, stations[k].Lateral = 0, 0, 0, 0
			}
			stations[k].Shear += factors[i] * own.Shear
			stations[k].Moment += factors[i] * own.Moment
			stations[k].Axial += factors[i] * own.Axial
			stations[k].Lateral += factors[i] * max(own.Lateral, -own.Lateral)
		}
	}
	return schedule.LoadCase{Name: name, Stations: stations}
}

// remark states what the case leaves out, and what it takes for granted.
func (br *bridge) remark(c *calc.Calc) {
	lacks := func(state string) bool { return inState(br.combinations, state) == nil }
	if lacks(composite.Construction) {
		c.Provided("no_construction")
	} else {
		c.Provided("casting")
	}
	if lacks(composite.Strength) {
		c.Provided("no_strength")
	}
	if lacks(composite.Service) {
		c.Provided("no_service")
	}
	if lacks(composite.Fatigue) {
		c.Provided("no_fatigue")
	}
	if !slices.ContainsFunc(br.actions, func(a *action) bool { return a.cases != nil || (a.loads != nil && a.loads.selfWeight > 0) }) {
		c.Warn("no_self_weight")
	}
	for _, a := range br.actions {
		br.remarkOnLoad(c, a)
	}
	for _, state := range []string{composite.Strength, composite.Service} {
		isLive := func(a *action) bool { return a.isLive() && br.counts(a, state) }
		if !lacks(state) && !slices.ContainsFunc(br.actions, isLive) {
			provide(c, "no_live_load", state)
		}
	}
	c.NotCovered("bridge")
}

func (br *bridge) remarkOnLoad(c *calc.Calc, a *action) {
	switch {
	case a.traffic != nil:
		provide(c, "lane_share", a.name, shareWords(a.typed))
	case a.on == shortTerm && a.loads != nil && !a.isCrowd():
		provide(c, "stands_as_typed", a.name)
	case a.on == shortTerm && slices.ContainsFunc(a.forces, func(l *load) bool { return l.sides == nil }):
		provide(c, "stands_as_listed", a.name)
	case a.on == onSteel && !a.isPermanent():
		provide(c, "gone_early", a.name)
	}
	for _, state := range []string{composite.Strength, composite.Service, composite.Fatigue} {
		if greatest := greatestFactorOn(a, inState(br.combinations, state)); a.isLive() && 0 < greatest && greatest < 1 {
			provide(c, "live_reduced", a.name, state, factorWords(greatest))
		}
	}
	isLeftOut := func(state string) bool { return inState(br.combinations, state) != nil && !br.counts(a, state) }
	if a.on == shortTerm && isLeftOut(composite.Strength) && (a.warmth != 0 || br.counts(a, composite.Service)) {
		provide(c, "not_in_strength", a.name)
	}
	if a.on == shortTerm && isLeftOut(composite.Service) && (a.warmth != 0 || br.counts(a, composite.Strength)) {
		provide(c, "not_in_service", a.name)
	}
}

// provide states a condition that holds the case's own words.
func provide(c *calc.Calc, id calc.TextID, words ...string) {
	c.Run().Remark(calc.Condition, c.Text(id, words...).Literal())
}

// counts reports whether a load has a factor in any combination for a limit state.
func (br *bridge) counts(a *action, state string) bool {
	return slices.ContainsFunc(inState(br.combinations, state), func(b combination) bool { return b.factorOn(a) > 0 })
}
