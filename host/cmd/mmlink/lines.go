package main

import (
	"bufio"
	"errors"
	"io"
	"os"
	"strings"

	"golang.org/x/term"
)

// lineReader shows a prompt and returns a line with no line break.
type lineReader func(prompt string) (string, error)

var errLineCancelled = errors.New("cancelled")

// linesOf reads a terminal with editing and history, and anything else with no prompt.
func linesOf(input io.Reader, echo io.Writer) (read lineReader, interactive bool) {
	if file, ok := input.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		return editor(file, echo).onTerminal(int(file.Fd())), true
	}
	lines := bufio.NewReader(input)
	return func(string) (string, error) {
		line, err := lines.ReadString('\n')
		if line != "" {
			err = nil
		}
		return strings.TrimRight(line, "\r\n"), err
	}, false
}

// lineEditor is a term.Terminal on which Ctrl-C cancels a line, instead of ending the input.
type lineEditor struct {
	io.Writer
	keys      io.Reader
	terminal  *term.Terminal
	cancelled bool
}

func editor(keys io.Reader, echo io.Writer) *lineEditor {
	e := &lineEditor{Writer: echo, keys: keys}
	e.terminal = term.NewTerminal(e, "")
	return e
}

// Read hands over one key at a time, so that a Ctrl-C belongs to the line being read.
func (e *lineEditor) Read(keys []byte) (int, error) {
	const ctrlC = 3
	n, err := e.keys.Read(keys[:1])
	if n == 1 && keys[0] == ctrlC {
		keys[0], e.cancelled = '\r', true
	}
	return n, err
}

func (e *lineEditor) readLine(prompt string) (string, error) {
	e.terminal.SetPrompt(prompt)
	line, err := e.terminal.ReadLine()
	if e.cancelled {
		e.cancelled, err = false, errLineCancelled
	}
	return line, err
}

// onTerminal makes the terminal raw only while it reads, so that Ctrl-C is a signal during an evaluation.
func (e *lineEditor) onTerminal(descriptor int) lineReader {
	return func(prompt string) (string, error) {
		state, err := term.MakeRaw(descriptor)
		if err != nil {
			return "", err
		}
		defer func() { _ = term.Restore(descriptor, state) }()
		if width, height, err := term.GetSize(descriptor); err == nil && width > 0 {
			_ = e.terminal.SetSize(width, height)
		}
		return e.readLine(prompt)
	}
}
