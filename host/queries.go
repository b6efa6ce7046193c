package host

import (
	"mmlink/host/internal/certify/bounds"
	"mmlink/host/internal/certify/calculus"
	"mmlink/host/internal/certify/ideals"
	"mmlink/host/internal/certify/lineararith"
	"mmlink/host/internal/certify/matrices"
	"mmlink/host/internal/certify/polynomials"
	"mmlink/host/internal/certify/primes"
	"mmlink/host/internal/certify/squares"
	"mmlink/host/internal/certify/sums"
	"mmlink/host/internal/query"
	"mmlink/host/internal/trust"
	"mmlink/translate/wire"
)

// queries names every built-in query, with the mode in which its arguments are translated.
var queries = map[string]struct {
	mode  wire.Mode
	solve query.Solver
}{
	"factor":      {wire.Polynomial, polynomials.Factor},
	"solve_polys": {wire.Polynomial, polynomials.Solve},

	"ideal_mem":       {wire.Polynomial, ideals.Membership},
	"nullstellensatz": {wire.Polynomial, ideals.Nullstellensatz},

	"factor_nat":  {wire.Polynomial, primes.FactorNat},
	"pratt":       {wire.Polynomial, primes.Pratt},
	"pocklington": {wire.Polynomial, primes.Pocklington},
	"composite":   {wire.Polynomial, primes.Composite},

	"inverse": {wire.Polynomial, matrices.Inverse},
	"lu":      {wire.Polynomial, matrices.LU},

	"farkas": {wire.Polynomial, lineararith.Farkas},

	"squares": {wire.Polynomial, squares.Refute},

	"bounds":  {wire.Polynomial, bounds.Prove},
	"enclose": {wire.Polynomial, bounds.Enclose},

	"sum":            {wire.Polynomial, sums.ClosedForm},
	"telescope":      {wire.Polynomial, sums.Telescope},
	"sum_recurrence": {wire.Polynomial, sums.Recurrence},
	"sum_value":      {wire.Polynomial, sums.Evaluate},
	"sum_compare":    {wire.Polynomial, sums.Compare},

	"antideriv":     {wire.Generic, calculus.Antiderivative},
	"primitive":     {wire.Generic, calculus.Primitive},
	"initial_value": {wire.Generic, calculus.InitialValue},
	"violation":     {wire.Generic, calculus.Violation},

	// No prover checks the answers to these.
	"approx":               {wire.Exact, trust.Approx},
	"counterexample":       {wire.Exact, trust.FindCounterexample},
	"counterexample_alone": {wire.Exact, trust.FindCounterexampleAlone},
	"oracle":               {wire.Exact, trust.Oracle},
}
