package rockey

import (
	"fmt"

	"github.com/girdercalc/girdercalc/checks/internal/girder"
	"github.com/girdercalc/girdercalc/internal/calc"
)

// web is the subpanels of a web, from the flange in compression. An unstiffened web has one.
type web struct {
	edges []float64
	bent  bool
	// bands holds each subpanel's steps that do not depend on the shear, and hinges those that do.
	bands, hinges []*calc.Calc
}

// prefix keeps the subpanels' ids apart. The first has the plain ids.
func prefix(i int) string {
	if i == 0 {
		return ""
	}
	return fmt.Sprintf("panel%d_", i+1)
}

// newWeb records each subpanel up to the stress in its band. The symmetrical band of an
// unstiffened web takes its width from the lower flange if lower is set, or else from the upper.
func newWeb(c *calc.Calc, edges []float64, bent, lower bool) *web {
	n := len(edges) - 1
	w := &web{edges: edges, bent: bent, hinges: make([]*calc.Calc, n)}
	for i := range n {
		s := c.Scoped(prefix(i))
		w.bands = append(w.bands, s)
		if n > 1 {
			s.AsMember(i+1, n)
			s.Section(fmt.Sprintf("Subpanel %d", i+1))
			s.Steps("d")
		} else {
			s.Steps("d/whole")
		}
		support := ""
		if i == 0 && n > 1 && c.Option("options.clamped_flange").Flag() && s.Value("d") <= s.Value("a") {
			support = "/clamped"
		}
		s.Steps("theta", "k"+support, "tau_e", "tau_cr")
		switch {
		case !bent:
			s.Take("tau_m", s.Step("tau_cr"))
			s.Steps("sigma_t")
		case n == 1:
			s.Steps("r_mb", "r_m", "sigma_eb", "sigma_crb", "tau_m", "sigma_m", "X", "sigma_t/bending")
		default:
			s.Numerical("y_top", edges[i], "")
			s.Steps("r_mb/subpanel", "r_mc", "r_m/subpanel", "sigma_eb"+support, "sigma_crb", "sigma_ec"+support, "sigma_crc", "p",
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
		s := c.Scoped(prefix(i))
		s.TakeAll(band)
		if w.hinges[i] = s; n > 1 {
			s.AsMember(i+1, n)
			s.Section(fmt.Sprintf("Subpanel %d", i+1))
		}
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
		for _, id := range []string{"V_tau_", "V_sigma_"} {
			s.Steps(id + "i")
			c.Take(fmt.Sprint(id, i+1), s.Step(id+"i"))
		}
	}
	c.Section("The whole web")
	c.Steps("V_tau/subpanels", "V_sigma/subpanels")
}

func (w *web) figure() girder.Mechanism {
	first, last := w.hinges[0], w.hinges[len(w.hinges)-1]
	a := first.Value("a")
	m := girder.Mechanism{UpperHinges: []float64{0, first.Value("c"), a}, LowerHinges: []float64{0, a - last.Value("c"), a},
		Labels: []string{first.Label("theta"), first.Label("c"), first.Label("sigma_t")}}
	for i, s := range w.hinges {
		m.Bands = append(m.Bands, girder.Band{Top: w.edges[i], Bottom: w.edges[i+1], Angle: s.Value("theta"), Upper: a / 2, Lower: a / 2})
	}
	m.Bands[0].Upper, m.Bands[len(m.Bands)-1].Lower = first.Value("c"), last.Value("c")
	return m
}
