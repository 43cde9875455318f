package scan_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/scan"
	"github.com/hcl/hcl/internal/testkit"
)

func TestTokens(t *testing.T) {
	testkit.Golden(t, "testdata/tokens.txtar", func(name string, src []byte) string {
		f, mode := scan.File{Src: src, Start: hcl.InitialPos}, scan.Code
		if strings.HasSuffix(name, ".tmpl") {
			mode = scan.Template
		}
		var s scan.Scanner
		var out strings.Builder
		for s.Init(src, mode, f.Start); s.Kind != scan.EOF; {
			s.Next()
			fmt.Fprintf(&out, "%v%q ", s.Kind, f.Text(&s.Token))
			if s.EndLine > s.Line || s.Kind == scan.EOF {
				fmt.Fprintf(&out, "%v\n", f.Range(&s.Token))
			}
		}
		return out.String()
	})
}

func TestPlainStringAgreesWithNext(t *testing.T) {
	for src, isPlain := range map[string]bool{
		`"" x`: true, `"a b#{}" x`: true, `"é" x`: false, `"\"" x`: false, `"$" x`: false, `"a`: false, "\"a\n\"": false, "<<E\n\"": false,
	} {
		var fast, general scan.Scanner
		fast.Init([]byte(src), scan.Code, hcl.InitialPos)
		general.Init([]byte(src), scan.Code, hcl.InitialPos)
		fast.Next()
		if got := fast.PlainString(); got != isPlain {
			t.Errorf("%s: got %t", src, got)
		}
		for general.Next(); isPlain && general.Kind != scan.CQuote; {
			general.Next()
		}
		for range 2 {
			if fast.Token != general.Token {
				t.Errorf("%s: got %+v, want %+v", src, fast.Token, general.Token)
			}
			fast.Next()
			general.Next()
		}
	}
}

func TestResumeLeavesTemplates(t *testing.T) {
	f := scan.File{Src: []byte("\"${\"é\n x # y\n"), Start: hcl.InitialPos}
	var s scan.Scanner
	s.Init(f.Src, scan.Code, f.Start)
	s.Next()
	s.Resume(*f.Span(&s.Token, 0, 7))
	if s.Next(); s.Kind != scan.Ident || s.Line != 2 || s.Column != 2 || s.EndsLine(f.Src) {
		t.Errorf("got %+v", s.Token)
	}
	if s.Next(); !s.EndsLine(f.Src) {
		t.Errorf("%+v should end its line", s.Token)
	}
}

func TestKinds(t *testing.T) {
	for kind := range scan.Cut {
		if got := scan.KindOf(kind.Rune()); got != kind {
			t.Errorf("%v comes back as %v", kind, got)
		}
		if kind.Opens() != kind.Closer().Closes() || kind.IsStray() && (kind.Opens() || kind.Closes()) {
			t.Errorf("%v is in the wrong classes", kind)
		}
	}
	if scan.KindOf(5) != scan.Nil || !scan.IsIdentifier([]byte("\u1C89\u200D-1")) || scan.IsIdentifier([]byte("1")) {
		t.Error("wrong kind or identifier")
	}
}
