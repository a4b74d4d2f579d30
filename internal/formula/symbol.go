package formula

import (
	"slices"
	"strings"
)

var greek = strings.Fields(`alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega
	Gamma Delta Theta Lambda Xi Sigma Phi Psi Omega`)

// Symbol derives the TeX of a symbol from an id: V_sigma_c_prime becomes V′ with the subscript σ,c.
func Symbol(id string) string {
	words := strings.FieldsFunc(id, func(r rune) bool { return r == '_' })
	base, mark := words[0], ""
	switch {
	case slices.Contains(greek, base):
		base = `\` + base
	case len(base) > 1:
		base = `\mathrm{` + base + "}"
	}
	var below []string
	for _, word := range words[1:] {
		switch {
		case word == "prime":
			mark = `^{\prime}`
		case word == "star":
			mark = `^{\ast}`
		case word == "bar":
			base = `\bar{` + base + "}"
		case slices.Contains(greek, word):
			below = append(below, `\`+word)
		default:
			below = append(below, word)
		}
	}
	if below != nil {
		base += "_{" + strings.Join(below, ",") + "}"
	}
	return base + mark
}
