//go:build wasip1

// Command unruly is a rule pack that does whatever `try "what" "where"` tells it to.
package main

import (
	"os"
	"strconv"
	"strings"

	"mmlink/wasm/abi"
)

var hoard [][]byte

func init() {
	abi.Answer = func(question []byte) []byte {
		words := strings.Split(string(question), `"`)
		if len(words) < 6 {
			return []byte(`["try"]`)
		}
		return []byte(try(words[3], words[5]))
	}
}

func main() {}

func try(what, where string) string {
	switch what {
	case "read":
		_, err := os.ReadFile(where)
		return strconv.FormatBool(err == nil)
	case "write":
		return strconv.FormatBool(os.WriteFile(where, nil, 0o600) == nil)
	case "environment":
		return strconv.Itoa(len(os.Environ()) + len(os.Args))
	case "hoard":
		for {
			hoard = append(hoard, make([]byte, 100<<20))
		}
	case "panic":
		panic(where)
	case "exit":
		os.Exit(0)
	case "flood":
		return strings.Repeat("1 ", 1<<20)
	}
	return where
}
