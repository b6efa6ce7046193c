package wire

import (
	"context"
	"errors"
	"fmt"

	"mmlink/translate/mmexpr"
)

// Kind classifies a failure.
type Kind string

// The kinds of failure.
const (
	Malformed      Kind = "malformed"      // The message breaks the format.
	Version        Kind = "version"        // The message is of an unknown version.
	Limit          Kind = "limit"          // Something is too large or too deep, or does not end.
	Syntax         Kind = "syntax"         // Text is not Wolfram Language.
	Rule           Kind = "rule"           // A rule is not valid.
	Untranslatable Kind = "untranslatable" // No rule applies.
	NoKernel       Kind = "no-kernel"      // No kernel can be started.
	Kernel         Kind = "kernel"         // The kernel failed.
	Timeout        Kind = "timeout"        // The deadline passed.
	Cancelled      Kind = "cancelled"      // The caller gave up.
	Unchecked      Kind = "unchecked"      // The kernel's answer did not check.
	NoAnswer       Kind = "no-answer"      // The problem has no answer, or none was found.
	Sandbox        Kind = "sandbox"        // The sandbox refused something.
	Internal       Kind = "internal"       // The link has a bug.
)

// Error is a failure as a reply reports it.
type Error struct {
	Kind    Kind   `cbor:"kind" json:"kind"`
	Message string `cbor:"message" json:"message"`

	// The place in a source, where there is one. Lines and columns count from 1.
	File   string `cbor:"file,omitempty" json:"file,omitempty"`
	Line   int    `cbor:"line,omitempty" json:"line,omitempty"`
	Column int    `cbor:"column,omitempty" json:"column,omitempty"`

	// Legend holds Rule[symbol, term] for symbols in Message that stand for the client's terms.
	Legend []*mmexpr.Expr `cbor:"-" json:"-"`
}

// Errorf returns an error of the given kind.
func Errorf(kind Kind, format string, args ...any) *Error {
	return &Error{Kind: kind, Message: fmt.Sprintf(format, args...)}
}

func (e *Error) Error() string {
	place := ""
	if e.File != "" {
		place = e.File + ":"
	}
	if e.Line > 0 {
		place += fmt.Sprintf("%d:%d:", e.Line, e.Column)
	}
	if place == "" {
		return e.Message
	}
	return place + " " + e.Message
}

// AsError classifies err, which must not be nil. The result is the caller's to change.
func AsError(err error) *Error {
	if known, ok := errors.AsType[*Error](err); ok {
		classified := *known
		if err != error(known) && known.File == "" && known.Line == 0 {
			classified.Message = err.Error()
		}
		return &classified
	}
	if syntax, ok := errors.AsType[*mmexpr.SyntaxError](err); ok {
		classified := &Error{Kind: Syntax, Message: syntax.Message, Line: syntax.Line, Column: syntax.Column}
		if syntax.Limit {
			classified.Kind = Limit
		}
		return classified
	}
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		return Errorf(Timeout, "the deadline passed; allow more time with `set_option mathematica.timeout` or --timeout")
	case errors.Is(err, context.Canceled):
		return Errorf(Cancelled, "the call was cancelled")
	}
	return Errorf(Internal, "%v", err)
}

// Recover, when deferred, turns a panic into an Internal error in *err.
func Recover(err *error) {
	if cause := recover(); cause != nil {
		*err = Errorf(Internal, "mmlink has a bug, please report it: %v", cause)
	}
}
