package rockey

import (
	"fmt"

	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
)

// web is the subpanels of a web, from the flange in compression. An unstiffened web has one.
type web struct {
	edges []float64
	bent  bool
	// bands holds each subpanel's steps that do not depend on the shear, and hinges those that do.
	bands, hinges []*calc.Calc
}

// subpanel starts the calculation of subpanel i of n. The first has the plain ids.
func subpanel(c *calc.Calc, i, n int, band *calc.Calc) *calc.Calc {
	scope := calc.Scope{With: band}
	if i > 0 {
		scope.Prefix = fmt.Sprintf("panel%d_", i+1)
	}
	if n > 1 {
		scope.Member = i + 1
		scope.Members = n
		c.Section(fmt.Sprintf("Subpanel %d", i+1))
	}
	return c.Nest(scope)
}

// support holds the formulas that depend on how a subpanel's edges are held.
type support struct{ shear, bending, compression calc.StepID }

var (
	simple  = support{"k", "sigma_eb", "sigma_ec"}
	clamped = support{"k/clamped", "sigma_eb/clamped", "sigma_ec/clamped"}
)

// newWeb records each subpanel up to the stress in its band. The symmetrical band of an
// unstiffened web takes its width from the lower flange if lower is set, or else from the upper.
func newWeb(c *calc.Calc, edges []float64, bent, lower bool) *web {
	n := len(edges) - 1
	w := &web{edges: edges, bent: bent, hinges: make([]*calc.Calc, n)}
	for i := range n {
		s := subpanel(c, i, n, nil)
		w.bands = append(w.bands, s)
		if n > 1 {
			s.Steps("d")
		} else {
			s.Steps("d/whole")
		}
		held := simple
		if i == 0 && n > 1 && c.Case.Flag(key.ClampedFlange) && s.Value("d") <= s.Value("a") {
			held = clamped
		}
		s.Steps("theta", held.shear, "tau_e", "tau_cr")
		switch {
		case !bent:
			s.Take("tau_m", s.Step("tau_cr"))
			s.Steps("sigma_t")
		case n == 1:
			s.Steps("r_mb", "r_m", "sigma_eb", "sigma_crb", "tau_m", "sigma_m", "X", "sigma_t/bending")
		default:
			s.Numerical("y_top", edges[i])
			s.Steps("r_mb/subpanel", "r_mc", "r_m/subpanel", held.bending, "sigma_crb", held.compression, "sigma_crc", "p",
				"tau_m/subpanel", "sigma_m", "X", "sigma_t/bending")
		}
		if i == 0 || i == n-1 {
			flange(s, i > 0 || (n == 1 && lower))
		}
	}
	return w
}

func flange(s *calc.Calc, tension bool) {
	if tension {
		s.Steps("b_f/tension", "t_f/tension", "sigma_yf/tension")
	} else {
		s.Steps("b_f", "t_f", "sigma_yf")
	}
	s.Steps("h_s", "t_e", "z_f")
}

// carry records the hinges and the shear that the web then carries, V_tau and V_sigma.
func (w *web) carry(c *calc.Calc) {
	n := len(w.bands)
	for i, band := range w.bands {
		s := subpanel(c, i, n, band)
		w.hinges[i] = s
		switch {
		case i > 0 && i < n-1:
			s.Steps("c/inner")
		case w.bent:
			s.Steps("sigma_f", "z_fr", "c/bending")
		default:
			s.Steps("c")
		}
		if n == 1 {
			s.Steps("V_tau", "V_sigma")
			c.Take("V_tau", s.Step("V_tau"))
			c.Take("V_sigma", s.Step("V_sigma"))
			return
		}
		s.Steps("V_tau_i", "V_sigma_i")
		for _, share := range []*calc.Step{s.Step("V_tau_i"), s.Step("V_sigma_i")} {
			c.Take(share.Def.ID, share)
		}
	}
	c.Section("The whole web")
	c.Steps("V_tau/subpanels", "V_sigma/subpanels")
}

func (w *web) figure() girder.Mechanism {
	first, last := w.hinges[0], w.hinges[len(w.hinges)-1]
	a := first.Value("a")
	m := girder.Mechanism{UpperHinges: []float64{0, first.Value("c"), a}, LowerHinges: []float64{0, a - last.Value("c"), a},
		Labels: []string{first.Step("theta").Label(), first.Step("c").Label(), first.Step("sigma_t").Label()}}
	for i, s := range w.hinges {
		m.Bands = append(m.Bands, girder.Band{Top: w.edges[i], Bottom: w.edges[i+1], Angle: s.Value("theta"), Upper: a / 2, Lower: a / 2})
	}
	m.Bands[0].Upper = first.Value("c")
	m.Bands[len(m.Bands)-1].Lower = last.Value("c")
	return m
}
