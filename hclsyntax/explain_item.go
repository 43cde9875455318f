package hclsyntax

// This file explains lines of a body that are written as in some other language.

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/scan"
	"github.com/hcl/hcl/internal/source"
)

var (
	jsonOpening   = source.Pattern(`^(?:\[\s*)?\{`)
	sectionHeader = source.Pattern(`^\[\[?[\w. -]+\]\]?[ \t\r]*(?:\n|$)`)
	dottedName    = source.Pattern(`^([\pL_][\pL\pN_-]*)\.([\pL\pN_.-]+)\s*[=:{]`)
)

// notAnItem reports and skips a line that does not start with a name.
func (p *parser) notAnItem() {
	const lookahead = 200
	rest := p.src[p.Start:min(p.Start+lookahead, len(p.src))]
	startsFile := p.depth == 0 && len(p.attrList.stack)+len(p.blockList.stack) == 0
	switch {
	case startsFile && jsonOpening().MatchString(rest):
		p.failItem(errJSONFile, p.here())
	case p.depth == 0 && sectionHeader().MatchString(rest):
		p.failItem(errSectionHeader, p.here())
	case strings.HasPrefix(rest, "---"):
		p.failItem(errYAMLDocument, p.here())
	case !startsFile && continuesExpression(p.Kind):
		p.failItem(errContinuedLine, p.here(), p.found())
	default:
		p.failItem(errNoItem, p.here(), p.found())
	}
	p.skipTo(scan.Newline)
}

// continuesExpression leaves out the operators that also start a list item or a
// comment in other languages.
func continuesExpression(kind scan.Kind) bool {
	return kind == scan.And || kind == scan.Or || kind == scan.Plus || kind == scan.Question
}

// quotedName reports and skips an item whose name is in quotes. All those in one
// body share one error: it returns that, to be given back as first the next time.
func (p *parser) quotedName(first *hcl.Diagnostic) *hcl.Diagnostic {
	p.quiet = p.quiet || first != nil
	start := p.start()
	name := p.label()
	d := p.failItem(errQuotedName, p.since(start))
	if p.Kind == scan.Equal && p.depth == 0 && ValidIdentifier(name) {
		diag.Replace(cmp.Or(first, d), *d.Subject, name)
	}
	d.Detail = p.quotedNameDetail(name, d.Detail)
	p.skipTo(scan.Newline)
	return cmp.Or(first, d)
}

// oneLineQuotedName is quotedName for a block on one line.
func (p *parser) oneLineQuotedName() {
	quote, found := p.here(), p.found()
	name := p.label()
	isName := p.Kind == scan.Equal
	if d := p.fail(errNoItem, quote, found); isName {
		d.Detail = p.quotedNameDetail(name, errQuotedName.New().Detail)
	}
}

func (p *parser) quotedNameDetail(name, usual string) string {
	switch {
	case ValidIdentifier(name):
		return usual
	case p.depth == 0:
		return fmt.Sprintf(detailNotAName, diag.Clip(name), "")
	}
	return fmt.Sprintf(detailNotAName, diag.Clip(name), hintObjectKey)
}

// loneName reports a name that starts neither an attribute nor a block.
func (p *parser) loneName(name string, start hcl.Pos) {
	line, _ := p.restOfLine(start)
	match := dottedName().FindStringSubmatch(line)
	if match == nil {
		p.failItem(errLoneName, p.since(start), diag.Clip(name))
		return
	}
	d := p.fail(errLoneName, p.since(start), diag.Clip(name))
	d.Detail = fmt.Sprintf(detailDottedName, diag.Clip(match[1]))
	if p.depth > 0 {
		d.Detail += hintObjectKey
	}
}

// equalsInHeader reports the "=" that follows a block's labels.
func (p *parser) equalsInHeader(block *Block) {
	d := p.failItem(errEqualsInHeader, p.here())
	lastLabel := block.LabelRanges[len(block.LabelRanges)-1]
	if isQuoted := p.src[p.offsetOf(lastLabel.Start)] == '"'; isQuoted && p.peek() == scan.OBrace {
		d.Edits = p.removeEquals(p.here())
	}
}

// peek returns the kind of the next token. Only the second attempt can tell.
func (p *parser) peek() scan.Kind {
	if len(p.unread) == 0 {
		return scan.EOF
	}
	return p.unread[0].Kind
}

// afterColon finishes an attribute that has ":" or ":=" for its "=".
func (p *parser) afterColon(attr *Attribute) {
	d := p.fail(errColonForEquals, attr.NameRange, diag.Clip(attr.Name))
	p.take(&attr.EqualsRange)
	if p.Kind == scan.Equal && p.start() == p.lastEnd {
		attr.EqualsRange.End = p.end()
		p.next()
	}
	if p.Kind == scan.Newline {
		attr.Expr = p.placeholder(p.here())
		p.skipLinesUnder(attr.NameRange.Start.Column)
		return
	}
	if p.Kind != scan.OBrace { // which may start an object or a block
		diag.Replace(d, p.rangeOf(attr.NameRange.End, attr.EqualsRange.End), " =")
	}
	attr.Expr = p.expr()
}

// skipLinesUnder passes over the following lines that are indented past column,
// as those of a YAML mapping are. It stops at the end of the last.
func (p *parser) skipLinesUnder(column int) {
	for p.Kind == scan.Newline {
		following := p.unread[0]
		isOutside := following.Column <= column || following.Kind.Closes() || following.Kind == scan.EOF
		if isOutside && following.Kind != scan.Newline { // a blank line ends nothing
			return
		}
		p.next()
		p.skipTo(scan.Newline)
	}
}
