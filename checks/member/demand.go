package member

import (
	"math"

	"github.com/girdercalc/girdercalc/internal/calc"
)

// forces is what one load puts on a part. The moment and the axial force have signs.
type forces struct {
	shear, moment, axial, lateral, reaction float64
	patch, patchLength                      float64
	// gradient is the factor for the moment's gradient between the braces of the flange in compression.
	gradient float64
}

// demand is one set of forces on one part.
type demand struct {
	forces
	part *part
	load *load
}

// compressed is the flange that the moment compresses.
func (f forces) compressed() side {
	if f.moment < 0 {
		return bottom
	}
	return top
}

// demands lists what every load asks of a part: one demand for each sense of moment and of axial force that it has there.
func (g *girder) demands(p *part, use calc.PanelUse) []demand {
	all := make([]demand, 0, len(g.loads))
	for _, l := range g.loads {
		own := l.together(p.stretch)
		f := p.forcesBesideBending(l, own, use)
		moments := bothSenses(own.sagging, own.hogging)
		if use.Forces == calc.AtMiddle {
			moments = []float64{l.at(p.panel.between.middle()).Moment}
		}
		for _, f.moment = range moments {
			f.gradient = g.gradientOf(p, l, f.compressed()).factor
			for _, f.axial = range bothSenses(own.compression, own.tension) {
				all = append(all, demand{f, p, l})
			}
		}
	}
	return all
}

func bothSenses(positive, negative float64) []float64 {
	switch {
	case negative == 0:
		return []float64{positive}
	case positive == 0:
		return []float64{-negative}
	}
	return []float64{positive, -negative}
}

func (p *part) forcesBesideBending(l *load, own extremes, use calc.PanelUse) forces {
	f := forces{shear: own.shear, lateral: own.lateral}
	whole := own
	if p.stretch != p.panel.stretch && (p.panel.isStiffened || use.Forces == calc.AtMiddle) {
		whole = l.together(p.panel.stretch)
	}
	f.shear = whole.shear
	if use.Forces == calc.AtMiddle && !whole.jumps && l.sides == nil {
		f.shear = math.Abs(l.at(p.panel.between.middle()).Shear)
	}
	// A flange's lateral stress counts against its buckling wherever it is greatest between the braces.
	for _, s := range []side{top, bottom} {
		if b := p.bays[s]; b != nil && l.isBentSideways {
			f.lateral = max(f.lateral, l.together(b.stretch).lateral)
		}
	}
	if l.hasPatchIn(p.stretch) && p.panel.isStiffened {
		f.patch, f.patchLength = l.patchIn(p.panel.stretch)
	} else {
		f.patch, f.patchLength = l.patchIn(p.stretch)
	}
	for _, s := range p.supports {
		if use.Reactions {
			f.reaction = max(f.reaction, l.reactions[s])
		}
	}
	return f
}

// gradient is the factor for a moment's gradient and, if it was worked out, the sizes of the moments that gave it.
type gradient struct {
	factor, greatest float64
	quarters         [3]float64
}

// gradientOf follows AISC 360, Eq. F1-1, wherever that is known to be safe.
func (g *girder) gradientOf(p *part, l *load, compressed side) gradient {
	const highest, forLoadHeight = 2.3, 1.4
	uniform, b := gradient{factor: 1}, p.bays[compressed]
	if b == nil || b.isFree || b.isStepped || l.sides != nil {
		return uniform
	}
	e, other := l.over(b.stretch), 1-compressed
	own, opposite := e.sagging, e.hogging
	if compressed == bottom {
		own, opposite = opposite, own
	}
	// In double curvature the other flange buckles too, unless it is held throughout or is like this one.
	alike := p.segment.flanges[top] == p.segment.flanges[bottom] && p.bays[other] != nil && p.bays[other].stretch == b.stretch
	if own == 0 || (opposite > 0 && !alike && !g.bracing[other].isContinuous) {
		return uniform
	}
	found := gradient{greatest: own}
	for i := range found.quarters {
		found.quarters[i] = min(math.Abs(l.at(b.from+b.length()*float64(i+1)/4).Moment), own)
	}
	found.factor = min(highest, 12.5*own/(2.5*own+3*found.quarters[0]+4*found.quarters[1]+3*found.quarters[2]))
	if over := p.bays[top]; over != nil && over.isWholeSpan {
		found.factor = max(1, found.factor/forLoadHeight)
	}
	return found
}
