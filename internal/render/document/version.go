package document

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"regexp"
	"runtime"
	"runtime/debug"
	"strings"
)

const release = "0.2.0"

// Version names the release and its commit, as in 0.2.0+1292809a1b2c. Every sheet bears it.
// A build from edited sources, or from none that is known, also bears a mark of its executable.
var Version = version(debug.ReadBuildInfo())

// Toolchain names what else decides the bytes of a page: another compiler or processor may compress or round differently.
var Toolchain = runtime.Version() + " " + runtime.GOOS + "/" + runtime.GOARCH

// IsVersion reports whether a text has the form of Version, and so can say nothing else on a page.
func IsVersion(text string) bool {
	return regexp.MustCompile(`^\d+\.\d+\.\d+\+[0-9a-z.]{1,40}$`).MatchString(text)
}

func version(info *debug.BuildInfo, isKnown bool) string {
	const commitDigits = 12
	if !isKnown {
		info = &debug.BuildInfo{}
	}
	settings := map[string]string{}
	for _, setting := range info.Settings {
		settings[setting.Key] = setting.Value
	}
	commit := settings["vcs.revision"]
	commit = commit[:min(len(commit), commitDigits)]
	switch {
	case commit != "" && settings["vcs.modified"] == "true":
		return release + "+" + commit + ".edited." + executableMark()
	case commit != "":
		return release + "+" + commit
	case info.Main.Sum != "":
		// "go install" builds a module's version, which is a tag or ends with the commit.
		return release + "+" + info.Main.Version[strings.LastIndex(info.Main.Version, "-")+1:]
	}
	return release + "+build." + executableMark()
}

// executableMark hashes the start of the program's file, where the linker puts a hash of all that went into it.
func executableMark() string {
	const start = 64 << 10
	path, _ := os.Executable()
	file, err := os.Open(path)
	if err != nil {
		return "unknown"
	}
	defer file.Close()
	hash := sha256.New()
	_, _ = io.CopyN(hash, file, start) // a shorter file is hashed whole
	return fmt.Sprintf("%x", hash.Sum(nil)[:4])
}
