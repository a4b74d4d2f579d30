package boxerection

import (
	"slices"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
)

// factor is what a load is multiplied by where it adds to an effect, and where it relieves it.
type factor struct{ unfavourable, favourable float64 }

var unfactored = factor{1, 1}

// on applies the factor to a load's share in an effect that is the worse for being greater.
func (f factor) on(effect float64) float64 { return max(f.unfavourable*effect, f.favourable*effect) }

func (f factor) both() []float64 { return slices.Compact([]float64{f.unfavourable, f.favourable}) }

// factors holds those of the case. Equilibrium is the one on the weight, for overturning and uplift.
type factors struct {
	weight, equilibrium, crane factor
	wind                       float64
}

func (f factors) areGiven() bool { return f != factors{unfactored, unfactored, unfactored, 1} }

func readFactors(c *calc.Calc) factors {
	f := factors{wind: 1}
	f.weight = readFactor(c, key.WeightFactor, "gamma_G", "gamma_G_inf")
	f.equilibrium = f.weight
	if c.Case.Has(key.EquilibriumFactor) {
		f.equilibrium = readFactor(c, key.EquilibriumFactor, "gamma_G_equ", "gamma_G_equ_inf")
	}
	f.crane = readFactor(c, key.CraneFactor, "gamma_Q", "gamma_Q_inf")
	if c.Case.Has(key.WindFactor) {
		c.Inputs("gamma_W")
		f.wind = c.Case.Number(key.WindFactor)
	}
	if f.areGiven() {
		c.Assume("factors_and_safety")
	}
	return f
}

func readFactor(c *calc.Calc, k key.Quantity, unfavourable, favourable calc.StepID) factor {
	typed := c.Case.Get(k)
	switch {
	case typed == nil:
		return unfactored
	case typed.Entries == nil:
		c.InputFrom(unfavourable, c.Case.Root, k)
		return factor{typed.Number(), 1}
	}
	c.InputFrom(unfavourable, typed, key.Unfavourable)
	f := factor{key.Unfavourable.In(typed).Number(), 1}
	if low := key.Favourable.In(typed); low != nil {
		c.InputFrom(favourable, typed, key.Favourable)
		f.favourable = low.Number()
		if f.favourable > f.unfavourable {
			c.Case.Refuse(low, "it must not be above the unfavourable factor")
		}
	}
	return f
}

// combination is the factors on the loads in one analysis. It may also leave something out, to show what that costs.
type combination struct {
	weight, crane, wind          float64
	uniformWeight, noTemperature bool
}

var asTheyAre = combination{weight: 1, crane: 1, wind: 1}

// combinations lists those for strength: the weight and the crane, each all unfavourable or all favourable.
func (f factors) combinations(stages []stage) (all []combination) {
	cranes := f.crane.both()
	if !slices.ContainsFunc(stages, stage.hasCrane) {
		cranes = []float64{1}
	}
	for _, weight := range f.weight.both() {
		for _, crane := range cranes {
			all = append(all, combination{weight: weight, crane: crane, wind: f.wind})
		}
	}
	return all
}

func (v combination) on(l load) float64 {
	if l.isWeight {
		return v.weight * l.size
	}
	return v.crane * l.size
}
