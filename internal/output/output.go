// Package output writes files so that a failure never spoils an earlier one.
package output

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// File is a file to be written.
type File struct {
	Path string
	Data []byte
	// Force lets it replace a signed PDF.
	Force bool
}

// Write writes all files under temporary names, and renames them only once all are whole.
// It refuses to write over one of the inputs.
func Write(inputs []string, files ...File) error {
	if err := spare(inputs, files); err != nil {
		return err
	}
	seen := map[string]bool{}
	temporary := make([]string, len(files))
	defer func() {
		for _, name := range temporary {
			os.Remove(name)
		}
	}()
	for i, f := range files {
		// Some file systems ignore letter case.
		key := strings.ToLower(f.Path)
		if seen[key] {
			return fmt.Errorf("two outputs would both be written to %s; rename one of the inputs", f.Path)
		}
		seen[key] = true
		if err := prepare(f, &temporary[i]); err != nil {
			return failure(f.Path, err)
		}
	}
	for i, f := range files {
		if err := os.Rename(temporary[i], f.Path); err != nil {
			return failure(f.Path, err)
		}
		temporary[i] = ""
	}
	return nil
}

func spare(inputs []string, files []File) error {
	for _, f := range files {
		existing, err := os.Stat(f.Path)
		if err != nil {
			continue
		}
		for _, path := range inputs {
			if filepath.Ext(path) != filepath.Ext(f.Path) {
				continue
			}
			if in, err := os.Stat(path); err == nil && os.SameFile(in, existing) {
				return fmt.Errorf("%s is an input and would be overwritten; write somewhere else", path)
			}
		}
	}
	return nil
}

func prepare(f File, name *string) error {
	if info, err := os.Stat(f.Path); err == nil && !info.Mode().IsRegular() {
		return errors.New("it is not a plain file")
	}
	// A file that only adds to the old one, as a further signature does, loses nothing.
	if old, _ := os.ReadFile(f.Path); !f.Force && isSigned(old) && !bytes.HasPrefix(f.Data, old) {
		return errors.New("it is a signed PDF; use --force to overwrite it")
	}
	if err := os.MkdirAll(filepath.Dir(f.Path), 0o777); err != nil {
		return err
	}
	temporary, err := os.CreateTemp(filepath.Dir(f.Path), ".girdercalc-*")
	if err != nil {
		return err
	}
	*name = temporary.Name()
	_, err = temporary.Write(f.Data)
	return errors.Join(err, temporary.Close(), os.Chmod(*name, 0o644))
}

func isSigned(file []byte) bool {
	return bytes.HasPrefix(file, []byte("%PDF")) && bytes.Contains(file, []byte("/ByteRange"))
}

func failure(path string, err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
