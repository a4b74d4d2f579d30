package main

import (
	"math"
	"slices"
)

// flange is a plate with equal flats or tees, in N and mm. The table is the flange of a tee.
type flange struct {
	modulus, yield                float64
	length, width, thickness, bow float64
	count                         int
	depth, webThickness           float64
	tableWidth, tableThickness    float64
}

func (f flange) spacing() float64 { return f.width / float64(f.count+1) }

// halved reports whether half the width is enough. That takes a plane of symmetry between two stiffeners.
func (f flange) halved() bool { return f.count%2 == 0 }

// halfWaves is the odd number of local buckles between cross frames that makes them most nearly square.
func (f flange) halfWaves() float64 { return 2*math.Floor(f.length/f.spacing()/2) + 1 }

// point has x along the flange from the cross frame, y across it, and z from the plate's middle toward the stiffeners.
type point struct{ x, y, z float64 }

// imperfect moves a point by the overall bow, which changes sign at the cross frame, and by the
// local buckles, whose depth is a 200th of the stiffeners' spacing. The stiffeners tilt with them.
func (f flange) imperfect(p point) point {
	overall := f.bow * math.Sin(math.Pi*p.x/f.length) * math.Sin(math.Pi*p.y/f.width)
	local := f.spacing() / 200 * math.Sin(f.halfWaves()*math.Pi*p.x/f.length)
	across := math.Pi / f.spacing()
	if p.z > f.thickness {
		tilt := local * across * math.Cos(across*p.y)
		return point{p.x, p.y - tilt*(p.z-f.thickness)/3, p.z + overall}
	}
	return point{p.x, p.y, p.z + overall + local*math.Sin(across*p.y)}
}

// rectangle is a part of the cross-section that is one element wide and one deep.
type rectangle struct{ y0, y1, z0, z1 float64 }

// grid divides a rectangle.
func grid(r rectangle, across, down int) (cells []rectangle) {
	dy := (r.y1 - r.y0) / float64(across)
	dz := (r.z1 - r.z0) / float64(down)
	for i := range across {
		for j := range down {
			y, z := r.y0+float64(i)*dy, r.z0+float64(j)*dz
			cells = append(cells, rectangle{y, y + dy, z, z + dz})
		}
	}
	return cells
}

// section divides the cross-section. Two layers give the plate four integration points through its thickness.
func (f flange) section(perHalfSubpanel int) (cells []rectangle) {
	const layers, overDepth = 2, 4
	face, half := f.thickness/2, f.webThickness/2
	tip := face + f.depth
	under := tip - f.tableThickness
	count, end, endCells := f.count, f.width, 2*perHalfSubpanel
	if f.halved() {
		count = f.count / 2
		end = f.width / 2
		endCells = perHalfSubpanel
	}
	from := 0.0
	for i := 1; i <= count; i++ {
		y := float64(i) * f.spacing()
		cells = slices.Concat(cells,
			grid(rectangle{from, y - half, -face, face}, 2*perHalfSubpanel, layers),
			grid(rectangle{y - half, y + half, -face, face}, 1, layers),
			grid(rectangle{y - half, y + half, face, under}, 1, overDepth))
		if f.tableWidth > 0 {
			cells = append(cells,
				rectangle{y - f.tableWidth/2, y - half, under, tip},
				rectangle{y - half, y + half, under, tip},
				rectangle{y + half, y + f.tableWidth/2, under, tip})
		}
		from = y + half
	}
	return append(cells, grid(rectangle{from, end, -face, face}, endCells, layers)...)
}

// mesh is a flange in eight-node bricks, from the middle of one bay to the middle of the next.
type mesh struct {
	nodes  []point
	bricks [][8]int
	area   float64

	numbers map[point]int
}

// node returns the number, from 1, of the node at a point.
func (m *mesh) node(x, y, z float64) int {
	snap := func(v float64) float64 { return math.Round(v*1e4) / 1e4 }
	p := point{snap(x), snap(y), snap(z)}
	if m.numbers[p] == 0 {
		m.nodes = append(m.nodes, p)
		m.numbers[p] = len(m.nodes)
	}
	return m.numbers[p]
}

func newMesh(f flange, fineness float64) *mesh {
	m := &mesh{numbers: map[point]int{}}
	perHalfWave := int(math.Round(4 * fineness))
	along := 2 * perHalfWave * int(max(f.halfWaves(), 5))
	step := f.length / float64(along)
	for _, r := range f.section(perHalfWave) {
		m.area += (r.y1 - r.y0) * (r.z1 - r.z0)
		for i := range along {
			x0 := float64(i)*step - f.length/2
			x1 := x0 + step
			m.bricks = append(m.bricks, [8]int{
				m.node(x0, r.y0, r.z0), m.node(x1, r.y0, r.z0), m.node(x1, r.y1, r.z0), m.node(x0, r.y1, r.z0),
				m.node(x0, r.y0, r.z1), m.node(x1, r.y0, r.z1), m.node(x1, r.y1, r.z1), m.node(x0, r.y1, r.z1),
			})
		}
	}
	return m
}
