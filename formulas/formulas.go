// Package formulas holds every built-in equation, in one YAML file for each source.
package formulas

import (
	"embed"
	"fmt"
	"sync"

	"github.com/girdercalc/girdercalc/internal/calc/formula"
)

//go:embed *.yaml
var files embed.FS

var loaded sync.Map

// Load returns a built-in formula file by its name. Each is read once, when first needed.
func Load(name string) (*formula.Set, error) {
	if set, ok := loaded.Load(name); ok {
		return set.(*formula.Set), nil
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
