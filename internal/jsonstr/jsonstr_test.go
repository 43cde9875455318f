package jsonstr_test

import (
	"encoding/json"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/jsonstr"
)

func TestAgreesWithEncodingJSON(t *testing.T) {
	pieces := strings.Fields(`a é 😀 < \" \\ \/ \b \f \n \r \t \u0000 \u00E9 \ud83d \ude00 u0041`)
	r := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		var inner, want, again string
		for range r.IntN(6) {
			inner += pieces[r.IntN(len(pieces))]
		}
		if err := json.Unmarshal([]byte(`"`+inner+`"`), &want); err != nil || jsonstr.Unescape(inner) != want {
			t.Fatalf("%s: got %q, want %q, %v", inner, jsonstr.Unescape(inner), want, err)
		}
		if err := json.Unmarshal([]byte(`"`+jsonstr.Escaped(want)+`"`), &again); err != nil || again != want {
			t.Fatalf("%q reads back as %q, %v", want, again, err)
		}
	}
}

func TestDecodeRefusesWhatIsNoEscape(t *testing.T) {
	for _, s := range []string{`\`, `\x41`, `\u12`, `\u12G4`, `\u+123`, `\'`} {
		if _, size := jsonstr.Decode(s); size != 0 {
			t.Errorf("%s has length %d", s, size)
		}
	}
}

func TestLocator(t *testing.T) {
	// U+0600 joins the character after it.
	const inner = `a\nb\u00e9cé` + "e\u0301d\u0600" + `\te`
	locator, text := jsonstr.NewLocator(inner, hcl.Pos{Line: 3, Column: 10, Byte: 100}), jsonstr.Unescape(inner)
	tests := []struct{ offset, column, byte int }{
		{-1, 10, 100},
		{strings.Index(text, "b"), 13, 103},
		{strings.Index(text, "c"), 20, 110},
		{strings.Index(text, "d"), 23, 116},
		{len(text) - 1, 27, 121},
		{len(text) + 1, 28, 122},
	}
	for _, test := range tests {
		if got, want := locator.Pos(test.offset), (hcl.Pos{Line: 3, Column: test.column, Byte: test.byte}); got != want {
			t.Errorf("offset %d: got %v, want %v", test.offset, got, want)
		}
	}
}
