package pki

import (
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/asn1"
	"fmt"
	"slices"

	"github.com/girdercalc/girdercalc/internal/task/seal/ber"
)

const qualifiedStatements, nameConstraints, alternativeNames = "1.3.6.1.5.5.7.1.3", "2.5.29.30", "2.5.29.17"

// The tags of a GeneralName (RFC 5280, 4.2.1.6) whose constraints are enforced: the last here, the others by crypto/x509.
const emailTag, dnsTag, uriTag, ipTag, directoryTag = 1, 2, 6, 7, 4

type constraints struct {
	Permitted []subtree `asn1:"optional,tag:0"`
	Excluded  []subtree `asn1:"optional,tag:1"`
}

type subtree struct{ Base asn1.RawValue }

func extension(certificate *x509.Certificate, id string) []byte {
	for _, e := range certificate.Extensions {
		if e.Id.String() == id {
			return e.Value
		}
	}
	return nil
}

func constraintsOf(certificate *x509.Certificate) (c constraints, err error) {
	value := extension(certificate, nameConstraints)
	if value != nil {
		err = ber.Unmarshal(value, &c)
	}
	return c, err
}

// understood gives a copy of a certificate in which crypto/x509 will not stumble over what this package deals with.
// A qualified certificate's statements only describe it, and restrict nothing.
func understood(certificate *x509.Certificate) *x509.Certificate {
	c, err := constraintsOf(certificate)
	isOtherKind := func(s subtree) bool {
		return !slices.Contains([]int{emailTag, dnsTag, uriTag, ipTag, directoryTag}, s.Base.Tag)
	}
	isEnforced := err == nil && !slices.ContainsFunc(slices.Concat(c.Permitted, c.Excluded), isOtherKind)
	copied := *certificate
	copied.UnhandledCriticalExtensions = slices.DeleteFunc(slices.Clone(certificate.UnhandledCriticalExtensions),
		func(id asn1.ObjectIdentifier) bool {
			return id.String() == qualifiedStatements || (id.String() == nameConstraints && isEnforced)
		})
	return &copied
}

// checkDirectoryNames holds each certificate of a path to the directory names that its issuers allow.
func checkDirectoryNames(path []*x509.Certificate) error {
	for i, issuer := range path {
		c, err := constraintsOf(issuer)
		if err != nil {
			return fmt.Errorf("the name constraints of %s cannot be read", Name(issuer.Subject))
		}
		for _, below := range path[:i] {
			if slices.ContainsFunc(directoryNames(below), c.forbid) {
				return fmt.Errorf("%s may not issue a certificate to %s, by its name constraints",
					Name(issuer.Subject), Name(below.Subject))
			}
		}
	}
	return nil
}

func directoryNames(certificate *x509.Certificate) [][]byte {
	names := [][]byte{certificate.RawSubject}
	var others []asn1.RawValue
	_ = ber.Unmarshal(extension(certificate, alternativeNames), &others) // most have none
	for _, other := range others {
		if other.Tag == directoryTag {
			names = append(names, other.Bytes)
		}
	}
	return names
}

func (c constraints) forbid(name []byte) bool {
	isDirectory := func(s subtree) bool { return s.Base.Tag == directoryTag }
	holdsName := func(s subtree) bool { return isDirectory(s) && startsWith(name, s.Base.Bytes) }
	if slices.ContainsFunc(c.Excluded, holdsName) {
		return true
	}
	return slices.ContainsFunc(c.Permitted, isDirectory) && !slices.ContainsFunc(c.Permitted, holdsName)
}

func startsWith(name, base []byte) bool {
	var whole, start pkix.RDNSequence
	if ber.Unmarshal(name, &whole) != nil || ber.Unmarshal(base, &start) != nil || len(start) > len(whole) {
		return false
	}
	return slices.EqualFunc(whole[:len(start)], start, func(a, b pkix.RelativeDistinguishedNameSET) bool {
		return slices.Equal(comparableForm(a), comparableForm(b))
	})
}

func comparableForm(part pkix.RelativeDistinguishedNameSET) (texts []string) {
	for _, attribute := range part {
		texts = append(texts, attribute.Type.String()+"="+folded(fmt.Sprint(attribute.Value)))
	}
	slices.Sort(texts)
	return texts
}
