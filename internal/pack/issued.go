package pack

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/diff"
	"github.com/girdercalc/girdercalc/internal/document"
	"github.com/girdercalc/girdercalc/internal/output"
	"github.com/girdercalc/girdercalc/internal/seal"
	"github.com/girdercalc/girdercalc/internal/sheet"
)

// MaxPDF is the size of the largest package that is opened.
const MaxPDF = 1 << 30

// Issued is a package as a PDF.
type Issued struct {
	*seal.File
	Manifest Manifest
}

// Open reads a package from its PDF.
func Open(data []byte) (*Issued, error) {
	file, err := seal.Open(data)
	if err != nil {
		return nil, err
	}
	i := &Issued{File: file}
	if err := json.Unmarshal(file.Attachments[ManifestName], &i.Manifest); err != nil {
		return nil, fmt.Errorf("its manifest cannot be read: %w", err)
	}
	if i.Manifest.Format != 1 {
		return nil, fmt.Errorf("it was made by girdercalc %s, in a format that this release does not know", i.Manifest.Version)
	}
	return i, nil
}

// Failing reports whether a check of the package fails or is out of range.
func (i *Issued) Failing() bool {
	return i.Manifest.Verdict != calc.Pass.String() && i.Manifest.Verdict != calc.None.String()
}

// Changes lists every sign that the file is not as it was made and signed.
func (i *Issued) Changes() (changes []string) {
	if hash(i.Pages) != i.Manifest.Pages {
		changes = append(changes, "the pages are not those that the manifest records")
	}
	for _, name := range slices.Sorted(maps.Keys(i.Attachments)) {
		if name != ManifestName && hash(i.Attachments[name]) != i.Manifest.Files[name] {
			changes = append(changes, fmt.Sprintf("the attachment %s is not the one that the manifest records", name))
		}
	}
	if len(i.Attachments) != len(i.Manifest.Files)+1 {
		changes = append(changes, "the attachments are not those that the manifest lists")
	}
	for _, s := range i.Signatures {
		if s.Fault != nil {
			changes = append(changes, fmt.Sprintf("the %s's signature does not hold: %v", s.Role, s.Fault))
		}
	}
	if i.Stray > 0 {
		after := "the package was made"
		if n := len(i.Signatures); n > 0 {
			after = "the " + i.Signatures[n-1].Role + "'s signature"
		}
		changes = append(changes, fmt.Sprintf("%d bytes were added or altered after %s; they are no signature of girdercalc's, and no signature among them counts", i.Stray, after))
	}
	return changes
}

// Differences computes the package again from its attachments, and lists the results that differ from those recorded.
func (i *Issued) Differences() []string {
	now, err := attached(i.Attachments).snapshot(i.Manifest.Package)
	if err != nil {
		return []string{err.Error()}
	}
	differences, worst := diff.Reproduce(i.Manifest.Results, now.Results), calc.None
	for _, result := range now.Results {
		worst = max(worst, result.Worst)
	}
	if worst.String() != i.Manifest.Verdict {
		differences = append(differences, fmt.Sprintf("the package's verdict: %s → %v", i.Manifest.Verdict, worst))
	}
	return differences
}

// SameRelease reports whether this release made the package.
func (i *Issued) SameRelease() bool { return i.Manifest.Version == document.Version }

// SamePages reports whether the attached inputs give the very same pages again. Other templates or another release do not.
func (i *Issued) SamePages(templates *sheet.Templates) bool {
	p, err := Read(attached(i.Attachments), filepath.FromSlash(i.Manifest.Package))
	if err != nil {
		return false
	}
	book, err := p.Build(Options{Templates: templates, PDF: true})
	if err != nil {
		return false
	}
	pages, _, err := book.pages()
	return err == nil && bytes.Equal(pages, i.Pages)
}

// Snapshot gives the attached inputs with the results as they were issued.
func (i *Issued) Snapshot() (diff.Snapshot, error) {
	s, err := attached(i.Attachments).snapshot(i.Manifest.Package)
	if err == nil && len(s.Results) == len(i.Manifest.Results) {
		for k := range s.Results {
			s.Results[k].Runs = i.Manifest.Results[k].Runs
		}
	}
	return s, err
}

// Extract writes the attachments into a folder.
func (i *Issued) Extract(dir string) error { return output.Unpack(dir, i.Attachments) }
