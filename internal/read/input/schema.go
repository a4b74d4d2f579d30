package input

import (
	"encoding/json"
	"strconv"
	"strings"

	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// Schema is the part of JSON Schema, draft 7, that the keys need.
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

// Schema describes a whole file for editors.
func (f *Field) Schema() *Schema {
	s := schemaOf(f)
	s.Draft = "http://json-schema.org/draft-07/schema#"
	return s
}

func schemaOf(f *Field) *Schema {
	s := scalarSchema(f)
	s.Description = f.Help
	if f.Fields != nil || f.Values != nil {
		s.Type = append(s.Type, "object")
		s.Properties = map[string]*Schema{}
		s.Others = &Schema{closed: true}
	}
	for _, field := range f.Fields {
		s.Properties[field.Key] = schemaOf(field)
		if field.Required {
			s.Required = append(s.Required, field.Key)
		}
	}
	if f.Values != nil {
		s.Others = schemaOf(f.Values)
	}
	if f.Items != nil {
		s.Type = append(s.Type, "array")
		s.Items = schemaOf(f.Items)
	}
	return s
}

func scalarSchema(f *Field) *Schema {
	s := &Schema{}
	switch f.Scalar {
	case NoScalar:
	case Words:
		s.Type = []string{"string", "number", "boolean", "null"}
	case YesNo:
		s.Enum = append([]json.RawMessage{[]byte("true"), []byte("false")}, enumOf(append(Yes[1:len(Yes):len(Yes)], No[1:]...))...)
	case Choice:
		s.Enum = enumOf(f.Choices)
		// An enumeration would bind the key's other shapes too.
		if f.Fields != nil || f.Items != nil {
			s.Enum, s.Type, s.Pattern = nil, []string{"string"}, "^("+strings.Join(f.Choices, "|")+")$"
		}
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
		case f.Scalar == Positive:
			s.Above = zero
		case f.Scalar != Signed:
			s.Minimum = zero
		}
		if f.Scalar == Count {
			s.Type[1] = "integer"
		}
		if f.Most != 0 {
			s.Maximum = &f.Most
		}
	}
	return s
}

// enumOf lists each word as text and, where YAML reads it as one, as a number.
func enumOf(all []string) (values []json.RawMessage) {
	for _, word := range all {
		values = append(values, []byte(strconv.Quote(word)))
		_, err := strconv.Atoi(word)
		if err == nil {
			values = append(values, []byte(word))
		}
	}
	return values
}
