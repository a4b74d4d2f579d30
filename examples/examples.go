// Package examples holds the commented cases that "girdercalc new" starts from.
package examples

import "embed"

// Files holds the cases.
//
//go:embed *.yaml
var Files embed.FS

// NewPackage is a package file to start from.
//
//go:embed starter/package.yaml
var NewPackage []byte
