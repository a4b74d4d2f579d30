package casefile

import (
	"slices"

	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

var (
	barLayer = []*input.Field{
		quantity("area", input.Positive, unit.Area, "Area of the layer's bars, within the deck's width or real_width.").Needed(),
		quantity("at", input.Positive, unit.Length, "Height of the layer above the deck's underside.").Needed(),
		usual("fy", unit.Stress, 250, 700, "Yield stress of the bars.").Needed(),
	}
	studsPerRow = atMost(20, quantity("per_row", input.Count, unit.Number, "Number of studs across the flange."))
	studPitch   = usual("pitch", unit.Length, 50, 1250, "Distance between the rows of studs.")
	studs       = input.Group("studs", "The headed studs on the top flange.",
		usual("diameter", unit.Length, 12, 32, "Diameter of a stud's shank.").Needed(),
		usual("height", unit.Length, 50, 350, "Overall height of a stud.").Needed(),
		usual("fu", unit.Stress, 350, 600, "Tensile strength of the studs.").Needed(),
		studsPerRow.Needed(),
		studPitch.Needed(),
		quantity("spread", input.NotNegative, unit.Length, "en1994-2: distance between a row's outer studs, for the effective width."))
)

// deck describes a concrete deck. A girder's has its own layers of bars and its own studs, which may change along it.
func deck(help string, bars, studs *input.Field) *input.Field {
	return input.Group("deck", help,
		usual("width", unit.Length, 500, 15_000, "Effective width of the deck."),
		usual("real_width", unit.Length, 100, 10_000,
			"In place of width: the deck's reach on each side of the web, to its edge or halfway to the next girder.").
			OrList().InPlaceOf("width"),
		usual("thickness", unit.Length, 100, 600, "Structural thickness of the deck.").Needed(),
		quantity("haunch", input.Positive, unit.Length,
			"Distance from the top of the web to the deck's underside; by default the deck lies on the flange."),
		quantity("gap", input.NotNegative, unit.Length, "In place of haunch: distance from the top of the flange to the deck's underside.").
			InPlaceOf("haunch"),
		usual("fc", unit.Stress, 17, 70, "Cylinder strength of the normal-weight concrete: f'c or f_ck.").Needed(),
		input.Group("modular_ratio", "The steel's modulus over the concrete's; by default the code's.",
			usual("short_term", unit.Number, 5, 12, "The ratio for traffic and other short loads."),
			usual("long_term", unit.Number, 10, 36, "The ratio for permanent loads on the composite section."),
			usual("shrinkage", unit.Number, 10, 36, "en1994-2: the ratio for shrinkage.")),
		atMost(1, usual("humidity", unit.Number, 0.4, 1, "en1994-2: relative humidity of the air, as in 80 %, which is the default.")),
		usual("notional_size", unit.Length, 100, 1500, "en1994-2: twice the area over the drying perimeter; by default the thickness."),
		atLeast(day, usual("age", unit.Days, 3*day, 730*day,
			"en1994-2: age of the concrete when the long-term loads come; 28 days by default.")),
		atMost(0.002, quantity("shrinkage", input.NotNegative, unit.Number,
			"en1994-2: final shrinkage strain, such as 0.00024; by default that of EN 1992-1-1.")),
		bars.OrList(),
		studs)
}

const day, year = 24 * 3600, 365 * 24 * 3600

var panelDeck = deck("aashto-lrfd, en1994-2: a concrete deck that acts with the panel, on its compression_flange.",
	input.Group("reinforcement", "The layers of longitudinal bars, which count where the deck is cracked.", barLayer...), studs)

func along(what string) []*input.Field {
	return []*input.Field{
		position("from", "Where "+what+" starts; by default at the girder's start."),
		position("to", "Where "+what+" ends; by default at the girder's end."),
	}
}

var girderDeck = with(
	deck("aashto-lrfd, en1994-2: a concrete deck that acts with the girder, on its top flange.",
		input.Group("reinforcement", "The layers of longitudinal bars, each as far as it is fully anchored.",
			slices.Concat(barLayer, along("the layer"))...),
		with(studs, input.Group("stretches", "Lengths with another pitch or number of studs.",
			append(along("the stretch"), studPitch, studsPerRow)...).OrList())),
	input.Group("cracked", "en1994-2: the lengths that the analysis takes as cracked; by default 15 % of each span beside a pier.",
		along("the cracked length")...).OrList())

// limitState describes what a load is checked for.
func limitState(help string) *input.Field {
	return choice("limit_state", help, "constructibility", "strength", "service", "fatigue")
}

// stagedMoment lets a panel's moment be split by the section that it acts on.
func stagedMoment(moment *input.Field) *input.Field {
	moment.IsEither = true
	return with(moment,
		quantity("steel", input.Signed, unit.Moment, "With a deck: the moment on the steel alone; sagging is positive."),
		quantity("long_term", input.Signed, unit.Moment, "With a deck: the moment of permanent loads on the composite section."),
		quantity("short_term", input.Signed, unit.Moment, "With a deck: the moment of traffic and other short loads."))
}

var deckLoads = []*input.Field{
	limitState("With a deck: what the load is checked for; strength by default."),
	quantity("deck_shear", input.Signed, unit.Force, "en1994-2: the part of the shear that acts on the composite section; all by default."),
	quantity("temperature", input.Signed, unit.Temperature, "en1994-2: how much warmer or colder the deck is than the steel."),
	input.Group("traffic", "With a deck, for fatigue: the extremes as the vehicle passes. The load's moment is then the permanent one.",
		quantity("max_moment", input.Signed, unit.Moment, "Greatest moment of the vehicle; sagging is positive.").Needed(),
		quantity("min_moment", input.Signed, unit.Moment, "Least moment of the vehicle.").Needed(),
		quantity("shear_range", input.NotNegative, unit.Force, "Greatest less least shear of the vehicle.").Needed()),
}

var deckPanel = []*input.Field{
	flag("simple_span", "With a deck: the girder has a single span. By default it is taken as continuous."),
	atMost(1, quantity("span_ratio", input.Positive, unit.Number, "en1994-2: the shorter of the span and its neighbour, over the longer.")),
	flag("at_pier", "With a deck, for fatigue: the panel lies beside a pier, within 0.1 of the span by AASHTO and 0.15 by the Eurocode."),
	usual("fatigue_length", unit.Span, 5000, 200_000, "en1994-2: the span or, at a pier, the mean of both spans; by default panel.span."),
	quantity("joint_distance", input.NotNegative, unit.Span, "en1994-2, for fatigue: distance to an expansion joint; in an end panel 0."),
	quantity("studs_to_end", input.Positive, unit.Number, "aashto-lrfd: studs from the greatest sagging moment to the girder's end."),
	quantity("studs_to_pier", input.Positive, unit.Number, "aashto-lrfd: studs between the greatest sagging moment and a pier."),
}

func category(key, what string) *input.Field {
	return input.Line(key, "Category of "+what+": a letter such as C' for aashto-lrfd, or a number such as 80 for en1994-2.")
}

var fatigue = input.Group("fatigue", "With a deck: the traffic and the details, for fatigue.",
	atLeast(year, usual("life", unit.Years, 20*year, 200*year,
		"Design life; 75 years by default for aashto-lrfd; 100 years for en1994-2.")),
	usual("trucks_per_day", unit.Number, 10, 20_000, "aashto-lrfd: trucks a day in one lane. Without it the life is infinite."),
	atLeast(100, usual("lorries_per_year", unit.Number, 10_000, 5_000_000, "en1994-2: lorries a year in the slow lane, such as 500000.")),
	usual("lorry_weight", unit.Force, 150_000, 600_000, "en1994-2: their mean weight, Q_m1."),
	atLeast(1, usual("lambda_4", unit.Number, 1, 1.5,
		"en1994-2: factor for heavy traffic in other lanes; 1 by default, with a condition that rules it out.")),
	usual("lambda", unit.Number, 0.8, 3.5, "en1994-2: the damage equivalence factor itself, for spans outside 10 to 80 m."),
	input.Group("categories", "Categories in place of the usual ones.",
		category("stiffener", "the welds of transverse stiffeners and connection plates"),
		category("butt_weld", "butt welds where a plate changes"),
		category("web_weld", "the welds between web and flanges")),
	input.Group("details", "Further details.",
		input.Line("name", "Name of the detail."),
		choice("kind", "A kind whose category is known; other by default.", "stiffener", "butt-weld", "web-splice", "other"),
		choice("flange", "The flange at whose outer face, or for a stiffener or web splice inner face, the detail lies.",
			"top", "bottom").Needed(),
		category("category", "the detail"),
		quantity("thickness", input.Positive, unit.Length, "en1994-2: thickness of a stiffener, on which its category depends."),
		input.List("at", "In a girder: the places of the detail; by default it lies everywhere.", position("", ""))).OrList())

var deckFactors = []*input.Field{
	usual("gamma_c", unit.Number, 1, 1.6, "en1994-2: partial factor for concrete; 1.5 by default."),
	usual("gamma_s", unit.Number, 1, 1.25, "en1994-2: partial factor for reinforcement; 1.15 by default."),
	usual("gamma_v", unit.Number, 1, 1.5, "en1994-2: partial factor for studs; 1.25 by default."),
	usual("gamma_SH", unit.Number, 1, 1.5, "en1994-2: factor on shrinkage at the ultimate limit state; 1.0 by default."),
	usual("gamma_M_ser", unit.Number, 1, 1.25, "en1994-2: partial factor for the steel's stresses in service; 1.0 by default."),
	usual("gamma_Mf", unit.Number, 1, 1.35, "en1994-2: partial factor for the steel's fatigue strength; 1.35 by default."),
	usual("gamma_Mf_s", unit.Number, 1, 1.35, "en1994-2: partial factor for the studs' fatigue strength; 1.0 by default."),
	usual("lambda_v1", unit.Number, 1, 2, "en1994-2: factor on the studs' stress range for the span; 1.55 by default, with a condition."),
	atMost(1, usual("k_concrete", unit.Number, 0.4, 1, "en1994-2: share of f_ck that the deck may reach in service; 0.6 by default.")),
	atMost(1, usual("k_bars", unit.Number, 0.6, 1, "en1994-2: share of f_sk that the bars may use in service; 0.8 by default.")),
	atMost(1, usual("k_studs", unit.Number, 0.5, 1, "en1994-2: share of P_Rd that a stud may carry in service; 0.75 by default.")),
}
