package markdown

// Tone is the colour of a verdict.
type Tone string

// The tones.
const (
	Good     Tone = "good"
	Bad      Tone = "bad"
	Doubtful Tone = "doubtful"
)

// Tones holds the words that the renderers colour where they stand in bold.
var Tones = map[string]Tone{
	"PASS": Good, "O.K.": Good,
	"NO SLIP FOUND": Good, "SLIPS FOUND": Bad, "Slip.": Bad, "Could not be resolved.": Doubtful, "slip": Bad, "carried": Doubtful,
	"FAIL": Bad, "N.G.": Bad,
	"OUTSIDE RANGE": Doubtful, "Outside the range.": Doubtful, "Warning.": Doubtful, "Given.": Doubtful, "Assumed.": Doubtful,
	"Condition.": Doubtful,
}
