// Package formulas holds every built-in equation, in one YAML file for each source.
package formulas

import (
	"bytes"
	"embed"
	"fmt"
	"sync"

	"gopkg.in/yaml.v3"

	"github.com/girdercalc/girdercalc/internal/calc/formula"
)

//go:embed *.yaml
var files embed.FS

var loaded sync.Map

// Load returns a built-in formula file by its name. Each is read once, when first needed.
func Load(name string) (*formula.Set, error) {
	known, ok := loaded.Load(name)
	if ok {
		return known.(*formula.Set), nil
	}
	data, err := files.ReadFile(name + ".yaml")
	if err != nil {
		return nil, fmt.Errorf("there is no built-in formula file %q", name)
	}
	set, err := formula.LoadBuiltIn("formulas/"+name+".yaml", data, Load)
	if err != nil {
		return nil, err
	}
	first, _ := loaded.LoadOrStore(name, set)
	return first.(*formula.Set), nil
}

// Of returns a function that gives a built-in formula file, which is known to be sound.
func Of(name string) func() *formula.Set {
	return sync.OnceValue(func() *formula.Set {
		set, err := Load(name)
		if err != nil {
			panic(err)
		}
		return set
	})
}

// About is what a formula file says of its method.
type About struct {
	Find    string
	Caveats []string
}

// Describe reads the paragraph of a built-in file that starts with "find:". Every run describes all methods,
// so the rest of the file is left until it is needed.
func Describe(name string) About {
	data, _ := files.ReadFile(name + ".yaml")
	start := bytes.Index(data, []byte("\nfind:"))
	if start < 0 {
		panic("formulas/" + name + ".yaml is missing, or has no find")
	}
	paragraph, _, _ := bytes.Cut(data[start:], []byte("\n\n"))
	var about About
	err := yaml.Unmarshal(paragraph, &about)
	if err != nil {
		panic(err)
	}
	return about
}
