package schedule

import (
	"errors"
	"slices"
	"strings"
)

// The keys of the columns that say to which member a row belongs, and to which of its ends.
const memberKey, endKey = "member", "end"

// shares holds the words for a place along a member.
var shares = map[string]float64{
	"i": 0, "start": 0, "begin": 0, "1/4": 0.25, "2/4": 0.5, "1/2": 0.5, "mid": 0.5, "3/4": 0.75, "j": 1, "end": 1,
}

// shareOf reads a label such as I, J[12], End-I or 2/4 as a share of the member's length.
func shareOf(label string) (share float64, ok bool) {
	word, _, _ := strings.Cut(strings.ToLower(label), "[")
	word = strings.TrimSpace(word)
	for _, frame := range []string{"end-", "end ", "-end", " end"} {
		word = strings.TrimSuffix(strings.TrimPrefix(word, frame), frame)
	}
	share, ok = shares[word]
	return share, ok
}

var usualEnds = pattern(`(?i)^(node|joint|jt|end|part)( no\.?)?$`)

func (s *Schedule) hasEndForces() bool { return s.settings.Get("signs").Text() == "end-forces" }

var errUnpaired = errors.New("with signs: end-forces each member and load needs two rows, its start and then its end")

// followEnds finds whether a row of a schedule holds the forces on a member's start or on its far end.
// Where nodes name the ends, the far one follows the start, and agrees with it in all cells before the node's.
func (w *walker) followEnds(l *line) {
	column := w.layout.end
	share, isNamed := shareOf(l.at(column).words())
	if isNamed {
		l.isFarEnd = share > 0.5
		return
	}
	l.isEndGuessed = true
	isWaiting := w.last.cells != nil && !w.last.isFarEnd
	isSame := func(a, b cell) bool { return a.words() == b.words() }
	l.isFarEnd = isWaiting && min(len(l.cells), len(w.last.cells)) > column &&
		slices.EqualFunc(l.cells[:column], w.last.cells[:column], isSame) && !isSame(l.at(column), w.last.at(column))
	if isWaiting && !l.isFarEnd {
		l.err = errUnpaired
	}
}

// isReversedAtEnd reports whether a force on a member's end has the opposite sign to the internal one.
func isReversedAtEnd(key string, isFarEnd bool) bool {
	if isFarEnd {
		return key == "loads.shear" || key == "loads.axial"
	}
	return isMoment(key)
}

// otherExtreme pairs the keys that change places when their signs are reversed.
var otherExtreme = map[string]string{
	"loads.traffic.max_moment": "loads.traffic.min_moment", "loads.traffic.min_moment": "loads.traffic.max_moment",
}

// negated gives a number, as it is typed, with the opposite sign.
func negated(text string) string {
	bare := strings.TrimLeft(text, "-−–")
	isZero := !strings.ContainsAny(strings.Fields(bare + " 0")[0], "123456789½¼¾⅛⅜⅝⅞")
	if bare != text || isZero {
		return bare
	}
	return "-" + strings.TrimPrefix(text, "+")
}
