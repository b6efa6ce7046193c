package leansource

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"mmlink/translate/mmexpr"
)

// keywords are the words that core Lean or Mathlib's usual imports reserve, and that a symbol can spell.
var keywords = strings.Fields(`
	abbrev alias at attribute axiom break by calc catch class coinductive continue def deriving do elab else end
	example exists export extends finally for forall from fun generalizing have haveI hiding if import in include
	inductive infix infixl infixr initialize instance lemma let letI local macro match matches meta mut mutual
	namespace nofun nomatch noncomputable nonrec notation omit opaque open partial postfix prefix private
	protected public renaming repeat return scoped seal section show sorry structure suffices syntax then theorem
	try universe unless unsafe unseal until using variable where while with Prop Sort Type ℕ ℤ ℚ ℝ ℂ`)

// letterLike is what Lean takes as letters besides ASCII: Greek without λ, Π and Σ, and mathematical alphabets.
var letterLike = &unicode.RangeTable{
	R16: []unicode.Range16{
		{Lo: 0x391, Hi: 0x39f, Stride: 1}, {Lo: 0x3a1, Hi: 0x3a1, Stride: 1}, {Lo: 0x3a4, Hi: 0x3a9, Stride: 1},
		{Lo: 0x3b1, Hi: 0x3ba, Stride: 1}, {Lo: 0x3bc, Hi: 0x3fb, Stride: 1},
		{Lo: 0x1f00, Hi: 0x1ffe, Stride: 1}, {Lo: 0x2100, Hi: 0x214f, Stride: 1},
	},
	R32: []unicode.Range32{{Lo: 0x1d49c, Hi: 0x1d59f, Stride: 1}},
}

// identifier returns name, in guillemets if Lean would not read it as one name.
func identifier(name string) string {
	if slices.Contains(keywords, name) {
		return "«" + name + "»"
	}
	return namePart(name)
}

func namePart(name string) string {
	for i, c := range name {
		isLetter := c < unicode.MaxASCII && unicode.IsLetter(c) || c == '_' || unicode.Is(letterLike, c)
		if !isLetter && (i == 0 || !strings.ContainsRune("0123456789'!?₀₁₂₃₄₅₆₇₈₉", c)) {
			return "«" + name + "»"
		}
	}
	return name
}

// nameParts splits a dotted string or LeanName[part…]. There is always at least one part.
func nameParts(name *mmexpr.Expr) []string {
	if len(name.Args()) == 0 {
		return strings.Split(name.Text(), ".")
	}
	parts := make([]string, len(name.Args()))
	for i, part := range name.Args() {
		if parts[i] = part.Text(); part.Kind() == mmexpr.Integer {
			parts[i] = part.Int().String()
		}
	}
	return parts
}

func dotted(parts []string) string {
	if len(parts) == 1 {
		return identifier(parts[0])
	}
	spelled := make([]string, len(parts))
	for i, part := range parts {
		spelled[i] = namePart(part)
	}
	return strings.Join(spelled, ".")
}

func quote(text string) string {
	var b strings.Builder
	for _, c := range text {
		switch i := strings.IndexRune("\"\\\n\r\t", c); {
		case i >= 0:
			b.WriteString(`\` + `"\nrt`[i:i+1])
		case unicode.IsControl(c):
			fmt.Fprintf(&b, `\x%02x`, c)
		default:
			b.WriteRune(c)
		}
	}
	return `"` + b.String() + `"`
}

// decimal spells digits × 10^exponent, with a point where that takes few zeros.
func decimal(digits string, exponent int) string {
	const mostZeros = 4
	places := -exponent
	switch {
	case places == 0:
		return digits + ".0"
	case places < 0 || places > len(digits)+mostZeros:
		return fmt.Sprintf("%se%d", digits, exponent)
	}
	digits = strings.Repeat("0", max(0, places+1-len(digits))) + digits
	return digits[:len(digits)-places] + "." + digits[len(digits)-places:]
}
