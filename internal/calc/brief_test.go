package calc_test

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/girdercalc/girdercalc/internal/render/jsonl"
	"github.com/girdercalc/girdercalc/internal/render/terminal"
	"github.com/girdercalc/girdercalc/internal/task/engine"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

func TestABriefRecordGivesTheSameSheetAndJSON(t *testing.T) {
	text := testkit.Edit(t, girder, "en1993-1-5", "[ostapenko, en1993-1-5]") + "panel: {length: 2 m}\nloads:\n"
	r := testkit.Seeded(3)
	for range 120 {
		text += fmt.Sprintf("  - {shear: %g kN, moment: %g kN*m}\n", r.Between(100, 2500), r.Between(100, 9000)-3000)
	}
	full := testkit.Record(t, text)
	brief, err := new(engine.Engine).Brief(full.Case)
	testkit.Must(t, err)
	if kept, all := len(brief.Checks[0].Runs[7].Steps), len(full.Checks[0].Runs[7].Steps); kept > all/4 {
		t.Errorf("%d of %d steps are kept", kept, all)
	}
	var got, want bytes.Buffer
	testkit.Must(t, jsonl.WriteRecord(&got, brief))
	testkit.Must(t, jsonl.WriteLine(&want, jsonl.Of(full)))
	terminal.Summary(&got, brief)
	terminal.Summary(&want, full)
	sheet, err := testkit.Templates(t).Sheet(brief)
	testkit.Must(t, err)
	if got.String() != want.String() || !bytes.Equal(sheet.Markdown, testkit.Sheet(t, text).Markdown) {
		t.Error("the outputs differ")
	}
}
