package sums

import (
	"testing"

	"mmlink/host/internal/kernel/kerneltest"
	"mmlink/host/internal/query/querytest"
	"mmlink/translate/wire"
)

func TestTelescope(t *testing.T) {
	querytest.Cases{
		{"RangeSum[k Factorial[k], n], k, {n}", "{n, 1, {-1, 1}, {{0, n, 0}}}"},
		{"RangeSum[Binomial[n, k]^2, n + 1], k, {n}", "{n, 0, {-4*n - 2, n + 1}, {{0, n + 1, (k^2*(2*k - 3*n - 3))*n!^2*InvFactorial[k]^2*InvFactorial[(n + 1) - k]^2}}}"},
		{"RangeSum[Binomial[n, k] x^k y^Monus[n, k], n + 1], k, {n}", "{n, 0, {-x - y, 1}, {{0, n + 1, (-k)*n!*InvFactorial[k]*InvFactorial[(n + 1) - k]*x^k*y^Monus[n + 1, k]}}}"},
		{"RangeSum[Binomial[Monus[n, 1], Monus[k, 1]], n + 1], k, {n}", "{n, 1, {-2, 1}, {{1, n + 1, …"},
		{"RangeSum[Binomial[n, 2 k], n + 1], k, {n}", "{n, 2, {-2, 1}, {{0, n + 1, …"},
		{"RangeSum[Binomial[n, k], 5], k, {n}", "{None, 0, {1}, {}}"},
	}.Answered(t, Telescope, kerneltest.WithSpecialists(t))
}

func TestEvaluate(t *testing.T) {
	k := kerneltest.WithSpecialists(t)
	querytest.Cases{
		{"RangeSum[k Factorial[k], n], k, {n}", "{n, 0, Shifted[None, 0], n! - 1}"},
		{"RangeSum[((k + 1) (k + 2))^(-1), n], k, {n}", "{n, 0, Shifted[None, 0], n/(n + 1)}"},
		{"RangeSum[k Binomial[n, k], n + 1], k, {n}", "{n, 0, Shifted[None, 0], n*2^n/2}"},
		{"RangeSum[Binomial[n, k] (k + 1)^(-1), n + 1], k, {n}", "{n, 0, Shifted[None, 0], 2*2^n/(n + 1) - 1/(n + 1)}"},
		{"RangeSum[(-1)^k Binomial[n, k], n + 1], k, {n}", "{n, 1, Shifted[None, 0], 0}"},
		{"RangeSum[Binomial[a, k] Binomial[b, Monus[n, k]], n + 1], k, {a, b, n}", "{n, 0, Shifted[None, 0], Binomial[a + b, n]}"},
		{"RangeSum[(-1)^k Binomial[2 n, k]^3, 2 n + 1], k, {n}", "{n, 0, Shifted[None, 0], (3*n)!*(-1)^n/n!^3}"},
	}.Answered(t, Evaluate, k)
	querytest.Cases{
		{"RangeSum[(k + 1)^(-1), n], k, {n}", "no closed form of this kind exists"},
		{"RangeSum[Binomial[n, k]^3, n + 1], k, {n}", "no closed form of this kind exists"},
		{"RangeSum[Binomial[Monus[n, k], k], n + 1], k, {n}", "has order 2"},
	}.Refused(t, Evaluate, k, wire.NoAnswer)
	querytest.Cases{
		{"RangeSum[k^k, n], k, {n}", "k^k is not hypergeometric"},
		{"RangeSum[Factorial[k^2], n], k, {n}", "not linear"},
		{"RangeSum[RangeSum[k, k], n], k, {n}", "none inside another"},
	}.Refused(t, Evaluate, k, wire.Untranslatable)
	querytest.Cases{{"RangeSum[k Factorial[k], 300], k, {}", "more than 200 terms"}}.Refused(t, Evaluate, k, wire.Limit)
	querytest.Misshapen.Refused(t, Evaluate, k, wire.Malformed)
}

func TestRecurrence(t *testing.T) {
	querytest.Cases{
		{"RangeSum[Binomial[n, k]^3, n + 1], k, {n}", "{n, 0, (n + 2)^2*Shifted[n, 2] + (-(7*n^2 + 21*n + 16))*Shifted[n, 1] + (-8*(n + 1)^2)*Shifted[n, 0], 0}"},
		{"RangeSum[(k + 1)^(-1), n], k, {n}", "{n, 0, Shifted[n, 1] - Shifted[n, 0], 1/(n + 1)}"},
	}.Answered(t, Recurrence, kerneltest.WithSpecialists(t))
}

func TestCompare(t *testing.T) {
	querytest.Cases{{"{RangeSum[(-1)^k Binomial[n, k], n + 1], 0, 0 < n}, k, {n}", "True"}}.Answered(t, Compare, nil)
	querytest.Cases{
		{"{RangeSum[(-1)^k Binomial[n, k], n + 1], 0}, k, {n}", "At n = 0, the left side is 1 and the right side is 0."},
	}.Refused(t, Compare, nil, wire.NoAnswer)
	querytest.Misshapen.Refused(t, Compare, nil, wire.Malformed)
}
