package member

import (
	"cmp"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/schedule"
)

// maxActions limits a composite girder's load cases, and its combinations.
const maxActions = 100

// stage is the section that carries a load.
type stage int

const (
	onSteel stage = iota
	longTerm
	shortTerm
)

var (
	stages     = map[string]stage{"steel": onSteel, "long_term": longTerm, "short_term": shortTerm}
	stageNames = [...]string{"Steel alone", "Long term", "Short term"}
)

// action is a load case of a composite girder, without factors. It is of one kind: typed loads, a table's forces, traffic or temperature.
type action struct {
	name  string
	on    stage
	typed *input.Value
	loads *applied
	// cases holds a table's, and forces what statics makes of them.
	cases   []schedule.LoadCase
	forces  []*load
	traffic *traffic
	// warmth is the difference of temperature between deck and steel.
	warmth      float64
	isShrinkage bool
}

func (a *action) isPermanent() bool { return a.on != shortTerm && !key.Temporary.In(a.typed).Flag() }

// isLive reports whether it is a short-term load other than temperature.
func (a *action) isLive() bool { return a.on == shortTerm && a.warmth == 0 }

// isCrowd reports whether it is a short-term weight along the whole girder, which may stand on any part of it.
func (a *action) isCrowd() bool {
	others := firstOf(a.typed, key.SelfWeight, key.CaseWeights, key.CaseForces, key.CaseAxial, key.CaseLateral)
	return a.on == shortTerm && others == nil && key.CaseWeight.In(a.typed).Number() > 0
}

var (
	typedLoadKeys = []key.Key{key.SelfWeight, key.CaseWeight, key.CaseWeights, key.CaseForces, key.CaseAxial, key.CaseLateral}
	deckLoadKeys  = []key.Key{key.CaseOn, key.Temporary, key.CaseTraffic, key.CaseShare, key.ShearShare, key.CaseWarmth, key.TableCases}
)

// firstOf gives the first of some keys that a part of the case has, or nil.
func firstOf(typed *input.Value, keys ...key.Key) (found *input.Value) {
	for _, k := range keys {
		found = cmp.Or(found, k.In(typed))
	}
	return found
}

// refuseDeckKeys refuses, in a girder without a deck, what only one with a deck can use.
func refuseDeckKeys(c *calc.Calc) {
	found := firstOf(c.Case.Root, key.Combinations, key.EarlyBracing)
	for _, v := range c.Case.Get(key.GirderLoads).List() {
		found = cmp.Or(found, firstOf(v, deckLoadKeys...))
	}
	if found != nil {
		c.Case.Refuse(found, "this is for a girder with a deck, and the case has no girder.deck")
	}
}

// readActions reads the load cases, and gives each the cases of the table that it names.
func (g *girder) readActions(c *calc.Calc, cs *casefile.Case, table *forceTable) (all []*action) {
	typed := c.Case.Use(key.GirderLoads)
	if count := len(typed.List()); count == 0 || count > maxActions {
		c.Case.Refuse(cmp.Or(typed, c.Case.Get(key.Girder)),
			"a girder with a deck needs from 1 to %d loads, each with the section that it acts on", maxActions)
	}
	c.Ready()
	for i, v := range typed.List() {
		a := &action{name: loadName(v, i), typed: v}
		if slices.ContainsFunc(all, func(other *action) bool { return other.name == a.name }) {
			c.Case.Refuse(v, "another load is already named %q", a.name)
		}
		g.readKind(c, cs, a, table)
		readStage(c, a)
		all = append(all, a)
	}
	if table != nil {
		for _, each := range table.cases {
			mustHaveOwner(c, all, each)
		}
	}
	c.Ready()
	return all
}

func (g *girder) readKind(c *calc.Calc, cs *casefile.Case, a *action, table *forceTable) {
	v := a.typed
	kinds := slices.DeleteFunc([]*input.Value{
		firstOf(v, typedLoadKeys...), key.CaseTraffic.In(v), key.CaseWarmth.In(v), key.TableCases.In(v),
	}, func(found *input.Value) bool { return found == nil })
	if share := firstOf(v, key.CaseShare, key.ShearShare); share != nil && key.CaseTraffic.In(v) == nil {
		c.Case.Refuse(share, "only traffic has a share; give this load as the girder carries it")
	}
	switch {
	case len(kinds) > 1:
		c.Case.Refuse(kinds[1], "a load case has only one of: its own loads, traffic, a temperature, the cases of a table")
	case key.CaseTraffic.In(v) != nil:
		a.traffic = readTraffic(c, cs, v)
	case key.CaseWarmth.In(v) != nil:
		a.warmth = key.CaseWarmth.In(v).Number()
	case firstOf(v, typedLoadKeys...) != nil:
		a.loads = new(g.readApplied(c, v))
	case table == nil:
		c.Case.Refuse(v, "give its loads, or forces from a table")
	default:
		takeCases(c, a, table.cases)
	}
}

// takeCases gives an action the table's load cases that it names. The name of an envelope stands for both its sides.
func takeCases(c *calc.Calc, a *action, cases []schedule.LoadCase) {
	names := cmp.Or(key.TableCases.In(a.typed), key.CaseName.In(a.typed), a.typed)
	for _, name := range names.List() {
		count := len(a.cases)
		for _, each := range cases {
			isSide := each.IsEnvelope && strings.EqualFold(strings.TrimSpace(each.Envelope), name.Text())
			if isSide || strings.EqualFold(each.Name, name.Text()) {
				a.cases = append(a.cases, each)
			}
		}
		if len(a.cases) == count {
			var known []string
			for _, each := range cases {
				known = append(known, each.Name)
			}
			c.Case.Refuse(name, "the table has no load case %q%s", name.Text(), input.Suggest(name.Text(), known))
		}
	}
	if len(a.cases) == 0 {
		c.Case.Refuse(names, "name at least one of the table's load cases")
	}
}

func mustHaveOwner(c *calc.Calc, all []*action, each schedule.LoadCase) {
	owns := func(a *action) bool {
		return slices.ContainsFunc(a.cases, func(own schedule.LoadCase) bool { return own.Name == each.Name })
	}
	if !slices.ContainsFunc(all, owns) {
		c.Case.Refuse(c.Case.Get(key.GirderForces), "the table's load case %q is none of girder.loads; "+
			"list it there with the section that it acts on, or leave it out by where", each.Name)
	}
}

func readStage(c *calc.Calc, a *action) {
	named := key.CaseOn.In(a.typed)
	isShort := firstOf(a.typed, key.CaseTraffic, key.CaseWarmth) != nil
	a.on = stages[cmp.Or(named.Text(), "short_term")]
	switch {
	case named == nil && !isShort:
		c.Case.Refuse(a.typed, "say by on which section carries it: steel, long_term or short_term")
	case isShort && a.on != shortTerm:
		c.Case.Refuse(named, "traffic and temperature act on the short_term section")
	case a.on != shortTerm && len(key.TableCases.In(a.typed).List()) > 1:
		c.Case.Refuse(key.TableCases.In(a.typed), "only the worst of these would count; list loads that add up one by one")
	case key.Temporary.In(a.typed).Flag() && a.on != onSteel:
		c.Case.Refuse(key.Temporary.In(a.typed), "only a load on the steel alone can be gone when the deck acts")
	}
}
