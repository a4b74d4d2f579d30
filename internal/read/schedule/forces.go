package schedule

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// MaxStations is the most rows of a table of forces.
const MaxStations = 1_500_000

var errEmptyForce = errors.New("the cell is empty; write 0 if that is meant")

// Station is one row of a table of forces, in N and mm.
type Station struct {
	X, Shear, Moment, Axial, Lateral float64
	Row                              int
}

// LoadCase is the stations of one name, in the order of the file.
type LoadCase struct {
	Name string
	// IsEnvelope is set if its rows are marked as the greatest or the least of an envelope.
	IsEnvelope bool
	Stations   []Station
}

// forceColumn is a column of numbers that a table of forces may have.
type forceColumn struct {
	key      string
	kind     *unit.Kind
	isNeeded bool
	of       func(*Station) *float64
}

var forceColumns = []forceColumn{
	{"x", unit.Span, true, func(s *Station) *float64 { return &s.X }},
	{"shear", unit.Force, true, func(s *Station) *float64 { return &s.Shear }},
	{"moment", unit.Moment, true, func(s *Station) *float64 { return &s.Moment }},
	{"axial", unit.Force, false, func(s *Station) *float64 { return &s.Axial }},
	{"lateral_stress", unit.Stress, false, func(s *Station) *float64 { return &s.Lateral }},
}

func forceKeys() []string {
	keys := []string{nameKey}
	for _, c := range forceColumns {
		keys = append(keys, c.key)
	}
	return keys
}

func forceKey(name string) string {
	if slices.Contains(forceKeys(), strings.ToLower(name)) {
		return strings.ToLower(name)
	}
	return ""
}

// Forces reads the table of forces that some settings of a case describe.
func Forces(cs *casefile.Case, settings *input.Value) (*Schedule, []LoadCase, error) {
	s, err := open(cs, &Schedule{settings: settings, purpose: purpose{forceKey, forceKeys, MaxStations, true}}, "")
	if err != nil {
		return nil, nil, err
	}
	var problems input.Problems
	var cases []LoadCase
	places := map[string]int{}
	var reader stationReader
	walk := walker{Schedule: s, account: new(account)}
	for r := range walk.rows() {
		if reader.layout != r.layout {
			reader = s.newStationReader(r.layout, &problems)
		}
		if len(problems) > mostProblems || reader.columns == nil {
			break
		}
		name, isEnvelope := r.caseName()
		i, known := places[name]
		if !known {
			i = len(cases)
			places[name] = i
			cases = append(cases, LoadCase{Name: strings.Clone(name), IsEnvelope: isEnvelope})
			// Load cases mostly have the same stations, and growing a slice would waste as much again.
			cases[i].Stations = make([]Station, 0, len(cases[0].Stations))
		}
		problems = append(problems, s.malformed(r)...)
		cases[i].Stations = append(cases[i].Stations, reader.read(r, &problems))
	}
	return s, cases, problems.Err()
}

// caseName names the row's load case. The two sides of an envelope are kept apart, even if the name leaves out their column.
func (r row) caseName() (name string, isEnvelope bool) {
	name = "Forces"
	if len(r.layout.names) > 0 {
		name = r.name()
	}
	for i, c := range r.cells {
		if !mayMarkEnvelope(c.text) || !envelopeSide().MatchString(c.text) {
			continue
		}
		if !slices.Contains(r.layout.names, i) {
			name += " " + c.text
		}
		return name, true
	}
	return name, false
}

// mayMarkEnvelope spares most cells the regular expression.
func mayMarkEnvelope(text string) bool {
	return text != "" && strings.ContainsAny(text[len(text)-1:], "xXnN.)")
}

// stationReader reads the rows under one header.
type stationReader struct {
	*Schedule
	layout  *layout
	columns []stationColumn
}

type stationColumn struct {
	column
	forceColumn
	// factor is the size of the column's unit, or 0 if each cell must name its own.
	factor float64
}

func (s *Schedule) newStationReader(h *layout, problems *input.Problems) stationReader {
	reader := stationReader{Schedule: s, layout: h}
	for _, wanted := range forceColumns {
		i := slices.IndexFunc(h.columns, func(c column) bool { return c.key == wanted.key })
		if i < 0 && wanted.isNeeded {
			problems.At(cmp.Or(s.settings.Get("columns"), s.settings), "the table of forces needs a column for %s", wanted.key)
			return stationReader{layout: h}
		}
		if i >= 0 {
			one, _ := unit.Parse("1 "+h.columns[i].unit, wanted.kind) // each cell reports a unit that does not fit
			reader.columns = append(reader.columns, stationColumn{h.columns[i], wanted, one.SI})
		}
	}
	return reader
}

func (s stationReader) read(r row, problems *input.Problems) Station {
	station := Station{Row: r.number}
	for _, c := range s.columns {
		value, err := s.number(c, r.at(c.index))
		if err != nil {
			problems.Add(input.Pos{File: s.File, Line: r.number, Column: c.index + 1}, "row %d, column %s: %v", r.number, c.heading, err)
		}
		if c.isReversed {
			value = -value
		}
		*c.of(&station) = value
	}
	return station
}

func (s stationReader) number(c stationColumn, content cell) (float64, error) {
	// Nearly every cell is a plain number with a point, which need not go the long way.
	isPlain := content.kind == exact || (content.kind == typed && s.marks.point && !s.marks.comma)
	if isPlain && c.factor != 0 && strings.Trim(content.text, "-0123456789.") == "" {
		value, err := strconv.ParseFloat(content.text, 64)
		if err == nil {
			return value * c.factor, nil
		}
	}
	if content.text == "" {
		return 0, errEmptyForce
	}
	text, err := s.value(c.column, content)
	if err != nil {
		return 0, err
	}
	quantity, err := unit.Parse(text, c.kind)
	return quantity.SI, err
}
