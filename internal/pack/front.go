package pack

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/document"
	"github.com/girdercalc/girdercalc/internal/markdown"
	"github.com/girdercalc/girdercalc/internal/sheet"
)

// The headings before and after the sections, which the contents list too.
const (
	summaryTitle    = "Summary of checks"
	registerTitle   = "Warnings, assumptions and given values"
	referencesTitle = "References"
)

func link(text, anchor string) string { return "[" + text + "](#" + anchor + ")" }

// anchor names a heading as GitHub does.
func anchor(title string) string {
	return strings.ToLower(strings.NewReplacer(" ", "-", ",", "").Replace(title))
}

// front writes the cover, the sign-off page, the contents, the summary and the register.
// Sheets gives the page of each anchor; it is nil for Markdown, which has no pages.
func (b *Book) front(sheets map[string]int) (*document.Document, error) {
	builder := sheet.NewBuilder(0, "")
	paged := func(t sheet.Table) sheet.Table {
		if sheets == nil {
			return t.Without(len(t.Head)-1, len(t.Head))
		}
		return t
	}
	revisions := sheet.NewTable("Revision", "Date", "Note", "By")
	for _, r := range b.Get("revisions").List() {
		revisions.Add(markdown.Escape(r.Get("id").Text()), markdown.Escape(r.Get("date").Text()), markdown.Escape(r.Get("note").Text()), markdown.Escape(r.Get("by").Text()))
	}
	if revisions.Rows != nil {
		builder.Heading(2, "Revisions")
		builder.Table("", revisions)
	}
	builder.Heading(2, "Sign-off")
	if sheets == nil {
		builder.Text("This Markdown copy is not signed, and the names above are only typed. The PDF carries the signatures.")
	} else {
		builder.Text("A role has signed only if its box shows a digital signature. All inputs are attached to this file. " +
			"The command “girdercalc verify” checks the signatures and computes every result again.\n\n<!-- signatures -->\n\n<!-- page break -->")
	}

	contents := sheet.NewTable("No.", "Title", ">Sheet")
	entry := func(number, title, anchor string) {
		contents.Add(number, link(title, anchor), fmt.Sprint(sheets[anchor]))
	}
	entry("", summaryTitle, anchor(summaryTitle))
	entry("", registerTitle, anchor(registerTitle))
	summary := sheet.NewTable("No.", "Case", "Check", ">Utilisation", "Verdict", ">Sheet")
	for _, c := range b.chapters {
		if c.opens != "" {
			entry("**"+c.opens+"**", "**"+markdown.Escape(c.section.Get("title").Text())+"**", c.anchor())
		}
		if !c.isSection() {
			entry(c.number, markdown.Escape(c.title), c.anchor())
		}
		for _, line := range c.summary {
			summary.Add(c.number, link(markdown.Escape(line.name), c.anchor()), markdown.Escape(line.check), cmp.Or(line.utilisation, "–"), line.word, fmt.Sprint(sheets[c.anchor()]))
		}
	}
	entry("", referencesTitle, anchor(referencesTitle))
	builder.Heading(2, "Contents")
	builder.Table("", paged(contents))
	builder.Heading(2, summaryTitle)
	builder.Table("", paged(summary))
	builder.Heading(2, registerTitle)
	if register := b.register(); register.Rows != nil {
		builder.Table("", register)
	} else {
		builder.Text("There are none.")
	}
	return b.templates.Document("package.md", b.Title(), b.project, builder, b.cover())
}

// cover names the checks that do not pass.
func (b *Book) cover() sheet.View {
	const mostNamed = 12
	view := sheet.View{Verdict: sheet.VerdictWord(b.Verdict()), Outcomes: []string{b.Tally()}}
	for _, verdict := range []calc.Verdict{calc.Fail, calc.OutsideRange} {
		for _, c := range b.chapters {
			for _, line := range c.summary {
				if line.verdict == verdict {
					view.Remarks = append(view.Remarks, fmt.Sprintf("%s %s %s, by %s", line.word, c.number, markdown.Escape(line.name), markdown.Escape(line.check)))
				}
			}
		}
	}
	if more := len(view.Remarks) - mostNamed; more > 0 {
		view.Remarks = append(view.Remarks[:mostNamed], fmt.Sprintf("And %d more; see the summary.", more))
	}
	return view
}

// register lists each remark once, gravest first, with where it applies.
func (b *Book) register() sheet.Table {
	var remarks []sheet.Remark
	places := map[sheet.Remark][]string{}
	for _, c := range b.chapters {
		for _, r := range c.remarks {
			if places[r.Remark] == nil {
				remarks = append(remarks, r.Remark)
			}
			place := c.number
			if r.row != "" && r.Severity != calc.Assumption {
				place += " " + markdown.Escape(r.row)
			}
			places[r.Remark] = append(places[r.Remark], place)
		}
	}
	slices.SortStableFunc(remarks, func(a, b sheet.Remark) int { return int(b.Severity - a.Severity) })
	table := sheet.NewTable("Kind", "Remark", "In")
	for _, r := range remarks {
		table.Add("**"+r.Word()+"**", r.Text, strings.Join(slices.Compact(places[r]), ", "))
	}
	return table
}

func (b *Book) references() (*document.Document, error) {
	var all []string
	for _, c := range b.chapters {
		all = append(all, c.references...)
	}
	slices.Sort(all)
	text := "The checks of this package cite no publication."
	if all != nil {
		text = "- " + strings.Join(slices.Compact(all), "\n- ")
	}
	return b.templates.Document("notes.md", referencesTitle, b.project, sheet.NewBuilder(0, ""), sheet.View{Notes: text})
}
