package boxerection

import (
	"cmp"
	"math"
	"slices"
)

// outcome is what is found of one stage, over all its positions.
type outcome struct {
	*findings
	envelope
	stability
	deflection extreme
	mismatches []mismatch
}

// scan analyses a stage at some of its positions, and checks every panel at each.
func (k *checker) scan(stages []stage, index int, positions []position, f *findings) *outcome {
	// The demands of so many panels, at all their positions, are held at once.
	const held = 16_000
	g := k.girder
	batch := max(1, held/len(g.panels))
	o := &outcome{findings: f, stability: newStability(stages[index])}
	real := g.analyse(k.Calc, stages, index, asTheyAre)
	var design []analysis
	for _, v := range g.factors.combinations(stages) {
		design = append(design, g.analyse(k.Calc, stages, index, v))
	}
	var demands []demand
	count := 0
	for some := range slices.Chunk(positions, batch) {
		demands = demands[:0]
		for _, at := range some {
			pieces := real.solve(k.Calc, at)
			o.noteReal(real, at, pieces)
			for _, a := range design {
				factored := pieces
				if a.combination != asTheyAre {
					factored = a.solve(k.Calc, at)
				}
				for i := range factored {
					demands = a.demands(demands, &factored[i], at.tip, &o.envelope)
					o.noteDesign(a, at, &factored[i])
				}
			}
		}
		for i := range demands {
			count++
			demands[i].order = count
		}
		k.search(demands, real.launch != nil, f)
	}
	if real.launch == nil {
		o.noteUplift(k.Calc, real, stages, index)
	}
	return o
}

func (o *outcome) noteReal(a analysis, at position, pieces []piece) {
	for i := range pieces {
		o.noteStability(a, at, &pieces[i])
		o.deflection.raise(pieces[i].greatestDeflection(at.tip))
	}
}

// groupKey is what demands must share to be bounded together.
type groupKey struct {
	loading       loading
	section       *section
	sense         int
	lag           lag
	bearingLength float64
}

func (d *demand) groupKey(l lag) groupKey {
	return groupKey{d.loading, d.section, cmp.Compare(d.moment, 0), lag{length: l.length, region: l.region}, d.bearingLength}
}

// group is some demands on one part, and the result under the greatest of each of their forces.
type group struct {
	demands []*demand
	lag     lag
	bound   result
}

// search finds the results that matter without working out every demand. No result falls as a force grows or as
// shear lag worsens, so the greatest forces of a group bound all its results. A group is halved only while its bound matters.
// RoundsLag joins demands whose effective lengths are near each other.
func (k *checker) search(demands []demand, roundsLag bool, f *findings) {
	members := map[groupKey][]*demand{}
	var keys []groupKey
	for i := range demands {
		d := &demands[i]
		key := d.groupKey(d.lag)
		if roundsLag {
			key.lag = key.lag.roundedDown()
		}
		if members[key] == nil {
			keys = append(keys, key)
		}
		members[key] = append(members[key], d)
	}
	var groups []group
	for _, key := range keys {
		for _, part := range partsUnder[key.loading] {
			groups = append(groups, k.newGroup(part, members[key], key.lag))
		}
	}
	k.descend(groups, f)
}

func (k *checker) newGroup(part *part, demands []*demand, l lag) group {
	d := *demands[0]
	gentlest := d.moment
	for _, other := range demands[1:] {
		d.include(other.forces)
		d.lag = l
		if math.Abs(other.moment) < math.Abs(gentlest) {
			gentlest = other.moment
		}
	}
	bound := k.check(part, d)
	// Compression along a web delays its yield under a bearing, so there the least moment may be the worst.
	if part == pressedWebs && gentlest != d.moment {
		d.moment = gentlest
		bound = measure(byUtilisation).worse(bound, k.check(part, d))
	}
	return group{demands, l, bound}
}

// descend looks at the worst groups first, since what they give lets it pass over more of the others.
func (k *checker) descend(groups []group, f *findings) {
	slices.SortStableFunc(groups, func(a, b group) int { return cmp.Compare(b.bound.utilisation, a.bound.utilisation) })
	for _, g := range groups {
		count := len(g.demands)
		if count == 1 {
			f.note(g.bound)
		}
		if count == 1 || !f.matters(g.bound) {
			continue
		}
		part := g.bound.part
		k.descend([]group{k.newGroup(part, g.demands[:count/2], g.lag), k.newGroup(part, g.demands[count/2:], g.lag)}, f)
	}
}
