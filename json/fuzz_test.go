package json_test

import (
	"bytes"
	stdjson "encoding/json"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/hcl/hcl/json"
	"github.com/zclconf/go-cty/cty"
)

func FuzzParse(f *testing.F) {
	r := rand.New(rand.NewPCG(5, 6))
	for _, layout := range layouts(f) {
		f.Add([]byte(layout))
		for range 30 {
			f.Add(slip(r, layout))
		}
	}
	for _, example := range testkit.Examples(f, "testdata/diagnostics.txtar") {
		f.Add(testkit.Unescape(example.Src))
	}
	f.Fuzz(checkInvariants)
}

func TestInvariantsHoldForAJumbleOfTokens(t *testing.T) {
	tokens := append(strings.Fields(`{ { } } [ [ ] ] , , : : "a": "b" "${s}" " \ \" ' 'x' “ ” = => ; 1 -. +1 tru True null x://y // /* */ # é ： ~~~ <<<<<<< ======= >>>>>>>`),
		" ", "\n", "\n  ", "\n    ", "\r", "\t", "\x00", "\xE9", "\u00a0", "\u0301", "\ufeff")
	r := rand.New(rand.NewPCG(9, 10))
	for range 3000 {
		var src []byte
		for range r.IntN(16) {
			src = append(src, tokens[r.IntN(len(tokens))]...)
		}
		if checkInvariants(t, src); t.Failed() {
			t.Fatalf("in %q", src)
		}
	}
}

// checkInvariants holds for any input, valid or not.
func checkInvariants(t *testing.T, src []byte) {
	c := checker{t, src}
	expr, diags := json.ParseExpression(src, "f")
	c.diagnostics(diags)
	if !slices.IsSortedFunc(diags, func(a, b *hcl.Diagnostic) int { return a.Subject.Start.Byte - b.Subject.Start.Byte }) {
		t.Errorf("out of order:\n%s", testkit.Describe(diags))
	}
	isValid := utf8.Valid(src) && stdjson.Valid(bytes.TrimPrefix(src, []byte("\ufeff")))
	tooLarge := slices.ContainsFunc(diags, func(d *hcl.Diagnostic) bool { return diag.IsLimit(d) || d.Code == diag.InexactInteger.Code })
	if isValid == diags.HasErrors() && !tooLarge {
		t.Errorf("encoding/json says valid is %t, but got: %v", isValid, diags)
	}
	c.expression(expr, hcl.Range{End: hcl.Pos{Byte: len(src)}})
	_, diags = decode(src, "f")
	c.diagnostics(diags)
}

type checker struct {
	*testing.T
	src []byte
}

// expression checks that ranges nest and follow one another, and returns the
// offset at which expr ends.
func (c checker) expression(expr hcl.Expression, room hcl.Range) int {
	rng := expr.Range()
	c.position(rng)
	if rng.Start.Byte < room.Start.Byte || rng.End.Byte > room.End.Byte || expr.StartRange().Start != rng.Start {
		c.Fatalf("%#v is not within %#v", rng, room)
	}
	children, _ := hcl.ExprList(expr)
	pairs, _ := hcl.ExprMap(expr)
	for _, pair := range pairs {
		children = append(children, pair.Key, pair.Value)
	}
	for _, child := range children {
		rng.Start.Byte = c.expression(child, rng)
	}
	if v, _ := expr.Value(nil); v.Type() == cty.String {
		c.string(expr, v)
	}
	return rng.End.Byte
}

// string checks a string's text against encoding/json, and its value against
// that of its template, which evaluation skips where it can.
func (c checker) string(expr hcl.Expression, literal cty.Value) {
	var text string
	if err := stdjson.Unmarshal(expr.Range().SliceBytes(c.src), &text); err != nil || !literal.RawEquals(cty.StringVal(text)) {
		c.Errorf("got %#v, but encoding/json gives %q, %v", literal, text, err)
	}
	ctx := scope.WithOptions(hcl.EvalOptions{MaxSteps: 10_000})
	got, diags := expr.Value(ctx)
	c.diagnostics(diags)
	want := cty.DynamicVal
	if tree, _ := expr.(templated).Template(); tree != nil {
		want, _ = tree.Value(ctx)
	}
	if !got.RawEquals(want) {
		c.Errorf("got %#v, but the template gives %#v", got, want)
	}
	for _, reference := range expr.(templated).References() {
		c.position(reference.SourceRange())
	}
}

func (c checker) diagnostics(diags hcl.Diagnostics) {
	for _, d := range diags {
		if d.Code == 0 || d.Subject == nil || strings.Contains(d.Detail, "%!") && !bytes.Contains(c.src, []byte("%")) {
			c.Fatalf("malformed: %d %v", d.Code, d)
		}
		c.position(*d.Subject)
		end := 0
		for _, edit := range d.Edits {
			if c.position(edit.Range); edit.Range.Start.Byte < end {
				c.Errorf("edits overlap:\n%s", testkit.Describe(diags))
			}
			end = edit.Range.End.Byte
		}
	}
}

// position recounts a range's lines, and its columns where those are bytes.
func (c checker) position(rng hcl.Range) {
	if !rng.CanSliceBytes(c.src) {
		c.Fatalf("%#v is not in the source", rng)
	}
	for _, pos := range []hcl.Pos{rng.Start, rng.End} {
		before := c.src[:pos.Byte]
		line := before[bytes.LastIndexByte(before, '\n')+1:]
		isASCII := !slices.ContainsFunc(line, func(b byte) bool { return b >= utf8.RuneSelf })
		if pos.Line != 1+bytes.Count(before, []byte("\n")) || pos.Column < 1 || pos.Column > len(line)+1 || isASCII && pos.Column != len(line)+1 {
			c.Errorf("%#v is wrong after %q", pos, before)
		}
	}
}
