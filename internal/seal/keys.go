package seal

import (
	"crypto"
	"crypto/ecdsa"
	"crypto/rsa"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"slices"
	"strings"

	"github.com/youmark/pkcs8"
	"software.sslmate.com/src/go-pkcs12"
)

// Identity is a private key and its certificates, the signer's own first.
type Identity struct {
	Key   crypto.Signer
	Chain []*x509.Certificate
}

// Certificates reads all certificates of a PEM file, or the one of a DER file.
func Certificates(data []byte) (all []*x509.Certificate) {
	if certificate, err := x509.ParseCertificate(data); err == nil {
		return []*x509.Certificate{certificate}
	}
	for block, rest := pem.Decode(data); block != nil; block, rest = pem.Decode(rest) {
		if certificate, err := x509.ParseCertificate(block.Bytes); err == nil {
			all = append(all, certificate)
		}
	}
	return all
}

// ReadIdentity reads a PEM or PKCS#12 key, with further certificates from certFile. It asks for a password only if one is needed.
func ReadIdentity(keyFile, certFile []byte, password func() (string, error)) (Identity, error) {
	key, certificates, err := readKey(keyFile, password)
	if err != nil {
		return Identity{}, err
	}
	var id Identity
	var matches func(crypto.PublicKey) bool
	switch key := key.(type) {
	case *rsa.PrivateKey:
		id.Key, matches = key, key.PublicKey.Equal
	case *ecdsa.PrivateKey:
		id.Key, matches = key, key.PublicKey.Equal
	default:
		return id, errors.New("the key is neither RSA nor ECDSA")
	}
	for _, certificate := range append(Certificates(certFile), certificates...) {
		if !slices.ContainsFunc(id.Chain, certificate.Equal) {
			id.Chain = append(id.Chain, certificate)
		}
	}
	own := slices.IndexFunc(id.Chain, func(c *x509.Certificate) bool { return matches(c.PublicKey) })
	if own < 0 {
		return id, errors.New("no certificate belongs to this key; name its certificate with --cert")
	}
	id.Chain[0], id.Chain[own] = id.Chain[own], id.Chain[0]
	return id, nil
}

func readKey(file []byte, password func() (string, error)) (crypto.PrivateKey, []*x509.Certificate, error) {
	for block, rest := pem.Decode(file); block != nil; block, rest = pem.Decode(rest) {
		if strings.HasSuffix(block.Type, "PRIVATE KEY") {
			key, err := readPEMKey(block, password)
			return key, Certificates(file), err
		}
	}
	key, certificate, others, err := pkcs12.DecodeChain(file, "")
	if errors.Is(err, pkcs12.ErrIncorrectPassword) {
		secret, askErr := password()
		if askErr != nil {
			return nil, nil, askErr
		}
		if key, certificate, others, err = pkcs12.DecodeChain(file, secret); errors.Is(err, pkcs12.ErrIncorrectPassword) {
			return nil, nil, errWrongPassword
		}
	}
	if err != nil {
		return nil, nil, errors.New("it holds no private key in PEM or PKCS#12")
	}
	return key, append(others, certificate), nil
}

var errWrongPassword = errors.New("the password is wrong")

func readPEMKey(block *pem.Block, password func() (string, error)) (crypto.PrivateKey, error) {
	switch {
	case block.Headers["DEK-Info"] != "":
		return nil, errors.New(`the key has OpenSSL's old encryption; convert it with "openssl pkcs8 -topk8"`)
	case block.Type == "RSA PRIVATE KEY":
		return x509.ParsePKCS1PrivateKey(block.Bytes)
	case block.Type == "EC PRIVATE KEY":
		return x509.ParseECPrivateKey(block.Bytes)
	case block.Type == "PRIVATE KEY":
		return x509.ParsePKCS8PrivateKey(block.Bytes)
	}
	secret, err := password()
	if err != nil {
		return nil, err
	}
	key, err := pkcs8.ParsePKCS8PrivateKey(block.Bytes, []byte(secret))
	if err != nil {
		return nil, errWrongPassword
	}
	return key, nil
}
