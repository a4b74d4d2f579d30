package main

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

func TestTheArchiveMeetsItsChecksumAndItsProgramRuns(t *testing.T) {
	if os.Getenv("GIRDERCALC_ALL_TESTS") == "" || runtime.GOOS != "linux" {
		t.Skip("it builds the whole program anew, which is left to CI")
	}
	t.Chdir(testkit.Path(""))
	folder := t.TempDir()
	testkit.Must(t, release(folder, []target{{runtime.GOOS, runtime.GOARCH}}))
	t.Chdir(folder)
	testkit.Output(t, "sh", "-ec", "sha256sum -c SHA256SUMS; tar xzf *.tar.gz --strip-components=1")
	testkit.Mentions(t, testkit.Output(t, filepath.Join(folder, "girdercalc"), "check", "examples/aisc360.yaml"), "PASS")
	testkit.Mentions(t, testkit.Output(t, "cat", "NOTICES.txt"), "SIL OPEN FONT LICENSE", "goldmark")
}
