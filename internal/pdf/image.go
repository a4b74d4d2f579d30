package pdf

import (
	"bytes"
	"image"
	imagedraw "image/draw"
	"image/png"
	"slices"
	"strconv"

	"github.com/jung-kurt/gofpdf"

	"github.com/girdercalc/girdercalc/internal/draw"
)

// embedded is an image in the file, with its width in pixels before and after padding.
type embedded struct {
	data          []byte
	width, padded int
}

func (w *Writer) image(m *draw.Mark) {
	i := slices.IndexFunc(w.images, func(e embedded) bool { return bytes.Equal(e.data, m.Image.Data) })
	if i < 0 {
		i = len(w.images)
		w.out.SetError(w.embed(m.Image))
	}
	if w.out.Ok() {
		widening := float64(w.images[i].padded) / float64(w.images[i].width)
		w.out.ImageOptions(strconv.Itoa(i), m.X, m.Y, m.Image.Width*widening, m.Image.Height, false, gofpdf.ImageOptions{}, 0, "")
	}
}

// embed gives each image a width of its own, with a white edge if need be.
// gofpdf orders images by width alone, so equal widths would make the bytes vary.
func (w *Writer) embed(picture *draw.Image) error {
	decoded, format, err := image.Decode(bytes.NewReader(picture.Data))
	if err != nil {
		return err
	}
	size, data := decoded.Bounds().Size(), picture.Data
	e := embedded{data, size.X, size.X}
	for slices.ContainsFunc(w.images, func(other embedded) bool { return other.padded == e.padded }) {
		e.padded++
	}
	if e.padded != e.width {
		padded := image.NewRGBA(image.Rect(0, 0, e.padded, size.Y))
		imagedraw.Draw(padded, padded.Rect, image.White, image.Point{}, imagedraw.Src)
		imagedraw.Draw(padded, decoded.Bounds(), decoded, image.Point{}, imagedraw.Src)
		var b bytes.Buffer
		if err := png.Encode(&b, padded); err != nil {
			return err
		}
		data, format = b.Bytes(), "png"
	}
	w.out.RegisterImageOptionsReader(strconv.Itoa(len(w.images)), gofpdf.ImageOptions{ImageType: format}, bytes.NewReader(data))
	w.images = append(w.images, e)
	return nil
}
