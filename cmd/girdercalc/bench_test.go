package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

func benchmark(b *testing.B, args ...string) {
	b.ReportAllocs()
	for b.Loop() {
		status := run(args, io.Discard, io.Discard)
		if status > 1 {
			b.Fatalf("status %d", status)
		}
	}
}

func BenchmarkRender(b *testing.B) {
	benchmark(b, "render", "../../examples/ostapenko.yaml", "-o", b.TempDir())
}

func BenchmarkSchedule(b *testing.B) {
	rows := "panel.length [in],loads.shear [kip]\n" + strings.Repeat("120,100\n", 10_000)
	benchmark(b, "check", "../../examples/ostapenko.yaml", "--schedule", testkit.File(b, "rows.csv", []byte(rows)))
}

func BenchmarkPackage(b *testing.B) {
	dir := b.TempDir()
	example := testkit.Example(b, "ostapenko.yaml")
	for i := range 70 {
		text := testkit.Edit(b, example, "length: 126", fmt.Sprint("length: ", 100+i))
		testkit.Must(b, os.WriteFile(filepath.Join(dir, fmt.Sprint("panel", i, ".yaml")), []byte(text), 0o644))
	}
	source := filepath.Join(dir, "package.yaml")
	testkit.Must(b, os.WriteFile(source, []byte("sections: [{title: Panels, cases: 'panel*.yaml'}]"), 0o644))
	benchmark(b, "package", source, "-o", filepath.Join(dir, "package.pdf"))
}
