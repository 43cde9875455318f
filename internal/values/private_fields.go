package values

// go-cty lists a map only after sorting its keys, a set only through a sort that
// hashes each element many times, and gives a number only as a copy. Code that
// needs no order and no copy reads go-cty's private fields by reflection instead.
// Each use has a general path, for a go-cty that lays its values out otherwise.

import (
	"math/big"
	"math/bits"
	"reflect"
	"slices"
	"sync"

	"github.com/zclconf/go-cty/cty"
)

// layoutIsKnown reports whether go-cty's fields are where this file expects them.
var layoutIsKnown = sync.OnceValue(func() bool {
	has := func(ty reflect.Type, i int, name string) bool {
		return ty.Kind() == reflect.Struct && i < ty.NumField() && ty.Field(i).Name == name
	}
	float := reflect.TypeFor[big.Float]()
	if !has(reflect.TypeFor[cty.Value](), payloadField, "v") ||
		!has(float, precisionField, "prec") || !has(float, formField, "form") || !has(float, signField, "neg") ||
		!has(float, mantissaField, "mant") || !has(float, exponentField, "exp") {
		return false
	}
	set := payload(cty.SetValEmpty(cty.Bool)).Type()
	return has(payload(cty.True.Mark(0)).Type(), 0, "realV") &&
		has(set, 0, "vals") && set.Field(0).Type == reflect.TypeFor[map[int][]any]() &&
		payload(cty.Zero).Type() == floatType &&
		payload(cty.EmptyTupleVal).Type() == reflect.TypeFor[[]any]() &&
		payload(cty.EmptyObjectVal).Type() == reflect.TypeFor[map[string]any]()
})

const (
	payloadField = 1 // of a cty.Value

	precisionField = 0 // of a big.Float
	formField      = 3
	signField      = 4
	mantissaField  = 5
	exponentField  = 6
)

var floatType = reflect.TypeFor[*big.Float]()

// payload returns what v holds: a string, bool or *big.Float, a slice or map of
// payloads, a struct for a set or a marked value, a pointer for an unknown or a
// capsule, or the zero Value for null.
func payload(v cty.Value) reflect.Value { return reflect.ValueOf(v).Field(payloadField).Elem() }

// unwrap returns the payload inside that of a marked value, and whether p is one.
func unwrap(p reflect.Value) (reflect.Value, bool) {
	if p.Kind() == reflect.Struct && p.Field(0).Kind() == reflect.Interface {
		return p.Field(0).Elem(), true
	}
	return p, false
}

// setMembers calls yield with the payload of each element of a set, in no order.
func setMembers(set reflect.Value, yield func(reflect.Value) bool) {
	for entry := set.Field(0).MapRange(); entry.Next(); {
		bucket := entry.Value()
		for i := range bucket.Len() {
			if !yield(bucket.Index(i).Elem()) {
				return
			}
		}
	}
}

// eachString calls yield with each element of a known, unmarked, non-null
// sequence, those of a set in no order. It stops and reports false at one that is
// anything but a known, unmarked string.
func eachString(sequence cty.Value, yield func(string)) (ok bool) {
	if !layoutIsKnown() {
		return false
	}
	ok = true
	take := func(elem reflect.Value) bool {
		if ok = elem.Kind() == reflect.String; ok {
			yield(elem.String())
		}
		return ok
	}
	if p := payload(sequence); p.Kind() == reflect.Struct {
		setMembers(p, take)
	} else {
		for i := 0; i < p.Len() && take(p.Index(i).Elem()); i++ {
		}
	}
	return ok
}

// sortedStrings is the fast path for listing a known, unmarked set of strings.
func sortedStrings(set cty.Value) (texts []string, ok bool) {
	ok = set.Type().ElementType() == cty.String && eachString(set, func(text string) { texts = append(texts, text) })
	slices.Sort(texts)
	return texts, ok
}

// setHasString looks in the one bucket of a known, unmarked set where a plain
// string would be. It may report false for one that is there.
func setHasString(set, wanted cty.Value) bool {
	if !layoutIsKnown() {
		return false
	}
	bucket := payload(set).Field(0).MapIndex(reflect.ValueOf(wanted.Hash()))
	if !bucket.IsValid() {
		return false
	}
	first := bucket.Index(0).Elem()
	return first.Kind() == reflect.String && first.String() == wanted.AsString()
}

// A magnitude is what decides the cost of working with a number. All are in bits.
type magnitude struct {
	exponent    int // the number is below 2 to this power
	significant int // from the first one to the last
	precision   int
}

// magnitudeOf takes a known, unmarked number that is not null.
func magnitudeOf(v cty.Value) magnitude {
	if layoutIsKnown() {
		return rawMagnitude(reflect.ValueOf(v).Field(payloadField).Elem()) // a call of payload would put v on the heap
	}
	return floatMagnitude(v.AsBigFloat())
}

func floatMagnitude(f *big.Float) magnitude {
	return magnitude{f.MantExp(nil), int(f.MinPrec()), int(f.Prec())}
}

func rawMagnitude(pointer reflect.Value) magnitude {
	f := pointer.Elem()
	m := magnitude{precision: int(f.Field(precisionField).Uint())}
	mantissa := f.Field(mantissaField)
	for i := range mantissa.Len() {
		if word := uint(mantissa.Index(i).Uint()); word != 0 {
			m.exponent = int(f.Field(exponentField).Int())
			m.significant = (mantissa.Len()-i)*bits.UintSize - bits.TrailingZeros(word)
			break
		}
	}
	return m
}

// smallCount is the fast path for reading a known, unmarked, non-null number. It
// takes only whole numbers from 1 to 2³¹-1 whose mantissa is one word.
func smallCount(v cty.Value) (n int64, precisionBits uint64, ok bool) {
	if !layoutIsKnown() {
		return 0, 0, false
	}
	const finite, maxBits = 1, 31
	f := reflect.ValueOf(v).Field(payloadField).Elem().Elem()
	mantissa, exponent := f.Field(mantissaField), f.Field(exponentField).Int()
	precisionBits = f.Field(precisionField).Uint()
	if mantissa.Len() != 1 || exponent < 1 || exponent > min(maxBits, int64(precisionBits)) {
		return 0, 0, false
	}
	if f.Field(formField).Uint() != finite || f.Field(signField).Bool() {
		return 0, 0, false
	}
	word := uint(mantissa.Index(0).Uint())
	return int64(word >> (bits.UintSize - exponent)), precisionBits, word<<exponent == 0
}

func (m magnitude) isFraction() bool { return m.significant > m.exponent }

// span returns how far the number lies from 1.
func (m magnitude) span() int { return max(m.exponent, -m.exponent) }

// digits returns at least the number of digits that the number is printed with.
func (m magnitude) digits() int { return max(m.span(), m.significant) / 3 }

// An Identity tells one collection in memory from all others, for as long as
// that collection is kept alive.
type Identity uintptr

// IdentityOf returns the identity of a known collection or structure that has
// elements, whatever its marks. Other values have none.
func IdentityOf(v cty.Value) (Identity, bool) {
	if !layoutIsKnown() {
		return 0, false
	}
	p, _ := unwrap(payload(v))
	return identity(p)
}

func identity(p reflect.Value) (Identity, bool) {
	if p.Kind() == reflect.Struct {
		p = p.Field(0)
	}
	if p.Kind() != reflect.Slice && p.Kind() != reflect.Map || p.Len() == 0 {
		return 0, false
	}
	return Identity(p.Pointer()), true
}
