// Package templates holds the Markdown templates of sheets and reports.
package templates

import "embed"

// Files holds the templates.
//
//go:embed *.md
var Files embed.FS
