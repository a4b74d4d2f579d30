// Package composite reads a girder's panel that acts with a concrete deck, and records what the codes share:
// the sections of each stage, the stresses that add up on them, and the fatigue details.
//
// The deck lies on the case's compression_flange, which is called the top flange here.
package composite

import (
	"cmp"
	"slices"

	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/formulas"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// The limit states, as a case names them.
const (
	Construction = "constructibility"
	Strength     = "strength"
	Service      = "service"
	Fatigue      = "fatigue"
)

var shared = formulas.Of("composite")

// maxLayers limits the layers of bars in one section.
const maxLayers = 12

// Keys lists those that both codes read of a deck and its loads.
var Keys = []string{
	"deck.width", "deck.real_width", "deck.thickness", "deck.haunch", "deck.gap", "deck.fc", "deck.modular_ratio.short_term",
	"deck.modular_ratio.long_term", "deck.reinforcement", "deck.studs", "loads.limit_state", "loads.traffic", "panel.simple_span",
	"panel.at_pier", "fatigue.life", "fatigue.categories", "fatigue.details",
}

// Forces lists the inputs that a whole girder adds up from its load cases.
var Forces = []calc.StepID{"V_load", "V_deck", "M_steel", "M_long", "M_short", "M_max", "V_range"}

// Topics lists what both codes let a composite case check elsewhere.
var Topics = []calc.Topic{"construction", "service", "strength", "studs"}

// LimitState is that of the run's load.
func LimitState(c *calc.Calc) string {
	return cmp.Or(c.Case.Choice(key.OwnLimitState), c.Case.Choice(key.LimitState), Strength)
}

// Acts reports whether the case has a deck that acts under the run's load. If the deck is still wet, the run is given a plain moment.
func Acts(c *calc.Calc) bool {
	if !c.Case.Has(key.Deck) {
		return false
	}
	listOmitted(c)
	if LimitState(c) != Construction {
		return true
	}
	c.Case.Use(key.Deck)
	for _, k := range []key.Key{key.LongTermMoment, key.ShortTermMoment, key.DeckShear, key.DeckTemperature, key.Passage} {
		if typed := c.Case.Use(k); typed != nil && (typed.Number() != 0 || typed.Entries != nil) {
			c.Case.Refuse(typed, "the deck does not act yet under a load for constructibility")
		}
	}
	if steel := c.Case.Get(key.SteelMoment); steel != nil {
		if c.Case.Get(key.Moment).Text() != "" {
			c.Case.Refuse(steel, "give either moment or moment.steel, not both")
		}
		c.Case.Root = c.Case.Root.With(key.Moment.Path(), steel)
	}
	return false
}

// Section is a composite section under one load.
type Section struct {
	*calc.Calc
	girder.Panel
	LimitState string
	// These are set by Stresses. In hogging the bottom flange is in compression.
	IsCracked, IsHogging bool
	layers               int
}

// ReadSection records the plates and the deck.
func ReadSection(c *calc.Calc) *Section {
	s := &Section{Calc: c}
	c.Inputs("b", "t", "sigma_yw", "b_tf", "t_tf", "f_tf", "b_bf", "t_bf", "f_bf", "E", "nu")
	s.readWidth()
	c.Inputs("t_deck")
	s.readIfGiven(key.Haunch, "h_haunch")
	s.readIfGiven(key.DeckGap, "h_gap")
	c.Inputs("f_ck")
	s.readIfGiven(key.ShortTermRatio, "n_0")
	s.readIfGiven(key.LongTermRatio, "n_L")
	s.readBars()
	if c.Has("h_haunch") && c.Has("t_tf") && noise.Below(c.Step("h_haunch").Value, c.Step("t_tf").Value) {
		c.Case.Refuse(c.Case.Get(key.Haunch), "it counts from the top of the web, so it must be at least the top flange's %s; "+
			"gap counts from the top of the flange", c.Step("t_tf").Format(c.Case.System()))
	}
	return s
}

func (s *Section) readIfGiven(k key.Key, id calc.StepID) {
	if s.Case.Has(k) {
		s.Inputs(id)
	}
}

func (s *Section) readWidth() {
	real := s.Case.Get(key.RealWidth)
	switch sides := real.List(); {
	case real == nil:
		s.Inputs("b_deck")
	case len(sides) != 2:
		s.Case.Refuse(real, "give two distances, one for each side of the web")
	default:
		s.InputFrom("b_left", sides[0], key.Itself)
		s.InputFrom("b_right", sides[1], key.Itself)
	}
}

func (s *Section) readBars() {
	layers := s.Case.Get(key.Reinforcement).List()
	if len(layers) > maxLayers {
		s.Case.Refuse(layers[maxLayers], "more than the limit of %d layers in one section", maxLayers)
		return
	}
	s.layers = len(layers)
	calc.EachMember(s.Calc, s.layers, func(i int) {
		s.InputFrom("A_r_i", layers[i-1], key.BarArea)
		s.InputFrom("e_r_i", layers[i-1], key.BarHeight)
		s.InputFrom("f_r_i", layers[i-1], key.BarYield)
		if at := key.BarHeight.In(layers[i-1]); s.Has("t_deck") && at.Number() >= s.Step("t_deck").Value {
			s.Case.Refuse(at, "the layer lies above the deck; at counts from the deck's underside")
		}
	})
}

// Read records the panel, its deck and its loads.
func Read(c *calc.Calc, takes ...girder.Further) *Section {
	if c.Case.Has(key.PanelLength) || c.Case.Has(key.Stiffener) {
		c.Inputs("a")
	}
	s := ReadSection(c)
	s.Panel, s.LimitState = girder.Loads(c), LimitState(c)
	s.readLoads(takes)
	girder.ReadStiffener(c)
	if c.Case.Has(key.Studs) {
		c.Inputs("d_stud", "h_stud", "f_stud", "n_row", "p_stud")
		if perRow := c.Case.Get(key.StudsPerRow); perRow != nil && perRow.Number() == 0 {
			c.Case.Refuse(perRow, "a composite section needs studs all along")
		}
	}
	s.Ignore(c, girder.Patch, girder.Fatigue)
	c.Assume("bars_left_out")
	return s
}

func (s *Section) readLoads(takes []girder.Further) {
	s.ReadFurther(s.Calc, takes...)
	if s.Ratio != nil {
		s.Case.Refuse(s.Ratio, "a composite section needs its moments by stage")
	}
	if s.Moment.Text() != "" {
		s.Case.Refuse(s.Moment, "with a deck, say which section carries it, as in {steel: …, long_term: …, short_term: …}")
	}
	s.readIfGiven(key.Shear, "V_load")
	s.Inputs("M_steel", "M_long", "M_short")
	passage := s.Case.Get(key.Passage)
	switch {
	case s.LimitState == Fatigue:
		s.Inputs("M_max", "M_min", "V_range")
		s.Other = true
		s.mustBePassage(passage)
	case passage != nil:
		s.Case.Refuse(passage, "this is for a load with \"limit_state: fatigue\"")
	case s.Moment == nil && s.Loaded():
		s.NotCovered("no_moment")
	}
	s.Inputs("n_req")
}

func (s *Section) mustBePassage(passage *input.Value) {
	if s.Case.Number(key.PassageMax) < 0 || s.Case.Number(key.PassageMin) > 0 {
		s.Case.Refuse(passage, "the vehicle also leaves the bridge, so max_moment is at least 0 and min_moment at most 0")
	}
	if short := s.Case.Get(key.ShortTermMoment); short.Number() != 0 {
		s.Case.Refuse(short, "in fatigue the moment is the permanent one; give the vehicle's under traffic")
	}
	if atPier := s.Case.Get(key.AtPier); atPier.Flag() && s.Case.Get(key.SimpleSpan).Flag() {
		s.Case.Refuse(atPier, "this is for a pier over which the girder is continuous, which a simple span has not")
	}
}

// HasStrength reports whether the case has a load or a combination for strength.
func HasStrength(c *calc.Calc) bool {
	if !c.Case.Has(key.Girder) {
		return loadsFor(c, Strength) != nil
	}
	isForStrength := func(combination *input.Value) bool { return key.CombinationState.In(combination).Text() == Strength }
	return slices.ContainsFunc(c.Case.Get(key.Combinations).List(), isForStrength)
}

// listOmitted says what no composite check covers, and for which limit states a single panel has no load.
func listOmitted(c *calc.Calc) {
	own := c.Nest(calc.Scope{Formulas: shared()})
	own.NotCovered("deck")
	if c.Case.Has(key.Girder) {
		return
	}
	has := func(state string) bool { return loadsFor(c, state) != nil }
	if LimitState(c) == Construction && c.Case.Flag(key.CompressionBraced) {
		own.Provided("held_before")
	}
	// A row cannot tell what the other rows have.
	if c.Case.IsRow() && len(c.Case.Loads()) == len(loadsFor(c, LimitState(c))) {
		own.Provided("other_rows")
		return
	}
	if !has(Strength) {
		own.NotCovered("no_strength")
	}
	if !has(Service) {
		own.NotCovered("no_service")
	}
	if !has(Fatigue) {
		own.NotCovered("no_fatigue")
	}
	if LimitState(c) != Construction && !isCarriedBare(c) {
		own.Provided("bare_steel")
	}
}

// loadsFor gives the case once with each of its loads for a limit state.
func loadsFor(c *calc.Calc, state string) (cases []*input.Value) {
	for _, load := range c.Case.Loads() {
		own := c.Case.Root.With(key.PanelLoads.Path(), load)
		if LimitState(c.Nest(calc.Scope{Case: own})) == state {
			cases = append(cases, own)
		}
	}
	return cases
}

// isCarriedBare reports whether a load for constructibility has at least this load's moment on the steel alone, in the same sense.
func isCarriedBare(c *calc.Calc) bool {
	steel := c.Case.Number(key.SteelMoment)
	return steel == 0 || slices.ContainsFunc(loadsFor(c, Construction), func(early *input.Value) bool {
		return !noise.Below(cmp.Or(key.SteelMoment.In(early), key.Moment.In(early)).Number()/steel, 1)
	})
}
