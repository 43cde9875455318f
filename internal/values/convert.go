package values

// This file converts values. Each kind of target has a method, which converts
// the members one by one and then hands them to go-cty's constructor.

import (
	"math"
	"strings"

	"github.com/hcl/hcl/internal/budget"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/convert"
)

var trueText, falseText = cty.StringVal("true"), cty.StringVal("false")

func (c *conversion) value(v cty.Value, to cty.Type) (cty.Value, *fault) {
	switch from := v.Type(); {
	case c.spent:
		return cty.NilVal, &fault{err: errSpent}
	case to == cty.DynamicPseudoType || from.Equals(to):
		c.chargeType(from)
		return v, nil
	case !c.charge(budget.Convert, 1):
		return cty.NilVal, &fault{err: errSpent}
	case v.IsMarked():
		return c.marked(v, to)
	case v.IsNull():
		c.chargeType(to)
		return cty.NullVal(c.resultType(from, to)), nil
	case !v.IsKnown():
		c.chargeType(to)
		return c.unknown(v, to)
	case from.IsPrimitiveType() && to.IsPrimitiveType():
		return c.primitive(v, to)
	}
	c.chargeDepth(v.Type())
	c.depth++
	v, f := c.container(v, to)
	c.depth--
	return v, f
}

func (c *conversion) container(v cty.Value, to cty.Type) (cty.Value, *fault) {
	switch from := v.Type(); {
	case IsSequence(from) && IsSequence(to):
		return c.toSequence(v, to)
	case IsMapping(from) && to.IsMapType():
		return c.toMap(v, to)
	case IsMapping(from) && to.IsObjectType():
		return c.toObject(v, to)
	}
	return c.capsule(v, to)
}

func (c *conversion) marked(v cty.Value, to cty.Type) (cty.Value, *fault) {
	c.charge(budget.Mark, 1)
	v, marks := v.Unmark()
	v, f := c.value(v, to)
	if f != nil {
		return cty.NilVal, f.concealed()
	}
	return v.WithMarks(marks), nil
}

func (c *conversion) capsule(v cty.Value, to cty.Type) (cty.Value, *fault) {
	if f := c.check(v.Type(), to); f != nil {
		return cty.NilVal, f
	}
	v, err := convert.Convert(v, to)
	if err != nil {
		return cty.NilVal, &fault{err: err}
	}
	return v, nil
}

func (c *conversion) primitive(v cty.Value, to cty.Type) (cty.Value, *fault) {
	switch from := v.Type(); {
	case from == cty.String && to == cty.Number:
		return c.stringToNumber(v.AsString())
	case from == cty.String:
		return stringToBool(v.AsString())
	case to != cty.String:
		return cty.NilVal, mismatch(from, to)
	case v == cty.True:
		return trueText, nil
	case v == cty.False:
		return falseText, nil
	}
	text := NumberText(v)
	if c.Model && text == "-0" { // it equals 0, so it has the same text
		text = "0"
	}
	c.charge(budget.Digit, digitsToPay(text))
	c.charge(budget.Text, len(text))
	return cty.StringVal(text), nil
}

func (c *conversion) stringToNumber(text string) (cty.Value, *fault) {
	maxDigits := budget.Digits.Or(c.MaxDigits)
	if v, ok := parseShort(text, maxDigits); ok {
		return v, nil
	}
	c.charge(budget.Character, len(text))
	n, ok := splitNumeral(text)
	switch _, unsigned := cutSign(text); {
	case !c.Model && (unsigned == "Inf" || unsigned == "inf"):
		return cty.MustParseNumberVal(text), nil
	case !ok:
		return cty.NilVal, &fault{err: ErrNotNumber}
	case c.Model && !n.isPlain():
		return cty.NilVal, &fault{err: errNotPlain}
	}
	f, err := n.float(maxDigits)
	if err != nil {
		if c.payer.Meter != nil {
			c.payer.Exceed(budget.Digits)
		}
		return cty.NilVal, &fault{err: err}
	}
	c.charge(budget.Digit, int(math.Abs(n.order())))
	return cty.NumberVal(f), nil
}

func stringToBool(text string) (cty.Value, *fault) {
	switch {
	case text == "true" || text == "1":
		return cty.True, nil
	case text == "false" || text == "0":
		return cty.False, nil
	case strings.EqualFold(text, "true") || strings.EqualFold(text, "false"):
		return cty.NilVal, &fault{err: errBoolCase}
	}
	return cty.NilVal, &fault{err: errNotBool}
}

func (c *conversion) toSequence(v cty.Value, to cty.Type) (cty.Value, *fault) {
	from := v.Type()
	if f := c.checkCollections(from, to); f != nil {
		return cty.NilVal, f
	}
	elems := c.list(v)
	if !c.build(Metered.buildSequence, len(elems)) {
		return cty.NilVal, &fault{err: errSpent}
	}
	if from.IsSetType() && !to.IsSetType() && !certainlyDistinct(elems) {
		return c.uncountedSet(from, to)
	}
	wants, f := c.elementTargets(from, len(elems), to)
	if f != nil {
		return cty.NilVal, f
	}
	for i, elem := range elems {
		if elem, f = c.value(elem, wants.at(i)); f != nil {
			return cty.NilVal, f.atIndex(i)
		}
		if to.IsSetType() || !from.IsTupleType() {
			elem = c.unmarkNull(elem)
		}
		elems[i] = elem
	}
	if to.IsTupleType() {
		return cty.TupleVal(elems), nil
	}
	if len(elems) == 0 {
		c.chargeType(to)
		return emptyCollection(from, to), nil
	}
	if f := c.harmonize(elems, c.Model || from.IsTupleType() && to.IsListType()); f != nil {
		return cty.NilVal, f
	}
	if to.IsListType() {
		return cty.ListVal(elems), nil
	}
	if c.payer.Meter != nil && !c.payer.PayForSet(elems) {
		return cty.NilVal, &fault{err: errSpent}
	}
	return cty.SetVal(elems), nil
}

func (c *conversion) toMap(v cty.Value, to cty.Type) (cty.Value, *fault) {
	from := v.Type()
	if f := c.checkCollections(from, to); f != nil {
		return cty.NilVal, f
	}
	if v.LengthInt() == 0 {
		c.chargeType(to)
		return emptyCollection(from, to), nil
	}
	want, f := c.elementTarget(from, to)
	if f != nil {
		return cty.NilVal, f
	}
	c.build(Metered.buildMapping, v.LengthInt())
	keys, elems := make([]string, 0, v.LengthInt()), make([]cty.Value, 0, v.LengthInt())
	for key, elem := range Entries(v) {
		c.chargeKey(key)
		if elem, f = c.value(elem, want); f != nil {
			return cty.NilVal, f.atName(from, key)
		}
		keys, elems = append(keys, key), append(elems, elem)
	}
	if f := c.harmonizeMap(elems, from, want); f != nil {
		return cty.NilVal, f.reindexed(from, keys)
	}
	entries := make(map[string]cty.Value, len(keys))
	for i, key := range keys {
		entries[key] = elems[i]
	}
	return cty.MapVal(entries), nil
}

func (c *conversion) toObject(v cty.Value, to cty.Type) (cty.Value, *fault) {
	from, wants := v.Type(), to.AttributeTypes()
	if !c.build(Metered.buildMapping, len(wants)) || !c.charge(budget.Walk, v.LengthInt()) {
		return cty.NilVal, &fault{err: errSpent}
	}
	attrs := make(map[string]cty.Value, len(wants))
	for name, elem := range Entries(v) {
		c.chargeKey(name)
		want, ok := wants[name]
		if !ok && c.Model && from.IsMapType() {
			return cty.NilVal, (&fault{err: errExtraKey}).atName(from, name)
		} else if !ok {
			continue
		}
		convert := c.value
		if from.IsMapType() { // optional attributes have not been checked yet
			convert = c.checked
		}
		elem, f := convert(elem, want)
		if f != nil {
			return cty.NilVal, f.atName(from, name)
		}
		attrs[name] = c.unmarkNull(elem)
	}
	if len(attrs) < len(wants) {
		if f := c.fillAttributes(attrs, from, to); f != nil {
			return cty.NilVal, f
		}
	}
	return cty.ObjectVal(attrs), nil
}

// fillAttributes adds a null for each attribute of to that attrs lacks.
func (c *conversion) fillAttributes(attrs map[string]cty.Value, from, to cty.Type) *fault {
	if from.IsMapType() {
		if f := requireAttributes(to, attrs); f != nil {
			return f
		}
	}
	for name, want := range to.AttributeTypes() {
		if _, ok := attrs[name]; ok {
			continue
		}
		c.chargeType(want)
		attrs[name] = cty.NullVal(c.resultType(cty.DynamicPseudoType, want))
	}
	return nil
}

// checkCollections applies the model's rule that two collection types convert
// only if their element types do, even when there is no element.
func (c *conversion) checkCollections(from, to cty.Type) *fault {
	if c.Model && from.IsCollectionType() && to.IsCollectionType() {
		return c.checkElements(from.ElementType(), to.ElementType())
	}
	return nil
}

// unmarkNull copies go-cty, which rebuilds the nulls in most containers and so
// drops their marks.
func (c *conversion) unmarkNull(v cty.Value) cty.Value {
	if !c.Model && v.IsMarked() && v.IsNull() {
		return unmarked(v)
	}
	return v
}

// harmonize makes converted elements fit for one collection. They can still
// differ where the element type has a dynamic part. Unless they may be unified,
// that is an error.
func (c *conversion) harmonize(elems []cty.Value, mayUnify bool) *fault {
	if sameType(elems) {
		return nil
	}
	if mayUnify {
		want, ok := c.unify(typesOf(elems))
		if !ok {
			return c.mixed(cty.Tuple(typesOf(elems)))
		}
		for i := range elems {
			var f *fault
			if elems[i], f = c.value(elems[i], want); f != nil {
				return f.atIndex(i)
			}
		}
	}
	if !cty.CanListVal(elems) {
		return c.mixed(cty.Tuple(typesOf(elems)))
	}
	return nil
}

// harmonizeMap is harmonize with go-cty's conditions for the elements of a map.
func (c *conversion) harmonizeMap(elems []cty.Value, from, want cty.Type) *fault {
	if c.Model {
		return c.harmonize(elems, true)
	}
	defer func(was bool) { c.safeOnly = was }(c.safeOnly)
	c.safeOnly = c.safeOnly || from.IsMapType()
	return c.harmonize(elems, want.IsCollectionType() || want.IsObjectType())
}

func emptyCollection(from, to cty.Type) cty.Value {
	elem := to.ElementType().WithoutOptionalAttributesDeep()
	if elem == cty.DynamicPseudoType && from.IsCollectionType() {
		elem = from.ElementType()
	}
	switch {
	case to.IsListType():
		return cty.ListValEmpty(elem)
	case to.IsSetType():
		return cty.SetValEmpty(elem)
	}
	return cty.MapValEmpty(elem)
}

func sameType(elems []cty.Value) bool {
	for _, elem := range elems[1:] {
		if !elem.Type().Equals(elems[0].Type()) {
			return false
		}
	}
	return true
}

func typesOf(elems []cty.Value) []cty.Type {
	types := make([]cty.Type, len(elems))
	for i, elem := range elems {
		types[i] = elem.Type()
	}
	return types
}

// OrAny returns ty or, if that is unset, the type that accepts anything.
func OrAny(ty cty.Type) cty.Type {
	if ty == cty.NilType {
		return cty.DynamicPseudoType
	}
	return ty
}
