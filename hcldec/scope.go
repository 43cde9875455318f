package hcldec

// A decode compiles each spec once, however many bodies it is applied to. The
// compiled form is a scope: the binder's shape for what the spec asks of a body,
// and a reader that makes the value from what the binder found.
//
// Scopes form a tree that mirrors the nesting of blocks, so none is given another
// body while it is being read.

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/bind"
	"github.com/zclconf/go-cty/cty"
)

// A scope applies one spec to one body after another.
type scope struct {
	*decoder // nil when the body is only being inspected

	spec   Spec
	parent blockShape // of the blocks that spec is nested in; zero at the top level

	// These are made on first use, which lets a spec for nested blocks contain itself.
	layout     *layout
	shape      *bind.Shape
	read       reader
	labels     []hclschema.Label // of the blocks, if a spec asks for one by name
	cachedType cty.Type
	cost       bodyCost

	match *bind.Match // of the body in hand
	owner *bind.Block // the block that it belongs to; nil at the top level
}

// nested returns the scope for the bodies of the blocks that shape describes.
func (s *scope) nested(shape blockShape) *scope {
	return &scope{decoder: s.decoder, spec: shape.nested, parent: shape}
}

func (s *scope) prepare() {
	if s.layout != nil {
		return
	}
	s.layout = describe(s.spec)
	s.shape = bind.NewShape(s.layout.Body, bind.SpecCodes)
	if s.decoder != nil {
		s.read = s.compile(s.spec)
	}
}

func (s *scope) compile(spec Spec) reader {
	s.cost.add(spec)
	if spec == nil {
		return s.refuse(func(at hcl.Range) *hcl.Diagnostic { return errNilSpec.At(at) })
	}
	return spec.compile(s)
}

// refuse returns the reader for a spec that cannot work.
func (s *scope) refuse(why func(at hcl.Range) *hcl.Diagnostic) reader {
	return func() cty.Value {
		s.report(why(s.missing()))
		return cty.DynamicVal
	}
}

// missing returns the place to report what the body in hand lacks.
func (s *scope) missing() hcl.Range { return s.match.Body.MissingItemRange() }

func (s *scope) resultType() cty.Type {
	if s.cachedType == cty.NilType {
		s.cachedType = s.resultTypeOf(s.spec)
	}
	return s.cachedType
}

// readPart matches what the spec reads of body, and returns the rest.
func (s *scope) readPart(body hcl.Body) (*bind.Match, hcl.Body) {
	s.prepare()
	if s.layout.takesRemainder() {
		return s.shape.Read(body), hcl.EmptyBody()
	}
	return s.shape.ReadPart(body)
}

// decodeBlock applies the scope's spec to the body of b.
func (s *scope) decodeBlock(b *bind.Block) cty.Value {
	s.prepare()
	if !s.payForBody() {
		s.run.Locate(b.Header().DefRange)
		return cty.DynamicVal
	}
	s.owner = b
	return s.decode(s.shape.Read(b.Body))
}

// decode makes the spec's value from a body that has been matched to its shape.
func (s *scope) decode(match *bind.Match) cty.Value {
	s.match = match
	s.report(match.Diagnostics...)
	v := s.read()
	match.Release()
	return v
}

// reportCount reports the mistakes in the number of blocks of the ith type. If there are
// fewer than least, the value is spoilt even where another error accounts for that.
func (s *scope) reportCount(i, least int, diags hcl.Diagnostics) {
	if s.report(diags...) && len(s.match.Blocks(i)) < least {
		s.faults++
	}
}
