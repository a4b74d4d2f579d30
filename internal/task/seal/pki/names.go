package pki

import (
	"bytes"
	"cmp"
	"crypto/x509"
	"crypto/x509/pkix"
	"slices"
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

const surname, givenName, emailAddress = "2.5.4.4", "2.5.4.42", "1.2.840.113549.1.9.1"

func attributes(name pkix.Name, kind string) (values []string) {
	for _, attribute := range name.Names {
		text, isText := attribute.Value.(string)
		if isText && attribute.Type.String() == kind {
			values = append(values, text)
		}
	}
	return values
}

// Name says in words whom a name in a certificate stands for.
func Name(name pkix.Name) string {
	return cmp.Or(
		name.CommonName,
		strings.Join(slices.Concat(attributes(name, givenName), attributes(name, surname)), " "),
		strings.Join(attributes(name, emailAddress), ", "),
		strings.Join(slices.Concat(name.OrganizationalUnit, name.Organization), ", "),
		"a holder without a name")
}

// Issuer names who issued a certificate, with its organisation.
func Issuer(certificate *x509.Certificate) string {
	name := Name(certificate.Issuer)
	organisation := strings.Join(certificate.Issuer.Organization, ", ")
	if strings.Contains(name, organisation) {
		return name
	}
	return name + ", " + organisation
}

// folded ignores letter case, spacing, and the ways in which Unicode can spell one letter.
func folded(text string) string {
	return strings.Join(strings.Fields(cases.Fold().String(norm.NFKC.String(text))), " ")
}

func addresses(certificate *x509.Certificate) (all []string) {
	for _, address := range slices.Concat(certificate.EmailAddresses, attributes(certificate.Subject, emailAddress)) {
		all = append(all, folded(address))
	}
	return all
}

// Shared says what shows two certificates to be one person's. It is empty if nothing does.
func Shared(a, b *x509.Certificate) string {
	isOfB := func(address string) bool { return slices.Contains(addresses(b), address) }
	switch {
	case bytes.Equal(a.RawSubjectPublicKeyInfo, b.RawSubjectPublicKeyInfo):
		return "key"
	case folded(Name(a.Subject)) == folded(Name(b.Subject)):
		return "name"
	case slices.ContainsFunc(addresses(a), isOfB):
		return "e-mail address"
	}
	return ""
}
