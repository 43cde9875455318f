package hclparse_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclparse"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/testkit"
)

var syntaxes = map[string]struct {
	parse         func(*hclparse.Parser, []byte, string) (*hcl.File, hcl.Diagnostics)
	parseFile     func(*hclparse.Parser, string) (*hcl.File, hcl.Diagnostics)
	valid, broken string
}{
	"native": {(*hclparse.Parser).ParseHCL, (*hclparse.Parser).ParseHCLFile, "a = 1", "a = [1 2]"},
	"json":   {(*hclparse.Parser).ParseJSON, (*hclparse.Parser).ParseJSONFile, `{"a": 1}`, `{"a": 1,}`},
}

func TestBrokenFileGivesTheSameErrorsAgain(t *testing.T) {
	for name, syntax := range syntaxes {
		p := hclparse.NewParser()
		first, diags := syntax.parse(p, []byte(syntax.broken), "f")
		want := testkit.Describe(diags)
		for range 2 {
			diags[0].Detail, diags[0].Subject.Start.Line = "changed by a caller", 99
			var again *hcl.File
			if again, diags = syntax.parse(p, []byte(syntax.valid), "f"); again != first || testkit.Describe(diags) != want {
				t.Fatalf("%s: got %v, want %s", name, diags, want)
			}
		}
		replacement := &hcl.File{Body: hcl.EmptyBody()}
		p.AddFile("f", replacement)
		if file, diags := syntax.parse(p, nil, "f"); file != replacement || len(diags) > 0 {
			t.Errorf("%s: after AddFile got %v, %v", name, file, diags)
		}
	}
}

func TestFileThatAppearsLaterInUTF16(t *testing.T) {
	for name, syntax := range syntaxes {
		var p hclparse.Parser
		path, files := filepath.Join(t.TempDir(), "in"), p.Files()
		if file, diags := syntax.parseFile(&p, path); file != nil || len(diags) != 1 || len(files)+len(p.Sources()) > 0 {
			t.Errorf("%s: a missing file gave %v, %v", name, file, diags)
		}
		wide := []byte{0xFF, 0xFE}
		for _, c := range []byte(syntax.valid) {
			wide = append(wide, c, 0)
		}
		if err := os.WriteFile(path, wide, 0o666); err != nil {
			t.Fatal(err)
		}
		file, diags := syntax.parseFile(&p, path)
		if len(diags) > 0 || files[path] != file || string(p.Sources()[path]) != syntax.valid {
			t.Errorf("%s: got %q, %v", name, p.Sources(), diags)
		}
	}
}

func TestOptionsReachBothSyntaxes(t *testing.T) {
	for name, syntax := range syntaxes {
		p := hclparse.NewParserWithOptions(hclsyntax.Options{MaxBytes: 3})
		if _, diags := syntax.parse(p, []byte(syntax.valid), "f"); len(diags) != 1 || diags[0].Code != 4001 {
			t.Errorf("%s: got %v", name, diags)
		}
	}
}

func TestCatalogue(t *testing.T) {
	testkit.Catalogue(t, func(e testkit.Example) hcl.Diagnostics {
		_, diags := hclparse.NewParser().ParseHCLFile(filepath.Join(t.TempDir(), e.Name))
		return diags
	})
}
