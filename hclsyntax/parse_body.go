package hclsyntax

import (
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/scan"
)

// Config = Body EOF .
func (p *parser) config() *Body {
	p.next()
	start, body := p.start(), new(Body)
	p.body(body)
	if p.Kind != scan.EOF {
		p.unexpected(errNoItem)
	}
	p.setBodyRange(body, start, p.end())
	return body
}

func (p *parser) setBodyRange(b *Body, start, end hcl.Pos) {
	p.set(&b.SrcRange, start, end)
	p.set(&b.EndRange, end, end)
}

// Body = { Attribute | Block } .
func (p *parser) body(b *Body) {
	attrs, blocks := p.attrList.begin(), p.blockList.begin()
	var firstQuotedName *hcl.Diagnostic
	for p.skipNewlines(); !p.atCloser(); p.skipNewlines() {
		p.resume()
		switch p.Kind {
		case scan.Ident:
			p.item()
		case scan.OQuote:
			firstQuotedName = p.quotedName(firstQuotedName)
		default:
			p.notAnItem()
		}
	}
	b.Attributes = p.byName(p.attrList.pop(attrs))
	if b.Blocks = p.blockList.end(blocks); b.Blocks == nil {
		b.Blocks = Blocks{}
	}
}

// byName keeps the first attribute of each name, and reports the others.
func (p *parser) byName(list []*Attribute) Attributes {
	attrs := make(Attributes, len(list))
	for _, attr := range slices.Backward(list) {
		attrs[attr.Name] = attr
	}
	if len(attrs) < len(list) {
		for _, attr := range list {
			// A broken attribute may be the remains of the one that repeats it.
			if first := attrs[attr.Name]; first != attr && p.stopped == nil && !p.startsFaultyLine(first) {
				p.reportAlways(errRedefined.At(attr.NameRange, diag.Clip(attr.Name), first.NameRange.Start.Line))
			}
		}
	}
	return attrs
}

func (p *parser) startsFaultyLine(attr *Attribute) bool {
	return p.mended != nil && p.mended.IsFaulty(attr.NameRange.Start.Line)
}

// item parses an attribute or a block, and the end of its line.
func (p *parser) item() {
	name, start := p.text(), p.start()
	p.next()
	switch p.Kind {
	case scan.Equal, scan.Colon:
		attr := p.attribute(name, start)
		p.attrList.add(attr)
		p.endOfLine(errAfterAttribute)
		if p.lastReported != nil {
			p.explainValue(attr.EqualsRange, true)
		}
	case scan.OBrace, scan.OQuote, scan.Ident:
		p.blockList.add(p.block(name, start))
		p.endOfLine(errAfterBlock)
	default:
		p.loneName(name, start)
		p.skipTo(scan.Newline)
	}
}

// endOfLine requires that nothing more is on the line.
func (p *parser) endOfLine(message *diag.Message) {
	switch p.Kind {
	case scan.Newline, scan.EOF, scan.Cut:
		return
	case scan.Comma:
		comma := p.here()
		d := p.fail(errCommaAfterItem, comma)
		if p.next(); p.Kind == scan.Newline || p.Kind == scan.EOF {
			diag.Replace(d, comma, "")
		}
	default:
		p.unexpected(message)
	}
	p.skipTo(scan.Newline)
}

// Attribute = Ident "=" Expr .
func (p *parser) attribute(name string, start hcl.Pos) *Attribute {
	attr := p.attributes.new()
	attr.Name = name
	p.set(&attr.NameRange, start, p.lastEnd)
	if p.Kind == scan.Colon {
		p.afterColon(attr)
	} else {
		p.take(&attr.EqualsRange)
		attr.Expr = p.expr()
	}
	p.set(&attr.SrcRange, start, p.lastEnd)
	return attr
}

// Block = Ident { Ident | Label } "{" ( Newline Body | [ Attribute ] ) "}" .
func (p *parser) block(typeName string, start hcl.Pos) *Block {
	node := p.blocks.new()
	block := &node.Block
	block.Type, block.Body = typeName, &node.body
	p.set(&block.TypeRange, start, p.lastEnd)
	for p.Kind == scan.Ident || p.Kind == scan.OQuote {
		start := p.start()
		label := p.label()
		block.Labels = p.labels.append(block.Labels, label)
		block.LabelRanges = p.labelRanges.append(block.LabelRanges, p.since(start))
	}
	if p.Kind != scan.OBrace && !p.findBrace(block) {
		return block
	}
	outer := p.enter()
	p.set(&block.OpenBraceRange, p.start(), p.end())
	g := p.open(false)
	if p.Kind == scan.Newline || p.atCloser() {
		p.body(block.Body)
		p.close(&g, errNoItem, errUnclosedBlock)
		p.setBodyRange(block.Body, block.OpenBraceRange.Start, p.lastEnd)
	} else {
		p.oneLineBody(block.Body)
		p.close(&g, errOneLineBlock, errUnclosedBlock)
	}
	p.set(&block.CloseBraceRange, g.closer, p.lastEnd)
	p.leave(outer)
	return block
}

// findBrace reports a header that "{" does not follow, and moves to that brace
// if it is near. If not, it finishes the block without a body.
func (p *parser) findBrace(block *Block) bool {
	header, found := block.DefRange(), p.found()
	if subject := p.here(); p.Kind == scan.Equal {
		p.equalsInHeader(block)
		p.skipTo(scan.Newline)
	} else {
		d := p.failItem(errNoBrace, subject, found)
		p.skipTo(scan.Newline, scan.Equal, scan.OBrace)
		if subject.Start == p.start() && p.braceOnNextLine() {
			p.skipNewlines()
			diag.Replace(d, p.rangeOf(header.End, p.start()), " ")
		}
	}
	if p.Kind == scan.OBrace {
		return true
	}
	block.OpenBraceRange, block.CloseBraceRange = block.TypeRange, block.LabelRanges[len(block.LabelRanges)-1]
	p.setBodyRange(block.Body, block.TypeRange.Start, block.TypeRange.End)
	return false
}

// braceOnNextLine reports whether only a line end, and no comment, precedes "{".
func (p *parser) braceOnNextLine() bool {
	return p.Kind == scan.Newline && strings.TrimSpace(p.text()) == "" && p.peek() == scan.OBrace
}

// oneLineBody parses the one attribute that a block on a single line may hold.
func (p *parser) oneLineBody(b *Body) {
	name, start := p.text(), p.start()
	switch {
	case p.Kind == scan.OQuote:
		p.oneLineQuotedName()
	case !p.got(scan.Ident):
		p.unexpected(errNoItem)
	case p.Kind == scan.Equal || p.Kind == scan.Colon:
		attr := p.attribute(name, start)
		b.Attributes = Attributes{name: attr}
		p.setBodyRange(b, start, p.lastEnd)
		return
	case p.Kind == scan.OBrace || p.Kind == scan.OQuote || p.Kind == scan.Ident:
		p.fail(errBlockInOneLine, p.rangeOf(start, p.end()))
	default:
		p.loneName(name, start)
	}
	p.skipTo()
	p.setBodyRange(b, start, p.start())
}

// Label = Ident | `"` { Text } `"` .
func (p *parser) label() string {
	start := p.End
	if p.Kind == scan.Ident {
		start = p.Start
	} else if !p.PlainString() {
		return p.escapedLabel()
	}
	text := strings.TrimSuffix(p.src[start:p.End], `"`)
	p.next()
	return text
}

// escapedLabel parses a quoted label that is more than plain text. A template
// sequence is a mistake there, and is shortened to "${ ... }" as in hashicorp/hcl.
func (p *parser) escapedLabel() string {
	g := p.open(false)
	var text strings.Builder
	text.WriteString(p.literalText(false))
	for p.Kind.Closer() == scan.TemplateSeqEnd {
		text.WriteString(strings.TrimSuffix(p.text(), "~") + " ... }")
		p.unexpected(errSequenceInLabel)
		p.next()
		p.skipTo()
		p.next()
		text.WriteString(p.literalText(false))
	}
	p.close(&g, errSequenceInLabel, errUnclosedString)
	return text.String()
}
