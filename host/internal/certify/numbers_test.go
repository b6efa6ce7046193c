package certify

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"mmlink/host/internal/kernel"
	"mmlink/host/internal/kernel/kerneltest"
	"mmlink/translate/wire"
)

const (
	paperMatrix  = `{{1, 2, 3}, {1, 4, 9}, {1, 8, 27}}`
	paperFactors = `{{{1, 0, 0}, {1, 1, 0}, {1, 3, 1}}, {{1, 2, 3}, {0, 2, 6}, {0, 0, 6}}, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}`
	paperSystem  = `{2 x + 4 y <= 4, -x <= 1, -y <= -5}`
)

func TestNumberCertificates(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, evaluator kernel.Evaluator) {
		for _, c := range []queryCase{
			{"factor_nat", "147573952589676412927", "{{193707721, 1}, {761838257287, 1}}"},
			{"factor_nat", "360", "{{2, 3}, {3, 2}, {5, 1}}"},
			{"factor_nat", "0", "{{0, 1}}"},
			{"factor_nat", "1", "{{1, 1}}"},
			{"pratt", "2", "{{2, 1, {}}}"},
			{"pratt", "43", "{{43, 3, {2, 3, 7}}, {7, 3, {2, 3}}, {3, 2, {2}}, {2, 1, {}}}"},
			{"pratt", "170141183460469231731687303715884105727", "{{170141183460469231731687303715884105727, 43, {2, 3, 7, 19, 43, 73, 127, 337, 5419, 92737, 649657, 77158673929}}, …"},
			{"lu", paperMatrix + `, "Naturals", False`, paperFactors},
			{"lu", `{{0, 1}, {1, 0}}, "Integers", True`, "{{{1, 0}, {0, 1}}, {{1, 0}, {0, 1}}, {{0, 1}, {1, 0}}}"},
			{"lu", `{{0, 0}, {2, 4}}, "Rationals", False`, "{{{0, 0}, {1, 1}}, {{2, 4}, {0, 0}}, {{1, 0}, {0, 1}}}"},
			{"lu", `{{2, 4}, {3, 5}}, "Integers", False`, "{{{2, 0}, {3, 1}}, {{1, 2}, {0, -1}}, …"},
			{"lu", `{{2, 1}, {1, 1}}, "Integers", True`, "{{{1, 0}, {2, 1}}, {{1, 1}, {0, -1}}, {{0, 1}, {1, 0}}}"},
			{"lu", `{{1/2, 2, 3}, {2, 4, 5}}, "Rationals", False`, "{{{1, 0}, {4, 1}}, {{1/2, 2, 3}, {0, -4, -7}}, …"},
			{"inverse", `{{1, 2}, {3, 4}}, "Rationals"`, "{{-2, 1}, {3/2, -1/2}}"},
			{"inverse", `{{2, 1}, {1, 1}}, "Integers"`, "{{1, -1}, {-1, 2}}"},
			{"farkas", paperSystem, "{1, 2, 4}"},
			{"farkas", `{x > y/3, 3 x == y}`, "{3, 1}"},
			{"farkas", `{x y >= 1, 0 == y x}`, "{1, -1}"},
			{"farkas", `{1 < 1}`, "{1}"},
		} {
			c.expect(t, evaluator, "")
		}
	})
}

func TestNumberProblemsWithoutAnswer(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, evaluator kernel.Evaluator) {
		for _, c := range []queryCase{
			{"pratt", "1", "primes start at 2"},
			{"pratt", "561", "divisible by 3"},
			{"pratt", "147573952589676412927", "3 is a witness"},
			{"pratt", "3825123056546413051", "it is divisible by "}, // A strong pseudoprime to each base up to 31.
			{"lu", `{{0, 1}, {1, 0}}, "Rationals", False`, "its leading 1×1 block has rank 0"},
			{"lu", `{{2, 1}, {1, 1}}, "Integers", False`, "found no factors whose entries are integers"},
			{"lu", `{{2, 1}, {3, 1}}, "Integers", True`, "found no factors whose entries are integers"},
			{"lu", `{{1, 2}, {3, 4}}, "Naturals", False`, "found no factors whose entries are natural numbers"},
			{"lu", `{{1, 2}, {3}}, "Integers", False`, "row 2 has length 1"},
			{"lu", `{}, "Integers", False`, "it has no rows"},
			{"lu", `{{}}, "Integers", False`, "row 1 is empty"},
			{"lu", `{{x}}, "Integers", False`, "the entry x is not a rational number"},
			{"inverse", `{{1, 2}, {2, 4}}, "Rationals"`, "it sends the vector {-2, 1} to zero"},
			{"inverse", `{{1, 2}}, "Rationals"`, "only a square one has an inverse"},
			{"inverse", `{{2}}, "Integers"`, "the inverse is {{1/2}}, whose entries are not all integers"},
			{"farkas", `{x <= 3, x >= 3}`, "all of these hold at x = 3"},
			{"farkas", `{2 x == 1}, "Integers"`, "x = 1/2.\nThat point is only rational"},
			{"farkas", `{x^2 == -1}`, "x^2 = -1.\nEach product"},
			{"farkas", `{}`, "all of these are true"},
		} {
			c.expect(t, evaluator, wire.NoAnswer)
		}
	})
}

func TestNumberArgumentsAreVetted(t *testing.T) {
	for _, c := range []queryCase{
		{"factor_nat", "-4", "expected one natural number"},
		{"pratt", "", "expected one natural number"},
		{"lu", "{{1}}", "expected a matrix"},
		{"inverse", `{{1}}, "Reals"`, `expected "Naturals"`},
		{"farkas", "x < 1", "expected a list"},
	} {
		c.expect(t, nil, wire.Malformed)
	}
	queryCase{"farkas", "{x != 1}", "not an equation or an inequality"}.expect(t, nil, wire.Untranslatable)
	queryCase{"pratt", strings.Repeat("7", 3000), "the limit is 8192"}.expect(t, nil, wire.Limit)
}

func TestNumberLiesAreCaught(t *testing.T) {
	for _, lie := range []struct {
		answer string
		queryCase
	}{
		{"FactorInteger={{2, 1}, {15, 1}}", queryCase{"factor_nat", "30", "15 is not prime"}},
		{"FactorInteger={{2, 1}, {15, 1}}", queryCase{"pratt", "31", "15 is not prime"}},
		{"FactorInteger={{2, 1}, {3, 1}}", queryCase{"pratt", "31", "the factor 5 is missing"}},
		{"FactorInteger={{2, 10^30}}", queryCase{"factor_nat", "8", "the exponent of 2 is 3"}},
		{"FactorInteger={8}", queryCase{"factor_nat", "8", "8 is not a prime with its exponent"}},
		{"LinearProgramming={-1, -2, -4, 0}", queryCase{"farkas", paperSystem, "the coefficient of inequality 1 is negative"}},
		{"LinearProgramming={1, 2, 3, 0}", queryCase{"farkas", paperSystem, "the unknowns do not cancel"}},
		{"LinearProgramming={1}", queryCase{"farkas", paperSystem, "there are 1 numbers instead of 4"}},
		{"LUDecomposition={{{1, 2}, {3, 4}}, {1, 2}, 0}", queryCase{"lu", `{{1, 2}, {3, 4}}, "Rationals", True`, "another matrix"}},
		{"LUDecomposition={{{1, 2}, {3, -2}}, {1, 7}, 0}", queryCase{"lu", `{{1, 2}, {3, 4}}, "Rationals", True`, "not a permutation"}},
		{"LUDecomposition={}", queryCase{"lu", `{{1}}, "Rationals", True`, "neither three parts nor four"}},
		{"Inverse={{1, 0}, {0, 1}}", queryCase{"inverse", `{{1, 2}, {3, 4}}, "Rationals"`, "is not the identity"}},
	} {
		lie.expect(t, kerneltest.Mock(t, "--answer", lie.answer), wire.Unchecked)
	}
}

func TestOldShapeOfLUDecomposition(t *testing.T) {
	// This kernel pivots on the largest entry, as it may.
	old := kerneltest.Mock(t, "--answer", "LUDecomposition={{{3, 4}, {1/3, 2/3}}, {2, 1}, 0}")
	for _, c := range []queryCase{
		{"lu", `{{1, 2}, {3, 4}}, "Rationals", True`, "{{{1, 0}, {1/3, 1}}, {{3, 4}, {0, 2/3}}, {{0, 1}, {1, 0}}}"},
		{"lu", `{{1, 2}, {3, 4}}, "Rationals", False`, "{{{1, 0}, {3, 1}}, {{1, 2}, {0, -2}}, {{1, 0}, {0, 1}}}"},
		{"lu", `{{1, 2}, {3, 4}}, "Integers", True`, "{{{1, 0}, {3, 1}}, {{1, 2}, {0, -2}}, {{1, 0}, {0, 1}}}"},
	} {
		c.expect(t, old, "")
	}
}

func TestNumberFunctionsThatAKernelLacks(t *testing.T) {
	poor := kerneltest.Mock(t, "--without", "Inverse", "--without", "FactorInteger")
	queryCase{"inverse", `{{0, 2}, {1, 0}}, "Rationals"`, "{{0, 1}, {1/2, 0}}"}.expect(t, poor, "")
	queryCase{"factor_nat", "6", "Try another kernel"}.expect(t, poor, wire.NoAnswer)
}

// denseSystem has 40 inequalities in 20 unknowns, of which the last contradicts the sum of the rest.
func denseSystem() queryCase {
	random := rand.New(rand.NewPCG(1, 2))
	var rows, sides []string
	for range 39 {
		side := "0"
		for j := range 20 {
			side += fmt.Sprintf(" + (%d) x%d", random.IntN(19)-9, j)
		}
		rows, sides = append(rows, side+" <= 1"), append(sides, side)
	}
	return queryCase{"farkas", "{" + strings.Join(rows, ", ") + ", " + strings.Join(sides, " + ") + " > 39}", "{…"}
}

func TestDenseFarkas(t *testing.T) {
	kerneltest.Each(t, func(t *testing.T, evaluator kernel.Evaluator) { denseSystem().expect(t, evaluator, "") })
}
