package unit

import "math"

// System is the system of units of a sheet.
type System int

// The systems, in the order of SystemNames.
const (
	SI System = iota
	KgfCm
	US
)

// SystemNames holds the name of each system in a case.
var SystemNames = []string{"si", "kgf-cm", "us"}

// Kind is a dimension with the units in which each system shows it.
type Kind struct {
	Name     string
	Dim      Dim
	phrase   string
	coherent [3]Unit
	shown    [3]Unit
}

var kinds []*Kind

func newKind(name, phrase, si, metric, us string) *Kind {
	k := &Kind{Name: name, phrase: phrase, shown: [3]Unit{mustUnit(si), mustUnit(metric), mustUnit(us)}}
	k.Dim = k.shown[SI].Dim
	for s := range k.coherent {
		k.coherent[s] = System(s).compose(k.Dim)
		if k.shown[s].angle {
			k.coherent[s] = simple["rad"]
		}
	}
	kinds = append(kinds, k)
	return k
}

// The kinds of quantity. A span is a length along a girder, shown in a larger unit.
var (
	Number      = newKind("number", "a plain number", "", "", "")
	Length      = newKind("length", "a length", "mm", "cm", "in")
	Span        = newKind("span", "a length", "m", "m", "ft")
	Area        = newKind("area", "an area", "mm2", "cm2", "in2")
	Modulus     = newKind("modulus", "a section modulus", "mm3", "cm3", "in3")
	Inertia     = newKind("inertia", "a second moment of area", "mm4", "cm4", "in4")
	Force       = newKind("force", "a force", "kN", "kgf", "kip")
	Moment      = newKind("moment", "a moment", "kN*m", "kgf*cm", "kip*in")
	Stress      = newKind("stress", "a stress", "MPa", "kgf/cm2", "ksi")
	LineLoad    = newKind("line_load", "a force per length", "kN/m", "kgf/cm", "kip/ft")
	UnitWeight  = newKind("unit_weight", "a weight per volume", "kN/m3", "kgf/m3", "lbf/ft3")
	Angle       = newKind("angle", "an angle", "deg", "deg", "deg")
	Temperature = newKind("temperature", "a temperature difference", "K", "K", "degF")
	Expansion   = newKind("expansion", "an expansion per degree", "1/K", "1/K", "1/degF")
	Time        = newKind("time", "a time", "s", "s", "s")
	Days        = newKind("age", "a time", "day", "day", "day")
	Years       = newKind("life", "a time", "year", "year", "year")
)

// IsCalendar reports whether the kind is an age or a life, which nobody counts in seconds.
func (k *Kind) IsCalendar() bool { return k == Days || k == Years }

// ParseKind reads the name of a kind, such as "stress", or a unit, such as "MPa".
// A sheet in that unit's own system then shows the unit as it was named.
func ParseKind(text string) (*Kind, error) {
	if text == "" || text == "1" || text == "-" || text == "none" {
		return Number, nil
	}
	for _, k := range kinds {
		if k.Name == text {
			return k, nil
		}
	}
	u, err := ParseUnit(text)
	if err != nil {
		return nil, err
	}
	k := *KindOf(u.Dim)
	if u.angle {
		k = *Angle
	}
	k.Name, k.shown[u.system] = text, u
	// All systems share their units of time.
	if u.Dim.HasTime() && u.Dim == (Dim{time: u.Dim.time}) {
		k.shown = [3]Unit{u, u, u}
	}
	return &k, nil
}

// KindOf returns the usual kind of a dimension.
func KindOf(d Dim) *Kind {
	for _, k := range kinds {
		if k.Dim == d {
			return k
		}
	}
	units := [3]Unit{SI.compose(d), KgfCm.compose(d), US.compose(d)}
	return &Kind{Name: units[SI].Name, Dim: d, phrase: "a quantity in " + units[SI].Name, coherent: units, shown: units}
}

// Coherent is the unit in which numbers are put into formulas: one that needs no conversion factors.
func (s System) Coherent(k *Kind) Unit { return k.coherent[s] }

// Shown is the unit in which results are given.
func (s System) Shown(k *Kind) Unit { return k.shown[s] }

// baseUnits names what a system makes its units from. Stress is "" where it has no name of its own.
type baseUnits struct{ force, length, temperature, stress string }

var bases = map[System]baseUnits{
	SI:    {"N", "mm", "K", "MPa"},
	KgfCm: {"kgf", "cm", "K", ""},
	US:    {"kip", "in", "degF", "ksi"},
}

func (s System) compose(d Dim) Unit {
	base := bases[s]
	if d == dim(1, -2, 0) && base.stress != "" {
		return simple[base.stress]
	}
	u := Unit{Factor: 1, Dim: d, system: s}
	var above, below []string
	factors := []struct {
		unit  string
		parts int
	}{{base.force, d.force}, {base.length, d.length}, {base.temperature, d.temperature}, {"s", d.time}}
	for _, factor := range factors {
		power := float64(factor.parts) / parts
		u.Factor *= math.Pow(simple[factor.unit].Factor, power)
		name := factor.unit + powerName(math.Abs(power))
		if factor.parts > 0 {
			above = append(above, name)
		} else if factor.parts < 0 {
			below = append(below, name)
		}
	}
	u.Name = joinNames(above, below)
	return u
}
