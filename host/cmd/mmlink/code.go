package main

import (
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// readCode returns the code that an argument holds, or standard input for "-".
func readCode(cmd *cobra.Command, arg string) (string, error) {
	data := []byte(arg)
	if arg == "-" {
		var err error
		if data, err = io.ReadAll(cmd.InOrStdin()); err != nil {
			return "", wire.Errorf(wire.Malformed, "reading standard input: %v", err)
		}
	}
	return mmexpr.DecodeText(data)
}

func readSources(paths []string) (sources []wire.Source, err error) {
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			return nil, wire.Errorf(wire.Malformed, "%v", err)
		}
		sources = append(sources, wire.Source{Name: path, Data: data})
	}
	return sources, nil
}

// shieldCode moves code such as -x^2, which would pass for a run of short flags, behind "--".
// The commands that take CODE have no short flag but -h.
func shieldCode(root *cobra.Command, args []string) []string {
	cmd, _, err := root.Find(args)
	if err != nil || !strings.Contains(cmd.Use, "CODE") || slices.Contains(args, "--") {
		return args
	}
	for i, arg := range args {
		if len(arg) < 2 || arg[0] != '-' || arg[1] == '-' || arg == "-h" || i == 0 {
			continue
		}
		if flag := cmd.Flags().Lookup(strings.TrimPrefix(args[i-1], "--")); flag == nil || flag.NoOptDefVal != "" {
			return slices.Concat(args[:i], args[i+1:], []string{"--", arg})
		}
	}
	return args
}
