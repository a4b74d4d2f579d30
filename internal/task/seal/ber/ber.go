// Package ber turns ASN.1 in BER, as Java, Firefox and card software write it, into what encoding/asn1 reads.
package ber

import (
	"encoding/asn1"
	"errors"
)

var errDamaged = errors.New("its ASN.1 is damaged")

const (
	constructed = 0x20
	deepest     = 64
)

// Definite rewrites the first value of data with definite lengths and whole octet strings, and gives what follows it.
// DER stays as it is.
func Definite(data []byte) (der, rest []byte, err error) {
	value, rest, err := read(data, 0)
	if err != nil {
		return nil, nil, err
	}
	der, err = asn1.Marshal(value)
	return der, rest, err
}

// Unmarshal reads the first value of data.
func Unmarshal[T any](data []byte, into *T) error {
	der, _, err := Definite(data)
	if err != nil {
		return err
	}
	_, err = asn1.Unmarshal(der, into)
	if err != nil {
		return errDamaged
	}
	return nil
}

// Octets gives an implicitly tagged octet string, which may have come in pieces.
func Octets(value asn1.RawValue) (whole []byte, err error) {
	if !value.IsCompound {
		return value.Bytes, nil
	}
	for rest := value.Bytes; len(rest) > 0; {
		var piece []byte
		rest, err = asn1.Unmarshal(rest, &piece)
		if err != nil {
			return nil, errDamaged
		}
		whole = append(whole, piece...)
	}
	return whole, nil
}

func read(data []byte, depth int) (value asn1.RawValue, rest []byte, err error) {
	const longTag, indefinite = 0x1f, 0x80
	if len(data) < 2 || data[0]&longTag == longTag || depth > deepest {
		return value, nil, errDamaged
	}
	value = asn1.RawValue{Class: int(data[0] >> 6), Tag: int(data[0] & longTag), IsCompound: data[0]&constructed != 0}
	isOpen := data[1] == indefinite && value.IsCompound
	content := data[2:]
	if !isOpen {
		content, rest, err = cutContent(data[1:])
	}
	if err != nil || !value.IsCompound {
		value.Bytes = content
		return value, rest, err
	}
	value.IsCompound = value.Class != asn1.ClassUniversal || value.Tag != asn1.TagOctetString
	for isOpen || len(content) > 0 {
		if isOpen && len(content) >= 2 && content[0] == 0 && content[1] == 0 {
			return value, content[2:], nil
		}
		var inner asn1.RawValue
		inner, content, err = read(content, depth+1)
		piece := inner.Bytes
		if err == nil && value.IsCompound {
			piece, err = asn1.Marshal(inner)
		}
		if err != nil {
			return value, nil, err
		}
		value.Bytes = append(value.Bytes, piece...)
	}
	return value, rest, nil
}

// cutContent reads a definite length, and cuts off as many bytes.
func cutContent(data []byte) (content, rest []byte, err error) {
	length, rest := uint64(data[0]), data[1:]
	if length >= 0x80 {
		digits := int(length - 0x80)
		if digits == 0 || digits > min(4, len(rest)) {
			return nil, nil, errDamaged
		}
		length = 0
		for _, digit := range rest[:digits] {
			length = length<<8 | uint64(digit)
		}
		rest = rest[digits:]
	}
	if length > uint64(len(rest)) {
		return nil, nil, errDamaged
	}
	return rest[:length], rest[length:], nil
}
