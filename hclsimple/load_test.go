package hclsimple_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsimple"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

type Config struct {
	Name     string             `hcl:"name" json:",omitempty"`
	Value    any                `hcl:"value,optional" json:",omitempty"`
	Limits   *Limits            `hcl:"limits" json:",omitempty"`
	Services map[string]Service `hcl:"service,block" json:",omitempty"`
	Rules    []Limits           `hcl:"rule,block" json:",omitempty"`
	Env      map[string]string  `hcl:"env,block" json:",omitempty"`
}

type Service struct {
	Port   int            `hcl:"port"`
	Host   string         `hcl:"host,optional" default:"localhost"`
	Limits *Limits        `hcl:"limits,block" json:",omitempty"`
	Rest   map[string]int `hcl:",remain" json:",omitempty"`
}

var errPrivileged = errors.New("ports below 1024 are reserved")

func (s Service) Validate() error {
	if s.Port < 1024 {
		return errPrivileged
	}
	return nil
}

type Limits struct {
	CPU    int `hcl:"cpu,optional" json:",omitempty"`
	Memory int `hcl:"memory,optional" json:",omitempty"`
}

var fileHeader = regexp.MustCompile(`(?m)^==> (.+) <==\n`)

// files makes a file system from text in which "==> NAME <==" starts each file.
func files(text string) fstest.MapFS {
	fsys, contents := fstest.MapFS{}, fileHeader.Split(text, -1)
	for i, header := range fileHeader.FindAllStringSubmatch(text, -1) {
		fsys[header[1]] = &fstest.MapFile{Data: []byte(contents[i+1])}
	}
	return fsys
}

func diagnosticsIn(err error) hcl.Diagnostics {
	var diags hcl.Diagnostics
	errors.As(err, &diags)
	return diags
}

func outcome(loader hclsimple.Loader, paths ...string) string {
	var config Config
	if err := loader.Load(&config, paths...); err != nil {
		return testkit.Describe(diagnosticsIn(err))
	}
	text, _ := json.Marshal(config)
	return string(text) + "\n"
}

// Each case is a directory. Anything in over/ is an override.
func TestCases(t *testing.T) {
	t.Setenv("APP_MODE", "live")
	t.Setenv("APP_EMPTY", "")
	t.Setenv("PRIVATE", "hunter2")
	testkit.Golden(t, "testdata/load.txtar", func(name string, src []byte) string {
		loader := hclsimple.Loader{FS: files(string(src)), Env: []string{"APP_*", "PRIV", "NOT_SET"}}
		if _, err := fs.Stat(loader.FS, "over"); err == nil {
			loader.Overrides = []string{"over"}
		}
		return outcome(loader, ".")
	})
}

func TestOptions(t *testing.T) {
	t.Setenv("APP_MODE", "live")
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	const dynamic = "dynamic \"rule\" {\n for_each = [1, 2]\n content {}\n}"
	for _, test := range []struct {
		loader       hclsimple.Loader
		src          string
		with, absent string // what the outcome contains with and without the option
	}{
		{hclsimple.Loader{Variables: map[string]any{"app": map[string]any{"waits": []time.Duration{time.Second}, "limits": Limits{CPU: 2}}}},
			"value = [app.waits[0], app.limits.cpu]", `["1s",2]`, "Unknown variable"},
		{hclsimple.Loader{Variables: map[string]any{"bad": func() {}}}, "", `variable "bad"`, `"n"`},
		{hclsimple.Loader{Variables: map[string]any{"local": 7}}, "", "set NoLocals", `"n"`},
		{hclsimple.Loader{Variables: map[string]any{"local": 7}, NoLocals: true}, "value = local", `"Value":7`, "Unknown variable"},
		{hclsimple.Loader{Functions: map[string]function.Function{"upper": stdlib.LowerFunc}}, `value = upper("Ab")`, `"ab"`, `"AB"`},
		{hclsimple.Loader{Env: []string{"APP_MODE"}}, `value = env("APP_MODE")`, `"live"`, "does not let"},
		{hclsimple.Loader{Env: []string{"*"}, NoStandardFunctions: true}, `value = env("APP_MODE")`, `"live"`, "does not let"},
		{hclsimple.Loader{Strict: true}, "limits = {memroy = 1}", `Did you mean "memory"?`, `"Limits":{}`},
		{hclsimple.Loader{Strict: true}, "locals { a = {k = 1, k = 2} }", "Duplicate object key", `"n"`},
		{hclsimple.Loader{NoStandardFunctions: true}, `value = upper("a")`, "Call to unknown function", `"A"`},
		{hclsimple.Loader{NoLocals: true}, "locals {}", "Unsupported block type", `"n"`},
		{hclsimple.Loader{NoDynamicBlocks: true}, dynamic, "Unsupported block type", "[{},{}]"},
		{hclsimple.Loader{Rules: hcl.ModelRules}, `value = true ? {a = 1} : {b = 2}`, `{"a":1,"b":null}`, `{"a":1}`},
		{hclsimple.Loader{Context: cancelled}, "", "cancelled", `"n"`},
		{hclsimple.Loader{MaxBytes: 20}, "value = 12345678901", "MaxBytes", "12345678901"},
		{hclsimple.Loader{MaxDepth: 5}, "value = [[[[[[[1]]]]]]]", "MaxDepth", "[[[1]]]"},
		{hclsimple.Loader{MaxDigits: 5}, "value = 1234567", "MaxDigits", "1234567"},
		{hclsimple.Loader{MaxDigits: 5}, "value = 9999 * 9999", "MaxDigits", "99980001"},
		{hclsimple.Loader{MaxSteps: 100}, "value = range(200)", "MaxSteps", "199]"},
		{hclsimple.Loader{MaxValueSize: 1000}, "locals { a = range(200) }", "MaxValueSize", `"n"`},
		{hclsimple.Loader{MaxDynamicBlocks: 3}, "service \"s\" { port = 2000 }\n" + dynamic + "\n" + dynamic, "MaxDynamicBlocks", "[{},{},{},{}]"},
	} {
		fsys := files("==> in.hcl <==\nname = \"n\"\n" + test.src)
		test.loader.FS = fsys
		if got := outcome(test.loader, "in.hcl"); !strings.Contains(got, test.with) || strings.Count(got, "\n") != 1 {
			t.Errorf("%s: got %s, want one line with %s", test.src, got, test.with)
		}
		if got := outcome(hclsimple.Loader{FS: fsys}, "in.hcl"); !strings.Contains(got, test.absent) {
			t.Errorf("%s, by default: got %s, want %s", test.src, got, test.absent)
		}
	}
}

func TestPaths(t *testing.T) {
	t.Chdir(t.TempDir())
	err := os.CopyFS(".", files(`
==> z.conf <==
name = "n"
rule { cpu = 1 }
==> d/a.hcl <==
rule { cpu = 2 }
==> d/local.hcl <==
name = "local"
==> empty/README <==
`))
	absolute, absErr := filepath.Abs("d/a.hcl")
	if err := errors.Join(err, absErr); err != nil {
		t.Fatal(err)
	}
	const want = `{"Name":"local","Rules":[{"CPU":1},{"CPU":2}]}` + "\n"
	if got := outcome(hclsimple.Loader{Overrides: []string{"./d/local.hcl"}}, "z.conf", "d/", "empty", absolute, "./z.conf"); got != want {
		t.Errorf("got %s", got)
	}
	if got := outcome(hclsimple.Loader{FS: os.DirFS("."), Overrides: []string{"./d/local.hcl"}}, "./z.conf", "d/"); got != want {
		t.Errorf("in an FS: got %s", got)
	}
	if err := hclsimple.Load(new(Config), "z.conf", "gone", "lost"); !errors.Is(err, fs.ErrNotExist) || len(diagnosticsIn(err)) != 2 {
		t.Errorf("got %v, want an error for each missing path", err)
	}
	if os.Symlink("nowhere", "d/link.hcl") == nil {
		if got := outcome(hclsimple.Loader{}, "d"); !strings.Contains(got, "link.hcl") {
			t.Errorf("got %s, want the broken link named", got)
		}
	}
}

func TestErrorPrintsEveryProblem(t *testing.T) {
	loader := hclsimple.Loader{FS: files(`
==> z.hcl <==
service "web" { port = 80 }
name = []
==> a.json <==
{"valeu": 1}
`)}
	err := loader.Load(new(Config), "z.hcl", "a.json")
	testkit.File(t, "testdata/error.txt", fmt.Appendln(nil, err))
	if !errors.Is(err, errPrivileged) {
		t.Error("the error from Validate is out of reach")
	}
}

func TestOverriddenBodyHonoursRequired(t *testing.T) {
	loader := hclsimple.Loader{FS: files("==> a.hcl <==\na = 1\n==> b.hcl <==\nb = 2\n"), Overrides: []string{"b.hcl"}}
	var body hcl.Body
	if err := loader.Load(&body, "a.hcl"); err != nil {
		t.Fatal(err)
	}
	_, diags := body.Content(&hcl.BodySchema{Attributes: []hcl.AttributeSchema{{Name: "a", Required: true}, {Name: "b", Required: true}, {Name: "c", Required: true}}})
	if len(diags) != 1 || !strings.Contains(diags[0].Detail, `"c"`) {
		t.Errorf("got %v, want only c to be missing", diags)
	}
}

type endlessFS struct{ fstest.MapFS }

type endlessFile struct{ fs.File }

func (e endlessFS) Open(name string) (fs.File, error) {
	file, err := e.MapFS.Open(name)
	return endlessFile{file}, err
}

func (endlessFile) Read(p []byte) (int, error) { return copy(p, "\n\n\n\n"), nil }

func TestReadingStopsAtTheLimit(t *testing.T) {
	loader := hclsimple.Loader{FS: endlessFS{files("==> a.hcl <==\n==> b.json <==\n")}, MaxBytes: 1000}
	if diags := diagnosticsIn(loader.Load(new(Config), "b.json", "a.hcl")); len(diags) != 1 || diags[0].Code != 4001 {
		t.Errorf("got %v, want one error about the size", diags)
	}
}

func FuzzLoad(f *testing.F) {
	archive, err := os.ReadFile("testdata/load.txtar")
	if err != nil {
		f.Fatal(err)
	}
	for _, text := range regexp.MustCompile(`(?m)^-- .* --\n`).Split(string(archive), -1) {
		if fileHeader.MatchString(text) {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		fsys := files(text + "\n==> over/empty.hcl <==\n")
		for name := range fsys {
			if !fs.ValidPath(name) || name == "." {
				return
			}
		}
		loader := hclsimple.Loader{FS: fsys, Overrides: []string{"over"}, MaxSteps: 100_000, MaxValueSize: 1 << 20}
		if first, second := outcome(loader, "."), outcome(loader, "."); first != second || first == "" {
			t.Errorf("got %q, and then %q", first, second)
		}
		if err := loader.Load(new(Config), "."); err != nil && !strings.Contains(err.Error(), "error[") {
			t.Errorf("got the error %q", err)
		}
	})
}
