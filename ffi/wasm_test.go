package main

import (
	"bytes"
	"encoding/hex"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
	"unsafe"

	"pgregory.net/rapid"

	"mmlink/translate"
	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
	"mmlink/translate/termtest"
	"mmlink/translate/wire"
	"mmlink/wasm/sandbox"
	"mmlink/wasm/wasmtest"
)

// throughC calls the library's exported functions, whose C types a test cannot name.
func throughC[Link, Size ~uintptr | ~uint64 | ~uint32, Byte any](
	call func(Link, *Byte, Size, *Size) *Byte, free func(*Byte), request []byte,
) []byte {
	var size Size
	reply := call(Link(shared), (*Byte)(unsafe.Pointer(unsafe.SliceData(request))), Size(len(request)), &size)
	defer free(reply)
	return bytes.Clone(unsafe.Slice((*byte)(unsafe.Pointer(reply)), size))
}

// twins is the library and the module, given the same requests.
type twins struct {
	*testing.T
	module  *sandbox.Translator
	answers map[string]int // By operation, how many replies were not errors.
}

func openTwins(t *testing.T) *twins {
	wasmtest.UseGuest(t)
	module, err := sandbox.Open()
	if err != nil {
		t.Fatal(err)
	}
	return &twins{t, module, map[string]int{}}
}

func (t *twins) compareBytes(request []byte) *wire.Reply {
	native := throughC(mmlink_call, mmlink_free, request)
	guest, err := t.module.HandleWithin(t.Context(), request, time.Hour)
	if err != nil || !bytes.Equal(native, guest) {
		t.Fatalf("for %.300q\nthe library gives %.300q\nand the module    %.300q, %v", request, native, guest, err)
	}
	reply, err := wire.DecodeReply(native)
	if err != nil {
		t.Fatal(err)
	}
	return reply
}

func (t *twins) compare(request wire.Request) []*mmexpr.Expr {
	reply := t.compareBytes(request.Encode())
	if reply.Error == nil {
		t.answers[request.Op]++
	}
	return reply.Results
}

// compareAll puts an expression through every operation, and its translations through the way back.
func (t *twins) compareAll(e *mmexpr.Expr, rules []wire.Source) {
	args := []*mmexpr.Expr{e}
	for _, form := range []string{"FullForm", "InputForm", "Readable"} {
		t.compare(wire.Request{Op: "print", Text: form, Args: args})
	}
	for _, mode := range []wire.Mode{wire.Exact, wire.Generic, wire.Polynomial} {
		reply := wire.Results(t.compare(wire.Request{Op: "forward", Mode: mode, Args: args, Rules: rules})...)
		if translation, err := translate.ReadTranslation(reply); err == nil && len(translation.Atoms) > 0 {
			t.compare(wire.Request{Op: "backward", Args: []*mmexpr.Expr{translation.Inflate(translation.Terms[0])}, Rules: rules})
		}
	}
	t.compare(wire.Request{Op: "backward", Text: "a b c d f g k m n p q r x y z", Args: args, Rules: rules})
	t.compare(wire.Request{Op: "source", Args: args, Rules: rules})
	t.compare(wire.Request{Op: "describe", Args: args})
}

func (t *twins) requireAnswers(ops ...string) {
	for _, op := range ops {
		if t.answers[op] == 0 {
			t.Errorf("%s gave only errors", op)
		}
	}
	t.Log(t.answers)
}

func TestModuleMatchesLibraryOnTestdata(t *testing.T) {
	twins := openTwins(t)
	err := filepath.WalkDir("../testdata", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := os.ReadFile(path)
		if filepath.Ext(path) == ".hex" {
			message, err := hex.DecodeString(strings.Join(strings.Fields(string(data)), ""))
			for size := range len(message) { // Whole, it might be a request for the host.
				twins.compareBytes(message[:size])
			}
			return err
		}
		twins.compare(wire.Request{Op: "check", Rules: []wire.Source{{Name: path, Data: data}}})
		for _, text := range pieces(string(data)) {
			for _, e := range twins.compare(wire.Request{Op: "parse", Text: text}) {
				twins.compareAll(e, nil)
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	twins.requireAnswers("parse", "print", "forward", "backward", "source")
}

// pieces cuts a file of cases, whatever its format, into the texts that may be expressions.
func pieces(file string) []string {
	var texts []string
	for line := range strings.Lines(file) {
		for text := range strings.SplitSeq(strings.TrimPrefix(line, "<= "), "=> ") {
			texts = append(texts, strings.TrimSpace(text))
		}
	}
	slices.Sort(texts)
	return slices.Compact(texts)
}

func drawTerm(t *rapid.T, typ termtest.Type, depth int) *mmexpr.Expr {
	part := func() *mmexpr.Expr { return drawTerm(t, typ, depth-1) }
	switch kind := rapid.IntRange(0, 2+6*min(depth, 1)).Draw(t, "kind"); kind {
	case 0:
		return typ.Numeral(rapid.IntMin(0).Draw(t, "numeral"))
	case 1:
		return typ.Local(rapid.SampledFrom([]string{"x", "E", "α₁", "x'"}).Draw(t, "local"))
	case 2:
		return termtest.Call("length", expr.LitForm.New(mmexpr.Str(rapid.String().Draw(t, "string"))))
	case 3:
		return termtest.Call("twice", part())
	case 4:
		return expr.App(expr.Lambda("y", typ.Term, typ.Op("Add", expr.Var(0), part())), part())
	default:
		return typ.Op(rapid.SampledFrom([]string{"Add", "Sub", "Mul", "Div", "Mod"}).Draw(t, "operation"), part(), part())
	}
}

func TestModuleMatchesLibraryOnRandomTerms(t *testing.T) {
	twins := openTwins(t)
	rules := []wire.Source{{Name: "twice.wl", Data: []byte(`LeanForm[LeanCall["twice", x_]] := 2 LeanForm[x]`)}}
	terms := rapid.Custom(func(t *rapid.T) *mmexpr.Expr {
		return drawTerm(t, rapid.SampledFrom([]termtest.Type{termtest.Nat, termtest.Int, termtest.Rat}).Draw(t, "type"), 4)
	})
	for seed := range 100 {
		twins.compareAll(terms.Example(seed), rules)
	}
	twins.requireAnswers("print", "forward", "backward")
}
