package formula_test

import (
	"fmt"
	"testing"

	"github.com/girdercalc/girdercalc/formulas"
	"github.com/girdercalc/girdercalc/internal/calc/formula"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

func TestLoadingChecksNamesAndDimensions(t *testing.T) {
	_, err := formula.Load("f.yaml", []byte(`title: T
inputs: {F: {unit: kN}, A: {unit: mm2}}
formulas:
  - {id: sigma, unit: MPa, formula: F * A}
  - {id: x, formula: F / FF}
  - id: y
    branches: [{when: F > A, formula: "1"}]
`), formulas.Load)
	testkit.Mentions(t, fmt.Sprint(err), "f.yaml:4:", "sigma: wrong dimension", "f.yaml:5:",
		`unknown name "FF"; did you mean "F"?`, "f.yaml:7:", "F is a force, but A is an area")
}

func TestSymbols(t *testing.T) {
	for id, want := range map[string]string{"V_sigma_c_prime": `V_{\sigma,c}^{\prime}`,
		"alpha_bar": `\bar \alpha`, "area_net": `{\mathrm{area_{net}}}`} {
		got := formula.Symbol(id)
		if got != want {
			t.Errorf("%s is %s, want %s", id, got, want)
		}
	}
}
