// Package boxflange checks the stiffened flange of a box girder under a given stress.
package boxflange

import (
	"github.com/girdercalc/girdercalc/checks/internal/flange"
	"github.com/girdercalc/girdercalc/formulas"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/pick"
	"github.com/girdercalc/girdercalc/internal/read/unit"
	"github.com/girdercalc/girdercalc/internal/solve/plate"
)

// Method is the check.
var Method = &calc.Method{
	Name:    "box-flange",
	Example: "danube",
	Find: "The flange's buckling stress by linear theory, its strength as an imperfect strut, and its safety under the given stress. " +
		"Buckling, with the higher safety for a column-like panel, yield, the strut and the stiffener's own buckling decide the verdict. The ratio m and the effective widths inform.",
	Formulas: formulas.Of("box-flange"),
	Run:      run,
	Headline: []string{"sigma_cr", "sigma_strut", "safety_buckling", "n_req"},
	Summary:  []string{"gamma", "gamma_star", "m", "k", "sigma_cr", "sigma_strut", "sigma_u", "safety_required", "safety_buckling", "safety_yield", "safety_strut", "safety_stiffener"},
	Columns:  []string{"sigma", "tau", "safety_buckling", "safety_strut", "safety_yield"},
	Capacity: []string{"sigma_u"},
	Topics:   []string{"stiffener_buckling", "patch_load"},
}

func run(c *calc.Calc) {
	p := flange.Read(c)
	loaded := flange.ReadLoads(c)
	flange.IgnorePatch(c)
	p.Sketch(c)
	p.Strength(c, c.Has("tau") && c.Value("tau") != 0, c.Part)
	effectiveWidths(c, p)
	c.LoadsFollow()
	if !loaded {
		return
	}
	c.Part("Safety")
	flange.Factors(c)
	flange.Criteria(c)
	c.Governs(flange.Mode(c))
	c.Utilisation("utilisation")
}

func effectiveWidths(c *calc.Calc, p flange.Plate) {
	c.Part("Collapse by effective widths")
	c.Say("These apply to a subpanel whose edges stay straight. They are shown for comparison, and do not decide the verdict.")
	c.Steps("sigma_sub", "r")
	c.Numerical("n_sub", plate.HalfWaves(c.Value("alpha_sub")), "The whole number that gives the least buckling stress.")
	c.Steps("beta")
	straight := p.Count() == 0 || c.Value("m") >= 3
	within := func(ok bool) string { return pick.If(ok, "yes", "no") }
	table := &calc.Table{Columns: []calc.Column{c.Column("Formula", nil), c.Column("Effective share", unit.Number),
		c.Column("Mean collapse stress", unit.Stress), c.Column("Range", nil), c.Column("In range", nil)}}
	for _, f := range []struct{ id, name, scope, within string }{
		{"papcovitch", "Papcovitch", "Stiffeners stay straight", within(straight)},
		{"marguerre", "Marguerre", "Stiffeners stay straight, and {r} above 0.2", within(straight && c.Value("r") > 0.2)},
		{"karman", "von Kármán", "Stiffeners too weak to stay straight", within(!straight)},
		{"sechler", "Sechler", "Stiffeners stay straight", within(straight)},
		{"winter", "Winter", "Stiffeners too weak to stay straight", within(!straight)},
	} {
		c.Steps("phi_"+f.id, "sigma_"+f.id)
		table.Rows = append(table.Rows, []calc.Cell{calc.Words(f.name), {Step: c.Step("phi_" + f.id)}, {Step: c.Step("sigma_" + f.id)}, {Text: c.Prose(f.scope)}, calc.Words(f.within)})
	}
	c.Add(table)
}
