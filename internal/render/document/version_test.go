package document

import (
	"regexp"
	"runtime/debug"
	"testing"
)

func TestVersionIdentifiesTheBuild(t *testing.T) {
	commit := debug.BuildSetting{Key: "vcs.revision", Value: "0123456789abcdef0123"}
	for want, info := range map[string]*debug.BuildInfo{
		`\+0123456789ab$`:                      {Settings: []debug.BuildSetting{commit}},
		`\+0123456789ab\.edited\.[0-9a-f]{8}$`: {Settings: []debug.BuildSetting{commit, {Key: "vcs.modified", Value: "true"}}},
		`\+fedcba987654$`:                      {Main: debug.Module{Version: "v0.0.0-20260301120000-fedcba987654", Sum: "h1:"}},
		`\+build\.[0-9a-f]{8}$`:                {},
	} {
		got := version(info, true)
		if !regexp.MustCompile(want).MatchString(got) || !IsVersion(got) {
			t.Errorf("%s does not match %s", got, want)
		}
	}
	if IsVersion("0.2.0. **PASS**") {
		t.Error("words passed for a version")
	}
}
