package certify

import (
	"fmt"
	"strings"
	"testing"

	"mmlink/host/internal/kernel"
	"mmlink/host/internal/kernel/kerneltest"
	"mmlink/translate/wire"
)

// solving states a system whose unknowns all range over the same scalars.
func solving(unknowns, domain, relations, want string) queryCase {
	domains := strings.Repeat(fmt.Sprintf(", %q", domain), strings.Count(unknowns, ",")+1)[2:]
	return queryCase{"solve_polys", fmt.Sprintf("{%s}, {%s}, {%s}", unknowns, domains, relations), want}
}

// summing states the sum S of a summand in k, in which e stands for base^k.
func summing(summand, base string, offset int, domain, want string) queryCase {
	return queryCase{"sum", fmt.Sprintf("%s, k, k, {{e, %s}}, S, %d, %q", summand, base, offset, domain), want}
}

var (
	sumCases = []queryCase{
		summing("k", "1", 1, "Rationals", "S == k*(k + 1)/2"),
		summing("k^2", "1", 0, "Integers", "6*S == k*(k - 1)*(2*k - 1)"),
		summing("k", "1", 0, "Naturals", "k + 2*S == k^2"),
		summing("a", "1", 0, "Integers", "S == k*a"),
		summing("e", "2", 0, "Naturals", "S + 1 == e"),
		summing("e", "r", 0, "Integers", "S*(r - 1) == e - 1"),
		summing("e", "1/2", 1, "Rationals", "S == -e + 2"),
		summing("k e + 1", "2", 0, "Integers", "S == k*e + k - 2*e + 2"),
		summing("e^2", "-1", 0, "Integers", "S == k*e^2"),
		summing("0", "1", 0, "Integers", "S == 0"),
	}
	integralCases = []queryCase{
		{"antideriv", "3 x^2 + a, x, True", "x^3 + x*a"},
		{"antideriv", "x Exp[x^2], x, True", "Exp[x^2]/2"},
		{"antideriv", "Exp[x] Exp[x], x, True", "Exp[x]^2/2"},
		{"antideriv", "Exp[x] Sin[x], x, True", "Exp[x]*Sin[x]/2 - Exp[x]*Cos[x]/2"},
		{"antideriv", "Cos[x] Exp[Sin[x]], x, True", "Exp[Sin[x]]"},
		{"antideriv", "Sin[1 - x], x, True", "Cos[1 - x]"},
		{"antideriv", "Sin[x]^2, x, True", "-Sin[x]*Cos[x]/2 + x/2"},
		{"antideriv", "Sin[2 x] Cos[3 x], x, True", "3*Sin[2*x]*Sin[3*x]/5 + 2*Cos[2*x]*Cos[3*x]/5"},
		{"antideriv", "Sin[x]^2, x, False", "x*Sin[x]^2/2 + x*Cos[x]^2/2 - Sin[x]*Cos[x]/2"},
		{"antideriv", "x Cos[2 x + 1], x, True", "x*Sin[2*x + 1]/2 + Cos[2*x + 1]/4"},
	}
	idealCases = []queryCase{
		{"ideal_mem", `x^2 == y^2, {x == y, 0 == 0}, "Integers", False`, "{1, 1, {x + y, 0}}"},
		{"ideal_mem", `x == 2, {x + y == 3, x - y == 1}, "Rationals", True`, "{1, 1, {1/2, 1/2}}"},
		{"ideal_mem", `x == 2, {x + y == 3, x - y == 1}, "Integers", True`, "{2, 1, {1, 1}}"},
		{"ideal_mem", `x == y, {x z == 1, y z == 1}, "Integers", False`, "{1, 1, {y, -x}}"},
		{"ideal_mem", `x == y, {x^2 + y^2 == 2 x y}, "Integers", True`, "{1, 2, {1}}"},
		{"ideal_mem", `(x + 1)^2 == x^2 + 2 x + 1, {}, "Integers", True`, "{1, 1, {}}"},
	}
)

func TestAlgebraCertificates(t *testing.T) {
	cases := []queryCase{
		{"factor", "x^2 - 2 x + 1", "(x - 1)^2"},
		{"factor", `x^10 - y^10, "Integers"`, "(x - y)*(x + y)*(x^4 - x^3*y + x^2*y^2 - x*y^3 + y^4)*(x^4 + x^3*y + x^2*y^2 + x*y^3 + y^4)"},
		{"factor", "x^2/4 - 1/9", "(3*x - 2)*(3*x + 2)/36"},
		{"factor", "2 x - 2 x^3", "2*x*(-x + 1)*(x + 1)"},
		{"factor", `2 x + 4, "Naturals"`, "2*(x + 2)"},
		solving("x, y", "Rationals", "99/20 y^2 - x^2 y + x y == 0, 2 y^3 - 2 x^2 y^2 - 2 x^3 + 6381/4 == 0", "{11/2, 5}"),
		solving("x, y, z", "Naturals", "x + y + z == 6, x y z == 6, x^2 + y^2 + z^2 == 14, z < y, y < x", "{3, 2, 1}"),
		solving("x", "Integers", "2 x^2 + 5 x == 3", "{-3}"),
		solving("x", "Rationals", "2 x^2 + 5 x == 3, x != -3", "{1/2}"),
		solving("x, y", "Naturals", "x^2 + y^2 == 25, 0 < x, x < y", "{3, 4}"),
		solving("x, y", "Naturals", "x^3 + y^3 == 1729, 1 < x, x < y", "{9, 10}"),
		solving("x, y", "Naturals", "7 x + 11 y == 1000003, y < 7", "{142856, 1}"),
		solving("x", "Integers", "x + a == 3", "{-a + 3}"),
		solving("x", "Integers", "a < x", "{a + 1}"),
		solving("x", "Rationals", "0 < x, 1000 x < 1", "{1/1001}"),
		solving("x", "Reals", "x^2 == x + 1, 1 < x", "{Sqrt[5]/2 + 1/2}"),
		solving("x", "Reals", "x^3 == 2 x, x <= 0", "{0}"),
	}
	kerneltest.Each(t, func(t *testing.T, evaluator kernel.Evaluator) {
		for _, group := range [][]queryCase{cases, sumCases, integralCases, idealCases} {
			for _, c := range group {
				c.expect(t, evaluator, "")
			}
		}
	})
}

func TestAlgebraStandInsAgreeWithTheKernels(t *testing.T) {
	evaluator := kerneltest.Mock(t, "--without", "Sum", "--without", "Integrate", "--without", "PolynomialReduce")
	for _, group := range [][]queryCase{sumCases, integralCases, idealCases} {
		for _, c := range group {
			c.expect(t, evaluator, "")
		}
	}
}

func TestAlgebraWithoutAnAnswer(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, evaluator kernel.Evaluator) {
		for _, c := range []queryCase{
			{"factor", "x^2 + 1", "found no factor"},
			{"factor", "x/2 + 1/2", "found no factor"},
			{"factor", "x - x + 6", "the number 6"},
			{"factor", `x^3 + 1, "Naturals"`, "do not exist in the natural numbers"},
			solving("x", "Rationals", "x^2 == 2", "none that lies in the rational numbers"),
			solving("x", "Reals", "x^2 == -1", "none that lies in"),
			solving("x", "Naturals", "x + 1 == 0", "none that lies in the natural numbers"),
			solving("x, y", "Integers", "x + y == 1, x + y == 2", "found no solution"),
			solving("x, y", "Integers", "x^2 + y^2 == 3", "none that lies in the integers"),
			solving("x", "Integers", "0 < x, x < 1", "found no values"),
			{"ideal_mem", `x == y, {x^2 == y^2}, "Rationals", True`, "found no way, up to degree 8"},
			{"ideal_mem", `x == 0, {x^2 == 0}, "Integers", False`, "found no way"},
			{"antideriv", "Sin[Sin[x]], x, True", "found no antiderivative"},
		} {
			c.expect(t, evaluator, wire.NoAnswer)
		}
	})
}

func TestAlgebraRefusesLies(t *testing.T) {
	evaluator := kerneltest.Mock(t, "--answer", "Factor=(x + 1)^2", "--answer", "Solve={{x -> 3}}",
		"--answer", "PolynomialReduce={{x}, 0}", "--answer", "Sum=sumBound^2", "--answer", "Integrate=Cos[x]")
	for _, c := range []queryCase{
		{"factor", "x^2 - 2 x + 1", ""},
		solving("x", "Integers", "x^2 == 4", ""),
		{"ideal_mem", `x^2 == y^2, {x == y}, "Integers", True`, ""},
		summing("k", "1", 0, "Integers", ""),
		{"antideriv", "Sin[x], x, True", ""},
	} {
		c.want = "did not check"
		c.expect(t, evaluator, wire.Unchecked)
	}
}

func TestAlgebraRefusesBadArguments(t *testing.T) {
	for _, query := range []string{"factor", "solve_polys", "ideal_mem", "sum", "antideriv"} {
		for _, args := range []string{"", "1, 2, 3", "1, 2, 3, 4", "1, 2, 3, 4, 5, 6, 7"} {
			queryCase{query, args, ""}.expect(t, nil, wire.Malformed)
		}
	}
	queryCase{"factor", "x^2000000", "too large"}.expect(t, nil, wire.Limit)
	queryCase{"factor", `x^2/4 - 1, "Integers"`, "characteristic zero"}.expect(t, nil, wire.Untranslatable)
}
