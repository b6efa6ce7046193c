// Command mockkernel is a kernel that lies and fails on request. Package mock describes its flags.
package main

import (
	"os"

	"mmlink/host/internal/kernel/mock"
)

func main() { os.Exit(mock.Main(os.Args[1:])) }
