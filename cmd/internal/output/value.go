package output

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// Format says how to write a value.
type Format struct {
	KeepNulls bool // keep the properties whose value is null
	WithType  bool // wrap the value in an object that also gives its type
}

// Value returns v as JSON on one line. A null of no type has no type to give,
// and so is never wrapped.
func (f Format) Value(v cty.Value) Document {
	value := func(w io.Writer, run eval.Run) error { return run.WriteJSON(w, v, f.KeepNulls) }
	// The order of the properties is the one that scripts have always seen.
	switch ty := typeOf(v); {
	case !f.WithType || v.Type() == cty.DynamicPseudoType:
		return value
	case f.KeepNulls:
		return inTurn(literal(`{"value":`), value, literal(`,"type":`), ty, literal("}"))
	case v.IsNull():
		return inTurn(literal(`{"type":`), ty, literal("}"))
	default:
		return inTurn(literal(`{"type":`), ty, literal(`,"value":`), value, literal("}"))
	}
}

// IsFinite reports whether v, which is wholly known and unmarked, holds no
// infinity. JSON has no form for one.
func IsFinite(v cty.Value) bool {
	switch ty := v.Type(); {
	case v.IsNull():
	case ty == cty.Number:
		return !v.AsBigFloat().IsInf()
	case v.CanIterateElements():
		return !v.ForEachElement(func(_, elem cty.Value) (stop bool) { return !IsFinite(elem) })
	}
	return true
}

// typeOf returns v's type as go-cty's JSON package writes it, which copies the
// text of each level into the next.
func typeOf(v cty.Value) Document {
	return func(w io.Writer, run eval.Run) error {
		t := typeWriter{Writer: bufio.NewWriter(w), run: run}
		t.ty(v.Type())
		if t.err != nil {
			return t.err
		}
		return t.Flush()
	}
}

// A typeWriter leaves it to the final flush to report a failed write.
type typeWriter struct {
	*bufio.Writer
	run eval.Run
	err error
}

func (t *typeWriter) ty(ty cty.Type) {
	switch {
	case t.err != nil:
	case !t.run.Step(1):
		t.err = t.run.Cause()
	case ty == cty.DynamicPseudoType:
		t.WriteString(`"dynamic"`)
	case ty.IsPrimitiveType():
		t.WriteString(`"` + ty.FriendlyName() + `"`)
	case ty.IsCollectionType():
		t.WriteString(`["` + values.KindName(ty) + `",`)
		t.ty(ty.ElementType())
		t.WriteByte(']')
	case ty.IsTupleType():
		t.WriteString(`["tuple",[`)
		for i, elem := range ty.TupleElementTypes() {
			t.separate(i)
			t.ty(elem)
		}
		t.WriteString("]]")
	case ty.IsObjectType():
		t.object(ty)
	default:
		t.err = fmt.Errorf("type not allowed: %s", ty.FriendlyName())
	}
}

func (t *typeWriter) object(ty cty.Type) {
	t.WriteString(`["object",{`)
	for i, name := range values.AttributeNames(ty) {
		t.separate(i)
		t.marshal(name)
		t.WriteByte(':')
		t.ty(ty.AttributeTypes()[name])
	}
	t.WriteByte('}')
	if optional := ty.OptionalAttributes(); len(optional) > 0 {
		t.WriteByte(',')
		t.marshal(slices.Sorted(maps.Keys(optional)))
	}
	t.WriteByte(']')
}

func (t *typeWriter) separate(i int) {
	if i > 0 {
		t.WriteByte(',')
	}
}

// marshal writes a name, or a list of them.
func (t *typeWriter) marshal(names any) {
	text, _ := json.Marshal(names) // strings always marshal
	t.Write(text)
	t.run.Step(2)
}
