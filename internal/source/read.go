// Package source reads files as people save them, and explains what is a
// mistake in any syntax: a wrong encoding, a character that only looks like ASCII,
// a merge conflict's markers, or a Markdown fence that was copied with the code.
package source

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/hcl/hcl/internal/budget"
)

// BOM is the byte order mark that may lead a UTF-8 file.
const BOM = "\ufeff"

// IsJSON reports whether a file's name says that it is in the JSON syntax.
func IsJSON(filename string) bool { return strings.EqualFold(filepath.Ext(filename), ".json") }

// ReadFile is [Read] for a file of the operating system.
func ReadFile(name string, maxBytes int) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return Read(file, maxBytes)
}

// ReadFS is [Read] for a file in fsys.
func ReadFS(fsys fs.FS, name string, maxBytes int) ([]byte, error) {
	file, err := fsys.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return Read(file, maxBytes)
}

// Read returns the text in r, as UTF-8 if it was UTF-16 with a byte order mark.
// It stops one byte past maxBytes (zero is the default), so that a parser with
// the same limit refuses the result.
func Read(r io.Reader, maxBytes int) ([]byte, error) {
	limit := min(budget.Bytes.Or(maxBytes), math.MaxInt-1)
	src, err := readAll(io.LimitReader(r, int64(limit)+1), min(sizeOf(r), limit))
	if err != nil || len(src) > limit {
		return src, err
	}
	return toUTF8(src), nil
}

// readAll is [io.ReadAll], but allocates just once if r holds the expected size.
func readAll(r io.Reader, expected int) ([]byte, error) {
	src := make([]byte, 0, expected+1) // the spare byte lets the end show
	for len(src) < cap(src) {
		n, err := r.Read(src[len(src):cap(src)])
		src = src[:len(src)+n]
		if err == io.EOF {
			return src, nil
		} else if err != nil {
			return src, err
		}
	}
	return io.ReadAll(io.MultiReader(bytes.NewReader(src), r))
}

// sizeOf returns how much r is likely to hold, or zero if it cannot say.
func sizeOf(r io.Reader) int {
	const most = 1 << 30 // a file system may claim anything
	if file, isFile := r.(fs.File); isFile {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return int(min(max(info.Size(), 0), most))
		}
	}
	return 0
}

// Cause strips the file's name from an error in reading, for a message that
// gives the name already.
func Cause(err error) error {
	if pathErr := new(fs.PathError); errors.As(err, &pathErr) {
		return pathErr.Err
	}
	return err
}

// toUTF8 converts well-formed UTF-16 with a byte order mark. It returns anything
// else unchanged, for a parser to accept or to name.
func toUTF8(src []byte) []byte {
	var order binary.ByteOrder
	switch {
	case len(src)%2 != 0 || isUTF32(src):
		return src
	case bytes.HasPrefix(src, []byte{0xFF, 0xFE}):
		order = binary.LittleEndian
	case bytes.HasPrefix(src, []byte{0xFE, 0xFF}):
		order = binary.BigEndian
	default:
		return src
	}
	text := make([]byte, 0, len(src)/2)
	for i := 2; i < len(src); i += 2 {
		r := rune(order.Uint16(src[i:]))
		if utf16.IsSurrogate(r) {
			if i += 2; i == len(src) {
				return src
			}
			if r = utf16.DecodeRune(r, rune(order.Uint16(src[i:]))); r == utf8.RuneError {
				return src
			}
		}
		text = utf8.AppendRune(text, r)
	}
	return text
}

func isUTF32(src []byte) bool {
	return bytes.HasPrefix(src, []byte{0xFF, 0xFE, 0, 0}) || bytes.HasPrefix(src, []byte{0, 0, 0xFE, 0xFF})
}
