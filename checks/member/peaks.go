package member

import (
	"math"
	"slices"

	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/schedule"
)

// findPeaks finds in each span where the short-term loads sag it most or, if they do not, all loads. Failing that it takes the middle.
func (f *finished) findPeaks(b combination) (peaks []float64) {
	var inSpan []sum
	spans := f.spans()
	for _, p := range f.parts {
		if len(spans) == 0 || p.middle() < spans[0].from {
			continue
		}
		inSpan = append(inSpan, f.sums(b, p, sagging)...)
		if p.to < spans[0].to {
			continue
		}
		live := func(s sum) float64 { return s.moments[shortTerm] }
		// Between a table's stations its moments are only bounded, which may hide a peak.
		listed := slices.DeleteFunc(slices.Clone(inSpan), func(s sum) bool { return !b.isListed(s.x) })
		tops := append(summits(inSpan, closePeak, live), summits(listed, listedPeak, live)...)
		if tops == nil {
			tops = summits(inSpan, closePeak, sum.moment)
		}
		tops = slices.DeleteFunc(tops, func(x float64) bool { return x <= spans[0].from || x >= spans[0].to })
		if len(tops) == 0 {
			tops = []float64{snap(spans[0].middle())}
		}
		peaks = append(peaks, tops...)
		inSpan, spans = nil, spans[1:]
	}
	return peaks
}

// A truck's envelope has twin peaks, so one of this share of the greatest counts too. A table's stations may miss the top of either.
const closePeak, listedPeak = 0.995, 0.97

// isListed reports whether the table of a short-term load has a station at x.
func (b combination) isListed(x float64) bool {
	isThere := func(s schedule.Station) bool { return math.Abs(s.X-x) <= samePlace }
	return slices.ContainsFunc(b.terms, func(t term) bool {
		return t.on == shortTerm && t.cases != nil && slices.ContainsFunc(t.cases[0].Stations, isThere)
	})
}

// summits lists where a positive measure has its greatest value, or a peak of some share of that.
func summits(sums []sum, nearly float64, measure func(sum) float64) (places []float64) {
	if len(sums) == 0 {
		return nil
	}
	sums = slices.CompactFunc(slices.Clone(sums), func(a, b sum) bool { return a.x == b.x })
	greatest := measure(greatestBy(sums, measure))
	for i, s := range sums {
		beside := max(measure(sums[max(i-1, 0)]), measure(sums[min(i+1, len(sums)-1)]))
		if measure(s) > nearly*greatest && !noise.Below(measure(s), beside) {
			places = append(places, s.x)
		}
	}
	return places
}
