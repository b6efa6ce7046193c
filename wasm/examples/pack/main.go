//go:build wasip1

// Command pack is a rule pack with two rules that need a program, and not just a pattern:
//
//	roman "MCMXC"    is 1990
//	geometric 3 x    is 1 + x + x^2
//
// Build it with
//
//	GOOS=wasip1 GOARCH=wasm go build -buildmode=c-shared -o pack.wasm ./wasm/examples/pack
package main

import (
	"encoding/json"
	"fmt"
	"strings"

	"mmlink/wasm/abi"
)

func init() {
	abi.Answer = func(question []byte) []byte {
		var call []any
		if err := json.Unmarshal(question, &call); err != nil {
			panic(err)
		}
		return []byte(answer(call))
	}
}

func main() {}

// answer returns Wolfram Language text, or nothing to leave the call to other rules.
func answer(call []any) string {
	switch {
	case call == nil:
		return `["roman", "geometric"]`
	case call[0] == "roman" && len(call) == 2:
		text, _ := call[1].(string)
		return roman(text)
	case call[0] == "geometric" && len(call) == 3:
		return geometric(call[1])
	}
	return ""
}

func roman(text string) string {
	values := map[rune]int{'I': 1, 'V': 5, 'X': 10, 'L': 50, 'C': 100, 'D': 500, 'M': 1000}
	if text == "" || strings.Trim(text, "IVXLCDM") != "" {
		return ""
	}
	total, previous := 0, 0
	for _, letter := range text {
		if total += values[letter]; previous < values[letter] {
			total -= 2 * previous
		}
		previous = values[letter]
	}
	return fmt.Sprint(total)
}

func geometric(count any) string {
	// Lean's numeral 3 is OfNat.ofNat applied to a type, the literal and an instance.
	if numeral, ok := count.([]any); ok && len(numeral) == 4 && numeral[0] == "OfNat.ofNat" {
		count = numeral[2]
	}
	n, ok := count.(float64)
	if !ok || n < 1 || n > 1000 {
		return ""
	}
	sum := "1"
	for power := 1; power < int(n); power++ {
		sum += fmt.Sprintf(" + LeanForm[arg2]^%d", power)
	}
	return sum
}
