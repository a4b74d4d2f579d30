package heap

import (
	"runtime"
	"syscall"
)

// init asks for huge pages under the heap that one sheet needs. A sheet
// takes so little computing that faulting in small pages would be most of its time.
func init() {
	const size = 14 << 20
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // only advice
	runtime.GC()                                                   // frees the span for reuse
}
