package main

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"mmlink/host/internal/kernel"
	"mmlink/translate/wire"
)

func init() { commands = append(commands, newServeCommand) }

func newServeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Keep warm kernels for all your Lean files and projects",
		Long: `Keep warm kernels behind a Unix socket that only you can open. While this runs, Lean and mmlink
send their work to it and start no kernels of their own. If it stops, they carry on without it.

MMLINK_SOCKET moves the socket, for the server and its clients alike.`,
		Example: "  mmlink serve &\n  mmlink serve --idle 8h --kernels 4\n  mmlink serve --stop",
		Args:    cobra.NoArgs,
	}
	idle := cmd.Flags().Duration("idle", 30*time.Minute, "exit after this long without a call; 0 for never")
	kernels := cmd.Flags().Uint("kernels", 0, "the most kernels to run at once (default MMLINK_KERNELS, or 2)")
	status := cmd.Flags().Bool("status", false, "say whether a server is running, and exit with 1 if not")
	stop := cmd.Flags().Bool("stop", false, "stop the server that is running")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		config, err := kernel.FromEnvironment()
		switch {
		case err != nil:
			return err
		case *idle < 0:
			return wire.Errorf(wire.Malformed, "--idle is %v: give a time such as 30m, or 0 for never", *idle)
		case *status || *stop:
			return controlServer(cmd, config, *stop)
		}
		config.Kernels = cmp.Or(int(*kernels), config.Kernels)
		return serve(cmd, config, *idle)
	}
	return cmd
}

func serve(cmd *cobra.Command, config kernel.Config, idle time.Duration) error {
	server, err := config.Listen()
	if err != nil {
		return err
	}
	interrupted, stop := untilInterrupted(cmd)
	defer stop()
	ctx, fail := context.WithCancelCause(interrupted)
	defer fail(nil)
	warmed := make(chan struct{})
	go func() {
		defer close(warmed)
		version, err := server.Warm(ctx)
		if err == nil {
			err = announce(cmd, map[string]string{"socket": config.Socket, "version": version}, "Serving at %s, with %s", config.Socket, version)
		}
		if err != nil {
			fail(err)
		}
	}()
	err = server.Serve(ctx, idle)
	<-warmed
	if cause := context.Cause(ctx); cause != nil && interrupted.Err() == nil && wire.AsError(cause).Kind != wire.Cancelled {
		return cause
	}
	return err
}

func controlServer(cmd *cobra.Command, config kernel.Config, stop bool) error {
	status, running := config.ServerStatus(cmd.Context())
	switch {
	case !running:
		if err := announce(cmd, map[string]bool{"running": false}, "No server is running"); err != nil || stop {
			return err
		}
		return exitFailure
	case stop:
		config.StopServer(cmd.Context())
		return announce(cmd, map[string]bool{"running": false}, "Stopped the server")
	}
	return announce(cmd, map[string]any{"running": true, "server": status}, "Process %d is serving at %s, and has run %d jobs", status.PID, status.Socket, status.Jobs)
}

// announce prints value under --json, and otherwise a line.
func announce(cmd *cobra.Command, value any, format string, args ...any) error {
	if wantsJSON(cmd) {
		return printJSON(cmd, value)
	}
	_, err := fmt.Fprintf(cmd.OutOrStdout(), format+"\n", args...)
	return err
}
