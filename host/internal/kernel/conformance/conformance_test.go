package conformance_test

import (
	"slices"
	"testing"

	"mmlink/host/internal/kernel"
	"mmlink/host/internal/kernel/conformance"
	"mmlink/host/internal/kernel/kerneltest"
)

func TestKernelsConform(t *testing.T) {
	for name, spec := range map[string]string{
		"mathics":      "mathics",
		"woxi":         "woxi",
		"wolfram mock": kerneltest.MockSpec(t, "-noinit", "-noprompt"),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			k := kerneltest.Open(t, kernel.Config{Kernel: spec, Kernels: 1})
			conformance.Run(t.Context(), k, func(o conformance.Outcome) {
				if !o.Passed {
					t.Errorf("%s: %s", o.Name, o.Problem)
				}
			})
			lacking, err := conformance.Lacking(t.Context(), k)
			if err != nil || slices.Contains(lacking, "LUDecomposition") != (name == "mathics") {
				t.Errorf("it lacks %v, with error %v", lacking, err)
			}
		})
	}
}
