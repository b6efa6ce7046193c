package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"mmlink/host/internal/kernel"
	"mmlink/host/internal/kernel/install"
	"mmlink/host/internal/kernel/locate"
	"mmlink/translate/wire"
)

func init() { commands = append(commands, newKernelCommand) }

func newKernelCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "kernel",
		Short: "Install and list Wolfram Language kernels",
		Args:  cobra.NoArgs,
		RunE:  func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(&cobra.Command{
		Use:   "install [mathics|woxi]",
		Short: "Install an open kernel in your cache folder",
		Long: `Install a pinned release of an open kernel, in a private Python environment in your cache folder.

Mathics3, the default, gets more of the mathematics right (Python 3.11 or later, 390 MB).
Woxi starts at once (Python 3.10 or later, 90 MB). Installing one again does nothing.`,
		Example:   "  mmlink kernel install\n  mmlink kernel install woxi",
		Args:      cobra.MaximumNArgs(1),
		ValidArgs: []string{"mathics", "woxi"},
		RunE:      installKernel,
	}, &cobra.Command{
		Use:     "list",
		Short:   "List the kernels on this machine, best first",
		Example: "  mmlink kernel list --json",
		Args:    cobra.NoArgs,
		RunE:    listKernels,
	})
	return cmd
}

// untilInterrupted lets a command that has something to clear up finish doing so.
func untilInterrupted(cmd *cobra.Command) (context.Context, context.CancelFunc) {
	return signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
}

func installKernel(cmd *cobra.Command, args []string) error {
	open := install.Kernels[0]
	if len(args) > 0 {
		var known bool
		if open, known = install.Named(args[0]); !known {
			return wire.Errorf(wire.Malformed, "mmlink can install mathics or woxi, not %q; Wolfram's kernel comes from wolfram.com, and is found once it is installed", args[0])
		}
	}
	ctx, stop := untilInterrupted(cmd)
	defer stop()
	err := open.Install(ctx, cmd.ErrOrStderr(), func(command []string) error {
		link := kernel.Config{Kernel: locate.Join(command)}.Open()
		defer link.Close()
		_, err := link.Version(ctx)
		return err
	})
	if ctx.Err() != nil {
		return ctx.Err()
	} else if err != nil {
		return wire.Errorf(wire.NoKernel, "%v", err)
	}
	dir, err := open.Dir()
	if err != nil {
		return err
	}
	return announce(cmd, map[string]string{"name": open.Name, "version": open.Version, "folder": dir}, "%s %s is installed in %s", open.Title, open.Version, dir)
}

func listKernels(cmd *cobra.Command, _ []string) error {
	found := locate.All()
	if wantsJSON(cmd) {
		return printJSON(cmd, append([]locate.Kernel{}, found...))
	}
	if len(found) == 0 {
		_, err := locate.Find("")
		return err
	}
	var table strings.Builder
	for _, k := range found {
		fmt.Fprintf(&table, "%-8s %s\n", k.Name, locate.Join(k.Command))
	}
	_, err := fmt.Fprint(cmd.OutOrStdout(), table.String())
	return err
}
