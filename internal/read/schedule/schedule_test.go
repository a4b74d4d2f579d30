package schedule_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/calc"
	"github.com/girdercalc/girdercalc/internal/read/casefile"
	"github.com/girdercalc/girdercalc/internal/read/schedule"
	"github.com/girdercalc/girdercalc/internal/read/unit"
	"github.com/girdercalc/girdercalc/internal/task/engine"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

const base = `checks: [aisc360]
web: {depth: 1000 mm, thickness: 14 mm, fy: 355 MPa}
compression_flange: {width: 400 mm, thickness: 30 mm, fy: 355 MPa, unbraced_length: 2 m}
tension_flange: {width: 400 mm, thickness: 30 mm, fy: 355 MPa, unbraced_length: 2 m}
`

// oneFile holds the same content under every name.
type oneFile []byte

func (f oneFile) Read(string, int64) ([]byte, error) { return f, nil }

// read gives the case of each row, and the account of the file.
func read(table, more string) (rows []*casefile.Case, account string, err error) {
	cs, err := casefile.Parse(oneFile(table), "case.yaml", []byte(base+more))
	if err != nil {
		return nil, "", err
	}
	s, err := schedule.Of(cs, "table", "")
	if err != nil {
		return nil, "", err
	}
	err = schedule.Rows(s, cs, func(row *casefile.Case) (*casefile.Case, error) { return row, nil }, func(row *casefile.Case) error {
		rows = append(rows, row)
		return nil
	})
	return rows, s.Account(), err
}

// summary gives each row's name, web thickness in mm, and loads in kN and kN·m.
func summary(rows []*casefile.Case) string {
	var all []string
	for _, row := range rows {
		text := fmt.Sprintf("%s: %g", row.Row, row.Get("web.thickness").Number())
		for _, load := range row.Get("loads").List() {
			text += fmt.Sprintf(" %.6g/%.6g", load.Get("shear").Number()/1e3, load.Get("moment").Number()/1e6)
		}
		all = append(all, text)
	}
	return strings.Join(all, "; ")
}

// workbook writes a workbook of one sheet. A cell that starts with < is the rest of its element.
func workbook(properties, afterRows string, rows ...[]string) string {
	var sheet strings.Builder
	for i, cells := range rows {
		fmt.Fprintf(&sheet, `<row r="%d">`, i+1)
		for _, text := range cells {
			_, err := strconv.ParseFloat(text, 64)
			switch {
			case strings.HasPrefix(text, "<"):
				sheet.WriteString(text)
			case err == nil:
				sheet.WriteString("<c><v>" + text + "</v></c>")
			default:
				sheet.WriteString(`<c t="inlineStr"><is><t>` + text + "</t></is></c>")
			}
		}
		sheet.WriteString("</row>")
	}
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, content := range map[string]string{
		"_rels/.rels": `<Relationships><Relationship Id="a" Type="x/officeDocument" ` +
			`Target="xl/workbook.xml"/></Relationships>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="x/worksheet" Target="sheet.xml"/></Relationships>`,
		"xl/workbook.xml":            `<workbook><sheets><sheet name="Forces" id="a"/></sheets>` + properties + `</workbook>`,
		"xl/sheet.xml":               "<worksheet><sheetData>" + sheet.String() + "</sheetData>" + afterRows + "</worksheet>",
	} {
		part, _ := archive.CreateHeader(&zip.FileHeader{Name: name})
		_, _ = part.Write([]byte(content))
	}
	_ = archive.Close()
	return file.String()
}

func cells(text string) []string { return strings.Split(text, "|") }

var header = cells("name|loads.shear [kN]")

func TestTablesThatAreRead(t *testing.T) {
	const twoLoads = "loads: [{name: A, shear: 5 kN, moment: 90 kNm}, {name: B, moment: 98 kNm}]"
	for _, c := range []struct{ name, table, more, want, account string }{
		{
			"two tables", "name,loads.shear [kN]\nEnd,3400\n\nname,loads.moment [kNm],loads.shear [N]\nMid,30,100", "",
			"End: 14 3400/0; Mid: 14 0.1/30", "2 rows are read. A further header: row 4.",
		},
		{
			"a note over two lines", "name,loads.shear [kN],note\nP1,7,\"see 1, 2, and 3\nrev B\"\nP2,8,",
			"", "P1: 14 7/0; P2: 14 8/0", "Columns not read: note.",
		},
		{
			"ditto marks", "name;web.thickness [mm];loads.shear [kN]\nP1;9;7\nP2;\"\"\"\";8\nP3;〃;9",
			"", "P1: 9 7/0; P2: 9 8/0; P3: 9 9/0", "3 rows",
		},
		{"inch marks", "name,web.thickness\nP1,1/2\"\nP2,1\"", "", "P1: 12.7; P2: 25.4", "2 rows"},
		{"commas that cannot group", "name\tloads.shear [KN]\n1\t-1459,501\n2\t-73,487", "", "1: 14 -1459.5/0; 2: 14 -73.487/0", ""},
		{"a stated decimal mark", "name;loads.shear [kN]\n1.1;5.000", "schedule: {decimal: comma}", "1.1: 14 5000/0", ""},
		{"seen groups", "name;loads.shear [kN]\nA;1.250,5\nB;5.000", "", "A: 14 1250.5/0; B: 14 5000/0", ""},
		{"a column beside several loads", "name,loads.shear [kN]\nP1,900", twoLoads, "P1: 14 900/90 900/98", ""},
		{
			"a column for one of them", "loads.name,loads.shear [kN]\nB,900\nC,7", twoLoads,
			"Row 2: 14 900/98 5/90; Row 3: 14 7/0 5/90 0/98", "",
		},
		{
			"a stored empty text",
			workbook("", "", cells("name|web.thickness [mm]|loads.shear [kN]"), cells(`P1|<c t="str"><f>""</f><v></v></c>|7`)),
			"", "P1: 14 7/0", `1 row is read from the sheet "Forces".`,
		},
		{
			"SAP2000", testkit.Example(t, "export/forces.csv"),
			"schedule: {columns: {name: [Frame, StepType], loads.shear: V2, loads.moment: M3}, where: {OutputCase: uls, Station: 7.50}}",
			"1 Max: 14 -171.2/4980.4; 1 Min: 14 -749.8/3193.2",
			"Left out by where: rows 4 to 6, 8 to 9, 11. Columns not read: CaseType, P.",
		},
		{
			"SAP2000 in feet", "Frame\tV2\tM3\nText\tKip\tKip-ft\n7\t10\t100",
			"schedule: {columns: {name: Frame, loads.shear: V2, loads.moment: M3}}", "7: 14 44.4822/135.582", "",
		},
		{
			"midas Civil", "Elem,Load,Part,Shear-z (tonf),Moment-y (tonf·m)\n3,gLCB1(max),I[3],10,100",
			"schedule: {columns: {name: [Elem, Part], loads.shear: Shear-z, loads.moment: Moment-y}}",
			"3 I[3]: 14 98.0665/980.665", "The tonne is taken as 1000 kgf.",
		},
		{
			"STAAD", "Beam,L/C,Node,Fy kN,Mz kNm\n1,1 DEAD,1,5,0\n,,2,6,7\n,2 ULS,1,8,9\n,,2,10,11",
			"schedule: {columns: {name: [Beam, Node], loads.shear: Fy, loads.moment: Mz}, where: {L/C: 2 ULS}}",
			"1 1: 14 8/9; 1 2: 14 10/11", "",
		},
		{
			"RFEM", workbook("", `<mergeCells><mergeCell ref="C1:D1"/></mergeCells>`, cells("Member|Location|Forces [kN]||Moments [kNm]"),
				cells("No.|x [m]|N|Vz|My"), cells("CO1 - ULS"), cells("4|0|1|20|30"), cells("|2.5|1|21|31")),
			"schedule: {columns: {name: [Member No., x], loads.shear: Vz, loads.moment: My}}",
			"4 0: 14 20/30; 4 2.5: 14 21/31", "A caption, with no values: row 3.",
		},
		{
			"a minus before a heading", "Frame,V2 [kN],M3 [kNm]\n7,10,-100",
			"schedule: {columns: {name: Frame, loads.shear: V2, loads.moment: -M3}}", "7: 14 10/100", "",
		},
		{
			"end forces", "Beam,L/C,Node,Fy kN,Mz kNm\n2,ULS,2,900,6000\n,,3,-300,50",
			"schedule: {signs: end-forces, columns: {name: [Beam, Node], loads.shear: Fy, loads.moment: Mz}}",
			"2 2: 14 900/-6000; 2 3: 14 300/50", "",
		},
		{
			"an envelope in columns", "Frame,Vmax [kN],Vmin [kN],Mmax [kNm],Mmin [kNm]\n7,10,-30,100,-40",
			"schedule: {columns: {name: Frame, loads.shear: [Vmax, Vmin], loads.moment: [Mmax, Mmin]}}", "7: 14 -30/100 -30/-40", "",
		},
		{
			"brackets that hold no unit", "Member,Force (Vz) (kN),M3(i)\n1,800,2000",
			`schedule: {columns: {name: Member, loads.shear: "Force (Vz) (kN)", loads.moment: "M3(i) [kNm]"}}`, "1: 14 800/2000", "",
		},
		{
			"a member's number beside a caption", "Member,x [m],Vz [kN]\n4,Section 1: IS 1000/400,\n,0,20\n,2,21",
			"schedule: {columns: {name: [Member, x], loads.shear: Vz}}", "4 0: 14 20/0; 4 2: 14 21/0", "A caption",
		},
		{
			"a unit that the case supplies", "Panel,Shear\nA,5",
			`schedule: {columns: {name: Panel, loads.shear: "Shear [MN]"}}`, "A: 14 5000/0", "",
		},
	} {
		rows, account, err := read(c.table, c.more)
		got := summary(rows)
		if err != nil || got != c.want || !strings.Contains(account, c.account) {
			t.Errorf("%s: %q, %v\n%s", c.name, got, err, account)
		}
	}
}

func TestTablesThatAreRefused(t *testing.T) {
	for _, c := range []struct{ table, more, want string }{
		{"name,note,loads.shear [kN]\nP1,end,7\nP2,\",5000\nP3,\",6", "", "table:3: row 3: a quote opens here"},
		{"name,loads.shear [kN],note\nP1,7,\"open\nP2", "", "table:2: row 2: a quote opens here"},
		{"name,loads.sheer [kN]\nEnd,3400\n\nname,loads.shear [kN]\nMid,1", "", `table:1:2: unknown column "loads.sheer [kN]"`},
		{"name;loads.shear [kN];note\n1.1;5.000;2.5", "", "decimal: point or decimal: comma"},
		{"name;loads.shear [kN]\nA;1,5\nB;2.5\nC;1,250", "", "table:4:2"},
		{"name,loads.shear [kN]\n,MN\nP1,7", "", "has MN under its heading"},
		{"name,loads.moment [tonf-ft]\nP1,7", "", "could be a short ton"},
		{"Frame,StepType,V2,M3\n7,Max,1,2", "", "    name: [\"Frame\", \"StepType\"]\n    loads.shear: \"V2\"\n    loads.moment: \"M3\""},
		{
			"Frame,V2\n7,1", "schedule: {columns: {name: Frame, loads.shear: V3}}",
			`case.yaml:5:48: schedule.columns.loads.shear: the header in row 1 of the table has no column "V3"; did you mean "V2"?`,
		},
		{
			"Case,V2 (kN)\nDEAD,1", "schedule: {columns: {loads.shear: V2}, where: {Case: ULS}}",
			`meets this; the rows have, for example, ["DEAD"]`,
		},
		{"Bar;FY (kN);FZ (kN);MY (kNm);MZ (kNm)\n1;1,2;2900,0;9000,0;3,1", "", "loads.shear: \"FZ\"\n    loads.moment: \"MY\""},
		{"MEMBER  LOAD  SHEAR-Y   MOM-Z\n     1     1    10.00    0.00\n", "", "lined up by spaces"},
		{"Frame,V2,M3\nText,Ton,kN-m\n7,1,2", "schedule: {columns: {loads.shear: V2, loads.moment: M3}}", `the column V2 is in "Ton"`},
		{"Frame,V2 (kN)\n7,1", `schedule: {columns: {loads.shear: "V2 (N)"}}`, "is in kN, but the case's columns say N"},
		{workbook("", "", header, cells("P1|<c><f>1+1</f><v></v></c>")), "", "no stored result"},
		{workbook(`<calcPr fullCalcOnLoad="1"/>`, "", header, cells("P1|<c><f>1+1</f><v>0</v></c>")), "", "placeholder"},
		{workbook("", "", header, cells("P1|7"), cells("A & B|5000")), "", "table:4: row 4: the sheet is damaged"},
		{workbook("", "", header, cells(`P1|7|<c r="XFD2"><v>1</v></c>`)), "", "limit of 1000 columns"},
		{workbook("", "", header, cells("P1|7")), "schedule: {sheet: Force}", `did you mean "Forces"?`},
		{"loads.shear [kN]\n" + strings.Repeat("1\n", schedule.MaxRows+1), "", "limit of 200000 rows"},
	} {
		_, _, err := read(c.table, c.more)
		testkit.Mentions(t, fmt.Sprint(err), c.want)
	}
}

func TestAWorkbookThatLibreOfficeWrote(t *testing.T) {
	file, err := os.ReadFile("testdata/panels.xlsx")
	testkit.Must(t, err)
	rows, account, err := read(string(file), "")
	testkit.Must(t, err)
	got := summary(rows)
	if got != "007: 9 1350/0; 1.10: 9 1.25/0; P3: 14 600/0; Total: 12 1951.25/0" {
		t.Error(got)
	}
	testkit.Mentions(t, account, `4 rows are read from the sheet "Panels"`, "caption, with no values: row 4",
		"Hidden, but checked: row 5", "total, but checked like any other: row 6",
		`hidden sheet "Wrong" is not read`, `sheet "Info" is not read`)
	_, _, err = read(string(file), "schedule: {sheet: wrong}")
	testkit.Mentions(t, fmt.Sprint(err), "holds the date 2026-07-16", `"50 %" is a plain number`, "#DIV/0!")
}

func TestARowInDoubtGivesNoPlainPass(t *testing.T) {
	for _, c := range []struct{ table, more, want string }{
		{"loads.shear [kN],loads.moment [kNm]\n1,2", "", ""},
		{"loads.shear [kN],loads.moment [kNm]\n1,", "", "There must be no loads.moment"},
		{"loads.shear [kN],loads.moment [kNm]\n1,", "loads: {moment: 1 kNm}", "The case's own loads.moment must hold"},
		{"loads.shear [kN],loads.moment [kNm],#step\n1,2,Max", "", "The row is one side of an envelope"},
	} {
		rows, _, err := read(c.table, c.more)
		testkit.Must(t, err)
		record, err := new(engine.Engine).Compute(rows[0])
		testkit.Must(t, err)
		got := strings.Join(record.Checks[0].Governing().Texts(calc.Condition, unit.SI), " ")
		if !strings.HasPrefix(got, c.want) || (got == "") != (c.want == "") {
			t.Errorf("%q, want %q", got, c.want)
		}
	}
}

func TestTheOrderOfAMembersEndsGivesNoPlainPass(t *testing.T) {
	const settings = "schedule: {signs: end-forces, columns: {name: [Beam, Node], loads.shear: Fy, loads.moment: Mz}}"
	rows, _, err := read("Beam,Node,Fy kN,Mz kNm\n2,3,10,0\n2,2,10,3000", settings)
	testkit.Must(t, err)
	unbraced, err := rows[1].Override("tension_flange.unbraced_length", "20 m", rows[1].Pos)
	testkit.Must(t, err)
	record, err := new(engine.Engine).Compute(unbraced)
	testkit.Must(t, err)
	testkit.Mentions(t, testkit.Remarks(record.Checks[0].Governing()), "the first must be its start")
}

func TestAMomentByStageIsReadAsAWholeOneIs(t *testing.T) {
	for _, key := range []string{"moment", "moment.steel", "moment.long_term", "moment.short_term"} {
		for _, c := range []struct{ table, settings, want string }{
			{"V [kN],Hi [kNm],Lo [kNm]\n1,9,-8", "columns: {loads.shear: V, loads.%s: [Hi, Lo]}", "9 -8 "},
			{"Beam,End,V [kN],M [kNm]\n1,I,1,4\n1,J,1,3", "signs: end-forces, columns: {end: End, loads.shear: V, loads.%s: M}", "-4 3 "},
			{"Step,V [kN],M [kNm]\nMax,1,4", "columns: {loads.shear: V, loads.%s: M}", "4 envelope "},
		} {
			rows, _, err := read(c.table, "schedule: {"+fmt.Sprintf(c.settings, key)+"}")
			testkit.Must(t, err)
			got := ""
			for _, row := range rows {
				for _, load := range row.Get("loads").List() {
					got += fmt.Sprint(load.Get(key).Number()/1e6, " ")
				}
				if row.Envelope {
					got += "envelope "
				}
			}
			if got != c.want {
				t.Errorf("%s from %q: %q, want %q", key, c.table, got, c.want)
			}
		}
	}
	_, _, err := read("loads.shear [kN]\n1", "loads: [{name: A}, {name: B, limit_state: service}]")
	testkit.Mentions(t, fmt.Sprint(err), "several limit states")
	_, _, err = read("loads.name,loads.shear [kN]\nb,1", "deck: {thickness: 200 mm, fc: 30 MPa, width: 2 m}\nloads: [{name: A}, {name: B, limit_state: service}]")
	testkit.Mentions(t, fmt.Sprint(err), `the case has no load "b"`)
	_, _, err = read("loads.name,loads.shear [kN]\nb,1", "deck: {thickness: 200 mm, fc: 30 MPa, width: 2 m}\nloads: {limit_state: strength}")
	testkit.Mentions(t, fmt.Sprint(err), "its limit state is unclear")
	for table, want := range map[string]float64{"loads.shear [kN]\n9": 0, "loads.deck_shear [kN],loads.shear [kN]\n5,9": 5e3} {
		sheared, _, err := read(table, "loads: {shear: 2 kN, deck_shear: 1 kN}")
		testkit.Must(t, err)
		testkit.Near(t, table, sheared[0].Get("loads.deck_shear").Number(), want, 0)
	}
	passed, _, err := read("loads.traffic.max_moment [kNm]\n7", "loads: [{name: A}, {name: B, limit_state: fatigue}]")
	testkit.Must(t, err)
	for i, want := range []float64{0, 7e6} {
		testkit.Near(t, "the vehicle's moment", passed[0].Get("loads").List()[i].Get("traffic.max_moment").Number(), want, 0)
	}
	const deck = "deck: {thickness: 200 mm, fc: 30 MPa, width: 2 m}\n"
	for table, want := range map[string]string{
		"loads.name,loads.limit_state,loads.shear [kN]\nb,strength,1": "needs a column loads.moment.steel",
		"loads.limit_state,loads.shear [kN]\nservice,1":               "needs a column loads.moment.steel",
		"loads.limit_state,loads.shear [kN]\nstrength,1\n,1":          "its limit state is empty",
	} {
		_, _, err = read(table, deck+"loads: {name: A, moment: {steel: 5 kNm}}")
		testkit.Mentions(t, fmt.Sprint(err), want)
	}
	wet, _, err := read("loads.moment.steel [kNm]\n7", deck+"loads: {limit_state: constructibility, moment: 5 kNm}")
	testkit.Must(t, err)
	if whole := wet[0].Get("loads.moment").Text(); whole != "" {
		t.Errorf("the case's moment of %s stays beside the row's", whole)
	}
	named, _, err := read("loads.name,loads.shear [kN]\nA,1", deck+"loads: [{name: A}, {name: B, limit_state: service}]")
	testkit.Must(t, err)
	if count := len(named[0].Get("loads").List()); count != 1 {
		t.Errorf("the row for one limit state has %d loads", count)
	}
	rows, _, err := read("End,Hi [kNm],Lo [kNm]\nI,5,-2",
		"schedule: {signs: end-forces, columns: {end: End, loads.traffic.max_moment: Hi, loads.traffic.min_moment: Lo}}")
	testkit.Must(t, err)
	testkit.Near(t, "greatest", rows[0].Get("loads.traffic.max_moment").Number(), 2e6, 0)
	testkit.Near(t, "least", rows[0].Get("loads.traffic.min_moment").Number(), -5e6, 0)
}

func TestDoubtsAboutAnotherProgramsColumns(t *testing.T) {
	const table, mapped = "Case,P [kN],V2 [kN],V3 [kN]\nULS 1,-11000,2,100\n", "schedule: {columns: {loads.shear: "
	for settings, want := range map[string]string{
		"V2}}":                               "V2 reaches only 2, while V3, which is not read, reaches 100",
		"V3}, where: {Case: [ULS 1, ULS2]}}": `No row has "ULS2" under Case`,
		"V3, loads.axial: P}}":               "as it is read from the column P, must be positive in compression",
	} {
		rows, _, err := read(table, mapped+settings)
		testkit.Must(t, err)
		eurocode, err := rows[0].Override("checks", "en1993-1-5", rows[0].Pos)
		testkit.Must(t, err)
		record, err := new(engine.Engine).Compute(eurocode)
		testkit.Must(t, err)
		testkit.Mentions(t, testkit.Remarks(record.Checks[0].Governing()), want)
	}
}

// typedAs writes thousandths with a decimal mark and, perhaps, a mark of thousands.
func typedAs(thousandths, decimals int, mark, group string) string {
	whole := strconv.Itoa(thousandths / 1000)
	if len(whole) > 3 {
		whole = whole[:len(whole)-3] + group + whole[len(whole)-3:]
	}
	if decimals == 0 {
		return whole
	}
	return whole + mark + fmt.Sprintf("%03d", thousandths%1000)[:decimals]
}

func TestEveryDialectGivesTheSameNumbersOrARefusal(t *testing.T) {
	r, refused := testkit.Seeded(13), 0
	const tables = 1000
	for range tables {
		delimiter := []string{",", ";", "\t", "|", "workbook"}[r.IntN(5)]
		marks := [][2]string{{".", ","}, {",", "."}}[r.IntN(2)]
		group := []string{"", "", marks[1], " ", "\u00a0", "'"}[r.IntN(6)]
		decimals := []int{0, 1, 2, 3, 3}[r.IntN(5)]
		// A file with commas between its cells and no other evidence is taken to have decimal points.
		if delimiter == "," && group == "." && decimals == 0 {
			continue
		}
		lines, want := [][]string{header}, []float64(nil)
		for i := range 1 + r.IntN(4) {
			step := []int{1000, 100, 10, 1}[decimals]
			thousandths := int(r.Between(100, 9e6)) / step * step
			lines = append(lines, []string{fmt.Sprintf("%d.%d", i+1, r.IntN(20)), typedAs(thousandths, decimals, marks[0], group)})
			want = append(want, float64(thousandths))
		}
		table := written(r, lines, delimiter)
		rows, _, err := read(table, "")
		if err != nil {
			refused++
			testkit.Mentions(t, err.Error(), "decimal: point or decimal: comma")
			continue
		}
		if len(rows) != len(want) {
			t.Fatalf("%d rows in %q", len(rows), table)
		}
		for i, row := range rows {
			testkit.Near(t, table, row.Get("loads.shear").Number(), want[i], 1e-12)
		}
	}
	if refused > tables/5 {
		t.Errorf("%d of %d are refused", refused, tables)
	}
}

func written(r testkit.Random, lines [][]string, delimiter string) string {
	if delimiter == "workbook" {
		for _, line := range lines[1:] {
			line[1] = `<c t="inlineStr"><is><t>` + line[1] + "</t></is></c>"
		}
		return workbook("", "", lines...)
	}
	text := []string{"", "\ufeff", "Bridge 4\n\n"}[r.IntN(3)]
	quoted := r.IntN(3) == 0
	end := []string{"\n", "\r\n", "\r"}[r.IntN(3)]
	for _, line := range lines {
		var fields []string
		for _, field := range line {
			if quoted || strings.Contains(field, delimiter) {
				field = `"` + field + `"`
			}
			fields = append(fields, field)
		}
		text += strings.Join(fields, delimiter) + end
	}
	return text
}

// FuzzTables insists that no file makes the reader panic, and that it checks as many rows as it says.
func FuzzTables(f *testing.F) {
	f.Add("name;loads.shear [kN];note\n;kN;\nP1;1.250,5;\"a\nb\"\nP2;〃;", "")
	f.Add("Frame,V2\nText,KN\n7,1\n,2", "")
	f.Add("", `<row r="2" hidden="1"><c r="A2" t="s"><v>0</v></c><c s="1"><f>1</f><v>2</v></c></row><mergeCell ref="A2:B3"/><row><c `+
		`t="b"><v>1</v></c></row>`)
	f.Fuzz(func(t *testing.T, text, sheet string) {
		if sheet != "" {
			text = workbook("", "", header, []string{"<c/></row>" + sheet + "<row>"})
		}
		for _, more := range []string{"", "schedule: {columns: {name: Frame, loads.shear: V2}, where: {Frame: 7}}"} {
			rows, account, err := read(text, more)
			if err == nil && !strings.HasPrefix(account, fmt.Sprint(len(rows), " row")) {
				t.Errorf("%d rows, but: %s", len(rows), account)
			}
		}
	})
}
