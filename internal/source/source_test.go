package source_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/source"
	"github.com/hcl/hcl/internal/testkit"
)

func TestEncodings(t *testing.T) {
	for _, test := range []struct{ saved, read, named string }{
		{"aé", "aé", ""},
		{"a", "a", ""},
		{"\xff\xfea\x00\x3d\xd8\x4d\xdc", "a👍", "UTF-16"},
		{"\xfe\xff\x00a", "a", "UTF-16"},
		{"a\x00=\x00", "a\x00=\x00", "UTF-16"},
		{"\xff\xfea", "\xff\xfea", "UTF-16"},
		{"\xff\xfe\x3d\xd8", "\xff\xfe\x3d\xd8", "UTF-16"},
		{"\xff\xfe\x3d\xd8a\x00", "\xff\xfe\x3d\xd8a\x00", "UTF-16"},
		{"\xff\xfe\x00\x00a\x00\x00\x00", "\xff\xfe\x00\x00a\x00\x00\x00", "UTF-32"},
	} {
		got, err := source.ReadFS(fstest.MapFS{"f": {Data: []byte(test.saved)}}, "f", 0)
		if string(got) != test.read || err != nil {
			t.Errorf("%q reads as %q, %v", test.saved, got, err)
		}
		d := source.WrongEncoding([]byte(test.saved), "f", hcl.InitialPos)
		if (d == nil) != (test.named == "") || d != nil && !strings.Contains(d.Detail, test.named) {
			t.Errorf("%q gives %v", test.saved, d)
		}
	}
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestReadingStopsPastTheLimit(t *testing.T) {
	if got, err := source.Read(endless{}, 10); len(got) != 11 || err != nil {
		t.Errorf("got %d bytes, %v", len(got), err)
	}
}

func TestReadFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.JSON")
	_, missing := source.ReadFile(path, 0)
	_, missingInFS := source.ReadFS(fstest.MapFS{}, "a", 0)
	if !os.IsNotExist(missing) || !os.IsNotExist(missingInFS) {
		t.Errorf("got %v and %v", missing, missingInFS)
	}
	if cause := source.Cause(missingInFS); cause != fs.ErrNotExist || source.Cause(cause) != cause {
		t.Errorf("the cause is %v", cause)
	}
	if err := os.WriteFile(path, []byte("{}"), 0o666); err != nil {
		t.Fatal(err)
	}
	if got, err := source.ReadFile(path, 0); string(got) != "{}" || err != nil || !source.IsJSON(path) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestExplaining(t *testing.T) {
	testkit.Golden(t, "testdata/strays.txtar", func(_ string, src []byte) string {
		var diags hcl.Diagnostics
		for line := range strings.Lines(string(src)) {
			switch at := (hcl.Range{Filename: fmt.Sprint(len(diags) + 1)}); {
			case source.IsConflictMarker([]byte(line)):
				diags = append(diags, source.Conflict(at))
			case source.IsFence([]byte(line)):
				diags = append(diags, source.Fence(at))
			default:
				diags = append(diags, source.Stray([]byte(line), at))
			}
		}
		return testkit.Describe(diags)
	})
}
