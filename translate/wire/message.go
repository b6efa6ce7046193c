// Package wire is the format in which clients talk to the link: one CBOR request, one CBOR reply.
//
// mmlink.cddl is the specification. Expressions travel as a flat table whose rows refer only to
// earlier rows. That keeps their sharing, rules out cycles, and needs no deep nesting in CBOR.
package wire

import "mmlink/translate/mmexpr"

// FormatVersion is the version of the messages that this package writes.
const FormatVersion = 1

// Mode says how much a translation may assume.
type Mode string

// The modes of translation.
const (
	// Exact translates only what means the same on both sides.
	Exact Mode = "exact"
	// Generic treats any ring alike. It is for results that the prover checks.
	Generic Mode = "generic"
	// Polynomial is Generic with every subterm that is not a polynomial left as an atom.
	Polynomial Mode = "polynomial"
)

// Source is the content of a file of rules or definitions, and the name to report errors under.
type Source struct {
	Name string `cbor:"name"`
	Data []byte `cbor:"data"`
}

// Request asks for one operation. mmlink.cddl says which fields each one reads.
type Request struct {
	Op   string         `cbor:"op"`
	ID   uint64         `cbor:"id,omitempty"` // Names the call for cancelling.
	Text string         `cbor:"text,omitempty"`
	Args []*mmexpr.Expr `cbor:"-"`

	Rules   []Source `cbor:"rules,omitempty"` // Oldest first.
	Bare    bool     `cbor:"bare,omitempty"`  // Leaves out the built-in rules.
	Mode    Mode     `cbor:"mode,omitempty"`
	Sandbox bool     `cbor:"sandbox,omitempty"`

	Files     []Source `cbor:"files,omitempty"`   // Definitions for this call alone.
	Global    bool     `cbor:"global,omitempty"`  // Keeps the definitions that Text makes.
	Project   string   `cbor:"project,omitempty"` // Who shares those; by default the working directory.
	Kernel    string   `cbor:"kernel,omitempty"`  // Overrides MMLINK_KERNEL.
	TimeoutMS uint32   `cbor:"timeout_ms,omitempty"`
	Trace     bool     `cbor:"trace,omitempty"`
}

// Reply answers a Request. It has results or an error, and may have notes with either.
type Reply struct {
	Results  []*mmexpr.Expr `cbor:"-"`
	Warnings []string       `cbor:"warnings,omitempty"` // The kernel's messages.
	Output   []string       `cbor:"output,omitempty"`   // What the kernel printed.
	Trace    []string       `cbor:"trace,omitempty"`
	Error    *Error         `cbor:"error,omitempty"`
}

// Results returns a reply that holds only results.
func Results(results ...*mmexpr.Expr) *Reply { return &Reply{Results: results} }

// Failure returns a reply that reports err.
func Failure(err error) *Reply { return &Reply{Error: AsError(err)} }

// Err returns the reply's error, or nil.
func (r *Reply) Err() error {
	if r.Error == nil {
		return nil
	}
	return r.Error
}
