package hclsimple_test

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"
	"unicode/utf16"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsimple"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
)

func TestDecode(t *testing.T) {
	ctx := &hcl.EvalContext{Variables: map[string]cty.Value{"who": cty.StringVal("you")}}
	for _, test := range []struct {
		filename, src string
		ctx           *hcl.EvalContext
		want          string
	}{
		{"a.hcl", `name = who`, ctx, "you"},
		{"a.hcl.json", `{"name": "${who}"}`, ctx, "you"},
		{"a.json", `{"name": "${who}"}`, nil, "${who}"},
		{"a.hcl", `name = upper("a")`, nil, "Function calls not allowed"},
		{"a.hcl", `name = = 1`, nil, "Invalid expression"},
		{"a.txt", `name = "n"`, nil, "Unsupported file format"},
	} {
		var config Config
		err := hclsimple.Decode(test.filename, []byte(test.src), test.ctx, &config)
		if got := config.Name; err != nil {
			if diags := err.(hcl.Diagnostics); len(diags) != 1 || diags[0].Summary != test.want {
				t.Errorf("%s: got %v, want %s", test.src, err, test.want)
			}
		} else if got != test.want {
			t.Errorf("%s: got %q, want %q", test.src, got, test.want)
		}
	}
}

func TestMissingFileHasNoPosition(t *testing.T) {
	if err := hclsimple.DecodeFile("testdata/none.hcl", nil, new(Config)); !strings.HasPrefix(err.Error(), "Configuration file not found; ") {
		t.Errorf("got %v", err)
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	inUTF16 := func(text string) string {
		var encoded []byte
		for _, unit := range utf16.Encode([]rune("\ufeff" + text)) {
			encoded = append(encoded, byte(unit), byte(unit>>8))
		}
		return string(encoded)
	}
	t.Chdir(t.TempDir())
	for filename, text := range map[string]string{"a.HCL": "\nname = \"é\"\n", "a.Json": "{\n\"name\": \"é\"}\n"} {
		for _, saved := range []string{"\ufeff" + text, strings.ReplaceAll(text, "\n", "\r\n"), strings.TrimSpace(text), inUTF16(text)} {
			if err := os.WriteFile(filename, []byte(saved), 0o666); err != nil {
				t.Fatal(err)
			}
			var decoded, loaded Config
			if err := hclsimple.DecodeFile(filename, nil, &decoded); err != nil || decoded.Name != "é" {
				t.Errorf("DecodeFile of %q: got %q, %v", saved, decoded.Name, err)
			}
			if err := hclsimple.Load(&loaded, filename); err != nil || loaded.Name != "é" {
				t.Errorf("Load of %q: got %q, %v", saved, loaded.Name, err)
			}
		}
	}
}

func TestDiagnostics(t *testing.T) {
	testkit.Catalogue(t, func(e testkit.Example) hcl.Diagnostics {
		fsys := fstest.MapFS{e.Name: {Data: e.Src}}
		switch e.Code {
		case 2600:
			return diagnosticsIn(hclsimple.Loader{FS: fsys}.Load(new(Config), "app.hcl"))
		case 2601:
			return diagnosticsIn(hclsimple.DecodeFile("testdata", nil, new(Config)))
		case 2602:
			return diagnosticsIn(hclsimple.Decode(e.Name, e.Src, nil, new(Config)))
		case 2603, 2604:
			return diagnosticsIn(hclsimple.Loader{FS: fsys, Variables: map[string]any{"done": make(chan bool)}}.Load(new(Config), "."))
		case 2605:
			return diagnosticsIn(hclsimple.Loader{FS: fsys, Inputs: map[string]any{"a": 1}}.Load(new(Config), "."))
		}
		for name, data := range e.Files {
			fsys[name] = &fstest.MapFile{Data: data}
		}
		loader := languageLoader(fsys)
		doc, _ := loader.Open(e.Name)
		if e.Code == 3407 {
			return diagnosticsIn(doc.Check(new(Build)))
		}
		if e.Code == 3406 {
			_ = doc.Decode(new(Build))
			_, err := doc.EvalContext()
			return diagnosticsIn(err)
		}
		return append(diagnosticsIn(doc.Decode(new(Build))), doc.Warnings()...)
	})
}
