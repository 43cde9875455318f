package compact

// This file is the one pass over the tokens. Its grammar is a part of hclsyntax's,
// and each method returns false for anything outside that part.

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/scan"
)

const (
	maxDepth  = 64 // of blocks and literals together
	maxDigits = 15 // few enough for an int64, and for a float64 to tell apart
)

type reader struct {
	scan.Scanner // holds the current token
	*File

	depth      int
	tokensLeft int             // of the parser's limit; this pass counts at least as many as the parser
	labelText  strings.Builder // what the labels are slices of
}

var spareFiles = sync.Pool{New: func() any { return new(File) }}

// Read returns the file in src, or nil if that is for the real parser to judge.
// src must not change until the file is released.
func Read(src []byte, filename string, options hclsyntax.Options) *File {
	isTooLong := len(src) > min(budget.Bytes.Or(options.MaxBytes), math.MaxInt32)
	// This pass has fixed limits, which must be well within the parser's.
	hasTightLimits := budget.Depth.Or(options.MaxDepth) < 2*maxDepth || budget.Digits.Or(options.MaxDigits) < 2*maxDigits
	if isTooLong || hasTightLimits {
		return nil
	}
	f := spareFiles.Get().(*File)
	f.name, f.src, f.options = filename, src, options
	r := reader{File: f, tokensLeft: budget.MaxTokens(options.MaxBytes)}
	if !r.config() {
		f.Release()
		return nil
	}
	f.options.Context = nil // parsing a part again must not fail
	return f
}

// Release lets a later reading reuse f's memory. Nothing in f may be used after
// it, apart from labels and trees.
func (f *File) Release() {
	clear(f.labels)
	clear(f.computed)
	*f = File{nodes: f.nodes[:0], headers: f.headers[:0], labels: f.labels[:0], computed: f.computed[:0]}
	spareFiles.Put(f)
}

// next moves to the next token that is not a comment. One that ends a line counts
// as a newline.
func (r *reader) next() {
	r.tokensLeft--
	for r.Next(); r.Kind == scan.Comment; r.Next() {
		if r.EndsLine(r.src) {
			r.Kind = scan.Newline
			return
		}
	}
}

func (r *reader) skipNewlines() {
	for r.Kind == scan.Newline {
		r.next()
	}
}

func (r *reader) text() []byte { return r.src[r.Start:r.End] }
func (r *reader) pos() hcl.Pos { return hcl.Pos{Line: r.Line, Column: r.Column, Byte: r.Start} }

// A span is where a name is in the source.
type span struct{ start, end int }

// add appends a node that starts at pos, and returns its index.
func (r *reader) add(name span, pos hcl.Pos) int {
	i := len(r.nodes)
	if i == cap(r.nodes) {
		r.nodes = slices.Grow(r.nodes, max(i, 32)) // append would grow a long list too slowly
	}
	r.nodes = r.nodes[:i+1]
	n := &r.nodes[i]
	if n.file == nil { // a reused one has it, and storing a pointer is slow
		n.file = r.File
	}
	n.index, n.extracted = int32(i), false
	n.nameStart, n.nameEnd = int32(name.start), int32(name.end)
	n.start, n.line, n.column = int32(pos.Byte), int32(pos.Line), int32(pos.Column)
	return i
}

// complete finishes node i, which ends with the current token, and moves past that.
// It reports whether to go on.
func (r *reader) complete(i int, kind Kind) bool {
	n := &r.nodes[i]
	n.Kind, n.end, n.after = kind, int32(r.End), int32(len(r.nodes))
	r.next()
	const nodesPerCheck = 1024
	isCancelled := i%nodesPerCheck == 0 && r.options.Context != nil && r.options.Context.Err() != nil
	return r.tokensLeft > 0 && !isCancelled
}

// Config = Items EOF .
func (r *reader) config() bool {
	r.Init(r.src, scan.Code, hcl.InitialPos)
	r.next()
	root := r.add(span{}, hcl.InitialPos)
	r.addHeader(root, header{bodyStart: r.pos()})
	return r.items() && r.completeBlock(root, scan.EOF)
}

func (r *reader) addHeader(block int, h header) {
	r.nodes[block].detail = int32(len(r.headers))
	r.headers = append(r.headers, h)
}

// completeBlock is [reader.complete] for a block, which must end with the given token.
func (r *reader) completeBlock(i int, last scan.Kind) bool {
	return r.Kind == last && r.complete(i, Block) && r.nodes[i].hasDistinctNames()
}

// Items = { ( Attribute | Block ) Newline } .
func (r *reader) items() bool {
	for r.skipNewlines(); r.Kind == scan.Ident; r.skipNewlines() {
		name, pos := span{r.Start, r.End}, r.pos()
		r.next()
		if r.Kind == scan.Equal {
			if !r.attribute(name) {
				return false
			}
		} else if !r.block(name, pos) {
			return false
		}
		if r.Kind != scan.Newline && r.Kind != scan.EOF {
			return false
		}
	}
	return true
}

// Block = Ident { Ident | String } "{" ( Newline Items | [ Attribute ] ) "}" .
func (r *reader) block(name span, pos hcl.Pos) bool {
	i, h := r.add(name, pos), header{firstLabel: int32(len(r.labels))}
	for ; r.Kind != scan.OBrace; r.next() {
		label, ok := r.word()
		if !ok || r.tokensLeft < 0 {
			return false
		}
		r.addLabel(r.src[label.start:label.end])
		h.labelCount++
	}
	h.brace, h.bodyStart = int32(r.Start), r.pos()
	r.next()
	isOneLine := r.Kind == scan.Ident
	if isOneLine {
		h.bodyStart = r.pos()
	}
	r.addHeader(i, h)

	r.depth++
	ok := r.depth <= maxDepth
	if isOneLine {
		ok = ok && r.loneAttribute()
	} else {
		ok = ok && r.items()
	}
	r.depth--
	return ok && r.completeBlock(i, scan.CBrace)
}

func (r *reader) addLabel(text []byte) {
	start := r.labelText.Len()
	r.labelText.Grow(max(len(text), 64))
	r.labelText.Write(text)
	r.labels = append(r.labels, r.labelText.String()[start:])
}

// word returns the text of an identifier or a String, whose last token is then current.
func (r *reader) word() (span, bool) {
	if r.Kind == scan.Ident {
		return span{r.Start, r.End}, true
	}
	start := r.End
	ok := r.Kind == scan.OQuote && r.PlainString()
	return span{start, r.Start}, ok
}

func (r *reader) loneAttribute() bool {
	name := span{r.Start, r.End}
	r.next()
	return r.Kind == scan.Equal && r.attribute(name)
}

// Attribute = Ident "=" ( Literal | Expression ) .
//
// attribute starts at the equals sign, and goes back there if what began like a
// literal turns out to be more.
func (r *reader) attribute(name span) bool {
	equals, count, tokensLeft := r.Token, len(r.nodes), r.tokensLeft
	r.next()
	if r.literal(name) && (r.Kind == scan.Newline || r.Kind == scan.EOF || r.Kind == scan.CBrace) {
		return true
	}
	r.Resume(equals)
	r.nodes, r.tokensLeft = r.nodes[:count], tokensLeft
	r.next()
	return r.expression(name)
}

// expression finds where an expression ends, and has hclsyntax parse it.
func (r *reader) expression(name span) bool {
	pos, end := r.pos(), r.Start
	for depth := 0; r.Kind != scan.EOF; r.next() {
		if depth == 0 && (r.Kind == scan.Newline || r.Kind.Closes()) {
			break
		}
		if r.Kind.IsStray() || r.tokensLeft < 0 {
			return false
		}
		if r.Kind.Opens() {
			depth++
		} else if r.Kind.Closes() {
			depth--
		}
		end = r.End
	}
	options := r.options
	options.MaxDepth = budget.Depth.Or(options.MaxDepth) - r.depth
	expr, diags := options.ParseExpression(r.src[pos.Byte:end], r.name, pos)
	n := &r.nodes[r.add(name, pos)]
	n.Kind, n.end, n.after = Computed, int32(end), n.index+1
	n.detail = int32(len(r.computed))
	r.computed = append(r.computed, expr)
	return len(diags) == 0
}

// Literal = String | Number | "true" | "false" | "null" | List | Object .
func (r *reader) literal(name span) bool {
	switch i := r.add(name, r.pos()); r.Kind {
	case scan.OQuote:
		return r.PlainString() && r.complete(i, String)
	case scan.NumberLit:
		return isShortNumber(r.text()) && r.complete(i, Number)
	case scan.Minus:
		return r.negativeNumber() && r.complete(i, Number)
	case scan.Ident:
		switch string(r.text()) {
		case "true", "false":
			return r.complete(i, Bool)
		case "null":
			return r.complete(i, Null)
		}
	case scan.OBrack:
		return r.list() && r.complete(i, List)
	case scan.OBrace:
		return r.object() && r.complete(i, Object) && r.nodes[i].hasDistinctNames()
	}
	return false
}

// negativeNumber moves past a minus sign, and reports whether a Number touches it.
func (r *reader) negativeNumber() bool {
	signEnd := r.End
	r.next()
	if r.Kind != scan.NumberLit || r.Start != signEnd {
		return false
	}
	isZero := len(bytes.Trim(r.text(), "0.")) == 0 // whether that keeps its sign is for the evaluator
	return !isZero && isShortNumber(r.text())
}

// isShortNumber reports whether a number's token is a few digits, with at most one point.
func isShortNumber(text []byte) bool {
	points := 0
	for _, c := range text {
		if c == '.' {
			points++
		} else if c < '0' || c > '9' {
			return false
		}
	}
	return points <= 1 && len(text) <= maxDigits
}

// List = "[" [ Literal { "," Literal } [ "," ] ] "]" .
func (r *reader) list() bool {
	r.next()
	for r.skipNewlines(); r.Kind != scan.CBrack; r.skipNewlines() {
		if !r.part(span{}) {
			return false
		}
		r.skipNewlines()
		if r.Kind != scan.Comma {
			break
		}
		r.next()
	}
	return r.Kind == scan.CBrack
}

// Object = "{" { ( Ident | String ) ( "=" | ":" ) Literal ( "," | Newline ) } "}" .
//
// The last separator is optional.
func (r *reader) object() bool {
	r.next()
	for r.skipNewlines(); r.Kind != scan.CBrace; r.skipNewlines() {
		isASCII := r.End-r.Start == r.EndColumn-r.Column // any other key needs normalising
		key, ok := r.word()
		if !ok || !isASCII || string(r.src[key.start:key.end]) == "for" {
			return false
		}
		r.next()
		if r.Kind != scan.Equal && r.Kind != scan.Colon {
			return false
		}
		r.next()
		if !r.part(key) {
			return false
		}
		if r.Kind != scan.Comma && r.Kind != scan.Newline {
			break
		}
		r.next()
	}
	return r.Kind == scan.CBrace
}

// part reads a literal inside another.
func (r *reader) part(name span) bool {
	r.depth++
	ok := r.depth <= maxDepth && r.literal(name)
	r.depth--
	return ok
}

// hasDistinctNames reports whether no two values in n have the same name.
func (n *Node) hasDistinctNames() bool {
	var few [16]*Node // it is quicker to compare so many in pairs than to hash them
	count := 0
	for part := range n.Parts {
		if part.Kind == Block {
			continue
		}
		if count == len(few) {
			return n.hasManyDistinctNames()
		}
		for _, earlier := range few[:count] {
			if earlier.nameEnd-earlier.nameStart == part.nameEnd-part.nameStart && bytes.Equal(earlier.Name(), part.Name()) {
				return false
			}
		}
		few[count] = part
		count++
	}
	return true
}

func (n *Node) hasManyDistinctNames() bool {
	seen := map[string]bool{}
	for part := range n.Parts {
		if part.Kind != Block {
			if seen[string(part.Name())] {
				return false
			}
			seen[string(part.Name())] = true
		}
	}
	return true
}
