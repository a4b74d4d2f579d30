// Package templates holds the Markdown templates of sheets and reports.
package templates

import "embed"

// Files holds the templates and their phrases.
//
//go:embed *.md phrases.yaml
var Files embed.FS
