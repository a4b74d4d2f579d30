package pdf

import (
	"bytes"
	"encoding/gob"
	"errors"
	"slices"
	"strconv"

	"github.com/jung-kurt/gofpdf"

	"github.com/girdercalc/girdercalc/internal/draw"
)

// uprights holds, for each Exif orientation, the matrix that sets an image upright about its centre, with y upward.
var uprights = [...][4]float64{
	{1, 0, 0, 1}, {1, 0, 0, 1}, {-1, 0, 0, 1}, {-1, 0, 0, -1}, {1, 0, 0, -1},
	{0, -1, -1, 0}, {0, -1, 1, 0}, {0, 1, 1, 0}, {0, 1, -1, 0},
}

func (w *Writer) image(m *draw.Mark) {
	picture := m.Image
	i := slices.IndexFunc(w.images, func(data []byte) bool { return bytes.Equal(data, picture.Data) })
	if i < 0 {
		i = len(w.images)
		w.images = append(w.images, picture.Data)
		info := w.out.RegisterImageOptionsReader(strconv.Itoa(i),
			gofpdf.ImageOptions{ImageType: picture.Type}, bytes.NewReader(picture.Data))
		if w.out.Ok() {
			w.out.SetError(rank(info, i))
		}
	}
	if !w.out.Ok() {
		return
	}
	width, height := picture.Width, picture.Height
	if picture.LiesOnItsSide() {
		width, height = height, width
	}
	_, pageHeight := w.out.GetPageSize()
	x, y := m.X+picture.Width/2, m.Y+picture.Height/2
	t, up := uprights[picture.Orientation], pageHeight-y
	w.out.TransformBegin()
	w.out.Transform(gofpdf.TransformMatrix{A: t[0], B: t[1], C: t[2], D: t[3], E: x - t[0]*x - t[2]*up, F: up - t[1]*x - t[3]*up})
	w.out.ImageOptions(strconv.Itoa(i), x-width/2, y-height/2, width, height, false,
		gofpdf.ImageOptions{AllowNegativePosition: true}, 0, "")
	w.out.TransformEnd()
}

// rank adds a fraction of a pixel to an image's width, which the file does not show. gofpdf orders images by width alone,
// so equal widths would make the bytes vary. Its encoding of an image is the only way to that field.
func rank(info *gofpdf.ImageInfoType, number int) error {
	encoded, err := info.GobEncode()
	if err != nil {
		return err
	}
	var data, mask []byte
	var object int
	var width float64
	rest := bytes.NewBuffer(encoded)
	decoder := gob.NewDecoder(rest)
	err = errors.Join(decoder.Decode(&data), decoder.Decode(&mask), decoder.Decode(&object), decoder.Decode(&width))
	width += float64(number) / 1e6
	var changed bytes.Buffer
	encoder := gob.NewEncoder(&changed)
	err = errors.Join(err, encoder.Encode(data), encoder.Encode(mask), encoder.Encode(object), encoder.Encode(width))
	if err != nil {
		return err
	}
	return info.GobDecode(append(changed.Bytes(), rest.Bytes()...))
}
