package hcldec

// The specs in this file read at most one block.

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/bodies"
	"github.com/hcl/hcl/internal/constraint"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A BlockSpec gives the result of Nested for the one block of type TypeName, or
// a null of that result's type if there is none. A second block is an error.
type BlockSpec struct {
	TypeName string
	Nested   Spec
	Required bool
}

func (spec *BlockSpec) blockShape() blockShape {
	return blockShape{typeName: spec.TypeName, nested: spec.Nested}
}

func (spec *BlockSpec) impliedType(of typeOf) cty.Type { return of(spec.Nested) }

func (spec *BlockSpec) compile(s *scope) reader {
	i, nested := s.layout.blockIndex[spec.TypeName], s.nested(spec.blockShape())
	return func() cty.Value {
		if b := s.soleBlock(i, spec.Required); b != nil {
			return nested.decodeBlock(b)
		}
		return cty.NullVal(nested.resultType())
	}
}

// A BlockAttrsSpec gives a map of all the attributes in the one block of type
// TypeName, each converted to ElementType, or a null map if there is no block.
//
// If ElementType leaves the type open and the values differ in type, no map can
// hold them, and the result is an object instead.
type BlockAttrsSpec struct {
	TypeName    string
	ElementType cty.Type
	Required    bool
}

func (spec *BlockAttrsSpec) blockShape() blockShape {
	return blockShape{typeName: spec.TypeName, nested: ObjectSpec{}}
}

func (spec *BlockAttrsSpec) impliedType(typeOf) cty.Type {
	return cty.Map(values.OrAny(spec.ElementType))
}

func (spec *BlockAttrsSpec) compile(s *scope) reader { return spec.compileUnder(s, nil) }

func (spec *BlockAttrsSpec) compileUnder(s *scope, rule *constraint.Rule) reader {
	i, want := s.layout.blockIndex[spec.TypeName], newDemand(spec.ElementType, rule, errElementType)
	return func() cty.Value {
		b := s.soleBlock(i, spec.Required)
		if b == nil {
			return cty.NullVal(cty.Map(want.result))
		}
		attrs, diags := b.Body.JustAttributes()
		s.report(diags...)
		if len(attrs) == 0 {
			return cty.MapValEmpty(want.result)
		}
		return mapOrObject(s.attributeValues(attrs, want))
	}
}

// attributeValues evaluates attrs, and keys them by name as cty will store it.
func (d *decoder) attributeValues(attrs hcl.Attributes, want *demand) map[string]cty.Value {
	elems := make(map[string]cty.Value, len(attrs))
	for _, attr := range bodies.InSourceOrder(attrs) {
		name := cty.NormalizeString(attr.Name)
		if _, taken := elems[name]; taken {
			d.report(errRespelledName.At(attr.NameRange, diag.Clip(name)))
			continue
		}
		elems[name] = d.attributeValue(name, bind.AttributeOf(attr), want)
	}
	return elems
}

// soleBlock returns the block of the ith type, of which there should be no more
// than one, or nil.
func (s *scope) soleBlock(i int, required bool) *bind.Block {
	s.reportCount(i, oneIf(required), s.match.Single(i, required))
	if blocks := s.match.Blocks(i); len(blocks) > 0 {
		return &blocks[0]
	}
	return nil
}
