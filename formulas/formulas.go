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

// Describe reads the find and the caveats of a built-in file.
func Describe(name string) (about About) {
	readKey(name, "find", &about)
	readKey(name, "caveats", &about)
	return about
}

// References reads the references of a built-in file.
func References(name string) []string {
	var cited struct{ References []string }
	readKey(name, "references", &cited)
	return cited.References
}

// readKey decodes one top-level key, if the file has it. Loading a whole file takes a hundred times as long.
func readKey[T any](name, key string, into *T) {
	text, err := files.ReadFile(name + ".yaml")
	if err != nil {
		panic(err)
	}
	var entry []byte
	for line := range bytes.Lines(text) {
		if entry != nil && line[0] != ' ' {
			break
		}
		if entry != nil || bytes.HasPrefix(line, []byte(key+":")) {
			entry = append(entry, line...)
		}
	}
	err = yaml.Unmarshal(entry, into)
	if err != nil {
		panic(err)
	}
}
