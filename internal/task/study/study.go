// Package study computes a case again and again with one or two of its inputs varied.
package study

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/parallel"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// MaxPoints limits the number of cases in a study, and MaxRuns that number times their loads or stages.
const MaxPoints, MaxRuns = 2000, 50_000

// Axis is a key of the case, and the values that it takes in rising order.
type Axis struct {
	Key    string
	Values []*input.Value
}

var (
	place      = input.Pos{File: "--vary"}
	numberUnit = regexp.MustCompile(`^\s*([-+]?[\d.,]+(?:[eE][-+]?\d+)?)\s*(.*?)\s*$`)
)

// ParseAxis reads KEY=A,B,C or KEY=FROM:TO[:STEP]. A bare number takes the last unit that is named.
func ParseAxis(text string) (Axis, error) {
	key, values, found := strings.Cut(text, "=")
	axis := Axis{Key: strings.TrimSpace(key)}
	field := casefile.Keys.Find(axis.Key)
	switch {
	case !found:
		return axis, fmt.Errorf("--vary %q: write KEY=A,B,C or KEY=FROM:TO:STEP, as in web.thickness=8,10,12mm", text)
	case field == nil:
		return axis, fmt.Errorf("--vary: unknown key %q%s", axis.Key, input.Suggest(axis.Key, casefile.Keys.Paths()))
	case field.Kind == nil:
		return axis, fmt.Errorf("--vary: %s does not take a number", axis.Key)
	}
	separator := ","
	if i := strings.IndexAny(values, ":;"); i >= 0 {
		separator = values[i : i+1]
	}
	texts := strings.Split(values, separator)
	var err error
	axis.Values, err = parseAll(field, axis.Key, texts)
	if err == nil && separator == ":" {
		texts, err = spread(axis.Values)
		if err == nil {
			axis.Values, err = parseAll(field, axis.Key, texts)
		}
	}
	slices.SortStableFunc(axis.Values, func(a, b *input.Value) int { return cmp.Compare(a.Number(), b.Number()) })
	axis.Values = slices.CompactFunc(axis.Values, func(a, b *input.Value) bool { return a.Number() == b.Number() })
	return axis, err
}

func parseAll(field *input.Field, key string, texts []string) (values []*input.Value, err error) {
	shared := ""
	for _, text := range texts {
		if m := numberUnit.FindStringSubmatch(text); m != nil && m[2] != "" {
			shared = m[2]
		}
	}
	for _, text := range texts {
		if m := numberUnit.FindStringSubmatch(text); m != nil && m[2] == "" {
			text = m[1] + " " + shared
		} else if m != nil && m[2][0] != '/' {
			text = m[1] + " " + m[2]
		}
		v, err := field.Parse(text, key, place)
		if err != nil {
			return nil, fmt.Errorf("--vary %s: %w", key, err)
		}
		values = append(values, v)
	}
	return values, nil
}

// spread writes out the values of a range, in the unit of its start.
func spread(ends []*input.Value) (texts []string, err error) {
	const intervals = 20
	from, to := ends[0].Number(), ends[1].Number()
	step := (to - from) / intervals
	if len(ends) == 3 {
		step = ends[2].Number()
	}
	switch {
	case len(ends) > 3 || to <= from || step <= 0:
		return nil, errors.New("--vary: a range is FROM:TO or FROM:TO:STEP, and it rises")
	case (to-from)/step >= MaxPoints:
		return nil, fmt.Errorf("--vary: the range has more than the limit of %d values", MaxPoints)
	}
	u := ends[0].Quantity.Unit
	for i := 0.0; i <= (to-from)/step+1e-9; i++ {
		texts = append(texts, strconv.FormatFloat(math.Round((from+i*step)/u.Factor*1e9)/1e9, 'f', -1, 64)+" "+u.Name)
	}
	return texts, nil
}

// Point is the case at one value of each axis.
type Point struct {
	Values []*input.Value
	// Record is nil if the case was refused for Problem.
	Record  *calc.Record
	Problem error
}

// Name says what the point's values are.
func (p Point) Name() string {
	var names []string
	for _, v := range p.Values {
		names = append(names, v.Path+" = "+v.Typed)
	}
	return strings.Join(names, ", ")
}

// Passes reports whether every check passes under every load.
func (p Point) Passes() bool { return p.Record != nil && p.Record.Verdict() == calc.Pass }

// Run computes every combination, the first axis varying fastest, and keeps each record abridged. It fails only if all are refused.
func Run(cs *casefile.Case, axes []Axis, compute func(*casefile.Case) (*calc.Record, error)) ([]Point, error) {
	points := []Point{{}}
	for i, axis := range axes {
		if i > 0 && axis.Key == axes[0].Key {
			return nil, fmt.Errorf("--vary: %s is varied twice", axis.Key)
		}
		if len(points)*len(axis.Values)*max(1, len(cs.Get("loads").List()), len(cs.Get("stages").List())) > MaxRuns {
			return nil, fmt.Errorf("--vary: the combinations times the loads or stages pass the limit of %d", MaxRuns)
		}
		if len(points)*len(axis.Values) > MaxPoints {
			return nil, fmt.Errorf("--vary: more than the limit of %d combinations", MaxPoints)
		}
		var more []Point
		for _, v := range axis.Values {
			for _, p := range points {
				more = append(more, Point{Values: append(slices.Clip(p.Values), v)})
			}
		}
		points = more
	}
	points = parallel.Map(points, func(p Point) Point {
		p = p.InFull(cs, compute)
		if p.Record != nil {
			p.Record.Abridge()
		}
		return p
	})
	if !slices.ContainsFunc(points, func(p Point) bool { return p.Record != nil }) {
		return nil, points[0].Problem
	}
	return points, nil
}

// InFull computes the point, with every step.
func (p Point) InFull(cs *casefile.Case, compute func(*casefile.Case) (*calc.Record, error)) Point {
	for _, v := range p.Values {
		cs, p.Problem = cs.Override(v.Path, v.Typed, place)
		if p.Problem != nil {
			return p
		}
	}
	cs.Row = p.Name()
	p.Record, p.Problem = compute(cs)
	if p.Problem != nil {
		p.Record = nil
	}
	return p
}

// Best finds the passing point with the least value or, if largest is set, the greatest. It returns -1 if none passes.
// Gaps lists the values beyond it, which one would expect to pass too, that do not.
func Best(points []Point, largest bool) (best int, gaps []string) {
	best = -1
	for step := range points {
		i := step
		if largest {
			i = len(points) - 1 - step
		}
		if best < 0 && points[i].Passes() {
			best = i
		} else if best >= 0 && !points[i].Passes() {
			gaps = append(gaps, points[i].Values[0].Typed)
		}
	}
	return best, gaps
}
