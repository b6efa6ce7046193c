package kernel_test

import (
	"context"
	"strings"
	"testing"
	"time"

	"mmlink/host/internal/kernel"
	"mmlink/translate/mmexpr"
	"mmlink/translate/termtest"
	"mmlink/translate/wire"
)

// generous is a deadline that only a hang reaches.
const generous = 2 * time.Minute

func run(t testing.TB, k kernel.Evaluator, job kernel.Job) (kernel.Result, error) {
	ctx, cancel := context.WithTimeout(t.Context(), generous)
	defer cancel()
	return k.Eval(ctx, job)
}

func code(text string) kernel.Job { return kernel.Job{Code: text} }

func sources(texts ...string) (list []wire.Source) {
	for _, text := range texts {
		list = append(list, wire.Source{Name: "rules.wl", Data: []byte(text)})
	}
	return list
}

func value(t testing.TB, k kernel.Evaluator, job kernel.Job) *mmexpr.Expr {
	t.Helper()
	result, err := run(t, k, job)
	if err != nil {
		t.Fatalf("%s %v: %v", job.Code, job.Expr, err)
	}
	return result.Value
}

func expect(t testing.TB, k kernel.Evaluator, job kernel.Job, want string) {
	t.Helper()
	if got := value(t, k, job); !got.Equal(termtest.Parse(t, want)) {
		full, _ := mmexpr.FullForm(got)
		t.Errorf("%s %v gave %s, want %s", job.Code, job.Expr, full, want)
	}
}

func expectError(t testing.TB, err error, kind wire.Kind, fragment string) {
	t.Helper()
	failure, ok := err.(*wire.Error)
	if !ok || failure.Kind != kind || !strings.Contains(failure.Error(), fragment) {
		t.Errorf("got %#v, want an error of kind %s that says %q", err, kind, fragment)
	}
}

func expectFailure(t testing.TB, k kernel.Evaluator, job kernel.Job, kind wire.Kind, fragment string) {
	t.Helper()
	_, err := run(t, k, job)
	expectError(t, err, kind, fragment)
}

func pid(t testing.TB, k kernel.Evaluator) int {
	t.Helper()
	return int(value(t, k, code("$ProcessID")).Int().Int64())
}

// eventually waits for something that must happen, but not by any particular time.
func eventually(t testing.TB, what string, happened func() bool) {
	t.Helper()
	for limit := time.Now().Add(generous); !happened(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(limit) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}
