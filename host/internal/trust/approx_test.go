package trust_test

import (
	"math/big"
	"testing"

	"mmlink/host/internal/kernel"
	"mmlink/host/internal/kernel/kerneltest"
	"mmlink/host/internal/trust"
	"mmlink/translate/termtest"
)

func bounds(t *testing.T, link kernel.Evaluator, e, tolerance string) (lo, hi *big.Rat, err error) {
	t.Helper()
	return trust.Bounds(t.Context(), asker(link), termtest.Parse(t, e), termtest.Parse(t, tolerance))
}

func TestBoundsOfThePaper(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, link kernel.Evaluator) {
		lo, hi, err := bounds(t, link, "100 BesselJ[2, 13/25]", "1/1000")
		if err != nil || lo.String() != "75977/23000" || hi.String() != "76023/23000" {
			t.Errorf("got %v, %v, %v", lo, hi, err)
		}
	})
}

func TestBoundsAreTrue(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, link kernel.Evaluator) {
		// The digits are mpmath's.
		for e, digits := range map[string]string{
			"BesselJ[2, 13/25]":                      "0.03304478015644405487717182058450540868124816408581",
			"-Pi":                                    "-3.14159265358979323846264338327950288419716939937510",
			"Exp[Pi Sqrt[163]] - 262537412640768744": "-0.00000000000074992740280181431112064614366266300913",
			"(Exp[10^-60] - 1) 10^60":                "1",
			"Sin[10^30]":                             "-0.09011690191213805803038642895298733027439633299304",
			"10^20 Gamma[1/3]":                       "267893853470774763365.569294097467764412868937795730110095",
			"Integrate[Exp[-k^2], {k, 0, 1}]":        "0.74682413281242702539946743613185300535449968681260",
			"22/7":                                   "22/7",
		} {
			value, _ := new(big.Rat).SetString(digits)
			for _, tolerance := range []string{"10", "1/1000", "1/1000000000000000000000000000000"} {
				epsilon, _ := new(big.Rat).SetString(tolerance)
				lo, hi, err := bounds(t, link, e, tolerance)
				if err != nil || lo.Cmp(value) >= 0 || hi.Cmp(value) <= 0 || new(big.Rat).Sub(hi, lo).Cmp(epsilon.Add(epsilon, epsilon)) != 0 {
					t.Errorf("%s within %s: got %v, %v, %v", e, tolerance, lo, hi, err)
				}
			}
		}
	})
}

func TestBoundsRefuse(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, link kernel.Evaluator) {
		for _, c := range []struct{ e, tolerance, want string }{
			{"Pi", "0", "positive rational"},
			{"Pi", "-1/2", "positive rational"},
			{"3", "Sqrt[2]", "positive rational"},
			{"1 + Sqrt[-2]", "1", "Sqrt[-2] has no real value"},
			{"1 + I/10^50", "1", "is not real"},
			{"Gamma[0]", "1", "has no real value"},
			{"Integrate[1/k^2, {k, -1, 1}]", "1", "has no real value"},
			{"Nonesuch[1]", "1", "N gave no number"},
			{"1.5", "1", "inexact"},
		} {
			_, _, err := bounds(t, link, c.e, c.tolerance)
			wantError(t, c.e, err, c.want)
		}
	})
}

func TestBoundsSeeThroughMachinePrecision(t *testing.T) {
	for name, link := range map[string]kernel.Evaluator{
		"plain":  kerneltest.Mock(t, "--lie", "N=Apply[ToExpression[\"\\:004e\"], {#1}]"),
		"padded": kerneltest.Mock(t, "--lie", "N=2.67893853470774760000000000000000000000000000000000000000000000`60"),
	} {
		if _, _, err := bounds(t, link, "Gamma[1/3]", "1/1000"); err != nil {
			t.Errorf("%s: %v", name, err)
		}
		_, _, err := bounds(t, link, "Gamma[1/3]", "10^-30")
		wantError(t, name, err, "only machine precision")
	}
}

func TestBoundsReportALyingMock(t *testing.T) {
	_, _, err := bounds(t, kerneltest.Mock(t, "--lie", "N=22/7"), "Pi", "1/10000")
	wantError(t, "Pi", err, "did not check")
}
