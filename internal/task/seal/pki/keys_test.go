package pki_test

import (
	"bytes"
	"crypto/ed25519"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/girdercalc/girdercalc/internal/task/seal/pki"
	"github.com/girdercalc/girdercalc/internal/task/seal/sealtest"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

func must[T any](value T, err error) T { return sealtest.Must(value, err) }

func read(path, password string, given ...*x509.Certificate) (pki.Identity, error) {
	return pki.ReadIdentity(must(os.ReadFile(path)), given, func() (string, error) { return password, nil }, time.Now())
}

// opens checks that a file gives the holder's key with the password, and blames any other password.
func opens(t *testing.T, path, password string, h sealtest.Holder, given ...*x509.Certificate) {
	t.Helper()
	id, err := read(path, password, given...)
	testkit.Must(t, err)
	if !id.Chain[0].Equal(h.Chain[0]) || !h.Key.(*rsa.PrivateKey).Equal(id.Key) {
		t.Errorf("got the key of %s", id.Chain[0].Subject)
	}
	_, err = read(path, "other", given...)
	if err == nil || err.Error() != "the password is wrong" {
		t.Errorf("with another password: %v", err)
	}
}

func rsaHolder(root sealtest.Holder, name string, usage x509.KeyUsage) sealtest.Holder {
	return root.IssueTo(must(rsa.GenerateKey(rand.Reader, 2048)), name, func(c *x509.Certificate) { c.KeyUsage = usage })
}

func TestKeysAsOpenSSLWritesThem(t *testing.T) {
	h := rsaHolder(sealtest.Root("Root"), "Engineer", 0)
	const legacy = " -provider legacy -provider default"
	for _, command := range []string{
		"rsa -traditional -des3", "rsa -traditional -aes256",
		"pkcs8 -topk8", "pkcs8 -topk8 -outform DER", "pkcs8 -topk8 -scrypt", "pkcs8 -topk8 -v2 des3 -v2prf hmacWithSHA1",
		"pkcs8 -topk8 -v2 aes192 -v2prf hmacWithSHA512",
		"pkcs8 -topk8 -v1 PBE-SHA1-3DES", "pkcs8 -topk8 -v1 PBE-SHA1-2DES",
		"pkcs8 -topk8 -v1 PBE-MD5-DES" + legacy, "pkcs8 -topk8 -v1 PBE-SHA1-DES" + legacy,
		"pkcs8 -topk8 -v1 PBE-SHA1-RC2-40" + legacy, "pkcs8 -topk8 -v1 PBE-SHA1-RC2-128" + legacy,
	} {
		t.Run(command, func(t *testing.T) {
			path := filepath.Join(t.TempDir(), "key")
			testkit.Output(t, "openssl", append(strings.Fields(command), "-in", h.KeyFile(t), "-passout", "pass:sécret", "-out", path)...)
			opens(t, path, "sécret", h, h.Chain[0])
		})
	}
	for _, options := range []string{"", "-legacy", "-nomac", "-macalg sha512", "-keypbe NONE -certpbe NONE"} {
		t.Run("pkcs12 "+options, func(t *testing.T) {
			path := filepath.Join(t.TempDir(), "key.p12")
			testkit.Output(t, "openssl",
				append([]string{"pkcs12", "-export", "-inkey", h.KeyFile(t), "-in", h.CertificateFile(t),
					"-passout", "pass:secret", "-out", path}, strings.Fields(options)...)...)
			opens(t, path, "secret", h)
		})
	}
}

// NSS, and so Firefox, writes BER, and puts all keys of one name into one file.
func TestTwoKeysInBER(t *testing.T) {
	root := sealtest.Root("Root")
	encrypting := rsaHolder(root, "Engineer", x509.KeyUsageKeyEncipherment)
	signing := rsaHolder(root, "Engineer", x509.KeyUsageContentCommitment)
	path := filepath.Join(t.TempDir(), "key.p12")
	testkit.Output(t, "pk12util", "-o", path, "-n", "Engineer", "-d", sealtest.Database(t, encrypting, signing), "-W", "secret")
	if !bytes.HasPrefix(must(os.ReadFile(path)), []byte{0x30, 0x80}) {
		t.Fatal("the file is not in BER")
	}
	opens(t, path, "secret", signing)
	named := must(read(path, "secret", encrypting.Chain[0]))
	if !named.Chain[0].Equal(encrypting.Chain[0]) {
		t.Error("the named certificate did not choose the key")
	}
}

func TestTheKeyForSigningIsChosen(t *testing.T) {
	root := sealtest.Root("Root")
	var file []byte
	for name, edit := range map[string]sealtest.Edit{
		"Encrypting": func(c *x509.Certificate) { c.KeyUsage = x509.KeyUsageKeyAgreement },
		"Logging in": func(c *x509.Certificate) { c.KeyUsage = x509.KeyUsageDigitalSignature },
		"Signing":    func(c *x509.Certificate) { c.KeyUsage = x509.KeyUsageContentCommitment },
		"Expired": func(c *x509.Certificate) {
			c.KeyUsage = x509.KeyUsageContentCommitment
			c.NotAfter = time.Now().Add(-time.Hour)
		},
	} {
		h := root.Issue(name, edit)
		file = append(file, must(os.ReadFile(h.KeyFile(t)))...)
		file = append(file, must(os.ReadFile(h.CertificateFile(t)))...)
	}
	saved := "\ufeff" + strings.ReplaceAll(string(file), "\n", "\r\n")
	id := must(read(testkit.File(t, "keys.pem", []byte(saved)), ""))
	if id.Chain[0].Subject.CommonName != "Signing" || len(id.Chain) != 1 {
		t.Errorf("got %s and %d more", id.Chain[0].Subject, len(id.Chain)-1)
	}
}

func TestWhatCannotBeReadGetsItsTrueCause(t *testing.T) {
	h := sealtest.Root("Root").Issue("Engineer")
	_, edwards, _ := ed25519.GenerateKey(rand.Reader)
	store := must(os.ReadFile(h.StoreFile(t)))
	spoilt := bytes.Clone(store)
	spoilt[len(spoilt)-30] ^= 1 // in the checksum
	for cause, path := range map[string]string{
		"a certificate, but no private key":  h.CertificateFile(t),
		"holds a certificate":                testkit.File(t, "own.cer", h.Chain[0].Raw),
		"cut short":                          testkit.File(t, "cut.p12", store[:len(store)/2]),
		"checksum is wrong":                  testkit.File(t, "spoilt.p12", spoilt),
		"no private key in PEM or PKCS#12":   testkit.File(t, "notes.txt", []byte("ask the office")),
		"neither RSA nor ECDSA":              sealtest.PEM(t, "PRIVATE KEY", must(x509.MarshalPKCS8PrivateKey(edwards))),
		"the encrypted key is damaged":       sealtest.PEM(t, "ENCRYPTED PRIVATE KEY", []byte{0x30, 9, 1}),
		"no certificate belongs to this key": h.KeyFile(t),
	} {
		_, err := read(path, "secret")
		testkit.Mentions(t, fmt.Sprint(err), cause)
	}
}

func TestAnUnknownCipherIsNoWrongPassword(t *testing.T) {
	h := rsaHolder(sealtest.Root("Root"), "Engineer", 0)
	for command, cause := range map[string]string{
		"rsa -traditional -camellia128": "CAMELLIA-128-CBC",
		"pkcs8 -topk8 -v2 camellia128":  "export it again with AES",
	} {
		path := filepath.Join(t.TempDir(), "key")
		testkit.Output(t, "openssl", append(strings.Fields(command), "-in", h.KeyFile(t), "-passout", "pass:secret", "-out", path)...)
		_, err := read(path, "secret", h.Chain[0])
		testkit.Mentions(t, fmt.Sprint(err), cause)
	}
}
