package plate

import (
	"math"

	"gonum.org/v1/gonum/mat"
)

// Loading is the stresses on a panel, in units of the reference stress π²D/(b²t). Compression is positive.
type Loading struct {
	// Stress acts at the edge y = 0, and Ratio times it at the other.
	Stress, Ratio, Shear float64
	// Patch is a force on the edge y = 0, over b t. It is centred, and PatchLength long.
	Patch, PatchLength float64
	// OnStiffeners lets the stress act on the stiffeners' areas alone, so that no subpanel can buckle by itself.
	OnStiffeners bool
}

// component says which derivatives of the deflection a stress multiplies.
type component int

const (
	alongX component = iota
	alongY
	shear
)

// term is a part of the stress field, as a function of x times one of y. Nil is 1.
type term struct {
	component
	x, y func(float64) float64
}

// terms gives the field, with the patch load to the given number of harmonics.
func (l Loading) terms(alpha float64, harmonics int) (terms []term) {
	if l.Stress != 0 {
		terms = append(terms, term{alongX, nil, func(y float64) float64 { return l.Stress * (1 + (l.Ratio-1)*y) }})
	}
	if l.Shear != 0 {
		terms = append(terms, term{shear, nil, func(float64) float64 { return l.Shear }})
	}
	// The ends carry the patch in shear alone, which a sine series in Airy's function satisfies term by term.
	for j := 1; l.Patch != 0 && j < 2*harmonics; j += 2 {
		k := float64(j) * math.Pi / alpha
		pressure := 4 * l.Patch / (l.PatchLength * k * alpha) * math.Sin(k*alpha/2) * math.Sin(k*l.PatchLength/2)
		f := airy(k, pressure)
		sin := func(x float64) float64 { return math.Sin(k * x) }
		cos := func(x float64) float64 { return math.Cos(k * x) }
		terms = append(terms,
			term{alongX, sin, func(y float64) float64 { return -f(y)[2] }},
			term{alongY, sin, func(y float64) float64 { return k * k * f(y)[0] }},
			term{shear, cos, func(y float64) float64 { return k * f(y)[1] }})
	}
	return terms
}

// airy gives f and its derivatives, such that f(y) sin kx is the stress function of a pressure on the edge y = 0 alone.
func airy(k, pressure float64) func(y float64) [3]float64 {
	// Decaying exponentials keep the equations well conditioned for short waves.
	parts := func(y float64) (p [3][4]float64) {
		for side, s := range []float64{y, 1 - y} {
			e, sign := math.Exp(-k*s), float64(1-2*side)
			p[0][2*side], p[1][2*side], p[2][2*side] = e, -k*e*sign, k*k*e
			p[0][2*side+1], p[1][2*side+1], p[2][2*side+1] = k*s*e, k*(1-k*s)*e*sign, k*k*(k*s-2)*e
		}
		return p
	}
	near, far := parts(0), parts(1)
	conditions := mat.NewDense(4, 4, nil)
	for i, row := range [][4]float64{near[0], near[1], far[0], far[1]} {
		conditions.SetRow(i, row[:])
	}
	var c mat.VecDense
	_ = c.SolveVec(conditions, mat.NewVecDense(4, []float64{pressure / (k * k), 0, 0, 0})) // regular for every k above 0
	return func(y float64) (f [3]float64) {
		for d, row := range parts(y) {
			for i, part := range row {
				f[d] += c.AtVec(i) * part
			}
		}
		return f
	}
}
