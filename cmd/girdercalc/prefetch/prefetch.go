// Package prefetch has another processor read the formulas that the command's first case names, while the larger libraries build
// their tables. It is a package of its own so that it starts before them. It decides nothing: the case is read again, and properly.
package prefetch

import (
	"os"
	"path/filepath"
	"slices"

	"gopkg.in/yaml.v3"

	"github.com/girdercalc/girdercalc/formulas"
	"github.com/girdercalc/girdercalc/internal/parallel"
)

func init() {
	parallel.Ahead(func() {
		for _, name := range checksNamed(os.Args) {
			_, _ = formulas.Load(name) // a name that is no built-in check is reported with the case
		}
	})
}

// checksNamed lists those of the first YAML file among some arguments. It leaves a pipe alone, which can be read only once.
func checksNamed(args []string) []string {
	const mostBytes = 32 << 10
	i := slices.IndexFunc(args, func(arg string) bool { return filepath.Ext(arg) == ".yaml" })
	if i < 0 {
		return nil
	}
	info, err := os.Stat(args[i])
	if err != nil || !info.Mode().IsRegular() || info.Size() > mostBytes {
		return nil
	}
	var named struct{ Checks []string }
	data, _ := os.ReadFile(args[i])
	_ = yaml.Unmarshal(data, &named) // what is wrong with the file is reported with the case
	return named.Checks
}
