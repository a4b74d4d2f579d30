// Package collector paces the garbage collector, unless GOGC is set. It is a package of its own so that it starts before the
// larger libraries do, whose tables would else be collected while they are built.
package collector

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

const ballastSize = 16 << 20

// A ballast that is never touched raises the floor of the heap. A schedule keeps almost nothing of a row, and would otherwise be
// collected every few rows. A greater GOGC would do the same, but multiply the memory of a large girder.
func init() {
	// At first the heap may grow to 40 MB with the ballast, so that a short sheet needs no collection.
	const firstGrowth, firstFor = 1000, 100 * time.Millisecond
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(firstGrowth)
		ballast := make([]byte, 0, ballastSize)
		time.AfterFunc(firstFor, func() { pace(ballast) })
	}
}

// pace runs after each collection, and keeps the ballast until the next. A small heap may double, a larger one
// may grow by a fixed room, and the largest by a third.
func pace(ballast []byte) {
	const room, leastGrowth, mostGrowth = 40 << 20, 35, 100
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	growth := 100 * room / max(live[0].Value.Uint64(), 1)
	debug.SetGCPercent(int(min(max(growth, leastGrowth), mostGrowth)))
	runtime.AddCleanup(new([64]byte), pace, ballast)
}
