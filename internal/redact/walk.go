package redact

// This file follows a file's brackets to know the scope of each name in it.

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/scan"
	"github.com/hcl/hcl/internal/suggest"
)

// A frame is the inside of one pair of brackets, or the top level.
type frame struct {
	scope    *scope
	isList   bool   // it holds values, not named items
	variable string // the one that it declares, as "var.NAME"

	isDynamic bool // it is the body of a dynamic block
}

type walker struct {
	*finder
	*reader
	filename string

	frames []frame
	coming frame // what the next bracket opens
}

func (f *finder) walk(filename string, src []byte) {
	w := &walker{finder: f, reader: newReader(filename, src), filename: filename}
	w.frames, w.coming = []frame{{scope: f.root}}, frame{scope: f.root}
	for afterSeparator := true; w.peek(0).kind != scan.EOF; {
		t := w.next()
		switch name, isName := w.name(t); {
		case isName && w.isItem(afterSeparator):
			w.item(name)
		case opens(t):
			w.coming.isList = t.kind != scan.OBrace
			w.frames = append(w.frames, w.coming)
		case closes(t) && len(w.frames) > 1:
			w.frames = w.frames[:len(w.frames)-1]
			w.coming = w.top()
		}
		if t.kind != scan.Comment {
			afterSeparator = t.kind == scan.OBrace || separates(t)
		}
	}
}

func (w *walker) top() frame { return w.frames[len(w.frames)-1] }

func opens(t token) bool {
	return t.kind == scan.OBrace || t.kind == scan.OBrack || t.kind == scan.OParen
}

func closes(t token) bool {
	return t.kind == scan.CBrace || t.kind == scan.CBrack || t.kind == scan.CParen
}

func separates(t token) bool { return t.kind == scan.Newline || t.kind == scan.Comma }
func assigns(t token) bool   { return t.kind == scan.Equal || t.kind == scan.Colon }

// isItem reports whether the name just read is that of an attribute or a block.
func (w *walker) isItem(afterSeparator bool) bool {
	next := w.peek(0).kind
	isAssigned := next == scan.Equal || next == scan.Colon && w.isJSON
	startsLine := afterSeparator && !w.top().isList
	return isAssigned || startsLine
}

// item deals with the attribute or block whose name has just been read.
func (w *walker) item(name string) {
	here := w.top()
	if here.isDynamic && name == "labels" { // which no secret can take
		return
	}
	label, isLabel := w.name(w.peek(0))
	isDynamic := isLabel && name == "dynamic"
	if isDynamic {
		name = label
	}
	if assigns(w.peek(0)) {
		w.next()
	}
	w.coming = frame{scope: w.scopeOf(name, here.scope), isDynamic: isDynamic}
	w.itemValue(name, here)
}

// itemValue deals with what follows the name of an item in here, and any "=".
func (w *walker) itemValue(name string, here frame) {
	switch word, isWord := w.name(w.peek(0)); {
	case w.coming.scope == variables && isWord:
		w.coming = frame{scope: variable, variable: "var." + word}
	case here.scope == variables:
		w.coming = frame{scope: variable, variable: "var." + name}
	case w.coming.scope == secretValue:
		w.hide(w.value())
	case here.scope == locals:
		w.define("local." + name)
	case here.scope == variable && name == "default":
		w.define(here.variable)
	case here.scope == variable && name == "sensitive" && word != "false":
		w.toHide = append(w.toHide, here.variable)
	case here.scope == w.root && w.mayBeInput(name):
		w.define("var." + name)
	}
}

// mayBeInput reports whether an item at the top level could be setting a variable,
// as those in a file of inputs do.
func (w *walker) mayBeInput(name string) bool { return w.root.inner[name] == nil && !w.startsBlock() }

// scopeOf returns the scope of the value of the item called name in s.
func (w *walker) scopeOf(name string, s *scope) *scope {
	if inner := s.inner[name]; inner != nil {
		return inner
	}
	isBlock := w.startsBlock()
	hasBraces := isBlock || w.startsObjects()
	// At the top level, braces after an unlisted name belong to an unknown block. Further
	// in, the name may be a label in JSON, a map's key, or a dynamic block's "content".
	mayLeadToSameScope := s.inner != nil && (s != w.root || name == "dynamic")
	switch {
	case s.other == secretValue && !isBlock:
		return secretValue
	case s.other == nil && w.isLikeSecret(name):
		if isBlock {
			return secretBlock
		}
		return secretValue
	case hasBraces && mayLeadToSameScope:
		return s
	case s.other != nil:
		return s.other
	case s.hasSecrets && !hasBraces:
		return secretValue
	}
	return unknown
}

func (f *finder) isSecret(name string) bool {
	_, found := slices.BinarySearch(f.secretNames, name)
	return found
}

func (f *finder) isLikeSecret(name string) bool {
	return f.isSecret(name) || suggest.Name(name, slices.Values(f.secretNames)) != ""
}

// startsObjects reports whether an object comes next, alone or in a list.
func (w *walker) startsObjects() bool {
	if w.peek(0).kind == scan.OBrack {
		return w.peek(1).kind == scan.OBrace
	}
	return w.peek(0).kind == scan.OBrace
}

// startsBlock reports whether labels and a brace come next, as in the native syntax.
func (w *walker) startsBlock() bool {
	const maxLabels = 8
	for i := range maxLabels {
		if t := w.peek(i); t.kind != scan.Ident && t.kind != scan.OQuote {
			return t.kind == scan.OBrace && !assigns(w.last)
		}
	}
	return false
}

// define notes the coming value as that of name, in case a secret refers to it.
func (w *walker) define(name string) {
	value := w.value()
	w.definitions[name] = append(w.definitions[name], value)
	for _, key := range objectKey().FindAllSubmatch(w.text(value), -1) {
		if w.isSecret(string(key[1])) {
			w.toHide = append(w.toHide, name)
			return
		}
	}
}

// value passes over a value and returns its range. That runs on to the next item,
// and so takes in whatever a mistake has split off.
func (w *walker) value() hcl.Range {
	start := w.peek(0).start
	end, depth, damaged := start, 0, false
	for t := w.peek(0); t.kind != scan.EOF; t = w.peek(0) {
		if depth == 0 && w.endsValue(t, damaged) {
			break
		}
		w.next()
		switch {
		case opens(t):
			depth++
		case closes(t):
			depth = max(depth-1, 0)
		}
		damaged = damaged || t.unclosed
		if !separates(t) {
			end = t.end
		}
	}
	return hcl.Range{Filename: w.filename, Start: hcl.Pos{Byte: start}, End: hcl.Pos{Byte: end}}
}

// endsValue reports whether t, the coming token, closes the body or leads to another item.
func (w *walker) endsValue(t token, damaged bool) bool {
	if closes(t) {
		return len(w.frames) > 1
	}
	return separates(t) && w.itemFollows(damaged)
}

// itemFollows reports whether an item starts after the coming separator. After an
// unclosed string, any line may be more of its text, so the name must be listed.
func (w *walker) itemFollows(damaged bool) bool {
	name, isName := w.name(w.peek(1))
	switch {
	case !isName:
		return false
	case w.top().scope.inner[name] != nil:
		return true
	case damaged:
		return false
	}
	after := w.peek(2)
	isAttribute := assigns(after) && w.peek(3).kind != scan.Newline
	isBlock := after.kind == scan.OBrace || after.kind == scan.OQuote
	return isAttribute || isBlock
}
