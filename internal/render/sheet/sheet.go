package sheet

import (
	"bytes"
	"path/filepath"
	"slices"
	"strings"

	"github.com/girdercalc/girdercalc/formulas"
	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/unit"
	"github.com/girdercalc/girdercalc/internal/render/document"
	"github.com/girdercalc/girdercalc/internal/render/markdown"
)

// View is what a template sees. All its text is Markdown.
type View struct {
	Title string
	// Project holds the title block's fields that are filled in.
	Project Table
	// Verdict is a word in bold; Outcomes has a sentence for each check.
	Verdict  string
	Outcomes []string
	// Remarks holds the limits, warnings and given values.
	Remarks []string
	// Overview holds the table of limit states, the conditions and what is not covered.
	Overview []Block
	Notes    string
	// Units says in which units the numbers stand.
	Units      string
	Blocks     []Block
	References []string
	// IsSummary is set if the steps are left out.
	IsSummary bool
	// Version is the program's; File and SHA256 name the input.
	Version, File, SHA256 string
}

// Sheet writes the calculation sheet of a record.
func (t *Templates) Sheet(record *calc.Record) (*document.Document, error) {
	cs := record.Case
	b := t.Builder(cs.System(), cs.Stem())
	var view View
	b.Record(&view, record)
	return t.CaseDocument("sheet.md", cs, cs.Title(), b, view)
}

// Record fills a view with the outcome of a record, and adds all its checks.
func (b *Builder) Record(view *View, record *calc.Record) {
	o := Overview{askedBy: map[string][]string{}}
	several, isSummary := len(record.Checks) > 1, IsSummary(record.Case)
	b.Opening(record, 2)
	if several && !isSummary {
		b.comparison(record)
	}
	for _, check := range record.Checks {
		set, name, level := check.Method.Formulas(), "", 2
		outcome := markdown.Escape(set.Title) + ". " + b.Outcome(check)
		if several {
			name = " \\[" + markdown.Escape(check.Method.Name) + "\\]"
			level = 3
			outcome = VerdictWord(check.Governing().Verdict) + " " + outcome
		}
		if several && !isSummary {
			b.Heading(2, markdown.Escape(set.Title))
		}
		view.Outcomes = append(view.Outcomes, outcome)
		for _, remark := range b.Remarks(check) {
			if remark.Severity == calc.Condition && several {
				o.askedBy[remark.Text] = append(o.askedBy[remark.Text], markdown.Escape(check.Method.Name))
			}
			if !o.Note(remark) && remark.Severity.Warns() {
				view.Remarks = append(view.Remarks, remark.String()+name)
			}
		}
		for _, state := range check.LimitStates() {
			o.AddState(check.Method.Name, state)
		}
		if !isSummary {
			b.Check(check, level)
		}
	}
	view.Verdict = ConditionalVerdict(record.Verdict(), o.Conditional())
	view.Overview = b.OverviewBlocks(o)
	if isSummary {
		b.InBrief(record.Checks, 2)
		view.IsSummary = true
		view.Outcomes = append(view.Outcomes, b.Phrase("summary_only"))
	} else {
		view.References = References(record)
	}
}

// References lists the publications behind the records' checks, in Markdown.
func References(records ...*calc.Record) []string {
	var all []string
	for _, record := range records {
		for _, check := range record.Checks {
			all = append(all, MethodReferences(check.Method)...)
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// MethodReferences lists the publications behind one method, in Markdown.
func MethodReferences(method *calc.Method) (all []string) {
	cited := method.Formulas().References
	for _, name := range method.Uses {
		cited = slices.Concat(cited, formulas.References(name))
	}
	for _, reference := range cited {
		all = append(all, markdown.Line(reference))
	}
	return all
}

// CaseDocument completes a view with what a case says of itself, and runs a template on it.
func (t *Templates) CaseDocument(template string, cs *casefile.Case, title string, b *Builder, view View) (*document.Document, error) {
	project, err := document.ReadProject(cs.Get("project"), cs.Files)
	if err != nil {
		return nil, err
	}
	if notes := cs.Get("notes"); notes != nil {
		view.Notes, err = b.Notes(notes.Text(), notes.Pos, cs.Files, 2)
		if err != nil {
			return nil, err
		}
	}
	view.File = markdown.Escape(filepath.Base(cs.File))
	view.SHA256 = cs.SHA256
	doc, err := t.Document(template, title, project, b, view)
	if err == nil {
		doc.Stamp += " · " + filepath.Base(cs.File) + " · SHA-256 " + cs.SHA256
	}
	return doc, err
}

// Document completes a view with the builder's blocks, and runs a template on it.
func (t *Templates) Document(template, title string, project document.Project, b *Builder, view View) (*document.Document, error) {
	title = t.number + title
	view.Title = markdown.Escape(title)
	view.Version = t.version
	view.Blocks = b.Take()
	view.Project = NewTable("Project data", "")
	for _, field := range project.Fields() {
		view.Project.Add(field.Label, markdown.Escape(field.Value))
	}
	var labels []string
	for _, kind := range []*unit.Kind{unit.Force, unit.Length, unit.Stress} {
		labels = append(labels, b.System.Coherent(kind).Label())
	}
	view.Units = strings.Join(labels, ", ") + " and radians"
	text, err := t.execute(template, view)
	// An office's template may not know the overview, and a verdict must not stand without it.
	if err == nil && view.Overview != nil && !bytes.Contains(text, []byte(view.Overview[0].Text+"\n")) {
		view.Blocks = slices.Concat(view.Overview, view.Blocks)
		text, err = t.execute(template, view)
	}
	doc := &document.Document{Title: title, Project: project, Markdown: text, Pictures: b.Pictures, Producer: "girdercalc " + t.version}
	doc.Stamp = doc.Producer
	if len(t.Office) > 0 {
		doc.Stamp += " with the office's templates"
	}
	if t.linked {
		doc.Markdown = tied.ReplaceAll(text, []byte("$2"))
		doc.Linked = tied.ReplaceAll(text, []byte(`\href{$1}{$2}`))
		doc.Anchored = make([]*calc.Step, len(b.anchors))
		for step, number := range b.anchors {
			doc.Anchored[number-1] = step
		}
	}
	return doc, err
}
