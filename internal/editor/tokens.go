package editor

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/scan"
)

// tokens is a scanner that starts part of the way into a file.
type tokens struct {
	scan.Scanner
	span Span // of the current token, in the file

	src   []byte
	start int
}

func newTokens(src []byte, start int, mode scan.Mode) *tokens {
	t := &tokens{src: src[start:], start: start}
	t.Init(t.src, mode, hcl.InitialPos)
	return t
}

func (t *tokens) next() {
	t.Next()
	t.span = Span{t.start + t.Start, t.start + t.End}
}

func (t *tokens) endsLine() bool { return t.EndsLine(t.src) }
func (t *tokens) leaveStrings()  { t.Resume(t.Token) }

func (t *tokens) isFollowedBy(text string) bool {
	return string(t.src[t.End:min(t.End+len(text), len(t.src))]) == text
}
