package formula

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

var greek = strings.Fields(`alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega
	Gamma Delta Theta Lambda Xi Sigma Phi Psi Omega`)

// greekNames gives the name of each of those letters.
var greekNames = func() map[string]string {
	names := map[string]string{"µ": "mu"}
	for i, letter := range []rune("αβγδεζηθκλμνξρστφχψωΓΔΘΛΞΣΦΨΩ") {
		names[string(letter)] = greek[i]
	}
	return names
}()

// SeparateSymbols spells out the id of each value whose symbol an earlier one has, so that no two look alike.
func (s *Set) SeparateSymbols() {
	owners := map[string]string{}
	bare := strings.NewReplacer("{", "", "}", "", " ", "")
	for _, d := range s.Defs {
		spelledOut := `{\text{` + strings.ReplaceAll(d.ID, "_", `\_`) + "}}"
		owner, taken := owners[bare.Replace(d.Symbol)]
		if taken && owner != d.ID {
			d.Symbol = spelledOut
			// Even so, x would pass for the x that another value has as its symbol.
			if utf8.RuneCountInString(d.ID) == 1 {
				d.Symbol = `{\text{“` + d.ID + `”}}`
			}
		}
		owners[bare.Replace(d.Symbol)] = d.ID
	}
}

// Symbol derives the TeX of a symbol from an id: V_sigma_c_prime becomes V′ with the subscript σ,c.
func Symbol(id string) string {
	words := strings.FieldsFunc(id, func(r rune) bool { return r == '_' })
	for i, word := range words {
		words[i] = cmp.Or(greekNames[word], word)
	}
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
	case utf8.RuneCountInString(base) > 1:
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
