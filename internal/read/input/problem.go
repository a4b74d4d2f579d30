// Package input reads YAML files as people save them, checks them against a
// description of their keys, and reports every problem with its place.
package input

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Pos is a place in a file. Line and Column count from 1; 0 is unknown.
type Pos struct {
	File         string
	Line, Column int
}

func (p Pos) String() string {
	switch {
	case p.Line == 0:
		return p.File
	case p.Column == 0:
		return fmt.Sprintf("%s:%d", p.File, p.Line)
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

// Problem is something that the user has to mend.
type Problem struct {
	Pos
	Message string
}

// Problems is a list of problems, and an error.
type Problems []Problem

const mostProblemsShown = 200

func (ps Problems) Error() string {
	var lines []string
	for _, p := range ps[:min(len(ps), mostProblemsShown)] {
		lines = append(lines, strings.TrimPrefix(p.Pos.String()+": "+p.Message, ": "))
	}
	if len(ps) > mostProblemsShown {
		lines = append(lines, fmt.Sprintf("and %d more problems", len(ps)-mostProblemsShown))
	}
	return strings.Join(lines, "\n")
}

// Add records a problem.
func (ps *Problems) Add(pos Pos, format string, args ...any) {
	*ps = append(*ps, Problem{pos, fmt.Sprintf(format, args...)})
}

// At records a problem with a value, naming its key.
func (ps *Problems) At(v *Value, format string, args ...any) {
	ps.Add(v.Pos, "%s", strings.TrimPrefix(v.Path+": "+fmt.Sprintf(format, args...), ": "))
}

// Join records the problems in err. An error without a place of its own is put at pos.
func (ps *Problems) Join(pos Pos, err error) {
	var more Problems
	if errors.As(err, &more) {
		*ps = append(*ps, more...)
	} else if err != nil {
		ps.Add(pos, "%v", err)
	}
}

// Err returns the problems in the order of their files and lines, each once, or nil.
func (ps Problems) Err() error {
	if len(ps) == 0 {
		return nil
	}
	seen := map[Problem]bool{}
	var once Problems
	for _, p := range ps {
		if !seen[p] {
			seen[p] = true
			once = append(once, p)
		}
	}
	slices.SortStableFunc(once, func(a, b Problem) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
	})
	return once
}

// Suggest ends a message about an unknown name with the nearest known ones.
func Suggest(name string, known []string) string {
	name = name[:min(len(name), 64)]
	distances := map[string]int{}
	for _, k := range known {
		distances[k] = levenshtein.ComputeDistance(strings.ToLower(name), strings.ToLower(k))
	}
	near := slices.SortedFunc(slices.Values(known), func(a, b string) int {
		return cmp.Or(distances[a]-distances[b], cmp.Compare(a, b))
	})
	near = slices.Compact(near)
	if len(near) == 0 {
		return ""
	}
	least := distances[near[0]]
	if least > max(2, len(name)/3) && len(near) <= 24 {
		return "; choose from " + strings.Join(known, ", ")
	}
	var quoted []string
	for _, k := range near[:min(4, len(near))] {
		if distances[k] == least {
			quoted = append(quoted, fmt.Sprintf("%q", k))
		}
	}
	return "; did you mean " + strings.Join(quoted, " or ") + "?"
}
