package seal

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"crypto/x509"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/girdercalc/girdercalc/internal/task/seal/pki"
)

// fixedSignature is a signature of format 1, in which each brought its own field in an update of a fixed form.
// Such signatures are only read. Their update is rebuilt from these parts, and compared.
type fixedSignature struct {
	Signature
	chainHash  string
	appearance []byte
	// contents is the CMS structure, padded with zeros.
	contents []byte
}

func hashChain(chain []*x509.Certificate) string {
	hash := sha256.New()
	for _, certificate := range chain {
		hash.Write(certificate.Raw)
	}
	return fmt.Sprintf("%X", hash.Sum(nil))
}

// fixedUpdate writes the update that adds s. It also gives the bytes that s covers: the whole file but its contents.
func (f *File) fixedUpdate(s *fixedSignature) (update, covered []byte, next revision) {
	const ranges = "/ByteRange [0 %010d %010d %010d]"
	n, box := f.last.size, f.Boxes[slices.Index(Roles, s.Role)]
	fields := ""
	for i := range len(f.Signatures) + 1 {
		fields += fmt.Sprintf("%d 0 R ", n+2-3*(len(f.Signatures)-i))
	}
	blank := fmt.Sprintf(ranges, 0, 0, 0)
	contents := fmt.Sprintf("<%X>", s.contents)
	update, next = f.last.update("signature", []object{
		{
			number: n,
			value: fmt.Sprintf(
				"<</Type /Sig /Filter /Adobe.PPKLite /SubFilter /adbe.pkcs7.detached /Name %s /Reason %s /M (D:%s+00'00') "+
					"/GirdercalcChain <%s> %s /Contents %s>>",
				text(s.Name), text(s.Reason), s.Time.Format(pdfTime), s.chainHash, blank, contents),
		},
		streamOf(n+1,
			fmt.Sprintf(
				"/Type /XObject /Subtype /Form /BBox [0 0 %d %d] /Resources <</Font <</F <</Type /Font /Subtype /Type1 /BaseFont "+
					"/Times-Roman /Encoding /WinAnsiEncoding>>>>>>",
				box[2]-box[0], box[3]-box[1]), s.appearance),
		{
			number: n + 2,
			value: fmt.Sprintf("<</Type /Annot /Subtype /Widget /FT /Sig /T (%s) /F 132 /Rect %v /P %d 0 R /V %d 0 R /AP <</N %d 0 R>>>>",
				s.Role, box, f.page, n, n+1),
		},
		{number: f.form, value: "<</Fields [" + fields + "] /SigFlags 3>>"},
		{number: f.annotations, value: "[" + fields + "]"},
	})
	at := bytes.Index(update, []byte(blank))
	from := at + len(blank) + len(" /Contents ")
	to := from + len(contents)
	copy(update[at:], fmt.Sprintf(ranges, f.last.end+from, f.last.end+to, len(update)-to))
	return update, slices.Concat(f.data[:f.last.end], update[:from], update[to:]), next
}

// readFixedSignature reads the next update, and reports whether it is a signature of format 1 and nothing else.
func (f *File) readFixedSignature() bool {
	objects, err := readObjects(f.data, "signature", f.last.end)
	if err != nil || len(objects) != 5 {
		return false
	}
	dictionary := objects[0].value
	s := &fixedSignature{chainHash: entry(dictionary, `/GirdercalcChain <([0-9A-F]*)>`), appearance: objects[1].stream}
	s.Role = entry(objects[2].value, `/T \((\w+)\)`)
	s.Name = textEntry(dictionary, "Name")
	s.Reason = textEntry(dictionary, "Reason")
	s.Time, _ = time.Parse(pdfTime, entry(dictionary, `/M \(D:(\d+)`))
	s.contents, _ = hex.DecodeString(entry(dictionary, `/Contents <([0-9A-F]*)>`))
	if !slices.Contains(Roles, s.Role) || f.SignedAs(s.Role) != nil {
		return false
	}
	update, covered, next := f.fixedUpdate(s)
	if !bytes.HasPrefix(f.data[f.last.end:], update) {
		return false
	}
	s.Chain, s.Fault = verifyFixedCMS(s.contents, covered)
	if s.Fault == nil &&
		(hashChain(s.Chain) != s.chainHash || s.Name != cmp.Or(s.Chain[0].Subject.CommonName, s.Chain[0].Subject.String())) {
		s.Fault = errors.New("its certificates are not those that were signed")
	}
	if s.Fault == nil {
		s.Name = pki.Name(s.Chain[0].Subject)
	}
	f.Signatures = append(f.Signatures, &s.Signature)
	f.last = next
	return true
}
