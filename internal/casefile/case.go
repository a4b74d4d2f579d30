// Package casefile reads a design case.
package casefile

import (
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/input"
	"github.com/girdercalc/girdercalc/internal/unit"
)

// MaxLoads is the longest list of loads in one case.
const MaxLoads = 10_000

// Case is a design case as it was read.
type Case struct {
	*input.Value
	File   string
	SHA256 string
	// Legacy is set if the file is not Unicode, and was read as Windows-1252.
	Legacy bool
	// Files is where the files that the case names are found.
	Files input.Files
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
	c := &Case{Value: root, File: path, SHA256: fmt.Sprintf("%x", sha256.Sum256(data)), Legacy: input.IsLegacy(data), Files: files, Problems: problems}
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
func (c *Case) Override(path, text string, pos input.Pos) (*Case, error) {
	field := Keys.Find(path)
	if field == nil {
		return nil, fmt.Errorf("unknown key %q%s", path, input.Suggest(path, Keys.Paths()))
	}
	v, err := field.Parse(text, path, pos)
	return c.Set(path, v), err
}
