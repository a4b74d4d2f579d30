package schedule

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// otherAxis pairs the marks by which programs name the two axes of a section.
var otherAxis = map[byte]string{'2': "3", '3': "2", 'y': "z", 'z': "y"}

// twinOf finds the column for the same force about the other axis, as V3 is to V2, or gives -1.
func twinOf(headings []heading, index int) int {
	name := strings.ToLower(headings[index].name)
	if len(name) < 2 || otherAxis[name[len(name)-1]] == "" {
		return -1
	}
	wanted := name[:len(name)-1] + otherAxis[name[len(name)-1]]
	return slices.IndexFunc(headings, func(h heading) bool { return strings.EqualFold(h.name, wanted) })
}

// roughSize is the size of a cell's number, whatever its decimal mark, or 0. It serves only to compare columns.
func roughSize(c cell) float64 {
	text := strings.ReplaceAll(strings.TrimLeft(c.text, "-−–"), " ", "")
	if strings.LastIndex(text, ",") > strings.LastIndex(text, ".") {
		text = strings.ReplaceAll(strings.ReplaceAll(text, ".", ""), ",", ".")
	}
	size, err := strconv.ParseFloat(strings.ReplaceAll(text, ",", ""), 64)
	if err != nil || math.IsNaN(size) {
		return 0
	}
	return size
}

// twins follows the greatest sizes in a column that is read, and in its twin that is not.
type twins struct {
	read, other         int
	readSize, otherSize float64
}

func (h *layout) findTwins() {
	for _, c := range h.columns {
		isBending := strings.HasSuffix(c.key, "shear") || strings.HasSuffix(c.key, "moment") || isMoment(c.key)
		if other := twinOf(h.headings, c.index); isBending && h.mapped && other >= 0 && !h.reads(other) {
			h.twins = append(h.twins, twins{read: c.index, other: other})
		}
	}
}

func (h *layout) noteSizes(l line) {
	for i, t := range h.twins {
		h.twins[i].readSize = max(t.readSize, roughSize(l.at(t.read)))
		h.twins[i].otherSize = max(t.otherSize, roughSize(l.at(t.other)))
	}
}

// axisDoubts names each column that is read although it is small beside its twin.
func (h *layout) axisDoubts() (doubts []string) {
	const small = 0.2
	for _, t := range h.twins {
		if t.readSize < small*t.otherSize {
			doubts = append(doubts, fmt.Sprintf(
				"The column %s reaches only %.4g, while %s, which is not read, reaches %.4g. "+
					"Check which of them is the girder's major axis.",
				h.headings[t.read].name, t.readSize, h.headings[t.other].name, t.otherSize))
		}
	}
	return doubts
}

// majorAxis gives, of a column and its twin, the one with the greater numbers in the first rows below a header.
func majorAxis(t table, header line, index int) int {
	const sample = 2000
	h := layout{twins: []twins{{read: index, other: twinOf(headingsOf(header), index)}}}
	if h.twins[0].other < 0 {
		return index
	}
	for l := range t.lines {
		if l.number > header.number+sample {
			break
		}
		h.noteSizes(l)
	}
	if found := h.twins[0]; found.otherSize > found.readSize {
		return found.other
	}
	return index
}
