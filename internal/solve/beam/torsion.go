package beam

// Shaft is a cell of a beam in torsion, with a torque per length on it.
type Shaft struct{ Length, GJ, Torque float64 }

// Bearing is a node of a beam in torsion, with a torque on it. A Fixed one cannot twist.
type Bearing struct {
	Torque float64
	Fixed  bool
}

// Twist is the solution at a node. Torque is that just after it, and falls along the next cell by the cell's own.
type Twist struct{ Torque, Reaction float64 }

// SolveTorsion analyses a beam with one more node than cells, of which at least one is fixed, in uniform torsion.
func SolveTorsion(cells []Shaft, nodes []Bearing) []Twist {
	twists := make([]Twist, len(nodes))
	twists[0].Torque = -nodes[0].Torque
	for i, cell := range cells {
		twists[i+1].Torque = twists[i].Torque - cell.Torque*cell.Length - nodes[i+1].Torque
	}
	// Each support adds a constant torque: up to the next such that the span does not twist, and after the last to balance.
	added := 0.0
	for i, node := range nodes {
		if node.Fixed {
			next := closing(cells[i:], nodes[i:], twists[i:])
			twists[i].Reaction = next - added
			added = next
		}
		twists[i].Torque += added
	}
	return twists
}

func closing(cells []Shaft, nodes []Bearing, loadsAlone []Twist) float64 {
	var twist, flexibility float64
	for i, cell := range cells {
		twist += (loadsAlone[i].Torque - cell.Torque*cell.Length/2) * cell.Length / cell.GJ
		flexibility += cell.Length / cell.GJ
		if nodes[i+1].Fixed {
			return -twist / flexibility
		}
	}
	return -loadsAlone[len(cells)].Torque
}
