package schedule

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/girdercalc/girdercalc/internal/read/input"
)

// candidate is a table and the best header near its top, if it has any.
type candidate struct {
	table
	header *layout
	// fullest is the row with the most words, which is the header if no heading is known.
	fullest line
	err     error
}

func (c candidate) known() int {
	if c.header == nil {
		return 0
	}
	return c.header.known
}

func (c candidate) isSure() bool { return c.header != nil && c.header.isSure() }

// findHeader takes the first row that is surely a header or, failing that, the one with the most known headings.
func (s *Schedule) findHeader(t table) candidate {
	c := candidate{table: t}
	var above line
	count := 0
	for l := range t.lines {
		if l.isEmpty() {
			continue
		}
		if l.err != nil {
			c.err = input.Problems{{Pos: input.Pos{File: s.File, Line: l.number}, Message: fmt.Sprintf("row %d: %v", l.number, l.err)}}
			break
		}
		h := s.layoutOf(l, above)
		if h.isSure() && !hasNumbers(l) {
			c.header = h
			break
		}
		if h.known > c.known() {
			c.header = h
		}
		if !hasNumbers(l) && distinctWords(l) > distinctWords(c.fullest) {
			c.fullest = l
		}
		above = l
		count++
		if count > headerSearch {
			break
		}
	}
	return c
}

func distinctWords(l line) int {
	words := map[string]bool{"": true}
	for _, c := range l.cells {
		words[c.text] = true
	}
	return len(words) - 1
}

// choose picks the sheet or the delimiter.
func (s *Schedule) choose(tables []table) error {
	tables, err := s.namedSheet(tables)
	if err != nil {
		return err
	}
	var all []candidate
	var sure []string
	for _, t := range tables {
		if t.hidden {
			s.account.note("The hidden sheet %q is not read.", t.sheet)
			continue
		}
		c := s.findHeader(t)
		if c.err != nil && t.inWorkbook() {
			return c.err
		}
		all = append(all, c)
		if c.isSure() && t.inWorkbook() {
			sure = append(sure, strconv.Quote(t.sheet))
		}
	}
	if len(sure) > 1 {
		return fmt.Errorf("%s: more than one sheet holds a schedule: %s; name one under the case's schedule, as sheet",
			s.File, strings.Join(sure, ", "))
	}
	if all == nil {
		return fmt.Errorf("%s: no sheet is visible; name one under the case's schedule, as sheet", s.File)
	}
	best := slices.MaxFunc(all, compareCandidates)
	if best.known() == 0 || (!best.isSure() && !best.header.mapped && best.header.problems != nil) {
		return s.noHeader(all, best)
	}
	for _, c := range all {
		if c.inWorkbook() && c.sheet != best.sheet && (c.header != nil || c.fullest.cells != nil) {
			s.account.note("The sheet %q is not read: it has no header that is known.", c.sheet)
		}
	}
	s.table, s.headerRow = best.table, best.header.row
	return nil
}

func compareCandidates(a, b candidate) int {
	if a.inWorkbook() && a.isSure() != b.isSure() {
		if a.isSure() {
			return 1
		}
		return -1
	}
	return a.known() - b.known()
}

// namedSheet keeps only the sheet that the case names, hidden or not.
func (s *Schedule) namedSheet(tables []table) ([]table, error) {
	named := s.settings.Get("sheet")
	if named == nil {
		return tables, nil
	}
	var names []string
	for _, t := range tables {
		if t.inWorkbook() && strings.EqualFold(trimmed(t.sheet), trimmed(named.Text())) {
			t.hidden = false
			return []table{t}, nil
		}
		names = append(names, t.sheet)
	}
	var problems input.Problems
	if len(tables) > 0 && !tables[0].inWorkbook() {
		problems.At(named, "%s is no workbook, so it has no sheets", s.File)
	} else {
		problems.At(named, "%s has no sheet %q%s", s.File, named.Text(), input.Suggest(named.Text(), names))
	}
	return nil, problems
}

// Headings that analysis programs give the place, the shear and the moment of a girder, likeliest first.
var (
	usualNames = pattern(
		`(?i)^(frame|elem|element|beam|member|girder|station|part|node|location|outputcase|load|l/c|steptype)$`)
	usualPlaces  = []string{"Station", "x", "Location", "Distance", "Dist"}
	usualCases   = []string{"OutputCase", "Load", "Case", "L/C", "Combination"}
	usualShears  = []string{"V2", "Shear-z", "Vz", "Fy", "Shear", "V"}
	usualMoments = []string{"M3", "Moment-y", "Mz", "My", "Moment", "M"}
)

// noHeader words the error for a table none of whose headings is known, with a block of columns to start from.
func (s *Schedule) noHeader(all []candidate, best candidate) error {
	fullest := slices.MaxFunc(all, func(a, b candidate) int { return distinctWords(a.fullest) - distinctWords(b.fullest) })
	if fullest.err != nil {
		return fullest.err
	}
	var problems input.Problems
	if best.header != nil {
		problems = best.header.problems
	}
	message := fmt.Sprintf(`no header in the first %d rows; it names keys of the case, as in "name,web.thickness [mm],loads.shear [kN]".`,
		headerSearch)
	if s.purpose.isForces {
		message = fmt.Sprintf(`no header in the first %d rows, such as "name,x [m],shear [kN],moment [kN*m]".`, headerSearch)
	}
	if s.settings.Get("columns") != nil {
		message = fmt.Sprintf("none of the first %d rows has the headings that the case's columns name.", headerSearch)
	}
	message = strings.Join(append([]string{message}, s.account.notes...), " ")
	if distinctWords(fullest.fullest) > 1 {
		message += "\nTo read this table as it is, put a block like this in the case, and check each column:\n" + s.columnsBlock(fullest)
	}
	problems.Add(input.Pos{File: s.File, Line: max(1, fullest.fullest.number)}, "%s", message)
	return problems
}

func (s *Schedule) columnsBlock(c candidate) string {
	var names, parts []string
	for _, h := range headingsOf(c.fullest) {
		if h.name != "" {
			names = append(names, h.name)
		}
		if usualNames().MatchString(h.name) {
			parts = append(parts, strconv.Quote(h.name))
		}
	}
	if parts == nil && names != nil {
		parts = []string{strconv.Quote(names[0])}
	}
	first := func(usual []string) (found string) {
		for _, name := range slices.Backward(usual) {
			if i := slices.IndexFunc(names, func(each string) bool { return strings.EqualFold(each, name) }); i >= 0 {
				found = strconv.Quote(names[i])
			}
		}
		return cmp.Or(found, "HEADING")
	}
	// Where the shear is Vz, the strong axis is y.
	moments := usualMoments
	if strings.EqualFold(first(usualShears), `"Vz"`) {
		moments = append([]string{"My"}, moments...)
	}
	if s.purpose.isForces {
		return fmt.Sprintf("  forces:\n    file: %q\n    columns: {x: %s, name: %s, shear: %s, moment: %s}   # the headings are %s",
			s.typedPath, first(usualPlaces), first(usualCases), first(usualShears), first(moments), strings.Join(names, ", "))
	}
	block := "schedule:\n  file: " + strconv.Quote(s.typedPath) + "\n"
	if c.inWorkbook() {
		block += "  sheet: " + strconv.Quote(c.sheet) + "\n"
	}
	block += "  columns:   # the headings are " + strings.Join(names, ", ") + "\n"
	block += "    name: [" + strings.Join(parts, ", ") + "]\n"
	block += "    loads.shear: " + first(usualShears) + "\n"
	return block + "    loads.moment: " + first(moments)
}
