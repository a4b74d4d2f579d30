package pki_test

import (
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/asn1"
	"fmt"
	"testing"
	"time"

	"github.com/girdercalc/girdercalc/internal/task/seal/pki"
	"github.com/girdercalc/girdercalc/internal/task/seal/sealtest"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

const trusted = "<nil>"

func judged(root, h sealtest.Holder) string {
	_, err := pki.Trust{Roots: root.Chain}.Signer(h.Chain, time.Now(), false)
	return fmt.Sprint(err)
}

func critical(value []byte, id ...int) sealtest.Edit {
	return func(c *x509.Certificate) {
		c.ExtraExtensions = append(c.ExtraExtensions, pkix.Extension{Id: id, Critical: true, Value: value})
	}
}

func purposes(known ...x509.ExtKeyUsage) sealtest.Edit {
	return func(c *x509.Certificate) { c.ExtKeyUsage = known }
}

func TestPurposes(t *testing.T) {
	root := sealtest.Root("Root")
	usage := func(u x509.KeyUsage) sealtest.Edit { return func(c *x509.Certificate) { c.KeyUsage = u } }
	other := func(id ...int) sealtest.Edit {
		return func(c *x509.Certificate) { c.UnknownExtKeyUsage = []asn1.ObjectIdentifier{id} }
	}
	qualified := must(asn1.Marshal([][]asn1.ObjectIdentifier{{{0, 4, 0, 1862, 1, 1}}}))
	for i, c := range []struct {
		edit sealtest.Edit
		want string
	}{
		{usage(x509.KeyUsageContentCommitment), trusted},
		{purposes(x509.ExtKeyUsageEmailProtection), trusted},
		{purposes(x509.ExtKeyUsageClientAuth), trusted},
		{other(1, 3, 6, 1, 5, 5, 7, 3, 36), trusted},
		{critical(qualified, 1, 3, 6, 1, 5, 5, 7, 1, 3), trusted},
		{critical(qualified, 1, 2, 3, 4), "critical extension 1.2.3.4"},
		{purposes(x509.ExtKeyUsageServerAuth), "web servers"},
		{purposes(x509.ExtKeyUsageServerAuth, x509.ExtKeyUsageClientAuth), "web servers"},
		{purposes(x509.ExtKeyUsageCodeSigning), "other purposes"},
		{other(1, 3, 6, 1, 4, 1, 311, 10, 3, 4), "other purposes"},
		{usage(x509.KeyUsageKeyEncipherment), "encryption only"},
		{usage(x509.KeyUsageCertSign), "not one for signing"},
		{func(c *x509.Certificate) { c.NotAfter = time.Now().Add(-time.Minute) }, "valid only from"},
	} {
		t.Run(fmt.Sprint(i), func(t *testing.T) {
			h := root.Issue("Engineer", c.edit)
			testkit.Mentions(t, judged(root, h), c.want)
			testkit.Mentions(t, fmt.Sprint(pki.Usable(h.Chain, time.Now())), c.want)
		})
	}
	forServers := root.Issue("Web CA", sealtest.Authority, purposes(x509.ExtKeyUsageServerAuth))
	testkit.Mentions(t, judged(root, forServers.Issue("Engineer")), "Web CA may not issue")
	testkit.Mentions(t, judged(sealtest.Root("Root"), root.Issue("Engineer")), "no trusted root")
}

func TestDirectoryNameConstraints(t *testing.T) {
	const permitted, excluded = 0, 1
	constrained := func(tag int) sealtest.Edit {
		wrap := func(tag int, der []byte) []asn1.RawValue {
			return []asn1.RawValue{{Class: asn1.ClassContextSpecific, Tag: tag, IsCompound: true, Bytes: der}}
		}
		office := must(asn1.Marshal(pkix.Name{Organization: []string{"Design Office"}}.ToRDNSequence()))
		return critical(must(asn1.Marshal(wrap(tag, must(asn1.Marshal(wrap(4, office)))))), 2, 5, 29, 30)
	}
	of := func(organisation string) sealtest.Edit {
		return func(c *x509.Certificate) { c.Subject.Organization = []string{organisation} }
	}
	root := sealtest.Root("Root")
	inside := root.Issue("CA", sealtest.Authority, constrained(permitted))
	outside := root.Issue("CA", sealtest.Authority, constrained(excluded))
	testkit.Mentions(t, judged(root, inside.Issue("Engineer", of("design  office"))), trusted)
	testkit.Mentions(t, judged(root, outside.Issue("Engineer", of("Contractor"))), trusted)
	for _, h := range []sealtest.Holder{inside.Issue("Engineer", of("Contractor")),
		inside.Issue("Engineer"), outside.Issue("Engineer", of("Design Office"))} {
		testkit.Mentions(t, judged(root, h), "name constraints")
		testkit.Mentions(t, fmt.Sprint(pki.Usable(h.Chain, time.Now())), "name constraints")
	}
	root = sealtest.Root("Root", constrained(permitted))
	testkit.Mentions(t, judged(root, root.Issue("Engineer", of("Design Office"))), trusted)
	testkit.Mentions(t, judged(root, root.Issue("Engineer", of("Contractor"))), "name constraints")
}

func TestRevocation(t *testing.T) {
	root := sealtest.Root("Root")
	ca := root.Issue("CA", sealtest.Authority)
	h := ca.Issue("Engineer")
	signed := time.Now().AddDate(0, -2, 0)
	before := signed.AddDate(0, -1, 0)
	after := signed.AddDate(0, 1, 0)
	impostor := sealtest.Root("CA", func(c *x509.Certificate) { c.SubjectKeyId = ca.Chain[0].SubjectKeyId })
	for name, c := range map[string]struct {
		list              []byte
		isProved, checked bool
		want              string
	}{
		"not listed":               {ca.Revoke(before), false, true, trusted},
		"before a time-stamp":      {ca.Revoke(before, h), true, true, "Engineer was revoked"},
		"after a time-stamp":       {ca.Revoke(after, h), true, true, trusted},
		"after the signer's clock": {ca.Revoke(after, h), false, true, "Engineer was revoked"},
		"the issuer":               {root.Revoke(before, ca), true, false, "CA was revoked"},
		"another issuer's list":    {sealtest.Root("Other").Revoke(before, h), false, false, trusted},
		"a forged list":            {impostor.Revoke(before), false, false, "not signed by it"},
	} {
		t.Run(name, func(t *testing.T) {
			standing, err := pki.Trust{Roots: root.Chain, Lists: must(pki.RevocationLists(c.list))}.Signer(h.Chain, signed, c.isProved)
			testkit.Mentions(t, fmt.Sprint(err), c.want)
			if standing.Checked != c.checked {
				t.Errorf("checked is %v", standing.Checked)
			}
		})
	}
	trust := pki.Trust{Roots: root.Chain, Lists: must(pki.RevocationLists(ca.Revoke(before)))}
	if must(trust.Signer(h.Chain, time.Now().AddDate(0, 1, 0), true)).Checked {
		t.Error("a list that had run out counted")
	}
	stamper := root.Issue("Clock", sealtest.ForStamps)
	trust.Lists = must(pki.RevocationLists(root.Revoke(after, stamper)))
	testkit.Mentions(t, fmt.Sprint(trust.Authority(stamper.Chain, signed)), "Clock was revoked")
}

func TestOnePersonUnderTwoCertificates(t *testing.T) {
	root := sealtest.Root("Root")
	first := root.Issue("Ingénieur en chef", func(c *x509.Certificate) { c.EmailAddresses = []string{"chief@example.org"} })
	inSubject := func(c *x509.Certificate) {
		c.Subject.ExtraNames = []pkix.AttributeTypeAndValue{{Type: []int{1, 2, 840, 113549, 1, 9, 1}, Value: "Chief@Example.org"}}
	}
	for want, second := range map[string]sealtest.Holder{
		"key":            root.IssueTo(first.Key, "Checker"),
		"name":           root.Issue("INGE\u0301NIEUR  en chef", func(c *x509.Certificate) { c.Subject.Organization = []string{"Other"} }),
		"e-mail address": root.Issue("Checker", inSubject),
		"":               root.Issue("Checker"),
	} {
		got := pki.Shared(first.Chain[0], second.Chain[0])
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
