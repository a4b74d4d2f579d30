// Command release builds the archives of girdercalc for Linux, Windows and macOS, with their checksums.
//
//	go run ./release [FOLDER]
//
// It runs from the top of the repository, and writes into FOLDER, by default out/release.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"cmp"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/render/document"
)

type target struct{ system, processor string }

var targets = []target{
	{"linux", "amd64"}, {"linux", "arm64"}, {"windows", "amd64"}, {"windows", "arm64"}, {"darwin", "amd64"}, {"darwin", "arm64"},
}

func main() {
	log.SetFlags(0)
	err := release(cmp.Or(strings.Join(os.Args[1:], " "), "out/release"), targets)
	if err != nil {
		log.Fatal(err)
	}
}

func release(folder string, targets []target) error {
	err := os.MkdirAll(folder, 0o777)
	if err != nil {
		return err
	}
	sums := ""
	for _, t := range targets {
		name, data, err := t.archive()
		if err == nil {
			err = os.WriteFile(filepath.Join(folder, name), data, 0o644)
		}
		if err != nil {
			return err
		}
		log.Println("wrote", filepath.Join(folder, name))
		sums += fmt.Sprintf("%x  %s\n", sha256.Sum256(data), name)
	}
	return os.WriteFile(filepath.Join(folder, "SHA256SUMS"), []byte(sums), 0o644)
}

func (t target) archive() (name string, data []byte, err error) {
	stage, err := os.MkdirTemp("", "girdercalc")
	if err != nil {
		return "", nil, err
	}
	defer os.RemoveAll(stage)
	version, _, _ := strings.Cut(document.Version, "+")
	name = fmt.Sprintf("girdercalc-%s-%s-%s", version, strings.Replace(t.system, "darwin", "macos", 1), t.processor)
	err = t.fill(filepath.Join(stage, name))
	if err != nil {
		return "", nil, err
	}
	var packed bytes.Buffer
	if t.system == "windows" {
		files := zip.NewWriter(&packed)
		err = errors.Join(files.AddFS(os.DirFS(stage)), files.Close())
		return name + ".zip", packed.Bytes(), err
	}
	compressed := gzip.NewWriter(&packed)
	files := tar.NewWriter(compressed)
	err = errors.Join(files.AddFS(os.DirFS(stage)), files.Close(), compressed.Close())
	return name + ".tar.gz", packed.Bytes(), err
}

func (t target) goTool(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+t.system, "GOARCH="+t.processor)
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	return string(out), err
}

// fill puts the program, the manual, the examples and the licences into a folder.
func (t target) fill(folder string) error {
	_, err := t.goTool("build", "-trimpath", "-ldflags=-s -w", "-o", folder+string(filepath.Separator), "./cmd/girdercalc")
	if err != nil {
		return err
	}
	for _, name := range []string{"README.md", "LICENSE"} {
		data, unread := os.ReadFile(name)
		err = errors.Join(err, unread, os.WriteFile(filepath.Join(folder, name), data, 0o644))
	}
	for _, name := range []string{"docs", "examples"} {
		err = errors.Join(err, os.CopyFS(filepath.Join(folder, name), os.DirFS(name)))
	}
	notices, unlisted := t.notices()
	return errors.Join(err, unlisted, os.Remove(filepath.Join(folder, "examples", "examples.go")),
		os.WriteFile(filepath.Join(folder, "NOTICES.txt"), notices, 0o644))
}

// notices gathers the licences of the libraries and fonts that the program holds.
func (t target) notices() (text []byte, err error) {
	listed, err := t.goTool("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}", "./cmd/girdercalc")
	if err != nil {
		return nil, err
	}
	root, err := t.goTool("env", "GOROOT")
	for _, line := range slices.Compact(slices.Sorted(strings.Lines(listed + "Go " + root))) {
		module, dir, _ := strings.Cut(strings.TrimSpace(line), " ")
		licences, _ := fs.Glob(os.DirFS(dir), "LICEN*")
		notices, _ := fs.Glob(os.DirFS(dir), "NOTICE*")
		for _, name := range append(licences, notices...) {
			licence, unread := os.ReadFile(filepath.Join(dir, name))
			text, err = fmt.Appendf(text, "===== %s, %s\n\n%s\n", module, name, licence), errors.Join(err, unread)
		}
	}
	return text, err
}
