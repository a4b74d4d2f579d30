package reference

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/task/engine"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

// values holds reference values in N and mm. A key is the id of a step, "holds ID" for the outcome of a test,
// "ratio ID" for the ratio of its sides, "state NAME" for a limit state or "says TEXT" for whether a remark has that text.
// With "whole " before it, a key is one of a girder's run as a whole, and with "second " one of its second panel.
type values map[string]float64

// example is a case and what a separate calculation makes of it.
type example struct {
	text string
	want values
}

// A reading draws one example.
type reading struct {
	name  string
	count int
	draw  func(testkit.Random) example
}

var readings = []reading{
	{"ostapenko", 900, ostapenko},
	{"basler", 150, basler},
	{"selberg", 150, selberg},
	{"komatsu", 300, komatsu},
	{"rockey", 400, rockey},
	{"hybrid-bending", 150, hybrid},
	{"patch-load", 16, patchLoad},
	{"en1993-1-5 girder", 1200, eurocodeGirder},
	{"en1993-1-5 flange", 2000, eurocodeFlange},
	{"aisc360", 2500, aisc},
	{"box-flange", 900, boxFlange},
	{"plate-buckling", 40, plateBuckling},
	{"plate-collapse", 24, plateCollapse},
	{"box-erection", 300, erection},
	{"relative stiffeners", 30, relativeFlange},
	{"reduced stress", 80, reducedPlate},
	{"twisted box", 120, twistedBox},
	{"stiffened box", 24, stiffenedBox},
	{"aashto-lrfd", 900, aashto},
	{"en1993-1-5 plastic", 300, eurocodePlastic},
	{"en1993-1-5 axial", 600, eurocodeAxial},
	{"en1993-1-5 details", 300, eurocodeDetails},
	{"en1993-1-5 stiffened web", 300, eurocodeStiffenedWeb},
	{"en1993-1-5 tees", 150, eurocodeTee},
	{"en1993-1-5 held ribs", 150, heldRibs},
	{"rockey held ribs", 12, heldRibsByRockey},
	{"american tees", 200, americanTee},
	{"american short panels", 120, americanShortPanel},
	{"rib and web of one grade", 1, thickerRib},
	{"en1993-1-5 whole girder", 40, eurocodeWhole},
	{"aisc360 whole girder", 60, aiscWhole},
	{"aashto-lrfd whole girder", 60, aashtoWhole},
	{"two spans", 12, twoSpans},
	{"one bay", 1, oneBay},
	{"trough under a force", 1, troughUnderForce},
	{"stocky sliver", 1, stockySliver},
	{"slivers in shear", 24, sliverInShear},
	{"slivers under a force", 8, sliverUnderForce},
	{"hybrid-bending held ribs", 12, heldRibsByMaeda},
	{"framed plate", 100, framedPlate},
	{"framed box", 16, framedBox},
	{"diaphragm", 120, diaphragmOverABearing},
	{"thrust", 30, thrustOverABearing},
	{"box under a force", 30, patchOverABearing},
	{"box under a force at its end", 1, patchAtAnEnd},
	{"pushed box", 4, pushedBox},
	{"soft frames", 6, softFrames},
	{"thrust at an open end", 4, thrustAtAnOpenEnd},
	{"aashto-lrfd composite strength", 200, aashtoStrength},
	{"aashto-lrfd composite service", 40, aashtoService},
	{"aashto-lrfd composite fatigue", 160, aashtoFatigue},
	{"en1994-2 strength", 240, eurocodeStrength},
	{"en1994-2 service", 60, eurocodeService},
	{"en1994-2 fatigue", 100, eurocodeFatigue},
	{"en1994-2 tiny flange", 1, tinyBottomFlange},
}

// parsed is an example that is ready to be computed many times.
type parsed struct {
	example
	name string
	cs   *casefile.Case
}

var examples = sync.OnceValue(func() (all []parsed) {
	for i, r := range readings {
		random := testkit.Seeded(uint64(i))
		for range r.count {
			all = append(all, parse(r.name, r.draw(random)))
		}
	}
	for _, e := range corners {
		all = append(all, parse("corner", e))
	}
	return all
})

func parse(name string, e example) parsed {
	cs, err := casefile.Parse(input.Disk{}, "case.yaml", []byte(e.text))
	if err != nil {
		panic(fmt.Sprint(err, e.text))
	}
	return parsed{e, name, cs}
}

// observe finds what the program has for a key of the reference values.
func observe(check *calc.Check, key string) (float64, bool) {
	run := check.Governing()
	key, isWhole := strings.CutPrefix(key, "whole ")
	if isWhole {
		run = check.Runs[len(check.Runs)-1]
	}
	key, isSecond := strings.CutPrefix(key, "second ")
	if isSecond {
		run = check.Runs[1]
	}
	kind, name, _ := strings.Cut(key, " ")
	switch kind {
	case "holds", "ratio":
		i := slices.IndexFunc(run.Tests, func(t *calc.Test) bool { return t.ID == name })
		if i < 0 {
			return 0, false
		}
		if kind == "holds" {
			return truth(run.Tests[i].Holds), true
		}
		return run.Tests[i].Ratio()
	case "state":
		for _, state := range check.LimitStates() {
			if state.Name.Text == name {
				return *state.Utilisation, true
			}
		}
		return 0, false
	case "says":
		return truth(strings.Contains(testkit.Remarks(run), name)), true
	}
	step := run.Step(key)
	if step == nil {
		return 0, false
	}
	return step.Value, true
}

// firstDifference computes an example, and names a reference value that the program misses, if there is one.
func (p parsed) firstDifference() (record *calc.Record, difference string) {
	const tolerance = 2e-5 // that of the program's iterations
	record, err := new(engine.Engine).Replacing(p.cs, nil)
	if err != nil {
		return nil, err.Error()
	}
	for _, key := range slices.Sorted(maps.Keys(p.want)) {
		got, found := observe(record.Checks[0], key)
		want := p.want[key]
		if !found {
			return record, fmt.Sprintf("there is no %s, want %.7g", key, want)
		}
		if !(math.Abs(got-want) <= tolerance*math.Abs(want)+1e-9) {
			return record, fmt.Sprintf("%s = %.7g, want %.7g", key, got, want)
		}
	}
	return record, ""
}

func TestAgainstASecondReading(t *testing.T) {
	reported := map[string]int{}
	for _, e := range examples() {
		_, difference := e.firstDifference()
		if difference != "" && reported[e.name] < 2 {
			reported[e.name]++
			t.Errorf("%s: %s in\n%s", e.name, difference, e.text)
		}
	}
}
