package main

import (
	"archive/zip"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

// It takes Windows, since no other test builds for it.
func TestAnArchiveMeetsItsChecksumAndHoldsAll(t *testing.T) {
	if os.Getenv("GIRDERCALC_ALL_TESTS") == "" {
		t.Skip("it builds the whole program anew, which is left to CI")
	}
	t.Chdir(testkit.Path(""))
	folder := t.TempDir()
	testkit.Must(t, release(folder, []target{{"windows", "amd64"}}))
	t.Chdir(folder)
	name, _, _ := strings.Cut(testkit.Output(t, "sha256sum", "-c", "SHA256SUMS"), ".zip: OK")
	archive, err := zip.OpenReader(filepath.Join(folder, name+".zip"))
	testkit.Must(t, err)
	defer archive.Close()
	for file, text := range map[string]string{
		"girdercalc.exe": "DOS mode", "NOTICES.txt": "SIL OPEN FONT LICENSE", "examples/girder.yaml": "girder:", "docs/workbench.md": "serve",
	} {
		data, err := fs.ReadFile(archive, name+"/"+file)
		if err != nil || !strings.Contains(string(data), text) {
			t.Errorf("%s lacks %q: %v", file, text, err)
		}
	}
}
