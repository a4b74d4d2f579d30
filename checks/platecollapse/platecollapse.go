// Package platecollapse gives the mean stress at which an imperfect stiffened flange collapses.
package platecollapse

import (
	"fmt"
	"math"

	"github.com/girdercalc/girdercalc/checks/internal/flange"
	"github.com/girdercalc/girdercalc/formulas"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/parallel"
	"github.com/girdercalc/girdercalc/internal/solve/plate"
)

// Method is the check.
var Method = &calc.Method{
	Name: "plate-collapse",
	Find: "The mean stress at which a flange with an initial bow collapses, by von Kármán's equations. Škaloud's criterion, that the membrane stress at the edge reaches yield, " +
		"is worked with straight edges and with free ones. The least of these, of first yield in bending and of local buckling decides.",
	Formulas: formulas.Of("plate-collapse"),
	Run:      run,
	Headline: []string{"sigma_collapse", "sigma_mean", "safety_least"},
	Summary:  []string{"sigma_cr_ideal", "sigma_mean", "sigma_mean_free", "sigma_bend", "sigma_sub", "sigma_s", "sigma_collapse", "reserve", "safety_collapse", "safety_least"},
	Columns:  []string{"sigma", "safety_collapse", "safety_least"},
	Capacity: []string{"sigma_collapse"},
	Caveats:  []string{"In the solver the stiffeners are lines in the plate's plane, and the steel is elastic."},
	Topics:   []string{"stiffener_buckling", "patch_load", "shear"},
}

func run(c *calc.Calc) {
	p := flange.ReadPlate(c)
	c.Inputs("sigma_y", "f_0")
	if p.Count() > 0 {
		c.Inputs("kappa")
	}
	loaded := flange.ReadLoads(c)
	if loaded {
		c.Inputs("n_req")
	}
	flange.IgnorePatch(c)
	p.Sketch(c)

	c.Part("The perfect plate")
	c.Steps("alpha", "sigma_E")
	p.Rigidities(c)
	limits(c, p)
	problem := plate.Imperfect{Panel: p.Panel(c), Nu: c.Value("nu"), Yield: c.Value("sigma_y") / c.Value("E") * math.Pow(c.Value("b")/c.Value("t"), 2)}
	flange.Ritz(c, "k", problem.Panel, plate.Loading{Stress: 1, Ratio: 1})
	c.Steps("sigma_cr_ideal")

	c.Part("The imperfect plate")
	c.Steps("w_0")
	problem.Deflection = c.Value("w_0")
	free := problem
	free.FreeEdges = true
	bent := free
	bent.Fibres = fibres(c, p, loaded)
	states := parallel.Map([]plate.Imperfect{problem, free, bent}, plate.Imperfect.Collapse)
	collapse(c, "phi", states[0], "The edges move in but stay straight, and their stress, averaged along the panel, reaches yield.")
	c.Steps("sigma_mean")
	if c.Steps("reserve"); c.Value("reserve") < 1 && c.Value("sigma_cr_ideal") < c.Value("sigma_y") {
		c.Warn("Even by Škaloud's criterion the flange collapses at {=sigma_mean}, below the buckling stress of linear theory, {=sigma_cr_ideal}.")
	}
	collapse(c, "phi_free", states[1], "The edges wave in the plate's plane, and their greatest stress reaches yield.")
	c.Steps("sigma_mean_free")
	collapse(c, "phi_bend", states[2], "The edges are free. The path ends when the farthest fibre yields, for a bow in either sense, or an edge if that comes first.")
	c.Steps("sigma_bend")
	c.Figure("deflection", "The deflection at collapse, with straight edges.", flange.Contours(problem.Panel, states[0].Deflection))
	c.Figure("stress", "The membrane stress across the width at collapse, averaged along the panel.", stresses(c, states[0]))
	c.Figure("strength", "The mean collapse stress against the initial deflection and the stiffeners' rigidity, with straight edges and a shorter series.", curves(c, problem))
	if c.Value("f_0") > 0 {
		oneTerm(c, problem.Panel)
	}
	localBuckling(c, p)
	c.Part("The collapse stress")
	c.Result("sigma_collapse")
	c.Governs(mode(c))
	c.Provided("flat_enough")

	if c.LoadsFollow(); !loaded {
		return
	}
	if c.Part("Safety"); c.Value("sigma") <= 0 {
		c.Steps("U_tension")
		c.Governs("yield in tension")
		c.Utilisation("utilisation/tension")
		return
	}
	c.Take("sigma_compression", c.Step("sigma"))
	c.Steps("safety_collapse", "safety_free", "safety_least")
	c.Utilisation("utilisation")
}

func limits(c *calc.Calc, p flange.Plate) {
	if c.Has("tau") && c.Value("tau") != 0 && !c.Elsewhere("shear") {
		c.Outside("This check ignores the shear stress, which is unsafe.")
	}
	if c.Has("psi") && c.Value("psi") < -1 {
		c.Outside("This check ignores the greater, tensile stress at the other edge.")
	} else if c.Has("psi") && c.Value("psi") != 1 {
		c.Warn("The greatest stress is taken to act on the whole width, which is on the safe side.")
	}
	if c.Option("plate.edges").Text() == "clamped" {
		c.Warn("The edges are taken as simply supported, although the case says clamped.")
	}
	for _, s := range p.Stiffeners {
		if s.Has("sigma_ys") && s.Value("sigma_ys") < c.Value("sigma_y") {
			c.Outside("This check ignores that a stiffener yields before the plate.")
			return
		}
	}
}

func collapse(c *calc.Calc, id string, state plate.Collapse, edges string) {
	const stable, usable = 0.02, 0.05
	if math.IsNaN(state.Strength) || math.IsNaN(state.Change) {
		c.Outside("The large-deflection solver finds no equilibrium, or the problem is too large for it.")
		c.Stop()
	}
	change := fmt.Sprintf("%.2g %%", math.Ceil(1e4*state.Change)/100)
	c.Numerical(id, state.Strength, fmt.Sprintf("By the least energy of a double sine series, with %d terms along the panel and %d across it. Refining the series changed it by %s. %s", state.Along, state.Across, change, edges))
	if text := "Refining the series changed {" + id + "} by " + change + ", so the plate is too far past buckling for a sure result."; state.Change > usable {
		c.Outside(text)
	} else if state.Change > stable {
		c.Warn(text)
	}
}

func oneTerm(c *calc.Calc, panel plate.Panel) {
	c.Part("For comparison: one sine term in closed form")
	var sums [4]float64
	for _, s := range panel.Stiffeners {
		sin2 := math.Pow(math.Sin(math.Pi*s.At), 2)
		for i, term := range [...]float64{2 * s.Gamma * sin2, 2 * s.Delta * sin2, 4 * s.Delta * sin2 * sin2, s.Delta} {
			sums[i] += term
		}
	}
	for i, id := range []string{"G", "S", "Q", "Delta"} {
		c.Numerical(id, sums[i], "")
	}
	c.Steps("sigma_1", "f", "sigma_one")
}
