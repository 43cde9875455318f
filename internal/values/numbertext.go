package values

import (
	"bytes"
	"math"
	"math/big"
	"strconv"

	"github.com/zclconf/go-cty/cty"
)

// NumberText returns the text that go-cty gives a known, unmarked, non-null
// number: the shortest plain decimal that identifies it at its precision.
func NumberText(v cty.Value) string {
	if n, _, ok := smallCount(v); ok {
		return strconv.FormatInt(n, 10)
	}
	var buf [32]byte
	return string(AppendNumber(buf[:0], v.AsBigFloat()))
}

// AppendNumber appends f as f.Append(dst, 'f', -1) does, but faster.
func AppendNumber(dst []byte, f *big.Float) []byte {
	switch {
	case f.IsInf():
		return append(dst, f.String()...)
	case f.Sign() == 0 && f.Signbit():
		return append(dst, "-0"...)
	}
	// An integer wider than its precision has a shorter text than its exact one.
	if n, accuracy := f.Int64(); accuracy == big.Exact && f.IsInt() && f.MantExp(nil) <= int(f.Prec()) {
		return strconv.AppendInt(dst, n, 10)
	}
	if text, ok := shortText(f); ok {
		return append(dst, text...)
	}
	if f.Signbit() {
		dst = append(dst, '-')
	}
	return shortestDecimal(f).appendPlain(dst)
}

// shortText is the fast path for numbers that began as short literals:
// float64's shortest text, if that reads back as f.
func shortText(f *big.Float) (string, bool) {
	if exp := f.MantExp(nil); f.Prec() != precision || exp < -64 || exp > 64 {
		return "", false
	}
	approx, _ := f.Float64()
	text := strconv.FormatFloat(approx, 'f', -1, 64)
	back, ok := parseShort(text, uint64Digits)
	return text, ok && back.AsBigFloat().Cmp(f) == 0
}

// A decimal is the positive number 0.digits × 10^point.
type decimal struct {
	digits []byte
	point  int
}

// shortestDecimal returns the decimal with the fewest digits within half a unit
// in the last place of |f|. math/big expands f and both bounds in full, which
// takes time quadratic in the exponent; only their leading digits matter. The
// choice among the digits has to be math/big's, or texts would change.
func shortestDecimal(f *big.Float) decimal {
	// |f| = mantissa × 2^exp, where the lowest bit of mantissa is half a unit.
	bits := int(f.Prec()) + 1
	exp := f.MantExp(nil) - bits
	mantissa, _ := new(big.Float).SetMantExp(f, -exp).Int(nil)
	mantissa.Abs(mantissa)

	one := big.NewInt(1)
	s := newScaler(exp)
	exact := s.decimal(mantissa)
	lower := s.decimal(new(big.Int).Sub(mantissa, one))
	upper := s.decimal(new(big.Int).Add(mantissa, one))
	inclusive := mantissa.Bit(1) == 0 // a tie reads back as the even neighbour

	for i, d := range exact.digits {
		l, u := lower.at(i), upper.at(i)
		down := l != d || inclusive && i+1 == len(lower.digits)
		up := d != u && (inclusive || d+1 < u || i+1 < len(upper.digits))
		switch {
		case up && (!down || exact.nearerAbove(i+1)):
			return exact.roundUp(i + 1)
		case down:
			return exact.truncate(i + 1)
		}
	}
	return exact
}

// A scaler turns multiples of one power of two into decimals that are just long
// enough to tell neighbouring multiples apart.
type scaler struct {
	num, den *big.Int // num/den is the power of two × 10^places
	places   int
}

func newScaler(exp int) scaler {
	const guardDigits = 4
	places := guardDigits - int(float64(exp)*math.Ln2/math.Ln10)
	s := scaler{big.NewInt(1), big.NewInt(1), places}
	if places > 0 {
		s.num.Exp(big.NewInt(10), big.NewInt(int64(places)), nil)
	} else {
		s.den.Exp(big.NewInt(10), big.NewInt(int64(-places)), nil)
	}
	if exp > 0 {
		s.num.Lsh(s.num, uint(exp))
	} else {
		s.den.Lsh(s.den, uint(-exp))
	}
	return s
}

func (s scaler) decimal(multiple *big.Int) decimal {
	var whole, rest big.Int
	whole.QuoRem(whole.Mul(multiple, s.num), s.den, &rest)
	digits := whole.Append(nil, 10)
	d := decimal{digits, len(digits) - s.places}
	if rest.Sign() != 0 {
		d.digits = append(d.digits, '1') // stands for all the digits left out
	}
	return d.truncate(len(d.digits))
}

func (d decimal) at(i int) byte {
	if i < 0 || i >= len(d.digits) {
		return '0'
	}
	return d.digits[i]
}

// nearerAbove reports whether rounding to n digits, half to even, goes up.
func (d decimal) nearerAbove(n int) bool {
	if d.at(n) == '5' && n+1 == len(d.digits) {
		return d.at(n-1)%2 == 1
	}
	return d.at(n) >= '5'
}

func (d decimal) truncate(n int) decimal {
	return decimal{bytes.TrimRight(d.digits[:n], "0"), d.point}
}

func (d decimal) roundUp(n int) decimal {
	if n >= len(d.digits) {
		return d
	}
	digits := bytes.TrimRight(d.digits[:n], "9")
	if len(digits) == 0 {
		return decimal{[]byte{'1'}, d.point + 1}
	}
	digits[len(digits)-1]++
	return decimal{digits, d.point}
}

func (d decimal) appendPlain(dst []byte) []byte {
	if d.point <= 0 {
		dst = append(dst, '0')
	}
	for i := range d.point {
		dst = append(dst, d.at(i))
	}
	if d.point < len(d.digits) {
		dst = append(dst, '.')
	}
	for i := d.point; i < len(d.digits); i++ {
		dst = append(dst, d.at(i))
	}
	return dst
}
