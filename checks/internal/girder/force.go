package girder

import (
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// Flange is one of the two flanges, by what the moment does to it.
type Flange int

// The flanges.
const (
	Compressed Flange = iota
	Stretched
)

// Take lets b_f, t_f and f_yf stand for the flange.
func (f Flange) Take(c *calc.Calc) {
	width, thickness, yield := "b_c", "d_c", "sigma_yc"
	if f == Stretched {
		width, thickness, yield = "b_t", "d_t", "sigma_yt"
	}
	c.Take("b_f", c.Step(width))
	c.Take("t_f", c.Step(thickness))
	c.Take("f_yf", c.Step(yield))
}

// Weaker is the flange for which measure, worked aside, is less. Of equals it is the compressed one.
func Weaker(c *calc.Calc, flanges []Flange, measure func(*calc.Calc) float64) Flange {
	if len(flanges) == 1 {
		return flanges[0]
	}
	of := func(f Flange) float64 {
		aside := c.Apart()
		f.Take(aside)
		return measure(aside)
	}
	if of(Stretched) < of(Compressed) {
		return Stretched
	}
	return Compressed
}

// Both lists the two flanges.
var Both = []Flange{Compressed, Stretched}

// LoadedFlanges lists the flanges on which the patch load bears, or may bear, and says so on the sheet.
func (p Panel) LoadedFlanges(c *calc.Calc) []Flange {
	named := c.Option("loads.patch.flange")
	switch {
	case c.Option("loads.patch.both_flanges").Flag():
		c.Say("The force passes from one flange to the other, so the weaker of them counts.")
		return Both
	case named != nil && (named.Text() == "tension") != p.Swapped:
		c.Say("The force bears on the flange in tension.")
		return []Flange{Stretched}
	case named != nil:
		c.Say("The force bears on the flange in compression.")
		return []Flange{Compressed}
	case p.Swapped:
		c.Assume("The moment is negative and the case does not say on which flange the force bears, so the worse is taken.")
		return Both
	}
	if p.Bends() || !Symmetrical(c) {
		c.Provided("force_on_compression_flange")
	}
	return []Flange{Compressed}
}

// Symmetrical reports whether the two flanges are alike, or not given.
func Symmetrical(c *calc.Calc) bool {
	for _, pair := range [][2]string{{"b_c", "b_t"}, {"d_c", "d_t"}, {"sigma_yc", "sigma_yt"}} {
		if c.Has(pair[0]) && !c.Same(pair[0], pair[1]) {
			return false
		}
	}
	return true
}

// Turned gives the case with its two flanges exchanged.
func Turned(c *calc.Calc) *input.Value {
	upper, lower := c.Case.Get("compression_flange"), c.Case.Get("tension_flange")
	if upper == nil || lower == nil {
		return c.Case
	}
	return c.Case.With("compression_flange", lower).With("tension_flange", upper)
}
