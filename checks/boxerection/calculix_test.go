package boxerection_test

import (
	"encoding/csv"
	"os"
	"strconv"
	"testing"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

func TestAgainstShellModels(t *testing.T) {
	file, err := os.Open("testdata/calculix.csv")
	testkit.Must(t, err)
	defer file.Close()
	reader := csv.NewReader(file)
	reader.Comment = '#'
	rows, err := reader.ReadAll()
	testkit.Must(t, err)
	if len(rows) != 5 {
		t.Fatalf("%d models, want three webs and two boxes", len(rows))
	}
	for _, row := range rows {
		want, err := strconv.ParseFloat(row[1], 64)
		testkit.Must(t, err)
		run := testkit.Run(t, row[2])
		if run.Step("alpha_all") == nil {
			testkit.Near(t, row[0], run.Step("section_sigma").Value, want, 0.1)
			continue
		}
		testkit.Near(t, row[0], run.Step("alpha_all").Value, want, 0.1)
		// The fields' own factors decide, and may lie far on the safe side.
		if least := run.Step("alpha_least").Value; least > 1.05*want {
			t.Errorf("%s: the least factor of the fields is %.3f, and the model's %.3f", row[0], least, want)
		}
	}
}
