package schedule

import (
	"regexp"
	"sync"
)

// pattern compiles a regular expression when it is first used, since most runs read no table.
func pattern(text string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(text) })
}
