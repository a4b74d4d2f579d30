package flange

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// relative is the shape of a stiffener that is given by γ and δ alone.
const relative = "relative"

// Stiffener is one kind of stiffener: all of an equally spaced set, or one of a list.
type Stiffener struct {
	// Calc holds its steps: the plate's own calculation for a set, and a scope of it for one of a list.
	*calc.Calc
	Shape string
	// Places holds the distance of each such stiffener from the plate's first edge.
	Places []float64
	typed  *input.Value
}

// Plate is a plate and its stiffeners.
type Plate struct {
	Stiffeners []*Stiffener
	// Placed is set if the case lists the stiffeners one by one.
	Placed bool
}

var shapeInputs = map[string][][2]string{
	"flat":    {{"h_s", "depth"}, {"t_s", "thickness"}},
	"tee":     {{"h_s", "depth"}, {"t_s", "thickness"}, {"b_sf", "flange_width"}, {"t_sf", "flange_thickness"}},
	"angle":   {{"h_s", "depth"}, {"t_s", "thickness"}, {"b_sf", "flange_width"}, {"t_sf", "flange_thickness"}},
	"trough":  {{"h_s", "depth"}, {"t_s", "thickness"}, {"b_top", "top_width"}, {"b_bot", "bottom_width"}},
	"section": {{"h_s", "depth"}, {"A_s", "area"}, {"e_s", "centroid"}, {"I_s", "inertia"}},
	relative:  {{"gamma", "gamma"}, {"delta", "delta"}},
}

// ReadPlate records the plate's dimensions and its stiffeners, but not its yield stress.
func ReadPlate(c *calc.Calc) Plate {
	c.Inputs("a", "b", "t", "E", "nu")
	return ReadStiffeners(c, c.Case.Get("plate.stiffeners"), c.Case.Get("plate.width").Number())
}

// ReadStiffeners records a count of equal stiffeners or a list of placed ones, on a plate of the given width.
func ReadStiffeners(c *calc.Calc, typed *input.Value, width float64) Plate {
	if typed == nil || (typed.Get("count") != nil && typed.Get("count").Number() == 0 && !typed.Get("count").Bad) {
		c.Uses(typed.Get("count"))
		return Plate{}
	}
	if !typed.IsList && typed.Get("at") == nil {
		c.InputFrom("n", typed, "count")
		s, n := readStiffener(c, typed), int(typed.Get("count").Number())
		for i := 1; i <= min(n, casefile.MaxStiffeners); i++ {
			s.Places = append(s.Places, width*float64(i)/float64(n+1))
		}
		return Plate{Stiffeners: []*Stiffener{s}}
	}
	list := slices.SortedStableFunc(slices.Values(typed.List()), func(a, b *input.Value) int { return cmp.Compare(a.Get("at").Number(), b.Get("at").Number()) })
	if len(list) > casefile.MaxStiffeners {
		c.Refuse(typed, "more than the limit of %d stiffeners", casefile.MaxStiffeners)
		return Plate{}
	}
	plate := Plate{Placed: len(list) > 0}
	for i, item := range list {
		own, at := c.Scoped(fmt.Sprintf("s%d_", i+1)), item.Get("at")
		own.InputFrom("y_s", item, "at")
		s := readStiffener(own, item)
		s.Places = []float64{at.Number()}
		switch {
		case item.Get("count") != nil:
			c.Refuse(item.Get("count"), "give either a count of equally spaced stiffeners or a place for each")
		case at != nil && width > 0 && at.Number() >= width:
			c.Refuse(at, "%q lies outside the plate", at.Text())
		case at != nil && i > 0 && at.Number() == list[i-1].Get("at").Number():
			c.Refuse(at, "another stiffener stands at the same place")
		}
		c.Attempt(own.Ready)
		plate.Stiffeners = append(plate.Stiffeners, s)
	}
	return plate
}

func readStiffener(c *calc.Calc, typed *input.Value) *Stiffener {
	s := &Stiffener{Calc: c, Shape: cmp.Or(typed.Get("shape").Text(), "flat"), typed: typed}
	c.Uses(typed.Get("shape"))
	if typed.Get("shape") == nil && cmp.Or(typed.Get("gamma"), typed.Get("delta")) != nil {
		s.Shape = relative
	}
	if shapeInputs[s.Shape] == nil {
		c.Refuse(typed.Get("shape"), "unknown shape")
		return s
	}
	used := []string{"count", "at", "shape", "fy", "theta"}
	for _, in := range shapeInputs[s.Shape] {
		c.InputFrom(in[0], typed, in[1])
		used = append(used, in[1])
	}
	for _, entry := range typed.Map() {
		if !slices.Contains(used, entry.Key) {
			c.Refuse(entry, "a stiffener of shape %s has no %s", s.Shape, entry.Key)
		}
	}
	if typed.Get("fy") != nil {
		c.InputFrom("sigma_ys", typed, "fy")
	}
	if typed.Get("theta") != nil {
		c.InputFrom("theta", typed, "theta")
	}
	for _, key := range []string{"flange_thickness", "centroid"} {
		if v, depth := typed.Get(key), typed.Get("depth"); v != nil && depth != nil && v.Number() >= depth.Number() {
			c.Refuse(v, "it must be less than the stiffener's depth")
		}
	}
	return s
}

// Count is the number of stiffeners.
func (p Plate) Count() int { return len(p.Places()) }

// Places lists where all stiffeners stand, in order.
func (p Plate) Places() (places []float64) {
	for _, s := range p.Stiffeners {
		places = append(places, s.Places...)
	}
	return places
}

// Edges lists the edges of the subpanels, from 0 to the width b.
func (p Plate) Edges(c *calc.Calc) []float64 {
	return slices.Concat([]float64{0}, p.Places(), []float64{c.Value("b")})
}

// IsRelative reports whether only γ and δ are known.
func (s *Stiffener) IsRelative() bool { return s.Shape == relative }

// OwnSection records the area, centroid and second moment of the stiffener alone.
func (s *Stiffener) OwnSection() {
	switch s.Shape {
	case "flat":
		s.Steps("A_s/flat", "e_s/flat", "I_s/flat")
	case "tee", "angle":
		s.Steps("h_sw", "A_s/flanged", "e_s/flanged", "I_s/flanged")
	case "trough":
		s.Steps("h_sw/trough", "s_w", "A_s/trough", "e_s/trough", "I_s/trough")
	case relative:
		s.Steps("A_s/relative")
	}
}

// Each runs body for each kind of stiffener, under a heading of its own if there is a list.
func (p Plate) Each(body func(*Stiffener)) {
	for i, s := range p.Stiffeners {
		if p.Placed {
			s.Section(fmt.Sprintf("Stiffener %d", i+1))
		}
		body(s)
	}
}

// Rigidities records each stiffener's section, with its strip of plate, and its γ and δ.
func (p Plate) Rigidities(c *calc.Calc) {
	p.Strips(c, func(s *Stiffener) {
		if s.IsRelative() {
			s.Steps("A_strip", "I_strip/relative")
		} else {
			s.Steps("I_DIN", "gamma_DIN", "A_strip", "d_x", "I_strip", "gamma/strip", "delta/strip")
		}
	})
}

// Strips records each stiffener's own section and the width of its strip of plate, and then runs body for it.
func (p Plate) Strips(c *calc.Calc, body func(*Stiffener)) {
	edges := p.Edges(c)
	p.Each(func(s *Stiffener) {
		if i := slices.Index(p.Stiffeners, s); p.Placed {
			s.Numerical("b_p/placed", (edges[i+2]-edges[i])/2, "Half the way to the next stiffener or edge on each side.")
		} else {
			s.Steps("b_p")
		}
		if s.Shape == "trough" && s.Value("b_top") >= s.Value("b_p") {
			s.Refuse(s.typed.Get("top_width"), "the troughs are as wide as their spacing, or wider")
		}
		s.OwnSection()
		body(s)
	})
}

// WidestSubpanel records b_sub.
func (p Plate) WidestSubpanel(c *calc.Calc) {
	switch {
	case p.Placed:
		widest, edges := 0.0, p.Edges(c)
		for i := range edges[1:] {
			widest = max(widest, edges[i+1]-edges[i])
		}
		c.Numerical("b_sub/placed", widest, "The greatest distance between neighbouring stiffeners or edges.")
	case p.Count() == 0:
		c.Steps("b_sub/unstiffened")
	case p.Stiffeners[0].Shape == "trough":
		c.Steps("b_sub/trough")
	default:
		c.Steps("b_sub")
	}
}

// least records the least of a value over a list of stiffeners or, with sign -1, the greatest.
func (p Plate) least(c *calc.Calc, id string, sign float64) {
	value, which := math.Inf(1), -1
	for i, s := range p.Stiffeners {
		if s.Has(id) && sign*s.Value(id) < value {
			value, which = sign*s.Value(id), i
		}
	}
	if which >= 0 {
		c.Numerical(id+"/least", sign*value, fmt.Sprintf("That of stiffener %d.", which+1))
	}
}

// Moments gives the area of the plate with its stiffeners, and their first and second moments about its mid-plane.
func (p Plate) Moments(c *calc.Calc) (area, first, second float64) {
	b, t := c.Value("b"), c.Value("t")
	area, second = b*t, b*t*t*t/12
	for _, s := range p.Stiffeners {
		n := float64(len(s.Places))
		own := n * s.Value("A_s")
		if area += own; !s.IsRelative() {
			arm := s.Value("e_s") + t/2
			first, second = first+own*arm, second+own*arm*arm+n*s.Value("I_s")
		}
	}
	return area, first, second
}
