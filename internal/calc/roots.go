package calc

import (
	"math"
	"slices"
)

// evenPoints divides a range into equal parts.
func evenPoints(low, high float64, parts int) []float64 {
	points := make([]float64, parts+1)
	for i := range points {
		points[i] = low + (high-low)*float64(i)/float64(parts)
	}
	return points
}

// finePoints covers a range that may span many powers of ten: in equal parts, and in steps of 2 % from its start and from zero.
func finePoints(low, high float64) []float64 {
	points := evenPoints(low, high, 500)
	for offset := high - low; offset > 1e-13*(high-low); offset /= 1.02 {
		points = append(points, low+offset)
		if low < 0 {
			points = append(points, offset, -offset)
		}
	}
	points = slices.DeleteFunc(points, func(x float64) bool { return x < low || x > high })
	slices.Sort(points)
	return slices.Compact(points)
}

// rootSearch looks for the lowest roots of a function.
type rootSearch struct {
	f     func(float64) float64
	roots []float64
	// before counts the points that were tried below the first root.
	before int
}

// scan passes over rising points until it has found so many roots.
func (s *rootSearch) scan(points []float64, wanted int) {
	var x, y [3]float64
	for i, point := range points {
		x = [3]float64{x[1], x[2], point}
		y = [3]float64{y[1], y[2], s.f(point)}
		switch {
		case y[2] == 0:
			s.add(point)
		case i > 0 && y[1]*y[2] < 0:
			s.bracketed(x[1], x[2])
		case i > 0 && math.IsNaN(y[1]) != math.IsNaN(y[2]):
			s.nearEdge(x[1], x[2])
		case i > 1 && y[0]*y[1] > 0 && math.Abs(y[1]) < min(math.Abs(y[0]), math.Abs(y[2]))*(1-1e-9):
			s.dip(x[0], x[2])
		}
		if len(s.roots) >= wanted {
			return
		}
		if s.roots == nil {
			s.before++
		}
	}
}

// add ignores a root that rounding alone tells from the last.
func (s *rootSearch) add(x float64) {
	if last := len(s.roots) - 1; last < 0 || math.Abs(x-s.roots[last]) > 1e-7*math.Abs(x) {
		s.roots = append(s.roots, x)
	}
}

// bracketed closes in on a change of sign by the Illinois method. A pole changes sign too, and is no root.
func (s *rootSearch) bracketed(a, b float64) {
	fa, fb := s.f(a), s.f(b)
	jump := math.Abs(fa - fb)
	for range 200 {
		x := (a*fb - b*fa) / (fb - fa)
		fx := s.f(x)
		if fx == 0 || math.Abs(x-b) <= 1e-15*math.Abs(x) {
			if math.Abs(fx) <= 1e-6*jump {
				s.add(x)
			}
			return
		}
		if fx*fb < 0 {
			a, fa = b, fb
		} else {
			fa /= 2
		}
		b, fb = x, fx
	}
}

// nearEdge looks between a point that has a value and the edge beyond which there is none, as under a square root.
func (s *rootSearch) nearEdge(inside, outside float64) {
	if math.IsNaN(s.f(inside)) {
		inside, outside = outside, inside
	}
	edge := inside
	for range 60 {
		middle := (edge + outside) / 2
		if math.IsNaN(s.f(middle)) {
			outside = middle
		} else {
			edge = middle
		}
	}
	if s.f(edge)*s.f(inside) < 0 {
		s.bracketed(min(edge, inside), max(edge, inside))
	}
}

// dip looks where the function turns back from zero between two points. It may touch zero there, or cross it twice.
func (s *rootSearch) dip(from, to float64) {
	sign, depth := math.Copysign(1, s.f(from)), math.Abs(s.f(from))
	a, b := from, to
	for range 70 {
		left, right := a+(b-a)/3, b-(b-a)/3
		if sign*s.f(left) < sign*s.f(right) {
			b = right
		} else {
			a = left
		}
	}
	least := sign * s.f(a)
	switch {
	case math.Abs(least) <= 1e-9*depth:
		s.add(a)
	case least < 0:
		s.bracketed(from, a)
		s.bracketed(a, to)
	}
}
