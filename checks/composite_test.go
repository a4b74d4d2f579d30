package checks_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/task/engine"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

func compositePanel(t *testing.T, check, early string) string {
	return testkit.Edit(t, jrcSpan, "en1994-2", check) + "panel: {effective_length: 56 m, region: sagging}\nloads:\n" +
		"  - {name: ULS, moment: {steel: 4500 kN*m, short_term: 9000 kN*m}}\n" +
		"  - {name: Wet, limit_state: constructibility, " + early + "}\n"
}

func says(check *calc.Check, words string) bool {
	all := ""
	for _, run := range check.Runs {
		all += testkit.Remarks(run)
	}
	return strings.Contains(all, words)
}

func TestTheBareSteelIsAConditionUntilALoadCoversIt(t *testing.T) {
	for _, check := range []string{"en1994-2", "aashto-lrfd"} {
		for early, isOpen := range map[string]bool{
			"moment: 4500 kN*m": false, "moment: {steel: 5000 kN*m}": false, "moment: 4400 kN*m": true, "moment: -4500 kN*m": true, "shear: 9 kN": true,
		} {
			if says(testkit.Record(t, compositePanel(t, check, early)).Checks[0], "must carry its own moments") != isOpen {
				t.Errorf("%s with %s: the condition stands: %t", check, early, !isOpen)
			}
		}
	}
}

func TestAWetDeckHoldsNoFlange(t *testing.T) {
	text := testkit.Edit(t, compositePanel(t, "aashto-lrfd", "moment: 4500 kN*m"), "1000 mm,", "1000 mm, continuous_bracing: true,")
	if !says(testkit.Record(t, text).Checks[0], "Something other than the deck") {
		t.Error("continuous bracing counts under wet concrete with no condition")
	}
}

func TestAPanelsFiniteLifeExcludesACantilever(t *testing.T) {
	text := handbookSpan + "fatigue: {trucks_per_day: 400}\n" +
		"loads: {limit_state: fatigue, traffic: {max_moment: 240 kip-ft, min_moment: 0 kip-ft, shear_range: 9 kip}}\n"
	testkit.Mentions(t, testkit.Remarks(testkit.Run(t, text)), "must have no cantilever")
}

// A check that knows no deck would take these loads as zero.
func TestStagedLoadsNeedADeckAndACheckThatKnowsIt(t *testing.T) {
	bare, _, _ := strings.Cut(jrcSpan, "deck:")
	for _, load := range []string{"moment: {steel: 9 kN*m}", "limit_state: service", "deck_shear: 9 kN", "temperature: 5 K"} {
		loads := "loads: {shear: 9 kN, " + load + "}\n"
		testkit.Refused(t, testkit.Edit(t, bare, "en1994-2", "aashto-lrfd")+loads, "the case has no deck")
		testkit.Refused(t, testkit.Edit(t, jrcSpan, "en1994-2", "en1993-1-5")+loads, "does not check a composite section")
	}
}

func TestWhatAEurocodePanelLeavesOpenIsTakenAtItsWorstOrStated(t *testing.T) {
	const passage = "fatigue: {lorries_per_year: 500000, lorry_weight: 480 kN}\n" +
		"loads: {limit_state: fatigue, moment: {long_term: 0 kN*m}, traffic: {max_moment: 400 kN*m, min_moment: 0 kN*m, shear_range: 90 kN}}\n"
	section := testkit.Edit(t, jrcSpan, "real_width: [3.5 m, 2.5 m]", "width: 6 m")
	run := func(panel string) *calc.Run { return testkit.Run(t, section+"panel: {"+panel+"}\n"+passage) }
	for panel, isStated := range map[string]bool{"span: 40 m": true, "span: 40 m, simple_span: true, joint_distance: 9 m": false} {
		for _, words := range []string{"restrain shrinkage", "6 m from any expansion joint", "mean of the spans", "equivalent span must"} {
			if strings.Contains(testkit.Remarks(run(panel)), words) != isStated {
				t.Errorf("with %s, %q is stated: %t", panel, words, !isStated)
			}
		}
	}
	testkit.Near(t, "at an end", run("span: 40 m, end_panel: true").Step("phi_fat").Value, 1.3, 0)
	testkit.Near(t, "a single span is its own equivalent", run("span: 40 m, simple_span: true").Step("L_e").Value, 40e3, 0)
	// A deck of 6 m with studs 0.75 m apart needs 8 × 2.625 m.
	for span, want := range map[string]calc.Verdict{"20.9 m": calc.OutsideRange, "21 m": calc.Pass} {
		if got := run("span: " + span).Verdict; got != want {
			t.Errorf("on a span of %s: %v", span, got)
		}
	}
}

func TestAPanelThatLeavesTwoReadingsIsRefused(t *testing.T) {
	const place, passage = "panel: {effective_length: 56 m, region: sagging, span: 40 m}\n",
		"fatigue: {lorries_per_year: 500000, lorry_weight: 480 kN}\n" +
			"loads: {limit_state: fatigue, %straffic: {max_moment: 400 kN*m, min_moment: 0 kN*m, shear_range: 90 kN}}\n"
	testkit.Refused(t, jrcSpan+"panel: {effective_length: 56 m}\n", "give panel.region")
	testkit.Refused(t, jrcSpan+place+fmt.Sprintf(passage, ""), "a hogging one keeps the deck cracked")
	testkit.Refused(t, jrcSpan+place+fmt.Sprintf(passage, "moment: {long_term: 0 kN*m, short_term: 9 kN*m}, "), "the permanent one")
	permanent := fmt.Sprintf(passage, "moment: {long_term: 0 kN*m}, ")
	testkit.Refused(t, jrcSpan+place+testkit.Edit(t, permanent, "min_moment: 0", "min_moment: 70"), "also leaves the bridge")
	testkit.Refused(t, jrcSpan+testkit.Edit(t, place, "span: 40 m", "span: 40 m, simple_span: true, at_pier: true")+permanent, "a simple span has not")
	american := testkit.Edit(t, jrcSpan+place+permanent, "en1994-2", "aashto-lrfd", "moment: {", "shear: 44 kN, moment: {")
	testkit.Refused(t, american, "less than half the vehicle's range")
	// A table has zeros in the columns of the later stages.
	wet := testkit.Record(t, compositePanel(t, "en1994-2", "moment: {steel: 4500 kN*m, long_term: 0 kN*m, short_term: 0 kN*m}"))
	if wet.Verdict() != calc.Pass {
		t.Errorf("with zeros under wet concrete: %v", wet.Verdict())
	}
}

func TestAPanelsStudsAreAskedForAtTheGirdersEnd(t *testing.T) {
	const loads = "loads: {moment: {short_term: 900 kN*m}}\n"
	testkit.Mentions(t, testkit.Remarks(testkit.Run(t, jrcSpan+"panel: {effective_length: 56 m, region: end-support}\n"+loads)), "6.6.2.4")
	american := testkit.Edit(t, jrcSpan, "en1994-2", "aashto-lrfd") + "panel: {studs_to_pier: 900}\n" + loads
	testkit.Mentions(t, testkit.Remarks(testkit.Run(t, american)), "and the girder's end")
}

func TestWhatAResistanceRestsOnStaysACondition(t *testing.T) {
	const place = "panel: {length: 3 m, effective_length: 56 m, region: sagging}\n"
	const loads = "loads: {moment: {steel: 90 kN*m, short_term: 900 kN*m}}\n"
	bare, _, _ := strings.Cut(jrcSpan, "  studs:")
	for want, text := range map[string]string{
		"plus the greatest of the factored vehicle": testkit.Edit(t, jrcSpan, "en1994-2", "aashto-lrfd") + "panel: {simple_span: true}\n" +
			"loads: {limit_state: fatigue, shear: 99 kN, traffic: {max_moment: 9 kN*m, min_moment: 0 kN*m, shear_range: 9 kN}}",
		"must not breathe":              jrcSpan + place + testkit.Edit(t, loads, "moment:", "limit_state: service, moment:"),
		"less of the web":               testkit.Edit(t, jrcSpan, "18 mm", "12 mm") + testkit.Edit(t, place, "sagging", "sagging, span_ratio: 0.5") + loads,
		"to hold it flat":               bare + place + loads + "checked_elsewhere: {studs: Calculation 4}",
		"without the short-term moment": testkit.Edit(t, jrcSpan, "2720 mm", "500 mm") + place + loads,
		"must have a neighbour": testkit.Edit(t, jrcSpan, "en1994-2", "aashto-lrfd") + "panel: {length: 6 m, simple_span: true}\n" +
			"loads: {limit_state: fatigue, shear: 2200 kN, traffic: {max_moment: 9 kN*m, min_moment: 0 kN*m, shear_range: 9 kN}}",
	} {
		testkit.Mentions(t, testkit.Remarks(testkit.Run(t, text)), want)
	}
}

func TestAWetRowHasOneMoment(t *testing.T) {
	cs, err := casefile.Parse(input.Disk{}, "case.yaml", []byte(jrcSpan+"loads: {limit_state: constructibility, moment: 900 kN*m}"))
	testkit.Must(t, err)
	cs, err = cs.Override("loads.moment.steel", "0 kN*m", cs.Pos)
	testkit.Must(t, err)
	_, err = new(engine.Engine).Compute(cs)
	testkit.Mentions(t, fmt.Sprint(err), "not both")
}

func TestARowSaysNothingFalseOfTheOtherRows(t *testing.T) {
	cs, err := casefile.Parse(input.Disk{}, "case.yaml", []byte(jrcSpan+"panel: {effective_length: 56 m, region: sagging}\n"+
		"loads: {limit_state: service, moment: {steel: 900 kN*m}}"))
	testkit.Must(t, err)
	cs.Row, cs.Blank = "P1", []string{"loads.traffic.max_moment"}
	record, err := new(engine.Engine).Compute(cs)
	testkit.Must(t, err)
	for words, want := range map[string]bool{"its other limit states": true, "has no load for it": false, "the case has none": false, "max_moment": false} {
		if says(record.Checks[0], words) != want {
			t.Errorf("%q is said: %t", words, !want)
		}
	}
}
