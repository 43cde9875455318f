package funcs

// go-cty compiles a pattern twice in every call. These functions use the run's own
// compiled copy, and leave to go-cty only unknown arguments and faulty patterns.

import (
	"slices"

	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

// A search is the work of a function, given its compiled pattern.
type search func(run eval.Run, p *pattern, args []cty.Value) (cty.Value, error)

// withPattern returns a function like f, whose argument at the given place is a
// pattern, that calls search once its arguments are known.
func withPattern(f function.Function, place int, search search) function.Function {
	return reimplemented(f, func(run eval.Run, args []cty.Value) (cty.Value, error) {
		p := compile(run, textOf(args[place]))
		unknown := slices.ContainsFunc(args, func(v cty.Value) bool {
			_, known := bare(v)
			return !known
		})
		if run.Spent() {
			return cty.DynamicVal, nil
		}
		// A match cannot be returned if only some groups have names.
		partlyNamed := 0 < p.named && p.named < p.groups
		faulty := p.first == nil || partlyNamed && f != stdlib.RegexReplaceFunc
		if unknown || faulty {
			p.payForGoCty(run)
			return call(run, f, args)
		}
		v, err := search(run, p, args)
		if err != nil {
			return cty.NilVal, err
		}
		return v.WithSameMarks(args...), nil
	})
}

func findFirst(run eval.Run, p *pattern, args []cty.Value) (cty.Value, error) {
	text := textOf(args[1])
	if !p.payToFindFirst(run, text) {
		return cty.DynamicVal, nil
	}
	match := p.first.FindStringSubmatchIndex(text)
	if match == nil {
		return cty.NilVal, errNoMatch
	}
	return p.result(run, text, match), nil
}

func findAll(run eval.Run, p *pattern, args []cty.Value) (cty.Value, error) {
	text := textOf(args[1])
	if !p.payToFindAll(run, text) {
		return cty.DynamicVal, nil
	}
	var results []cty.Value
	for _, match := range p.first.FindAllStringSubmatchIndex(text, -1) {
		if results = append(results, p.result(run, text, match)); run.Spent() {
			return cty.DynamicVal, nil
		}
	}
	emptyMatch := make([]int, 2*(1+p.groups)) // a start and an end, for the whole and each group
	return run.List(p.result(run, "", emptyMatch).Type(), results), nil
}

func replaceAll(run eval.Run, p *pattern, args []cty.Value) (cty.Value, error) {
	text, replacement := textOf(args[0]), textOf(args[2])
	if !p.payToReplaceAll(run, text, replacement) {
		return cty.DynamicVal, nil
	}
	return run.String(p.first.ReplaceAllString(text, replacement)), nil
}

// result returns a match as text if the pattern has no groups, as a tuple if they
// have no names, and otherwise as an object. A group that took no part is null.
func (p *pattern) result(run eval.Run, text string, match []int) cty.Value {
	group := func(i int) cty.Value {
		if start, end := match[2*i], match[2*i+1]; start >= 0 {
			return run.String(text[start:end])
		}
		return cty.NullVal(cty.String)
	}
	if p.groups == 0 {
		return group(0)
	}
	if p.named == 0 {
		elems := make([]cty.Value, p.groups)
		for i := range elems {
			elems[i] = group(i + 1)
		}
		return run.Tuple(elems)
	}
	attrs := make(map[string]cty.Value, p.groups)
	for i, name := range p.first.SubexpNames()[1:] {
		attrs[run.Name(name)] = group(i + 1)
	}
	return run.Object(attrs)
}
