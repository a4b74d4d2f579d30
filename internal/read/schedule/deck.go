package schedule

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// The loads of a section with a deck are for different limit states. A row that names one is checked for it alone,
// and a row with a new name takes nothing from the others.

func loadNamed(cs *casefile.Case, name string) *input.Value {
	for _, load := range cs.Get("loads").List() {
		if load.Get("name").Text() == name {
			return load
		}
	}
	return nil
}

// doubtWithDeck says what a row leaves open of its load, or gives nothing.
func (r row) doubtWithDeck(base *casefile.Case) string {
	name, state := r.loadName(), strings.ToLower(r.under("loads.limit_state"))
	switch {
	case base.Get("deck") == nil || (name != "" && loadNamed(base, name) != nil):
		return ""
	case name == "" && state == "" && r.layout.has("loads.limit_state"):
		return "the cell for its limit state is empty"
	case name == "" && (state == "" || state == cmp.Or(base.Get("loads.limit_state").Text(), "strength")):
		return ""
	case state == "":
		return fmt.Sprintf("the case has no load %q, so its limit state is unclear; "+
			"give the name of one, or a column loads.limit_state", name)
	case state != "strength" && state != "service":
		return ""
	}
	for _, key := range []string{"shear", "moment.steel", "moment.long_term", "moment.short_term", "temperature"} {
		has := func(load *input.Value) bool { return load.Get(key) != nil }
		if !r.layout.has("loads."+key) && slices.ContainsFunc(base.Get("loads").List(), has) {
			return "its load is none of the case's, and cannot take their forces, so it needs a column loads." + key
		}
	}
	return ""
}
