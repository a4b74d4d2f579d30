package input

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Folders is where a pattern looks for files.
type Folders interface {
	// List names what a folder holds. A folder that cannot be read holds nothing.
	List(folder string) (files, folders []string)
}

// List implements Folders. A link to a folder is not listed, so that ** cannot go round in a circle.
func (Disk) List(folder string) (files, folders []string) {
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		if entry.IsDir() {
			folders = append(folders, entry.Name())
			continue
		}
		info, err := os.Stat(filepath.Join(folder, entry.Name()))
		if err == nil && !info.IsDir() {
			files = append(files, entry.Name())
		}
	}
	return files, folders
}

// IsPattern reports whether a path holds a wildcard.
func IsPattern(path string) bool { return strings.ContainsAny(path, "*?") }

var digits = regexp.MustCompile(`\d+`)

// Glob lists the files that match a pattern, from a folder, with P2 before P10. It ignores letter case,
// takes ** for any depth of folders, and skips the ._ files that macOS leaves beside others.
func Glob(in Folders, from, pattern string) []string {
	pattern = filepath.FromSlash(strings.ReplaceAll(pattern, `\`, "/"))
	if filepath.IsAbs(pattern) {
		from = filepath.VolumeName(pattern) + string(filepath.Separator)
		pattern = strings.TrimPrefix(pattern, from)
	}
	var parts []string
	for part := range strings.SplitSeq(pattern, string(filepath.Separator)) {
		// "**.yaml" is taken for "**/*.yaml".
		if part != "**" && strings.HasPrefix(part, "**") {
			parts = append(parts, "**")
		}
		parts = append(parts, part)
	}
	if parts[len(parts)-1] == "**" {
		parts = append(parts, "*")
	}
	paths := match(in, from, slices.CompactFunc(parts, func(a, b string) bool { return a == "**" && b == "**" }))
	padded := func(path string) string {
		return digits.ReplaceAllStringFunc(path, func(d string) string { return fmt.Sprintf("%020s", d) })
	}
	slices.SortFunc(paths, func(a, b string) int { return cmp.Or(cmp.Compare(padded(a), padded(b)), cmp.Compare(a, b)) })
	return slices.Compact(paths)
}

func match(in Folders, folder string, parts []string) (paths []string) {
	part, rest := parts[0], parts[1:]
	files, folders := in.List(folder)
	if len(rest) == 0 {
		for _, name := range matching(files, part) {
			paths = append(paths, filepath.Join(folder, name))
		}
		return paths
	}
	if part == "**" {
		paths = match(in, folder, rest)
		for _, name := range folders {
			if !strings.HasPrefix(name, ".") {
				paths = append(paths, match(in, filepath.Join(folder, name), parts)...)
			}
		}
		return paths
	}
	names := matching(folders, part)
	// A plain name may also be .. or a link.
	if !IsPattern(part) && (names == nil || slices.Contains(names, part)) {
		names = []string{part}
	}
	for _, name := range names {
		paths = append(paths, match(in, filepath.Join(folder, name), rest)...)
	}
	return paths
}

// matching takes brackets as they stand, since they are common in names.
func matching(names []string, part string) (found []string) {
	wildcards := strings.NewReplacer(`\*`, ".*", `\?`, ".")
	pattern, err := regexp.Compile("(?is)^" + wildcards.Replace(regexp.QuoteMeta(norm.NFC.String(part))) + "$")
	for _, name := range names {
		if err == nil && !strings.HasPrefix(name, "._") && pattern.MatchString(norm.NFC.String(name)) {
			found = append(found, name)
		}
	}
	return found
}

// Expand does for arguments what the shells of Windows do not: it replaces each pattern by the files that match it.
func Expand(arguments []string) (paths []string, err error) {
	for _, argument := range arguments {
		_, err := os.Lstat(argument)
		if err == nil || !IsPattern(argument) {
			paths = append(paths, argument)
			continue
		}
		found := Glob(Disk{}, ".", argument)
		if found == nil {
			return nil, fmt.Errorf("no file matches %s", argument)
		}
		paths = append(paths, found...)
	}
	return paths, nil
}
