//go:build unix

package socket

import (
	"errors"
	"io/fs"
	"net"
	"os"
	"sync"
	"syscall"
)

// umaskMu keeps two listeners from restoring each other's mask.
var umaskMu sync.Mutex

// listenPrivately makes the socket under a mask, since a later chmod would leave a moment to connect in.
func listenPrivately(path string) (net.Listener, error) {
	umaskMu.Lock()
	defer umaskMu.Unlock()
	defer syscall.Umask(syscall.Umask(0o077))
	l, err := net.Listen("unix", path)
	if err != nil {
		return nil, err
	}
	if err := os.Chmod(path, 0o600); err != nil {
		return nil, errors.Join(err, l.Close())
	}
	return l, nil
}

func isPrivate(info fs.FileInfo) bool {
	stat, ok := info.Sys().(*syscall.Stat_t)
	return ok && int(stat.Uid) == os.Geteuid() && info.Mode().Perm()&0o077 == 0
}
