package seal

import (
	"encoding/asn1"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/girdercalc/girdercalc/internal/task/seal/ber"
	"github.com/girdercalc/girdercalc/internal/task/seal/pdfobj"
)

// state is the objects that an update may touch at all, as they stand.
type state struct {
	objects    map[int]pdfobj.Value
	root, info int
	// fields gives the object of each role's field.
	fields map[string]int
	// validation marks the objects that hold only validation data, to which a later update may add.
	validation map[int]bool
	// sealed is the number of objects in the package as it was made.
	sealed int
}

func (s *state) resolve(v pdfobj.Value) pdfobj.Value {
	if v.Kind == pdfobj.Reference {
		return s.objects[v.Int()]
	}
	return v
}

func (s *state) has(n int) bool {
	_, isKnown := s.objects[n]
	return isKnown || n < s.sealed
}

// change is an update under judgement.
type change struct {
	before, after *state
	update        *pdfobj.Update
	// role is the one whose field it signs. It is empty if the update adds only validation data.
	role string
	// accounted marks the update's objects that have been found in order.
	accounted map[int]bool
}

// judge accepts an update that changes nothing but one empty field, its appearance and validation data.
func (s *state) judge(update *pdfobj.Update) (*change, error) {
	after := *s
	after.objects = maps.Clone(s.objects)
	after.validation = maps.Clone(s.validation)
	maps.Copy(after.objects, update.Objects)
	c := &change{before: s, after: &after, update: update, accounted: map[int]bool{}}
	for _, check := range []func() error{c.checkCatalogue, c.checkInfo, c.checkFields, c.checkRest} {
		err := check()
		if err != nil {
			return nil, err
		}
	}
	return c, nil
}

// differingKey gives the first entry in which two dictionaries differ, other than the free ones.
func differingKey(before, after pdfobj.Value, free ...string) string {
	if after.Kind != pdfobj.Dictionary || after.Stream != nil {
		return "its kind"
	}
	keys := slices.AppendSeq(slices.Collect(maps.Keys(before.Entries)), maps.Keys(after.Entries))
	slices.Sort(keys)
	for _, key := range keys {
		if !slices.Contains(free, key) && !before.Get(key).Equal(after.Get(key)) {
			return "/" + key
		}
	}
	return ""
}

func (c *change) checkCatalogue() error {
	before, after := c.before.objects[c.before.root], c.after.objects[c.before.root]
	key := differingKey(before, after, "AcroForm", "DSS", "Extensions", "Version")
	if key != "" {
		return fmt.Errorf("they change %s in the document's catalogue", key)
	}
	c.accounted[c.before.root] = true
	return errors.Join(c.checkValidationData(after.Get("DSS")), c.admit(after.Get("Extensions")),
		c.checkForm(before.Get("AcroForm"), after.Get("AcroForm")))
}

// checkForm lets a program note the fonts that it has used for an appearance.
func (c *change) checkForm(was, is pdfobj.Value) error {
	before, after := c.before.resolve(was), c.after.resolve(is)
	key := differingKey(before, after, "Fields", "SigFlags", "DA", "DR")
	if key == "" && !c.before.resolve(before.Get("Fields")).Equal(c.after.resolve(after.Get("Fields"))) {
		return errors.New("they add or remove a field; sign in one of the boxes on the sign-off page")
	}
	if key != "" {
		return fmt.Errorf("they change %s in the form", key)
	}
	if is.Equal(was) && is.Kind == pdfobj.Reference {
		c.accounted[is.Int()] = true
		return c.admit(after)
	}
	return c.admit(is)
}

// checkInfo lets a program note when it saved the file.
func (c *change) checkInfo() error {
	after := c.after.objects[c.before.info]
	key := differingKey(c.before.objects[c.before.info], after, "ModDate")
	if key != "" {
		return fmt.Errorf("they change %s in the document's properties", key)
	}
	c.accounted[c.before.info] = true
	return nil
}

func (c *change) checkFields() error {
	const printed, readOnly, locked, lockedContents = 4, 64, 128, 512
	for _, role := range Roles {
		n := c.before.fields[role]
		before, after := c.before.objects[n], c.after.objects[n]
		if before.Equal(after) {
			continue
		}
		key := differingKey(before, after, "V", "AP", "AS", "F", "Ff", "M", "MK", "DA", "DR", "Lock")
		flags := after.Get("F")
		switch {
		case before.Get("V").Kind != pdfobj.Null:
			return fmt.Errorf("they change the %s's field, which was signed", role)
		case key != "":
			return fmt.Errorf("they change %s in the %s's field", key, role)
		case flags.Kind != pdfobj.Number || flags.Int()&^(readOnly|locked|lockedContents) != printed:
			return fmt.Errorf("they hide or unsettle the %s's box", role)
		case c.role != "" || c.after.resolve(after.Get("V")).Kind != pdfobj.Dictionary:
			return fmt.Errorf("they change the %s's field without signing it", role)
		}
		c.role = role
		c.accounted[n] = true
		err := c.admit(after)
		if err != nil {
			return err
		}
	}
	return nil
}

// admit accounts for the new objects that a value leads to. What they lead to can never be changed again, even as validation data.
func (c *change) admit(v pdfobj.Value) error {
	seen := map[int]bool{}
	for waiting := v.References(); len(waiting) > 0; waiting = waiting[1:] {
		n := waiting[0]
		if n < 1 || !c.after.has(n) {
			return fmt.Errorf("they point to object %d, which is not there", n)
		}
		if c.after.validation[n] {
			return errors.New("they show validation data on the page")
		}
		if seen[n] || c.before.has(n) {
			continue
		}
		seen[n] = true
		c.accounted[n] = true
		waiting = append(waiting, c.after.objects[n].References()...)
	}
	return nil
}

// checkValidationData accounts for a document security store: certificates, revocation lists and the like, in lists and dictionaries.
func (c *change) checkValidationData(store pdfobj.Value) error {
	seen := map[int]bool{}
	for waiting := store.References(); len(waiting) > 0; waiting = waiting[1:] {
		n := waiting[0]
		if seen[n] {
			continue
		}
		v, isKnown := c.after.objects[n]
		_, isWritten := c.update.Objects[n]
		if !isKnown || (c.before.has(n) && !c.before.validation[n]) || (isWritten && v.Stream != nil && !holdsASN1(v)) {
			return fmt.Errorf("they pass off object %d as validation data", n)
		}
		seen[n] = true
		c.accounted[n] = true
		c.after.validation[n] = true
		waiting = append(waiting, v.References()...)
	}
	return nil
}

func holdsASN1(stream pdfobj.Value) bool {
	data, err := stream.Data()
	var parts []asn1.RawValue
	return err == nil && ber.Unmarshal(data, &parts) == nil
}

// checkRest lets a program write an object again as it was, and nothing else.
func (c *change) checkRest() error {
	for _, n := range c.update.Containers {
		if c.before.has(n) {
			return fmt.Errorf("they replace object %d", n)
		}
	}
	for _, n := range slices.Sorted(maps.Keys(c.update.Objects)) {
		before, isKnown := c.before.objects[n]
		switch {
		case c.accounted[n] || (isKnown && before.Equal(c.update.Objects[n])):
		case c.before.has(n):
			return fmt.Errorf("they replace object %d", n)
		default:
			return fmt.Errorf("they add object %d, which is no part of a signature", n)
		}
	}
	if c.role == "" && !slices.ContainsFunc(slices.Collect(maps.Keys(c.update.Objects)), c.isValidationData) {
		return errors.New("they sign none of the sign-off boxes")
	}
	return nil
}

func (c *change) isValidationData(n int) bool { return c.after.validation[n] }
