package app

import (
	"crypto/x509"
	"fmt"
	"strings"
	"time"

	"github.com/girdercalc/girdercalc/internal/app/save"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/task/pack"
	"github.com/girdercalc/girdercalc/internal/task/seal"
	"github.com/girdercalc/girdercalc/internal/task/seal/cms"
	"github.com/girdercalc/girdercalc/internal/task/seal/pki"
)

// stampLimit is how long a time-stamp server is waited for.
const stampLimit = 15 * time.Second

// Signing says who signs a package, and where the signed file goes.
type Signing struct {
	Role, Reason string
	// Key and Certificate are paths. The second may be empty.
	Key, Certificate string
	Password         pki.Password
	// Server, unless nil, is the address of a time-stamp server.
	Server *string
	Target string
	Force  bool
}

// Sign adds a signature to a package. The notes say what the signer should know of it.
func Sign(o Observer, path string, s Signing) (notes []string, err error) {
	request := seal.Request{Role: s.Role, Reason: strings.Join(strings.Fields(s.Reason), " ")}
	if s.Server != nil {
		request.Stamp, err = cms.Server(*s.Server, stampLimit)
	}
	if err != nil {
		return nil, fmt.Errorf("--timestamp: %w", err)
	}
	issued, notes, err := openToSign(path, request.Reason)
	if err != nil {
		return nil, err
	}
	request.Identity, err = s.identity()
	if err != nil {
		return nil, err
	}
	request.Now = time.Now()
	request.Font = issued.Font()
	signed, warnings, err := issued.Sign(request)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	for _, warning := range warnings {
		o.Warn(s.Target, warning)
	}
	return notes, save.Write([]string{s.Key, s.Certificate}, save.File{Path: s.Target, Data: signed, Force: s.Force})
}

func openToSign(path, reason string) (issued *pack.Issued, notes []string, err error) {
	data, err := input.Disk{}.Read(path, pack.MaxPDF)
	if err != nil {
		return nil, nil, err
	}
	issued, err = pack.Open(data)
	if err == nil {
		notes, err = issued.Signable(reason)
	}
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, err)
	}
	return issued, notes, nil
}

func (s Signing) identity() (id pki.Identity, err error) {
	var given []*x509.Certificate
	if s.Certificate != "" {
		given, err = readAll(input.Disk{}, []string{s.Certificate}, "certificate", pki.Certificates)
	}
	if err != nil {
		return id, err
	}
	keyFile, err := input.Disk{}.Read(s.Key, input.MaxText)
	if err != nil {
		return id, err
	}
	id, err = pki.ReadIdentity(keyFile, given, s.Password, time.Now())
	if err != nil {
		return id, fmt.Errorf("%s: %w", s.Key, err)
	}
	return id, nil
}
