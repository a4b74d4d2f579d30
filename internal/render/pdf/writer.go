package pdf

import (
	"bytes"
	"strings"
	"sync"
	"time"

	"github.com/jung-kurt/gofpdf"

	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/font"
	"github.com/girdercalc/girdercalc/internal/render/document"
)

// Writer draws pages into a PDF file. The same pages give the same bytes.
type Writer struct {
	paper   Paper
	anchors map[string]int
	out     *gofpdf.Fpdf
	fonts   map[*font.Face]bool
	images  [][]byte
	level   int // of the last bookmark

	// What the page's content has selected.
	face *font.Face
	size float64
	pen  draw.Pen
}

// preloaded holds a writer that is under way, if there is one.
var preloaded = make(chan func() *Writer, 1)

// Preload starts to load the fonts of the next writer, which takes as long as computing a case.
func Preload() {
	writer := sync.OnceValue(newWriter)
	select {
	case preloaded <- writer:
		go writer()
	default:
	}
}

// NewWriter returns a writer for one file.
func NewWriter() *Writer {
	select {
	case writer := <-preloaded:
		return writer()
	default:
		return newWriter()
	}
}

func newWriter() *Writer {
	w := &Writer{out: gofpdf.New("P", "pt", "A4", ""), fonts: map[*font.Face]bool{}, level: -1}
	for _, face := range []*font.Face{font.Regular, font.Italic, font.Bold} {
		w.load(face)
	}
	return w
}

// Start starts the file. Its date is the project's, so that no clock enters it. Anchors gives the page of each link's target.
func (w *Writer) Start(paper Paper, doc *document.Document, anchors map[string]int) {
	date, err := time.Parse(time.DateOnly, doc.Project.Date)
	if err != nil {
		date = time.Unix(0, 0).UTC()
	}
	w.paper, w.anchors = paper, anchors
	w.out.SetCatalogSort(true)
	w.out.SetCreationDate(date)
	w.out.SetModificationDate(date)
	w.out.SetAutoPageBreak(false, 0)
	w.out.SetTitle(encodable(doc.Title), true)
	w.out.SetProducer(doc.Producer, false)
	w.out.SetLineJoinStyle("round")
}

// encodable replaces the characters above U+FFFF, on which gofpdf fails.
func encodable(text string) string {
	return strings.Map(func(r rune) rune {
		if r > 0xffff {
			return '□'
		}
		return r
	}, text)
}

func (w *Writer) load(face *font.Face) {
	if !w.fonts[face] {
		w.fonts[face] = true
		w.out.AddUTF8FontFromBytes(face.Name, "", bytes.Clone(face.TTF)) // gofpdf writes into the bytes
	}
}

// survive turns a panic of gofpdf, as on an odd font, into the file's error.
func (w *Writer) survive() {
	r := recover()
	if r != nil {
		w.out.SetErrorf("the PDF library cannot use the project's font or an image: %v", r)
	}
}

// AddPage draws a page of doc with its title block.
func (w *Writer) AddPage(page Page, doc *document.Document, sheet, sheets int) {
	defer w.survive()
	w.out.AddPageFormat("P", gofpdf.SizeType{Wd: w.paper.Width, Ht: w.paper.Height})
	w.face = nil
	w.pen = draw.Pen{Width: -1, Color: 1 << 24, Fill: 1 << 24}
	for _, marks := range [][]draw.Mark{w.paper.frame(doc, sheet, sheets), page.Marks} {
		for i := range marks {
			switch m := &marks[i]; {
			case m.Path != nil:
				w.path(m)
			case m.Image != nil:
				w.image(m)
			default:
				w.text(m)
			}
		}
	}
	for _, area := range page.Areas {
		if target := w.anchors[area.Anchor]; target > 0 {
			link := w.out.AddLink()
			w.out.SetLink(link, 0, target)
			w.out.Link(area.X, area.Y, area.Width, area.Height, link)
		}
	}
	for _, h := range page.Headings {
		// An outline cannot skip a level.
		if level := min(h.Level-1, w.level+1); h.Level <= 3 {
			w.out.Bookmark(encodable(h.Title), level, h.Y)
			w.level = level
		}
	}
}

func (w *Writer) fill(color draw.Color) {
	if color != w.pen.Fill {
		w.pen.Fill = color
		w.out.SetFillColor(color.RGB())
		w.out.SetTextColor(color.RGB()) // equal colours spare gofpdf a change of state for each run
	}
}

func (w *Writer) text(m *draw.Mark) {
	if m.Face != w.face || m.Size != w.size {
		w.load(m.Face)
		w.face, w.size = m.Face, m.Size
		w.out.SetFont(m.Face.Name, "", m.Size)
	}
	w.fill(m.Color)
	if m.Stretch != 0 {
		w.out.TransformBegin()
		w.out.TransformScale(100, 100*float64(m.Stretch), m.X, m.Y)
		defer w.out.TransformEnd()
	}
	w.out.Text(m.X, m.Y, m.Text)
}

func (w *Writer) path(m *draw.Mark) {
	p, style := m.Path, ""
	if p.Filled {
		w.fill(p.Fill)
		style = "F"
	}
	if p.Width > 0 {
		w.stroke(p.Pen)
		style += "D"
	}
	if len(p.Points) == 0 || style == "" {
		return
	}
	w.out.MoveTo(m.X+p.Points[0].X, m.Y+p.Points[0].Y)
	for _, point := range p.Points[1:] {
		w.out.LineTo(m.X+point.X, m.Y+point.Y)
	}
	if p.Closed {
		w.out.ClosePath()
	}
	w.out.DrawPath(style)
}

func (w *Writer) stroke(pen draw.Pen) {
	if pen.Dashed != w.pen.Dashed || w.pen.Width < 0 {
		var dashes []float64
		if pen.Dashed {
			dashes = []float64{3, 2}
		}
		w.out.SetDashPattern(dashes, 0)
	}
	if pen.Width != w.pen.Width {
		w.out.SetLineWidth(pen.Width)
	}
	if pen.Color != w.pen.Color {
		w.out.SetDrawColor(pen.Color.RGB())
	}
	w.pen.Width, w.pen.Color, w.pen.Dashed = pen.Width, pen.Color, pen.Dashed
}

// Finish returns the file.
func (w *Writer) Finish() ([]byte, error) {
	var file bytes.Buffer
	func() {
		defer w.survive()
		_ = w.out.Output(&file) // the error stays with w.out
	}()
	return file.Bytes(), w.out.Error()
}
