// Package testkit is support for this module's tests. Nothing else imports it.
package testkit

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"
)

var update = flag.Bool("update", false, "rewrite expected outputs with the actual ones")

const wantSuffix = ".want"

// Golden runs every case in the txtar archives that match pattern. Each file
// NAME in an archive is an input, and the file NAME.want that follows it is what
// run must return. The -update flag rewrites those.
//
// In an input, <U+00A0> stands for that character, <0xFF> for that byte, and
// <EOF> ends it early, without a final newline.
func Golden(t *testing.T, pattern string, run func(name string, src []byte) string) {
	t.Helper()
	paths, _ := filepath.Glob(pattern)
	if len(paths) == 0 {
		t.Fatalf("no archive matches %s", pattern)
	}
	for _, path := range paths {
		t.Run(strings.TrimSuffix(filepath.Base(path), ".txtar"), func(t *testing.T) {
			archive := parse(t, path)
			actual := &txtar.Archive{Comment: archive.Comment}
			for _, file := range archive.Files {
				if !strings.HasSuffix(file.Name, wantSuffix) {
					got := run(file.Name, Unescape(file.Data))
					actual.Files = append(actual.Files, file, txtar.File{Name: file.Name + wantSuffix, Data: []byte(got)})
				}
			}
			File(t, path, txtar.Format(actual))
		})
	}
}

// File checks that the file at path holds got. The -update flag makes it so.
func File(t *testing.T, path string, got []byte) {
	t.Helper()
	if *update {
		if err := os.WriteFile(path, got, 0o666); err != nil {
			t.Fatal(err)
		}
		return
	}
	want, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(want, got) {
		t.Errorf("%s is not what the code gives (-want +got); -update rewrites it:\n%s", path, cmp.Diff(string(want), string(got)))
	}
}

func parse(t testing.TB, path string) *txtar.Archive {
	t.Helper()
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return archive
}

var escape = regexp.MustCompile(`<U\+[0-9A-F]{4,6}>|<0x[0-9A-F]{2}>`)

// Unescape expands the escapes that [Golden] describes.
func Unescape(data []byte) []byte {
	text, _, _ := strings.Cut(string(data), "<EOF>")
	return []byte(escape.ReplaceAllStringFunc(text, func(match string) string {
		n, _ := strconv.ParseUint(match[3:len(match)-1], 16, 32)
		if match[1] == 'U' {
			return string(rune(n))
		}
		return string([]byte{byte(n)})
	}))
}
