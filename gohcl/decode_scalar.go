package gohcl

import (
	"encoding"
	"fmt"
	"io/fs"
	"math"
	"math/big"
	"net/url"
	"reflect"
	"strconv"
	"strings"
	"time"

	"github.com/zclconf/go-cty/cty"
)

// scalar stores a known value in a type that is written as a single one.
func (d *decoder) scalar(plan *valuePlan, in input, dst reflect.Value) {
	kind, v := plan.kind, in.val
	if kind == kindFileMode && v.Type() == cty.Number {
		kind = kindUint
	}
	ty, want := kind.writtenAs()
	if v.Type() != ty {
		var err error
		if v, err = d.run.Convert(v, ty); err != nil {
			d.mismatch(in, want)
			return
		}
	}
	d.noteHidden(&in)
	if plan.rule != nil && !d.obeys(plan.rule, in, v) {
		return
	}
	switch {
	case kind == kindString:
		dst.SetString(d.detach(v.AsString()))
	case kind == kindBool:
		dst.SetBool(v == cty.True)
	case ty == cty.String:
		d.text(kind, in, v.AsString(), dst)
	default:
		d.number(kind, &in, v, dst)
	}
}

// writtenAs returns the type that a value must convert to for a scalar of kind k,
// and the words that ask for such a value.
func (k valueKind) writtenAs() (ty cty.Type, want string) {
	switch k {
	case kindBool:
		return cty.Bool, "true or false"
	case kindInt, kindUint, kindFloat, kindBigInt, kindBigFloat, kindNumeral:
		return cty.Number, "a number"
	case kindDuration:
		return cty.String, wantDuration
	case kindFileMode:
		return cty.String, wantFileMode
	}
	return cty.String, "a string"
}

const (
	wantDuration = `a duration with a unit, such as "30s" or "1h15m"`
	wantFileMode = `a file mode in octal, such as "0644"`
)

// number stores v, which is in's value as a number.
func (d *decoder) number(kind valueKind, in *input, v cty.Value, dst reflect.Value) {
	if kind == kindNumeral {
		dst.SetString(d.numeral(v))
		return
	}
	isBigIntAsText := kind == kindBigInt && in.val.Type() == cty.String
	if isBigIntAsText && setDigits(dst, in.val.AsString()) {
		return
	}
	f := v.AsBigFloat()
	if want := setNumber(kind, f, dst); want != "" {
		d.mismatch(*in, want)
	} else if kind == kindBigInt {
		bits := max(f.MantExp(nil), 0) // a short exponent can stand for many digits
		d.payForText(bits / 8)
	}
}

// text stores in's value, as a string, in a type that parses it.
func (d *decoder) text(kind valueKind, in input, text string, dst reflect.Value) {
	var err error
	switch target := dst.Addr().Interface(); kind {
	case kindDuration:
		if duration, err := time.ParseDuration(text); err == nil {
			dst.SetInt(int64(duration))
		} else {
			d.mismatch(in, wantDuration)
		}
	case kindFileMode:
		if mode, ok := parseFileMode(text); ok {
			dst.SetUint(uint64(mode))
		} else {
			d.mismatch(in, wantFileMode)
		}
	case kindSecret:
		if text == placeholder {
			d.reject(in, errPlaceholder)
		} else {
			*target.(*Secret) = NewSecret(text)
		}
	case kindURL:
		err = target.(*url.URL).UnmarshalBinary([]byte(text))
	default:
		err = target.(encoding.TextUnmarshaler).UnmarshalText([]byte(text))
	}
	if err != nil {
		d.reportErrors(in, errRefused, err)
	}
}

// parseFileMode reads octal digits as chmod does.
func parseFileMode(text string) (fs.FileMode, bool) {
	bits, err := strconv.ParseUint(strings.TrimPrefix(text, "0o"), 8, 12)
	mode := fs.FileMode(bits).Perm()
	for i, special := range []fs.FileMode{fs.ModeSticky, fs.ModeSetgid, fs.ModeSetuid} {
		if bits&(0o1000<<i) != 0 {
			mode |= special
		}
	}
	return mode, err == nil
}

// setNumber stores f in dst if it fits, and otherwise says what would.
func setNumber(kind valueKind, f *big.Float, dst reflect.Value) (want string) {
	switch kind {
	case kindInt:
		n, accuracy := f.Int64()
		if accuracy != big.Exact || dst.OverflowInt(n) {
			most := int64(math.MaxInt64 >> (64 - dst.Type().Bits()))
			return wholeNumber(f, -most-1, uint64(most))
		}
		dst.SetInt(n)
	case kindUint:
		n, accuracy := f.Uint64()
		if accuracy != big.Exact || !f.IsInt() || dst.OverflowUint(n) { // Uint64 calls 1.5 exact
			return wholeNumber(f, 0, math.MaxUint64>>(64-dst.Type().Bits()))
		}
		dst.SetUint(n)
	case kindFloat:
		x, _ := f.Float64()
		if dst.Kind() == reflect.Float32 {
			x = float64(float32(x))
		}
		if math.IsInf(x, 0) && !f.IsInf() {
			return fmt.Sprintf("a number within the range of a %d-bit float", dst.Type().Bits())
		}
		dst.SetFloat(x)
	case kindBigInt:
		if !f.IsInt() {
			return "a whole number"
		}
		f.Int(dst.Addr().Interface().(*big.Int))
	case kindBigFloat:
		dst.Set(reflect.ValueOf(f).Elem())
	}
	return ""
}

// wholeNumber describes an integer type to the author of f, who needs to hear of
// the bounds only if f is outside them.
func wholeNumber(f *big.Float, least int64, most uint64) string {
	if f.Cmp(new(big.Float).SetInt64(least)) > 0 && f.Cmp(new(big.Float).SetUint64(most)) < 0 {
		return "a whole number"
	}
	return fmt.Sprintf("a whole number from %d to %d", least, most)
}

// setDigits sets a big.Int from text, which can hold more digits than a number.
func setDigits(dst reflect.Value, text string) bool {
	n, ok := new(big.Int).SetString(text, 10)
	if ok {
		dst.Set(reflect.ValueOf(n).Elem())
	}
	return ok
}

// numeral writes a number in full, which can take far more room than its source.
func (d *decoder) numeral(v cty.Value) string {
	text := d.run.NumberText(v)
	d.payForText(len(text))
	return text
}
