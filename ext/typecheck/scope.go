package typecheck

// This file resolves names, and tracks what an expression depends on.

import (
	"maps"
	"math"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/zclconf/go-cty/cty/function"
)

// A level counts the loops around something.
type level int

const (
	applicationLevel level = 0           // what the application supplies later
	constantLevel    level = math.MaxInt // constants
)

// A binding is a variable of the application, a loop, a splat or a dynamic block.
type binding struct {
	shape  *shape
	level  level
	tested int // how many of the guards in force have read it
}

// isConstant reports whether the application has given b a value.
func (b *binding) isConstant() bool { return b.level == constantLevel }

type scope struct {
	globals map[string]*binding // a cache
	locals  map[string]*binding
	items   map[*hclsyntax.AnonSymbolExpr]*binding

	depth level // of the expression in hand

	// reach is the outermost level at which that expression has read something
	// that varies.
	reach level
}

func newScope() scope {
	return scope{
		globals: map[string]*binding{},
		locals:  map[string]*binding{},
		items:   map[*hclsyntax.AnonSymbolExpr]*binding{},
	}
}

func (s *scope) dependOn(l level) { s.reach = min(s.reach, l) }

// isSelfContained reports whether the expression in hand has read nothing but
// constants and the variables of its own loops.
func (s *scope) isSelfContained() bool { return s.reach > s.depth }

// declare enters a scope in which table has the key, until leave is called.
func declare[K comparable](s *scope, table map[K]*binding, key K, value *shape) (leave func()) {
	shadowed := table[key]
	s.depth++
	table[key] = &binding{shape: value, level: s.depth}
	return func() {
		s.depth--
		table[key] = shadowed
		if shadowed == nil {
			delete(table, key)
		}
	}
}

func (p *pass) variable(name string, rng hcl.Range) *shape {
	if local := p.locals[name]; local != nil {
		return p.read(local)
	}
	if global := p.global(name); global != nil {
		return p.read(global)
	}
	p.dependOn(applicationLevel)
	if p.Open {
		return anyShape
	}
	return p.fail(errUnknownVariable.At(rng, diag.Clip(name), p.nearestVariable(name)))
}

func (p *pass) read(b *binding) *shape {
	p.dependOn(b.level)
	if b.shape.kind == unionKind || b.isConstant() {
		p.variablesRead = append(p.variablesRead, b)
	}
	return p.trusted(b)
}

// global returns one of the application's variables, or nil.
func (p *pass) global(name string) *binding {
	for ctx := p.ctx; ctx != nil && p.globals[name] == nil; ctx = ctx.Parent() {
		if v, ok := ctx.Variables[name]; ok {
			b := &binding{shape: p.ofValue(v), level: applicationLevel}
			if b.shape.constant {
				b.level = constantLevel
			}
			p.globals[name] = b
		}
	}
	return p.globals[name]
}

// nearestVariable suggests the variable that name was meant to be.
func (p *pass) nearestVariable(name string) string {
	count := len(p.locals)
	for ctx := p.ctx; ctx != nil; ctx = ctx.Parent() {
		count += len(ctx.Variables)
	}
	if !p.run.Hint(name, count) {
		return ""
	}
	names := slices.Collect(maps.Keys(p.locals))
	for ctx := p.ctx; ctx != nil; ctx = ctx.Parent() {
		names = slices.AppendSeq(names, maps.Keys(ctx.Variables))
	}
	return suggest.Hint(name, slices.Values(names))
}

func (p *pass) function(name string) (function.Function, bool) {
	for ctx := p.ctx; ctx != nil; ctx = ctx.Parent() {
		if f, ok := ctx.Functions[name]; ok {
			return f, true
		}
	}
	return function.Function{}, false
}
