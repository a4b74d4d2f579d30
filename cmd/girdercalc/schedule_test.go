package main

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

const cleanRows = "name,panel.length [in],loads.shear\nSüd,90,180 kip\n=1+1,42.5,100.5 kip\n"

func checkRows(t *testing.T, status int, rows string, more ...string) string {
	t.Helper()
	out := command(t, status,
		append([]string{"check", testkit.Path("examples/aisc360.yaml"), "--csv", "--schedule", testkit.File(t, "rows", []byte(rows))},
			more...)...)
	return strings.Join(slices.DeleteFunc(strings.Split(out, "\n"), func(line string) bool {
		return strings.Contains(line, ": warning: ") || strings.Contains(line, " rows are read")
	}), "\n")
}

func TestSchedulesAsSpreadsheetsSaveThem(t *testing.T) {
	encode := func(e encoding.Encoding, text string) string {
		encoded, err := e.NewEncoder().String(text)
		testkit.Must(t, err)
		return encoded
	}
	book := excelize.NewFile()
	for cell, value := range map[string]string{"A1": "Span 2", "A3": "name", "B3": "panel.length [in]",
		"C3": "loads.shear", "A4": "Süd", "C4": "180 kip", "A6": "=1+1", "C6": "100.5 kip"} {
		testkit.Must(t, book.SetCellStr("Sheet1", cell, value))
	}
	testkit.Must(t, book.SetCellInt("Sheet1", "B4", 90))
	testkit.Must(t, book.SetCellFloat("Sheet1", "B6", 42.5, -1, 64))
	workbook, err := book.WriteToBuffer()
	testkit.Must(t, err)

	want := checkRows(t, 0, cleanRows)
	testkit.Mentions(t, want, "Süd", "185.7", "'=1+1")
	for name, rows := range map[string]string{
		"semicolons":   "Span 2;;\r\n;;\r\nNAME;Panel.Length (in);LOADS.SHEAR [kip]\r\nSüd;90;180\r\n;;\r\n=1+1;42,5;100,5\r\n",
		"BOM":          "\ufeff" + cleanRows,
		"UTF-16":       encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), strings.ReplaceAll(cleanRows, ",", "\t")),
		"Windows-1252": encode(charmap.Windows1252, cleanRows),
		"XLSX":         workbook.String(),
	} {
		got := checkRows(t, 0, rows)
		if got != want {
			t.Errorf("%s gives\n%s\nnot\n%s", name, got, want)
		}
	}
}

func TestEveryBadRowIsNamed(t *testing.T) {
	testkit.Mentions(t, checkRows(t, 2, cleanRows+"C,wide,1 kip\nD,90\nE,90,5,1 kip\n"),
		"row 4 (C), column panel.length [in]", "row 5 has 2 cells", "row 6, column 4")
	testkit.Mentions(t, checkRows(t, 2, "name,panel.lenght,loads.shear\nA,1 m,1 kN\n"), `unknown column "panel.lenght"`)
}

func TestAnEmptyLoadDrawsAWarning(t *testing.T) {
	rows := testkit.File(t, "rows.csv", []byte("name,loads.shear [kN],loads.moment [kN*m]\nA,,100\nB,100,100\n"))
	out := command(t, 0, "check", testkit.Path("examples/package/span.yaml"), "--csv", "--schedule", rows)
	if strings.Count(out, "leaves loads.shear empty") != 1 {
		t.Error(out)
	}
}

func TestTextStaysTextInAWorkbook(t *testing.T) {
	path := filepath.Join(t.TempDir(), "results.xlsx")
	checkRows(t, 0, cleanRows, "--xlsx", path)
	book, err := excelize.OpenFile(path)
	testkit.Must(t, err)
	text, _ := book.GetCellValue(book.GetSheetName(0), "A3")
	formula, _ := book.GetCellFormula(book.GetSheetName(0), "A3")
	if text != "=1+1" || formula != "" {
		t.Errorf("the cell holds %q and the formula %q", text, formula)
	}
}

func TestTheExampleOfAnExport(t *testing.T) {
	testkit.Mentions(t, command(t, 0, "check", testkit.Path("examples/export/girder.yaml")), "6 rows are read",
		"Left out by where: rows 4 to 5", "1 7.5 Min", "one side of an envelope")
}

func TestMoreResultsThanASheetCanListAreRefused(t *testing.T) {
	rows := testkit.File(t, "rows", []byte("loads.shear [kN]\n"+strings.Repeat("1\n", 30_001)))
	testkit.Mentions(t, command(t, 2, "render", testkit.Path("examples/aisc360.yaml"), "--schedule", rows, "-o", t.TempDir()),
		"limit of 30000 results")
}
