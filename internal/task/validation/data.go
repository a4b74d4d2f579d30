// Package validation holds published tests, and measures each method against them.
package validation

import (
	"bytes"
	"embed"
	"encoding/csv"
	"strings"
	"sync"

	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

//go:embed data
var files embed.FS

// Specimen is one published test.
type Specimen struct {
	Name, TestedBy string
	// Strength is what it carried.
	Strength float64
	Case     *casefile.Case
}

// Stiffened reports whether the web had a longitudinal stiffener.
func (s Specimen) Stiffened() bool { return s.Case.Get("web.stiffeners") != nil }

// Dataset is a table of tests.
type Dataset struct {
	Source    string
	Kind      *unit.Kind
	Specimens func() []Specimen
	// Label names the set in a table of statistics, unless it is the one that the methods' authors used.
	Label string
}

var (
	shearTests   = newDataset("komatsu-1971.csv", "Table 3 of Komatsu (1971)", unit.Force)
	bendingTests = newDataset("maeda-1971.csv", "Maeda (1971)", unit.Moment)
	patchTests   = newDataset("rockey-el-gaaly-1971.csv", "Table 1 of Rockey and El-Gaaly (1971)", unit.Force)
	// No method here was fitted to these.
	laterShearTests = labelled("independent", newDataset("scandella-2020.csv", "Scandella and others (2020)", unit.Force))
	flangeModels    = labelled("finite elements",
		newDataset("calculix-flanges.csv", "finite-element models of flanges by CalculiX", unit.Stress))
)

func labelled(label string, d *Dataset) *Dataset {
	d.Label = label
	return d
}

// Part gives the keys, in a case, of the plate that buckles and of its width or depth.
func (d *Dataset) Part() (part, width string) {
	if d == flangeModels {
		return "plate", "width"
	}
	return "web", "depth"
}

func must[T any](value T, err error) T {
	if err != nil {
		panic("validation: " + err.Error())
	}
	return value
}

// newDataset reads a table whose first columns are the name, the tester and the result, and whose others are keys of a case.
func newDataset(file, source string, kind *unit.Kind) *Dataset {
	return &Dataset{Source: source, Kind: kind, Specimens: sync.OnceValue(func() (specimens []Specimen) {
		reader := csv.NewReader(bytes.NewReader(must(files.ReadFile("data/" + file))))
		reader.Comment = '#'
		rows := must(reader.ReadAll())
		for _, row := range rows[1:] {
			s := Specimen{Name: row[0], TestedBy: row[1], Case: &casefile.Case{Value: &input.Value{Field: casefile.Keys}, File: file}}
			for j := 2; j < len(row); j++ {
				key, label, _ := strings.Cut(strings.TrimSuffix(rows[0][j], "]"), " [")
				keys, text := []string{key}, strings.TrimSpace(row[j]+" "+label)
				if rest, both := strings.CutPrefix(key, "flanges."); both {
					keys = []string{"compression_flange." + rest, "tension_flange." + rest}
				}
				for _, key := range keys {
					if key == "test" {
						s.Strength = must(unit.Parse(text, kind)).SI
					} else if row[j] != "" {
						s.Case = must(s.Case.Override(key, text, input.Pos{File: file}))
					}
				}
			}
			specimens = append(specimens, s)
		}
		return specimens
	})}
}
