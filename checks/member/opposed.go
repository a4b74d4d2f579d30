package member

import "slices"

// Once the composite section's centroid lies above the top flange, a sagging moment on it stretches that flange, while one on the steel
// alone compresses it. The flange is then worst where the stages act against each other.
// So it may be with a slender web, of which more is effective under traffic.

// highCentroid is the share of the web's top from which that is allowed for. An effective web raises the centroid a little.
const highCentroid = 0.9

// opposed lists such demands, from those with each stage's greatest and least moment. The deck is compressed in all of them.
func opposed(greatest, least stagedDemand) (all []stagedDemand) {
	add := func(steel, long, short sum) {
		d := greatest
		d.gradient = uniformMoment
		d.setMoments([3]sum{steel, long, short})
		isKnown := func(other stagedDemand) bool { return other.stageMoments() == d.stageMoments() }
		if !isKnown(greatest) && !slices.ContainsFunc(all, isKnown) {
			all = append(all, d)
		}
	}
	most, fewest := greatest.moments[shortTerm], least.moments[shortTerm]
	for _, long := range []sum{greatest.moments[longTerm], least.moments[longTerm]} {
		// At this short-term moment the deck is about to crack, after which the composite section stretches the flange again.
		cracking := -long.moments[longTerm]
		if cracking > most.moments[shortTerm] {
			continue
		}
		if greatest.momentOn(onSteel) > 0 {
			add(greatest.moments[onSteel], long, nearestTo(cracking, fewest, most))
		}
		if least.momentOn(onSteel) < 0 {
			add(least.moments[onSteel], long, most)
		}
	}
	return all
}

func (d *stagedDemand) stageMoments() [3]float64 {
	return [3]float64{d.momentOn(onSteel), d.momentOn(longTerm), d.momentOn(shortTerm)}
}

// nearestTo gives the short-term loads that come nearest to a moment, which is at most their greatest.
// That is their least, or a share of an extreme.
func nearestTo(moment float64, least, greatest sum) sum {
	from := least
	switch {
	case moment <= least.moments[shortTerm]:
		return least
	case moment > 0:
		from = greatest
	}
	share := moment / from.moments[shortTerm]
	from.parts = slices.Clone(from.parts)
	for i := range from.parts {
		from.parts[i].factor *= share
	}
	from.moments[shortTerm] = moment
	return from
}
