package meter_test

import (
	"strings"
	"testing"
	"time"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"

	"mmlink/wasm/internal/meter"
)

func sized(content string) string { return string(rune(len(content))) + content }

// module assembles a module with 64 pages of memory whose function f, of type i32 -> i32, has the given code.
func module(code string) []byte {
	return []byte("\x00asm\x01\x00\x00\x00" +
		"\x01" + sized("\x01\x60\x01\x7f\x01\x7f") +
		"\x03" + sized("\x01\x00") +
		"\x05" + sized("\x01\x00\x40") +
		"\x07" + sized("\x01\x01f\x00\x00") +
		"\x0a" + sized("\x01"+sized("\x00"+code+"\x0b")))
}

const (
	n       = "\x20\x00"
	lessOne = n + "\x41\x01\x6b"
	// if n then f(n - 1) + f(n - 1) else 1
	powerOfTwo = n + "\x04\x7f" + lessOne + "\x10\x00" + lessOne + "\x10\x00\x6a\x05\x41\x01\x0b"
	// Fill the first 2 MiB with n.
	fill = "\x41\x00" + n + "\x41\x80\x80\x80\x01\xfc\x0b\x00"
)

// dispatch has the shape of Go's output: 0 jumps forward to 2, which jumps back to 1, which returns 7.
const dispatch = "\x03\x40\x02\x40\x02\x40\x02\x40" + n + "\x0e\x02\x00\x01\x02\x0b" +
	"\x41\x02\x21\x00\x0c\x02\x0b" + "\x41\x07\x0f\x0b" + "\x41\x01\x21\x00\x0c\x00\x0b\x00"

func loop(body string) string { return "\x03\x40" + body + "\x0c\x00\x0b" + n }

func instantiate(t *testing.T, code string) api.Module {
	t.Helper()
	metered, err := meter.Instrument(module(code))
	if err != nil {
		t.Fatal(err)
	}
	runtime := wazero.NewRuntime(t.Context())
	t.Cleanup(func() { _ = runtime.Close(t.Context()) })
	instance, err := runtime.Instantiate(t.Context(), metered)
	if err != nil {
		t.Fatal(err)
	}
	return instance
}

func TestResultsAreUnchanged(t *testing.T) {
	const lastFilled = "\x41\xff\xff\xff\x00\x2d\x00\x00"
	for code, want := range map[string]uint64{powerOfTwo: 1 << 20, fill + lastFilled: 20} {
		if got, err := instantiate(t, code).ExportedFunction("f").Call(t.Context(), 20); err != nil || got[0] != want {
			t.Errorf("got %v, %v; want %d", got, err, want)
		}
	}
}

func TestForwardJumpsAreShortened(t *testing.T) {
	if metered, _ := meter.Instrument(module(dispatch)); !strings.Contains(string(metered), "\x41\x02\x21\x00\x0c\x01") {
		t.Error("the jump to 2 still goes round the loop")
	}
	if got, err := instantiate(t, dispatch).ExportedFunction("f").Call(t.Context(), 0); err != nil || got[0] != 7 {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestEndlessWorkIsStopped(t *testing.T) {
	for name, code := range map[string]string{"loop": loop(""), "recursion": powerOfTwo, "bulk": loop(fill)} {
		instance := instantiate(t, code)
		stop := instance.ExportedGlobal(meter.Stop).(api.MutableGlobal)
		time.AfterFunc(10*time.Millisecond, func() { stop.Set(1) })
		if _, err := instance.ExportedFunction("f").Call(t.Context(), 100); err == nil || !strings.Contains(err.Error(), "unreachable") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestWhatWouldEscapeIsRefused(t *testing.T) {
	for code, want := range map[string]string{
		loop(n + "\x24\x00"): "a global that it does not have",
		"\xfc\x0f\x00":       "grows a table",
		"\xfd\x0c":           "SIMD",
		n + "\x12\x00":       "instruction 0x12",
		"\x03\x63\x00\x0b":   "type 0x63",
	} {
		if _, err := meter.Instrument(module(code)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%x: got %v, want %s", code, err, want)
		}
	}
}

func FuzzInstrument(f *testing.F) {
	f.Add(module(powerOfTwo))
	f.Add(module(dispatch))
	f.Add(module(loop(fill)))
	f.Fuzz(func(t *testing.T, binary []byte) {
		if metered, err := meter.Instrument(binary); err == nil && !strings.Contains(string(metered), meter.Stop) {
			t.Error("the result cannot be stopped")
		}
	})
}
