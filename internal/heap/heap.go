// Package heap prepares the memory of a short run. It imports next to nothing, so it starts before the libraries allocate.
package heap
