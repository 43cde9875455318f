package json

import (
	"errors"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/source"
	"github.com/hcl/hcl/internal/values"
)

// A parser appends a document's nodes by recursive descent. This file holds the
// grammar; recovery.go takes over wherever the input departs from it.
type parser struct {
	scanner
	depth int

	// line remembers the last count of quotes, so that a long line is not counted
	// again for each fault on it.
	line struct {
		end       int
		oddQuotes bool
	}
}

// parse returns a document with at least one node, its root.
func (o Options) parse(src []byte, filename string, start hcl.Pos) (*document, hcl.Diagnostics) {
	doc := &document{filename: filename, base: start.Byte, limits: hclsyntax.Options{
		MaxBytes:  o.maxBytes(),
		MaxDepth:  budget.Depth.Or(o.MaxDepth),
		MaxDigits: budget.Digits.Or(o.MaxDigits),
		DotIndex:  o.DotIndex,
	}}
	p := parser{scanner: scanner{document: doc, ctx: o.Context, faults: faults{faultEnd: -1, doubtFrom: -1}}}
	if len(src) > doc.limits.MaxBytes {
		p.refuse(diag.InputTooLarge.At(hcl.Range{Filename: filename, Start: start, End: start}, doc.limits.MaxBytes))
	} else if d := source.WrongEncoding(src, filename, start); d != nil {
		p.refuse(d)
	} else {
		doc.src = string(src)
	}
	p.begin(start)
	p.root()
	if p.refused {
		doc.nodes = []node{{kind: kindInvalid, next: 1, damaged: true}}
	}
	return doc, p.sorted()
}

// begin sizes the tables, so that they seldom grow, and reads the first token.
func (p *parser) begin(start hcl.Pos) {
	const ceiling = 1 << 20 // the counts include what is inside strings
	nodes := 1 + 2*strings.Count(p.src, ":") + strings.Count(p.src, "[") + strings.Count(p.src, ",")/2
	p.nodes = make([]node, 0, min(nodes, ceiling))
	p.anchors = make([]anchor, 1, min(strings.Count(p.src, "\n"), ceiling)+4)
	p.anchors[0] = anchor{line: int32(start.Line), column: int32(start.Column)}
	if strings.HasPrefix(p.src, source.BOM) {
		p.end = len(source.BOM)
		p.anchors = append(p.anchors, anchor{offset: int32(p.end), line: int32(start.Line), column: int32(start.Column)})
	}
	p.next()
}

// root = value EOF
func (p *parser) root() {
	if !p.kind.isContainer() {
		p.recoverRoot()
	}
	p.value()
	if p.kind != kindEOF {
		p.extraData()
	}
}

// value = object | array | string | number | "true" | "false" | "null"
//
// It appends exactly one node, with that node's descendants.
func (p *parser) value() {
	switch p.kind {
	case kindString, kindTrue, kindFalse, kindNull:
		p.leaf(p.kind)
	case kindNumber:
		p.number()
	case kindObject:
		p.container(kindObjectEnd)
	case kindArray:
		p.container(kindArrayEnd)
	default:
		p.recoverValue()
	}
}

// push appends a node of kind k for the current token.
func (p *parser) push(k kind) int32 {
	i := int32(len(p.nodes))
	if limit := budget.MaxTokens(p.limits.MaxBytes); int(i) == limit {
		p.refuse(diag.TooManyTokens.At(p.tokenRange(), limit))
	}
	p.nodes = append(p.nodes, node{
		start: int32(p.start), end: int32(p.end), anchor: p.anchor, next: i + 1, kind: k, escaped: p.escaped,
	})
	return i
}

func (p *parser) leaf(k kind) {
	p.push(k)
	p.next()
}

// number makes sure that evaluating the number cannot fail.
func (p *parser) number() {
	var err error
	if p.mayPassLimits {
		_, err = values.ParseNumber(p.token(), p.limits.MaxDigits)
	}
	switch {
	case err == nil:
		p.leaf(kindNumber)
	case errors.Is(err, values.ErrInexact):
		p.add(diag.InexactInteger.At(p.tokenRange()))
		p.leaf(kindInvalid)
	default:
		p.refuse(diag.NumberTooLong.At(p.tokenRange(), p.limits.MaxDigits))
		p.leaf(kindInvalid)
	}
}

// object = "{" [ property { "," property } ] "}"
// array  = "[" [ value { "," value } ] "]"
func (p *parser) container(closer kind) {
	p.depth++
	if p.depth > p.limits.MaxDepth {
		p.refuse(diag.TooDeep.At(p.tokenRange(), p.limits.MaxDepth))
	}
	self, faultsBefore := p.push(p.kind), p.count
	for more := p.firstItem(self, closer); more; more = p.nextItem(self, closer) {
		if closer == kindArrayEnd {
			p.value()
			continue
		}
		if p.nestingInDoubt() && p.linesUpWithFirst(self) {
			p.trustNesting()
		}
		p.property()
	}
	n := &p.nodes[self]
	n.end, n.next, n.damaged = int32(p.prevEnd), int32(len(p.nodes)), p.count > faultsBefore
	p.depth--
}

// firstItem moves past an opening bracket, and reports whether an item follows.
// If none does, it moves past the closing bracket too.
func (p *parser) firstItem(self int32, closer kind) bool {
	p.next()
	if p.kind.startsValue() {
		return true
	}
	return !p.gotCloser(closer) && p.findNextItem(self, gap{wantsItem: true})
}

// nextItem is firstItem for the comma after an item.
func (p *parser) nextItem(self int32, closer kind) bool {
	if p.kind != kindComma {
		return !p.gotCloser(closer) && p.findNextItem(self, gap{})
	}
	after := p.comma()
	return p.kind.startsValue() || p.findNextItem(self, after)
}

// A gap is what the parser has seen since a container's last item.
type gap struct {
	wantsItem            bool // a comma or the opening bracket
	commaStart, commaEnd int  // zero if there was no comma
}

func (p *parser) comma() gap {
	after := gap{true, p.start, p.end}
	p.next()
	return after
}

// gotCloser moves past the given closing bracket, if that is the current token and
// brackets can be trusted.
func (p *parser) gotCloser(closer kind) bool {
	if p.kind != closer || p.nestingInDoubt() {
		return false
	}
	p.next()
	return true
}

// property = string ":" value
//
// It appends both the name and the value, or else neither.
func (p *parser) property() {
	if p.kind != kindString {
		p.recoverName()
		return
	}
	name := p.push(kindString)
	p.next()
	if p.kind == kindColon {
		p.next()
	} else if !p.recoverColon(name) {
		p.nodes = p.nodes[:name]
		return
	}
	p.value()
}
