package main

import (
	"fmt"
	"os"
	"runtime/debug"
	"syscall"
)

// heedMemoryLimit tells the garbage collector of a limit set by ulimit -v. It would otherwise let the heap grow to twice what is in use.
func heedMemoryLimit() {
	var limit syscall.Rlimit
	err := syscall.Getrlimit(syscall.RLIMIT_AS, &limit)
	if err != nil || limit.Cur > 1<<40 || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	sizes, _ := os.ReadFile("/proc/self/statm")
	var pages int64
	_, err = fmt.Sscan(string(sizes), &pages)
	free := int64(limit.Cur) - pages*int64(os.Getpagesize())
	if err == nil && free > 0 {
		debug.SetMemoryLimit(free / 2)
	}
}
