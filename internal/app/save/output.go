// Package save writes files so that a failure never spoils an earlier one.
package save

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
)

// File is a file to be written.
type File struct {
	Path string
	Data []byte
	// Stream, if set, writes the content in place of Data, for one that is too large to hold.
	Stream func(io.Writer) error
	// Force lets it replace a signed PDF.
	Force bool
}

// Write writes all files under temporary names, and renames them only once all are whole.
// If one cannot be replaced, the others are put back. It refuses to write over one of the inputs.
func Write(inputs []string, files ...File) error {
	err := spare(inputs, files)
	if err != nil {
		return err
	}
	seen := map[string]bool{}
	pending := make([]replacement, len(files))
	defer func() {
		for _, r := range pending {
			os.Remove(r.temporary)
		}
	}()
	for i, f := range files {
		// Some file systems ignore letter case.
		key := strings.ToLower(f.Path)
		if seen[key] {
			return fmt.Errorf("two outputs would both be written to %s; rename one of the inputs", f.Path)
		}
		seen[key] = true
		err := pending[i].prepare(f)
		if err != nil {
			return failure(f.Path, err)
		}
	}
	for i, r := range pending {
		err := rename(r.temporary, r.path)
		if err != nil {
			return errors.Join(refusal(r, err), undo(pending[:i]))
		}
	}
	return nil
}

// rename is a variable so that a test can stand in for a viewer that holds a file open.
var rename = os.Rename

// replacement is a file that is ready under a temporary name, and what it is to replace.
type replacement struct {
	path, temporary string
	existed         bool
	old             []byte
}

// refusal words the failure to replace a file. Windows refuses while another program has it open.
func refusal(r replacement, err error) error {
	const sharingViolation = syscall.Errno(32)
	if r.existed && (errors.Is(err, fs.ErrPermission) || (runtime.GOOS == "windows" && errors.Is(err, sharingViolation))) {
		return fmt.Errorf(
			"cannot replace %s: another program, such as a PDF viewer, may have it open; close it and try again. No output was changed",
			r.path)
	}
	return failure(r.path, err)
}

// undo puts back the files that were replaced before one could not be, so that the outputs still belong together.
func undo(done []replacement) (err error) {
	for _, r := range done {
		if !r.existed {
			err = errors.Join(err, os.Remove(r.path))
			continue
		}
		temporary, failed := writeTemporary(File{Path: r.path, Data: r.old})
		if failed == nil {
			failed = rename(temporary, r.path)
		}
		if failed != nil {
			os.Remove(temporary)
			err = errors.Join(err, fmt.Errorf("%s was replaced after all, and could not be put back: %w", r.path, failed))
		}
	}
	return err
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
			in, err := os.Stat(path)
			if err == nil && os.SameFile(in, existing) {
				return fmt.Errorf("%s is an input and would be overwritten; write somewhere else", path)
			}
		}
	}
	return nil
}

func (r *replacement) prepare(f File) (err error) {
	r.path = f.Path
	info, err := os.Stat(f.Path)
	r.existed = err == nil
	if r.existed && !info.Mode().IsRegular() {
		return errors.New("it is not a plain file")
	}
	r.old, err = os.ReadFile(f.Path)
	if r.existed && err != nil {
		return errors.New("it cannot be read; another program, such as a PDF viewer, may have it open")
	}
	// A file that only adds to the old one, as a further signature does, loses nothing.
	if !f.Force && isSigned(r.old) && !bytes.HasPrefix(f.Data, r.old) {
		return errors.New("it is a signed PDF; use --force to overwrite it")
	}
	err = os.MkdirAll(filepath.Dir(f.Path), 0o777)
	if err != nil {
		return err
	}
	r.temporary, err = writeTemporary(f)
	return err
}

func writeTemporary(f File) (name string, err error) {
	temporary, err := os.CreateTemp(filepath.Dir(f.Path), ".girdercalc-*")
	if err != nil {
		return "", err
	}
	if f.Stream != nil {
		buffered := bufio.NewWriter(temporary)
		err = errors.Join(f.Stream(buffered), buffered.Flush())
	} else {
		_, err = temporary.Write(f.Data)
	}
	return temporary.Name(), errors.Join(err, temporary.Close(), os.Chmod(temporary.Name(), 0o644))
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
