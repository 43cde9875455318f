package hclpath

// One search serves finding and editing. Besides the matches, it notes where the
// pattern ran out of places to go, since an edit may create what is missing or
// must say why it cannot.

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/outline"
	"github.com/hcl/hcl/internal/values"
	"github.com/hcl/hcl/json"
	"github.com/zclconf/go-cty/cty"
)

// A Match is a block or a value that a pattern names.
type Match struct {
	Path  Pattern        // leads to this match, with no wildcards
	Range hcl.Range      // of the block or the value
	Expr  hcl.Expression // nil for a block
}

// Find returns the matches in a parsed file of either syntax, in source order.
//
// In JSON, Terraform's blocks are known by the file's name. Elsewhere a name
// steps through an array to the objects in it, since those may be blocks.
func (p Pattern) Find(file *hcl.File) []Match {
	var matches []Match
	p.search(file, func(end ending) {
		if len(end.rest) == 0 {
			matches = append(matches, Match{*end.path, end.rng, end.expr})
		}
	})
	return matches
}

// A place is a file, a block or a value.
type place struct {
	parent *place
	path   *Pattern // from the top of the file; its own steps are those from parent
	rng    hcl.Range

	body outline.Body   // of a file or a block
	expr hcl.Expression // of a value

	name  string // an attribute's name, a key, or a block's type
	index int    // among its parent's blocks or elements

	byWildcard  bool // the step that led here
	computedKey bool // name is the key's source
}

// An ending is a place where the search stopped, and the steps that it had left.
type ending struct {
	*place
	rest []step
}

type search struct {
	src   []byte
	ended func(ending)

	// All the file's keys that have to be evaluated share one budget.
	ctx *hcl.EvalContext
	run eval.Run
}

// search calls ended with each ending, in source order.
func (p Pattern) search(file *hcl.File, ended func(ending)) {
	s := search{src: file.Bytes, ended: ended}
	s.ctx, s.run = eval.Begin(nil)
	if steps := p.allSteps(); len(steps) > 0 {
		s.visit(&place{body: outline.Of(file.Body), rng: file.Body.MissingItemRange()}, steps)
	}
}

func (s *search) visit(at *place, steps []step) {
	descend := s.value
	if at.expr == nil {
		descend = s.body
	}
	if len(steps) == 0 || !descend(at, steps) {
		s.ended(ending{at, steps})
	}
}

// enter visits child, which the first of steps has matched.
func (s *search) enter(parent *place, child place, exact step, steps []step) {
	child.parent, child.path = parent, &Pattern{parent.path, []step{exact}}
	child.byWildcard = steps[0].hasWildcard()
	s.visit(&child, steps[1:])
}

// body visits what the first step names in a body, and reports whether there was any.
func (s *search) body(at *place, steps []step) bool {
	blocks := 0
	var candidates []place
	for _, item := range at.body.Items() {
		child := place{rng: item.Range, body: item.Body, expr: item.Expr, name: item.Name.Text, index: blocks}
		if item.IsBlock() {
			blocks++
		}
		if !steps[0].matchesName(child.name) {
			continue
		}
		child.path = &Pattern{steps: []step{nameStep(child.name)}}
		for _, label := range item.Labels {
			child.path.steps = append(child.path.steps, nameStep(label.Text))
		}
		candidates = append(candidates, child)
	}
	s.items(at, candidates, steps)
	return len(candidates) > 0
}

// items visits attributes and blocks, whose paths so far are only their names and labels.
func (s *search) items(parent *place, items []place, steps []step) {
	total, seen := map[string]int{}, map[string]int{}
	for _, item := range items {
		total[item.path.String()]++
	}
	for _, item := range items {
		header := item.path.String()
		nth := seen[header]
		seen[header]++
		if item.expr != nil {
			item.rng = item.expr.Range()
			s.enter(parent, item, item.path.steps[0], steps)
		} else if rest, ok := matchHeader(item.path.steps, nth, steps); ok {
			item.parent, item.path.prefix = parent, parent.path
			item.byWildcard = steps[len(steps)-len(rest)-1].hasWildcard()
			if total[header] > 1 {
				item.path.steps = append(item.path.steps, indexStep(nth))
			}
			s.visit(&item, rest)
		}
	}
}

// matchHeader matches steps against the nth block with the given type and
// labels, and returns those that are left for its body.
func matchHeader(header []step, nth int, steps []step) (rest []step, ok bool) {
	n := min(len(header), len(steps))
	if !slices.EqualFunc(steps[:n], header[:n], func(s, word step) bool { return s.matchesName(word.text) }) {
		return nil, false
	}
	rest = steps[n:]
	if len(rest) > 0 && rest[0].form == bracketed {
		return rest[1:], rest[0].matchesIndex(nth)
	}
	return rest, true
}

// value is like body for an object or a tuple.
func (s *search) value(at *place, steps []step) (found bool) {
	expr := withoutParentheses(at.expr)
	isName := steps[0].form != bracketed && steps[0].index() < 0
	elements, _ := hcl.ExprList(expr)
	for i, element := range elements {
		child := place{rng: element.Range(), expr: element, index: i}
		if steps[0].matchesIndex(i) {
			found = true
			s.enter(at, child, indexStep(i), steps)
		} else if isName && json.IsJSONExpression(element) { // it may be one of several blocks
			found = true
			s.enter(at, child, indexStep(i), append([]step{indexStep(i)}, steps...))
		}
	}
	for _, child := range s.entries(expr) {
		if steps[0].matchesName(child.name) {
			found = true
			s.enter(at, child, nameStep(child.name), steps)
		}
	}
	return found
}

// entries returns the values in an object. Of a repeated key the last counts, as
// it does in evaluation; but in JSON each may be a block.
func (s *search) entries(object hcl.Expression) (entries []place) {
	items, _ := hcl.ExprMap(object)
	seen := make(map[string]bool, len(items))
	for _, item := range slices.Backward(items) {
		entry := place{rng: item.Value.Range(), expr: item.Value}
		entry.name, entry.computedKey = s.key(item.Key)
		if !seen[entry.name] || json.IsJSONExpression(object) {
			entries = append(entries, entry)
		}
		seen[entry.name] = true
	}
	slices.Reverse(entries)
	return entries
}

// key returns the name that a key gives, or else its source.
func (s *search) key(expr hcl.Expression) (name string, isComputed bool) {
	if name, ok := outline.Text(expr); ok {
		return name, false
	}
	if key, diags := expr.Value(s.ctx); !diags.HasErrors() && values.IsPlain(key) {
		if key, err := s.run.Convert(key, cty.String); err == nil && !s.run.Spent() {
			return key.AsString(), false
		}
	}
	return string(expr.Range().SliceBytes(s.src)), true
}

func withoutParentheses(expr hcl.Expression) hcl.Expression {
	for {
		parentheses, ok := expr.(*hclsyntax.ParenthesesExpr)
		if !ok {
			return expr
		}
		expr = parentheses.Expression
	}
}
