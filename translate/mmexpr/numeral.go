package mmexpr

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
)

// numeral is an unsigned number as it was spelt: base^^whole.fraction`quality*^exponent.
type numeral struct {
	base            int
	whole, fraction string
	point           bool
	mark            string // One backquote before a precision, two before an accuracy.
	hasQuality      bool
	quality         float64
	exponent        int
}

// scanNumeral reads the numeral that text starts with, and returns its length.
func scanNumeral(text string) (n numeral, length int, err error) {
	n.base = 10
	rest := text
	take := func(accept func(byte) bool) string {
		i := 0
		for i < len(rest) && accept(rest[i]) {
			i++
		}
		taken := rest[:i]
		rest = rest[i:]
		return taken
	}
	skip := func(prefix string) (found bool) {
		rest, found = strings.CutPrefix(rest, prefix)
		return found
	}
	// Two points are the operator Repeated.
	point := func() bool { return !strings.HasPrefix(rest, "..") && skip(".") }

	digit := isDigit
	if n.whole = take(digit); n.whole != "" && skip("^^") {
		if n.base, _ = strconv.Atoi(n.whole); n.base < 2 || n.base > 36 {
			return n, 0, errors.New("a base must be from 2 to 36")
		}
		digit = func(c byte) bool { return digitValue(c) < 36 }
		n.whole = take(digit)
	}
	if n.point = point(); n.point {
		n.fraction = take(digit)
	}
	if n.whole == "" && n.fraction == "" {
		return n, 0, errors.New("expected a digit")
	}
	for _, c := range []byte(n.whole + n.fraction) {
		if digitValue(c) >= n.base {
			return n, 0, fmt.Errorf("%c is not a digit in base %d", c, n.base)
		}
	}
	if skip("`") {
		if n.mark = "`"; skip("`") {
			n.mark = "``"
		}
		start := rest
		if n.mark == "``" && !skip("-") {
			skip("+")
		}
		if startsNumeral(rest) {
			if take(isDigit); point() {
				take(isDigit)
			}
			n.hasQuality = true
			if n.quality, err = strconv.ParseFloat(start[:len(start)-len(rest)], 64); err != nil || math.Abs(n.quality) > maxRealExponent {
				return n, 0, errors.New("the precision is too large")
			}
		} else if n.mark == "``" {
			return n, 0, errors.New("expected an accuracy after ``")
		}
	}
	if skip("*^") {
		start := rest
		if !skip("-") {
			skip("+")
		}
		if take(isDigit) == "" {
			return n, 0, errors.New("expected an exponent after *^")
		}
		n.exponent, _ = strconv.Atoi(start[:len(start)-len(rest)]) // On overflow it saturates.
		if n.exponent > maxRealExponent || n.exponent < -maxRealExponent {
			return n, 0, errors.New("the exponent is too large")
		}
	}
	return n, len(text) - len(rest), nil
}

func startsNumeral(text string) bool {
	text = strings.TrimPrefix(text, ".")
	return text != "" && isDigit(text[0])
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// digitValue returns 36 for what is a digit in no base.
func digitValue(c byte) int {
	switch lower := c | ' '; {
	case isDigit(c):
		return int(c - '0')
	case 'a' <= lower && lower <= 'z':
		return int(lower-'a') + 10
	}
	return 36
}

func (n numeral) isReal() bool { return n.point || n.mark != "" }

func (n numeral) significant() string { return strings.TrimLeft(n.whole+n.fraction, "0") }

func (n numeral) digitsPerPlace() float64 {
	if n.base == 10 {
		return 1
	}
	return math.Log10(float64(n.base))
}

func (n numeral) isMachine() bool {
	return !n.hasQuality && (n.mark != "" || float64(len(n.significant()))*n.digitsPerPlace() <= machineDigits)
}

func (n numeral) exact() (*big.Rat, error) {
	return scale(parseDigits(n.whole+n.fraction, n.base), n.base, n.exponent-len(n.fraction))
}

func (n numeral) value() (*Expr, error) {
	switch {
	case !n.isReal() && n.exponent == 0:
		return BigInt(parseDigits(n.whole, n.base)), nil
	case n.isReal() && n.base == 10:
		return n.canonical()
	case n.isReal() && len(n.whole)+len(n.fraction)+max(n.exponent, -n.exponent) > maxConvertedPlaces:
		return nil, fmt.Errorf("a real in base %d can span at most %d places", n.base, maxConvertedPlaces)
	}
	q, err := n.exact()
	if err != nil {
		return nil, err
	}
	if !n.isReal() {
		return Rat(q), nil
	}
	return n.inDecimal(q).canonical()
}

// inDecimal respells a real of another base, whose value is q, with the digits that it deserves.
func (n numeral) inDecimal(q *big.Rat) numeral {
	places := float64(len(n.significant()))
	bits := uint(53)
	if !n.isMachine() {
		bits = uint(places*math.Log2(float64(n.base))) + 64
	}
	mantissa, exponent, _ := strings.Cut(new(big.Float).SetPrec(bits).SetRat(q).Text('e', -1), "e")
	d := numeral{base: 10, point: true, mark: "`", hasQuality: !n.isMachine()}
	d.whole, d.fraction, _ = strings.Cut(mantissa, ".")
	d.exponent, _ = strconv.Atoi(exponent)
	if n.hasQuality {
		d.mark, places = n.mark, n.quality
	}
	d.quality = math.Round(places*n.digitsPerPlace()*1e6) / 1e6
	return d
}

// canonical spells a decimal real as kernels do: with an exponent only outside 0.00001 to 999999.
func (n numeral) canonical() (*Expr, error) {
	digits := n.significant()
	magnitude := len(digits) - len(n.fraction) + n.exponent - 1
	if n.mark != "" || n.isMachine() { // Otherwise the final zeros state the precision.
		digits = strings.TrimRight(digits, "0")
	}
	mark := ""
	switch {
	case n.hasQuality && (digits != "" || n.mark == "``"):
		mark = n.mark + strconv.FormatFloat(n.quality+0, 'f', -1, 64)
	case n.mark != "" && len(digits) > machineDigits:
		mark = "`"
	}
	var text string
	switch {
	case digits == "":
		text = "0." + mark
	case magnitude > maxRealExponent || magnitude < -maxRealExponent:
		return nil, errors.New("the exponent is too large")
	case magnitude < -5 || magnitude > 5:
		text = digits[:1] + "." + digits[1:] + mark + "*^" + strconv.Itoa(magnitude)
	case magnitude < 0:
		text = "0." + strings.Repeat("0", -magnitude-1) + digits + mark
	default:
		digits += strings.Repeat("0", max(0, magnitude+1-len(digits)))
		text = digits[:magnitude+1] + "." + digits[magnitude+1:] + mark
	}
	return textual(Real, text), nil
}
