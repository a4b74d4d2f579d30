package main

import (
	"io"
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
