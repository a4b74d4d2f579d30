package schedule

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

var (
	// envelopeSide matches a cell that marks one side of an envelope, such as Max, ENV(min) or Max My.
	envelopeSide = pattern(`(?i)^(max|min)(imum)?(\.?$|\.? [NVMPF]\S{0,3}$)|\((max|min)\)$`)
	// envelopeWord matches such a mark within a name.
	envelopeWord = pattern(`(?i)(^|[^\pL])(max|min)(?:imum)?(?:\.? [NVMPF][a-z\d]?)?($|[^\pL])`)
)

// mayMarkEnvelope spares most cells the regular expressions.
func mayMarkEnvelope(text string) bool {
	for i := 0; i+2 < len(text); i++ {
		if text[i]|0x20 == 'm' && (strings.EqualFold(text[i+1:i+3], "ax") || strings.EqualFold(text[i+1:i+3], "in")) {
			return true
		}
	}
	return false
}

func marksEnvelope(text string) bool {
	return mayMarkEnvelope(text) && envelopeSide().MatchString(text)
}

// isMoment reports whether a key is a load's moment: the whole, that of one stage, or that of a vehicle.
func isMoment(key string) bool {
	return strings.HasPrefix(key, "loads.moment") || (strings.HasPrefix(key, "loads.") && strings.HasSuffix(key, "_moment"))
}

// isEnvelope reports whether a row of a schedule is one side of an envelope, and holds both a shear and a moment.
func (r row) isEnvelope() bool {
	h := r.layout
	if !h.has("loads.shear") || !slices.ContainsFunc(h.columns, func(c column) bool { return isMoment(c.key) }) {
		return false
	}
	for i, c := range r.cells {
		// In the case's own format a name such as "Max shear" is the user's, and says nothing of an envelope.
		isNamed := h.mapped && i < len(h.headings) && !ignored().MatchString(h.headings[i].text) &&
			mayMarkEnvelope(c.text) && envelopeWord().MatchString(c.text)
		if isNamed || marksEnvelope(c.text) {
			return true
		}
	}
	return false
}

// withSecond gives the cases for an envelope in pairs of columns: each case so far, and that case with the value of a second column.
// Its forces do not act together, so every moment and axial force is checked, and with the greater of any other pair.
func withSecond(cases []*casefile.Case, c column, text string, pos input.Pos) (all []*casefile.Case, err error) {
	size := func(cs *casefile.Case) float64 {
		return math.Abs(cs.Get("loads").List()[0].Get(strings.TrimPrefix(c.key, "loads.")).Number())
	}
	for _, cs := range cases {
		other, err := cs.Override(c.key, text, pos)
		switch {
		case err != nil:
			return nil, err
		case isMoment(c.key) || c.key == "loads.axial" || c.key == "loads.stress":
			all = append(all, cs, other)
		case cs.Get("loads") == nil || size(other) > size(cs):
			all = append(all, other)
		default:
			all = append(all, cs)
		}
	}
	return all, nil
}

// asLoads makes one case of several that differ in their loads.
func asLoads(cases []*casefile.Case, pos input.Pos) *casefile.Case {
	if len(cases) == 1 {
		return cases[0]
	}
	var loads []*input.Value
	for i, cs := range cases {
		for _, load := range cs.Get("loads").List() {
			text := strings.TrimPrefix(fmt.Sprintf("%s, extreme %d", load.Get("name").Text(), i+1), ", ")
			name, _ := casefile.Keys.Find("loads.name").Parse(text, "loads.name", pos) // any text is a name
			loads = append(loads, load.With("name", name))
		}
	}
	return cases[0].Set("loads", nil).WithLoads(loads)
}
