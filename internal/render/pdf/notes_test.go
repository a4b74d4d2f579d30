package pdf_test

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/render/html"
	"github.com/girdercalc/girdercalc/internal/render/pdf"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

func withNotes(t *testing.T, notes string) string {
	return testkit.Example(t, "basler.yaml") + fmt.Sprintf("notes: %q\n", notes)
}

func TestNotesAsGitHubHasThem(t *testing.T) {
	doc := testkit.Sheet(t,
		withNotes(t,
			"~~Old~~ 500*30 and 500*35[^a], see [the code](https://example.org/a).\n\n- [x] done\n- [ ] open\n\n[^a]: In mm.\n\n"+
				"| a | b |\n|-|-|\n| $|M|$ | kept |"))
	file, warnings, err := pdf.Render(doc)
	if err != nil || warnings != nil {
		t.Fatal(err, warnings)
	}
	page, _, err := html.Render(doc)
	testkit.Must(t, err)
	testkit.Mentions(t, string(page), "<del>Old</del> 500*30 and 500*35¹", `href="https://example.org/a"`, `checked=""`, "<td>kept</td>")
	text := strings.Join(strings.Fields(testkit.Output(t, "pdftotext", testkit.File(t, "a.pdf", file), "-")), " ")
	testkit.Mentions(t, text, "Old 500*30 and 500*35¹", "the code (https://example.org/a)", "☑ done", "☐ open", "¹ In mm.", "kept")
}

// photograph is blue, and red in its first corner, with an Exif orientation.
func photograph(t *testing.T, orientation byte) []byte {
	picture := image.NewRGBA(image.Rect(0, 0, 160, 80))
	for y := range 80 {
		for x := range 160 {
			picture.Set(x, y, color.RGBA{B: 255, A: 255})
			if x < 80 && y < 40 {
				picture.Set(x, y, color.RGBA{R: 255, A: 255})
			}
		}
	}
	var b bytes.Buffer
	testkit.Must(t, jpeg.Encode(&b, picture, nil))
	exif := "\xff\xd8\xff\xe1\x00\x22Exif\x00\x00MM\x00\x2a\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00" +
		string(orientation) + "\x00\x00\x00\x00\x00\x00"
	return append([]byte(exif), b.Bytes()[2:]...)
}

func TestPhotographsOfOneSizeKeepTheirBytes(t *testing.T) {
	notes := ""
	for orientation := range byte(3) {
		notes += fmt.Sprintf("![x](%s)\n\n", filepath.ToSlash(testkit.File(t, "a.jpg", photograph(t, orientation+1))))
	}
	file, _, err := pdf.Render(testkit.Sheet(t, withNotes(t, notes)))
	testkit.Must(t, err)
	for orientation := range byte(3) {
		if !bytes.Contains(file, photograph(t, orientation+1)) {
			t.Errorf("photograph %d is recoded", orientation+1)
		}
	}
}

// The corners are those that the Exif standard gives the first row and column.
func TestPhotographsAreUpright(t *testing.T) {
	for i, want := range []string{"wide top left", "wide top right", "wide bottom right", "wide bottom left",
		"tall top left", "tall top right", "tall bottom right", "tall bottom left"} {
		path := testkit.File(t, "a.jpg", photograph(t, byte(i+1)))
		file, _, err := pdf.Render(testkit.Sheet(t, withNotes(t, "![x]("+filepath.ToSlash(path)+")")))
		testkit.Must(t, err)
		testkit.Output(t, "pdftoppm", "-r", "30", "-png", "-singlefile", testkit.File(t, "a.pdf", file), path)
		data, _ := os.ReadFile(path + ".png")
		page, err := png.Decode(bytes.NewReader(data))
		testkit.Must(t, err)
		red := extent(page, color.RGBA{R: 255})
		whole := extent(page, color.RGBA{B: 255})
		got := map[bool]string{true: "wide", false: "tall"}[whole.Dx() > whole.Dy()]
		got += map[bool]string{true: " top", false: " bottom"}[red.Min.Y+red.Max.Y < whole.Min.Y+whole.Max.Y]
		got += map[bool]string{true: " left", false: " right"}[red.Min.X+red.Max.X < whole.Min.X+whole.Max.X]
		if got != want {
			t.Errorf("orientation %d: %s, want %s", i+1, got, want)
		}
	}
}

func extent(page image.Image, near color.RGBA) (box image.Rectangle) {
	for y := range page.Bounds().Dy() {
		for x := range page.Bounds().Dx() {
			c := color.RGBAModel.Convert(page.At(x, y)).(color.RGBA)
			if c.R/16 == near.R/16 && c.G < 16 && c.B/16 == near.B/16 {
				box = box.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return box
}
