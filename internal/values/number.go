package values

import (
	"errors"
	"math"
	"math/big"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/hcl/hcl/internal/budget"
	"github.com/zclconf/go-cty/cty"
)

const (
	precision      = 512 // bits of mantissa in every number read from text
	countPrecision = 64  // and in those that go-cty makes from Go's integers
	uint64Digits   = 19  // decimal digits that always fit in a uint64
)

// The ways in which text can fail to be a number.
var (
	ErrNotNumber   = errors.New("a number is required")
	ErrNumberLimit = errors.New("the number is past the limit on digits and magnitude")
	ErrInexact     = errors.New("the integer is too long to be held precisely")
)

// A numberCache holds the most common whole numbers at one precision, each made
// when it is first wanted. Sharing them is safe because go-cty never writes to a
// number and hands out only copies.
type numberCache [1024]atomic.Pointer[big.Float]

var literals, counts numberCache

func (c *numberCache) number(n int64, bits uint) cty.Value {
	if n < 0 || n >= int64(len(c)) {
		return cty.NumberVal(new(big.Float).SetPrec(bits).SetInt64(n))
	}
	f := c[n].Load()
	if f == nil {
		f = new(big.Float).SetPrec(bits).SetInt64(n)
		c[n].Store(f)
	}
	return cty.NumberVal(f)
}

var powersOfTen = sync.OnceValue(func() (table *[uint64Digits + 1]big.Float) {
	table = new([uint64Digits + 1]big.Float)
	power := uint64(1)
	for i := range table {
		table[i].SetUint64(power)
		power *= 10
	}
	return table
})

// Int returns n with the precision of a literal. [cty.NumberIntVal] has only
// 64 bits, which arithmetic would inherit.
func Int(n int64) cty.Value { return literals.number(n, precision) }

// Count returns n as go-cty gives a length or an index.
func Count(n int) cty.Value { return counts.number(int64(n), countPrecision) }

// Calculate is the fast path for the sum, difference or product of two known,
// unmarked, non-null numbers, which op gives for integers. It takes only small whole
// ones. The result has the greater of their precisions, as go-cty's has.
func (m Metered) Calculate(op func(a, b int64) int64, lhs, rhs cty.Value) (v cty.Value, ok bool) {
	a, aPrecision, aOK := smallCount(lhs)
	b, bPrecision, bOK := smallCount(rhs)
	if !aOK || !bOK || m.Limit(budget.Digits) < uint64Digits {
		return cty.NilVal, false
	}
	switch max(aPrecision, bPrecision) {
	case precision:
		return Int(op(a, b)), true
	case countPrecision:
		return counts.number(op(a, b), countPrecision), true
	}
	return cty.NilVal, false
}

// ParseNumber reads a number literal of either syntax, with an optional minus
// sign, giving the same bits as [cty.ParseNumberVal].
//
// maxDigits bounds the count of digits and the decimal magnitude, up or down;
// zero means the default. The error is [ErrNotNumber], [ErrNumberLimit]
// or, for a run of digits that the precision cannot hold, [ErrInexact].
func ParseNumber(text string, maxDigits int) (cty.Value, error) {
	maxDigits = budget.Digits.Or(maxDigits)
	if v, ok := parseShort(text, maxDigits); ok {
		return v, nil
	}
	n, ok := splitNumeral(text)
	if !ok || n.sign == '+' || n.binaryExponent {
		return cty.NilVal, ErrNotNumber
	}
	f, err := n.float(maxDigits)
	if err != nil {
		return cty.NilVal, err
	}
	if !n.hasPoint && !n.hasExponent && f.Acc() != big.Exact {
		return cty.NilVal, ErrInexact
	}
	return cty.NumberVal(f), nil
}

// FloatInRange reports whether the magnitude of f is within maxDigits decimal
// places of 1, give or take a bit. Zero and the infinities are in range.
func FloatInRange(f *big.Float, maxDigits int) bool {
	const bitsPerDigit = math.Ln10 / math.Ln2
	return math.Abs(float64(f.MantExp(nil))) <= float64(budget.Digits.Or(maxDigits))*bitsPerDigit+1
}

// parseShort is the fast path, for digits that fit in a uint64, with at most a
// minus sign before them and a point among them.
func parseShort(text string, maxDigits int) (cty.Value, bool) {
	text, negative := strings.CutPrefix(text, "-")
	if text == "" || len(text) > min(uint64Digits, maxDigits) {
		return cty.NilVal, false
	}
	var mantissa uint64
	places := 0
	for i := range len(text) {
		switch c := text[i]; {
		case isDigit(c):
			mantissa = mantissa*10 + uint64(c-'0')
		case c == '.' && places == 0 && 0 < i && i < len(text)-1:
			places = len(text) - 1 - i
		default:
			return cty.NilVal, false
		}
	}
	if places == 0 && !negative && mantissa < uint64(len(literals)) {
		return Int(int64(mantissa)), true
	}
	f := new(big.Float).SetPrec(precision).SetUint64(mantissa)
	if negative {
		f.Neg(f)
	}
	if places > 0 {
		f.Quo(f, &powersOfTen()[places])
	}
	return cty.NumberVal(f), true
}

// A numeral is the text of a finite number in any form that go-cty reads, taken
// apart so that its size can be judged before its value is computed.
type numeral struct {
	text            string
	sign            byte // '+', '-' or 0
	whole, fraction string
	hasPoint        bool
	hasExponent     bool
	binaryExponent  bool    // written with p, not e
	exponent        float64 // a float, so that no exponent overflows it
}

func splitNumeral(text string) (n numeral, ok bool) {
	n.text = text
	n.sign, text = cutSign(text)
	n.whole, text = cutDigits(text)
	if text, n.hasPoint = strings.CutPrefix(text, "."); n.hasPoint {
		n.fraction, text = cutDigits(text)
	}
	if n.whole == "" && n.fraction == "" {
		return n, false
	}
	if text == "" {
		return n, true
	}
	if !strings.ContainsRune("eEpP", rune(text[0])) {
		return n, false
	}
	n.hasExponent, n.binaryExponent = true, text[0] == 'p' || text[0] == 'P'
	sign, text := cutSign(text[1:])
	digits, text := cutDigits(text)
	for i := range len(digits) {
		n.exponent = n.exponent*10 + float64(digits[i]-'0')
	}
	if sign == '-' {
		n.exponent = -n.exponent
	}
	return n, digits != "" && text == ""
}

// isPlain reports whether n has the only form that the information model reads.
func (n numeral) isPlain() bool {
	return n.sign != '+' && n.whole != "" && n.hasPoint == (n.fraction != "") && !n.hasExponent
}

// order returns k such that the number is 0.d… × 10^k with d not zero.
func (n numeral) order() float64 {
	shift := n.exponent
	if n.binaryExponent {
		shift *= math.Ln2 / math.Ln10
	}
	if whole := strings.TrimLeft(n.whole, "0"); whole != "" {
		return shift + float64(len(whole))
	}
	if fraction := strings.TrimLeft(n.fraction, "0"); fraction != "" {
		return shift - float64(len(n.fraction)-len(fraction))
	}
	return 0
}

func (n numeral) float(maxDigits int) (*big.Float, error) {
	limit := float64(maxDigits)
	if order := n.order(); len(n.whole)+len(n.fraction) > maxDigits || order > limit || order <= -limit {
		return nil, ErrNumberLimit
	}
	f, _, err := big.ParseFloat(n.text, 10, precision, big.ToNearestEven)
	if err != nil || f.IsInf() { // the exponent is too large for math/big itself
		return nil, ErrNumberLimit
	}
	return f, nil
}

func cutSign(s string) (sign byte, rest string) {
	if s != "" && (s[0] == '+' || s[0] == '-') {
		return s[0], s[1:]
	}
	return 0, s
}

func cutDigits(s string) (digits, rest string) {
	i := 0
	for i < len(s) && isDigit(s[i]) {
		i++
	}
	return s[:i], s[i:]
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
