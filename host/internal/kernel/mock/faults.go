package mock

import (
	"fmt"
	"os"
	"strings"
	"time"
)

// badStarts are the values of --start. All but the last are how Wolfram's kernel refuses to run.
var badStarts = map[string]func() int{
	"no-licence":    func() int { return exit(40, "No valid password found.\r\n") },
	"no-seat":       func() int { return exit(85, "") },
	"wolframscript": func() int { return exit(255, "") },
	"silent":        func() int { return exit(0, "") },
	"prompt":        func() int { return hang("Enter your activation key [format: xxxx-xxxx-xxxxxx]: ") },
	"other-prompt":  func() int { return hang("Continue? (y/n) ") },
	"crash":         func() int { return exit(1, "ModuleNotFoundError: No module named 'mathics'\n") },
}

// faults are what the mock does in place of answering a request that mentions the name.
var faults = map[string]func(nonce string){
	"MockHang":      func(string) { hang("") },
	"MockCrash":     func(string) { os.Exit(exit(139, "Segmentation fault\n")) },
	"MockFakeFrame": func(string) { fmt.Print("\n<<mmlink:FAKE mmlink`r[1, 666] FAKE\n") },
	"MockHalfLine":  func(nonce string) { fmt.Printf("\n<<mmlink:%s mmlink`r[1, List[1, 2\n", nonce) },
	"MockHalfExit":  func(nonce string) { os.Exit(exit(0, "\n<<mmlink:"+nonce+" mmlink`r[1, List[1, 2")) },
	"MockFlood":     func(string) { flood("and on\n") },
	"MockEndless": func(nonce string) {
		fmt.Printf("\n<<mmlink:%s List[", nonce)
		flood("1, ")
	},
}

func exit(status int, lastWords string) int {
	fmt.Print(lastWords)
	return status
}

func hang(prompt string) int {
	fmt.Print(prompt)
	time.Sleep(time.Hour)
	return 1
}

func flood(text string) {
	for text = strings.Repeat(text, 10_000); ; {
		fmt.Print(text)
	}
}
