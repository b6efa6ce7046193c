package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"mmlink/host"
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
	read := link.Serve(cmd.Context(), &wire.Request{Op: "parse", Text: code, Sandbox: sandbox})
	if read.Error != nil {
		return read.Error
	}
	if len(read.Results) == 0 {
		return wire.Errorf(wire.Syntax, "there is no expression to read")
	}
	reply := link.Serve(cmd.Context(), &wire.Request{Op: "source", Args: read.Results, Rules: rules, Sandbox: sandbox})
	if reply.Error != nil {
		return reply.Error
	}
	for _, source := range reply.Results {
		var err error
		if wantsJSON(cmd) {
			err = printJSON(cmd, map[string]string{"result": source.Text()})
		} else {
			_, err = fmt.Fprintln(cmd.OutOrStdout(), source.Text())
		}
		if err != nil {
			return err
		}
	}
	return nil
}
