package schedule

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"golang.org/x/net/html/charset"
)

// What a part of a workbook may unpack to. A sheet is streamed, and the others are held whole.
const mostSheetBytes, mostPartBytes = 256 << 20, 32 << 20

// workbook is an XLSX file. It is read here and not by excelize, whose stream of rows
// ends silently at damaged XML, and tells neither a cell's type nor whether it is a formula.
type workbook struct {
	parts   map[string]*zip.File
	strings []string
	formats []numberFormat
	// placeholders is set if the workbook asks to be calculated when it is opened.
	placeholders, from1904 bool
}

type relationships struct {
	All []struct {
		ID     string `xml:"Id,attr"`
		Type   string `xml:"Type,attr"`
		Target string `xml:"Target,attr"`
	} `xml:"Relationship"`
}

type workbookPart struct {
	Sheets []struct {
		Name  string `xml:"name,attr"`
		State string `xml:"state,attr"`
		ID    string `xml:"id,attr"`
	} `xml:"sheets>sheet"`
	Properties struct {
		From1904 bool `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Calculation struct {
		OnLoad bool   `xml:"fullCalcOnLoad,attr"`
		Mode   string `xml:"calcMode,attr"`
	} `xml:"calcPr"`
}

// richText is a string, plain or in runs. Its phonetic guide is left out.
type richText struct {
	Plain string   `xml:"t"`
	Runs  []string `xml:"r>t"`
}

func (t richText) String() string {
	return strings.ReplaceAll(t.Plain+strings.Join(t.Runs, ""), "_x000D_", "")
}

func sheetsOf(data []byte) (tables []table, err error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, err
	}
	w := &workbook{parts: map[string]*zip.File{}}
	for _, file := range archive.File {
		w.parts[partName(file.Name)] = file
	}
	roots, err := w.related("")
	if err != nil {
		return nil, err
	}
	main := roots["officeDocument"]
	book, err := decodePart[workbookPart](w, main)
	if err != nil {
		return nil, err
	}
	targets, err := w.related(main)
	if err != nil {
		return nil, err
	}
	w.placeholders = book.Calculation.OnLoad
	w.from1904 = book.Properties.From1904
	err = errors.Join(w.readStrings(targets["sharedStrings"]), w.readFormats(targets["styles"]))
	for _, sheet := range book.Sheets {
		hidden := strings.Contains(strings.ToLower(sheet.State), "hidden")
		tables = append(tables, table{
			lines:  w.lines(targets[sheet.ID]),
			sheet:  sheet.Name,
			hidden: hidden,
			stale:  book.Calculation.Mode == "manual",
		})
	}
	return tables, err
}

func partName(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// related gives the parts to which a part refers, both by their ids and by their types.
func (w *workbook) related(part string) (map[string]string, error) {
	folder, name := path.Split(part)
	list, err := decodePart[relationships](w, folder+"_rels/"+name+".rels")
	targets := map[string]string{}
	for _, r := range list.All {
		target := r.Target
		if !strings.HasPrefix(target, "/") {
			target = path.Join(folder, target)
		}
		targets[r.ID] = partName(target)
		targets[path.Base(r.Type)] = partName(target)
	}
	return targets, err
}

func (w *workbook) open(part string, limit uint64) (io.ReadCloser, error) {
	file := w.parts[part]
	if file == nil {
		return nil, fmt.Errorf("its part %q is missing", part)
	}
	if file.UncompressedSize64 > limit {
		return nil, fmt.Errorf("%s unpacks to more than the limit of %d MiB", part, limit>>20)
	}
	return file.Open()
}

func newDecoder(r io.Reader) *xml.Decoder {
	decoder := xml.NewDecoder(r)
	decoder.CharsetReader = charset.NewReaderLabel
	return decoder
}

func decodePart[T any](w *workbook, part string) (content T, err error) {
	r, err := w.open(part, mostPartBytes)
	if err != nil {
		return content, err
	}
	defer r.Close()
	err = newDecoder(r).Decode(&content)
	if err == nil {
		_, err = io.Copy(io.Discard, r) // the checksum is tested at the end
	}
	if err != nil {
		return content, fmt.Errorf("%s is damaged: %w", part, err)
	}
	return content, nil
}

func (w *workbook) readStrings(part string) error {
	if part == "" {
		return nil
	}
	type sharedStrings struct {
		Items []richText `xml:"si"`
	}
	shared, err := decodePart[sharedStrings](w, part)
	w.strings = make([]string, len(shared.Items))
	for i, item := range shared.Items {
		w.strings[i] = item.String()
	}
	return err
}
