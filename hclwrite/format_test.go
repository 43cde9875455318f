package hclwrite_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/hclwrite"
	"github.com/hcl/hcl/internal/testkit"
)

func TestFormat(t *testing.T) {
	testkit.Golden(t, "testdata/format.txtar", func(_ string, src []byte) string {
		got := strings.ReplaceAll(string(hclwrite.Format(src)), "\r", "<0x0D>")
		if !strings.HasSuffix(got, "\n") {
			got += "<EOF>\n"
		}
		return got
	})
}

func TestOptionsFormatChecksTheSyntax(t *testing.T) {
	got, diags := hclwrite.Options{}.Format([]byte("a=1"), "in.hcl")
	want(t, "valid", fmt.Sprintf("%s, %v", got, diags), "a = 1, no diagnostics")
	if got, diags = (hclwrite.Options{}).Format([]byte("a="), "in.hcl"); got != nil || !diags.HasErrors() {
		t.Errorf("an invalid file gave %q, %v", got, diags)
	}
}

func TestLongHeredocTakesLittleMemory(t *testing.T) {
	src := []byte("a = <<E\n" + strings.Repeat("\n$ é\r\n\n", 50_000) + "E\n")
	used := testkit.Allocated(func() { want(t, "unchanged", bytes.Equal(hclwrite.Format(src), src), true) })
	if used > 2*uint64(len(src)) {
		t.Errorf("%d bytes to format %d", used, len(src))
	}
}

func addSeeds(f *testing.F) {
	archive, err := txtar.ParseFile("testdata/format.txtar")
	if err != nil {
		f.Fatal(err)
	}
	for _, file := range archive.Files {
		f.Add(testkit.Unescape(file.Data))
	}
	// Format joins tokens of text into one, which must not change what is aligned.
	f.Add([]byte("a = \"$\u0301 $${ %\" # 1\nb = <<E\n$\u0301\r\n\n${x # 2\n}\nE\n"))
	f.Add([]byte("//\r\xc6"))
	for seed := range 20 {
		src, _ := newAuthor(seed).file()
		f.Add([]byte(src))
	}
}

func withoutBlanks(src []byte) string {
	return strings.NewReplacer(" ", "", "\t", "").Replace(strings.TrimPrefix(string(src), "\ufeff"))
}

// readsAlikeAfterALine is false for a source with a byte order mark, and for one
// whose only line ends are carriage returns, since those then end comments.
func readsAlikeAfterALine(src []byte) bool {
	hasOnlyReturns := bytes.Contains(src, []byte("\r")) && !bytes.Contains(src, []byte("\n"))
	return !hasOnlyReturns && !bytes.HasPrefix(src, []byte("\ufeff"))
}

// Formatting changes only blanks. In a valid file it changes no token, and so no
// meaning, and a second pass changes nothing.
func FuzzFormat(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, src []byte) {
		once := hclwrite.Format(src)
		if withoutBlanks(append([]byte("\ufeff"), once...)) != withoutBlanks(src) {
			t.Fatalf("more than blanks changed: %q", once)
		}
		// A tab anywhere turns off the copying of whole runs.
		general := hclwrite.Format(append([]byte("#\t\n"), src...))
		if readsAlikeAfterALine(src) && !bytes.Equal(bytes.TrimLeft(general, "#\t"), append([]byte("\n"), once...)) {
			t.Fatalf("got %q, but after a tab %q", once, general)
		}
		if _, diags := hclsyntax.ParseConfig(src, "", hcl.InitialPos); diags.HasErrors() {
			return
		}
		if !slices.Equal(tokensOf(once), tokensOf(src)) {
			t.Fatalf("the tokens changed: %q", once)
		}
		if twice := hclwrite.Format(once); !bytes.Equal(twice, once) {
			t.Fatalf("%q became %q", once, twice)
		}
	})
}

// Reading a file, down to the items of its values, loses and changes nothing.
func FuzzRoundTrip(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, src []byte) {
		file, diags := hclwrite.ParseConfig(src, "", hcl.InitialPos)
		if (file == nil) != diags.HasErrors() {
			t.Fatalf("got %v with %v", file, diags)
		}
		if file == nil {
			return
		}
		compareBodies(t, file.Body(), read(t, src))
		want(t, "unformatted", string(file.BytesKeepingLayout()), string(src))
		want(t, "formatted", string(file.Bytes()), string(hclwrite.Format(src)))
	})
}

func compareBodies(t *testing.T, got *hclwrite.Body, body *hclsyntax.Body) {
	if len(got.Attributes()) != len(body.Attributes) || len(got.Blocks()) != len(body.Blocks) {
		t.Fatalf("%d attributes and %d blocks in %q", len(got.Attributes()), len(got.Blocks()), text(got))
	}
	for name, attr := range body.Attributes {
		compareExpressions(t, got.GetAttribute(name).Expr(), attr.Expr)
	}
	for i, block := range got.Blocks() {
		if block.Type() != body.Blocks[i].Type || !slices.Equal(block.Labels(), body.Blocks[i].Labels) {
			t.Fatalf("%s %q for %q", block.Type(), block.Labels(), text(block))
		}
		compareBodies(t, block.Body(), body.Blocks[i].Body)
	}
}

func compareExpressions(t *testing.T, got *hclwrite.Expression, expr hclsyntax.Expression) {
	want(t, "variables in "+text(got), len(got.Variables()), len(expr.Variables()))
	tuple, isTuple := expr.(*hclsyntax.TupleConsExpr)
	object, isObject := expr.(*hclsyntax.ObjectConsExpr)
	elements, keys := got.Elements(), got.Keys()
	if isTuple != (elements != nil) || isTuple && len(elements) != len(tuple.Exprs) ||
		isObject != (keys != nil) || isObject && len(keys) > len(object.Items) {
		t.Fatalf("%d elements and the keys %q in %q", len(elements), keys, text(got))
	}
	for i, element := range elements {
		compareExpressions(t, element, tuple.Exprs[i])
	}
	if isObject && len(keys) == len(object.Items) {
		for i, key := range keys {
			compareExpressions(t, got.Item(key), object.Items[i].ValueExpr)
		}
	}
}
