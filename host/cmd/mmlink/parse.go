package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"mmlink/host"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

func init() { commands = append(commands, newParseCommand) }

func newParseCommand() *cobra.Command {
	var sandbox bool
	cmd := &cobra.Command{
		Use:   "parse CODE",
		Short: "Read Wolfram Language code without a kernel, and print its FullForm",
		Long: `Read Wolfram Language code without a kernel, and print the FullForm of each expression in it,
one to a line. Nothing is evaluated. If CODE is -, it is read from standard input.`,
		Example: `  mmlink parse 'f[x_] := x^2 - 1'
  mmlink parse - < rules.wl`,
		Args:              cobra.ExactArgs(1),
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, args []string) error {
			code, err := readCode(cmd, args[0])
			if err != nil {
				return err
			}
			link := host.Open()
			defer link.Close()
			reply := link.Serve(cmd.Context(), &wire.Request{Op: "parse", Text: code, Sandbox: sandbox})
			if reply.Error != nil {
				return reply.Error
			}
			if len(reply.Results) == 0 {
				return wire.Errorf(wire.Syntax, "there is no expression to read")
			}
			return printFullForms(cmd, reply.Results)
		},
	}
	cmd.Flags().BoolVar(&sandbox, "sandbox", false, "read under WebAssembly")
	return cmd
}

func printFullForms(cmd *cobra.Command, expressions []*mmexpr.Expr) error {
	for _, e := range expressions {
		text, err := mmexpr.FullForm(e)
		if err != nil {
			return err
		}
		if wantsJSON(cmd) {
			err = printJSON(cmd, map[string]string{"result": text})
		} else {
			_, err = fmt.Fprintln(cmd.OutOrStdout(), text)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
