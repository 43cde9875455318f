package hclsyntax

import (
	"fmt"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/mend"
	"github.com/hcl/hcl/internal/scan"
	"github.com/zclconf/go-cty/cty"
)

// recovery is what the parser knows of the mistakes that it has met.
//
// After a mistake the parser is quiet: it still builds what it can, but reports
// nothing until it starts an item, an element or a sequence on a later line.
// A template sequence has one error at most.
type recovery struct {
	stopped *hcl.Diagnostic // why the parse ended early

	mended *mend.Source // nil in the first attempt, which stops at any mistake
	unread []scan.Token

	faults int // mistakes met, reported or not
	quiet  bool

	// Of the last mistake: its line, and whether the next line may be more of it,
	// as when a value is split in two.
	faultLine   int
	mayContinue bool

	exprCutOff  bool // an expression is missing just before a missing closer
	badEncoding bool // the file's encoding or its line ends have been reported
	sequences   int  // how many template sequences are open

	hinted *hcl.Diagnostic // the last that was given verbatim.Hint

	// What the second attempt last reported and parsed, for better details.
	lastReported *hcl.Diagnostic
	lastExpr     Expression
	lastExprEnd  hcl.Pos
}

// fail notes a mistake about subject, unless the current token is a mistake in
// itself and so the likelier cause. It returns the diagnostic, for edits.
func (p *parser) fail(message *diag.Message, subject hcl.Range, args ...any) *hcl.Diagnostic {
	d := message.At(subject, args...)
	if p.Kind.IsStray() || p.Kind == scan.Unmatched {
		p.failOnStray()
	} else {
		p.report(d)
	}
	return d
}

// unexpected notes that the current token is wrong. The message's first
// argument describes that token.
func (p *parser) unexpected(message *diag.Message, args ...any) *hcl.Diagnostic {
	if p.Kind == scan.Cut {
		p.faults++ // the missing closer is the mistake, and close reports it
		return message.At(p.here(), append([]any{p.found()}, args...)...)
	}
	earlier := p.lastReported
	d := p.fail(message, p.here(), append([]any{p.found()}, args...)...)
	if p.lastReported != earlier && p.lastExpr != nil && p.lastExprEnd == p.lastEnd {
		p.explainFollower(p.lastReported, p.lastExpr)
	}
	return d
}

// failOnStray reports a token that is a mistake wherever it stands.
func (p *parser) failOnStray() {
	// A file's encoding and line ends are one mistake, however often they show.
	wholeFile := p.Kind == scan.BadUTF8 || p.text() == "\r"
	if p.quiet || wholeFile && p.badEncoding {
		p.noteFault()
		return
	}
	p.badEncoding = p.badEncoding || wholeFile
	p.report(mend.Explain(&p.file, &p.Token))
}

// report notes a mistake, and reports it unless the parser is quiet.
func (p *parser) report(d *hcl.Diagnostic) {
	if !p.quiet {
		p.reportAlways(d)
	}
	p.noteFault()
}

// reportAlways is for a mistake that no other can have caused.
func (p *parser) reportAlways(d *hcl.Diagnostic) {
	if p.mended == nil {
		p.stop(d)
	} else if p.mended.Report(d) {
		p.lastReported = d
	}
}

func (p *parser) noteFault() {
	p.faults++
	p.quiet, p.faultLine = true, p.Line
	p.mayContinue = p.Kind == scan.Newline || p.text() == `\`
}

// resume makes the parser report mistakes again, once it has left the line of
// the last one.
func (p *parser) resume() {
	if p.quiet && p.Line > p.faultLine && p.sequences == 0 {
		p.quiet = false
	}
}

// failItem notes that the line where subject starts is no item of a body or an
// object. A run of such lines is one mistake: prose, or a value split in two.
func (p *parser) failItem(message *diag.Message, subject hcl.Range, args ...any) *hcl.Diagnostic {
	p.silenceContinuation(subject.Start.Line)
	d := p.fail(message, subject, args...)
	p.mayContinue = true
	return d
}

// silenceContinuation keeps the parser quiet about line if it may be the rest of
// the mistake just above it.
func (p *parser) silenceContinuation(line int) {
	p.quiet = p.quiet || p.mayContinue && line == p.faultLine+1
}

// skipTo passes over tokens and whole groups, up to a token of one of the
// given kinds or the end of the enclosing group.
func (p *parser) skipTo(stops ...scan.Kind) {
	for depth := 0; p.Kind != scan.EOF; p.next() {
		switch {
		case depth == 0 && (p.Kind.Closes() || slices.Contains(stops, p.Kind)):
			return
		case p.Kind.Opens():
			depth++
		case p.Kind.Closes():
			depth--
		}
	}
}

// skipExtra reports and skips what stands in the place of a group's closer.
func (p *parser) skipExtra(extra *diag.Message, args ...any) {
	if p.Kind != scan.Cut && p.Kind != scan.EOF {
		p.unexpected(extra, args...)
		p.skipTo()
	}
}

// findCloser is the part of close that deals with mistakes.
func (p *parser) findCloser(g *group, extra, unclosed *diag.Message) {
	p.skipExtra(extra)
	if p.Kind == g.opener.Kind.Closer() {
		return
	}
	if p.exprCutOff {
		unclosed, p.exprCutOff = errCutOff, false
	}
	p.report(unclosed.At(p.file.Range(&g.opener), p.file.Text(&g.opener)))
}

// found describes the current token, to follow "but found".
func (p *parser) found() string {
	switch p.Kind {
	case scan.EOF, scan.Cut:
		return "the end of the input"
	case scan.Newline:
		return "the end of the line"
	case scan.OQuote, scan.OHeredoc:
		return "a string"
	case scan.NumberLit:
		return "a number"
	}
	return fmt.Sprintf("%q", diag.Clip(p.text()))
}

// placeholder stands for an expression that could not be parsed.
func (p *parser) placeholder(rng hcl.Range) Expression {
	return &LiteralValueExpr{Val: cty.DynamicVal, SrcRange: rng}
}

// unfinished stands for an expression that an editor may help to complete.
func (p *parser) unfinished(rng hcl.Range, d *hcl.Diagnostic) Expression {
	return &ExprSyntaxError{Placeholder: cty.DynamicVal, ParseDiags: hcl.Diagnostics{d}, SrcRange: rng}
}
