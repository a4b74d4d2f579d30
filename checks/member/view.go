package member

import (
	"strconv"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
)

// view is the case of a single panel, as it is being put together.
type view struct {
	*input.Value
	girder *girder
}

func (v *view) put(k key.Key, value *input.Value) { v.Value = v.With(k.Path(), value) }

func (v *view) worked(k key.Key, text string, number float64) {
	value := &input.Value{Pos: key.Girder.In(v.Value).Pos, Path: k.Path(), Field: casefile.Keys.Find(k.Path()), Typed: text}
	value.Quantity.SI = number
	value.IsWorkedOut = true
	v.put(k, value)
}

func (v *view) number(k key.Quantity, number float64) {
	v.worked(k, v.girder.system.Format(number, casefile.Keys.Find(k.Path()).Kind), number)
}

// unlessTyped leaves a value that the case gives for all its panels.
func (v *view) unlessTyped(k key.Quantity, number float64) {
	if k.In(v.girder.root) == nil {
		v.number(k, number)
	}
}

func (v *view) flag(k key.Flag, isSet bool) {
	number := 0.0
	if isSet {
		number = 1
	}
	v.worked(k, strconv.FormatBool(isSet), number)
}

// as gives a part of the girder under the name that a single panel has for it. Its entries keep their own paths.
func as(k key.Group, typed *input.Value) *input.Value {
	if typed == nil {
		return nil
	}
	renamed := *typed
	renamed.Path = k.Path()
	return &renamed
}

// plates gives the case of one part without its loads.
func (g *girder) plates(p *part, use calc.PanelUse, compressed side) *input.Value {
	v := view{g.root, g}
	typed := p.segment.typed
	v.put(key.Web, key.PlatesWeb.In(typed))
	v.put(key.CompressionFlange, as(key.CompressionFlange, key.TopFlange.In(typed)))
	v.put(key.TensionFlange, as(key.TensionFlange, key.BottomFlange.In(typed)))
	v.brace(p, top, key.CompressionUnbraced, key.CompressionBraced)
	v.brace(p, bottom, key.TensionUnbraced, key.TensionBraced)
	if p.panel.isStiffened || use.Forces == calc.AtMiddle {
		v.number(key.PanelLength, p.panel.between.length())
	}
	v.flag(key.EndPanel, p.panel.isEnd)
	flats := key.GirderStiffeners.In(g.root)
	if p.panel.isStiffened && (key.FlatWidth.In(flats) != nil || key.FlatThickness.In(flats) != nil) {
		v.put(key.Stiffener, flats)
	}
	v.bearings(p)
	length, region := g.effectiveLength(p.middle(), compressed == bottom)
	v.unlessTyped(key.EffectiveLength, length)
	if key.Region.In(g.root) == nil {
		v.worked(key.Region, region, 0)
	}
	span, _ := g.spanAt(p.middle())
	v.unlessTyped(key.Span, span.length())
	v.unlessTyped(key.BucklingLength, g.bucklingLength(p))
	return v.Value
}

func (v *view) brace(p *part, s side, unbraced key.Quantity, continuous key.Flag) {
	if v.girder.bracing[s].isContinuous {
		v.flag(continuous, true)
	} else if b := p.bays[s]; b != nil {
		v.number(unbraced, b.lengthFor(p.segment.flanges[s]))
	}
}

// bearings gives a part the bearing stiffeners, also under the name that aisc360 has for those at an end.
func (v *view) bearings(p *part) {
	typed := key.GirderBearings.In(v.girder.root)
	if typed == nil {
		return
	}
	v.put(key.BearingStiffener, typed)
	if p.panel.isEnd && len(p.panel.supports) > 0 {
		v.put(key.EndStiffener, typed)
	}
	if key.FlatSpacing.In(typed) != nil && key.EndPost.In(v.girder.root) == nil {
		v.worked(key.EndPost, "rigid", 0)
	}
}

// loaded gives the case of a part under some forces.
func (g *girder) loaded(plates *input.Value, f forces) *input.Value {
	v := view{plates, g}
	v.number(key.Shear, f.shear)
	v.number(key.Moment, f.moment)
	v.unlessZero(key.Axial, f.axial)
	v.unlessZero(key.LateralStress, f.lateral)
	v.unlessZero(key.Reaction, f.reaction)
	if f.patch > 0 {
		v.number(key.PatchForce, f.patch)
		v.number(key.PatchLength, f.patchLength)
		v.worked(key.PatchFlange, "compression", 0)
	}
	v.unlessTyped(key.UniformFactor, f.gradient)
	v.unlessTyped(key.GradientFactor, f.gradient)
	return v.Value
}

func (v *view) unlessZero(k key.Quantity, number float64) {
	if number != 0 {
		v.number(k, number)
	}
}
