package key

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

var (
	// The comment on a block of keys says within what they lie.
	within      = regexp.MustCompile(`^// The keys within (?:an entry of )?([a-z_.]*[a-z])`)
	declaration = regexp.MustCompile(`= (\w+)\{"(.*)"\}`)
)

func TestEveryKeyIsOneOfTheCaseAndOfItsKind(t *testing.T) {
	text, err := os.ReadFile("case.go")
	if err != nil {
		t.Fatal(err)
	}
	parent, count := casefile.Keys, 0
	for line := range strings.Lines(string(text)) {
		if strings.HasPrefix(line, "// The") {
			parent = parentOf(line)
		}
		match := declaration.FindStringSubmatch(line)
		if match == nil {
			continue
		}
		count++
		if got := kindOf(parent.Find(match[2])); got != match[1] {
			t.Errorf("%s is declared a %s, but in a case it is %s", match[2], match[1], got)
		}
	}
	if count < 80 {
		t.Errorf("only %d keys were found", count)
	}
}

func parentOf(comment string) *input.Field {
	match := within.FindStringSubmatch(comment)
	if match == nil {
		return casefile.Keys
	}
	field := casefile.Keys
	for name := range strings.SplitSeq(match[1], ".") {
		field = field.Find(name)
		if field.Values != nil {
			field = field.Values
		} else if field.Items != nil && field.Fields == nil {
			field = field.Items
		}
	}
	return field
}

func kindOf(f *input.Field) string {
	switch {
	case f == nil:
		return "absent"
	case f.Kind != nil:
		return "Quantity"
	case f.Scalar == input.YesNo:
		return "Flag"
	case f.Scalar == input.Choice:
		return "Choice"
	}
	return "Group"
}
