package member

import (
	"slices"

	"github.com/girdercalc/girdercalc/checks/internal/composite"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// term is a load case with its factors in one combination.
type term struct {
	*action
	unfavourable, favourable float64
	// on is the load's own stage, but in fatigue temperature counts with the long-term loads, since it has no range.
	on stage
}

// combination is the load cases that act together in one limit state.
type combination struct {
	name, state string
	typed       *input.Value
	terms       []term
}

func (b combination) has(a *action) bool {
	return slices.ContainsFunc(b.terms, func(t term) bool { return t.action == a })
}

// factorOn is the unfavourable one, or 0 if the load is not in the combination.
func (b combination) factorOn(a *action) float64 {
	for _, t := range b.terms {
		if t.action == a {
			return t.unfavourable
		}
	}
	return 0
}

func readCombinations(c *calc.Calc, actions []*action) (all []combination) {
	typed := c.Case.Use(key.Combinations)
	if count := len(typed.List()); count == 0 || count > maxActions {
		c.Case.Refuse(c.Case.Get(key.Girder), "a girder with a deck needs from 1 to %d combinations of its loads", maxActions)
	}
	c.Ready()
	for _, v := range typed.List() {
		b := combination{name: key.CombinationName.In(v).Text(), state: key.CombinationState.In(v).Text(), typed: v}
		if slices.ContainsFunc(all, func(other combination) bool { return other.name == b.name }) {
			c.Case.Refuse(v, "another combination is already named %q", b.name)
		}
		for _, factor := range key.CombinationFactors.In(v).Map() {
			b.readTerm(c, factor, actions)
		}
		all = append(all, b)
	}
	c.Ready()
	for _, b := range all {
		b.mustBeWhole(c, actions)
	}
	for _, a := range actions {
		mustBeCombined(c, a, all)
	}
	c.Ready()
	mustCastWholeDeck(c, actions, inState(all, composite.Construction))
	for _, state := range []string{composite.Strength, composite.Service, composite.Fatigue} {
		mustCarryWholeBridge(c, actions, inState(all, state))
	}
	c.Ready()
	return all
}

func (b *combination) readTerm(c *calc.Calc, factor *input.Value, actions []*action) {
	i := slices.IndexFunc(actions, func(a *action) bool { return a.name == factor.Key })
	if i < 0 {
		var names []string
		for _, a := range actions {
			names = append(names, a.name)
		}
		c.Case.Refuse(factor, "there is no load %q%s", factor.Key, input.Suggest(factor.Key, names))
		return
	}
	t := term{actions[i], factor.Number(), factor.Number(), actions[i].on}
	switch isPair := factor.Entries != nil; {
	case isPair:
		t.unfavourable, t.favourable = key.Unfavourable.In(factor).Number(), key.Favourable.In(factor).Number()
	case t.on == shortTerm:
		t.favourable = 0
	case b.state == composite.Strength && t.unfavourable > 1:
		c.Case.Refuse(factor, "a permanent load also needs its factor where it relieves, as in {unfavourable: %s, favourable: …}",
			factor.Text())
	}
	isEarly := b.state == composite.Construction
	switch {
	case t.favourable > t.unfavourable:
		c.Case.Refuse(factor, "the favourable factor is the greater")
	case t.on == shortTerm && t.favourable > 0:
		c.Case.Refuse(factor, "a short-term load may be absent, so it never relieves; give only its unfavourable factor")
	case isEarly && t.on != onSteel:
		c.Case.Refuse(factor, "only loads on the steel alone act before the deck does")
	case !isEarly && t.on == onSteel && !t.isPermanent():
		c.Case.Refuse(factor, "a temporary load is gone when the deck acts")
	case b.state == composite.Fatigue && t.warmth != 0:
		t.on = longTerm
	}
	b.terms = append(b.terms, t)
}

// mustBeWhole refuses a combination that leaves a permanent load out without saying so.
func (b combination) mustBeWhole(c *calc.Calc, actions []*action) {
	for _, a := range actions {
		if b.state != composite.Construction && a.isPermanent() && !b.has(a) {
			c.Case.Refuse(b.typed, "it has no factor for the permanent load %q; give one, which in service and fatigue is 1, "+
				"or mark that load \"temporary: true\"", a.name)
		}
	}
	if b.terms == nil {
		c.Case.Refuse(b.typed, "give the factor on at least one load")
	}
	if b.state == composite.Fatigue && !slices.ContainsFunc(b.terms, func(t term) bool { return t.on == shortTerm && t.unfavourable > 0 }) {
		c.Case.Refuse(b.typed, "fatigue needs a short-term load, such as a fatigue vehicle")
	}
}

// mustBeCombined refuses a load that nothing checks, and one that the bare steel carries without being checked for it.
func mustBeCombined(c *calc.Calc, a *action, all []combination) {
	early := inState(all, composite.Construction)
	has := func(b combination) bool { return b.has(a) }
	switch {
	case !slices.ContainsFunc(all, has):
		c.Case.Refuse(a.typed, "the load %q is in no combination", a.name)
	case a.on == onSteel && early != nil && !slices.ContainsFunc(early, has):
		c.Case.Refuse(a.typed, "the steel alone carries %q, but no combination for constructibility has it", a.name)
	}
}

// mustCastWholeDeck refuses combinations for constructibility of which none has all that stays on the steel alone.
func mustCastWholeDeck(c *calc.Calc, actions []*action, early []combination) {
	isWhole := func(b combination) bool {
		return !slices.ContainsFunc(actions, func(a *action) bool { return a.on == onSteel && a.isPermanent() && b.factorOn(a) < 1 })
	}
	if early != nil && !slices.ContainsFunc(early, isWhole) {
		c.Case.Refuse(early[0].typed, "one combination for constructibility must have all permanent loads on the steel alone, "+
			"each with a factor of at least 1")
	}
}

// mustCarryWholeBridge refuses a limit state in which no combination has all the permanent loads in full,
// and a live load that acts in none that has.
func mustCarryWholeBridge(c *calc.Calc, actions []*action, some []combination) {
	isWhole := func(b combination) bool {
		return !slices.ContainsFunc(actions, func(a *action) bool { return a.isPermanent() && b.factorOn(a) < 1 })
	}
	if some != nil && !slices.ContainsFunc(some, isWhole) {
		c.Case.Refuse(some[0].typed, "one combination for %s must have each permanent load with a factor of at least 1; "+
			"even in fatigue they shear the web and crack the deck", some[0].state)
		return
	}
	for _, b := range some {
		for _, t := range b.terms {
			actsWithAll := func(other combination) bool { return isWhole(other) && other.factorOn(t.action) >= t.unfavourable }
			if t.isLive() && t.unfavourable > 0 && !slices.ContainsFunc(some, actsWithAll) {
				c.Case.Refuse(b.typed, "%q must also act, with as great a factor, beside all the permanent loads at 1 or more", t.name)
			}
		}
	}
}

func greatestFactorOn(a *action, some []combination) (greatest float64) {
	for _, b := range some {
		greatest = max(greatest, b.factorOn(a))
	}
	return greatest
}

func inState(all []combination, state string) (some []combination) {
	for _, b := range all {
		if b.state == state {
			some = append(some, b)
		}
	}
	return some
}
