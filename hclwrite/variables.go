package hclwrite

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
)

// Traversal is a reference within an expression: a variable, and the attributes
// and constant keys that follow it.
type Traversal struct {
	steps []step
}

// A step is a *TraverseName or a *TraverseIndex.
type step interface {
	BuildTokens(to Tokens) Tokens
}

// TraverseName is a traversal's variable, or one of its attributes with the dot.
type TraverseName struct {
	tokens Tokens // the name is the last
}

// TraverseIndex is one of a traversal's keys, with the brackets or the dot.
type TraverseIndex struct {
	tokens Tokens
}

// BuildTokens appends the traversal's tokens to to.
func (t *Traversal) BuildTokens(to Tokens) Tokens {
	for _, s := range t.steps {
		to = s.BuildTokens(to)
	}
	return to
}

// BuildTokens appends the step's tokens to to.
func (t *TraverseName) BuildTokens(to Tokens) Tokens { return append(to, t.tokens...) }

// BuildTokens appends the step's tokens to to.
func (t *TraverseIndex) BuildTokens(to Tokens) Tokens { return append(to, t.tokens...) }

// Variables returns the references in the expression, in order and with repeats.
// It leaves out the variables that "for" binds.
func (e *Expression) Variables() []*Traversal {
	return rescan(e.BuildTokens(nil)).variables(e.parser())
}

func (r rescanned) variables(parser hclsyntax.Options) []*Traversal {
	found := []*Traversal{}
	expr, diags := parser.ParseExpression(r.text, "", hcl.InitialPos)
	if diags.HasErrors() {
		return found
	}
	for _, reference := range expr.Variables() {
		found = append(found, r.traversal(reference))
	}
	return found
}

func (r rescanned) traversal(reference hcl.Traversal) *Traversal {
	t := &Traversal{}
	start, _ := slices.BinarySearch(r.starts, reference[0].SourceRange().Start.Byte)
	for _, traverser := range reference {
		end, _ := slices.BinarySearch(r.starts, traverser.SourceRange().End.Byte)
		if _, isIndex := traverser.(hcl.TraverseIndex); isIndex {
			t.steps = append(t.steps, &TraverseIndex{r.tokens[start:end]})
		} else {
			t.steps = append(t.steps, &TraverseName{r.tokens[start:end]})
		}
		start = end
	}
	return t
}

// prefix returns the tokens of the names that t starts with, or nil if it does
// not start with these.
func (t *Traversal) prefix(names []string) Tokens {
	var tokens Tokens
	for i, s := range t.steps[:min(len(names), len(t.steps))] {
		named, ok := s.(*TraverseName)
		if !ok {
			return nil
		}
		if name := named.tokens[len(named.tokens)-1]; name.isWord(names[i]) {
			tokens = append(tokens, name)
		}
	}
	if len(tokens) < len(names) {
		return nil
	}
	return tokens
}

// RenameVariablePrefix changes the references that start with the names in search
// to start with those in replacement: {"var", "a"} and {"local", "b"} turn
// var.a[0] into local.b[0].
//
// The edit is refused unless replacement has as many names as search, all
// identifiers. It is also refused if a renamed variable would be read as a
// keyword, or as the variable of a "for" around it.
func (e *Expression) RenameVariablePrefix(search, replacement []string) {
	if reason := e.rename(search, replacement); reason != nil {
		e.refused = append(e.refused, reason)
	}
}

func (e *Expression) rename(search, replacement []string) *hcl.Diagnostic {
	if len(search) != len(replacement) {
		return errRename.New(search, replacement, "they differ in length")
	}
	if slices.ContainsFunc(replacement, func(name string) bool { return !hclsyntax.ValidIdentifier(name) }) {
		return errRename.New(search, replacement, "each new name must be an identifier")
	}
	r := rescan(e.BuildTokens(nil))
	references := r.variables(e.parser())
	var matches []Tokens
	for _, reference := range references {
		if names := reference.prefix(search); names != nil {
			matches = append(matches, names)
		}
	}
	if matches == nil {
		return nil
	}
	setNames(matches, replacement)
	if len(rescan(r.tokens).variables(e.parser())) != len(references) {
		setNames(matches, search)
		return errRename.New(search, replacement, `the new name is a keyword, or a "for" binds it here`)
	}
	if r.isNew {
		e.tokens, e.collection = r.tokens, nil
	}
	return nil
}

func setNames(matches []Tokens, names []string) {
	for _, tokens := range matches {
		for i, t := range tokens {
			t.Bytes = []byte(names[i])
		}
	}
}
