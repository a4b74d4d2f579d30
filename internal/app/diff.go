package app

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/schedule"
	"github.com/girdercalc/girdercalc/internal/task/diff"
	"github.com/girdercalc/girdercalc/internal/task/pack"
)

// Diff compares two cases, or two packages as YAML or PDF. The notes name those that were made with an office's templates.
func Diff(o Observer, oldPath, newPath string) (changes []diff.Change, notes []string, err error) {
	before, oldErr := snapshotOf(o, oldPath)
	after, newErr := snapshotOf(o, newPath)
	err = errors.Join(oldErr, newErr)
	if err != nil {
		return nil, nil, err
	}
	if before.isPackage != after.isPackage {
		return nil, nil, errors.New("compare two cases or two packages, not one of each")
	}
	for _, s := range []snapshot{before, after} {
		if s.Templates != nil {
			notes = append(notes, s.path+" was "+pack.MadeWith(s.Templates)+".")
		}
	}
	return diff.Compare(before.Snapshot, after.Snapshot), notes, nil
}

type snapshot struct {
	diff.Snapshot
	path      string
	isPackage bool
}

func snapshotOf(o Observer, path string) (s snapshot, err error) {
	s.path = path
	path = filepath.Clean(path)
	data, err := input.Disk{}.Read(path, pack.MaxPDF)
	if err != nil {
		return s, err
	}
	s.isPackage = true
	switch {
	case isPDF(data):
		s.Snapshot, err = issuedSnapshot(o, path, data)
	case pack.IsPackageFile(data):
		s.Snapshot, err = packageSnapshot(path)
	default:
		s.isPackage = false
		s.Snapshot, err = caseSnapshot(o, path)
	}
	return s, err
}

func isPDF(data []byte) bool { return bytes.HasPrefix(data, []byte("%PDF")) }

func issuedSnapshot(o Observer, path string, data []byte) (diff.Snapshot, error) {
	issued, err := pack.Open(data)
	if err != nil {
		return diff.Snapshot{}, fmt.Errorf("%s: %w", path, err)
	}
	for _, change := range issued.Changes() {
		o.Warn(path, change)
	}
	return issued.Snapshot()
}

func packageSnapshot(path string) (diff.Snapshot, error) {
	contents, err := pack.Read(input.Disk{}, path)
	if err != nil {
		return diff.Snapshot{}, err
	}
	return contents.Snapshot()
}

func caseSnapshot(o Observer, path string) (s diff.Snapshot, err error) {
	r := newReader(o, nil)
	err = r.each(Cases{Paths: []string{path}}, func(cs *casefile.Case, table *schedule.Schedule) error {
		return schedule.Rows(table, cs, r.engine.Compute, func(record *calc.Record) error {
			s.Results = append(s.Results, diff.Of("", record))
			return nil
		})
	})
	// The case's own file is compared key by key.
	s.Files = diff.Hashes(r.files, func(read string) string {
		if read == path {
			return ""
		}
		return filepath.Base(read)
	})
	return s, err
}
