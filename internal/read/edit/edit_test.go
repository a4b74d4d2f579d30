package edit_test

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/girdercalc/girdercalc/internal/read/edit"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

func path(dotted string) edit.Path { return strings.Split(dotted, ".") }

func TestOnlyWhatIsEditedChanges(t *testing.T) {
	set := func(at, text string) func(string) (string, error) {
		return func(file string) (string, error) { return edit.Set(file, path(at), edit.Text(text)) }
	}
	remove := func(at string) func(string) (string, error) {
		return func(file string) (string, error) { return edit.Remove(file, path(at)) }
	}
	add := func(at string, items ...edit.Value) func(string) (string, error) {
		return func(file string) (string, error) { return edit.Append(file, path(at), items...) }
	}
	for _, c := range []struct {
		before string
		change func(string) (string, error)
		after  string
	}{
		{"# é\nw: {é: 1½ in,  t: 2mm}  # web\n", set("w.t", "3 mm"), "# é\nw: {é: 1½ in,  t: 3 mm}  # web\n"},
		{"w: {t: 2mm}\n", set("w.t", "12,5 mm"), "w: {t: \"12,5 mm\"}\n"},
		{"t: 2mm # c\n", set("t", "12,5 mm"), "t: 12,5 mm # c\n"},
		{"t: 'it''s'\nu: 1\n", set("t", "a: #1"), "t: \"a: #1\"\nu: 1\n"},
		{"t:   # blank\nu: 1\n", set("t", "x"), "t: x   # blank\nu: 1\n"},
		{"w:\n  a: 1 # c\nu: 1", set("w.b.c", "2"), "w:\n  a: 1 # c\n  b: {c: 2}\nu: 1"},
		{"w: {}\n", set("w.a", "1"), "w: {a: 1}\n"},
		{"# only\n", set("a.b", "1"), "# only\n\na: {b: 1}\n"},
		{"n: |\n  # one\n\n  two\n# c\nu: 1\n", set("n", "a\nb\n"), "n: |\n  a\n  b\n# c\nu: 1\n"},
		{"c:\n- a # first\n- b\nu: 1\n", set("c", "x"), "# first\nc: x\nu: 1\n"},
		{"a: &x {b: 1, c: 2}\nd: *x\n", set("d.b", "3"), "a: &x {b: 1, c: 2}\nd: {<<: *x, b: 3}\n"},
		{"a: &x {b: {c: 2, e: 4}}\nd: *x\n", set("d.b.c", "3"), "a: &x {b: {c: 2, e: 4}}\nd: {<<: *x, b: {c: 3, e: 4}}\n"},
		{"a: &x 1\nd: *x\n", set("a", "2"), "a: &x 2\nd: *x\n"},
		{"w: {a: 1, b: 2, c: 3}\n", remove("w.b"), "w: {a: 1, c: 3}\n"},
		{"w: {a: 1, b: 2}\n", remove("w.b"), "w: {a: 1}\n"},
		{"u: 1\nw: {a: 1} # why\nv: 2\n", remove("w.a"), "u: 1\n# why\nv: 2\n"},
		{"l:\n  - a: 1\n    b: 2\n  - a: 3\n", remove("l.0.a"), "l:\n  - b: 2\n  - a: 3\n"},
		{"l:\n  - a: 1\n    b: 2\n  - a: 3\n", remove("l.0"), "l:\n  - a: 3\n"},
		{"l: [{a: 1}, {a: 2}]\n", remove("l.0.a"), "l: [{}, {a: 2}]\n"},
		{"l:\n  - {a: 1} # c\nu: 1\n", add("l", "{a: 2}", "{}"), "l:\n  - {a: 1} # c\n  - {a: 2}\n  - {}\nu: 1\n"},
		{"l: # c\n  a: 1 # d\n  b: 2\n", add("l", "{}"), "l: # c\n  - a: 1 # d\n    b: 2\n  - {}\n"},
		{"l: {a: 1} # c\n", add("l", "{}"), "l:\n  - {a: 1} # c\n  - {}\n"},
		{"u: 1\n", add("l", "{a: 1}"), "u: 1\nl:\n  - {a: 1}\n"},
		{"w: {l: [1]}\n", add("w.l", "2"), "w: {l: [1, 2]}\n"},
	} {
		got, err := c.change(c.before)
		if err != nil || got != c.after {
			t.Errorf("%q became %q (%v), want %q", c.before, got, err, c.after)
		}
	}
}

func TestWhatWouldSpoilTheFileIsRefused(t *testing.T) {
	_, anchored := edit.Remove("a: &x 1\nb: *x\n", path("a"))
	_, merged := edit.Remove("a: &x {c: 1, d: 2}\nb: {<<: *x}\n", path("b.c"))
	_, open := edit.Set("a: 1\n", path("a"), "[1, 2")
	_, smuggled := edit.Set("a: 1\n", path("a"), "1], [2")
	_, endless := edit.Set("a: &x [*x]\n", path("a.0.0"), "1")
	_, beyond := edit.Set("a: [1]\n", path("a.5"), "1")
	for i, err := range []error{anchored, merged, open, smuggled, endless, beyond} {
		if err == nil {
			t.Errorf("change %d was made", i+1)
		}
	}
}

// leaves lists the paths of all single values.
func leaves(n *yaml.Node, at edit.Path) (all []edit.Path) {
	keys := edit.Keys(n)
	for i := 0; n.Kind == yaml.SequenceNode && i < len(n.Content); i++ {
		keys = append(keys, strconv.Itoa(i))
	}
	for _, key := range keys {
		all = append(all, leaves(edit.Child(n, key), at.With(key))...)
	}
	if n.Kind == yaml.ScalarNode {
		return []edit.Path{at}
	}
	return all
}

func TestEveryValueOfEveryExampleCanBeChangedAndRemovedWithNoCommentLost(t *testing.T) {
	comment := regexp.MustCompile(`(?m)(^| )# .*`)
	for _, name := range []string{"girder", "cantilever", "launch", "loads", "ostapenko", "danube", "three-span/three-span"} {
		text := testkit.Example(t, name+".yaml")
		d, err := edit.Parse(text)
		testkit.Must(t, err)
		for _, at := range leaves(d.Root, nil) {
			changed, err := edit.Set(text, at, edit.Text("1,5: x"))
			if err != nil {
				t.Fatalf("%s, %v: %v", name, at, err)
			}
			removed, err := edit.Remove(text, at)
			if err != nil && !strings.Contains(err.Error(), "merged") && !strings.Contains(text, "&") {
				t.Fatalf("%s, %v: %v", name, at, err)
			}
			for _, c := range comment.FindAllString(text, -1) {
				if c = strings.TrimSpace(c); !strings.Contains(changed, c) || (err == nil && !strings.Contains(removed, c)) {
					t.Fatalf("%s, %v loses %q", name, at, c)
				}
			}
		}
	}
}
