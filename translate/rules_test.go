package translate

import (
	"testing"

	"mmlink/translate/internal/forward"
)

// BenchmarkLoad measures what a new process spends before its first translation.
func BenchmarkLoad(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		set, err := readBuiltIn()
		if err != nil {
			b.Fatal(err)
		}
		if _, err := forward.New(set); err != nil {
			b.Fatal(err)
		}
	}
}
