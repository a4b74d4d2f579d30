package seal

import (
	"bytes"
	"crypto/sha256"
	"crypto/x509"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
)

// Signature is one signature of a file.
type Signature struct {
	Role, Name, Reason string
	// Time is by the signer's own clock.
	Time time.Time
	// Chain holds the signer's certificate first. It is nil if the signature cannot be read.
	Chain []*x509.Certificate
	// Fault says why the signature does not hold, if it does not.
	Fault error

	chainHash  string
	appearance []byte
	// contents is the CMS structure, padded with zeros.
	contents []byte
}

const pdfTime = "20060102150405"

func hashChain(chain []*x509.Certificate) string {
	hash := sha256.New()
	for _, certificate := range chain {
		hash.Write(certificate.Raw)
	}
	return fmt.Sprintf("%X", hash.Sum(nil))
}

// updateFor writes the update that adds s. It also gives the bytes that s covers: the whole file but its contents.
func (f *File) updateFor(s *Signature) (update, covered []byte, next revision) {
	const ranges = "/ByteRange [0 %010d %010d %010d]"
	n, box := f.last.size, f.Boxes[slices.Index(Roles, s.Role)]
	fields := ""
	for i := range len(f.Signatures) + 1 {
		fields += fmt.Sprintf("%d 0 R ", n+2-3*(len(f.Signatures)-i))
	}
	blank, contents := fmt.Sprintf(ranges, 0, 0, 0), fmt.Sprintf("<%X>", s.contents)
	update, next = f.last.update("signature", []object{
		{number: n, value: fmt.Sprintf("<</Type /Sig /Filter /Adobe.PPKLite /SubFilter /adbe.pkcs7.detached /Name %s /Reason %s /M (D:%s+00'00') /GirdercalcChain <%s> %s /Contents %s>>",
			text(s.Name), text(s.Reason), s.Time.Format(pdfTime), s.chainHash, blank, contents)},
		streamOf(n+1, fmt.Sprintf("/Type /XObject /Subtype /Form /BBox [0 0 %d %d] /Resources <</Font <</F <</Type /Font /Subtype /Type1 /BaseFont /Times-Roman /Encoding /WinAnsiEncoding>>>>>>",
			box[2]-box[0], box[3]-box[1]), s.appearance),
		{number: n + 2, value: fmt.Sprintf("<</Type /Annot /Subtype /Widget /FT /Sig /T (%s) /F 132 /Rect %v /P %d 0 R /V %d 0 R /AP <</N %d 0 R>>>>", s.Role, box, f.page, n, n+1)},
		{number: f.form, value: "<</Fields [" + fields + "] /SigFlags 3>>"},
		{number: f.annotations, value: "[" + fields + "]"},
	})
	at := bytes.Index(update, []byte(blank))
	from := at + len(blank) + len(" /Contents ")
	to := from + len(contents)
	copy(update[at:], fmt.Sprintf(ranges, f.last.end+from, f.last.end+to, len(update)-to))
	return update, slices.Concat(f.data[:f.last.end], update[:from], update[to:]), next
}

// readSignature reads the next update, and reports whether it is a signature and nothing else.
func (f *File) readSignature() bool {
	objects, err := readObjects(f.data, "signature", f.last.end)
	if err != nil || len(objects) != 5 {
		return false
	}
	dictionary := objects[0].value
	s := &Signature{Role: entry(objects[2].value, `/T \((\w+)\)`), Name: textEntry(dictionary, "Name"), Reason: textEntry(dictionary, "Reason"),
		chainHash: entry(dictionary, `/GirdercalcChain <([0-9A-F]*)>`), appearance: objects[1].stream}
	s.Time, _ = time.Parse(pdfTime, entry(dictionary, `/M \(D:(\d+)`))
	s.contents, _ = hex.DecodeString(entry(dictionary, `/Contents <([0-9A-F]*)>`))
	if !slices.Contains(Roles, s.Role) || f.SignedAs(s.Role) != nil {
		return false
	}
	update, covered, next := f.updateFor(s)
	if !bytes.HasPrefix(f.data[f.last.end:], update) {
		return false
	}
	s.Chain, s.Fault = verifyCMS(s.contents, covered)
	if s.Fault == nil && (hashChain(s.Chain) != s.chainHash || s.Name != nameOf(s.Chain[0])) {
		s.Fault = errors.New("its certificates are not those that were signed")
	}
	if s.Fault == nil {
		s.Fault = f.checkIndependence(s.Role, s.Chain[0])
	}
	f.Signatures, f.last = append(f.Signatures, s), next
	return true
}

// SignedAs returns the signature of a role, or nil.
func (f *File) SignedAs(role string) *Signature {
	if i := slices.IndexFunc(f.Signatures, func(s *Signature) bool { return s.Role == role }); i >= 0 {
		return f.Signatures[i]
	}
	return nil
}

func (f *File) checkIndependence(role string, signer *x509.Certificate) error {
	other := f.SignedAs(map[string]string{"preparer": "checker", "checker": "preparer"}[role])
	if other != nil && other.Chain != nil &&
		(other.Chain[0].Subject.String() == signer.Subject.String() || bytes.Equal(other.Chain[0].RawSubjectPublicKeyInfo, signer.RawSubjectPublicKeyInfo)) {
		return fmt.Errorf("the checker may not be the preparer, and %s has signed as %s with the same name or key", other.Name, other.Role)
	}
	return nil
}

func nameOf(certificate *x509.Certificate) string {
	if name := certificate.Subject.CommonName; name != "" {
		return name
	}
	return certificate.Subject.String()
}

// Sign returns the file with one more signature, which shows in its role's box.
func (f *File) Sign(role, reason string, id Identity, now time.Time) ([]byte, error) {
	signer := id.Chain[0]
	switch earlier := f.SignedAs(role); {
	case !slices.Contains(Roles, role):
		return nil, fmt.Errorf("unknown role %q; choose from %s", role, strings.Join(Roles, ", "))
	case earlier != nil:
		return nil, fmt.Errorf("%s has already signed as %s", earlier.Name, role)
	case now.Before(signer.NotBefore) || now.After(signer.NotAfter):
		return nil, fmt.Errorf("the certificate is valid only from %s to %s", signer.NotBefore.Format(time.DateOnly), signer.NotAfter.Format(time.DateOnly))
	}
	if err := f.checkIndependence(role, signer); err != nil {
		return nil, err
	}
	room := 4096
	for _, certificate := range id.Chain {
		room += len(certificate.Raw)
	}
	s := &Signature{Role: role, Name: nameOf(signer), Reason: reason, Time: now.UTC(), Chain: id.Chain, chainHash: hashChain(id.Chain), contents: make([]byte, room)}
	s.appearance = s.draw(f.Boxes[slices.Index(Roles, role)])
	_, covered, _ := f.updateFor(s)
	cms, err := signCMS(covered, id)
	if err != nil || len(cms) > room {
		return nil, fmt.Errorf("cannot sign with this key: %v", err)
	}
	copy(s.contents, cms)
	update, _, _ := f.updateFor(s)
	return slices.Concat(f.data[:f.last.end], update), nil
}

// Trust checks that the signer's certificate chained to one of the roots when the signature was made. Nil roots are the system's.
func (s *Signature) Trust(roots *x509.CertPool) error {
	if s.Chain == nil {
		return errors.New("it has no readable certificate")
	}
	if usage := s.Chain[0].KeyUsage; usage != 0 && usage&(x509.KeyUsageDigitalSignature|x509.KeyUsageContentCommitment) == 0 {
		return errors.New("its certificate is not one for signing")
	}
	intermediates := x509.NewCertPool()
	for _, certificate := range s.Chain[1:] {
		intermediates.AddCert(certificate)
	}
	_, err := s.Chain[0].Verify(x509.VerifyOptions{Roots: roots, Intermediates: intermediates, CurrentTime: s.Time, KeyUsages: []x509.ExtKeyUsage{x509.ExtKeyUsageAny}})
	return err
}
