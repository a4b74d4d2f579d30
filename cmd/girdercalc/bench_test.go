package main

import (
	"io"
	"testing"
)

func benchmark(b *testing.B, args ...string) {
	b.ReportAllocs()
	for b.Loop() {
		if status := run(args, io.Discard, io.Discard); status > 1 {
			b.Fatalf("status %d", status)
		}
	}
}

func BenchmarkRender(b *testing.B) {
	benchmark(b, "render", "../../examples/ostapenko.yaml", "-o", b.TempDir())
}
