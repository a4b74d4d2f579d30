package member

import (
	"cmp"
	"math"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// WeightOf weighs the plates and stiffeners of a case, without checking it.
func WeightOf(cs *casefile.Case) (w calc.Weight) {
	root := cs.Value
	if key.Girder.In(root) != nil {
		calc.Sketch(cs, Method, func(c *calc.Calc) { w = calc.Weight{Value: read(c).weight(), Kind: unit.Force} })
		return w
	}
	web := key.Web.In(root)
	area := webArea(web) + flatArea(key.CompressionFlange.In(root)) + flatArea(key.TensionFlange.In(root))
	if length := key.PanelLength.In(root); length != nil {
		area += flatsArea(key.Stiffener.In(root)) * key.Depth.In(web).Number() / length.Number()
	}
	if web == nil {
		plate := key.Plate.In(root)
		area = flatArea(plate) + stiffenersArea(key.OwnStiffeners.In(plate), flatArea(plate))
	}
	if area == 0 {
		return calc.Weight{}
	}
	return calc.Weight{Value: unitWeight(root) * area, Kind: unit.LineLoad}
}

func unitWeight(root *input.Value) float64 {
	const steel = 77e-6
	return cmp.Or(key.SteelWeight.In(root).Number(), steel)
}

func (g *girder) weight() float64 {
	volume := 0.0
	for _, s := range g.segments {
		volume += segmentArea(s.typed) * s.length()
	}
	for _, x := range g.stiffeners {
		volume += flatsArea(key.GirderStiffeners.In(g.root)) * g.segmentAt(x).web.width
	}
	bearings := key.GirderBearings.In(g.root)
	for i, x := range g.supports {
		pairs := 1.0
		if key.FlatSpacing.In(bearings) != nil && (i == 0 || i == len(g.supports)-1) {
			pairs = 2
		}
		volume += pairs * 2 * flatArea(bearings) * g.segmentAt(x).web.width
	}
	return unitWeight(g.root) * volume
}

func segmentArea(typed *input.Value) float64 {
	return webArea(key.PlatesWeb.In(typed)) + flatArea(key.TopFlange.In(typed)) + flatArea(key.BottomFlange.In(typed))
}

func flatArea(typed *input.Value) float64 {
	return key.FlatWidth.In(typed).Number() * key.FlatThickness.In(typed).Number()
}

// flatsArea is that of a transverse stiffener, which may be a pair.
func flatsArea(typed *input.Value) float64 {
	if key.FlatPair.In(typed).Flag() {
		return 2 * flatArea(typed)
	}
	return flatArea(typed)
}

func webArea(typed *input.Value) float64 {
	area := key.Depth.In(typed).Number() * key.Thickness.In(typed).Number()
	return area + stiffenersArea(key.OwnStiffeners.In(typed), area)
}

// stiffenersArea sums the longitudinal stiffeners of a plate that has some area.
func stiffenersArea(typed *input.Value, plate float64) (sum float64) {
	for _, s := range typed.List() {
		depth, thickness := key.Depth.In(s).Number(), key.Thickness.In(s).Number()
		table, lower := key.FlangeThickness.In(s).Number(), key.BottomWidth.In(s).Number()
		area := (depth-table)*thickness + key.FlangeWidth.In(s).Number()*table
		if key.Shape.In(s).Text() == "trough" {
			area = (2*math.Hypot(depth-thickness/2, (key.TopWidth.In(s).Number()-lower)/2) + lower) * thickness
		}
		area = cmp.Or(key.Area.In(s).Number(), key.Delta.In(s).Number()*plate, area)
		if key.Count.In(s) != nil {
			area *= key.Count.In(s).Number()
		}
		sum += area
	}
	return sum
}
