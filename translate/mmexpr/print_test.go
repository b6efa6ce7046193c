package mmexpr_test

import (
	"fmt"
	"testing"

	"mmlink/translate/mmexpr"
)

func TestReadable(t *testing.T) {
	for text, want := range map[string]string{
		"Rational[-5, 6]":                                    "-5/6",
		"Times[Rational[1, 2], x]":                           "x/2",
		"Plus[1, Times[Rational[-1, 2], x]]":                 "1 - x/2",
		"Times[Rational[-3, 4], x, Power[y, -2]]":            "-3*x/(4*y^2)",
		"Times[-1, Power[x, -1]]":                            "-1/x",
		"Power[x, Rational[-1, 2]]":                          "1/Sqrt[x]",
		"Power[Rational[1, 2], Rational[2, 3]]":              "(1/2)^(2/3)",
		"Power[E, -2]":                                       "E^(-2)",
		"{Complex[0, 1], Complex[0, -1], Complex[1, -2]}":    "{I, -I, 1 - 2*I}",
		"Plus[Complex[1, 1], Times[Complex[0, -2], x]]":      "1 + I - 2*I*x",
		"Times[Complex[1, Rational[1, 2]], x]":               "(1 + I/2)*x",
		"{DirectedInfinity[], DirectedInfinity[-1]}":         "{ComplexInfinity, -Infinity}",
		"{Rational[a, b], Rational[1, 0], Complex[a, b], 1}": "{Rational[a, b], Rational[1, 0], Complex[a, b], 1}",
	} {
		if got := mustParse(t, text).String(); got != want {
			t.Errorf("%s is shown as %s, want %s", text, got, want)
		}
	}
}

func TestWhatCannotBeSpeltIsRefused(t *testing.T) {
	unspellable := []*mmexpr.Expr{mmexpr.Str("\xff")}
	for _, name := range []string{"", "a b", `Run["x"]`, "1x", "x_", "x'", "a`", "a``b", "π", "a≤b", `\[Alpha]`} {
		unspellable = append(unspellable, mmexpr.Sym(name))
	}
	for _, e := range unspellable {
		if text, err := mmexpr.FullForm(mmexpr.List(e)); err == nil {
			t.Errorf("%q is printed as %s", e.Text(), text)
		}
	}
}

func TestPrecision(t *testing.T) {
	for literal, want := range map[string]string{
		"-1.5`":                  "-15e-1 true 0.00 0.00",
		"100.`20":                "100e0 false 20.00 18.00",
		"0.01``5":                "1e-2 false 3.00 5.00",
		"0``20.":                 "0e0 false 0.00 20.00",
		"1.00000000000000000000": "100000000000000000000e-20 false 20.00 20.00",
	} {
		e, err := mmexpr.ParseReal(literal)
		if err != nil {
			t.Fatal(err)
		}
		d, _ := e.Decimal()
		if got := fmt.Sprintf("%de%d %t %.2f %.2f", d.Mantissa, d.Exponent, d.Machine, d.Precision, d.Accuracy); got != want {
			t.Errorf("%s: got %s, want %s", literal, got, want)
		}
	}
	for _, literal := range []string{"", "-", "1", "1.5x", "1.5; Quit[]", "--1.", "1.``"} {
		if e, err := mmexpr.ParseReal(literal); err == nil {
			t.Errorf("%q reads as the real %v", literal, e)
		}
	}
}
