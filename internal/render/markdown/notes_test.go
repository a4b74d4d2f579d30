package markdown

import (
	"strings"
	"testing"
)

func TestNotesKeepWhatWasTyped(t *testing.T) {
	const table = "| a | b |\n|---|---|\n"
	for notes, want := range map[string]string{
		"500*30 and b*(t+1), 2**3, *so*, **so**, `a*b`, $a*b*c$": "500\\*30 and b\\*(t+1), 2\\*\\*3, *so*, **so**, `a*b`, $a*b*c$",
		table + "| $|M|$ | $\\|V\\| + 1$ |":                      table + `| $\vert M\vert$ | $\vert V\vert  + 1$ |`,
		table + "| `x|y` | $5 | $6 |":                            table + "| `x\\|y` | $5 \\| $6 |",
		"A[^x] and B[^y][^x], C[^z].\n\n[^x]: One.\n[^y]: Two.":  "A¹ and B²˒¹, C\\[^z].\n\n\n¹ One.\n\n² Two.",
		"```\n[^x]: 5*3 <b>\n```":                                "```\n[^x]: 5*3 <b>\n```",
		"$<img src=x>$ <b>x</b> <a\n\n$$\n<script>\n$$":          "$\\lt img src=x>$ &lt;b>x&lt;/b> &lt;a\n\n$$\n\\lt script>\n$$",
	} {
		got := Embed(notes, 2, nil)
		if got != want {
			t.Errorf("%q\n got %q\nwant %q", notes, got, want)
		}
	}
}

func TestDeepNestingIsRefused(t *testing.T) {
	for text, refused := range map[string]bool{strings.Repeat("> ", 16) + "a": false, strings.Repeat(">", 17): true,
		strings.Repeat("- ", 17) + "a": true, strings.Repeat("- ", 40): false} {
		line, err := CheckNesting("Text.\n" + text)
		if (err != nil) != refused || (refused && line != 2) {
			t.Errorf("%q: line %d, %v", text, line, err)
		}
	}
}
