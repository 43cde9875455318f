package values

import (
	"errors"

	"github.com/hcl/hcl/internal/budget"
	"github.com/zclconf/go-cty/cty"
)

// A Converter converts values and unifies types. The zero Converter gives the
// results of go-cty's convert package, without its quadratic cost.
type Converter struct {
	Model     bool // follow the information model's rules, not go-cty's
	MaxDigits int  // bounds numbers read from strings; 0 is the default
}

// Safety classes the conversion between two types.
type Safety uint8

// The classes of conversion, from worst to best.
const (
	Impossible Safety = iota // there is no conversion
	Unsafe                   // it may fail or lose information
	Safe                     // it succeeds for every value
)

var errSpent = errors.New("the conversion passed the limit on evaluation steps")

// Convert converts v to ty. An error is a [cty.PathError] that leads to the
// element at fault; [ErrorText] spells it out.
func (c Converter) Convert(v cty.Value, ty cty.Type) (cty.Value, error) {
	if Fits(v.Type(), ty) {
		return v, nil
	}
	job := conversion{Converter: c}
	return job.convert(v, ty)
}

func (c *conversion) convert(v cty.Value, ty cty.Type) (cty.Value, error) {
	result, f := c.run(v, ty)
	if f != nil {
		return cty.NilVal, f.pathError()
	}
	return result, nil
}

// Unify returns the type to which all the given types convert, safely or not,
// if there is one.
func (c Converter) Unify(types ...cty.Type) (cty.Type, bool) {
	job := conversion{Converter: c}
	return job.unifyAll(types)
}

func (c *conversion) unifyAll(types []cty.Type) (cty.Type, bool) {
	ty, ok := c.unify(types)
	if !ok || c.spent {
		return cty.NilType, false
	}
	return ty, true
}

// Classify tells whether from converts to to, and how safely.
func (c Converter) Classify(from, to cty.Type) Safety {
	job := conversion{Converter: c}
	if job.check(from, to) != nil {
		return Impossible
	}
	if job.safeOnly = true; job.check(from, to) != nil {
		return Unsafe
	}
	return Safe
}

// A conversion is the state of one call of a Converter's method.
type conversion struct {
	Converter
	payer    Metered // its Meter may be nil
	safeOnly bool    // unsafe conversions do not count
	spent    bool    // the Meter has refused
	depth    int     // how many containers enclose the part in hand
}

func (c *conversion) run(v cty.Value, ty cty.Type) (result cty.Value, f *fault) {
	// Capsule types run the application's code, and hand-built values can be
	// malformed.
	defer func() {
		if r := recover(); r != nil {
			f = faultf("the value cannot be converted: %v", r)
		}
	}()
	if v.Type() == cty.NilType || ty == cty.NilType {
		return cty.NilVal, faultf("a value and a type are required")
	}
	if sameButOptional(v.Type(), ty) {
		return v, nil
	}
	result, f = c.checked(v, ty)
	if c.spent {
		f = &fault{err: errSpent}
	} else if f != nil {
		f = f.concealedInAbsentParts(v, ty)
	}
	return result, f
}

// checked converts v if the rules allow it. go-cty judges the two types before
// it looks at the value. The model cannot, since a null at any depth converts
// whatever its type, so it judges each part on reaching it.
func (c *conversion) checked(v cty.Value, ty cty.Type) (cty.Value, *fault) {
	if !c.Model {
		if f := c.check(v.Type(), ty); f != nil {
			return cty.NilVal, f.concealedIn(v)
		}
	}
	return c.value(v, ty)
}

// freeDepth is the nesting up to which a part costs no steps.
const freeDepth = 32

// chargeDepth pays for a part that lies deep. Each level walks over whole types
// before it takes them apart, which is quadratic in the depth.
func (c *conversion) chargeDepth(types ...cty.Type) {
	const walks = 32
	if c.depth <= freeDepth || c.payer.Meter == nil {
		return
	}
	for _, ty := range types {
		if !c.spent {
			c.charge(budget.Type, budget.Times(walks, typeSize(ty)))
		}
	}
}

// chargeType pays for a pass over ty that no pass over a value has paid for.
func (c *conversion) chargeType(ty cty.Type) {
	if c.payer.Meter != nil && !ty.IsPrimitiveType() {
		c.charge(budget.Type, budget.Times(2, typeSize(ty)))
	}
}

// charge pays the Meter and reports whether to go on.
func (c *conversion) charge(work budget.Work, n int) bool {
	if c.payer.Meter != nil && !c.spent {
		c.spent = !c.payer.Charge(work, n)
	}
	return !c.spent
}

// build pays for a container of so many members, and reports whether to go on.
func (c *conversion) build(pay func(Metered, int, budget.Cost) bool, length int) bool {
	if c.payer.Meter != nil && !c.spent {
		c.spent = !pay(c.payer, length, 0)
	}
	return !c.spent
}

// list returns the elements of a sequence, or nil once the Meter has refused.
func (c *conversion) list(v cty.Value) []cty.Value {
	if c.payer.Meter == nil {
		return Slice(v)
	}
	elems := c.payer.Elements(v)
	c.spent = c.payer.Spent()
	return elems
}

// chargeKey pays for go-cty to normalise a name each time that it is used.
func (c *conversion) chargeKey(name string) {
	if c.payer.Meter != nil && !c.spent {
		c.spent = !c.payer.Pay(keyUses * TextCost(name))
	}
}
