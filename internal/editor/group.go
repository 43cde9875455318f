package editor

import (
	"github.com/hcl/hcl/internal/scan"
)

// A group is a bracket, string or template sequence that is open at the cursor.
type group struct {
	opener    scan.Kind
	start     int  // just after the opener
	isStarted bool // something is in it

	call   string // the function whose arguments these are
	commas int

	isIndex bool
	indexed []string // the path before the bracket

	atKey bool   // in an object, before the "=" of an item
	key   string // that of the latest item

	keyword string // "for" or "endfor", if the group starts with one
	loop    loop   // that of the "for"
	loops   []loop // in a string, the "for" directives that have not ended
}

// A loop is the head of a "for": for names in over :
type loop struct {
	names   []string
	over    []string // nil unless the collection is a plain reference
	hasIn   bool
	isReady bool // the head is complete, so the names are in scope
}

func (g group) isString() bool { return g.opener == scan.OQuote || g.opener == scan.OHeredoc }

// isComputation reports whether g is a call, an index, a loop or a template sequence,
// whose parts say nothing of the shape of its result.
func (g group) isComputation() bool {
	return g.call != "" || g.isIndex || g.keyword != "" || g.opener.Closer() == scan.TemplateSeqEnd
}

// take notes a token that is directly inside g. path is the reference that ends
// just before the token, if there is one.
func (g *group) take(kind scan.Kind, text string, path []string) {
	switch {
	case kind == scan.Ident && !g.isStarted && (text == "for" || text == "endfor"):
		g.keyword, g.atKey = text, false
	case g.keyword == "for":
		g.loop.take(kind, text, path)
	case g.opener == scan.OBrace:
		g.takeInObject(kind, text)
	case kind == scan.Comma:
		g.commas++
	}
	g.isStarted = g.isStarted || kind != scan.Newline
}

func (g *group) takeInObject(kind scan.Kind, text string) {
	switch {
	case kind == scan.Comma || kind == scan.Newline:
		g.atKey, g.key = true, ""
	case endsKey(kind):
		g.atKey = false
	case kind == scan.Ident && g.atKey:
		g.key = text
	}
}

func endsKey(kind scan.Kind) bool { return kind == scan.Equal || kind == scan.Colon }

// takeDirective notes a %{...} that has just ended in the string g. path is the
// reference at its end, if there is one.
func (g *group) takeDirective(directive group, path []string) {
	switch {
	case directive.keyword == "for":
		directive.loop.over = path
		g.loops = append(g.loops, directive.loop)
	case directive.keyword == "endfor" && len(g.loops) > 0:
		g.loops = g.loops[:len(g.loops)-1]
	}
}

func (l *loop) take(kind scan.Kind, text string, path []string) {
	switch {
	case l.hasIn:
		if kind == scan.Colon && !l.isReady {
			l.over, l.isReady = path, true
		}
	case kind == scan.Ident && text == "in" && len(l.names) > 0:
		l.hasIn = true
	case kind == scan.Ident:
		l.names = append(l.names, text)
	}
}

// keys returns the keys of the object g, on both sides of the cursor but not at it.
func (c *cursor) keys(g *group) map[string]bool {
	keys, key := map[string]bool{}, Span{}
	t := newTokens(c.file.Src, g.start, scan.Code)
	for depth := 0; depth >= 0 && t.Kind != scan.EOF; t.next() {
		switch {
		case t.Kind.Opens():
			depth++
		case t.Kind.Closes():
			depth--
		case t.Kind == scan.Ident || t.Kind == scan.QuotedLit:
			key = t.span
		case depth == 0 && endsKey(t.Kind) && !key.touches(c.offset):
			keys[c.file.text(key)] = true
		}
	}
	return keys
}
