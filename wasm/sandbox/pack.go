package sandbox

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"strings"
	"sync"

	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

const (
	packMemory = 256 << 20
	// These bound a pack's binary, all that it answers in one request, and the questions it is asked.
	maxPackSize  = 32 << 20
	maxAnswers   = 1 << 20
	maxQuestions = 2000
	// maxOutline is how many nodes of each argument a pack is shown.
	maxOutline = 200
	maxPacks   = 16
)

// IsPack reports whether a source of rules is a rule pack, and not text.
func IsPack(source wire.Source) bool { return bytes.HasPrefix(source.Data, []byte("\x00asm")) }

// Pack is a rule pack: a module that computes the translations of the constants that it claims.
// docs/sandbox.md has its interface. It is safe for concurrent use.
type Pack struct {
	name   string
	module *module
}

var packs struct {
	sync.Mutex
	compiled map[[sha256.Size]byte]*module
}

// OpenPack compiles a rule pack, unless this process has done so.
func OpenPack(source wire.Source) (*Pack, error) {
	pack := &Pack{name: source.Name}
	if len(source.Data) > maxPackSize {
		return nil, pack.errorf(wire.Rule, "the rule pack is larger than %d MiB", maxPackSize>>20)
	}
	key := sha256.Sum256(source.Data)
	packs.Lock()
	defer packs.Unlock()
	if pack.module = packs.compiled[key]; pack.module != nil {
		return pack, nil
	}
	var err error
	if pack.module, err = compile(source.Data, packMemory); err != nil {
		return nil, pack.errorf(wire.Rule, "this is not a usable rule pack: %v", err)
	}
	if packs.compiled == nil || len(packs.compiled) == maxPacks {
		for _, old := range packs.compiled {
			old.dropIdle() // A call may still be using it, so its code is left to the collector.
		}
		packs.compiled = map[[sha256.Size]byte]*module{}
	}
	packs.compiled[key] = pack.module
	return pack, nil
}

func (p *Pack) errorf(kind wire.Kind, format string, args ...any) *wire.Error {
	err := wire.Errorf(kind, format, args...)
	err.File = p.name
	return err
}

// Equations asks the pack about the calls in terms, and returns its answers as a rule file.
//
// The pack is shown an outline of each call, and its answer becomes the rule for that outline.
// So it is asked once for all the calls that look alike, and a shared term is never expanded.
func (p *Pack) Equations(ctx context.Context, terms []*mmexpr.Expr) (wire.Source, error) {
	ctx, cancel := withBudget(ctx, baseBudget)
	defer cancel()
	in, _, err := p.module.acquire(ctx)
	if err != nil {
		return wire.Source{}, p.stopped(ctx, "starting", err)
	}
	equations, err := (&session{Pack: p, instance: in}).equations(ctx, terms)
	if err != nil {
		in.close()
		return wire.Source{}, err
	}
	in.release()
	return wire.Source{Name: p.name, Data: equations}, nil
}

func (p *Pack) stopped(ctx context.Context, doing string, cause error) error {
	err := failure(ctx, "the sandbox stopped the rule pack while it was %s: %v", doing, cause)
	err.File = p.name
	return err
}

// session is a pack's part in one request.
type session struct {
	*Pack
	instance *instance
	answered int
}

func (s *session) ask(ctx context.Context, doing string, question []byte) (string, error) {
	answer, err := s.instance.call(ctx, question)
	if s.answered += len(answer); s.answered > maxAnswers {
		err = fmt.Errorf("it answered with more than %d KiB", maxAnswers>>10)
	}
	if err != nil {
		return "", s.stopped(ctx, doing, err)
	}
	return string(answer), nil
}

func (s *session) equations(ctx context.Context, terms []*mmexpr.Expr) (file []byte, err error) {
	names, err := s.ask(ctx, "listing its constants", []byte("null"))
	if err != nil {
		return nil, err
	}
	var constants []string
	if err := json.Unmarshal([]byte(names), &constants); err != nil {
		return nil, s.errorf(wire.Rule, "the rule pack must answer null with a JSON array of the names of constants: %v", err)
	}
	calls := outlines(terms, constants)
	if len(calls) > maxQuestions {
		return nil, s.errorf(wire.Limit, "the rule pack would be asked about more than %d different calls", maxQuestions)
	}
	for _, call := range calls {
		question, _ := json.Marshal(call.json) // It holds only slices, strings, integers and nil.
		answer, err := s.ask(ctx, "translating "+call.constant, question)
		if err != nil {
			return nil, err
		}
		if strings.TrimSpace(answer) == "" {
			continue
		}
		equation, err := call.equation(answer)
		if err != nil {
			return nil, s.errorf(wire.Rule, "the rule pack translates %s as %.100q, which is not an expression: %v", call.constant, answer, err)
		}
		file = append(append(file, equation...), '\n')
	}
	return file, nil
}

// outline is what a pack sees of a term, as JSON and as the pattern for the terms that look so.
type outline struct {
	constant string
	json     any
	pattern  *mmexpr.Expr
}

// outlines returns the distinct outlines of the whole calls of constants in terms.
func outlines(terms []*mmexpr.Expr, constants []string) (calls []outline) {
	claimed, visited, seen := map[string]bool{}, map[*mmexpr.Expr]bool{}, map[uint64]bool{}
	for _, name := range constants {
		claimed[name] = name != ""
	}
	var visit func(*mmexpr.Expr)
	visit = func(e *mmexpr.Expr) {
		if e.Kind() != mmexpr.Application || visited[e] || len(calls) > maxQuestions {
			return
		}
		visited[e] = true
		f, args := expr.Spine(e)
		if claimed[expr.ConstName(f)] {
			call := outlineCall(f, args, func(arg *mmexpr.Expr) outline { return outlineTerm(arg, new(maxOutline)) })
			if !seen[call.pattern.Hash()] {
				seen[call.pattern.Hash()], calls = true, append(calls, call)
			}
		}
		for _, part := range append(args, f.Args()...) {
			visit(part)
		}
	}
	visit(mmexpr.List(terms...))
	return calls
}

// outlineTerm shows literals and calls of constants while there is room, and hides all else.
func outlineTerm(term *mmexpr.Expr, room *int) outline {
	f, args := expr.Spine(term)
	switch *room--; {
	case *room < len(args):
	case expr.ConstName(f) != "":
		return outlineCall(f, args, func(arg *mmexpr.Expr) outline { return outlineTerm(arg, room) })
	case expr.LitForm.Is(f) && f.Args()[0].Kind() == mmexpr.Integer:
		return outline{json: f.Args()[0].Int(), pattern: f}
	case expr.LitForm.Is(f):
		return outline{json: f.Args()[0].Text(), pattern: f}
	}
	return outline{pattern: mmexpr.Call("Blank")}
}

func outlineCall(f *mmexpr.Expr, args []*mmexpr.Expr, outlineArg func(*mmexpr.Expr) outline) outline {
	name := expr.ConstName(f)
	items, patterns := []any{name}, []*mmexpr.Expr{mmexpr.Str(name)}
	for _, arg := range args {
		o := outlineArg(arg)
		items, patterns = append(items, o.json), append(patterns, o.pattern)
	}
	return outline{constant: name, json: items, pattern: mmexpr.Call("LeanCall", patterns...)}
}

// equation returns the rule that translates the outlined call as answer, with its arguments named arg1, arg2, ….
func (o outline) equation(answer string) (string, error) {
	right, err := mmexpr.Parse(answer)
	if err != nil {
		return "", err
	}
	parts := []*mmexpr.Expr{mmexpr.Str(o.constant)}
	for i, pattern := range o.pattern.Args()[1:] {
		parts = append(parts, mmexpr.Call("Pattern", mmexpr.Sym(fmt.Sprint("arg", i+1)), pattern))
	}
	return mmexpr.FullForm(mmexpr.Call("SetDelayed", mmexpr.Call("LeanForm", mmexpr.Call("LeanCall", parts...)), right))
}
