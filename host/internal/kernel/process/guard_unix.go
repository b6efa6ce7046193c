//go:build unix

package process

import (
	"fmt"
	"os"
	"os/exec"
	"syscall"
)

// guardScript kills its process group when its input closes.
const guardScript = `trap '' HUP INT TERM; read -r _; kill -s KILL 0`

// startGuarded starts cmd in a guard's process group, and returns what kills that group.
func startGuarded(cmd *exec.Cmd) (kill func(), err error) {
	guardInput, lifeline, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer closeAll(guardInput)
	guard := exec.Command("/bin/sh", "-c", guardScript, "mmlink-guard")
	guard.Stdin = guardInput
	guard.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := guard.Start(); err != nil {
		closeAll(lifeline)
		return nil, fmt.Errorf("starting the guard: %w", err)
	}
	killGroup := func() {
		// The guard is reaped only after the signal, so the group's number cannot have been reused.
		_ = syscall.Kill(-guard.Process.Pid, syscall.SIGKILL)
		closeAll(lifeline)
		_ = guard.Wait()
	}
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Pgid: guard.Process.Pid}
	if err := cmd.Start(); err != nil {
		killGroup()
		return nil, err
	}
	return func() {
		_ = cmd.Process.Kill() // It may have left the group.
		killGroup()
	}, nil
}
