package seal

import (
	"bytes"
	"crypto"
	"crypto/x509"
	"encoding/asn1"
	"errors"
	"io"

	"github.com/digitorus/pkcs7"
)

func newCMS(content []byte, id Identity) (*pkcs7.SignedData, error) {
	cms, err := pkcs7.NewSignedData(content)
	if err != nil {
		return nil, err
	}
	cms.SetDigestAlgorithm(pkcs7.OIDDigestAlgorithmSHA256)
	if err := cms.AddSigner(id.Chain[0], id.Key, pkcs7.SignerInfoConfig{}); err != nil {
		return nil, err
	}
	for _, certificate := range id.Chain[1:] {
		cms.AddCertificate(certificate)
	}
	cms.Detach()
	return cms, nil
}

func signCMS(content []byte, id Identity) ([]byte, error) {
	cms, err := newCMS(content, id)
	if err != nil {
		return nil, err
	}
	return cms.Finish()
}

// standIn lets the library lay out a signature without the private key.
type standIn struct{ public crypto.PublicKey }

func (s standIn) Public() crypto.PublicKey                                { return s.public }
func (standIn) Sign(io.Reader, []byte, crypto.SignerOpts) ([]byte, error) { return nil, nil }

var errChanged = errors.New("the file has changed since it was signed")

// verifyCMS checks a padded signature over content. The parts of the structure that no
// signature covers must be exactly as signCMS writes them, so that no byte of the file is free.
func verifyCMS(padded, content []byte) (chain []*x509.Certificate, err error) {
	defer func() {
		if recover() != nil { // the library panics on some malformed input
			chain, err = nil, errChanged
		}
	}()
	var structure asn1.RawValue
	padding, err := asn1.Unmarshal(padded, &structure)
	if err != nil {
		return nil, errChanged
	}
	parsed, err := pkcs7.Parse(structure.FullBytes)
	if err != nil || len(parsed.Signers) != 1 || len(parsed.Certificates) == 0 {
		return nil, errChanged
	}
	chain, parsed.Content = parsed.Certificates, content
	again, err := newCMS(nil, Identity{standIn{chain[0].PublicKey}, chain})
	if err != nil {
		return chain, errChanged
	}
	signer := &again.GetSignedData().SignerInfos[0]
	signer.AuthenticatedAttributes, signer.EncryptedDigest = parsed.Signers[0].AuthenticatedAttributes, parsed.Signers[0].EncryptedDigest
	expected, err := again.Finish()
	if err != nil || !bytes.Equal(expected, structure.FullBytes) || len(bytes.Trim(padding, "\x00")) > 0 || parsed.Verify() != nil {
		return chain, errChanged
	}
	return chain, nil
}
