package pdfobj

import (
	"bytes"
	"compress/zlib"
	"errors"
	"io"
	"maps"
	"slices"
)

// mostUnpacked is the most that a stream may unpack to. A large authority's revocation list has some megabytes.
const mostUnpacked = 64 << 20

var errStream = errors.New("a stream cannot be read")

func only(v Value) Value {
	if len(v.Items) == 1 {
		return v.Items[0]
	}
	return v
}

// Data unpacks a stream.
func (v Value) Data() ([]byte, error) {
	filter := only(v.Get("Filter"))
	if filter.Kind == Null && v.Stream != nil {
		return v.Stream, nil
	}
	reader, err := zlib.NewReader(bytes.NewReader(v.Stream))
	if err != nil || !filter.Is("FlateDecode") {
		return nil, errStream
	}
	data, err := io.ReadAll(io.LimitReader(reader, mostUnpacked+1))
	if err != nil || len(data) > mostUnpacked {
		return nil, errStream
	}
	parameters := only(v.Get("DecodeParms"))
	if parameters.Kind == Null {
		return data, nil
	}
	return unpredict(data, parameters)
}

// unpredict undoes the PNG predictors None and Up, which are those that writers use for cross-references.
func unpredict(data []byte, parameters Value) (plain []byte, err error) {
	const firstPNG, none, up = 10, 0, 2
	columns := parameters.Get("Columns").Int()
	if len(parameters.Entries) != 2 || parameters.Get("Predictor").Int() < firstPNG || columns < 1 || len(data)%(columns+1) != 0 {
		return nil, errStream
	}
	for row := range slices.Chunk(data, columns+1) {
		if row[0] != none && row[0] != up {
			return nil, errStream
		}
		for _, b := range row[1:] {
			if row[0] == up && len(plain) >= columns {
				b += plain[len(plain)-columns]
			}
			plain = append(plain, b)
		}
	}
	return plain, nil
}

// streamTable reads a cross-reference stream.
func streamTable(stream Value) (map[int]place, error) {
	const free, inFile, inStream = 0, 1, 2
	listed := map[int]place{}
	data, err := stream.Data()
	widths := stream.Get("W").Items
	ranges := stream.Get("Index").Items
	if err != nil || !stream.Get("Type").Is("XRef") || len(widths) != 3 || len(ranges)%2 != 0 || widths[0].Int() < 1 {
		return listed, errStream
	}
	field := func(width Value) (n int) {
		if width.Int() < 0 || width.Int() > min(8, len(data)) {
			err = errStream
			return 0
		}
		for _, b := range data[:width.Int()] {
			n = n<<8 | int(b)
		}
		data = data[width.Int():]
		return n
	}
	for pair := range slices.Chunk(ranges, 2) {
		for n := pair[0].Int(); n < pair[0].Int()+pair[1].Int() && err == nil; n++ {
			kind := field(widths[0])
			second := field(widths[1])
			third := field(widths[2])
			_, isTwice := listed[n]
			switch {
			case n == 0 && kind == free:
			case isTwice || len(listed) > mostValues:
				err = errStream
			case kind == inFile && third == 0:
				listed[n] = place{offset: second}
			case kind == inStream:
				listed[n] = place{container: second, item: third}
			default:
				err = errors.New("an object is deleted")
			}
		}
	}
	return listed, err
}

// unpack puts the items of object streams in their place.
func (u *Update) unpack(found map[int]place) error {
	for _, n := range slices.Sorted(maps.Keys(u.Objects)) {
		if !u.Objects[n].Get("Type").Is("ObjStm") {
			continue
		}
		err := u.unpackStream(n, found)
		if err != nil {
			return err
		}
		u.Containers = append(u.Containers, n)
	}
	for _, n := range u.Containers {
		delete(u.Objects, n)
	}
	return nil
}

func (u *Update) unpackStream(container int, found map[int]place) error {
	stream := u.Objects[container]
	data, err := stream.Data()
	first := stream.Get("First").Int()
	if err != nil || first < 0 || first > len(data) {
		return errStream
	}
	index, body := scanner{data: data[:first]}, scanner{data: data[first:]}
	for item := range stream.Get("N").Int() {
		n := index.whole()
		offset := index.whole()
		_, isTwice := found[n]
		if index.err != nil || isTwice || offset > len(body.data) || offset < body.at {
			return errStream
		}
		body.at = offset
		u.Objects[n] = unplaced(body.value(0))
		found[n] = place{container: container, item: item}
	}
	return body.err
}

// unplaced forgets the places of a dictionary's entries, which are not the file's.
func unplaced(v Value) Value {
	for key, entry := range v.Entries {
		v.Entries[key] = unplaced(entry)
	}
	v.From, v.To = 0, 0
	return v
}
