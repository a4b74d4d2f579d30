package sheet

import (
	"bytes"
	"cmp"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"text/template"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/input"
	"github.com/girdercalc/girdercalc/internal/unit"
	"github.com/girdercalc/girdercalc/templates"
)

// Templates is the set of Markdown templates.
type Templates struct {
	set *template.Template
	// number goes before each title, and stem, if set, starts the names of pictures.
	number, stem string
	// Files lists the user's templates that were read.
	Files  []string
	linked bool
}

// Numbered returns the templates for one part of a package.
func (t *Templates) Numbered(number, stem string) *Templates {
	return &Templates{set: t.set, number: number, stem: stem}
}

func (t *Templates) builder(system unit.System, stem string) *Builder {
	b := NewBuilder(system, cmp.Or(t.stem, stem))
	if t.linked {
		b.anchors = map[*calc.Step]int{}
	}
	return b
}

// LoadTemplates returns the built-in templates. Files of the same name in dir, if it is not empty, take their place.
func LoadTemplates(dir string) (*Templates, error) {
	set := template.Must(template.New("").Funcs(template.FuncMap{"join": strings.Join}).ParseFS(templates.Files, "*.md"))
	if dir == "" {
		return &Templates{set: set}, nil
	}
	names, _ := fs.Glob(templates.Files, "*.md")
	paths, _ := filepath.Glob(filepath.Join(dir, "*.md"))
	paths = slices.DeleteFunc(paths, func(path string) bool { return !slices.Contains(names, filepath.Base(path)) })
	if len(paths) == 0 {
		return nil, fmt.Errorf("%s holds none of the templates %s", dir, strings.Join(names, ", "))
	}
	for _, path := range paths {
		data, err := input.Disk{}.Read(path, input.MaxText)
		if err != nil {
			return nil, err
		}
		text, err := input.Text(data)
		if err == nil {
			_, err = set.New(filepath.Base(path)).Parse(text)
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
	}
	return &Templates{set: set, Files: paths}, nil
}

func (t *Templates) execute(name string, view View) ([]byte, error) {
	var b bytes.Buffer
	err := t.set.ExecuteTemplate(&b, name, view)
	return append(bytes.TrimSpace(b.Bytes()), '\n'), err
}
