package polynomials

import (
	"fmt"
	"strings"
	"testing"

	"mmlink/host/internal/kernel"
	"mmlink/host/internal/kernel/kerneltest"
	"mmlink/host/internal/query/querytest"
	"mmlink/translate/wire"
)

// solving states a system whose unknowns all range over the same scalars.
func solving(unknowns, domain, relations, want string) [2]string {
	domains := strings.Repeat(fmt.Sprintf(", %q", domain), strings.Count(unknowns, ",")+1)[2:]
	return [2]string{fmt.Sprintf("{%s}, {%s}, {%s}", unknowns, domains, relations), want}
}

func TestSolve(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, evaluator kernel.Evaluator) {
		querytest.Cases{
			solving("x, y", "Rationals", "99/20 y^2 - x^2 y + x y == 0, 2 y^3 - 2 x^2 y^2 - 2 x^3 + 6381/4 == 0", "{11/2, 5}"),
			solving("x, y, z", "Naturals", "x + y + z == 6, x y z == 6, x^2 + y^2 + z^2 == 14, z < y, y < x", "{3, 2, 1}"),
			solving("x", "Integers", "2 x^2 + 5 x == 3", "{-3}"),
			solving("x", "Rationals", "2 x^2 + 5 x == 3, x != -3", "{1/2}"),
			solving("x, y", "Naturals", "x^2 + y^2 == 25, 0 < x, x < y", "{3, 4}"),
			solving("x, y", "Naturals", "x^3 + y^3 == 1729, 1 < x, x < y", "{9, 10}"),
			solving("x, y", "Naturals", "7 x + 11 y == 1000003, y < 7", "{142856, 1}"),
			solving("x", "Integers", "x + a == 3", "{-a + 3}"),
			solving("x", "Integers", "a^3 + b^3 == (a + b) x", "{a^2 - a*b + b^2}"),
			solving("x", "Integers", "a < x", "{a + 1}"),
			solving("x", "Rationals", "0 < x, 1000 x < 1", "{1/1001}"),
			solving("x", "Reals", "x^2 == x + 1, 1 < x", "{Sqrt[5]/2 + 1/2}"),
			solving("x", "Reals", "x^3 == 2 x, x <= 0", "{0}"),
		}.Answered(t, Solve, evaluator)
	})
}

func TestSolveWithoutAnAnswer(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, evaluator kernel.Evaluator) {
		querytest.Cases{
			solving("x", "Rationals", "x^2 == 2", "none that lies in the rational numbers"),
			solving("x", "Reals", "x^2 == -1", "none that lies in"),
			solving("x", "Naturals", "x + 1 == 0", "none that lies in the natural numbers"),
			solving("x, y", "Integers", "x + y == 1, x + y == 2", "found no solution"),
			solving("x, y", "Integers", "x^2 + y^2 == 3", "none that lies in the integers"),
			solving("x", "Integers", "0 < x, x < 1", "found no values"),
		}.Refused(t, Solve, evaluator, wire.NoAnswer)
	})
}

func TestSolveCatchesLies(t *testing.T) {
	querytest.Cases{solving("x", "Integers", "x^2 == 4", "did not check")}.Refused(t, Solve, kerneltest.Mock(t, "--answer", "Solve={{x -> 3}}"), wire.Unchecked)
}

func TestSolveReadsWolframsAnswers(t *testing.T) {
	for answer, system := range map[string][2]string{
		"{{x -> ConditionalExpression[5000 a, a > 0]}}":          solving("x", "Rationals", "x == 5000 a", "{5000*a}"),
		"{ConditionalExpression[{x -> 5000}, a > 0]}":            solving("x", "Integers", "x == 5000", "{5000}"),
		"{{x -> Root[#^5 - # - 1 &, 1, 0]}, {x -> 5000}}":        solving("x", "Reals", "(x^5 - x - 1) (x - 5000) == 0", "{5000}"),
		"{{x -> Root[#^2 - 2 &, 1]}, {x -> Root[2 - #^2 &, 2]}}": solving("x", "Reals", "x^2 == 2, 0 < x", "{Sqrt[2]}"),
	} {
		querytest.Cases{system}.Answered(t, Solve, kerneltest.Mock(t, "--answer", "Solve="+answer))
	}
	quintic := kerneltest.Mock(t, "--answer", "Solve={{x -> Root[#^5 - # - 1 &, 1, 0]}}")
	querytest.Cases{solving("x", "Reals", "x^5 == x + 1", "only if it is rational or quadratic")}.Refused(t, Solve, quintic, wire.NoAnswer)
}

func TestSolveVetsItsArguments(t *testing.T) {
	querytest.Misshapen.Refused(t, Solve, nil, wire.Malformed)
}
