package formulas

import (
	"regexp"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc/formula"
)

// Any checks may share a sheet, so a number of the program's own stands for one definition in all files.
func TestEachOwnNumberMeansOneFormula(t *testing.T) {
	own := regexp.MustCompile(`^S\d+$`)
	// S13 is the utilisation that is derived for a user's check.
	owners := map[string]*formula.Def{"S13": {ID: "the utilisation of a check file"}}
	entries, _ := files.ReadDir(".")
	for _, entry := range entries {
		for _, d := range Of(strings.TrimSuffix(entry.Name(), ".yaml"))().Defs {
			for _, branch := range d.Branches {
				if !own.MatchString(branch.Equation) {
					continue
				}
				if owner := owners[branch.Equation]; owner != nil && owner != d {
					t.Errorf("%s, line %d: %s already stands for %s", d.Pos.File, d.Pos.Line, branch.Equation, owner.Name())
				}
				owners[branch.Equation] = d
			}
		}
	}
	if len(owners) < 100 {
		t.Errorf("only %d numbers were found", len(owners))
	}
}
