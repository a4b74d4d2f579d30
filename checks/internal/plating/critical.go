package plating

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"sync"

	"github.com/girdercalc/girdercalc/checks/internal/flange"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/solve/plate"
)

// problem is one call of the solver.
type problem struct {
	mode    Mode
	alpha   float64
	loading plate.Loading
	// from and to are the field's edges as shares of the width, if the plate has strakes.
	from, to float64
	// mirrored puts the other edge first, and weakened leaves the stiffeners a third of their rigidity.
	mirrored, weakened bool
}

// solutions keeps those of one plate, which are quicker to find here than in the solver's own store.
type solutions struct {
	sync.Mutex
	of map[problem]plate.Buckling
}

func (p *Plating) solution(q problem) plate.Buckling {
	p.solved.Lock()
	b, known := p.solved.of[q]
	p.solved.Unlock()
	if known {
		return b
	}
	b = plate.Estimate(p.panel(q), q.loading)
	p.solved.Lock()
	defer p.solved.Unlock()
	p.solved.of[q] = b
	return b
}

func (p *Plating) solve(c *calc.Calc, q problem) plate.Buckling {
	b := p.solution(q)
	if b.TooStiff {
		c.Outside("ritz_too_stiff")
		c.Stop()
	}
	if !(b.Change <= plate.RoughTolerance) {
		c.Fail("the buckling solver does not converge for this panel; its subpanels are too many or too narrow")
	}
	return b
}

func (p *Plating) panel(q problem) plate.Panel {
	panel := plate.Panel{Alpha: q.alpha}
	switch q.mode {
	case Lowest:
		panel.Stiffeners = slices.Clone(p.whole.Stiffeners)
	case Overall:
		panel.Stiffeners = slices.Clone(p.overall.Stiffeners)
	}
	for _, s := range p.Strakes {
		s.From, s.To = max(s.From-q.from, 0)/(q.to-q.from), (min(s.To, q.to)-q.from)/(q.to-q.from)
		if q.mirrored {
			s.From, s.To = 1-s.To, 1-s.From
		}
		if s.From < s.To {
			panel.Strakes = append(panel.Strakes, s)
		}
	}
	for i := range panel.Stiffeners {
		if q.mirrored {
			panel.Stiffeners[i].At = 1 - panel.Stiffeners[i].At
		}
		if q.weakened {
			panel.Stiffeners[i].Gamma /= 3
		}
	}
	return panel
}

func (p *Plating) problemOf(f Field, loading plate.Loading) problem {
	// Rounding lets equal subpanels share a solution.
	alpha := noise.Round(1e9*p.whole.Alpha*p.width/(f.To-f.From)) / 1e9
	q := problem{mode: min(f.Mode, Lowest), alpha: alpha, loading: loading}
	if p.Strakes != nil {
		q.from, q.to = f.From/p.width, f.To/p.width
	}
	return q
}

func change(b plate.Buckling) string { return fmt.Sprintf("%.2g", math.Ceil(1e4*b.Change)/100) }

func record(c *calc.Calc, id calc.StepID, b plate.Buckling) {
	step := c.Numerical(id, b.Factor)
	if !c.Run().OffRecord() {
		step.Explain("by_solver", strconv.Itoa(b.Along), strconv.Itoa(b.Across), change(b))
	}
}

func (p *Plating) inShear(f Field, weakened bool) problem {
	q := p.problemOf(f, plate.Loading{Shear: 1})
	q.weakened = weakened && f.Mode != Bare
	return q
}

// ExpectShear has another processor start on the solutions in shear, which do not depend on the loads.
func (p *Plating) ExpectShear(weakened bool) {
	if p.Lines() > MostLines {
		return
	}
	for _, f := range append(p.subpanels(), p.Whole(Lowest)) {
		q := p.inShear(f, weakened)
		plate.Expect(p.panel(q), q.loading)
	}
}

// ExpectCompression does so for those of the whole panel under a uniform stress.
func (p *Plating) ExpectCompression() {
	for _, mode := range []Mode{Overall, Lowest} {
		f := p.Whole(mode)
		q := p.problemOf(f, plate.Loading{Stress: 1, Ratio: 1, OnStiffeners: f.Mode == Overall})
		q.mode = f.Mode
		plate.Expect(p.panel(q), q.loading)
	}
}

// ShearCoefficient records k_t by the solver. Weakened leaves the stiffeners a third of their rigidity.
func (p *Plating) ShearCoefficient(c *calc.Calc, f Field, weakened bool) {
	q := p.inShear(f, weakened)
	if q.weakened {
		c.Say("third_in_shear")
	}
	record(c, "k_t", p.solve(c, q))
}

// Critical records the field's stresses and alpha_ult and, if they can buckle it, alpha_cr. Shear records k_t.
func (p *Plating) Critical(c *calc.Calc, f Field, shear func()) {
	c.Numerical("y_a", f.From)
	c.Numerical("y_b", f.To)
	c.Steps("sigma_x", "sigma_o", "sigma_Ef")
	compressed := c.Value("sigma_x") > 0 && p.direct(c, f)
	if !compressed {
		c.Steps("r_x/none")
	}
	if compressed && f.Mode == Bare {
		c.Steps("psi_m")
	} else {
		c.Steps("psi_m/uniform")
	}
	sheared := c.Value("tau") != 0
	if sheared {
		shear()
		c.Steps("r_t")
	} else {
		c.Steps("r_t/none")
	}
	switch {
	case f.IsPressed(c):
		record(c, "k_z", p.solve(c, p.problemOf(f, plate.Loading{Patch: 1, PatchLength: p.patchLength(c)})))
		c.Steps("r_z", "r_m/patch", "alpha_cr", "sigma_z", "sigma_eq/patch")
	case compressed || sheared:
		c.Steps("r_m", "alpha_cr", "sigma_eq")
	default:
		c.Steps("sigma_eq")
	}
	if c.Value("sigma_eq") > 0 {
		c.Steps("alpha_ult")
	}
}

func (p *Plating) patchLength(c *calc.Calc) float64 { return min(c.Value("c")/p.width, p.whole.Alpha) }

// direct records r_x, and reports whether the direct stress can buckle the field.
func (p *Plating) direct(c *calc.Calc, f Field) bool {
	// Few ratios are solved for. One that is rounded up has more compression, so it is on the safe side.
	const steps, lowest = 20, -3
	c.Steps("psi_x")
	ratio := max(lowest, noise.Ceil(steps*c.Value("psi_x"))/steps)
	q := p.problemOf(f, plate.Loading{Stress: 1, Ratio: ratio, OnStiffeners: f.Mode == Overall})
	q.mode = f.Mode
	q.mirrored = (f.Mode != Bare || p.Strakes != nil) && noise.Above(c.Value("sigma_b"), c.Value("sigma_a"))
	b := p.solve(c, q)
	if math.IsInf(b.Factor, 1) {
		return false
	}
	if f.Mode == Overall {
		c.Say("overall_mode")
		q.mode, q.loading.OnStiffeners = Lowest, false
		lowest := p.solve(c, q)
		record(c, "k_low", lowest)
		if noise.Above(lowest.Factor, b.Factor) {
			b = lowest
		}
	}
	step := c.Numerical("k_x", b.Factor)
	if !c.Run().OffRecord() {
		step.Explain("by_solver_at_ratio", strconv.Itoa(b.Along), strconv.Itoa(b.Across), change(b), fmt.Sprint(ratio))
	}
	c.Steps("r_x")
	return true
}

// Confirm solves the whole panel under all its stresses at once, and holds the least critical factor of the fields against that.
// It is slow, so off the record it waits for Agrees.
func (p *Plating) Confirm(c *calc.Calc, least float64) {
	if c.Run().OffRecord() {
		c.Suppose("alpha_least", least)
		return
	}
	b, isSolved := p.atOnce(c, least)
	if !isSolved {
		return
	}
	c.Section("All the stresses at once")
	record(c, "alpha_all", b)
	c.Numerical("alpha_least", least)
	c.Within("solver_agrees")
	if p.StartsBelow {
		fromAbove := func(x, y float64) float64 { return b.Deflection(x, 1-y) }
		c.Figure("together", "together_web_figure", flange.Contours(upsideDown(p.whole), fromAbove))
		return
	}
	c.Figure("together", "together_figure", flange.Contours(p.whole, b.Deflection))
}

func upsideDown(panel plate.Panel) plate.Panel {
	panel.Stiffeners = slices.Clone(panel.Stiffeners)
	for i := range panel.Stiffeners {
		panel.Stiffeners[i].At = 1 - panel.Stiffeners[i].At
	}
	return panel
}

// Agrees reports whether the solver confirms a panel that was checked off the record.
func (p *Plating) Agrees(c *calc.Calc) bool {
	b, isSolved := p.atOnce(c, c.Value("alpha_least"))
	if !isSolved {
		return true
	}
	record(c, "alpha_all", b)
	return c.Is("solver_agrees")
}

func (p *Plating) atOnce(c *calc.Calc, least float64) (b plate.Buckling, isSolved bool) {
	coupled := c.Value("tau") != 0 || c.Has("P")
	if least == 0 || (coupled && p.Lines() > MostLines) {
		return b, false
	}
	reference := c.Value("sigma_E")
	// The solver takes the stress at the other edge as a multiple of the first, which therefore cannot be zero.
	first := c.Value("sigma_a")
	if first == 0 {
		first = 1e-9 * c.Value("sigma_b")
	}
	loading := plate.Loading{Stress: first / reference, Shear: math.Abs(c.Value("tau")) / reference}
	if first != 0 {
		loading.Ratio = c.Value("sigma_b") / first
	}
	if c.Has("P") {
		loading.Patch = c.Value("P") / (p.width * c.Value("t") * reference)
		loading.PatchLength = p.patchLength(c)
	}
	b = plate.Estimate(p.whole, loading)
	return b, b.Change <= plate.RoughTolerance && !math.IsInf(b.Factor, 1)
}
