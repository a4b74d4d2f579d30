package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/task/pack"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

// slowExamples are verified only in CI, and not under an emulator.
var slowExamples = []string{"composite-aashto.yaml", "composite-en.yaml", "cantilever.yaml", "erection.yaml", "launch.yaml", "plate-collapse.yaml"}

// examplePackages makes the example package, and one of all other examples but some, with the cases that are full of ties.
func examplePackages(t *testing.T, leftOut ...string) (paths []string) {
	dir := t.TempDir()
	testkit.Must(t, os.CopyFS(dir, os.DirFS(testkit.Path("examples"))))
	testkit.Must(t, os.CopyFS(filepath.Join(dir, "ties"), os.DirFS("testdata/ties")))
	cases := []string{"ties/*.yaml", "export/girder.yaml", "own/splice.yaml", "three-span/three-span.yaml"}
	for _, path := range testkit.Examples() {
		if name := filepath.Base(path); !slices.Contains(leftOut, name) {
			cases = append(cases, name)
		}
	}
	text := fmt.Sprintf("sections: [{title: Cases, cases: [%s]}, {title: Audits, audits: audits/*.yaml}]", strings.Join(cases, ", "))
	testkit.Must(t, os.WriteFile(filepath.Join(dir, "all.yaml"), []byte(text), 0o644))
	for _, source := range []string{"all.yaml", "package/package.yaml"} {
		path := filepath.Join(dir, source+".pdf")
		command(t, 0, "package", filepath.Join(dir, source), "-o", path)
		paths = append(paths, path)
	}
	return paths
}

// mustRebuild insists that a program gets the results and the pages of some packages from their attachments.
func mustRebuild(t *testing.T, paths []string, program ...string) {
	for _, path := range paths {
		// Its status says only that the package is not signed.
		out, err := exec.Command(program[0], slices.Concat(program[1:], []string{"verify", "--json", path})...).Output()
		var found struct{ Pages, Results pack.Outcome }
		if json.Unmarshal(out, &found) != nil || found.Pages != pack.Same || found.Results != pack.Same {
			t.Errorf("%s does not come out again: %v\n%.3000s", filepath.Base(path), err, out)
		}
	}
}

func TestPackagesComeOutAgainWithoutFMA(t *testing.T) {
	if runtime.GOARCH != "amd64" {
		t.Skip("only on amd64 can fused multiply-adds be switched off")
	}
	leftOut := slowExamples
	if os.Getenv("GIRDERCALC_ALL_TESTS") != "" {
		leftOut = nil
	}
	paths := examplePackages(t, leftOut...)
	t.Setenv("GODEBUG", "cpu.fma=off")
	mustRebuild(t, paths, "girdercalc")
}

// On arm64 the compiler fuses multiply-adds throughout, and the libraries take other routes.
func TestPackagesComeOutAgainOnARM(t *testing.T) {
	emulator := testkit.Tool(t, "qemu-aarch64-static")
	program := filepath.Join(t.TempDir(), "girdercalc")
	t.Setenv("GOOS", "linux")
	t.Setenv("GOARCH", "arm64")
	testkit.Output(t, "go", "build", "-o", program, ".")
	mustRebuild(t, examplePackages(t, slowExamples...), emulator, program)
}

func TestSiteLimitsAreTheSameOnAnyNumberOfProcessors(t *testing.T) {
	on := func(processors int) string {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(processors))
		return command(t, 0, "check", "--json", testkit.Path("examples/cantilever.yaml"))
	}
	many := on(4)
	testkit.Mentions(t, many, `"site_limits"`)
	if many != on(1) {
		t.Error("the results differ")
	}
}

func tiedCase(t *testing.T, name string) string {
	return string(must(os.ReadFile(filepath.Join("testdata", "ties", name))))
}

func TestTheFirstOfTwoEqualPanelsGoverns(t *testing.T) {
	const middle = 4
	for weight := 30; weight < 50; weight++ {
		text := testkit.Edit(t, tiedCase(t, "mirrored-panels.yaml"), "42.3", fmt.Sprint(weight, ".3"))
		check := testkit.Record(t, text).Checks[0]
		for _, state := range check.LimitStates() {
			for number := middle + 1; number < 2*middle; number++ {
				if strings.HasPrefix(state.Load, fmt.Sprint("Panel ", number)) {
					t.Errorf("under %d.3 kN/m, %q governs in %s", weight, state.Load, state.In(0))
				}
			}
		}
	}
}

func TestAnUnloadedOverhangHasNoMoment(t *testing.T) {
	const firstOnOverhang = 11
	for weight := 30; weight < 50; weight++ {
		text := testkit.Edit(t, tiedCase(t, "idle-overhang.yaml"), "42.3", fmt.Sprint(weight, ".3"))
		for _, run := range testkit.Record(t, text).Checks[0].Runs {
			if moment := run.Step("M_load"); run.Panel.Number >= firstOnOverhang && moment != nil && moment.Value != 0 {
				t.Errorf("under %d.3 kN/m, %s has a moment of %g N·mm", weight, run.Panel.Name(), moment.Value)
			}
		}
	}
}
