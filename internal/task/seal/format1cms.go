package seal

import (
	"bytes"
	"crypto"
	"crypto/x509"
	"encoding/asn1"
	"io"

	"github.com/digitorus/pkcs7"

	"github.com/girdercalc/girdercalc/internal/task/seal/cms"
)

// layOut gives the structure that format 1 wrote around a signature.
func layOut(chain []*x509.Certificate) (*pkcs7.SignedData, error) {
	signed, err := pkcs7.NewSignedData(nil)
	if err != nil {
		return nil, err
	}
	signed.SetDigestAlgorithm(pkcs7.OIDDigestAlgorithmSHA256)
	err = signed.AddSigner(chain[0], standIn{chain[0].PublicKey}, pkcs7.SignerInfoConfig{})
	if err != nil {
		return nil, err
	}
	for _, certificate := range chain[1:] {
		signed.AddCertificate(certificate)
	}
	signed.Detach()
	return signed, nil
}

// standIn lets the library lay out a signature without the private key.
type standIn struct{ public crypto.PublicKey }

func (s standIn) Public() crypto.PublicKey                                { return s.public }
func (standIn) Sign(io.Reader, []byte, crypto.SignerOpts) ([]byte, error) { return nil, nil }

// verifyFixedCMS checks a padded signature over content. The parts of the structure that no
// signature covers must be exactly as format 1 wrote them, so that no byte of the file is free.
func verifyFixedCMS(padded, content []byte) (chain []*x509.Certificate, err error) {
	defer func() {
		if recover() != nil { // the library panics on some malformed input
			chain, err = nil, cms.ErrChanged
		}
	}()
	var structure asn1.RawValue
	padding, err := asn1.Unmarshal(padded, &structure)
	if err != nil {
		return nil, cms.ErrChanged
	}
	parsed, err := pkcs7.Parse(structure.FullBytes)
	if err != nil || len(parsed.Signers) != 1 || len(parsed.Certificates) == 0 {
		return nil, cms.ErrChanged
	}
	chain, parsed.Content = parsed.Certificates, content
	again, err := layOut(chain)
	if err != nil {
		return chain, cms.ErrChanged
	}
	signer := &again.GetSignedData().SignerInfos[0]
	signer.AuthenticatedAttributes = parsed.Signers[0].AuthenticatedAttributes
	signer.EncryptedDigest = parsed.Signers[0].EncryptedDigest
	expected, err := again.Finish()
	if err != nil || !bytes.Equal(expected, structure.FullBytes) || len(bytes.Trim(padding, "\x00")) > 0 || parsed.Verify() != nil {
		return chain, cms.ErrChanged
	}
	return chain, nil
}
