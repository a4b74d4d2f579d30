package formula

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

var greek = strings.Fields(`alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega
	Gamma Delta Theta Lambda Xi Sigma Phi Psi Omega`)

// Symbol derives the TeX of a symbol from an id: V_sigma_c_prime becomes V′ with the subscript σ,c.
func Symbol(id string) string {
	words := strings.FieldsFunc(id, func(r rune) bool { return r == '_' })
	base, accent, mark := words[0], "", ""
	var below []string
	for _, word := range words[1:] {
		switch {
		case word == "prime":
			mark = `^{\prime}`
		case word == "star":
			mark = `^{\ast}`
		case word == "bar":
			accent = `\bar `
		case slices.Contains(greek, word):
			below = append(below, `\`+word)
		default:
			below = append(below, word)
		}
	}
	subscript := ""
	if below != nil {
		subscript = "_{" + strings.Join(below, ",") + "}"
	}
	// No brace stands before the underscore, where Markdown would see emphasis.
	switch {
	case slices.Contains(greek, base):
		return accent + `\` + base + subscript + mark
	case len(base) > 1:
		return accent + `{\mathrm{` + base + subscript + "}}" + mark
	}
	return accent + base + subscript + mark
}

// Spoken names a value in plain text: by its id if that reads as a symbol, as sigma_cr does, and otherwise by its meaning.
func (d *Def) Spoken() string {
	base, rest, _ := strings.Cut(d.ID, "_")
	if rest == "" || len(base) <= 2 || slices.Contains(greek, base) || d.Meaning == "" {
		return d.ID
	}
	meaning := strings.NewReplacer("{", "", "}", "").Replace(d.Meaning)
	first, size := utf8.DecodeRuneInString(meaning)
	return string(unicode.ToLower(first)) + meaning[size:]
}
