// Package rules holds the tests that read the source: its layers, its style, and the ids that it names.
package rules
