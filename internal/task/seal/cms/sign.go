package cms

import (
	"crypto"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/asn1"
	"fmt"
)

// Stamper gets a time-stamp token for a signature's value.
type Stamper func(value []byte) (token []byte, err error)

// Sign makes a detached signature over the pieces, with a time-stamp unless stamp is nil. The chain starts with the signer.
// PAdES keeps the signer's clock out of it: that stands in the PDF.
func Sign(key crypto.Signer, chain []*x509.Certificate, stamp Stamper, pieces ...[]byte) ([]byte, error) {
	named := signingCertificate{[]certificateHash{{Hash: digest(crypto.SHA256, chain[0].Raw)}}}
	signed, err := asn1.MarshalWithParams([]attribute{
		attributeOf(oidContentType, encode(oidData)),
		attributeOf(oidMessageDigest, encode(digest(crypto.SHA256, pieces...))),
		attributeOf(oidCertificateV2, encode(named)),
	}, "set")
	if err != nil {
		return nil, err
	}
	value, err := key.Sign(rand.Reader, digest(crypto.SHA256, signed), crypto.SHA256)
	if err != nil {
		return nil, fmt.Errorf("cannot sign with this key: %w", err)
	}
	var token []byte
	if stamp != nil {
		token, err = stamp(value)
	}
	return assemble(chain, signed, value, token), err
}

// assemble lays out a signature. The signed attributes come as a SET.
func assemble(chain []*x509.Certificate, signed, value, token []byte) []byte {
	const contextTag0 = 0xa0
	signer := signerInfo{
		Version:   1,
		ID:        asn1.RawValue{FullBytes: identify(chain[0])},
		Digest:    sha256Algorithm,
		Signed:    asn1.RawValue{FullBytes: append([]byte{contextTag0}, signed[1:]...)},
		Algorithm: pkix.AlgorithmIdentifier{Algorithm: oidECDSAAndSHA256},
		Value:     value,
	}
	if _, isRSA := chain[0].PublicKey.(*rsa.PublicKey); isRSA {
		signer.Algorithm = pkix.AlgorithmIdentifier{Algorithm: oidRSAWithSHA256, Parameters: asn1.NullRawValue}
	}
	if token != nil {
		signer.Unsigned = []attribute{attributeOf(oidStampToken, token)}
	}
	certificates := asn1.RawValue{Class: asn1.ClassContextSpecific, IsCompound: true}
	for _, certificate := range chain {
		certificates.Bytes = append(certificates.Bytes, certificate.Raw...)
	}
	return encode(envelope{oidSignedData, signedData{
		Version:      1,
		Digests:      []pkix.AlgorithmIdentifier{sha256Algorithm},
		Content:      content{Type: oidData},
		Certificates: certificates,
		Signers:      []signerInfo{signer},
	}})
}

func identify(certificate *x509.Certificate) []byte {
	return encode(issuerAndSerial{asn1.RawValue{FullBytes: certificate.RawIssuer}, certificate.SerialNumber})
}
