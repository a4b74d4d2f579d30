// Package casefile reads a design case.
package casefile

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// MaxLoads is the longest list of loads in one case. MaxResults limits the loads
// times the checks and, on a sheet, times the rows of a schedule.
const MaxLoads, MaxResults = 10_000, 30_000

// Results is the number of loads times the number of checks.
func (c *Case) Results() int { return max(1, len(c.Get("loads").List())) * len(c.Get("checks").List()) }

// Case is a design case as it was read.
type Case struct {
	*input.Value
	File   string
	SHA256 string
	// Legacy is set if the file is not Unicode, and was read as Windows-1252.
	Legacy bool
	// Row names the row of a schedule that made this case, if any.
	Row string
	// Blank lists the loads that the row leaves empty.
	Blank []string
	// Envelope marks a row that is one side of an envelope of forces.
	Envelope bool
	// Doubts holds warnings on how the row's table was read.
	Doubts []string
	// AxialColumn is the heading, in another program's table, of the column that gave the row its axial force.
	AxialColumn string
	// IsEndGuessed is set for forces on a member's end, where only the order of the rows says which end that is.
	IsEndGuessed bool
	// FactorFile is the path of the office's file from which the case has been completed, if any.
	FactorFile string
	// Files is where the files that the case names are found.
	Files input.Files
	// Abandoned, if set, becomes true once nobody waits for the result.
	Abandoned *atomic.Bool
	// Problems holds what is wrong so far. The checks add the keys that they miss, so that one run reports all.
	Problems input.Problems
}

// Read reads a case. It fails only if nothing can be read; see Case.Problems.
func Read(files input.Files, path string) (*Case, error) {
	data, err := files.Read(path, input.MaxText)
	if err != nil {
		return nil, err
	}
	return Parse(files, path, data)
}

// Parse is Read for a file that is already in memory.
func Parse(files input.Files, path string, data []byte) (*Case, error) {
	root, problems := input.Decode(path, data, Keys)
	if root == nil {
		return nil, problems.Err()
	}
	c := &Case{
		Value:    root,
		File:     path,
		SHA256:   fmt.Sprintf("%x", sha256.Sum256(data)),
		Legacy:   input.IsLegacy(data),
		Files:    files,
		Problems: problems,
	}
	c.checkLoads()
	return c, nil
}

func (c *Case) checkLoads() {
	loads := c.Get("loads").List()
	if len(loads) > MaxLoads {
		c.Problems.At(c.Get("loads"), "more than the limit of %d loads", MaxLoads)
		c.Value = c.With("loads", nil)
		return
	}
	if c.Results() > MaxResults {
		c.Problems.At(c.Get("loads"), "the loads times the checks pass the limit of %d", MaxResults)
		c.Value = c.With("loads", nil)
		return
	}
	seen := map[string]bool{}
	for _, load := range loads {
		if name := load.Get("name"); name != nil {
			if seen[name.Text()] {
				c.Problems.At(name, "another load is already named %q", name.Text())
			}
			seen[name.Text()] = true
		}
	}
}

// Set returns a copy of the case with one value replaced.
func (c *Case) Set(path string, v *input.Value) *Case {
	changed := *c
	changed.Value = c.With(path, v)
	return &changed
}

// Stem is the name of the file without its folder and extension.
func (c *Case) Stem() string {
	return strings.TrimSuffix(filepath.Base(c.File), filepath.Ext(c.File))
}

// Title is the case's title on one line, or else the name of its file.
func (c *Case) Title() string {
	if c.Row != "" {
		return c.Row
	}
	if title := strings.ReplaceAll(c.Get("title").Text(), "\n", " "); title != "" {
		return title
	}
	return c.Stem()
}

// System is the sheet's system of units.
func (c *Case) System() unit.System {
	return unit.System(max(0, slices.Index(unit.SystemNames, c.Get("units").Text())))
}

// Override returns a copy of the case with the value at a dotted path read from text.
// A list on the way must have one item, except that each of a list of loads, or of a girder's segments, takes the value.
func (c *Case) Override(path, text string, pos input.Pos) (*Case, error) {
	// The name of a step may itself hold a dot.
	if group, key, _ := strings.Cut(path, "."); key != "" && (group == "given" || group == "printed") {
		v, _ := Keys.Find(group).Values.Parse(text, path, pos)
		entries := cmp.Or(c.Get(group), &input.Value{Pos: pos, Path: group, Field: Keys.Find(group)})
		return c.Set(group, entries.WithChild(key, v)), nil
	}
	field := FieldOf(path)
	if field == nil {
		return nil, fmt.Errorf("unknown key %q%s", path, input.Suggest(path, Keys.Paths()))
	}
	if found := inSegments.FindStringSubmatch(path); found != nil {
		return c.overrideSegments(found[1], found[2], text, pos)
	}
	if list, rest := c.Nearest(path); list.IsList && rest != "" {
		switch at := strings.TrimSuffix(path, "."+rest); {
		case len(list.Entries) == 1:
			c = c.Set(at, list.Entries[0])
		case at == "loads":
			return c.overrideLoads(field, rest, text, pos)
		default:
			return nil, fmt.Errorf("%s is a list in the case, so it is unclear which item is meant", at)
		}
	}
	v, err := field.Parse(text, path, pos)
	if err != nil {
		return c.Set(path, v), err
	}
	// A moment by stage takes the place of the case's whole one.
	if whole := c.Get("loads.moment"); strings.HasPrefix(path, "loads.moment.") && whole.Text() != "" && whole.Pos.File != pos.File {
		c = c.Set("loads.moment", nil)
	}
	changed := *c
	changed.Value, err = replaced(c.Value, path, v)
	if path == "loads.shear" {
		changed.Value = changed.With("loads", withoutOldPart(changed.Get("loads")))
	}
	return &changed, err
}

// replaced puts a value into a part of the case, where a grade takes the place of an fy and the other way round.
func replaced(part *input.Value, path string, v *input.Value) (*input.Value, error) {
	part = part.With(path, v)
	dot := strings.LastIndex(path, ".")
	if dot < 0 {
		return part, nil
	}
	parent, key := part.Get(path[:dot]), path[dot+1:]
	if parent.Field == nil || parent.IsList {
		return part, nil
	}
	rival := parent.Child(parent.Field.RivalOf(key))
	switch {
	case rival == nil:
		return part, nil
	case rival.Pos.File == v.Pos.File:
		return part, fmt.Errorf("give either %s or %s, not both", key, rival.Key)
	}
	return part.With(path[:dot+1]+rival.Key, nil), nil
}

// withoutOldPart drops the deck's part of a shear that has been replaced, so that all of the new one counts.
func withoutOldPart(load *input.Value) *input.Value {
	if part := load.Child("deck_shear"); part != nil && part.Pos.File != load.Child("shear").Pos.File {
		return load.With("deck_shear", nil)
	}
	return load
}

func (c *Case) overrideLoads(field *input.Field, key, text string, pos input.Pos) (*Case, error) {
	v, err := field.Parse(text, "loads."+key, pos)
	loads := *c.Get("loads")
	if len(loads.Entries) == 0 {
		return c.Set("loads", nil).Set("loads."+key, v), err
	}
	stateOf := func(load *input.Value) string { return cmp.Or(load.Get("limit_state").Text(), "strength") }
	isMixed := slices.ContainsFunc(loads.Entries, func(load *input.Value) bool { return stateOf(load) != stateOf(loads.Entries[0]) })
	isForFatigue := func(load *input.Value) bool { return stateOf(load) == "fatigue" }
	isOfVehicle := strings.HasPrefix(key, "traffic.")
	// Only a load for fatigue has a vehicle.
	if isMixed && !(isOfVehicle && slices.ContainsFunc(loads.Entries, isForFatigue)) {
		return nil, errors.New("the case's loads are for several limit states, so it is unclear which is meant; " +
			"a schedule says so in a column loads.name")
	}
	loads.Entries = slices.Clone(loads.Entries)
	for i, load := range loads.Entries {
		if isMixed && !isForFatigue(load) {
			continue
		}
		loads.Entries[i] = load.With(key, v)
		if key == "shear" {
			loads.Entries[i] = withoutOldPart(loads.Entries[i])
		}
	}
	return c.Set("loads", &loads), err
}

// ChooseLoad narrows a list of several loads to the one with a name, or to none if the name is new.
// It returns the others, for WithLoads. With no name, or no such list, the case stays as it is.
func (c *Case) ChooseLoad(name string) (narrowed *Case, others []*input.Value) {
	loads := c.Get("loads").List()
	if name == "" || len(loads) < 2 {
		return c, nil
	}
	var chosen *input.Value
	for _, load := range loads {
		if load.Get("name").Text() == name {
			chosen = load
		} else {
			others = append(others, load)
		}
	}
	return c.Set("loads", chosen), others
}

// WithLoads returns the case with more loads after its own.
func (c *Case) WithLoads(more []*input.Value) *Case {
	if more == nil {
		return c
	}
	list := &input.Value{Pos: more[0].Pos, Path: "loads", Field: Keys.Find("loads"), IsList: true}
	list.Entries = slices.Concat(c.Get("loads").List(), more)
	return c.Set("loads", list)
}
