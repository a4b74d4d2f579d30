package form

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/girdercalc/girdercalc/internal/read/edit"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// Change is something that the user has done on a form.
type Change struct {
	// Do is set, remove, add (a row), name (an entry) or paste.
	Do    string    `json:"do"`
	Path  edit.Path `json:"path"`
	Value string    `json:"value"`
	// Row and Columns tell where the first pasted cell goes, and those to its right.
	Row     int      `json:"row"`
	Columns []string `json:"columns"`
}

// fieldAt finds the definition at a path, or nil.
func fieldAt(f *input.Field, path edit.Path) *input.Field {
	for _, key := range path {
		_, err := strconv.Atoi(key)
		switch {
		case f == nil:
		case err == nil && f.Items != nil:
			f = f.Items
		default:
			f = cmp.Or(f.Find(key), f.Values)
		}
	}
	return f
}

// Apply gives the text with the change made.
func (c *Change) Apply(text string, keys *input.Field) (string, error) {
	f := fieldAt(keys, c.Path)
	if f == nil || len(c.Path) == 0 {
		return "", fmt.Errorf("unknown key %q", strings.Join(c.Path, "."))
	}
	switch {
	case c.Do == "set":
		return set(text, c.Path, f, c.Value)
	case c.Do == "remove":
		return edit.Remove(text, c.Path)
	case c.Do == "add" && f.Items != nil:
		return edit.Append(text, c.Path, "{}")
	case c.Do == "name" && f.Values != nil:
		return addEntry(text, c.Path.With(strings.TrimSpace(c.Value)), f.Values)
	case c.Do == "paste" && f.Items != nil:
		return c.paste(text, f.Items)
	}
	return "", fmt.Errorf("cannot %s at %s", c.Do, strings.Join(c.Path, "."))
}

func set(text string, path edit.Path, f *input.Field, typed string) (string, error) {
	if strings.TrimSpace(typed) == "" {
		return edit.Remove(text, path)
	}
	return edit.Set(text, path, valueOf(f, typed))
}

// valueOf takes what is typed as text, unless the key may hold a list or a map and it is written as one.
func valueOf(f *input.Field, typed string) edit.Value {
	if strings.Contains(typed, "\n") {
		return edit.Text(typed)
	}
	typed = strings.TrimSpace(typed)
	switch {
	case strings.HasPrefix(typed, "[") && f.Items != nil, strings.HasPrefix(typed, "{") && (f.Fields != nil || f.Values != nil):
		return edit.Value(typed)
	case f.Scalar == input.NoScalar && f.Items != nil:
		return edit.Value("[" + typed + "]")
	}
	return edit.Text(typed)
}

func addEntry(text string, path edit.Path, f *input.Field) (string, error) {
	d, err := edit.Parse(text)
	switch {
	case err != nil:
		return "", err
	case path[len(path)-1] == "" || d.Find(path) != nil:
		return "", errors.New("give the entry a name that no other has")
	case f.Scalar == input.NoScalar:
		return edit.Set(text, path, "{}")
	}
	return edit.Set(text, path, edit.Text(""))
}
