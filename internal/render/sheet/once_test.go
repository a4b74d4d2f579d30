package sheet_test

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/render/sheet"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

var (
	numberedStep = regexp.MustCompile(`(?m)^\*\*\((\d+)\) (.*?)\*\* (.*)\n\n\$\$\n(.*)\n\$\$$`)
	usedAnchor   = regexp.MustCompile(`\\href\{#s(\d+)\}`)
	farStep      = regexp.MustCompile(`\$([^$]+)\$\x{a0}\((\d+)\)`)
)

func TestEachOperandOfAPrintedStepIsPrinted(t *testing.T) {
	count := 0
	for _, doc := range testkit.ExampleSheets(t) {
		linked := string(doc.Linked)
		for _, step := range numberedStep.FindAllStringSubmatch(linked, -1) {
			for _, anchor := range usedAnchor.FindAllStringSubmatch(step[3]+step[4], -1) {
				count++
				number, _ := strconv.Atoi(anchor[1])
				operand := doc.Anchored[number-1]
				// An equation's solution is put back into it as a copy.
				isSolution := strings.Contains(step[3], "by iteration")
				if !strings.Contains(linked, `\href{@s`+anchor[1]+"}") && !isSolution {
					t.Errorf("%s: step %s takes %s, which is printed nowhere", doc.Title, step[1], operand.ID)
				}
			}
		}
	}
	if count < 4000 {
		t.Errorf("only %d operands were found", count)
	}
}

func TestStepsAreNumberedInOrderAndNoneStandsTwice(t *testing.T) {
	for _, doc := range testkit.ExampleSheets(t) {
		text := string(doc.Markdown)
		steps, seen := numberedStep.FindAllStringSubmatch(text, -1), map[string]string{}
		for i, step := range steps {
			meaning, _, _ := strings.Cut(step[3], "; with")
			isResult := strings.Contains(step[4], `\underline`)
			first := seen[meaning+step[4]]
			if step[1] != strconv.Itoa(i+1) || (first != "" && strings.Count(step[4], "=") > 1 && isResult) {
				t.Errorf("%s: step %s is the %dth, and repeats %q", doc.Title, step[1], i+1, first)
			}
			seen[meaning+step[4]] = step[1]
		}
		for _, far := range farStep.FindAllStringSubmatch(text, -1) {
			number, _ := strconv.Atoi(far[2])
			symbol, value, _ := strings.Cut(far[1], " = ")
			math := strings.TrimPrefix(steps[number-1][4], `\begin{aligned} `)
			if !strings.HasPrefix(math, symbol+" ") || !strings.Contains(math, value) {
				t.Errorf("%s: %s is not found in step %d: %s", doc.Title, far[1], number, math)
			}
		}
		if regexp.MustCompile(`Eq\. S\d|likewise under`).MatchString(text) {
			t.Errorf("%s has a label or a place that says nothing", doc.Title)
		}
	}
}

func TestAPanelShowsWhatItsLimitStatesNeed(t *testing.T) {
	girder := testkit.Example(t, "girder.yaml")
	welds := func(text string) string {
		_, panel, _ := strings.Cut(string(testkit.Sheet(t, text).Markdown), "\n## Panel 19, First pier\n")
		panel, _, _ = strings.Cut(panel, "\n## ")
		return panel
	}
	full, all := welds(girder), welds(girder+"detail: all")
	testkit.Mentions(t, full, `\eta_{w} `, "As before: ", `a_{w} = 6`)
	testkit.Mentions(t, all, `\eta_{w} `, "Resistance in bending", "Web breathing")
	if steps := len(numberedStep.FindAllString(full, -1)); steps > 10 || strings.Contains(full, "Resistance in bending") {
		t.Errorf("a weld takes %d steps", steps)
	}
	if strings.Contains(all, "As before") {
		t.Error("a sheet with all its steps refers back")
	}
}

func TestAnInputIsListedOnce(t *testing.T) {
	for name, row := range map[string]string{"girder.yaml": "| Modulus of elasticity |", "comparison.yaml": "web.depth"} {
		if count := strings.Count(string(testkit.Sheet(t, testkit.Example(t, name)).Markdown), row); count != 1 {
			t.Errorf("%s has %q %d times", name, row, count)
		}
	}
}

func TestTheFirstPage(t *testing.T) {
	text := string(testkit.Sheet(t, testkit.Example(t, "girder.yaml")).Markdown)
	strengths, rest, _ := strings.Cut(text, "| Rule |")
	testkit.Mentions(t, strengths, "| Bearing stiffener |", "| 0.847 |")
	testkit.Mentions(t, rest, "| 0.898 |", "(At every support: panels 1, 12, 13, 28, 29 and 40.)", "\n- Fatigue.\n- Deflection.\n",
		"(From 45 m to 47.5 m and 50 m to 55 m: panels 19, 21 and 22.)")
	if strings.Contains(strengths, "0.898") {
		t.Error("a rule of detailing stands among the strengths")
	}
}

var strengthRow = regexp.MustCompile(`(?m)^\| .* \| (\S+) \| ([\d.]+) \| \S*[ON]\.[KG]\.\S* \|$`)

func TestAStrengthsStepEndsInItsUtilisation(t *testing.T) {
	result, count := regexp.MustCompile(`\\(?:underline|boxed)\{([\d.]+)\}`), 0
	for _, doc := range testkit.ExampleSheets(t) {
		text := string(doc.Markdown)
		results := map[string]float64{}
		for _, step := range numberedStep.FindAllStringSubmatch(text, -1) {
			if found := result.FindStringSubmatch(step[4]); found != nil {
				results["("+step[1]+")"], _ = strconv.ParseFloat(found[1], 64)
			}
		}
		_, table, _ := strings.Cut(text, "Strength | Measure |")
		table, _, _ = strings.Cut(table, "\n\n")
		for _, row := range strengthRow.FindAllStringSubmatch(table, -1) {
			count++
			printed, _ := strconv.ParseFloat(row[2], 64)
			found, isStep := results[row[1]]
			if !isStep || math.Abs(found-printed) > 0.0011 {
				t.Errorf("%s: %s leads to %v", doc.Title, row[0], found)
			}
		}
	}
	if count < 50 {
		t.Errorf("only %d strengths were found", count)
	}
}

func TestTheFirstPageHidesNoGreaterUtilisation(t *testing.T) {
	// The thin stiffeners fail their rule over the second span only, which is the less used.
	text := string(testkit.Sheet(t, `checks: aashto-lrfd
girder:
  segments: [{length: 40 m, web: {depth: 1500 mm, thickness: 14 mm, fy: 345 MPa},
    top_flange: &f {width: 500 mm, thickness: 30 mm, fy: 345 MPa}, bottom_flange: *f}]
  supports: [0 m, 40 m]
  stiffeners: [{to: 36 m, spacing: 2 m, width: 160 mm, thickness: 16 mm}, {from: 36 m, spacing: 2 m, width: 60 mm, thickness: 16 mm}]
  bracing: {top: {spacing: 2 m}, bottom: {spacing: 2 m}}
  loads: {weight: 20 kN/m}`).Markdown)
	testkit.Mentions(t, text, "The greatest utilisation of a strength is", `\ge`, "**N.G.**")
}

func TestAFigureInAConditionIsWorked(t *testing.T) {
	conditions := map[string]string{"launch.yaml": "The nose's joint", "loads.yaml": "as a strut", "haunch.yaml": "changes its slope"}
	for name, condition := range conditions {
		_, rest, _ := strings.Cut(string(testkit.Sheet(t, testkit.Example(t, name)).Markdown), condition)
		line, _, _ := strings.Cut(rest, "\n")
		testkit.Mentions(t, line, " See (")
	}
}

func TestAConditionSaysWhereItApplies(t *testing.T) {
	const girder = `checks: aisc360
girder:
  segments: [{length: 90 m, web: {depth: 1500 mm, thickness: 14 mm, fy: 345 MPa},
    top_flange: &f {width: 500 mm, thickness: 30 mm, fy: 345 MPa}, bottom_flange: *f}]
  stiffeners: {spacing: 3 m, width: 160 mm, thickness: 16 mm}
  bracing: {top: {spacing: 3 m}, bottom: {spacing: 3 m}}
`
	for more, want := range map[string]string{
		"  supports: [3 m, 30 m, 60 m, 87 m]\n  loads: {weight: 20 kN/m}":                                     "(At every support: panels 1, 2, 10, 11, 20, 21, 29 and 30;",
		"  supports: [0 m, 6 m, 84 m, 90 m]\n  loads: {weight: 2 kN/m}":                                       "(At the end supports: panels 1 and 30;",
		"  supports: [0 m, 6 m, 60 m, 90 m]\n  loads: {weight: 5 kN/m}":                                       "(At the support at 0 m: panel 1.)",
		"  supports: [0 m, 30 m, 60 m, 90 m]\n  loads: {weight: 5 kN/m, forces: [{at: 10 m, force: 100 kN}]}": "(From 9 m to 12 m: panel 4.)",
	} {
		text, _, _ := strings.Cut(string(testkit.Sheet(t, girder+more).Markdown), "## Not covered")
		testkit.Mentions(t, text[strings.Index(text, "## Conditions"):], want)
	}
	testkit.Mentions(t, string(testkit.Sheet(t, testkit.Example(t, "cantilever.yaml")+"detail: summary").Markdown), "(In stages 2 to 4;")
}

// The folders hold the templates as each released format had them, which an office may have copied.
func TestReleasedTemplatesStillWork(t *testing.T) {
	for _, folder := range []string{"testdata/format-1", "testdata/format-2"} {
		own, err := sheet.LoadTemplates(folder)
		testkit.Must(t, err)
		doc, err := own.Sheet(testkit.Record(t, testkit.Example(t, "girder.yaml")))
		testkit.Must(t, err)
		testkit.Mentions(t, string(doc.Markdown), "**PASS**", "## Conditions", "**(3) Geometry** Slenderness of the web", "As before: ")
	}
}

func TestRatiosDoNotStandUnderTheHeadingOfAnotherPart(t *testing.T) {
	text := string(testkit.Sheet(t, testkit.Example(t, "plate-collapse.yaml")).Markdown)
	before, _, isFound := strings.Cut(text, ") Ratio**")
	heading, _, _ := strings.Cut(before[strings.LastIndex(before, "\n#"):][1:], "\n")
	if !isFound || !strings.HasSuffix(heading, "Ratios of the limit states") {
		t.Errorf("the first ratio stands under %q", heading)
	}
}
