package main

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"strings"

	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// prompt evaluates expressions as they are typed or piped in. Piped, it ends with the status of
// the last one that failed.
func (e *evaluator) prompt(request wire.Request) (status error) {
	// A project of its own keeps the definitions from Lean files that share a server with us.
	request.Global, request.Project = true, "prompt "+rand.Text()
	read, interactive := linesOf(e.cmd.InOrStdin(), e.cmd.ErrOrStderr())
	if interactive {
		e.cmd.PrintErrln("Ctrl-C cancels an evaluation, and Ctrl-D leaves.")
	}
	var values history
	for {
		statements, err := readStatements(read, len(values)+1)
		if errors.Is(err, io.EOF) {
			return status
		}
		for _, statement := range statements {
			if isQuit(statement.Expr) {
				return status
			}
			var value *mmexpr.Expr
			if request.Text, err = values.recall(statement); err == nil {
				value, err = e.evaluate(request, false)
			}
			if err != nil {
				break
			}
			values, request.Files = append(values, value), nil
		}
		if err == nil {
			continue
		}
		code, reported := errors.AsType[exitCode](err)
		if !reported {
			code = report(e.cmd, wire.AsError(err))
		}
		if !interactive {
			if status = code; code == exitCancelled || code == exitNoKernel {
				return status
			}
		}
	}
}

func isQuit(e *mmexpr.Expr) bool {
	return e.IsSym("Quit") || e.IsSym("Exit") || e.IsCall("Quit", 0) || e.IsCall("Exit", 0)
}

// history holds the values so far. The kernel's own would count the link's requests too.
type history []*mmexpr.Expr

// recall returns the code of a statement, with values in place of %, %% and %n.
func (h history) recall(statement mmexpr.Statement) (code string, err error) {
	filled := mmexpr.Rewrite(statement.Expr, func(e *mmexpr.Expr) *mmexpr.Expr {
		n := int64(len(h))
		if e.IsCall("Out", 1) && e.Args()[0].Kind() == mmexpr.Integer {
			if n = e.Args()[0].Int().Int64(); n < 0 {
				n += int64(len(h)) + 1
			}
		} else if !e.IsCall("Out", 0) {
			return nil
		}
		if n < 1 || n > int64(len(h)) {
			err = wire.Errorf(wire.Malformed, "there is no value %v yet", e)
			return e
		}
		return h[n-1]
	})
	if err != nil || filled == statement.Expr {
		return statement.Text, err
	}
	return mmexpr.FullForm(filled)
}

// readStatements reads lines until they are complete. Ctrl-C drops them.
func readStatements(read lineReader, number int) ([]mmexpr.Statement, error) {
	prompt := fmt.Sprintf("In[%d]:= ", number)
	var text []byte
	var unfinished error
	for {
		line, err := read(prompt)
		switch {
		case errors.Is(err, errLineCancelled):
			return nil, nil
		case err != nil && unfinished != nil:
			return nil, unfinished
		case err != nil:
			return nil, io.EOF
		}
		text = append(append(text, line...), '\n')
		statements, err := mmexpr.ParseFile(text)
		if syntax, ok := errors.AsType[*mmexpr.SyntaxError](err); !ok || !syntax.Incomplete {
			return statements, err
		}
		unfinished, prompt = err, strings.Repeat(" ", len(prompt))
	}
}
