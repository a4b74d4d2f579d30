package main

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"time"
)

// deck writes the input for CalculiX. The steel is elastic and then all but perfectly plastic, with no residual
// stress. The long edges are simply supported and free to pull in. The cross frame holds the plate's level only.
// Both ends are planes of symmetry, and one is pushed toward the other.
func deck(f flange, m *mesh) []byte {
	var b bytes.Buffer
	fmt.Fprintln(&b, "*NODE")
	for i, node := range m.nodes {
		p := f.imperfect(node)
		fmt.Fprintf(&b, "%d, %.5f, %.5f, %.5f\n", i+1, p.x, p.y, p.z)
	}
	fmt.Fprintln(&b, "*ELEMENT, TYPE=C3D8I, ELSET=STEEL")
	for i, brick := range m.bricks {
		fmt.Fprint(&b, i+1)
		for _, node := range brick {
			fmt.Fprint(&b, ", ", node)
		}
		fmt.Fprintln(&b)
	}
	set := func(name string, holds func(point) bool) {
		fmt.Fprintln(&b, "*NSET, NSET="+name)
		for i, p := range m.nodes {
			if holds(p) {
				fmt.Fprintln(&b, i+1)
			}
		}
	}
	near := func(a, b float64) bool { return math.Abs(a-b) < 1e-3 }
	set("HELD", func(p point) bool { return near(p.x, -f.length/2) })
	set("PUSHED", func(p point) bool { return near(p.x, f.length/2) })
	set("LEVEL", func(p point) bool { return p.z == 0 && (p.x == 0 || p.y == 0 || near(p.y, f.width)) })
	set("SIDEWAYS", func(p point) bool {
		if f.halved() {
			return near(p.y, f.width/2)
		}
		return p == point{}
	})
	fmt.Fprintf(&b, `*MATERIAL, NAME=STEEL
*ELASTIC
%.1f, 0.3
*PLASTIC
%.3f, 0
%.3f, 0.1
*SOLID SECTION, ELSET=STEEL, MATERIAL=STEEL
*BOUNDARY
HELD, 1, 1
LEVEL, 3, 3
SIDEWAYS, 2, 2
*STEP, NLGEOM, INC=200
*STATIC
0.02, 1, 1e-4, 0.02
*BOUNDARY
PUSHED, 1, 1, %.5f
*NODE PRINT, NSET=HELD, TOTALS=ONLY
RF
*END STEP
`, f.modulus, f.yield, f.yield+0.1*f.modulus/10000, -2*f.length*f.yield/f.modulus)
	return b.Bytes()
}

var totalForce = regexp.MustCompile(`total force.*\s+(\S+) +\S+ +\S+\n`)

// forces reads the end force of each increment so far.
func forces(file string) (all []float64) {
	text, _ := os.ReadFile(file) // it does not exist at first
	for _, match := range totalForce.FindAllSubmatch(text, -1) {
		force, _ := strconv.ParseFloat(string(match[1]), 64)
		all = append(all, force)
	}
	return all
}

// pastPeak reports whether the force has fallen clearly below its greatest value.
func pastPeak(forces []float64) bool {
	return len(forces) > 0 && forces[len(forces)-1] < 0.995*slices.Max(forces)
}

// collapseStress shortens the flange until its load falls, and returns the greatest mean stress.
func collapseStress(f flange, fineness float64) (float64, error) {
	dir, err := os.MkdirTemp("", "flange")
	if err != nil {
		return 0, err
	}
	defer os.RemoveAll(dir)
	m := newMesh(f, fineness)
	err = os.WriteFile(filepath.Join(dir, "flange.inp"), deck(f, m), 0o644)
	if err != nil {
		return 0, err
	}
	solver := exec.Command("ccx", "flange")
	solver.Dir = dir
	err = solver.Start()
	if err != nil {
		return 0, err
	}
	ended := make(chan error)
	go func() { ended <- solver.Wait() }()
	results := filepath.Join(dir, "flange.dat")
	for {
		select {
		case err := <-ended:
			history := forces(results)
			if !pastPeak(history) {
				return 0, errors.Join(fmt.Errorf("the load did not pass its peak: %.4g N on %.0f mm²", history, m.area), err)
			}
			return slices.Max(history) / m.area, nil
		case <-time.After(time.Second):
			if pastPeak(forces(results)) {
				_ = solver.Process.Kill() // it may have ended already
			}
		}
	}
}
