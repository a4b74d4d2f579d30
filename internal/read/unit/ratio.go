package unit

import "strconv"

// Ratio prints a utilisation with three decimals, or with as many as it takes to show that it exceeds 1.
func Ratio(x float64) string {
	const mostDecimals = 11
	for decimals := 3; decimals <= mostDecimals; decimals++ {
		text := strconv.FormatFloat(x, 'f', decimals, 64)
		shown, _ := strconv.ParseFloat(text, 64)
		if x <= 1 || shown > 1 {
			return text
		}
	}
	return "1.000"
}
