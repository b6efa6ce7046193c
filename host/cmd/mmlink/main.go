// Command mmlink evaluates, reads and translates the Wolfram Language, and looks after kernels.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"

	"github.com/spf13/cobra"

	"mmlink/translate/wire"
)

// version is set by the linker in a release.
var version = "0.1.0"

// commands holds the constructor of each subcommand. Each file adds its own.
var commands []func() *cobra.Command

// exitCode is a status to exit with. As an error, it says that all has been reported already.
type exitCode int

const (
	exitFailure   exitCode = 1
	exitBadInput  exitCode = 2
	exitNoKernel  exitCode = 3
	exitTimeout   exitCode = 4
	exitCancelled exitCode = 130
)

func (c exitCode) Error() string { return "exit status " + strconv.Itoa(int(c)) }

func main() {
	os.Exit(run(context.Background(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// run is the whole command, apart from the process that it runs in.
func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := newRootCommand()
	root.SetArgs(shieldCode(root, args))
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	started := false
	root.PersistentPreRun = func(*cobra.Command, []string) { started = true }

	cmd, err := root.ExecuteContextC(ctx)
	if err == nil {
		return 0
	}
	if code, ok := errors.AsType[exitCode](err); ok {
		return int(code)
	}
	if !started {
		err = wire.Errorf(wire.Malformed, "%v\nRun `%s --help` for usage.", err, cmd.CommandPath())
	}
	return int(report(cmd, wire.AsError(err)))
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "mmlink",
		Short: "Let a Lean proof ask Mathematica, and check the answer",
		Long: `mmlink lets a Lean 4 proof ask Mathematica, and checks the answer.

MMLINK_KERNEL chooses the kernel: wolfram, mathics, woxi, none, or a command line.

Exit status: 0 success, 1 failure, 2 bad input, 3 no kernel, 4 timeout, 130 interrupted.`,
		Example: `  mmlink kernel install
  mmlink eval 'Factor[x^10 - y^10]'
  mmlink tolean 'Function[x, x^2 - 1]'
  mmlink doctor`,
		Version:       version,
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.PersistentFlags().Bool("json", false, "print the result, or the error, as JSON")
	for _, command := range commands {
		root.AddCommand(command())
	}
	return root
}

// report prints a failure and returns the status for it.
func report(cmd *cobra.Command, failure *wire.Error) exitCode {
	if !wantsJSON(cmd) || printJSON(cmd, map[string]*wire.Error{"error": failure}) != nil {
		cmd.PrintErrln("mmlink:", failure)
	}
	return exitStatus(failure)
}

func exitStatus(failure *wire.Error) exitCode {
	switch failure.Kind {
	case wire.Syntax, wire.Malformed, wire.Version, wire.Rule:
		return exitBadInput
	case wire.NoKernel:
		return exitNoKernel
	case wire.Timeout:
		return exitTimeout
	case wire.Cancelled:
		return exitCancelled
	default:
		return exitFailure
	}
}

func wantsJSON(cmd *cobra.Command) bool {
	wanted, err := cmd.Flags().GetBool("json")
	return err == nil && wanted
}

func printJSON(cmd *cobra.Command, value any) error {
	encoder := json.NewEncoder(cmd.OutOrStdout())
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return fmt.Errorf("writing the result: %w", err)
	}
	return nil
}
