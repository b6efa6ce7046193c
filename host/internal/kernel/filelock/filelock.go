// Package filelock takes locks between processes, which the system releases if their holder dies.
package filelock

import (
	"errors"
	"os"
)

// ErrHeld says that somebody else holds the lock.
var ErrHeld = errors.New("the lock is held")

// TryLock locks the file at path, creating it if need be, and returns what releases the lock.
func TryLock(path string) (unlock func(), err error) {
	file, err := os.OpenFile(path, os.O_CREATE|os.O_RDWR, 0o600)
	if err != nil {
		return nil, err
	}
	unlock = func() { _ = file.Close() } // Nothing was written.
	if err := tryLock(file); err != nil {
		unlock()
		return nil, err
	}
	return unlock, nil
}
