package filefuncs_test

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/filefuncs"
	"github.com/hcl/hcl/ext/funcs"
	"github.com/hcl/hcl/hclreport"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
)

func Example() {
	files := fstest.MapFS{"motd.tftpl": {Data: []byte("Welcome to ${upper(host)}.")}}
	functions := funcs.Standard()
	maps.Copy(functions, filefuncs.Options{FS: files}.Functions())

	expr, _ := hclsyntax.ParseExpression([]byte(`templatefile("motd.tftpl", { host = "oak" })`), "in.hcl", hcl.InitialPos)
	v, _ := expr.Value(&hcl.EvalContext{Functions: functions})
	fmt.Println(v.AsString())
	// Output: Welcome to OAK.
}

func sampleFiles() fstest.MapFS {
	files := fstest.MapFS{"app/pipe": {Mode: fs.ModeNamedPipe}}
	for name, text := range map[string]string{
		"shared.txt": "shared", "app/a.txt": "hello\n", "app/empty": "", "app/binary": "\xff\xfe", "app/bom.txt": "\ufeffa\r\n",
		"app/d/x.yaml": "x", "app/d/.hidden/h.yaml": "h", "app/d/sub/y.yaml": "y", "app/g[1]/a": "a",
		"app/hi.tftpl":    "Hi ${name}!%{ for p in ports } ${p}%{ endfor }",
		"app/one.tftpl":   "${a}",
		"app/bom.tftpl":   "\ufeff${a}\r\n",
		"app/outer.tftpl": `<${templatefile("sum.tftpl", { a = a })}>`,
		"app/sum.tftpl":   "one\n${a + 1}",
		"app/bad.tftpl":   "one\n${a +}",
		"app/lazy.tftpl":  "${try(nmae, nmae)}",
		"app/self.tftpl":  `${try(templatefile("self.tftpl", {}), "")}${templatefile("self.tftpl", {})}`,
		"app/tree.tftpl":  `${n}%{ for c in kids } (${templatefile("tree.tftpl", c)})%{ endfor }`,
	} {
		files[name] = &fstest.MapFile{Data: []byte(text)}
	}
	for name, target := range map[string]string{
		"app/d/link.txt": "../a.txt", "app/d/lsub": "sub", "app/d/sub/up": "..", "app/d/broken": "nowhere", "app/d/out": "../../../x", "app/loop": "loop",
	} {
		files[name] = &fstest.MapFile{Data: []byte(target), Mode: fs.ModeSymlink}
	}
	return files
}

func scope(options filefuncs.Options) *hcl.EvalContext {
	ctx := (&hcl.EvalContext{Functions: funcs.Standard(), Variables: map[string]cty.Value{
		"later":  cty.UnknownVal(cty.String),
		"secret": cty.StringVal("sum.tftpl").Mark("secret"),
	}}).NewChild()
	ctx.Functions = options.Functions()
	return ctx
}

func sampleScope() *hcl.EvalContext { return scope(filefuncs.Options{FS: sampleFiles(), Dir: "app"}) }

func evaluate(t testing.TB, src string, ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	t.Helper()
	expr, diags := hclsyntax.ParseExpression([]byte(src), "in.hcl", hcl.InitialPos)
	if diags.HasErrors() {
		t.Fatalf("%s: %v", src, diags)
	}
	return expr.Value(ctx)
}

func TestResults(t *testing.T) {
	ctx := sampleScope()
	testkit.Golden(t, "testdata/results.txtar", func(_ string, src []byte) string {
		return testkit.Results(src, func(line string) (cty.Value, hcl.Diagnostics) { return evaluate(t, line, ctx) })
	})
}

func TestCatalogue(t *testing.T) {
	testkit.Catalogue(t, func(e testkit.Example) hcl.Diagnostics {
		files := fstest.MapFS{"hello.tftpl": {Data: e.Files["hello.tftpl"]}}
		_, diags := evaluate(t, strings.TrimPrefix(string(e.Src), "a = "), scope(filefuncs.Options{FS: files}))
		return diags
	})
}

func TestAPrinterQuotesTheTemplate(t *testing.T) {
	_, diags := evaluate(t, `templatefile("outer.tftpl", { a = "x" })`, sampleScope())
	if text := (hclreport.Printer{}).Err(diags).Error(); !strings.Contains(text, "app/sum.tftpl:2") || !strings.Contains(text, "${a + 1}") {
		t.Errorf("got:\n%s", text)
	}
}

func TestATemplateHasOnlyItsCallersFunctions(t *testing.T) {
	ctx := scope(filefuncs.Options{FS: fstest.MapFS{"t": {Data: []byte(`${shout("a")}${try(upper("b"), "-")}`)}}})
	ctx.Functions["shout"] = ctx.Parent().Functions["upper"]
	delete(ctx.Parent().Functions, "upper")
	if v, diags := evaluate(t, `templatefile("t", {})`, ctx); v != cty.StringVal("A-") {
		t.Errorf("got %#v, %v", v, diags)
	}
}

// Steps stand in for time: parsing the template at every turn would pass this limit.
func TestALoopParsesItsTemplateOnce(t *testing.T) {
	files := fstest.MapFS{"t": {Data: []byte(strings.Repeat("text ", 2000) + "${i}")}}
	ctx := scope(filefuncs.Options{FS: files}).WithOptions(hcl.EvalOptions{MaxSteps: 1_000_000})
	if _, diags := evaluate(t, `[for i in range(200) : templatefile("t", { i = i })]`, ctx); diags != nil {
		t.Error(diags)
	}
}

func TestWithNoFilesNothingIsRead(t *testing.T) {
	if v, diags := evaluate(t, `file("filefuncs.go")`, scope(filefuncs.Options{})); !diags.HasErrors() {
		t.Errorf("got %#v", v)
	}
}

// onDisk makes a directory "root", with links from it to files in and around it.
func onDisk(t *testing.T) (around, root string) {
	around = t.TempDir()
	root = filepath.Join(around, "root")
	if err := os.CopyFS(around, fstest.MapFS{"private": {Data: []byte("private")}, "root2/private": {}, "root/d/a": {Data: []byte("a")}}); err != nil {
		t.Fatal(err)
	}
	for name, target := range map[string]string{
		"up": "..", "relative": "../private", "absolute": filepath.Join(around, "private"), "chain": "relative", "d/self": ".",
		"climb": "d/self/../../private", "inside": filepath.Join(root, "d", "a"),
	} {
		if err := os.Symlink(target, filepath.Join(root, name)); err != nil {
			t.Skip(err)
		}
	}
	return around, root
}

func TestNothingLeadsOut(t *testing.T) {
	around, root := onDisk(t)
	t.Setenv("HOME", around)
	for _, options := range []filefuncs.Options{{Root: root}, {FS: os.DirFS(root)}, {FS: os.DirFS(root), Root: root}} {
		ctx := scope(options)
		for _, path := range []string{
			"../private", "../absent", "d/../../private", "../root2/private", filepath.Join(around, "private"), "up/private", "relative", "absolute", "chain", "climb",
		} {
			ctx.Variables = map[string]cty.Value{"path": cty.StringVal(path)}
			for name, f := range ctx.Functions {
				args := map[string]string{"fileset": `, "*"`, "templatefile": ", {}"}[name]
				if v, diags := evaluate(t, name+"(path"+args+")", ctx); !diags.HasErrors() || !strings.Contains(diags[0].Detail, "leads out") {
					t.Errorf("%s (%s) of %s with %+v: got %#v, %v", name, f.Description(), path, options, v, diags)
				}
			}
		}
		if v, diags := evaluate(t, `[can(file("~/private")), join(" ", setsubtract(fileset(".", "**"), ["inside"]))]`, ctx); testkit.Spell(v) != `[false, "d/a"]` {
			t.Errorf("with %+v: got %s, %v", options, testkit.Spell(v), diags)
		}
	}
}

func TestARootAllowsAbsolutePathsIntoIt(t *testing.T) {
	around, root := onDisk(t)
	t.Setenv("HOME", around)
	t.Setenv("USERPROFILE", around)
	ctx := scope(filefuncs.Options{Root: root, Dir: "d"})
	for _, path := range []string{"a", "self/self/a", "../inside", "../../root/d/a", "~/root/d/a", filepath.Join(root, "d", "a")} {
		ctx.Variables = map[string]cty.Value{"path": cty.StringVal(path)}
		if v, diags := evaluate(t, "file(path)", ctx); v != cty.StringVal("a") {
			t.Errorf("%s: got %#v, %v", path, v, diags)
		}
	}
}

// endless is a file system with a file that claims to be empty and never ends.
type endless struct{ fstest.MapFS }

type endlessFile struct{ fs.File }

func (e endless) Open(name string) (fs.File, error) {
	file, err := e.MapFS.Open(name)
	if name == "endless" {
		file = endlessFile{file}
	}
	return file, err
}

func (endlessFile) Read(p []byte) (int, error) { return len(p), nil }

func TestRunawayCallsAreRefused(t *testing.T) {
	files := fstest.MapFS{
		"endless": {},
		"large":   {Data: make([]byte, 2<<20)},
		"dense":   {Data: []byte(strings.Repeat("${a}", 100_000))},
		"self":    {Data: []byte(`${try(templatefile("self", {}), "")}`)},
		"double":  {Data: []byte(`${templatefile("double", { s = "${s}${s}" })}`)},
		"shared":  {Data: []byte(`${templatefile("shared", { v = [v, v] })}`)},
		"deep":    {Data: []byte("${" + strings.Repeat("(", 11_000) + "}")},
		"30/file": {},
	}
	for i := range 30 { // two links from each directory to the next make 2^30 paths
		for _, link := range []string{"a", "b"} {
			files[fmt.Sprint(i, "/", link)] = &fstest.MapFile{Data: fmt.Append(nil, "../", i+1), Mode: fs.ModeSymlink}
		}
	}
	ctx := scope(filefuncs.Options{FS: endless{files}}).WithOptions(hcl.EvalOptions{MaxSteps: 500_000, MaxValueSize: 1 << 20})
	for _, src := range []string{
		`file("endless")`, `filemd5("endless")`, `file("large")`, `filebase64("large")`, `[for i in range(100) : filesha256("large")]`,
		`templatefile("dense", { a = 1 })`, `templatefile("self", {})`, `templatefile("double", { s = "a" })`, `templatefile("shared", { v = 1 })`,
		`templatefile("deep", {})`, `fileset("0", "**")`, `[for i in range(9000) : fileexists("absent")]`,
		`[for i in range(200) : can(fileset(".", "` + strings.Repeat("{a,b}", 20) + `"))]`,
		`[for i in range(200) : fileexists("` + strings.Repeat("a/../", 4000) + `")]`,
	} {
		if _, diags := evaluate(t, "try("+src+", 0)", ctx); len(diags) != 1 || diags[0].Code/1000 != 4 {
			t.Errorf("%s: got %v", src, diags)
		}
	}
}

func TestAPatternOfAnyLengthIsDealtWith(t *testing.T) {
	ctx := scope(filefuncs.Options{FS: fstest.MapFS{"f": {}}})
	const depth = 100_000 // a pass over the directory for each ".." would take minutes
	src := fmt.Sprintf("fileset(%q, %q)", strings.Repeat("a/", depth), strings.Repeat("../", depth)+"g")
	if v, diags := evaluate(t, src, ctx); diags != nil || v.LengthInt() != 0 {
		t.Errorf("got %#v, %v", v, diags)
	}
	src = fmt.Sprintf(`fileset(".", %q)`, strings.Repeat("{", depth))
	if _, diags := evaluate(t, src, ctx); len(diags) != 1 || !strings.Contains(diags[0].Detail, "too long") {
		t.Errorf("got %v", diags)
	}
}
