package trust_test

import (
	"context"
	"fmt"
	"testing"

	"mmlink/host/internal/kernel"
	"mmlink/host/internal/kernel/kerneltest"
	"mmlink/translate/mmexpr"
)

func TestVouchAffirms(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, link kernel.Evaluator) {
		for text, want := range map[string]string{
			"Sin[x]^2 + Cos[x]^2 == 1":                          "[] []",
			"x > 0; y > 0; (x + y)^2 == x^2 + 2 x y + y^2":      "[] []",
			"y > 0; x > 1; x > 0":                               "[1] []",
			"x + y == 1; x^2 - y^2 == x - y":                    "[0] []",
			"n >= 1; Max[n - 1, 0] + 1 == n":                    "[0] []",
			"Mod[a, 2] == 0; Quotient[a, 2] 2 == a":             "[0] []",
			"x > 0; x/x == 1 if x != 0":                         "[] [x != 0]",
			"o; Sqrt[x]^2 == x if x >= 0":                       "[] [x >= 0]",
			"y > 0; x/y > 3 if y != 0; x/y > 2 if y != 0":       "[0 1] [y != 0]",
			"y > 0; y < 0; x == 1":                              "[0 1] []",
			"x^2 + Exp[y] > 0":                                  "[] []",
			"u + f[x] == f[x] + u":                              "[] []",
			"Pi < 355/113 && 1 + Exp[-100] > 1":                 "[] []",
			"z != 0; Exp[Log[z]] == z if z != 0":                "[] [z != 0]",
			"Floor[Pi] == 3 && Abs[Sin[Pi]] == 0":               "[] []",
			"Exp[I Pi] == -1":                                   "[] []",
			"(z + I) (z - I) == z^2 + 1":                        "[] []",
			"Integrate[Sin[k], {k, 0, Pi}] == 2":                "[] []",
			"(D[k^3, k] /. k -> x) == 3 x^2":                    "[] []",
			"Sum[k, {k, 1, n}] == n (n + 1)/2":                  "[] []",
			"p || ForAll[k, Element[k, Integers], k^2 + 1 > 0]": "[] []",
			"Exists[k, Element[k, Integers], k^2 == 4]":         "[] []",
			"p; s == t; t == s && p":                            "[0 1] []",
			"PrimeQ[2^61 - 1]":                                  "[] []",
			"{x + x, 1} == {2 x, 1}":                            "[] []",
		} {
			claim, err := sequent(t, text).Vouch(t.Context(), asker(link))
			if got := fmt.Sprint(claim.Hypotheses, claim.Conditions); err != nil || got != want {
				t.Errorf("%s: got %s, %v; want %s", text, got, err, want)
			}
		}
	})
}

func TestVouchAffirmsSpecialFunctions(t *testing.T) {
	for _, text := range []string{
		"x BesselJ[2, x] + x BesselJ[0, x] == 2 BesselJ[1, x]",
		"x > 0; Gamma[x + 1] == x Gamma[x]",
		"Zeta[2] == Pi^2/6",
	} {
		if _, err := sequent(t, text).Vouch(t.Context(), asker(kerneltest.Shared(t, "mathics"))); err != nil {
			t.Errorf("%s: %v", text, err)
		}
	}
}

// falsehoods are false, or have no meaning at some point. Each is given with the reason for refusing
// it from a kernel that affirms everything.
var falsehoods = map[string]string{
	"x/x == 1":                                         "has no value at x = 0",
	"x/x == 1 if x != 0":                               "holds only if x != 0, and that is false at x = 0",
	"(x^2 - 289/25)/(x - 17/5) == x + 17/5":            "has no value at x = 17/5",
	"(x - y - 1000)/(x - y - 1000) == 1":               "has no value at",
	"Sqrt[x]^2 == x":                                   "Sqrt[x] has no value at x = -1",
	"Exp[Log[x]] == x":                                 "Log[x] has no value at x = 0",
	"Tan[x] Cos[x] == Sin[x]":                          "Tan[x] has no value at x = Pi/2",
	"0^n == 0":                                         "false at n = 0",
	"Max[n - 1, 0] + 1 == n":                           "false at n = 0",
	"Quotient[a, 2] 2 == a":                            "false at a = 1",
	"1 + Exp[-100] == 1":                               "the goal is false",
	"Exp[Pi Sqrt[163]] == 262537412640768744":          "the goal is false",
	"Sin[10^-30] == 10^-30":                            "the goal is false",
	"Integrate[1/k^2, {k, -1, 1}] == -2":               "has no value",
	"Integrate[k^a, {k, 0, 1}] (a + 1) == 1":           "has no value at a = -1",
	"Sum[k, {k, 1, a}] == a (a + 1)/2":                 "false at a = -2",
	"(D[Abs[k], k] /. k -> x) x == Abs[x]":             "has no value at x = 0",
	"Gamma[x + 1] == x Gamma[x]":                       "Gamma[x] has no value at x = 0",
	"x > 1000000; x > 1000001":                         "false at x = 1000001",
	"x^2 == 2; x > 0":                                  "false at x = -Sqrt[2]",
	"n^2 + n + 41 != 41^2":                             "false at n = 40",
	"Abs[z]^2 == z^2":                                  "false at z = I",
	"s != t":                                           "false at s = 0, t = 0",
	"f[0] == f[1]":                                     "knows nothing of it",
	"ForAll[k, Element[k, Reals], f[k] >= 0]; x == 0":  "false at x = 1",
	"p && ForAll[k, Element[k, Integers], k != 777]":   "the goal is false",
	"Max[1, 1 + Exp[-10^5]] == 1":                      "too small for machine precision",
	"x + Floor[1 - Exp[-10^5]] == x + 1":               "too small for machine precision",
	"If[1 + Exp[-10^5] == 1, 0, 1] == 0":               "too small for machine precision",
	"{1 + Exp[-10^5], x} == {1, x}":                    "too small for machine precision",
	"1 + Exp[-10^5] != 1; x == 0":                      "false at x = 1",
	"x > 0; Floor[x/10^9] == 0":                        "false at x = 1000000000",
	"Log[z^2] == 2 Log[z] if z != 0":                   "false at z = -1",
	"y > 5; Integrate[1/(k - y)^2, {k, 700, 701}] > 0": "has no value at y = 700",
	"n > 1000; !PrimeQ[n]":                             "as if that were a value",
	"x + 0.1 == x + 1/10":                              "inexact",
	"s t == t s":                                       "would take s for a complex number",
	"(D[2 f[k], k] /. k -> x) == 0":                    "to be smooth",
}

func TestVouchRefuses(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, link kernel.Evaluator) {
		for text := range falsehoods {
			if claim, err := sequent(t, text).Vouch(t.Context(), asker(link)); err == nil {
				t.Errorf("%s: vouched for %v", text, claim)
			}
		}
	})
}

func TestVouchRefusesAKernelThatAffirmsEverything(t *testing.T) {
	honest := asker(kerneltest.Shared(t, "woxi"))
	liar := func(ctx context.Context, e *mmexpr.Expr) (*mmexpr.Expr, error) {
		switch {
		case e.HeadName() != "FullSimplify":
			return honest(ctx, e)
		case e.Args()[0].HeadName() == "Plus":
			return mmexpr.Sym("x"), nil
		}
		return mmexpr.Sym("True"), nil
	}
	for text, reason := range falsehoods {
		_, err := sequent(t, text).Vouch(t.Context(), liar)
		wantError(t, text, err, reason)
	}
}

func TestVouchNeverLetsAKernelCompareConstants(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, link kernel.Evaluator) {
		// The sides agree to more digits than any evaluation here can reach.
		for _, text := range []string{"1 + Exp[-10^5] == 1", "x^2 + 1 + Exp[-10^5] <= x^2 + 1"} {
			_, err := sequent(t, text).Vouch(t.Context(), asker(link))
			wantError(t, text, err, "not True")
		}
	})
}

func TestVouchReportsALyingMock(t *testing.T) {
	liar := asker(kerneltest.Mock(t, "--lie", "FullSimplify=True"))
	for text, want := range map[string]string{"(x + 1)^2 == x^2 + 1": "false at x = 1", "x + x == 2 x": "did not check"} {
		_, err := sequent(t, text).Vouch(t.Context(), liar)
		wantError(t, text, err, want)
	}
}
