package composite

import (
	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
)

// Properties records the steel section and the composite ones. The code has recorded the deck's width and the modular ratios.
func (s *Section) Properties() {
	s.Calc.Section("The steel alone")
	s.Steps("h_a", "A_tf", "A_w", "A_bf", "z_w", "z_tf", "A_a", "z_a", "I_a")
	s.Calc.Section("The sections with the deck")
	switch {
	case s.Has("h_haunch"):
		s.Steps("z_under/haunch")
	case s.Has("h_gap"):
		s.Steps("z_under")
	default:
		s.Steps("z_under/flush")
	}
	s.Steps("z_deck", "h_all", "A_short", "A_long")
	if s.layers > 0 {
		s.bars()
	}
	Uncracked(s.Calc)
	Cracked(s.Calc)
}

func (s *Section) bars() {
	calc.EachMember(s.Calc, s.layers, func(int) {})
	if s.Has("b_real") {
		s.Steps("A_r/share")
	} else {
		s.Steps("A_r")
	}
	s.Steps("z_r", "z_r_top", "f_r")
}

// Stiffness gives what Properties has found.
func (s *Section) Stiffness() calc.Stiffness {
	s.Steps("S_deck")
	return calc.Stiffness{
		Modulus: s.Value("E"), Steel: s.Value("I_a"), LongTerm: s.Value("I_long"), ShortTerm: s.Value("I_short"), Cracked: s.Value("I_cr"),
		InDeck: s.Value("S_deck") / s.Value("I_short"), Centroid: s.Value("z_short") / (s.Value("h_a") - s.Value("t_tf")),
	}
}

// Uncracked records the sections that the steel section A_a, z_a, I_a makes with the deck.
func Uncracked(c *calc.Calc) { c.Steps("z_short", "I_short", "z_long", "I_long") }

// Cracked records the section that it makes with the bars.
func Cracked(c *calc.Calc) {
	if c.Has("A_r") {
		c.Steps("z_cr", "I_cr")
	} else {
		c.Steps("z_cr/bare", "I_cr/bare")
	}
}

// Stresses records the design moments and the steel's stresses, and lets the flange in compression be that of the codes' formulas.
func (s *Section) Stresses() {
	s.Add(calc.LoadsFollow{})
	s.Part("Stresses by stage")
	if s.Loaded() {
		s.Add(s.stagesFigure())
	}
	s.Steps("M_a", "M_L", "M_S")
	s.IsCracked = !s.Is("deck_compressed")
	s.StressesOn(s.Calc)
	s.IsHogging = !s.Is("bottom_stretched")
	if !s.Case.Has(key.Girder) {
		s.Provided("relieved_by_traffic")
	}
	s.Orient()
}

// StressesOn records the stresses at the top and the bottom of the steel, on the sections that c has.
func (s *Section) StressesOn(c *calc.Calc) {
	if s.IsCracked {
		c.Steps("sigma_top/cracked")
		c.Result("sigma_bottom/cracked")
	} else {
		c.Steps("sigma_top")
		c.Result("sigma_bottom")
	}
}

// Orient lets the top and the bottom flange stand for those in compression and in tension.
func (s *Section) Orient() {
	compressed := []calc.StepID{"b_tf", "t_tf", "f_tf", "A_tf"}
	stretched := []calc.StepID{"b_bf", "t_bf", "f_bf", "A_bf"}
	// The deck holds the top flange, whatever held it before.
	s.Case.Use(key.CompressionUnbraced)
	s.Case.Use(key.CompressionBraced)
	s.Case.Use(key.TensionUnbraced)
	s.Case.Use(key.TensionBraced)
	s.Case.Root = s.Case.Root.With(key.CompressionUnbraced.Path(), nil).With(key.CompressionBraced.Path(), nil)
	if s.IsHogging {
		compressed, stretched = stretched, compressed
		s.Case.Root, s.Swapped = girder.Turned(s.Calc), true
	}
	for i, id := range []calc.StepID{"b_c", "d_c", "sigma_yc", "A_fc"} {
		s.Take(id, s.Step(compressed[i]))
	}
	for i, id := range []calc.StepID{"b_t", "d_t", "sigma_yt", "A_ft"} {
		s.Take(id, s.Step(stretched[i]))
	}
}

// ClosedRange records the part of the vehicle's range for which the deck is not cracked. Only in a single span is it safe
// to leave the permanent moment out.
func (s *Section) ClosedRange() {
	if !s.Case.Has(key.LongTermMoment) && !s.Case.Flag(key.SimpleSpan) {
		s.Case.Refuse(s.Case.Get(key.Passage), "also give this load's moment.long_term, since a hogging one keeps the deck cracked")
	}
	s.Steps("M_closed")
}

// Plastic records the plastic moment, from the force P_s above the steel.
func Plastic(c *calc.Calc) {
	c.Steps("P_tf", "P_w", "P_bf", "P_a", "z_P", "z_pl", "D_p", "D_cp")
	c.Result("M_p")
}

// HasStuds reports whether the case gives studs that this check is to judge.
func (s *Section) HasStuds() bool { return s.Has("d_stud") && !s.Elsewhere("studs") }
