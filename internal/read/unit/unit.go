// Package unit reads quantities as engineers type them and prints them in a
// sheet's system of units. All values are held in N, mm, K, s and radians.
package unit

import (
	"fmt"
	"math"
	"regexp"
	"strings"
)

// Dim holds the exponents of a dimension, in parts so that roots stay exact.
type Dim struct{ force, length, temperature, time int }

const parts = 120

func dim(force, length, temperature int) Dim {
	return Dim{force * parts, length * parts, temperature * parts, 0}
}

// Times returns the dimension of a product.
func (d Dim) Times(e Dim) Dim {
	return Dim{d.force + e.force, d.length + e.length, d.temperature + e.temperature, d.time + e.time}
}

// Over returns the dimension of a quotient.
func (d Dim) Over(e Dim) Dim {
	return Dim{d.force - e.force, d.length - e.length, d.temperature - e.temperature, d.time - e.time}
}

// Pow returns the dimension of a power, unless its exponents would be no simple fractions.
func (d Dim) Pow(p float64) (Dim, bool) {
	ok := true
	scale := func(n int) int {
		x := float64(n) * p
		ok = ok && math.Abs(x-math.Round(x)) < 1e-6 && math.Abs(x) <= 100*parts
		return int(math.Round(x))
	}
	e := Dim{scale(d.force), scale(d.length), scale(d.temperature), scale(d.time)}
	return e, ok
}

// String names the dimension for a message, as in "a stress".
func (d Dim) String() string {
	for _, k := range kinds {
		if k.Dim == d {
			return k.phrase
		}
	}
	return "a quantity in " + SI.compose(d).Name
}

// Unit is a unit with its ASCII name and its size in N, mm, K, s and radians.
type Unit struct {
	Name   string
	Factor float64
	Dim    Dim
	system System
	angle  bool
}

const (
	inch  = 25.4
	pound = 4.4482216152605
	kgf   = 9.80665
	day   = 24 * 3600
)

var simple = func() map[string]Unit {
	table := map[string]Unit{}
	add := func(s System, d Dim, factor float64, names ...string) {
		for _, name := range names {
			table[name] = Unit{Name: names[0], Factor: factor, Dim: d, system: s, angle: names[0] == "deg" || names[0] == "rad"}
		}
	}
	length := dim(0, 1, 0)
	force := dim(1, 0, 0)
	stress := dim(1, -2, 0)
	heat := dim(0, 0, 1)
	add(SI, length, 1, "mm", "millimetre", "millimetres", "millimeter", "millimeters")
	add(SI, length, 10, "cm")
	add(SI, length, 1000, "m", "metre", "metres", "meter", "meters")
	add(US, length, inch, "in", "inch", "inches", `"`)
	add(US, length, 12*inch, "ft", "foot", "feet", "'")
	add(SI, force, 1, "N")
	add(SI, force, 10, "daN")
	add(SI, force, 1e3, "kN")
	add(SI, force, 1e6, "MN")
	add(US, force, pound, "lbf", "lb", "lbs")
	add(US, force, 1000*pound, "kip", "kips", "k")
	add(US, force, 2000*pound, "short_ton", "short_tons")
	add(US, force, 2240*pound, "long_ton", "long_tons")
	add(KgfCm, force, kgf, "kgf", "kg", "kp")
	add(KgfCm, force, 1000*kgf, "tf", "t", "tonne", "tonnes", "Mp")
	add(SI, stress, 1e-6, "Pa")
	add(SI, stress, 1e-3, "kPa")
	add(SI, stress, 1, "MPa")
	add(SI, stress, 1e3, "GPa")
	add(US, stress, pound/(inch*inch), "psi")
	add(US, stress, 1000*pound/(inch*inch), "ksi")
	add(US, stress, pound/(144*inch*inch), "psf")
	add(US, stress, 1000*pound/(144*inch*inch), "ksf")
	add(US, dim(1, -1, 0), pound/(12*inch), "plf")
	add(US, dim(1, -1, 0), 1000*pound/(12*inch), "klf")
	add(US, dim(1, -3, 0), pound/(1728*inch*inch*inch), "pcf")
	add(US, dim(1, -3, 0), 1000*pound/(1728*inch*inch*inch), "kcf")
	time := Dim{time: parts}
	add(SI, time, 1, "s", "sec", "second", "seconds")
	add(SI, time, 60, "min", "minute", "minutes")
	add(SI, time, 3600, "h", "hr", "hour", "hours")
	add(SI, time, day, "day", "days", "d")
	add(SI, time, 365*day, "year", "years", "yr")
	add(SI, Dim{time: -parts}, 1, "Hz")
	// Temperatures are always differences.
	add(SI, heat, 1, "K", "°C", "degC", "C")
	add(US, heat, 5.0/9, "degF", "°F", "F")
	add(SI, Dim{}, 1, "rad")
	add(SI, Dim{}, math.Pi/180, "deg", "°")
	add(SI, Dim{}, 0.01, "%")
	return table
}()

var (
	spelling = strings.NewReplacer("²", "2", "³", "3", "⁴", "4", "⁶", "6", "**", "", "^", "", "º", "°", "℃", "°C",
		"\u212a", "K", "long ton", "long_ton", "short ton", "short_ton", "·", "*", "⋅", "*", "∙", "*", "•", "*", "×", "*")
	negativePower = regexp.MustCompile(`[ *]?([^ */^]+?)(?:\^-|⁻)([123¹²³])$`)
)

// plainSpelling holds the characters of a unit that has neither a root nor a negative power. It leaves out the q of sqrt.
const plainSpelling = "abcdefghijklmnoprstuvwxyzABCDEFGHIJKLMNOPRSTUVWXYZ*/- "

// ParseUnit reads a unit such as "N/mm²", "kNm", "kip-ft" or "MPa*m^0.5".
func ParseUnit(text string) (Unit, error) {
	text = strings.TrimSpace(text)
	if u, ok := simple[text]; ok {
		return u, nil
	}
	spelled := text
	if strings.Trim(text, plainSpelling) != "" {
		spelled = negativePower.ReplaceAllString(markRoots(text), "/$1$2")
	}
	above, below, divided := strings.Cut(strings.ReplaceAll(spelling.Replace(spelled), "¹", "1"), "/")
	u := Unit{Factor: 1}
	var names [2][]string
	for side, product := range []string{above, below} {
		for _, word := range strings.FieldsFunc(product, func(r rune) bool { return strings.ContainsRune(" *-.()", r) }) {
			if word == "1" && side == 0 && divided {
				continue
			}
			word, power := cutRoot(word)
			factors, err := readFactors(word, math.Abs(power))
			if err != nil {
				return Unit{}, err
			}
			side := side
			if power < 0 {
				side = 1 - side
			}
			for _, f := range factors {
				names[side] = append(names[side], f.Name)
				if side == 0 {
					u.Factor, u.Dim = u.Factor*f.Factor, u.Dim.Times(f.Dim)
				} else {
					u.Factor, u.Dim = u.Factor/f.Factor, u.Dim.Over(f.Dim)
				}
				u.system = max(u.system, f.system)
				u.angle = u.angle || f.angle
			}
		}
	}
	if (divided && names[1] == nil) || len(names[0])+len(names[1]) == 0 || len(names[0])+len(names[1]) > 4 {
		return Unit{}, fmt.Errorf("unknown unit %q", text)
	}
	u.Name = joinNames(names[0], names[1])
	return u, nil
}

func joinNames(above, below []string) string {
	name := strings.Join(above, "*")
	if len(below) == 0 {
		return name
	}
	if name == "" {
		name = "1"
	}
	return name + "/" + strings.Join(below, "*")
}

// readFactors reads one word of a unit: "mm2", or a moment run together as in "kNm". The word stands to the given power.
func readFactors(word string, power float64) ([]Unit, error) {
	name := word
	if last := word[len(word)-1]; last >= '1' && last <= '9' {
		name = word[:len(word)-1]
		power *= float64(last - '0')
	}
	switch strings.ToLower(name) {
	case "ton", "tons", "tonf":
		return nil,
			fmt.Errorf("%q could be a short ton (2000 lbf), a long ton (2240 lbf) or a metric tonne (1000 kgf); "+
				"write short_ton, long_ton or tonne", name)
	}
	if strings.HasPrefix(name, "mN") || name == "mn" || name == "mPa" {
		return nil, fmt.Errorf("%q could mean milli or mega; write MN or MPa for mega", name)
	}
	raise := func(u Unit) Unit {
		u.Name += powerName(power)
		u.Factor = math.Pow(u.Factor, power)
		u.Dim, _ = u.Dim.Pow(power)
		return u
	}
	u, ok := lookUp(name)
	if ok {
		return []Unit{raise(u)}, nil
	}
	for i := len(name) - 1; i > 0; i-- {
		force, isForce := lookUp(name[:i])
		length, isLength := lookUp(name[i:])
		if isForce && isLength && force.Dim == dim(1, 0, 0) && length.Dim == dim(0, 1, 0) &&
			(force.system == US) == (length.system == US) && name != "km" {
			return []Unit{force, raise(length)}, nil
		}
	}
	return nil, fmt.Errorf("unknown unit %q", word)
}

// lookUp prefers the exact spelling, since "k" is a kip and "K" a kelvin. H and S are no times.
func lookUp(name string) (Unit, bool) {
	if u, ok := simple[name]; ok {
		return u, true
	}
	u, ok := inLowerCase[strings.ToLower(name)]
	if !ok || (u.Dim.time != 0 && len(name) == 1) {
		return Unit{}, false
	}
	return u, true
}

var inLowerCase = func() map[string]Unit {
	table := map[string]Unit{}
	for name, u := range simple {
		table[strings.ToLower(name)] = u
	}
	// Both its cases are units of their own.
	delete(table, "k")
	return table
}()

// labelPiece matches a power that is not whole, whose digits stay as they are, or the text between two such.
var labelPiece = regexp.MustCompile(`\^[\d.]+|[^^]+`)

var pretty = strings.NewReplacer("*", "·", "2", "²", "3", "³", "4", "⁴", "6", "⁶", "degF", "°F", "deg", "°", "_", " ")

// Label is the unit as a sheet prints it.
func (u Unit) Label() string {
	if !strings.Contains(u.Name, "^") {
		return pretty.Replace(u.Name)
	}
	return labelPiece.ReplaceAllStringFunc(u.Name, func(piece string) string {
		if piece[0] == '^' {
			return piece
		}
		return pretty.Replace(piece)
	})
}

func mustUnit(text string) Unit {
	if text == "" {
		return Unit{Factor: 1}
	}
	u, err := ParseUnit(text)
	if err != nil {
		panic(err)
	}
	return u
}

// IsAngle reports whether the unit is one of an angle, which has no dimension.
func (u Unit) IsAngle() bool { return u.angle }

// HasForce reports whether the dimension is that of a force, or of one per length, area or volume, or of a moment.
func (d Dim) HasForce() bool { return d.force == parts }

// HasTime reports whether the dimension holds a time.
func (d Dim) HasTime() bool { return d.time != 0 }
