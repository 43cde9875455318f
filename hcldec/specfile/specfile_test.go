package specfile_test

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typecheck"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hcldec/specfile"
	"github.com/hcl/hcl/hcldoc"
	"github.com/hcl/hcl/hclparse"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/secret"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
)

// divider parts the spec of a case from the configuration to decode with it.
const divider = "---\n"

func TestFormat(t *testing.T) {
	testkit.Golden(t, "testdata/format.txtar", func(name string, src []byte) string {
		specSrc, config, _ := strings.Cut(string(src), divider)
		spec, diags := specfile.Parse([]byte(specSrc), "spec"+filepath.Ext(name))
		if spec == nil {
			return testkit.Describe(diags)
		}
		file, more := hclsyntax.ParseConfig([]byte(config), "in", hcl.InitialPos)
		v, decoding := hcldec.Decode(file.Body, spec.Spec, spec.Context())
		return testkit.Describe(diags) + testkit.Spell(v) + "\n" + testkit.Describe(append(more, decoding...))
	})
}

func TestLanguage(t *testing.T) {
	testkit.Golden(t, "testdata/language.txtar", func(name string, src []byte) string {
		specSrc, config, _ := strings.Cut(string(src), divider)
		spec, diags := specfile.Parse([]byte(specSrc), "spec"+filepath.Ext(name))
		if spec == nil {
			return testkit.Describe(diags)
		}
		parser := hclparse.NewParser()
		parse := parser.ParseHCL
		if strings.HasPrefix(config, "{") {
			parse = parser.ParseJSON
		}
		file, _ := parse([]byte(config), "in")
		ctx := spec.Context().NewChild()
		ctx.Variables = map[string]cty.Value{"hidden": cty.StringVal("hunter2").Mark(secret.Mark)}

		v, diags := hcldec.Decode(hcldec.WithSource(file.Body, parser.Files()), spec.Spec, ctx)
		checked := typecheck.Checker{Context: ctx}.Body(file.Body, spec.Spec)
		if strings.Contains(testkit.Describe(diags)+testkit.Describe(checked), "hunter2") {
			t.Errorf("%s shows a secret:\n%s", name, testkit.Describe(slices.Concat(diags, checked)))
		}
		if name != "secrets" && !slices.Equal(places(checked), places(diags)) {
			t.Errorf("%s: the checker finds\n%s", name, testkit.Describe(checked))
		}
		return testkit.Spell(v) + "\n" + testkit.Describe(diags)
	})
}

func places(diags hcl.Diagnostics) (ranges []hcl.Range) {
	for _, d := range diags {
		ranges = append(ranges, *d.Subject)
	}
	return ranges
}

func TestLanguageBlock(t *testing.T) {
	const src = `language {
  functions       = true
  locals          = true
  variable_blocks = true
  function_blocks = true
  dynamic_blocks  = true
  deferred        = ["NOMAD_*"]
}
array {}`
	want := specfile.Language{
		Functions: true, Locals: true, VariableBlocks: true, FunctionBlocks: true, DynamicBlocks: true,
		Deferred: []string{"NOMAD_*"},
	}
	if spec, diags := specfile.Parse([]byte(src), "spec"); diags != nil || !reflect.DeepEqual(spec.Language, want) {
		t.Errorf("got %+v, %v", spec, diags)
	}
}

func TestDefinitionsCannotMultiplyWithoutLimit(t *testing.T) {
	for name, use := range map[string]string{
		"in one body":    "use { name = \"d%[1]d\" }\n",
		"through blocks": "block {\n block_type = \"b\"\n use { name = \"d%[1]d\" }\n}\n",
	} {
		src := "use { name = \"d40\" }\ndefine \"d0\" {\n attr {}\n}\n"
		for i := range 40 {
			src += fmt.Sprintf("define \"d%[2]d\" {\n array {\n"+use+use+"}\n}\n", i, i+1)
		}
		file, _ := hclsyntax.ParseConfig([]byte(src), "spec", hcl.InitialPos)
		if _, diags := specfile.Decode(file.Body, hcl.EvalOptions{MaxSteps: 100_000}); len(diags) != 1 || diags[0].Code/1000 != 4 {
			t.Errorf("%s: got %v", name, diags)
		}
	}
}

// Thirty kinds of node that can each hold all the others make an ordinary grammar.
func TestMutualRecursionIsNotWrittenOut(t *testing.T) {
	src, blocks := "use { name = \"n0\" }\n", ""
	for i := range 30 {
		blocks += fmt.Sprintf("block_list \"n%d\" {\n use { name = \"n%[1]d\" }\n}\n", i)
	}
	for i := range 30 {
		src += fmt.Sprintf("define \"n%d\" {\n object {\n%s}\n}\n", i, blocks)
	}
	spec, diags := specfile.Parse([]byte(src), "spec")
	if diags != nil {
		t.Fatal(diags)
	}
	if hcldec.SchemaOf(spec.Spec).Block("n1").Body.Block("n29").Body.Block("n0") == nil {
		t.Error("the schema does not go on")
	}
}

func TestCatalogue(t *testing.T) {
	testkit.Catalogue(t, func(e testkit.Example) hcl.Diagnostics {
		if e.Code == 2422 {
			for i := 1; i <= 10_000; i++ {
				e.Src = fmt.Appendf(e.Src, "define \"d%d\" {\n use { name = \"d%d\" }\n}\n", i, i+1)
			}
			e.Src = append(e.Src, "define \"d10001\" {\n array {}\n}\n"...)
		}
		_, diags := specfile.Parse(e.Src, e.Name)
		return diags
	})
}

func TestLoad(t *testing.T) {
	want := &specfile.File{Spec: &hcldec.AttrSpec{Name: "a", Type: cty.Number}}
	for name, src := range map[string]string{
		"bom.hcldec": "\ufeffattr {\r\n name = \"a\"\r\n type = number\r\n}",
		"utf16":      "\xff\xfe" + strings.Join(strings.Split("attr {\nname=\"a\"\ntype=number\n}", ""), "\x00") + "\x00",
		"spec.JSON":  `{"attr": {"name": "a", "type": "number"}}`,
	} {
		path := filepath.Join(t.TempDir(), name)
		if err := os.WriteFile(path, []byte(src), 0o666); err != nil {
			t.Fatal(err)
		}
		if got, diags := specfile.Load(path); !reflect.DeepEqual(got, want) || got.Context() != nil {
			t.Errorf("%s: got %+v, %v", name, got, diags)
		}
	}
	if got, diags := specfile.Load(filepath.Join(t.TempDir(), "absent")); got != nil || len(diags) != 1 {
		t.Errorf("a missing file gives %v, %v", got, diags)
	}
}

func TestContextIsTheCallersToChange(t *testing.T) {
	spec, _ := specfile.Parse([]byte("variables { n = 1 }\narray {}"), "spec")
	spec.Context().Variables["n"] = cty.True
	if got := testkit.Spell(spec.Context().Variables["n"]); got != "1" {
		t.Errorf("n is now %s", got)
	}
}

func TestOptionsLimitTheSpec(t *testing.T) {
	file, _ := hclsyntax.ParseConfig([]byte(`literal { value = [for n in [1, 2, 3, 4, 5] : n * n] }`), "spec", hcl.InitialPos)
	if spec, diags := specfile.Decode(file.Body, hcl.EvalOptions{MaxSteps: 5}); spec != nil || len(diags) != 1 || diags[0].Code/1000 != 4 {
		t.Errorf("got %v, %v", spec, diags)
	}
}

func TestOptionsLimitTheDefaultsInATypeToo(t *testing.T) {
	const ten = "[for n in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] : "
	heavy := strings.Repeat(ten, 4) + "n + 1" + strings.Repeat("]", 4)
	src := "attr {\n name = \"a\"\n type = object({ b = optional(any, " + heavy + ") })\n}\n"
	file, _ := hclsyntax.ParseConfig([]byte(src), "spec", hcl.InitialPos)
	if _, diags := specfile.Decode(file.Body, hcl.EvalOptions{}); len(diags) > 0 {
		t.Errorf("under the default limits: %v", diags)
	}
	if _, diags := specfile.Decode(file.Body, hcl.EvalOptions{MaxSteps: 1000}); len(diags) != 1 || diags[0].Code/1000 != 4 {
		t.Errorf("under a small limit: %v", diags)
	}
}

// FuzzParse checks that a spec which loads can be used in every way, and that
// one which does not says where its mistake is.
func FuzzParse(f *testing.F) {
	var seeds []txtar.File
	for _, path := range []string{"testdata/format.txtar", "testdata/language.txtar"} {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			f.Fatal(err)
		}
		seeds = append(seeds, archive.Files...)
	}
	for _, file := range seeds {
		if !strings.HasSuffix(file.Name, ".want") {
			spec, config, _ := strings.Cut(string(file.Data), divider)
			f.Add([]byte(spec), []byte(config), strings.HasSuffix(file.Name, ".json"))
		}
	}
	f.Fuzz(func(t *testing.T, src, config []byte, isJSON bool) {
		spec, diags := specfile.Parse(src, map[bool]string{false: "spec", true: "spec.json"}[isJSON])
		if (spec == nil) != diags.HasErrors() {
			t.Fatalf("got %v with %v", spec, diags)
		}
		for _, d := range diags {
			if r := d.Subject; d.Code == 0 || r == nil || r.Start.Byte > r.End.Byte || r.End.Byte > len(src) {
				t.Fatalf("no code, or no place in the file: %v", d)
			}
		}
		if file, diags := hclsyntax.ParseConfig(config, "in", hcl.InitialPos); spec != nil && !diags.HasErrors() {
			checkUse(t, spec, file)
		}
	})
}

func checkUse(t *testing.T, spec *specfile.File, file *hcl.File) {
	files := map[string]*hcl.File{"in": file}
	ctx := spec.Context().WithOptions(hcl.EvalOptions{MaxSteps: 100_000})
	v, diags := hcldec.Decode(hcldec.WithSource(file.Body, files), spec.Spec, ctx)
	if !diags.HasErrors() && !v.IsWhollyKnown() {
		t.Fatalf("no error, yet the result is %s", testkit.Spell(v))
	}
	again, more := hcldec.Decode(hcldec.WithSource(hcl.MergeFiles([]*hcl.File{file}), files), spec.Spec, ctx)
	if len(more) != len(diags) || testkit.Spell(again) != testkit.Spell(v) {
		t.Fatalf("the body gives %s, %v; merged, it gives %s, %v", testkit.Spell(v), diags, testkit.Spell(again), more)
	}
	for _, d := range diags {
		if d.Summary == "Invalid decoder spec" {
			t.Fatalf("the loader let this through: %v", d)
		}
	}
	if len(hcldec.JSONSchema(spec.Spec, ctx)) == 0 {
		t.Fatal("no JSON Schema")
	}
	schema, checker := hcldec.SchemaOf(spec.Spec), typecheck.Checker{Context: ctx, DynamicBlocks: true}
	checker.Body(file.Body, spec.Spec)
	hcldoc.Markdown(schema, "")
	if text, err := hcldoc.Sample(schema); err == nil {
		sample, diags := hclsyntax.ParseConfig(text, "sample", hcl.InitialPos)
		if diags = append(diags, (typecheck.Checker{}).BodyAs(sample.Body, schema)...); diags.HasErrors() {
			t.Fatalf("the sample gives %v:\n%s", diags, text)
		}
	}
}
