package gohcl

import (
	"fmt"
	"reflect"

	"github.com/hcl/hcl/hclwrite"
	"github.com/zclconf/go-cty/cty"
)

// EncodeIntoBody replaces the content of dst with the attributes and blocks of
// val, a struct or a pointer to one, in the order of their fields. It leaves out
// nil pointers, remain fields, and fields that hold undecoded source.
//
// It is one of the package's inherited functions, and panics at a Go type or value
// that has no form in HCL, such as a channel or NaN; [Marshal] returns an error.
// A name or cty.Value that dst refuses is left out, and is in dst's Diagnostics.
func EncodeIntoBody(val any, dst *hclwrite.Body) {
	e, plan, src := encoderFor(val)
	dst.Clear()
	e.body(plan, src, &tokenWriter{open: []*hclwrite.Body{dst}})
	e.panicOnError()
}

// EncodeAsBlock returns a block of the given type, with val's label fields for
// labels and the rest of val for a body, as [EncodeIntoBody] writes it.
func EncodeAsBlock(val any, blockType string) *hclwrite.Block {
	e, plan, src := encoderFor(val)
	w := &tokenWriter{}
	e.block(blockType, nil, plan, src, w)
	e.panicOnError()
	return w.outermost
}

func encoderFor(val any) (*encoder, *bodyPlan, reflect.Value) {
	src := reflect.Indirect(reflect.ValueOf(val))
	if src.Kind() != reflect.Struct && src.Kind() != reflect.Map {
		panic(fmt.Sprintf("gohcl: a body needs a struct or a map, not %#v", val))
	}
	plan, _ := bodyPlanFor(planKey{src.Type(), inherited, forEncoding}) // a bad type is an error only if it is used
	return newEncoder(src.Type(), inherited), plan, src
}

func (e *encoder) panicOnError() {
	if e.err != nil {
		panic(fromPackage(e.err))
	}
}

// A tokenWriter is the [bodyWriter] of the inherited functions. It puts a blank line
// before the blocks of each field, and before an attribute that follows blocks.
type tokenWriter struct {
	open       []*hclwrite.Body // the last is being written
	outermost  *hclwrite.Block  // one that was opened with no body around it
	afterBlock bool
}

func (w *tokenWriter) startField() { w.afterBlock = false }

func (w *tokenWriter) literal(string, *valuePlan, reflect.Value) bool { return false }

func (w *tokenWriter) attribute(name string, v cty.Value) {
	w.next(false).SetAttributeValue(name, v)
}

func (w *tokenWriter) openBlock(typeName string, labels []string) {
	block := hclwrite.NewBlock(typeName, labels)
	if len(w.open) == 0 {
		w.outermost = block
	} else {
		w.next(true).AppendBlock(block)
	}
	w.open = append(w.open, block.Body())
	w.afterBlock = false
}

func (w *tokenWriter) closeBlock() { w.open, w.afterBlock = w.open[:len(w.open)-1], true }

// next returns the body that is being written, ready for another item.
func (w *tokenWriter) next(isBlock bool) *hclwrite.Body {
	body := w.open[len(w.open)-1]
	if isBlock != w.afterBlock {
		body.AppendNewline()
	}
	w.afterBlock = isBlock
	return body
}
