// Flanges computes the collapse stresses of the reference flanges with CalculiX, and writes them into the data
// that "girdercalc validate" reads. Run it from the top of the repository, with ccx on the path:
//
//	go run ./reference/flanges [-fineness 1.5] [NAME...]
//
// With names, it prints the results of those flanges and writes nothing. It shares no code with the checks.
package main

import (
	"bytes"
	"encoding/csv"
	"flag"
	"fmt"
	"log"
	"os"
	"slices"
	"strconv"
	"strings"
)

const (
	dataFile     = "internal/task/validation/data/calculix-flanges.csv"
	resultColumn = 2
)

func main() {
	fineness := flag.Float64("fineness", 1, "factor on the number of elements in each direction of the plate's plane")
	flag.Parse()
	err := run(*fineness, flag.Args())
	if err != nil {
		log.Fatal(err)
	}
}

func run(fineness float64, names []string) error {
	data, err := os.ReadFile(dataFile)
	if err != nil {
		return err
	}
	comment, table, _ := strings.Cut(string(data), "\n")
	rows, err := csv.NewReader(strings.NewReader(table)).ReadAll()
	if err != nil {
		return err
	}
	for _, row := range rows[1:] {
		if len(names) > 0 && !slices.Contains(names, row[0]) {
			continue
		}
		stress, err := collapseStress(flangeOf(rows[0], row), fineness)
		if err != nil {
			return fmt.Errorf("%s: %w", row[0], err)
		}
		row[resultColumn] = strconv.FormatFloat(stress, 'f', 1, 64)
		fmt.Println(row[0], row[resultColumn], "MPa")
	}
	if len(names) > 0 {
		return nil
	}
	out := bytes.NewBufferString(comment + "\n")
	err = csv.NewWriter(out).WriteAll(rows)
	if err != nil {
		return err
	}
	return os.WriteFile(dataFile, out.Bytes(), 0o644)
}

func flangeOf(headings, row []string) flange {
	values := map[string]float64{}
	for i, heading := range headings {
		key, _, _ := strings.Cut(heading, " ")
		values[key], _ = strconv.ParseFloat(row[i], 64) // text and empty cells count as 0
	}
	return flange{
		modulus:        values["steel.E"],
		yield:          values["plate.fy"],
		length:         values["panel.length"],
		width:          values["plate.width"],
		thickness:      values["plate.thickness"],
		bow:            values["plate.initial_deflection"],
		count:          int(values["plate.stiffeners.count"]),
		depth:          values["plate.stiffeners.depth"],
		webThickness:   values["plate.stiffeners.thickness"],
		tableWidth:     values["plate.stiffeners.flange_width"],
		tableThickness: values["plate.stiffeners.flange_thickness"],
	}
}
