// Package cms writes and checks the signatures inside a PDF (RFC 5652, as PAdES uses it) and their time-stamps (RFC 3161).
package cms

import (
	"crypto"
	_ "crypto/sha1" // older time-stamps name their certificate by it
	_ "crypto/sha256"
	_ "crypto/sha512"
	"crypto/x509/pkix"
	"encoding/asn1"
	"fmt"
	"math/big"
)

var (
	oidData           = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 7, 1}
	oidSignedData     = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 7, 2}
	oidContentType    = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 9, 3}
	oidMessageDigest  = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 9, 4}
	oidSigningTime    = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 9, 5}
	oidStampInfo      = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 9, 16, 1, 4}
	oidCertificateV1  = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 9, 16, 2, 12}
	oidStampToken     = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 9, 16, 2, 14}
	oidCertificateV2  = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 9, 16, 2, 47}
	oidRSAPSS         = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 1, 10}
	oidRSAWithSHA256  = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 1, 11}
	oidECDSAAndSHA256 = asn1.ObjectIdentifier{1, 2, 840, 10045, 4, 3, 2}

	sha256Algorithm = pkix.AlgorithmIdentifier{Algorithm: asn1.ObjectIdentifier{2, 16, 840, 1, 101, 3, 4, 2, 1}}
)

type envelope struct {
	Type    asn1.ObjectIdentifier
	Content signedData `asn1:"explicit,tag:0"`
}

type signedData struct {
	Version      int
	Digests      []pkix.AlgorithmIdentifier `asn1:"set"`
	Content      content
	Certificates asn1.RawValue `asn1:"optional,tag:0"`
	Revocations  asn1.RawValue `asn1:"optional,tag:1"`
	Signers      []signerInfo  `asn1:"set"`
}

type content struct {
	Type asn1.ObjectIdentifier
	Data []byte `asn1:"optional,explicit,tag:0"`
}

type signerInfo struct {
	Version   int
	ID        asn1.RawValue
	Digest    pkix.AlgorithmIdentifier
	Signed    asn1.RawValue `asn1:"optional,tag:0"`
	Algorithm pkix.AlgorithmIdentifier
	Value     []byte
	Unsigned  []attribute `asn1:"optional,omitempty,set,tag:1"`
}

type attribute struct {
	Type   asn1.ObjectIdentifier
	Values []asn1.RawValue `asn1:"set"`
}

type issuerAndSerial struct {
	Issuer asn1.RawValue
	Serial *big.Int
}

// signingCertificate names the signer's certificate under the signature (RFC 5035).
type signingCertificate struct{ Certificates []certificateHash }

type certificateHash struct {
	Algorithm pkix.AlgorithmIdentifier `asn1:"optional"`
	Hash      []byte
}

// encode marshals a value of this package's own making, which cannot fail.
func encode[T any](value T) []byte {
	der, err := asn1.Marshal(value)
	if err != nil {
		panic(err)
	}
	return der
}

func attributeOf(kind asn1.ObjectIdentifier, der []byte) attribute {
	return attribute{kind, []asn1.RawValue{{FullBytes: der}}}
}

// valueOf gives the value of an attribute, or nil.
func valueOf(attributes []attribute, kind asn1.ObjectIdentifier) []byte {
	for _, a := range attributes {
		if a.Type.Equal(kind) && len(a.Values) > 0 {
			return a.Values[0].FullBytes
		}
	}
	return nil
}

func hashNamed(algorithm pkix.AlgorithmIdentifier) (crypto.Hash, error) {
	switch algorithm.Algorithm.String() {
	case "2.16.840.1.101.3.4.2.1":
		return crypto.SHA256, nil
	case "2.16.840.1.101.3.4.2.2":
		return crypto.SHA384, nil
	case "2.16.840.1.101.3.4.2.3":
		return crypto.SHA512, nil
	case "1.3.14.3.2.26":
		return 0, fmt.Errorf("it uses SHA-1, which can be forged")
	}
	return 0, fmt.Errorf("it uses the digest %v, which is not SHA-256, SHA-384 or SHA-512", algorithm.Algorithm)
}

func digest(hash crypto.Hash, pieces ...[]byte) []byte {
	h := hash.New()
	for _, piece := range pieces {
		h.Write(piece)
	}
	return h.Sum(nil)
}
