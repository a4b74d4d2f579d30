package engine

import (
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// remarkOnRow keeps a row of a schedule from a plain pass where its loads are in doubt.
func remarkOnRow(check *calc.Check, cs *casefile.Case) {
	for _, key := range cs.Blank {
		inLoad := strings.TrimPrefix(key, "loads.")
		loads := cs.Get("loads").List()
		if len(loads) > 0 && !slices.ContainsFunc(loads, func(load *input.Value) bool { return mayHave(load, inLoad) }) {
			continue
		}
		if slices.ContainsFunc(loads, func(load *input.Value) bool { return load.Get(inLoad) != nil }) {
			check.Remark(calc.Warning, calc.Remarked("blank_uses_case", key))
			check.Remark(calc.Condition, calc.Remarked("case_load_holds", key))
		} else {
			check.Remark(calc.Warning, calc.Remarked("blank_is_absent", key))
			check.Remark(calc.Condition, calc.Remarked("load_must_be_absent", key))
		}
	}
	if cs.Envelope {
		check.Remark(calc.Condition, calc.Remarked("envelope_row"))
	}
	for _, doubt := range cs.Doubts {
		check.Remark(calc.Warning, calc.Plain(doubt))
	}
}

// mayHave reports whether a load's limit state has a use for a key.
func mayHave(load *input.Value, key string) bool {
	state := load.Get("limit_state").Text()
	switch key {
	case "moment.short_term":
		return state != "constructibility" && state != "fatigue"
	case "moment.long_term", "deck_shear", "temperature":
		return state != "constructibility"
	}
	return !strings.HasPrefix(key, "traffic.") || state == "fatigue"
}

// atEnds lists the forces whose signs depend on which end of a member they are for.
var atEnds = []string{"axial", "moment", "moment.steel", "moment.long_term", "moment.short_term", maxMoment, minMoment}

const maxMoment, minMoment = "traffic.max_moment", "traffic.min_moment"

// doubtSigns tries a passing row with the signs that its table leaves open: another program may count tension as positive,
// and a member's start may not be listed first.
func (e *Engine) doubtSigns(record *calc.Record) {
	cs := record.Case
	if record.Verdict() != calc.Pass {
		return
	}
	if cs.AxialColumn != "" {
		record.DoubtAxialSign(e.reversed(record, "axial"), cs.AxialColumn)
	}
	if cs.IsEndGuessed {
		record.Doubt(e.reversed(record, atEnds...), calc.Remarked("start_listed_first"))
	}
}

// reversed gives the record of a case with some forces of the opposite sign, or nil if that has none.
func (e *Engine) reversed(record *calc.Record, forces ...string) *calc.Record {
	var loads []*input.Value
	isLoaded := false
	for _, load := range record.Case.Get("loads").List() {
		for _, name := range forces {
			if force := load.Get(name); force.Number() != 0 {
				opposite := *force
				opposite.Quantity.SI = -force.Quantity.SI
				load, isLoaded = load.With(name, &opposite), true
			}
		}
		if most, least := load.Get(maxMoment), load.Get(minMoment); most.Number() < least.Number() {
			load = load.With(maxMoment, least).With(minMoment, most)
		}
		loads = append(loads, load)
	}
	if !isLoaded {
		return record
	}
	other, _ := calc.ComputeBrief(record.Case.Set("loads", nil).WithLoads(loads), e.find)
	return other
}
