package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"mmlink/host"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

func init() { commands = append(commands, newToLeanCommand) }

func newToLeanCommand() *cobra.Command {
	var (
		rules   []string
		sandbox bool
	)
	cmd := &cobra.Command{
		Use:   "tolean CODE",
		Short: "Print the Lean source for Wolfram Language code",
		Long: `Print the Lean source of each expression in CODE, one to a line. No kernel is needed, and nothing
is evaluated. Free symbols become variables. If CODE is -, it is read from standard input.`,
		Example: `  mmlink tolean 'Function[x, (-1 + x)^2]'
  mmlink tolean 'ForAll[x, Element[x, Integers], x^2 >= 0]'
  mmlink eval 'Factor[x^4 - 1]' | mmlink tolean -
  mmlink tolean --rules bessel.wl 'BesselJ[0, x]'`,
		Args:              cobra.ExactArgs(1),
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, args []string) error {
			code, err := readCode(cmd, args[0])
			if err != nil {
				return err
			}
			sources, err := readSources(rules)
			if err != nil {
				return err
			}
			return printLeanSource(cmd, code, sources, sandbox)
		},
	}
	cmd.Flags().StringArrayVar(&rules, "rules", nil, "add a `FILE` of translation rules; repeats")
	cmd.Flags().BoolVar(&sandbox, "sandbox", false, "translate under WebAssembly")
	return cmd
}

func printLeanSource(cmd *cobra.Command, code string, rules []wire.Source, sandbox bool) error {
	link := host.Open()
	defer link.Close()
	expressions, err := parseCode(cmd, link, code, sandbox)
	if err != nil {
		return err
	}
	reply := link.Serve(cmd.Context(), &wire.Request{Op: "source", Args: expressions, Rules: rules, Sandbox: sandbox})
	if reply.Error != nil {
		return reply.Error
	}
	for _, source := range reply.Results {
		if err := printLine(cmd, source.Text()); err != nil {
			return err
		}
	}
	return nil
}

// parseCode returns the expressions in code, of which there must be at least one.
func parseCode(cmd *cobra.Command, link *host.Host, code string, sandbox bool) ([]*mmexpr.Expr, error) {
	reply := link.Serve(cmd.Context(), &wire.Request{Op: "parse", Text: code, Sandbox: sandbox})
	if reply.Error != nil {
		return nil, reply.Error
	}
	if len(reply.Results) == 0 {
		return nil, wire.Errorf(wire.Syntax, "there is no expression to read")
	}
	return reply.Results, nil
}

// printLine prints one result, as JSON if that was asked for.
func printLine(cmd *cobra.Command, result string) error {
	if wantsJSON(cmd) {
		return printJSON(cmd, map[string]string{"result": result})
	}
	_, err := fmt.Fprintln(cmd.OutOrStdout(), result)
	return err
}
