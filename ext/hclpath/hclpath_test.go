package hclpath_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/hclpath"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/hclwrite"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/internal/testkit"
)

func expression(text string) *hclwrite.Expression {
	value, _ := hclwrite.ParseExpression([]byte(text+"\n"), "", hcl.InitialPos)
	return value
}

var creations = map[string]hclpath.Creation{"set": hclpath.CreateInside, "set-anywhere": hclpath.CreateAnywhere, "set-existing": hclpath.CreateNothing}

// run carries out a command such as "set PATTERN EXPR" on a file.
func run(command, filename string, src []byte) (string, hcl.Diagnostics) {
	verb, rest, _ := strings.Cut(command, " ")
	pattern, value, _ := strings.Cut(rest, " ")
	p, err := hclpath.Parse(pattern)
	if err != nil {
		return err.Error() + "\n", nil
	}
	switch verb {
	case "get":
		file, diags := filetype.Parse(src, filename, hclsyntax.Options{})
		var text strings.Builder
		for _, m := range p.Find(file) {
			fmt.Fprintf(&text, "%s: %s\n", m.Path, m.Range.SliceBytes(src))
		}
		return text.String(), diags
	case "rm":
		result, diags := hclpath.Editor{}.Remove(src, filename, p)
		return string(result.Text), diags
	}
	editor := hclpath.Editor{Create: creations[verb], Parser: hclsyntax.Options{MaxDepth: 12}}
	result, diags := editor.Set(src, filename, p, expression(strings.ReplaceAll(value, "⏎", "\n")))
	return string(result.Text), diags
}

// A case starts with commands, each after "$ " and each run on the rest of the case.
func eachCommand(src []byte) (commands []string, file []byte) {
	for bytes.HasPrefix(src, []byte("$ ")) {
		line, rest, _ := bytes.Cut(src[2:], []byte("\n"))
		commands, src = append(commands, string(line)), rest
	}
	return commands, src
}

func TestCases(t *testing.T) {
	crlf := strings.NewReplacer("\n", "\r\n")
	testkit.Golden(t, "testdata/cases/*.txtar", func(name string, src []byte) string {
		var text strings.Builder
		commands, file := eachCommand(src)
		for _, command := range commands {
			got, diags := run(command, name, file)
			if !strings.HasPrefix(command, "get") && !strings.Contains(command, "<<") {
				if windows, _ := run(command, name, []byte("\ufeff"+crlf.Replace(string(file)))); windows != "\ufeff"+crlf.Replace(got) {
					t.Errorf("%s: %s, with CRLF and a byte order mark, gives %q", name, command, windows)
				}
			}
			if got == string(file) {
				got = "(unchanged)\n"
			}
			fmt.Fprintf(&text, "$ %s\n%s", command, got)
			for _, d := range diags {
				fmt.Fprintln(&text, "error", d.Code, d.Subject)
			}
		}
		return text.String()
	})
}

func TestCatalogue(t *testing.T) {
	testkit.Catalogue(t, func(e testkit.Example) hcl.Diagnostics {
		command, _, _ := strings.Cut(strings.TrimPrefix(e.Note, "`hcl "), "`")
		_, diags := run(command, e.Name, e.Src)
		return diags
	})
}

func TestAValueThatCannotBeWrittenIsRefused(t *testing.T) {
	src := []byte("a = 1\nb = { c = [1] }\n")
	for _, pattern := range []string{"a", "b.c", "b.c[0]", "b.d.e"} {
		p, _ := hclpath.Parse(pattern)
		result, diags := hclpath.Editor{}.Set(src, "f.hcl", p, nil)
		if len(diags) != 1 || diags[0].Subject == nil || result.Places != 0 || !bytes.Equal(result.Text, src) {
			t.Errorf("%s: got %q and %v", pattern, result.Text, diags)
		}
	}
}

// Each key would fit in a budget of its own. Those that are written out need none.
func TestComputedKeysShareOneBudget(t *testing.T) {
	defer hcl.SetDefaultLimits(hcl.SetDefaultLimits(hcl.Limits{MaxSteps: 1000}))
	src := "a = {\n\"quoted\" = 0\n"
	for i := range 100 {
		src += fmt.Sprintf("([for n in [%s] : \"k%d\"][0]) = 1\n", strings.Repeat("1,", 30), i)
	}
	src += "}\n"
	found, _ := run("get a.k*", "f.hcl", []byte(src))
	if n := strings.Count(found, "\n"); n == 0 || n == 100 {
		t.Errorf("%d keys were evaluated", n)
	}
	if found, _ := run("get a.quoted", "f.hcl", []byte(src)); found != "a.quoted: 0\n" {
		t.Errorf("got %q", found)
	}
}
