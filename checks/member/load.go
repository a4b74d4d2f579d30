package member

import (
	"math"

	"github.com/girdercalc/girdercalc/checks/internal/statics"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/noise"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/schedule"
)

// maxChecks limits the panels times the load cases.
const maxChecks = 2_000_000

// load is one load case, as forces at stations in order. The shear is the moment's slope, and where it jumps there are two at one place.
type load struct {
	name     string
	stations []schedule.Station
	// reactions holds that of each support, and bearing the force in its stiffeners.
	reactions, bearing []float64
	// forces holds the loads that press on the web between the supports.
	forces []*force
	// isTyped is set if the case gives its loads, and not a table its forces.
	isTyped bool
	// selfWeight is the factor on the plates' weight, if the case gives its loads.
	selfWeight float64
	// sides holds, for one side of an envelope, the upper and the lower side.
	sides    []*load
	envelope *statics.Envelope
	guess
	// isBentSideways is set if it has a lateral stress anywhere.
	isBentSideways bool
	// The floors are what is taken as rounding.
	shearFloor, momentFloor float64
}

func newLoad(name string, stations []schedule.Station) *load {
	l := &load{name: name, stations: stations}
	for _, s := range stations {
		l.shearFloor = max(l.shearFloor, noise.Share*math.Abs(s.Shear))
		l.momentFloor = max(l.momentFloor, noise.Share*math.Abs(s.Moment))
		l.isBentSideways = l.isBentSideways || s.Lateral != 0
	}
	return l
}

func (g *girder) readLoads(a *calc.Assembly, cs *casefile.Case, tables *Tables) {
	c := a.Calc
	table, typed := c.Case.Use(key.GirderForces), c.Case.Get(key.GirderLoads)
	switch {
	case table != nil && typed != nil:
		c.Case.Refuse(typed, "give either forces or loads")
	case table != nil:
		opened := g.openTable(a, cs, tables)
		reader := g.readCases(a, opened, opened.cases)
		opened.describe(a)
		reader.remark(c)
	case len(typed.List()) == 0:
		c.Case.Refuse(c.Case.Get(key.Girder), "give forces from a table, or loads")
	default:
		g.limitLoads(c, len(typed.List()))
		g.analyse(c, typed)
	}
	c.Ready()
	g.addTurnsToBearings()
}

// addTurnsToBearings has the stiffeners hold a bottom flange that turns over a support.
func (g *girder) addTurnsToBearings() {
	for i, x := range g.supports {
		for _, l := range g.loads {
			l.bearing[i] += g.jointAt(x).onBearing(l)
		}
	}
}

func (g *girder) limitLoads(c *calc.Calc, count int) {
	if count > casefile.MaxLoads || count*len(g.panels) > maxChecks {
		c.Case.Refuse(c.Case.Get(key.Girder), "it has more than the limit of %d load cases, or of %d panels times load cases",
			casefile.MaxLoads, maxChecks)
		c.Stop()
	}
}
