package hclsyntax

import (
	"math"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/mend"
	"github.com/hcl/hcl/internal/scan"
)

// parser is a recursive-descent parser with one token of lookahead. This file
// has its moving parts; each production is a method in a parse_*.go file, under
// its grammar rule, and starts with its first token current. The explain_*.go
// files add advice to errors.
type parser struct {
	scan.Scanner // holds the current token

	file    scan.File
	src     string // one copy of the source, which every name is a slice of
	options Options

	lastEnd   hcl.Pos // of the token before the current one
	multiline bool    // newlines count as spaces

	// From this offset on, next must do more than call the scanner: check the
	// limits and the context, or read mended tokens. Usually it is past the end.
	checkFrom int

	tokens int // read so far, where a run of text counts as one

	depth, deepest, maxDepth int // see enter

	recovery
	nodes
	constants *constants
}

func newParser(o Options, f scan.File, mode scan.Mode) *parser {
	p := &parser{file: f, options: o, maxDepth: budget.Depth.Or(o.MaxDepth), checkFrom: math.MaxInt}
	if limit := budget.Bytes.Or(o.MaxBytes); len(f.Src) > limit {
		p.Init(nil, mode, f.Start) // the scanner's offsets must lie within p.src, which stays empty
		p.stop(diag.InputTooLarge.At(p.rangeOf(f.Start, f.Start), limit))
		return p
	}
	p.Init(f.Src, mode, f.Start)
	p.src, p.constants = string(f.Src), newConstants(len(f.Src))
	if o.Context != nil || len(f.Src) > budget.MaxTokens(o.MaxBytes) {
		p.checkFrom = 0
	}
	return p
}

// readFrom makes the parser take its tokens from a mended source, and go on
// after mistakes.
func (p *parser) readFrom(mended *mend.Source) {
	p.mended, p.unread, p.checkFrom = mended, mended.Tokens, 0
}

// next moves to the next token that the grammar sees.
func (p *parser) next() {
	p.lastEnd = p.end()
	p.tokens++
	for {
		if p.End < p.checkFrom {
			p.Scanner.Next()
		} else {
			p.nextWithChecks()
		}
		if p.Kind == scan.Comment && p.src[p.End-1] == '\n' {
			p.Kind = scan.Newline
		}
		if p.Kind != scan.Comment && (p.Kind != scan.Newline || !p.multiline) {
			return
		}
	}
}

// nextWithChecks is the slow way to get a token; see checkFrom.
func (p *parser) nextWithChecks() {
	const bytesPerCheck = 16 << 10
	if ctx := p.options.Context; ctx != nil && p.stopped == nil && ctx.Err() != nil {
		p.stop(diag.ParseCancelled.At(diag.EndOf(p.here()), ctx.Err()))
	}
	if limit := budget.MaxTokens(p.options.MaxBytes); p.tokens > limit && p.stopped == nil {
		p.stop(diag.TooManyTokens.At(p.here(), limit))
	}
	switch {
	case p.stopped != nil || p.Kind == scan.EOF:
	case p.mended != nil:
		p.Token, p.unread = p.unread[0], p.unread[1:]
	default:
		p.checkFrom = p.End + bytesPerCheck
		p.Scanner.Next()
	}
}

// stop ends the parse with d. All that is left to read is EOF, which unwinds
// every production.
func (p *parser) stop(d *hcl.Diagnostic) {
	if p.stopped == nil {
		p.stopped = d
	}
	p.Kind, p.Start, p.Line, p.Column, p.checkFrom = scan.EOF, p.End, p.EndLine, p.EndColumn, 0
}

// got moves past the current token if it is of the given kind.
func (p *parser) got(kind scan.Kind) bool {
	if p.Kind != kind {
		return false
	}
	p.next()
	return true
}

// gotWord moves past the current token if it is the given keyword.
func (p *parser) gotWord(word string) bool {
	return p.Kind == scan.Ident && p.text() == word && p.got(scan.Ident)
}

func (p *parser) skipNewlines() {
	for p.Kind == scan.Newline {
		p.next()
	}
}

func (p *parser) text() string    { return p.src[p.Start:p.End] }
func (p *parser) start() hcl.Pos  { return p.file.StartOf(&p.Token) }
func (p *parser) end() hcl.Pos    { return p.file.EndOf(&p.Token) }
func (p *parser) here() hcl.Range { return p.rangeOf(p.start(), p.end()) }

// since covers the tokens consumed from start on.
func (p *parser) since(start hcl.Pos) hcl.Range { return p.rangeOf(start, p.lastEnd) }

func (p *parser) rangeOf(start, end hcl.Pos) hcl.Range {
	return hcl.Range{Filename: p.file.Name, Start: start, End: end}
}

// set stores a range in a common node. Assigning all of it at once would go
// through the collector's slow barrier for large values.
func (p *parser) set(rng *hcl.Range, start, end hcl.Pos) {
	rng.Filename, rng.Start, rng.End = p.file.Name, start, end
}

// take stores the current token's range, and moves past it.
func (p *parser) take(rng *hcl.Range) {
	p.set(rng, p.start(), p.end())
	p.next()
}

// group is an opening bracket whose contents are being parsed.
type group struct {
	opener       scan.Token
	wasMultiline bool
	closer       hcl.Pos // where that starts, once close has passed it
}

// open moves past an opening bracket, inside which newlines matter unless
// multiline is set.
func (p *parser) open(multiline bool) group {
	g := group{opener: p.Token, wasMultiline: p.multiline}
	p.multiline = multiline
	p.next()
	return g
}

// close moves past g's closer. If anything else comes first, that is reported
// as extra; if there is no closer, g is reported as unclosed.
func (p *parser) close(g *group, extra, unclosed *diag.Message) {
	if p.Kind != g.opener.Kind.Closer() {
		p.findCloser(g, extra, unclosed)
	}
	g.closer, p.multiline = p.start(), g.wasMultiline
	p.next()
}

// atCloser reports whether the innermost group, or else the source, ends here.
func (p *parser) atCloser() bool { return p.Kind.Closes() || p.Kind == scan.EOF }

// enter starts a subtree one level down; the result is for leave.
//
// The limit is on the height of the tree, which the evaluator recurses over.
// A chain such as a+b+c is parsed in a loop, and each link pushes down all that
// came before it. So besides depth, the level of the node being parsed, there is
// deepest, the level of the lowest node under it so far.
func (p *parser) enter() (outer int) {
	outer, p.deepest = p.deepest, p.depth
	p.depth++
	p.deepen()
	return outer
}

// leave ends the subtree that enter started.
func (p *parser) leave(outer int) {
	p.depth--
	p.deepest = max(p.deepest, outer)
}

// deepen notes that a new node has been put above the subtree so far.
func (p *parser) deepen() {
	if p.deepest++; p.deepest > p.maxDepth {
		p.tooDeep()
	}
}

func (p *parser) tooDeep() {
	if p.stopped == nil {
		p.stop(diag.TooDeep.At(p.here(), p.maxDepth))
	}
}
