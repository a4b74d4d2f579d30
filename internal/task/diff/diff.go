package diff

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// Change is one difference. Kind is verdict, input, result, case or file; a side that is absent is empty.
type Change struct {
	Case string `json:"case"`
	Kind string `json:"kind"`
	Name string `json:"name"`
	Old  string `json:"old"`
	New  string `json:"new"`

	// run names the check and load of a verdict or a result. isUsedMore marks a utilisation that rose.
	run        string
	isUsedMore bool
}

func (c Change) String() string {
	return fmt.Sprintf("%s: %s → %s", c.Name, cmp.Or(c.Old, "absent"), cmp.Or(c.New, "absent"))
}

// pairs matches the items of two lists by name, and by order among those of one name. A side that is absent is nil.
func pairs[T any](before, after []T, name func(T) string) (matched [][2]*T) {
	waiting := map[string][]int{}
	for i := range before {
		waiting[name(before[i])] = append(waiting[name(before[i])], i)
		matched = append(matched, [2]*T{&before[i]})
	}
	for i := range after {
		if queue := waiting[name(after[i])]; len(queue) > 0 {
			matched[queue[0]][1], waiting[name(after[i])] = &after[i], queue[1:]
		} else {
			matched = append(matched, [2]*T{nil, &after[i]})
		}
	}
	return matched
}

// The relative differences below which values are the same. Another processor may round the last digits of a solver differently.
const sameInput, sameResult = 1e-12, 1e-7

func differ(a, b, tolerance float64) bool {
	return math.Abs(a-b) > tolerance*max(math.Abs(a), math.Abs(b))+1e-9*tolerance
}

// Compare lists the verdicts that flipped, the inputs that changed and the results that moved.
func Compare(before, after Snapshot) (changes []Change) {
	for _, pair := range pairs(before.Results, after.Results, Result.name) {
		changes = append(changes, compareResults(pair[0], pair[1])...)
	}
	all := maps.Clone(before.Files)
	maps.Copy(all, after.Files)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		if old, now := before.Files[name], after.Files[name]; old != now {
			changes = append(changes, Change{Case: "Files", Kind: "file", Name: name, Old: old[:min(12, len(old))], New: now[:min(12, len(now))]})
		}
	}
	return changes
}

func compareResults(before, after *Result) []Change {
	name := cmp.Or(before, after).name()
	if before == nil || after == nil {
		listed := map[bool]string{true: "present"}
		return []Change{{Case: name, Kind: "case", Name: "the case", Old: listed[before != nil], New: listed[after != nil]}}
	}
	var verdicts, inputs, results []Change
	if before.inputs != nil {
		for _, pair := range pairs(leaves(before.inputs.Value, ""), leaves(after.inputs.Value, ""), func(l leaf) string { return l.path }) {
			if old, now := pair[0].value(), pair[1].value(); changed(old, now) {
				inputs = append(inputs, Change{Case: name, Kind: "input", Name: cmp.Or(pair[0], pair[1]).path, Old: shortened(old.Text()), New: shortened(now.Text())})
			}
		}
	}
	for _, pair := range pairs(before.Runs, after.Runs, Run.name) {
		run, old, now := cmp.Or(pair[0], pair[1]), cmp.Or(pair[0], &Run{}), cmp.Or(pair[1], &Run{})
		if old.Verdict != now.Verdict {
			verdicts = append(verdicts, Change{Case: name, Kind: "verdict", Name: run.name(), Old: old.Verdict, New: now.Verdict, run: run.name()})
		}
		for _, step := range pairs(old.Steps, now.Steps, func(v Value) string { return v.ID }) {
			id := cmp.Or(step[0], step[1]).ID
			if pair[0] != nil && pair[1] != nil && (step[0] == nil || step[1] == nil || differ(step[0].SI, step[1].SI, sameResult)) {
				kind := cmp.Or(after.kinds[run.Check+"."+id], before.kinds[run.Check+"."+id], unit.Number)
				texts := describe(step, after.inputs.System().Shown(kind))
				change := Change{Case: name, Kind: "result", Name: run.name() + ": " + id, Old: texts[0], New: texts[1], run: run.name()}
				change.isUsedMore = strings.HasPrefix(id, "utilisation") && step[0] != nil && step[1] != nil && step[1].SI > step[0].SI
				results = append(results, change)
			}
		}
	}
	return slices.Concat(verdicts, inputs, results)
}

// describe prints two values with enough figures to tell them apart.
func describe(values [2]*Value, u unit.Unit) (texts [2]string) {
	for figures := unit.Figures; texts[0] == texts[1] && figures < 12; figures++ {
		for i, v := range values {
			if v != nil {
				texts[i] = u.After(unit.Round(v.SI/u.Factor, figures).String())
			}
		}
	}
	if values[0] != nil && values[1] != nil && values[0].SI != 0 {
		texts[1] += fmt.Sprintf(" (%+.3g %%)", 100*(values[1].SI/values[0].SI-1))
	}
	return texts
}

func changed(old, now *input.Value) bool {
	switch {
	case old == nil || now == nil:
		return true
	case old.Field.Kind != nil || old.Field.Scalar == input.YesNo:
		return differ(old.Number(), now.Number(), sameInput)
	}
	return old.Text() != now.Text()
}

func shortened(text string) string {
	const longest = 70
	if text = strings.Join(strings.Fields(text), " "); len([]rune(text)) > longest {
		return string([]rune(text)[:longest]) + "…"
	}
	return text
}

type leaf struct {
	path   string
	scalar *input.Value
}

func (l *leaf) value() *input.Value {
	if l == nil {
		return nil
	}
	return l.scalar
}

// leaves lists the scalars of a value. An item of a list goes by its name, if it has one.
func leaves(v *input.Value, path string) (all []leaf) {
	if v.Entries == nil && v.Typed != "" {
		return []leaf{{path, v}}
	}
	for i, entry := range v.Entries {
		inner := strings.TrimPrefix(path+"."+entry.Key, ".")
		if v.IsList {
			inner = fmt.Sprintf("%s[%s]", path, cmp.Or(entry.Get("name").Text(), fmt.Sprint(i+1)))
		}
		all = append(all, leaves(entry, inner)...)
	}
	return all
}

// Summary lists changes as lines of text under the names of their cases. A case without a name gets the one given.
func Summary(changes []Change, unnamed string) (lines []string) {
	if changes == nil {
		return []string{"No differences."}
	}
	heading := ""
	for _, change := range changes {
		name := cmp.Or(change.Case, unnamed)
		if name != heading {
			heading = name
			lines = append(lines, heading)
		}
		lines = append(lines, fmt.Sprintf("  %-8s %s", change.Kind, change))
	}
	return lines
}
