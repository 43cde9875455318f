package testkit

import (
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/hcl/hcl"
)

// Example is an input that gives one diagnostic code. In an archive its files
// are named CODE/NAME; the one whose name starts with "in." is the main one.
type Example struct {
	Code  hcl.DiagnosticCode
	Name  string            // of the main file
	Src   []byte            // of the main file
	Files map[string][]byte // all of them but the note and the cure, by name
	Cured []byte            // from the file "cured": the main file once the message's words are followed
	Note  string            // what a reader of the manual must know to follow it
}

// Examples reads the archives that match pattern, with escapes left as written.
func Examples(t testing.TB, pattern string) []Example {
	t.Helper()
	paths, _ := filepath.Glob(pattern)
	var examples []Example
	for _, path := range paths {
		for _, file := range parse(t, path).Files {
			prefix, name, _ := strings.Cut(file.Name, "/")
			code, err := strconv.Atoi(prefix)
			if err != nil {
				t.Fatalf("%s: %s does not start with a code", path, file.Name)
			}
			if n := len(examples); n == 0 || examples[n-1].Code != hcl.DiagnosticCode(code) {
				examples = append(examples, Example{Code: hcl.DiagnosticCode(code), Files: map[string][]byte{}})
			}
			examples[len(examples)-1].add(name, file.Data)
		}
	}
	return examples
}

func (e *Example) add(name string, data []byte) {
	switch name {
	case "note":
		e.Note = strings.TrimSpace(string(data))
	case "cured":
		e.Cured = data
	default:
		e.Files[name] = data
	}
	if strings.HasPrefix(name, "in.") {
		e.Name, e.Src = name, data
	}
}

// mapFiles returns a copy of e with each file changed by f.
func (e Example) mapFiles(f func(name string, data []byte) []byte) Example {
	e.Files = maps.Clone(e.Files)
	for name, data := range e.Files {
		e.Files[name] = f(name, data)
	}
	e.Src = e.Files[e.Name]
	return e
}

// Catalogue is [CatalogueIn] for testdata/diagnostics.txtar.
func Catalogue(t *testing.T, run func(Example) hcl.Diagnostics) {
	t.Helper()
	CatalogueIn(t, "testdata/diagnostics.txtar", run)
}

// CatalogueIn checks that run gives each example's code, and no error once the
// edits that it suggests are applied, or for the example's cure. run must name each
// file as the example does. The test of docs/diagnostics.md checks that no code
// lacks an example.
func CatalogueIn(t *testing.T, path string, run func(Example) hcl.Diagnostics) {
	t.Helper()
	examples := Examples(t, path)
	if len(examples) == 0 {
		t.Fatalf("no examples in %s", path)
	}
	for _, example := range examples {
		t.Run(strconv.Itoa(int(example.Code)), func(t *testing.T) {
			example = example.mapFiles(func(_ string, data []byte) []byte { return Unescape(data) })
			diags := run(example)
			d := find(diags, example.Code)
			switch {
			case d == nil:
				t.Fatalf("got instead:\n%s", Describe(diags))
			case strings.Contains(d.Summary+d.Detail, "%!"):
				t.Fatalf("the message and its arguments disagree: %v", d)
			}
			for _, cured := range example.cures(d) {
				if left := run(cured); left.HasErrors() || find(left, example.Code) != nil {
					t.Errorf("the advice gives %q, which still has:\n%s", cured.Src, Describe(left))
				}
			}
		})
	}
}

// cures returns e as it is after d's edits, and after following d's words.
func (e Example) cures(d *hcl.Diagnostic) (cures []Example) {
	if len(d.Edits) > 0 {
		cures = append(cures, e.mapFiles(func(name string, data []byte) []byte { return Apply(name, data, d.Edits) }))
	}
	if e.Cured != nil {
		cures = append(cures, e.mapFiles(func(name string, data []byte) []byte {
			if name == e.Name {
				return Unescape(e.Cured)
			}
			return data
		}))
	}
	return cures
}

func find(diags hcl.Diagnostics, code hcl.DiagnosticCode) *hcl.Diagnostic {
	if i := slices.IndexFunc(diags, func(d *hcl.Diagnostic) bool { return d.Code == code }); i >= 0 {
		return diags[i]
	}
	return nil
}

// Apply returns src with those of the edits that concern the named file.
func Apply(filename string, src []byte, edits []hcl.Edit) []byte {
	for _, edit := range slices.Backward(edits) {
		if r := edit.Range; r.Filename == filename {
			src = slices.Concat(src[:r.Start.Byte], []byte(edit.NewText), src[r.End.Byte:])
		}
	}
	return src
}

// Cure returns src with the edits of all of diags.
func Cure(filename string, src []byte, diags hcl.Diagnostics) []byte {
	var edits []hcl.Edit
	for _, d := range diags {
		edits = append(edits, d.Edits...)
	}
	slices.SortStableFunc(edits, func(a, b hcl.Edit) int { return a.Range.Start.Byte - b.Range.Start.Byte })
	return Apply(filename, src, edits)
}
