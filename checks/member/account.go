package member

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/girdercalc/girdercalc/checks/internal/composite"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/unit"
)

// This file tells the reader of a composite girder's sheet what was typed, and how each run's forces add up.

// fixed gives a value in the sheet's unit, with some decimals.
func (g *girder) fixed(x float64, k *unit.Kind, decimals int) string {
	scale := math.Pow10(decimals)
	text := strconv.FormatFloat(noise.Round(x/g.system.Shown(k).Factor*scale)/scale, 'f', decimals, 64)
	return strings.ReplaceAll(text, "-", "−")
}

func (br *bridge) describe(c *calc.Calc) {
	shown := *br.girder
	shown.bracing[bottom] = br.bottomBracing
	shown.describePlates(c, "bridge_figure")
	if c.Case.Has(key.EarlyBottom) {
		bare := *br.girder
		bare.deck = nil
		c.Figure("bare", "bare_figure", bare.elevation)
	}
	br.describeDeck(c)
	loads := &calc.Table{Caption: c.Text("action_table"), Columns: []calc.Column{
		calc.TextColumn("Load case"), calc.TextColumn("Acts on"), calc.TextColumn("What acts"),
	}}
	for _, a := range br.actions {
		unbroken := strings.ReplaceAll(stageNames[a.on], " ", "\u00a0")
		loads.Add(calc.Words(a.name), calc.Words(unbroken), calc.Words(a.words()))
	}
	c.Add(loads)
	combinations := &calc.Table{Caption: c.Text("combination_table"), Columns: []calc.Column{
		calc.TextColumn("Combination"), calc.TextColumn("Limit state"), calc.TextColumn("Factors"),
	}}
	for _, b := range br.combinations {
		combinations.Add(calc.Words(b.name), calc.Words(b.state), calc.Words(b.words()))
	}
	c.Add(combinations)
}

func (br *bridge) describeDeck(c *calc.Calc) {
	table := &calc.Table{Caption: c.Text("deck_table"), Columns: []calc.Column{
		calc.TextColumn("Part"), calc.NumberColumn("From", unit.Span), calc.NumberColumn("To", unit.Span), calc.TextColumn("As given"),
	}}
	add := func(name string, each placed) {
		table.Add(calc.Words(name), calc.Number(each.from), calc.Number(each.to), calc.Words(entryWords(each.typed)))
	}
	whole := stretch{0, br.length()}
	add("Deck", placed{whole, br.deck.typed})
	for _, layer := range br.deck.layers {
		add("Bars", layer)
	}
	if studs := c.Case.Get(key.GirderStuds); studs != nil {
		add("Studs", placed{whole, studs})
	}
	for _, each := range br.deck.studs {
		add("Studs", each)
	}
	c.Add(table)
}

// entryWords lists the plain values of an entry as they are typed, without its place.
func entryWords(typed *input.Value) string {
	var words []string
	for _, v := range typed.Map() {
		text := v.Text()
		if v.Key == "real_width" {
			text = listWords(v, " and ")
		}
		if text != "" && v.Key != "from" && v.Key != "to" {
			words = append(words, strings.ReplaceAll(v.Key, "_", " ")+" "+text)
		}
	}
	return strings.Join(words, ", ")
}

func listWords(list *input.Value, between string) string {
	var words []string
	for _, v := range list.List() {
		switch most := key.MostSpacing.In(v); {
		case v.Entries == nil:
			words = append(words, v.Text())
		case most == nil:
			words = append(words, "at least "+key.LeastSpacing.In(v).Text())
		default:
			words = append(words, key.LeastSpacing.In(v).Text()+" to "+most.Text())
		}
	}
	return strings.Join(words, between)
}

func shareWords(typed *input.Value) string {
	of := func(shares *input.Value) string {
		if len(shares.List()) == 1 {
			return listWords(shares, "") + " of a lane"
		}
		return listWords(shares, ", ") + " of the lanes in turn"
	}
	if forShear := key.ShearShare.In(typed); forShear != nil {
		return of(key.CaseShare.In(typed)) + " in bending, and " + of(forShear) + " in shear"
	}
	return of(key.CaseShare.In(typed))
}

func (a *action) words() string {
	words := loadWords(a.typed)
	var cases []string
	for _, each := range a.cases {
		cases = append(cases, "“"+each.Name+"”")
	}
	if cases != nil {
		words = append(words, "the table's "+strings.Join(cases, " or "))
	}
	if warmth := key.CaseWarmth.In(a.typed); warmth != nil {
		words = append(words, "the deck "+warmth.Text()+" warmer or colder than the steel")
	}
	if key.Temporary.In(a.typed).Flag() {
		words = append(words, "gone when the deck acts")
	}
	if a.isCrowd() {
		return key.CaseWeight.In(a.typed).Text() + " wherever it adds"
	}
	if a.traffic != nil {
		return a.traffic.words() + " The girder carries " + shareWords(a.typed) + a.traffic.sumWords() + "."
	}
	return strings.Join(words, "; ")
}

func (t *traffic) words() string {
	sentences := []string{t.name + "."}
	for i, v := range key.Vehicles.In(t.typed).List() {
		var words []string
		add := func(format, text string) {
			if text != "" {
				words = append(words, fmt.Sprintf(format, text))
			}
		}
		add("axles of %s", listWords(key.Axles.In(v), ", "))
		add("spaced %s", listWords(key.Spacings.In(v), ", "))
		add("lane load %s", key.LaneLoad.In(v).Text())
		add("all times %s", key.VehicleFactor.In(v).Text())
		if key.AtPiers.In(v).Flag() {
			words = append(words, "at the piers only")
		}
		sentences = append(sentences, t.vehicleName(i)+": "+strings.Join(words, "; ")+".")
	}
	if impact := key.Impact.In(t.typed); impact != nil {
		sentences = append(sentences, "The axles count "+impact.Text()+" times.")
	}
	return strings.Join(sentences, " ")
}

// sumWords says what the shares of unequal lanes come to.
func (t *traffic) sumWords() string {
	if key.Lanes.In(t.typed) == nil {
		return ""
	}
	return fmt.Sprintf(", which is %s times these axles and %s times this lane load",
		unit.Round(t.forMoment.axles, unit.Figures), unit.Round(t.forMoment.lane, unit.Figures))
}

func factorWords(factor float64) string { return strconv.FormatFloat(factor+0, 'g', 6, 64) }

func (b combination) words() string {
	var words []string
	for _, t := range b.terms {
		factors := factorWords(t.unfavourable)
		if t.favourable != t.unfavourable {
			factors += " or " + factorWords(t.favourable)
		}
		words = append(words, t.name+" "+factors)
	}
	return strings.Join(words, "; ")
}

// describeAnalysis gives the second moments that the analysis takes, and the design reactions.
func (f *finished) describeAnalysis() []calc.Item {
	c := f.assembly.Calc
	table := &calc.Table{Caption: c.Text("uncracked_table"), Columns: []calc.Column{
		calc.NumberColumn("From", unit.Span), calc.NumberColumn("To", unit.Span),
	}}
	if f.code.Cracks {
		table.Caption = c.Text("cracked_table")
	}
	for _, name := range stageNames {
		table.Columns = append(table.Columns, calc.NumberColumn(name, unit.Inertia))
	}
	table.Columns = append(table.Columns, calc.TextColumn("Deck"))
	for i, p := range f.parts {
		s := f.stiffness[i]
		if i > 0 && f.continues(i) {
			table.Rows[len(table.Rows)-1][1] = calc.Number(p.to)
			continue
		}
		state := "uncracked"
		if s.isCracked {
			state = "cracked"
		}
		if p.segment.slope() != 0 {
			state += "; tapers from here"
		}
		table.Add(calc.Number(p.from), calc.Number(p.to), calc.Number(s.Steel), calc.Number(s.LongTerm), calc.Number(s.ShortTerm),
			calc.Words(state))
	}
	if len(f.loads) == 0 {
		return []calc.Item{table}
	}
	return []calc.Item{table, f.reactionTable(c, "design_reactions")}
}

// continues reports whether a part has the stiffness of the one before it, but for a taper.
func (f *finished) continues(i int) bool {
	own, before, segment := f.stiffness[i], f.stiffness[i-1], f.parts[i].segment
	isTaper := segment == f.parts[i-1].segment && segment.slope() != 0
	isSame := noise.Same(own.Steel, before.Steel) && noise.Same(own.ShortTerm, before.ShortTerm)
	return own.isCracked == before.isCracked && (isTaper || isSame)
}

// introduceStaged says at the start of a run where it is, and how its forces add up.
func (f *finished) introduceStaged(c *calc.Calc, shape form, d stagedDemand) {
	own := c.Nest(calc.Scope{Formulas: Method.Formulas()})
	segment := strconv.Itoa(shape.segment.number)
	if p := d.passage; p != nil && p.length() == 0 {
		own.Add(own.Text("run_spot", f.shown(p.from), segment, d.combination.name).Literal())
	} else {
		own.Add(own.Text("run_part", f.shown(shape.cell.from), f.shown(shape.cell.to), segment, d.combination.name).Literal())
	}
	f.sayShape(own, f.method.Panels, shape)
	own.Add(f.sumTable(own, d))
	if d.combination.isStrength() && d.moment < 0 {
		f.sayBay(c, own, f.method.Panels, shape, d.demand)
	}
}

func (f *finished) sumTable(c *calc.Calc, d stagedDemand) *calc.Table {
	table := &calc.Table{Caption: c.Text("sum_table", f.shown(d.shearFrom.x)), Columns: []calc.Column{
		calc.TextColumn("Load case"), calc.TextColumn("Acts on"),
		calc.NumberColumn("At", unit.Span), calc.NumberColumn("Moment", unit.Moment), calc.TextColumn("Factor"),
		calc.NumberColumn("Shear", unit.Force), calc.TextColumn("Factor"), calc.TextColumn("Vehicle for the moment"),
	}}
	table.Supplies = composite.Forces
	if d.isTogether {
		table.Caption = c.Text("together_table", f.shown(d.shearFrom.x))
	}
	for i, t := range d.combination.terms {
		from := []sum{d.moments[t.on]}
		if d.passage != nil && t.on == shortTerm {
			from = []sum{d.passage.greatest, d.passage.least}
		}
		for k, s := range from {
			moment, shear := s.parts[i], d.shearFrom.parts[i]
			row := []calc.Cell{
				calc.Words(t.name), calc.Words(stageNames[t.on]), calc.Number(s.x),
				calc.Number(denoised(moment.moment, d.load.momentFloor)), calc.Words(factorWords(moment.factor)),
				calc.Number(denoised(shear.shear, d.load.momentFloor/f.length())), calc.Words(factorWords(shear.factor)),
				calc.Words(f.vehicleWords(moment)),
			}
			if k > 0 {
				row[5], row[6] = calc.Cell{}, calc.Cell{}
			}
			table.Add(row...)
		}
	}
	return table
}

func (f *finished) vehicleWords(own acting) string {
	if own.vehicle == 0 || own.traffic == nil {
		return ""
	}
	name := own.traffic.vehicleName(own.vehicle - 1)
	if len(own.axles) == 0 {
		return name
	}
	return name + ", " + f.fixed(own.axles[0], unit.Span, 1) + " to " + f.fixed(own.axles[len(own.axles)-1], unit.Span, 1) +
		" " + f.system.Shown(unit.Span).Label()
}
