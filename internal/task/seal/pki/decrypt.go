package pki

import (
	"bytes"
	"crypto"
	"crypto/aes"
	"crypto/cipher"
	"crypto/des"
	"crypto/md5"
	"crypto/pbkdf2"
	"crypto/sha1"
	"crypto/x509/pkix"
	"encoding/asn1"
	"errors"
	"fmt"
	"hash"

	"github.com/zmap/rc2"
	"golang.org/x/crypto/scrypt"

	"github.com/girdercalc/girdercalc/internal/task/seal/ber"
)

// mostRounds keeps a damaged count of iterations from running for hours.
const mostRounds = 10_000_000

var errParameters = errors.New("the parameters of its encryption are damaged or out of range")

type encryptedKey struct {
	Algorithm pkix.AlgorithmIdentifier
	Data      []byte
}

func unsupported(algorithm pkix.AlgorithmIdentifier) error {
	return fmt.Errorf("it is protected by the algorithm %v, which girdercalc does not have; export it again with AES", algorithm.Algorithm)
}

func decryptKey(data []byte, password string) (crypto.PrivateKey, error) {
	var key encryptedKey
	err := ber.Unmarshal(data, &key)
	if err != nil {
		return nil, errors.New("the encrypted key is damaged")
	}
	plain, err := decrypt(key.Algorithm, key.Data, password)
	if err != nil {
		return nil, err
	}
	return parseKey(plain)
}

// decrypt opens ASN.1 that is encrypted by a scheme of RFC 8018 or RFC 7292.
func decrypt(scheme pkix.AlgorithmIdentifier, data []byte, password string) ([]byte, error) {
	const pbes2 = "1.2.840.113549.1.5.13"
	cipherOf := olderCipher
	if scheme.Algorithm.String() == pbes2 {
		cipherOf = pbes2Cipher
	}
	block, iv, err := cipherOf(scheme, password)
	if err != nil {
		return nil, err
	}
	if len(iv) != block.BlockSize() || len(data) == 0 || len(data)%block.BlockSize() != 0 {
		return nil, errParameters
	}
	plain := make([]byte, len(data))
	cipher.NewCBCDecrypter(block, iv).CryptBlocks(plain, data)
	padding := plain[len(plain)-1]
	plain, isPadded := bytes.CutSuffix(plain, bytes.Repeat([]byte{padding}, int(padding)))
	if !isPadded || !isWhole(plain) {
		return nil, errWrongPassword
	}
	return plain, nil
}

// isWhole tells one ASN.1 sequence from the noise that a wrong password leaves.
func isWhole(plain []byte) bool {
	_, rest, err := ber.Definite(plain)
	return err == nil && len(rest) == 0 && plain[0] == 0x30
}

func olderCipher(scheme pkix.AlgorithmIdentifier, password string) (block cipher.Block, iv []byte, err error) {
	var p struct {
		Salt   []byte
		Rounds int
	}
	err = ber.Unmarshal(scheme.Parameters.FullBytes, &p)
	if err != nil {
		return nil, nil, unsupported(scheme)
	}
	if p.Rounds < 1 || p.Rounds > mostRounds {
		return nil, nil, errParameters
	}
	derive := func(purpose byte, size int) []byte {
		return pkcs12Key(crypto.SHA1, bmp(password), p.Salt, p.Rounds, purpose, size)
	}
	switch scheme.Algorithm.String() {
	case "1.2.840.113549.1.12.1.3":
		block, err = des.NewTripleDESCipher(derive(forKey, 24))
	case "1.2.840.113549.1.12.1.4":
		key := derive(forKey, 16)
		block, err = des.NewTripleDESCipher(append(key, key[:8]...))
	case "1.2.840.113549.1.12.1.5":
		block, err = rc2.NewCipherReducedStrength(derive(forKey, 16), 128)
	case "1.2.840.113549.1.12.1.6":
		block, err = rc2.NewCipherReducedStrength(derive(forKey, 5), 40)
	case "1.2.840.113549.1.5.3":
		return pbes1Cipher(md5.New(), password, p.Salt, p.Rounds)
	case "1.2.840.113549.1.5.10":
		return pbes1Cipher(sha1.New(), password, p.Salt, p.Rounds)
	default:
		return nil, nil, unsupported(scheme)
	}
	return block, derive(forIV, 8), err
}

func pbes1Cipher(h hash.Hash, password string, salt []byte, rounds int) (block cipher.Block, iv []byte, err error) {
	key := rehash(h, append([]byte(password), salt...), rounds)
	block, err = des.NewCipher(key[:8])
	return block, key[8:16], err
}

func rehash(h hash.Hash, data []byte, rounds int) []byte {
	for range rounds {
		h.Reset()
		h.Write(data)
		data = h.Sum(data[:0])
	}
	return data
}

var pbes2Ciphers = map[string]struct {
	keySize int
	new     func(key []byte) (cipher.Block, error)
}{
	"2.16.840.1.101.3.4.1.2":  {16, aes.NewCipher},
	"2.16.840.1.101.3.4.1.22": {24, aes.NewCipher},
	"2.16.840.1.101.3.4.1.42": {32, aes.NewCipher},
	"1.2.840.113549.3.7":      {24, des.NewTripleDESCipher},
	"1.3.14.3.2.7":            {8, des.NewCipher},
}

func pbes2Cipher(scheme pkix.AlgorithmIdentifier, password string) (block cipher.Block, iv []byte, err error) {
	var p struct{ Derivation, Cipher pkix.AlgorithmIdentifier }
	err = ber.Unmarshal(scheme.Parameters.FullBytes, &p)
	if err != nil {
		return nil, nil, errParameters
	}
	kind, known := pbes2Ciphers[p.Cipher.Algorithm.String()]
	if !known {
		return nil, nil, unsupported(p.Cipher)
	}
	var key []byte
	switch p.Derivation.Algorithm.String() {
	case "1.2.840.113549.1.5.12":
		key, err = pbkdf2Key(p.Derivation.Parameters, password, kind.keySize)
	case "1.3.6.1.4.1.11591.4.11":
		key, err = scryptKey(p.Derivation.Parameters, password, kind.keySize)
	default:
		err = unsupported(p.Derivation)
	}
	if err != nil {
		return nil, nil, err
	}
	block, err = kind.new(key)
	return block, p.Cipher.Parameters.Bytes, err
}

// hashes names each hash, and the HMAC that is made of it. PBKDF2 takes SHA-1 where none is named.
var hashes = map[string]crypto.Hash{
	"": crypto.SHA1, "1.3.14.3.2.26": crypto.SHA1, "1.2.840.113549.2.7": crypto.SHA1,
	"2.16.840.1.101.3.4.2.4": crypto.SHA224, "1.2.840.113549.2.8": crypto.SHA224,
	"2.16.840.1.101.3.4.2.1": crypto.SHA256, "1.2.840.113549.2.9": crypto.SHA256,
	"2.16.840.1.101.3.4.2.2": crypto.SHA384, "1.2.840.113549.2.10": crypto.SHA384,
	"2.16.840.1.101.3.4.2.3": crypto.SHA512, "1.2.840.113549.2.11": crypto.SHA512,
}

func pbkdf2Key(parameters asn1.RawValue, password string, size int) ([]byte, error) {
	var p struct {
		Salt   []byte
		Rounds int
		Size   int                      `asn1:"optional"`
		HMAC   pkix.AlgorithmIdentifier `asn1:"optional"`
	}
	err := ber.Unmarshal(parameters.FullBytes, &p)
	if err != nil || p.Rounds > mostRounds {
		return nil, errParameters
	}
	h, known := hashes[p.HMAC.Algorithm.String()]
	if !known {
		return nil, unsupported(p.HMAC)
	}
	return pbkdf2.Key(h.New, password, p.Salt, p.Rounds, size)
}

func scryptKey(parameters asn1.RawValue, password string, size int) ([]byte, error) {
	var p struct {
		Salt    []byte
		N, R, P int
	}
	err := ber.Unmarshal(parameters.FullBytes, &p)
	if err != nil || min(p.N, p.R, p.P) < 1 || float64(p.N)*float64(p.R)*float64(p.P) > mostRounds {
		return nil, errParameters
	}
	return scrypt.Key([]byte(password), p.Salt, p.N, p.R, p.P, size)
}
