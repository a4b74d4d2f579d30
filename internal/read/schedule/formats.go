package schedule

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// numberFormat is what matters of the way in which a workbook shows a number.
type numberFormat struct {
	date, percent bool
	// digits is a pattern of zeros, such as 000 or 0.00, if the format is one.
	digits string
}

type stylesPart struct {
	Formats []struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmts>numFmt"`
	Cells []struct {
		Format int `xml:"numFmtId,attr"`
	} `xml:"cellXfs>xf"`
}

var (
	// literals are the parts of a format that are shown as they stand, or name a colour or a language.
	literals = pattern(`(?i)"[^"]*"|[\\_*].|\[[^\]]*\]|general|standard`)
	elapsed  = pattern(`(?i)\[[hms]+\]`)
	zeros    = pattern(`^0+(\.0+)?$`)
)

// builtInFormat gives a code that stands for one of the formats that ECMA-376 numbers.
func builtInFormat(id int) string {
	switch {
	case id == 2:
		return "0.00"
	case id == 9 || id == 10:
		return "0%"
	case 14 <= id && id <= 22, 27 <= id && id <= 36, 45 <= id && id <= 47, 50 <= id && id <= 58, 71 <= id && id <= 81:
		return "d"
	}
	return ""
}

func (w *workbook) readFormats(part string) error {
	if part == "" {
		return nil
	}
	styles, err := decodePart[stylesPart](w, part)
	codes := map[int]string{}
	for _, format := range styles.Formats {
		codes[format.ID] = format.Code
	}
	for _, style := range styles.Cells {
		code, own := codes[style.Format]
		if !own {
			code = builtInFormat(style.Format)
		}
		bare := literals().ReplaceAllString(code, "")
		w.formats = append(w.formats, numberFormat{
			date:    strings.ContainsAny(bare, "dmyhsDMYHS") || elapsed().MatchString(code),
			percent: strings.Contains(bare, "%"),
			digits:  zeros().FindString(code),
		})
	}
	return err
}

// number makes the cell of a stored number, with the 15 figures that a spreadsheet keeps.
func (w *workbook) number(x float64, style int) cell {
	var format numberFormat
	if 0 <= style && style < len(w.formats) {
		format = w.formats[style]
	}
	plain := func(x float64) string {
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 15, 64), 64)
		text := strconv.FormatFloat(rounded, 'f', -1, 64)
		if len(text) < 25 {
			return text
		}
		return strconv.FormatFloat(rounded, 'g', -1, 64)
	}
	switch {
	case format.date:
		day, _ := excelize.ExcelDateToTime(x, w.from1904)
		return cell{kind: date, text: day.Format("2006-01-02")}
	case format.percent:
		return cell{kind: exact, text: plain(100*x) + " %"}
	case format.digits != "":
		_, decimals, _ := strings.Cut(format.digits, ".")
		shown := fmt.Sprintf("%0*.*f", len(format.digits), len(decimals), x)
		// A format that rounds could give two rows one name.
		value, _ := strconv.ParseFloat(shown, 64)
		if plain(value) == plain(x) {
			return cell{kind: exact, text: plain(x), shown: shown}
		}
	}
	return cell{kind: exact, text: plain(x)}
}
