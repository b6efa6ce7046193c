//go:build unix

package kernel_test

import (
	"bufio"
	"fmt"
	"strings"
	"testing"
	"time"

	"mmlink/host/internal/kernel"
	"mmlink/host/internal/kernel/kerneltest"
	"mmlink/host/internal/kernel/locate"
	"mmlink/host/internal/kernel/process"
	"mmlink/translate/termtest"
)

// BenchmarkAgainstABarePipe takes turns between a job and the same computation typed at Mathics3's prompt.
func BenchmarkAgainstABarePipe(b *testing.B) {
	linked := kerneltest.Shared(b, "mathics")
	found, err := locate.Find("mathics")
	if err != nil {
		b.Fatal(err)
	}
	bare, err := process.Start(found.Command)
	if err != nil {
		b.Fatal(err)
	}
	defer bare.Kill()
	output := bufio.NewReader(bare)
	awaitPrompt := func() {
		for text := ""; !strings.HasSuffix(text, "]:="); {
			if text, err = output.ReadString('='); err != nil {
				b.Fatal(err)
			}
		}
	}
	awaitPrompt()
	for _, c := range [][2]string{
		{"sum", "1 + 1"},
		{"square", "Factor[x^2 - 2 x + 1]"},
		{"tenth", "Factor[x^10 - y^10]"},
		{"quartic", "Factor[1 - 2 x + 3 x^2 - 2 x^3 + x^4]"},
		{"system", "Solve[{99/20 y^2 - x^2 y + x y == 0, 2 y^3 - 2 x^2 y^2 - 2 x^3 + 6381/4 == 0}, {x, y}]"},
		{"bessel", "FullSimplify[x BesselJ[2, x] + x BesselJ[0, x] == 2 BesselJ[1, x]]"},
		{"approx", "N[100 BesselJ[2, 13/25], 30]"},
	} {
		job := kernel.Job{Expr: termtest.Parse(b, c[1])}
		both := func() (typed, sent time.Duration) {
			began := time.Now()
			if _, err := fmt.Fprintln(bare, c[1]); err != nil {
				b.Fatal(err)
			}
			awaitPrompt()
			typed = time.Since(began)
			value(b, linked, job)
			return typed, time.Since(began) - typed
		}
		b.Run(c[0], func(b *testing.B) {
			both()
			var allTyped, allSent time.Duration
			for b.Loop() {
				typed, sent := both()
				allTyped, allSent = allTyped+typed, allSent+sent
			}
			b.ReportMetric(allTyped.Seconds()*1000/float64(b.N), "bare-ms")
			b.ReportMetric(allSent.Seconds()*1000/float64(b.N), "linked-ms")
		})
	}
}

// BenchmarkFirstCallThroughAServer is what a new Lean process pays, once it has loaded the library.
func BenchmarkFirstCallThroughAServer(b *testing.B) {
	config := privateConfig(b, "mathics")
	serve(b, config)
	call := func() {
		link := config.Open()
		defer link.Close()
		expect(b, link, code("1 + 1"), "2")
	}
	call()
	for b.Loop() {
		call()
	}
}
