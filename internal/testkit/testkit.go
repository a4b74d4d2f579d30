// Package testkit holds what the tests of several packages share.
package testkit

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/input"
	"github.com/girdercalc/girdercalc/internal/task/engine"
)

// Path gives a path from the top of the repository.
func Path(path string) string {
	_, here, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(here), "..", "..", path)
}

// Example returns the text of a file in examples.
func Example(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(Path("examples/" + name))
	Must(t, err)
	return string(data)
}

// Examples lists the paths of the example cases.
func Examples() []string {
	paths, _ := filepath.Glob(Path("examples/*.yaml"))
	return paths
}

// Must ends the test on an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Edit replaces pairs of old and new text, and insists that each old text is there.
func Edit(t testing.TB, text string, pairs ...string) string {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		at := strings.LastIndex(text, pairs[i])
		if at < 0 {
			t.Fatalf("%q is not in the text", pairs[i])
		}
		text = text[:at] + pairs[i+1] + text[at+len(pairs[i]):]
	}
	return text
}

// Try computes a case from its text, as if it stood among the examples.
func Try(text string) (*calc.Record, error) {
	cs, err := casefile.Parse(input.Disk{}, Path("examples/case.yaml"), []byte(text))
	if err != nil {
		return nil, err
	}
	return new(engine.Engine).Compute(cs)
}

// Record computes a case from its text.
func Record(t testing.TB, text string) *calc.Record {
	t.Helper()
	record, err := Try(text)
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return record
}

// Run returns the governing run of a case's first check.
func Run(t testing.TB, text string) *calc.Run {
	t.Helper()
	return Record(t, text).Checks[0].Governing()
}

// Refused insists that a case is refused with a message that holds all the given parts.
func Refused(t testing.TB, text string, parts ...string) {
	t.Helper()
	_, err := Try(text)
	Mentions(t, fmt.Sprint(err), parts...)
}

// Mentions insists that text holds all the given parts.
func Mentions(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in:\n%.3000s", part, text)
		}
	}
}

// Remarks gives all remarks of a run as text.
func Remarks(run *calc.Run) string {
	var all []string
	for _, remark := range run.Remarks {
		all = append(all, remark.Text.In(0))
	}
	return strings.Join(all, "\n")
}

// Near insists that got is within a relative tolerance of want.
func Near(t testing.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s = %.6g, want %.6g within %g %%", what, got, want, 100*tolerance)
	}
}

// Values insists on the values of steps, in the units in which the sheet of the case shows them.
func Values(t testing.TB, text string, tolerance float64, want map[string]float64) *calc.Run {
	t.Helper()
	record := Record(t, text)
	run := record.Checks[0].Governing()
	for id, value := range want {
		if step := run.Step(id); step == nil {
			t.Errorf("there is no step %s", id)
		} else {
			Near(t, id, step.Value/record.Case.System().Shown(step.Def.Kind).Factor, value, tolerance)
		}
	}
	return run
}

// Tool finds a program. Without it the test is skipped, except in CI.
func Tool(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		Lacks(t, name)
	}
	return path
}

// Lacks skips a test for want of something that .ci/run installs, or fails it there.
func Lacks(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("GIRDERCALC_ALL_TESTS") != "" {
		t.Fatalf("%s is needed", what)
	}
	t.Skipf("%s is not installed", what)
}

// Output runs a program and returns what it prints.
func Output(t testing.TB, name string, args ...string) string {
	t.Helper()
	out, err := exec.Command(Tool(t, name), args...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", name, err, out)
	}
	return string(out)
}

// File writes a temporary file.
func File(t testing.TB, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	Must(t, os.WriteFile(path, data, 0o644))
	return path
}

// Random is a seeded source of test cases.
type Random struct{ *rand.Rand }

// Seeded returns the same sequence on every run.
func Seeded(seed uint64) Random { return Random{rand.New(rand.NewPCG(seed, 1971))} }

// Between draws a number whose logarithm is uniform.
func (r Random) Between(low, high float64) float64 { return low * math.Pow(high/low, r.Float64()) }

// Girder is a plate girder panel in N and mm.
type Girder struct {
	A, B, T, Fyw          float64
	Bc, Dc, Fyc, Unbraced float64
	Bt, Dt, Fyt           float64
	Shear, Moment         float64
}

// Girder draws a panel, from stocky to very slender, with loads of the order of its strength.
func (r Random) Girder() Girder {
	g := Girder{B: r.Between(500, 3500), Fyw: r.Between(230, 460)}
	g.A = g.B * r.Between(0.5, 4)
	g.T = g.B / r.Between(35, 320)
	g.Bc = g.B * r.Between(0.2, 0.45)
	g.Fyc = g.Fyw * r.Between(1, 1.6)
	g.Dc = max(1.2*g.T, g.Bc/r.Between(8, 30))
	g.Unbraced = g.Bc * r.Between(3, 30)
	g.Bt = g.Bc * r.Between(0.85, 1.2)
	g.Dt = g.Dc * r.Between(0.85, 1.3)
	g.Fyt = g.Fyc
	g.Shear = g.B * g.T * g.Fyw * r.Between(0.05, 0.5)
	g.Moment = g.Bc * g.Dc * g.Fyc * g.B * r.Between(0.02, 0.9)
	return g
}

// Case writes the panel as a case. Loads of zero are left out.
func (g Girder) Case(checks string) string {
	text := fmt.Sprintf(`checks: [%s]
panel: {length: %g mm}
web: {depth: %g mm, thickness: %g mm, fy: %g MPa}
compression_flange: {width: %g mm, thickness: %g mm, fy: %g MPa, unbraced_length: %g mm}
tension_flange: {width: %g mm, thickness: %g mm, fy: %g MPa}
`, checks, g.A, g.B, g.T, g.Fyw, g.Bc, g.Dc, g.Fyc, g.Unbraced, g.Bt, g.Dt, g.Fyt)
	var loads []string
	if g.Shear != 0 {
		loads = append(loads, fmt.Sprintf("shear: %g N", g.Shear))
	}
	if g.Moment != 0 {
		loads = append(loads, fmt.Sprintf("moment: %g N*mm", g.Moment))
	}
	if loads != nil {
		text += "loads: {" + strings.Join(loads, ", ") + "}\n"
	}
	return text
}
