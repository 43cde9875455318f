package hclpath

import (
	"bytes"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/hclwrite"
	"github.com/hcl/hcl/internal/source"
)

// Remove removes each block, attribute, key or element that p matches in src,
// with the comments on its lines and directly above it. Where it stood between
// blank lines, they are not left doubled.
func (ed Editor) Remove(src []byte, filename string, p Pattern) (Result, hcl.Diagnostics) {
	e, endings := ed.begin(src, filename, p)
	var before hclwrite.Tokens
	for _, end := range slices.Backward(endings) { // so that indexes stay true
		switch {
		case len(end.rest) > 0 && isOpaque(end.expr):
			e.refuse(errComputed, end)
		case len(end.rest) == 0 && e.reaches(end):
			if before == nil {
				before = e.body(&place{}).BuildTokens(nil)
			}
			e.remove(end.place)
		}
	}
	return e.finish(func(file *hclwrite.File) []byte {
		return withoutLines(file.BytesKeepingLayout(), spareLines(before, file.Body().BuildTokens(nil)))
	})
}

func (e *edit) remove(at *place) {
	e.places++
	switch at.parent.expr.(type) {
	case *hclsyntax.ObjectConsExpr:
		e.value(at.parent).RemoveItem(at.name)
	case *hclsyntax.TupleConsExpr:
		e.value(at.parent).RemoveElement(at.index)
	default:
		if at.expr == nil {
			e.body(at.parent).RemoveBlock(e.block(at))
		} else {
			e.body(at.parent).RemoveAttribute(at.name)
		}
	}
}

// spareLines returns the numbers, from 0, of the blank lines that set off what
// was removed and now serve no purpose.
func spareLines(before, after hclwrite.Tokens) map[int]bool {
	previous := make(map[*hclwrite.Token]*hclwrite.Token, len(before))
	for i := 1; i < len(before); i++ {
		previous[before[i]] = before[i-1]
	}
	// followsGap reports whether something was removed just before after[i].
	followsGap := func(i int) bool {
		switch {
		case i == len(after):
			return after[i-1] != before[len(before)-1]
		case i == 0:
			return after[i] != before[0]
		}
		return previous[after[i]] != after[i-1]
	}
	spare, line := map[int]bool{}, 0
	for i := 0; i < len(after); {
		run := blankRunAt(after, i)
		for n := run.keep(followsGap); n < run.length; n++ {
			spare[line+n] = true
		}
		for end := i + max(run.length, 1); i < end; i++ {
			line += bytes.Count(after[i].Bytes, []byte("\n"))
		}
	}
	return spare
}

// A blankRun is some blank lines in a row, each of which is one token.
type blankRun struct {
	start, length int
	atEdge        bool // of a file, or of what brackets hold
}

func blankRunAt(tokens hclwrite.Tokens, start int) blankRun {
	if start > 0 && !bytes.HasSuffix(tokens[start-1].Bytes, []byte("\n")) {
		return blankRun{}
	}
	end := start
	for end < len(tokens) && tokens[end].Type == hclsyntax.TokenNewline {
		end++
	}
	is := func(i int, types ...hclsyntax.TokenType) bool {
		return i >= 0 && i < len(tokens) && slices.Contains(types, tokens[i].Type)
	}
	isFirst := start == 0 || is(start-2, hclsyntax.TokenOBrace, hclsyntax.TokenOBrack)
	isLast := end == len(tokens) || is(end, hclsyntax.TokenCBrace, hclsyntax.TokenCBrack)
	return blankRun{start, end - start, isFirst || isLast}
}

// keep returns how many of the lines to keep. If a removal made the run, that is
// none at an edge, and elsewhere as many as stood together before.
func (r blankRun) keep(followsGap func(token int) bool) int {
	longest, together, hasGap := 0, 0, false
	for i := r.start; r.length > 0 && i <= r.start+r.length; i++ {
		longest = max(longest, together)
		if followsGap(i) {
			together, hasGap = 0, true
		}
		together++
	}
	if hasGap && r.atEdge {
		return 0
	}
	return longest
}

func withoutLines(text []byte, drop map[int]bool) []byte {
	content := bytes.TrimPrefix(text, []byte(source.BOM))
	kept, n := slices.Clone(text[:len(text)-len(content)]), 0
	for line := range bytes.Lines(content) {
		if !drop[n] {
			kept = append(kept, line...)
		}
		n++
	}
	return kept
}
