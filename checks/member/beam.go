package member

import (
	"cmp"
	"fmt"
	"slices"
	"sort"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile/key"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/read/schedule"
	"github.com/girdercalc/girdercalc/internal/solve/beam"
)

func loadName(typed *input.Value, index int) string {
	return cmp.Or(key.CaseName.In(typed).Text(), fmt.Sprint("Load ", index+1))
}

// analyse finds the forces under each of the case's loads.
func (g *girder) analyse(c *calc.Calc, typed *input.Value) {
	c.Case.UsePart(typed)
	names := map[string]bool{}
	for i, v := range typed.List() {
		name := loadName(v, i)
		if names[name] {
			c.Case.Refuse(v, "another load is already named %q", name)
		}
		names[name] = true
		places := g.loadedPlaces(c, v)
		c.Ready()
		g.loads = append(g.loads, g.solve(c, name, v, places))
	}
	describeLoads(c, typed)
}

func (g *girder) placeOf(v *input.Value) float64 {
	return nearest(g.ends(), snap(v.Number()), samePlace)
}

// loadedPlaces lists where the section, the support or a load changes.
func (g *girder) loadedPlaces(c *calc.Calc, typed *input.Value) []float64 {
	places := g.ends()
	for _, s := range g.segments {
		places = append(places, s.to)
	}
	add := func(v *input.Value) {
		if g.placeOf(v) > g.length() {
			c.Case.Refuse(v, "the girder ends at %s", g.shown(g.length()))
		}
		places = append(places, g.placeOf(v))
	}
	for _, v := range key.CaseWeights.In(typed).List() {
		add(key.LoadFrom.In(v))
		add(key.LoadTo.In(v))
		if g.placeOf(key.LoadFrom.In(v)) >= g.placeOf(key.LoadTo.In(v)) {
			c.Case.Refuse(v, "from must be less than to")
		}
	}
	for _, v := range key.CaseForces.In(typed).List() {
		add(key.LoadAt.In(v))
	}
	slices.Sort(places)
	return slices.Compact(places)
}

func (g *girder) solve(c *calc.Calc, name string, typed *input.Value, places []float64) *load {
	cells, nodes := make([]beam.Cell, len(places)-1), make([]beam.Node, len(places))
	for i := range cells {
		middle := (places[i] + places[i+1]) / 2
		s := g.segmentAt(middle)
		// With no settlement the forces do not depend on the modulus.
		cells[i] = beam.Cell{Length: places[i+1] - places[i], EI: s.inertia(), Weight: key.CaseWeight.In(typed).Number()}
		if factor := key.SelfWeight.In(typed); factor != nil {
			c.Case.Use(key.SteelWeight)
			cells[i].Weight += factor.Number() * unitWeight(g.root) * segmentArea(s.typed)
		}
		for _, v := range key.CaseWeights.In(typed).List() {
			if (stretch{g.placeOf(key.LoadFrom.In(v)), g.placeOf(key.LoadTo.In(v))}).holds(middle) {
				cells[i].Weight += key.LoadWeight.In(v).Number()
			}
		}
	}
	var forces []force
	for _, v := range key.CaseForces.In(typed).List() {
		x, size, length := g.placeOf(key.LoadAt.In(v)), key.LoadForce.In(v).Number(), key.ForceLength.In(v)
		nodes[sort.SearchFloat64s(places, x)].Force += size
		// Over a support the bearing stiffener takes it, as a part of the reaction.
		if size > 0 && !slices.Contains(g.supports, x) {
			forces = append(forces, force{x, size, length.Number(), length != nil})
		}
	}
	for _, x := range g.supports {
		nodes[sort.SearchFloat64s(places, x)].Supported = true
	}
	states, _ := beam.Solve(cells, nodes) // it has two supports
	axial, lateral := key.CaseAxial.In(typed).Number(), key.CaseLateral.In(typed).Number()
	stations := make([]schedule.Station, 0, 2*len(cells))
	for i, cell := range cells {
		start := schedule.Station{X: places[i], Shear: states[i].Shear, Moment: states[i].Moment, Axial: axial, Lateral: lateral}
		end := start
		end.X, end.Moment = places[i+1], cell.MomentAt(states[i], cell.Length)
		end.Shear -= cell.Weight * cell.Length
		stations = append(stations, start, end)
	}
	l := newLoad(name, stations)
	l.shearSign, l.forces = 1, forces
	for _, x := range g.supports {
		l.reactions = append(l.reactions, denoised(states[sort.SearchFloat64s(places, x)].Reaction, l.shearFloor))
	}
	return l
}
