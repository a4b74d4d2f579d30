// Package pdfobj reads an incremental update of a PDF (ISO 32000-1, 7.3 and 7.5).
// PDF libraries repair what they read. This one refuses whatever two readers might take differently.
package pdfobj

import (
	"bytes"
	"maps"
	"slices"
)

// Kind is the type of a value.
type Kind int

// The kinds. A stream is a dictionary with data.
const (
	Null Kind = iota
	Boolean
	Number
	Name
	String
	Array
	Dictionary
	Reference
)

// Value is a PDF object. The zero value is null, as a missing entry is.
type Value struct {
	Kind Kind
	// Text is that of a name, a string or a boolean.
	Text string
	// Number is also the object that a reference points to.
	Number  float64
	Items   []Value
	Entries map[string]Value
	Stream  []byte
	// From and To are where it stands in the file. They are 0 inside an object stream.
	From, To int
}

// Get gives an entry of a dictionary.
func (v Value) Get(key string) Value { return v.Entries[key] }

// Int gives a number or an object's number, or -1 if it is not a whole one from 0.
func (v Value) Int() int {
	if (v.Kind != Number && v.Kind != Reference) || v.Number < 0 || v.Number > 1<<31-1 || v.Number != float64(int(v.Number)) {
		return -1
	}
	return int(v.Number)
}

// Is reports whether the value is that name.
func (v Value) Is(name string) bool { return v.Kind == Name && v.Text == name }

// Equal compares two values however they are spelt. It does not follow references.
func (v Value) Equal(other Value) bool {
	return v.Kind == other.Kind && v.Text == other.Text && v.Number == other.Number &&
		(v.Stream == nil) == (other.Stream == nil) && bytes.Equal(v.Stream, other.Stream) &&
		slices.EqualFunc(v.Items, other.Items, Value.Equal) && maps.EqualFunc(v.Entries, other.Entries, Value.Equal)
}

// References lists the objects that a value points to.
func (v Value) References() (numbers []int) {
	if v.Kind == Reference {
		return []int{v.Int()}
	}
	for _, inner := range slices.AppendSeq(slices.Clip(v.Items), maps.Values(v.Entries)) {
		numbers = append(numbers, inner.References()...)
	}
	return numbers
}
