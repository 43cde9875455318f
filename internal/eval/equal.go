package eval

import (
	"bytes"
	"math/big"

	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// Equal is go-cty's equality for values with no unknown or marked part, in
// linear time. The caller pays for visiting them.
func (r Run) Equal(a, b cty.Value) bool {
	if a.IsNull() || b.IsNull() {
		return a.IsNull() == b.IsNull()
	}
	return a.Type().Equals(b.Type()) && r.equal(a, b)
}

// equal compares two values of one type.
func (r Run) equal(a, b cty.Value) bool {
	switch ty := a.Type(); {
	case a.IsNull() || b.IsNull():
		return a.IsNull() == b.IsNull()
	case ty == cty.Number:
		return r.equalNumbers(a.AsBigFloat(), b.AsBigFloat())
	case ty.IsPrimitiveType():
		return a == b
	case ty.IsSetType() || ty.IsCapsuleType():
		return r.Step(r.Measure(a).Compare+r.Measure(b).Compare) && a.Equals(b) == cty.True
	case a.LengthInt() != b.LengthInt():
		return false
	}
	for x, y := a.ElementIterator(), b.ElementIterator(); x.Next() && y.Next(); {
		xKey, xElem := x.Element()
		yKey, yElem := y.Element()
		if a.Type().IsMapType() && xKey != yKey || !r.equal(xElem, yElem) {
			return false
		}
	}
	return true
}

// equalNumbers follows go-cty, to which two fractions are equal if they print
// alike. That differs from comparing them only if their precisions differ.
func (r Run) equalNumbers(a, b *big.Float) bool {
	if a.Prec() == b.Prec() || a.IsInt() || b.IsInt() {
		return a.Cmp(b) == 0
	}
	return r.Step((bitsOf(a)+bitsOf(b))/8) && bytes.Equal(values.AppendNumber(nil, a), values.AppendNumber(nil, b))
}
