package varref

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/zclconf/go-cty/cty"
)

// Rule names a rule of evaluation. docs/varref.md has an example of each.
type Rule string

// The rules that a [Step] may apply.
const (
	Lookup     Rule = "Lookup"     // a name gives the value of its binding
	RefDefault Rule = "RefDefault" // an unbound name gives the reference's default

	ScalarRefNoDefaultEvalName Rule = "ScalarRefNoDefaultEvalName" // the name in ${...} is computed
	ScalarRefNoDefaultExpand   Rule = "ScalarRefNoDefaultExpand"   // ${name} gives the name's value
	ScalarRefDistribute        Rule = "ScalarRefDistribute"        // a string with lists in it gives a list

	ListRefNoDefaultEvalName Rule = "ListRefNoDefaultEvalName" // the name in @{...} is computed
	ListRefNoDefaultExpand   Rule = "ListRefNoDefaultExpand"   // a lone @{name} gives the name's value
	ListRefAsScalar          Rule = "ListRefAsScalar"          // @{name} acts as ${name} on what is not a list
	ListRefSpliceString      Rule = "ListRefSpliceString"      // @{list} puts its elements in a string
	ListRefSpliceList        Rule = "ListRefSpliceList"        // @{list} puts its elements in a list

	ConcatEvalParts Rule = "ConcatEvalParts" // a string's parts are evaluated
	ConcatExpand    Rule = "ConcatExpand"    // a string's parts are joined
	ListEvalParts   Rule = "ListEvalParts"   // a list's elements are evaluated
	DictEvalParts   Rule = "DictEvalParts"   // a dictionary's keys and values are evaluated
)

// Step is one application of a rule, with the steps that it rests on.
type Step struct {
	Rule  Rule
	Text  string    // the name, or the part of a string, that the rule applied to
	Range hcl.Range // where that, or the list or dictionary, is written
	Value cty.Value
	Steps []*Step

	// These are set only for a Lookup.
	Binding *Binding // the one that was used
	Hides   *Binding // the next below it, or nil
	Repeat  bool     // an earlier step has explained the binding
}

// begin opens a step within the current one, which it returns for end.
func (ev *evaluator) begin(o origin) (outer *Step) {
	outer = ev.step
	if outer != nil {
		ev.payForStep()
		ev.step = &Step{Text: o.text, Range: o.rng}
		outer.Steps = append(outer.Steps, ev.step)
	}
	return outer
}

func (ev *evaluator) beginLookup(target frame, repeat bool) (outer *Step) {
	binding := target.bindings[target.level]
	outer = ev.begin(origin{binding.NameRange, binding.Name})
	if outer != nil {
		ev.step.Binding, ev.step.Repeat = &binding, repeat
		if below := target.level + 1; below < len(target.bindings) {
			hidden := target.bindings[below]
			ev.step.Hides = &hidden
		}
	}
	return outer
}

// end closes the current step with its result, which it returns.
func (ev *evaluator) end(outer *Step, rule Rule, v cty.Value) cty.Value {
	if outer != nil {
		ev.step.Rule, ev.step.Value = rule, v
		ev.step = outer
	}
	return v
}

// String lays out the step and those below it, a line each. It shortens long
// values, and shows no marked one.
func (s *Step) String() string {
	var out strings.Builder
	s.write(&out, 0)
	return out.String()
}

func (s *Step) write(out *strings.Builder, depth int) {
	const maxIndent = 40 // keeps the text of a long chain linear in its length
	out.WriteString(strings.Repeat("  ", min(depth, maxIndent)) + string(s.Rule))
	if s.Text != "" {
		out.WriteString(" " + printable(diag.Clip(s.Text)))
	}
	out.WriteString(" = " + preview(s.Value))
	if s.Binding != nil {
		out.WriteString("  (" + s.provenance() + ")")
	}
	out.WriteByte('\n')
	for _, step := range s.Steps {
		step.write(out, depth+1)
	}
}

func (s *Step) provenance() string {
	text := "from " + s.Binding.place()
	switch {
	case s.Repeat:
		text += ", as above"
	case s.Hides != nil:
		text += ", hiding " + s.Hides.place()
	}
	return text
}

func (b Binding) place() string {
	if at := b.NameRange.Start; at.Line > 0 {
		return fmt.Sprintf("%s:%d,%d", printable(b.Layer), at.Line, at.Column)
	}
	return printable(b.Layer)
}

// printable quotes text if it holds anything that a terminal would act on.
func printable(text string) string {
	if strings.IndexFunc(text, func(r rune) bool { return !unicode.IsPrint(r) }) >= 0 {
		return strconv.Quote(text)
	}
	return text
}
