package json

// This file gets the parser going again after a fault of structure. Where the
// cure is certain it carries on as if that had been applied. Otherwise it skips
// to the next item, and trusts indentation over brackets until the two agree.

import (
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
)

// recoverRoot recognizes input that is empty, or in another language.
func (p *parser) recoverRoot() {
	if message := p.notJSON(); message != nil {
		p.stopWith(message.At(p.tokenRange()))
	} else if p.kind == kindEOF {
		p.ignoreNextFault()
	}
}

// notJSON returns the message for what the input seems to be, going by its first
// token, or nil if it may be JSON with a mistake.
func (p *parser) notJSON() *diag.Message {
	isFirstFault := len(p.diags) == 0
	switch {
	case p.kind == kindEOF && isFirstFault:
		return errEmpty
	case p.kind == kindString && p.isAhead(p.end, ":"):
		return errNoBraces
	case p.kind != kindWord:
		return nil
	case strings.Contains(p.src, "\x00"):
		return errBinary
	case isFirstFault && strings.Contains(p.src[p.end:], "\n```"):
		return errMarkdown
	case isName(p.token()) && p.isAhead(p.end, `="{`):
		return errNativeSyntax
	case isName(p.token()) && p.isAhead(p.end, ":"), p.token() == "---":
		return errYAML
	}
	return nil
}

// extraData reports the first token after the root.
func (p *parser) extraData() {
	d := errExtraData.At(p.tokenRange())
	if p.kind.isSeparator() && strings.TrimLeft(p.src[p.end:], whiteSpace) == "" {
		d = diag.Replace(errFinalSeparator.At(p.tokenRange()), p.tokenRange(), "")
	} else if early, ok := p.firstMisaligned(+1); ok {
		d = errEndedEarly.At(p.tokenRange(), p.rangeOf(early).End.Line)
	}
	p.nestingFault(d)
	p.nodes[0].damaged = p.nodes[0].kind.isContainer()
}

// findNextItem finds the next item of the container at node self, and reports whether
// there is one. If not, it has moved past the container's end.
func (p *parser) findNextItem(self int32, seen gap) bool {
	for {
		switch {
		case p.kind == kindEOF:
			p.unclosedAtEOF(self)
			return false
		case p.kind.isCloser():
			if p.recoverCloser(self, seen) {
				return false
			}
			seen = gap{}
		case p.kind.isSeparator():
			seen = p.recoverComma(seen)
		case seen.wantsItem && p.kind.startsValue():
			return true
		case p.isOutdented(self):
			p.nestingFault(p.unclosed(self))
			return false
		case p.lacksOnlyComma(self):
			d := p.either(self, errNoCommaInObject, errNoCommaInArray).At(p.tokenRange())
			p.fault(diag.Replace(d, p.span(p.prevEnd, p.prevEnd), ","))
			return true
		default:
			p.unexpectedBetweenItems(self)
			seen = gap{}
		}
	}
}

// recoverComma moves past a comma or a semicolon.
func (p *parser) recoverComma(seen gap) gap {
	at := p.tokenRange()
	switch {
	case seen.wantsItem:
		p.fault(diag.Replace(errExtraComma.At(at, p.token()), at, ""))
	case p.kind == kindSemicolon && p.isAhead(p.end, "]}"):
		p.recurringFault(";", diag.Replace(errSemicolon.At(at), at, ""))
		p.next()
		return gap{}
	case p.kind == kindSemicolon:
		p.recurringFault(";", diag.Replace(errSemicolon.At(at), at, ","))
	}
	return p.comma()
}

// recoverCloser reports whether the current closing bracket ends the container
// at node self. It moves past the bracket unless an outer container needs it.
func (p *parser) recoverCloser(self int32, seen gap) bool {
	p.explainCloser(self, seen)
	shift, known := p.compareIndent(self, p.start)
	if known && p.nestingInDoubt() {
		predatesDoubt := int(p.nodes[self].start) < p.doubtFrom
		switch {
		case shift > 0: // it closes something whose opener was skipped
			p.next()
			return false
		case shift < 0 && self != 0: // it closes an outer container
			return true
		case predatesDoubt && p.matchesOpener(self) && p.indentOf(p.start) > 0:
			p.trustNesting()
		}
	}
	p.next()
	return true
}

func (p *parser) matchesOpener(self int32) bool {
	return (p.kind == kindObjectEnd) == (p.nodes[self].kind == kindObject)
}

// explainCloser reports what is wrong, if anything, with the current closing
// bracket as the end of the container at node self.
func (p *parser) explainCloser(self int32, seen gap) {
	switch {
	case !p.matchesOpener(self):
		message := p.either(self, errMismatchedBrace, errMismatchedBracket)
		p.nestingFault(message.At(p.tokenRange(), p.openRange(self).Start.Line))
	case seen.commaEnd > 0 && p.repeatsCloser(self, seen.commaStart-1):
		p.nestingFault(errRepeatedCloser.At(p.tokenRange(), p.token()))
	case seen.commaEnd > 0:
		comma := p.span(seen.commaStart, seen.commaEnd)
		message := p.either(self, errTrailingCommaInObject, errTrailingCommaInArray)
		p.fault(diag.Replace(message.At(comma), comma, ""))
	}
}

// unclosedAtEOF blames the container that took the closing bracket of an outer
// one, if indentation shows which that is, and otherwise the one at node self.
func (p *parser) unclosedAtEOF(self int32) {
	if p.nestingInDoubt() || p.stopped {
		p.dropFollowOn()
		return
	}
	if inner, ok := p.firstMisaligned(-1); ok {
		self = inner
	}
	p.nestingFault(p.unclosed(self))
}

func (p *parser) unclosed(i int32) *hcl.Diagnostic {
	return p.either(i, errUnclosedObject, errUnclosedArray).At(p.openRange(i))
}

// either picks the message that suits a container's kind.
func (p *parser) either(container int32, inObject, inArray *diag.Message) *diag.Message {
	if p.nodes[container].kind == kindObject {
		return inObject
	}
	return inArray
}

// lacksOnlyComma reports whether the current token starts a plausible item of
// the container at node self.
func (p *parser) lacksOnlyComma(self int32) bool {
	if !p.kind.startsValue() {
		return false
	}
	if p.nestingInDoubt() && p.startsLine(p.start) {
		return true
	}
	isName := p.isAhead(p.end, ":=")
	if p.nodes[self].kind == kindObject {
		standsOut := p.kind == kindString || p.startsLine(p.start)
		return isName && standsOut
	}
	isValue := p.kind.startsValidValue() || p.kind == kindMisquoted
	return isValue && !isName && !p.mayBeRestOfString()
}

// mayBeRestOfString reports whether the current token may be text that a stray
// quote has cut off from the token before it.
func (p *parser) mayBeRestOfString() bool { return p.start == p.prevEnd && p.quotesUnpaired() }

// unexpectedBetweenItems reports a token that is neither separator nor item.
func (p *parser) unexpectedBetweenItems(self int32) {
	if p.quotesUnpaired() {
		p.skipUnpairedQuotes()
		return
	}
	followsName := p.kind == kindColon || p.kind == kindEquals
	switch at := p.tokenRange(); {
	case followsName && p.nodes[self].kind == kindArray:
		p.nestingFault(errPropertyInArray.At(at, p.openRange(self).Start.Line))
	case p.kind == kindColon:
		p.nestingFault(errSecondColon.At(at))
	case p.kind == kindWord && p.touchesString():
		p.fault(errInnerQuote.At(p.span(p.prevEnd-1, p.prevEnd)))
	default:
		p.fault(p.either(self, errAfterProperty, errAfterElement).At(at, diag.Clip(p.token())))
	}
	p.skipItem()
}

// recoverName parses and drops a property whose name is not a valid string.
func (p *parser) recoverName() {
	name := int32(len(p.nodes))
	switch {
	case p.kind.isBrokenString():
		p.recoverValue()
	case !p.kind.isContainer() && p.isAhead(p.end, ":="):
		p.bareName()
	case p.quotesUnpaired():
		p.skipUnpairedQuotes()
		return
	default:
		p.nestingFault(errNoName.At(p.tokenRange(), diag.Clip(p.token())))
		p.skipItem()
		return
	}
	if p.kind == kindColon {
		p.next()
		p.value()
	} else if p.recoverColon(name) {
		p.value()
	}
	p.nodes = p.nodes[:name]
}

// recoverColon explains why no colon follows the name at the given node, and
// reports whether a value comes next all the same.
func (p *parser) recoverColon(name int32) bool {
	at := p.tokenRange()
	switch {
	case p.kind == kindEquals:
		key := "="
		if p.nodes[name].kind == kindWord {
			key = bareNameKey // a = 1 is one mistake
		}
		p.recurringFault(key, diag.Replace(errEquals.At(at), at, ":"))
		p.next()
		return true
	case p.kind.endsItem():
		p.nestingFault(errNameAlone.At(p.rangeOf(name)))
	case p.lacksOnlyColon():
		p.fault(diag.Replace(errNoColon.At(at), p.span(p.prevEnd, p.prevEnd), ":"))
		return true
	case p.quotesUnpaired():
		p.skipUnpairedQuotes()
	default:
		p.fault(errNoColon.At(at))
		p.skipItem()
	}
	return false
}

// lacksOnlyColon reports whether the current token is a plausible value for the
// name before it, rather than the next name or the remains of a broken string.
func (p *parser) lacksOnlyColon() bool {
	isName := p.isAhead(p.end, ":")
	return p.kind.startsValidValue() && !p.mayBeRestOfString() && !isName
}

// skipUnpairedQuotes reports and passes over the rest of a line whose quotes do not
// pair up, since its strings cannot be told from what is between them.
func (p *parser) skipUnpairedQuotes() {
	p.fault(p.explainUnpairedQuotes())
	p.extendTo(max(p.end, p.resumePoint(p.start)))
	p.next()
	p.ignoreNextFault()
}

// quotesUnpaired reports whether the rest of the line, from the current token
// on, has an odd number of double quotes.
func (p *parser) quotesUnpaired() bool {
	if p.start >= p.line.end {
		p.line.end = p.lineEnd(p.start)
		p.line.oddQuotes = hasOddQuotes(p.src[p.start:p.line.end])
	}
	return p.line.oddQuotes
}

// touchesString reports whether the current token directly follows a string.
func (p *parser) touchesString() bool {
	return p.start == p.prevEnd && strings.HasSuffix(p.src[:p.start], `"`)
}

// skipItem moves to the next comma, closing bracket or line.
func (p *parser) skipItem() {
	from, kept := p.start, len(p.nodes)
	for !p.kind.endsItem() {
		if p.start > from && p.startsLine(p.start) {
			break
		}
		if p.kind.isContainer() {
			p.value()
			p.nodes = p.nodes[:kept]
		} else {
			p.next()
		}
	}
	p.ignoreNextFault()
}
