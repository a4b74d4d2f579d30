package input

import (
	"maps"
	"path/filepath"
	"slices"
	"sync"
)

// Recorder reads each file once and keeps it, so that all that a result rests on is known. It is safe for concurrent use.
type Recorder struct {
	from  Files
	mutex sync.Mutex
	read  map[string][]byte
}

// NewRecorder records what is read from other files.
func NewRecorder(from Files) *Recorder { return &Recorder{from: from, read: map[string][]byte{}} }

// Read implements Files.
func (r *Recorder) Read(path string, limit int64) ([]byte, error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if data := r.read[filepath.Clean(path)]; data != nil && int64(len(data)) <= limit {
		return data, nil
	}
	data, err := r.from.Read(path, limit)
	r.read[filepath.Clean(path)] = data
	return data, err
}

// Paths lists the files that were asked for, whether or not they could be read.
func (r *Recorder) Paths() []string {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return slices.Sorted(maps.Keys(r.read))
}
