package cms_test

import (
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"math/big"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/digitorus/timestamp"

	"github.com/girdercalc/girdercalc/internal/task/seal/cms"
	"github.com/girdercalc/girdercalc/internal/task/seal/sealtest"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

func must[T any](value T, err error) T { return sealtest.Must(value, err) }

var pages = []byte("the pages")

func TestOpenSSLAcceptsOursAsCAdES(t *testing.T) {
	root := sealtest.Root("Root")
	for _, h := range []sealtest.Holder{root.Issue("ECDSA"), root.IssueTo(must(rsa.GenerateKey(rand.Reader, 2048)), "RSA")} {
		path := testkit.File(t, "signature", must(cms.Sign(h.Key, h.Chain, nil, pages)))
		testkit.Output(t, "openssl", "cms", "-verify", "-cades", "-binary", "-inform", "DER", "-in", path,
			"-content", testkit.File(t, "pages", pages), "-CAfile", root.CertificateFile(t))
		if strings.Contains(testkit.Output(t, "openssl", "asn1parse", "-inform", "DER", "-in", path), "signingTime") {
			t.Error("PAdES allows no signing time among the attributes")
		}
	}
}

func TestSignaturesOfOtherPrograms(t *testing.T) {
	h := sealtest.Root("Root").IssueTo(must(rsa.GenerateKey(rand.Reader, 2048)), "Card",
		func(c *x509.Certificate) { c.SubjectKeyId = []byte{1} })
	sign := func(options string) *cms.Signature {
		path := filepath.Join(t.TempDir(), "signature")
		arguments := []string{
			"cms", "-sign", "-binary", "-outform", "DER", "-in", testkit.File(t, "pages", pages),
			"-signer", h.CertificateFile(t), "-inkey", h.KeyFile(t), "-out", path,
		}
		testkit.Output(t, "openssl", append(arguments, strings.Fields(options)...)...)
		return must(cms.Parse(must(os.ReadFile(path))))
	}
	for _, options := range []string{"", "-cades -md sha512", "-keyopt rsa_padding_mode:pss", "-keyid", "-noattr"} {
		s := sign(options)
		if s.Verify(pages) != nil || !errors.Is(s.Verify([]byte("other pages")), cms.ErrChanged) {
			t.Errorf("%s: %v", options, s.Verify(pages))
		}
	}
	testkit.Mentions(t, fmt.Sprint(sign("-md sha1").Verify(pages)), "SHA-1")
	testkit.Mentions(t, fmt.Sprint(sign("-nodetach").Verify(pages)), "other content")
}

func TestTimeStampOfOpenSSL(t *testing.T) {
	root := sealtest.Root("Root")
	clock := root.Issue("Clock", sealtest.ForStamps)
	h := root.Issue("Engineer")
	dir := t.TempDir()
	config := testkit.File(t, "tsa.cnf",
		fmt.Appendf(nil, "[tsa]\ndefault_tsa=t\n[t]\nserial=%s/serial\nsigner_digest=sha256\ndefault_policy=1.2.3\n"+
			"digests=sha256\naccuracy=secs:1,millisecs:500\nclock_precision_digits=3\nordering=yes\ntsa_name=yes\n", dir))
	testkit.Tool(t, "openssl")
	address := sealtest.Serve(t, func(w http.ResponseWriter, r *http.Request) {
		query := testkit.File(t, "query", must(io.ReadAll(r.Body)))
		reply := filepath.Join(dir, "reply")
		testkit.Output(t, "openssl", "ts", "-reply", "-config", config, "-queryfile", query, "-signer",
			clock.CertificateFile(t), "-inkey", clock.KeyFile(t), "-out", reply)
		w.Write(must(os.ReadFile(reply)))
	})
	s := must(cms.Parse(must(cms.Sign(h.Key, h.Chain, must(cms.Server(address, time.Minute)), pages))))
	stamp := must(s.Stamp())
	if !stamp.Chain[0].Equal(clock.Chain[0]) || stamp.Time.IsZero() {
		t.Errorf("%+v", stamp)
	}
}

func TestServersThatFail(t *testing.T) {
	root := sealtest.Root("Root")
	clock := root.Issue("Clock", sealtest.ForStamps)
	now := time.Now()
	answering := func(body []byte) string {
		return sealtest.Serve(t, func(w http.ResponseWriter, _ *http.Request) { w.Write(body) })
	}
	for cause, address := range map[string]string{
		"404": sealtest.Serve(t, http.NotFound),
		"307": sealtest.Serve(t,
			http.RedirectHandler(clock.StampServer(t, now), http.StatusTemporaryRedirect).ServeHTTP),
		"is no time-stamp":           answering([]byte("<html>Please log in</html>")),
		"it refused":                 answering(must(timestamp.CreateErrorResponse(timestamp.Rejection, timestamp.BadRequest))),
		"another request":            clock.StampServer(t, now, func(s *timestamp.Timestamp) { s.Nonce = big.NewInt(1) }),
		"another signature":          clock.StampServer(t, now, func(s *timestamp.Timestamp) { s.HashedMessage = make([]byte, 32) }),
		"not one for time-stamps":    root.Issue("Engineer").StampServer(t, now),
		"was not valid at that time": clock.StampServer(t, now.AddDate(2, 0, 0)),
	} {
		_, err := must(cms.Server(address, time.Minute))([]byte("value"))
		testkit.Mentions(t, fmt.Sprint(err), cause)
	}
	silent := sealtest.Serve(t, func(_ http.ResponseWriter, r *http.Request) {
		io.Copy(io.Discard, r.Body)
		<-r.Context().Done()
	})
	_, err := must(cms.Server(silent, time.Millisecond))([]byte("value"))
	testkit.Mentions(t, fmt.Sprint(err), "did not answer within 1ms")
}

func TestATokenOfAnotherSignatureIsRefused(t *testing.T) {
	root := sealtest.Root("Root")
	h := root.Issue("Engineer")
	token := must(must(cms.Server(root.Issue("Clock", sealtest.ForStamps).StampServer(t, time.Now()), time.Minute))([]byte("another")))
	s := must(cms.Parse(must(cms.Sign(h.Key, h.Chain, func([]byte) ([]byte, error) { return token, nil }, pages))))
	_, err := s.Stamp()
	testkit.Mentions(t, fmt.Sprint(err), "belongs to another signature")
}
