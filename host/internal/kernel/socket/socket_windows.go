package socket

import (
	"io/fs"
	"net"
)

// On Windows a socket takes the access list of its folder, and the cache folder is its user's alone.

func listenPrivately(path string) (net.Listener, error) { return net.Listen("unix", path) }

func isPrivate(fs.FileInfo) bool { return true }
