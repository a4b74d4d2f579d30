package schedule

import (
	"fmt"
	"slices"
	"strings"
)

// account says what became of each row of a file.
type account struct {
	read                                               int
	above, headers, captions, filtered, hidden, totals rowList
	// passedOver holds some of the values that where did not take.
	passedOver []string
	notes      []string
}

// mostNamed is how many runs of rows, or values, a message names.
const mostNamed = 12

func (a *account) note(format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if !slices.Contains(a.notes, text) {
		a.notes = append(a.notes, text)
	}
}

func (a *account) passOver(value string) {
	if len(a.passedOver) < mostNamed && !slices.Contains(a.passedOver, value) {
		a.passedOver = append(a.passedOver, value)
	}
}

// rowRun is some rows that follow each other.
type rowRun struct{ first, last int }

// rowList holds the numbers of some rows: the first few runs of them, and their count.
type rowList struct {
	runs         []rowRun
	count, named int
}

func (r *rowList) add(number int) {
	r.count++
	last := len(r.runs) - 1
	switch {
	case last >= 0 && r.runs[last].last == number-1:
		r.runs[last].last = number
	case len(r.runs) < mostNamed:
		r.runs = append(r.runs, rowRun{number, number})
	default:
		return
	}
	r.named++
}

func (r rowList) String() string {
	var parts []string
	for _, run := range r.runs {
		if run.first == run.last {
			parts = append(parts, fmt.Sprint(run.first))
		} else {
			parts = append(parts, fmt.Sprintf("%d to %d", run.first, run.last))
		}
	}
	text := strings.Join(parts, ", ")
	if r.count > r.named {
		text += fmt.Sprintf(" and %d more", r.count-r.named)
	}
	if r.count == 1 {
		return "row " + text
	}
	return "rows " + text
}

// Account says which sheet and how many rows were read, and what became of all others.
func (s *Schedule) Account() string {
	a := s.account
	first := fmt.Sprintf("%d rows are read", a.read)
	if a.read == 1 {
		first = "1 row is read"
	}
	if s.inWorkbook() {
		first += fmt.Sprintf(" from the sheet %q", s.sheet)
	}
	sentences := []string{first + "."}
	for _, each := range []struct {
		rows rowList
		what string
	}{
		{a.above, "Above the header, and not read"},
		{a.headers, "A further header"},
		{a.captions, "A caption, with no values"},
		{a.filtered, "Left out by where"},
		{a.hidden, "Hidden, but checked"},
		{a.totals, "Named as a total, but checked like any other"},
	} {
		if each.rows.count > 0 {
			sentences = append(sentences, fmt.Sprintf("%s: %v.", each.what, each.rows))
		}
	}
	return strings.Join(append(sentences, a.notes...), " ")
}
