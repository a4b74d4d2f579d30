package raster_test

import (
	"bytes"
	"image/png"
	"testing"

	"github.com/girdercalc/girdercalc/internal/draw"
	"github.com/girdercalc/girdercalc/internal/draw/font"
	"github.com/girdercalc/girdercalc/internal/draw/raster"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

func TestFillsLinesDashesAndTextLieWhereTheyAreDrawn(t *testing.T) {
	file, err := raster.PNG(&draw.Drawing{Width: 100, Height: 60, Marks: []draw.Mark{
		draw.Rect(draw.Pen{Filled: true, Fill: draw.Red}, -5, -5, 15, 15),
		draw.Line(draw.Pen{Width: 2, Color: draw.Blue, Dashed: true}, draw.Point{X: 20, Y: 5}, draw.Point{X: 200, Y: 5}),
		{X: 50, Y: 55, Text: "I", Face: font.Bold, Size: 50},
	}})
	testkit.Must(t, err)
	picture, err := png.Decode(bytes.NewReader(file))
	testkit.Must(t, err)
	for at, want := range map[[2]int]draw.Color{
		{5, 5}: draw.Red, {12, 5}: draw.White, {21, 5}: draw.Blue, {24, 5}: draw.White, {26, 5}: draw.Blue, {21, 7}: draw.White,
		{60, 40}: draw.Black, {52, 40}: draw.White,
	} {
		r, g, b, _ := picture.At(4*at[0], 4*at[1]).RGBA()
		if got := draw.Color(r>>8<<16 | g>>8<<8 | b>>8); got != want {
			t.Errorf("at %v: %06x, want %06x", at, got, want)
		}
	}
}
