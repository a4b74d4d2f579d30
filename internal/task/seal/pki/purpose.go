package pki

import (
	"crypto/x509"
	"errors"
	"fmt"
	"slices"
	"time"
)

// The purposes that crypto/x509 has no name for.
var (
	documentSigning = []string{"1.3.6.1.5.5.7.3.36", "1.3.6.1.4.1.311.10.3.12", "1.2.840.113583.1.1.5"}
	fileEncryption  = []string{"1.3.6.1.4.1.311.10.3.4", "1.3.6.1.4.1.311.10.3.4.1", "1.3.6.1.4.1.311.67.1.1", "1.3.6.1.4.1.311.80.1"}
)

// ForDocuments says why a certificate cannot sign a document, whoever issued it.
func ForDocuments(certificate *x509.Certificate) error {
	const signing = x509.KeyUsageDigitalSignature | x509.KeyUsageContentCommitment
	switch usage := certificate.KeyUsage; {
	case usage&signing == 0 && usage&(x509.KeyUsageKeyEncipherment|x509.KeyUsageDataEncipherment|x509.KeyUsageKeyAgreement) != 0:
		return errors.New("the certificate is for encryption only, not one for signing")
	case usage&signing == 0 && usage != 0:
		return errors.New("the certificate is not one for signing documents")
	}
	unknown := understood(certificate).UnhandledCriticalExtensions
	if len(unknown) > 0 {
		return fmt.Errorf("the certificate has the critical extension %v, which girdercalc does not know", unknown[0])
	}
	return checkPurposes(certificate)
}

// checkPurposes lets a purpose pass that it does not know, since countries define their own for documents.
func checkPurposes(certificate *x509.Certificate) error {
	has := func(purpose x509.ExtKeyUsage) bool { return slices.Contains(certificate.ExtKeyUsage, purpose) }
	namesDocuments := has(x509.ExtKeyUsageEmailProtection)
	mayServe := has(x509.ExtKeyUsageAny) || has(x509.ExtKeyUsageClientAuth)
	for _, purpose := range certificate.UnknownExtKeyUsage {
		namesDocuments = namesDocuments || slices.Contains(documentSigning, purpose.String())
		mayServe = mayServe || !slices.Contains(fileEncryption, purpose.String())
	}
	switch {
	case namesDocuments || len(certificate.ExtKeyUsage)+len(certificate.UnknownExtKeyUsage) == 0:
		return nil
	case has(x509.ExtKeyUsageServerAuth):
		return errors.New("the certificate is for web servers, not for signing documents")
	case !mayServe:
		return errors.New("the certificate is for other purposes than signing documents")
	}
	return nil
}

// ValidAt says if a time lies outside a certificate's dates.
func ValidAt(certificate *x509.Certificate, at time.Time) error {
	if at.Before(certificate.NotBefore) || at.After(certificate.NotAfter) {
		return fmt.Errorf("the certificate is valid only from %s to %s", certificate.NotBefore.Format(time.DateOnly),
			certificate.NotAfter.Format(time.DateOnly))
	}
	return nil
}

// Usable says why the first certificate of a chain could never be trusted for a signature at that time.
func Usable(chain []*x509.Certificate, at time.Time) error {
	err := errors.Join(ForDocuments(chain[0]), ValidAt(chain[0], at))
	if err != nil {
		return err
	}
	path := chain[:1:1]
	for {
		issuer, err := issuerAmong(chain, path)
		if err != nil {
			return err
		}
		if issuer == nil {
			return checkDirectoryNames(path)
		}
		path = append(path, issuer)
	}
}

// issuerAmong finds the certificate that carries a path one step further, or nil.
func issuerAmong(certificates, path []*x509.Certificate) (*x509.Certificate, error) {
	last := path[len(path)-1]
	for _, candidate := range certificates {
		if slices.Contains(path, candidate) || !slices.Equal(candidate.RawSubject, last.RawIssuer) {
			continue
		}
		err := last.CheckSignatureFrom(candidate)
		_, isWeak := errors.AsType[x509.InsecureAlgorithmError](err)
		if isWeak && len(path) == 1 {
			return nil, fmt.Errorf("the certificate was issued with %v, which can be forged", last.SignatureAlgorithm)
		}
		if err == nil {
			return candidate, nil
		}
	}
	return nil, nil
}
