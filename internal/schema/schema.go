// Package schema turns the description of a file's keys into a JSON Schema, for editors.
package schema

import (
	"encoding/json"
	"strconv"

	"github.com/girdercalc/girdercalc/internal/input"
	"github.com/girdercalc/girdercalc/internal/unit"
)

// Schema is the part of draft 7 that the keys need.
type Schema struct {
	Draft       string             `json:"$schema,omitempty"`
	Description string             `json:"description,omitempty"`
	Type        []string           `json:"type,omitempty"`
	Enum        []json.RawMessage  `json:"enum,omitempty"`
	Pattern     string             `json:"pattern,omitempty"`
	Minimum     *float64           `json:"minimum,omitempty"`
	Above       *float64           `json:"exclusiveMinimum,omitempty"`
	Maximum     *float64           `json:"maximum,omitempty"`
	Properties  map[string]*Schema `json:"properties,omitempty"`
	Required    []string           `json:"required,omitempty"`
	Others      *Schema            `json:"additionalProperties,omitempty"`
	Items       *Schema            `json:"items,omitempty"`
	closed      bool
}

// MarshalJSON writes the schema that nothing meets as false.
func (s *Schema) MarshalJSON() ([]byte, error) {
	if s.closed {
		return []byte("false"), nil
	}
	type plain Schema
	return json.Marshal((*plain)(s))
}

// Of describes a whole file.
func Of(keys *input.Field) *Schema {
	s := of(keys)
	s.Draft = "http://json-schema.org/draft-07/schema#"
	return s
}

func of(f *input.Field) *Schema {
	s := scalar(f)
	s.Description = f.Help
	if f.Fields != nil || f.Values != nil {
		s.Type, s.Properties, s.Others = append(s.Type, "object"), map[string]*Schema{}, &Schema{closed: true}
	}
	for _, field := range f.Fields {
		if s.Properties[field.Key] = of(field); field.Required {
			s.Required = append(s.Required, field.Key)
		}
	}
	if f.Values != nil {
		s.Others = of(f.Values)
	}
	if f.Items != nil {
		s.Type, s.Items = append(s.Type, "array"), of(f.Items)
	}
	return s
}

func scalar(f *input.Field) *Schema {
	s := &Schema{}
	switch f.Scalar {
	case input.NoScalar:
	case input.Words:
		s.Type = []string{"string", "number", "boolean", "null"}
	case input.YesNo:
		s.Enum = append([]json.RawMessage{[]byte("true"), []byte("false")}, words(append(input.Yes[1:len(input.Yes):len(input.Yes)], input.No[1:]...))...)
	case input.Choice:
		s.Enum = words(f.Choices)
	default:
		s.Type, s.Pattern = []string{"string", "number"}, `\d`
		zero := new(0.0)
		switch {
		case f.Kind != unit.Number:
			// Only zero may go without its unit.
			s.Pattern, s.Minimum, s.Maximum = `\d.*[^\d\s.,]`, zero, zero
			if f.None {
				s.Pattern += "|^none$"
			}
			return s
		case f.Scalar == input.Positive:
			s.Above = zero
		case f.Scalar != input.Signed:
			s.Minimum = zero
		}
		if f.Scalar == input.Count {
			s.Type[1] = "integer"
		}
		if f.Most != 0 {
			s.Maximum = &f.Most
		}
	}
	return s
}

// words lists each word as text and, where YAML reads it as one, as a number.
func words(all []string) (values []json.RawMessage) {
	for _, word := range all {
		values = append(values, []byte(strconv.Quote(word)))
		if _, err := strconv.Atoi(word); err == nil {
			values = append(values, []byte(word))
		}
	}
	return values
}
