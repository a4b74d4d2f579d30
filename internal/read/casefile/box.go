package casefile

import (
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// MaxStiffeners is the greatest number of longitudinal stiffeners on one plate.
const MaxStiffeners = 100

var stiffeners = input.Group("stiffeners", "Longitudinal stiffeners: a count of equal ones, or a list that places each with at.",
	atMost(MaxStiffeners, quantity("count", input.Count, unit.Number, "Number of equal, equally spaced stiffeners.")),
	quantity("at", input.Positive, unit.Length, "Distance from the compression flange, or from the plate's first edge."),
	choice("shape", "Shape of the stiffener; section takes area, inertia and centroid.", "flat", "tee", "angle", "trough", "section"),
	usual("depth", unit.Length, 20, 1500, "Overall depth of the stiffener."), thickness, yield,
	usual("flange_width", unit.Length, 10, 800, "Width of the flange of a tee or an angle."),
	usual("flange_thickness", unit.Length, 2, 100, "Thickness of that flange."),
	usual("top_width", unit.Length, 50, 1500, "Width of a trough at the plate."),
	usual("bottom_width", unit.Length, 20, 1500, "Width of a trough's bottom."),
	quantity("area", input.Positive, unit.Area, "Area of a section."),
	quantity("inertia", input.Positive, unit.Inertia, "Second moment of a section about its own centroid."),
	quantity("centroid", input.Positive, unit.Length, "Distance of a section's centroid from the plate's face."),
	quantity("gamma", input.NotNegative, unit.Number, "Relative bending rigidity EI/(bD), in place of a shape."),
	quantity("delta", input.NotNegative, unit.Number, "Relative area A/(bt), in place of a shape."),
	quantity("theta", input.NotNegative, unit.Number, "Relative torsional rigidity GJ/(bD); 0 by default.")).OrList()

func plate(key, help string) *input.Field {
	return input.Group(key, help,
		usual("width", unit.Length, 100, 40_000, "Width of the plate."), thickness, yield,
		choice("edges", "Support of the two long edges; simple by default.", "simple", "clamped"),
		quantity("initial_deflection", input.NotNegative, unit.Length, "Out-of-straightness between cross frames."),
		stiffeners)
}

func position(key, help string) *input.Field {
	return quantity(key, input.NotNegative, unit.Span, help)
}

var support = &input.Field{Scalar: input.NotNegative, Kind: unit.Span, Fields: []*input.Field{
	position("at", "Place of the support.").Needed(),
	quantity("level", input.Signed, unit.Length, "Level of the support; up is positive."),
	flag("held_down", "The support can pull the girder down."),
}}

var erection = []*input.Field{
	named("sections", "The cross-sections of a box girder, by name.", input.Group("", "",
		usual("depth", unit.Length, 300, 20_000, "Depth between the flanges' mid-planes.").Needed(),
		usual("panel_length", unit.Length, 500, 20_000, "Distance between cross frames.").Needed(),
		plate("top", "The top flange.").Needed(),
		plate("bottom", "The bottom flange.").Needed(),
		input.Group("webs", "The webs.", atMost(20, quantity("count", input.Count, unit.Number, "Number of webs.")),
			thickness, yield).Needed())),
	input.List("segments", "The girder's segments, end to end from x = 0.", input.Group("", "",
		quantity("length", input.Positive, unit.Span, "Length of the segment.").Needed(),
		input.Line("section", "Name of its section.").Needed(),
		quantity("weight", input.NotNegative, unit.LineLoad, "Its weight per length; by default that of the section's steel."))),
	input.List("stages", "The stages of erection, in order.", input.Group("", "",
		input.Line("name", "Name of the stage."),
		input.List("erected", "The stretches that stand, each as [from, to].", position("", "").OrList()).Needed(),
		input.List("supports", "The supports.", support).Needed(),
		input.Group("loads", "Loads besides the girder's weight; down is positive.",
			input.Line("name", "What the load is."),
			position("at", "Place of a point load."),
			quantity("force", input.Signed, unit.Force, "Size of a point load."),
			position("from", "Start of a distributed load."), position("to", "Its end."),
			quantity("weight", input.Signed, unit.LineLoad, "Its size per length.")).OrList(),
		input.Group("temperature", "The temperature across the depth.",
			quantity("top_minus_bottom", input.Signed, unit.Temperature, "How much warmer the top is than the bottom.").Needed()),
		position("closes", "Where two stretches are joined as they stood in the stage before.").OrList())),
}
