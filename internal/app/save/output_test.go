package save

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAFileHeldOpenLeavesAllOutputsAsTheyWere(t *testing.T) {
	dir := t.TempDir()
	file := func(name, text string) File { return File{Path: filepath.Join(dir, name), Data: []byte(text)} }
	err := Write(nil, file("a.md", "old"), file("a.pdf", "old"))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { rename = os.Rename }()
	rename = func(from, to string) error {
		if strings.HasSuffix(to, ".pdf") {
			return &os.LinkError{Err: fs.ErrPermission}
		}
		return os.Rename(from, to)
	}
	err = Write(nil, file("a.md", "new"), file("a.svg", "new"), file("a.pdf", "new"))
	if err == nil || !strings.Contains(err.Error(), "PDF viewer") {
		t.Errorf("the error is %v", err)
	}
	entries, _ := os.ReadDir(dir)
	text, _ := os.ReadFile(filepath.Join(dir, "a.md"))
	if len(entries) != 2 || string(text) != "old" {
		t.Errorf("%v, with %q", entries, text)
	}
}
