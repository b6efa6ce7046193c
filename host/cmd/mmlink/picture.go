package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
)

// savePicture writes svg to path, or to a new file if path is empty, and returns the file's name.
func savePicture(svg, path string) (string, error) {
	file, err := createPicture(path)
	if err == nil {
		_, err = file.WriteString(svg)
		err = errors.Join(err, file.Close())
	}
	if err != nil {
		return "", fmt.Errorf("saving the picture: %w; choose another place with --plot", err)
	}
	return file.Name(), nil
}

// createPicture replaces a file only if the user named it.
func createPicture(path string) (*os.File, error) {
	if path != "" {
		return os.Create(path)
	}
	path = "plot.svg"
	for n := 2; ; n++ {
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if !errors.Is(err, fs.ErrExist) {
			return file, err
		}
		path = fmt.Sprintf("plot-%d.svg", n)
	}
}
