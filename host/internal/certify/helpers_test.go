package certify

import (
	"strings"
	"testing"

	"mmlink/host/internal/kernel"
	"mmlink/translate"
	"mmlink/translate/termtest"
	"mmlink/translate/wire"
)

// queryCase is a query, its arguments, and its certificate or a part of its error.
// A certificate may end in an ellipsis.
type queryCase struct{ query, args, want string }

func (c queryCase) expect(t *testing.T, evaluator kernel.Evaluator, want wire.Kind) {
	t.Helper()
	problem := &Problem{Terms: termtest.Parse(t, "{"+c.args+"}").Args(), Translation: &translate.Translation{}, Kernel: evaluator}
	certificate, err := queries[c.query].Solve(t.Context(), problem)
	start, isCut := strings.CutSuffix(c.want, "…")
	switch {
	case err != nil && (wire.AsError(err).Kind != want || !strings.Contains(err.Error(), c.want)):
		t.Errorf("%s of %s\n got (%s) %v\nwant (%s) %s", c.query, c.args, wire.AsError(err).Kind, err, want, c.want)
	case err == nil && (want != "" || !strings.HasPrefix(certificate.String(), start) || !isCut && certificate.String() != c.want):
		t.Errorf("%s of %s\n got %v\nwant (%s) %s", c.query, c.args, certificate, want, c.want)
	}
}
