package mmexpr

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
)

const (
	// machineDigits is the most digits that a real with no precision mark has and is still a machine number.
	machineDigits = 17
	// maxExactExponent bounds the powers that a short literal can make us multiply out.
	maxExactExponent = 1_000_000
	maxRealExponent  = 1_000_000_000_000_000
	// maxConvertedPlaces bounds a real in another base, because converting it is quadratic.
	maxConvertedPlaces = 5000
)

// ParseReal reads a real number in any spelling, such as -1.5, 0.3`20 or 2^^1.1*^3.
// The result's Text is a canonical decimal literal, so equal reals are Equal.
func ParseReal(literal string) (*Expr, error) {
	unsigned, negative := strings.CutPrefix(literal, "-")
	n, length, err := scanNumeral(unsigned)
	if err == nil && (length < len(unsigned) || !n.isReal()) {
		err = errors.New("expected digits with a point or a precision mark")
	}
	var e *Expr
	if err == nil {
		e, err = n.value()
	}
	if err != nil {
		return nil, fmt.Errorf("%.40q is not a real number: %w", literal, err)
	}
	if negative {
		return negated(e), nil
	}
	return e, nil
}

// Decimal is the value of a real, Mantissa × 10^Exponent, and how well it is known.
type Decimal struct {
	Mantissa *big.Int
	Exponent int
	// Machine is set for a machine number. Otherwise Precision counts the correct digits,
	// and Accuracy those after the point.
	Machine             bool
	Precision, Accuracy float64
}

// Decimal returns the value and the precision of a real.
func (e *Expr) Decimal() (Decimal, bool) {
	if e.kind != Real {
		return Decimal{}, false
	}
	unsigned, negative := strings.CutPrefix(e.text, "-")
	n, _, _ := scanNumeral(unsigned)
	d := Decimal{Mantissa: parseDigits(n.whole+n.fraction, 10), Exponent: n.exponent - len(n.fraction), Machine: n.isMachine()}
	if negative {
		d.Mantissa.Neg(d.Mantissa)
	}
	magnitude := 0.0
	if digits := n.significant(); digits != "" {
		leading, _ := strconv.ParseFloat("0."+digits[:min(len(digits), machineDigits)], 64)
		magnitude = math.Log10(leading) + float64(len(digits)+d.Exponent)
	}
	switch {
	case d.Machine:
	case n.mark == "`":
		d.Precision, d.Accuracy = n.quality, n.quality-magnitude
	case n.mark == "``":
		d.Precision, d.Accuracy = n.quality+magnitude, n.quality
	default:
		d.Precision, d.Accuracy = magnitude-float64(d.Exponent), float64(-d.Exponent)
	}
	if d.Mantissa.Sign() == 0 {
		d.Precision = 0
	}
	return d, true
}

// Rat returns the exact value of d. It fails if the exponent is beyond a million.
func (d Decimal) Rat() (*big.Rat, error) { return scale(d.Mantissa, 10, d.Exponent) }

func scale(mantissa *big.Int, base, exponent int) (*big.Rat, error) {
	size := max(exponent, -exponent)
	if size > maxExactExponent {
		return nil, fmt.Errorf("the exponent %d is beyond the limit of %d for an exact number", exponent, maxExactExponent)
	}
	power := new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(size)), nil)
	if exponent < 0 {
		return new(big.Rat).SetFrac(mantissa, power), nil
	}
	return new(big.Rat).SetInt(power.Mul(power, mantissa)), nil
}

// parseDigits halves long input, because big.Int's own reader is quadratic.
func parseDigits(digits string, base int) *big.Int {
	const short = 4000
	if len(digits) <= short {
		n, _ := new(big.Int).SetString(digits, base)
		return n
	}
	low := len(digits) / 2
	n := new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(low)), nil)
	n.Mul(n, parseDigits(digits[:len(digits)-low], base))
	return n.Add(n, parseDigits(digits[len(digits)-low:], base))
}

func (e *Expr) isNumber() bool { return e.kind == Integer || e.kind == Real }

func (e *Expr) isNegative() bool {
	return e.kind == Integer && e.value.Sign() < 0 || e.kind == Real && e.text[0] == '-'
}

func (e *Expr) isInt(n int64) bool {
	return e.kind == Integer && e.value.IsInt64() && e.value.Int64() == n
}

func negated(number *Expr) *Expr {
	switch {
	case number.kind == Integer:
		return BigInt(new(big.Int).Neg(number.value))
	case number.isNegative():
		return textual(Real, number.text[1:])
	case number.text == "0." || strings.HasPrefix(number.text, "0.`"):
		return number
	}
	return textual(Real, "-"+number.text)
}
