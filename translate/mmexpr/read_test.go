package mmexpr_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"mmlink/translate/mmexpr"
)

const savedPackage = `(* ::Package:: *)

(* ::Text:: *)
(*Doubling, with "a quote*)

twice[α_] :=
  2 α;   (* a remark *)
  s = "two
lines 😀"
-1
`

func TestEncodingsReadAlike(t *testing.T) {
	want := []string{
		"6:1 twice[α_] := 2*α; from twice[α_] :=\n  2 α;",
		`8:3 s = "two\nlines 😀" from s = "two` + "\nlines 😀\"",
		"10:1 -1 from -1",
	}
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy, text string) string {
		encoded, err := unicode.UTF16(order, mark).NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		return encoded
	}
	windows := strings.ReplaceAll(savedPackage, "\n", "\r\n")
	for name, data := range map[string]string{
		"clean":             savedPackage,
		"byte-order mark":   "\ufeff" + savedPackage,
		"CRLF":              windows,
		"CR":                strings.ReplaceAll(savedPackage, "\n", "\r"),
		"no last break":     strings.TrimSpace(savedPackage),
		"script":            strings.Replace(savedPackage, "(* ::Package:: *)", "#!/usr/bin/env wolframscript", 1),
		"UTF-16LE and CRLF": utf16(unicode.LittleEndian, unicode.UseBOM, windows),
		"UTF-16BE":          utf16(unicode.BigEndian, unicode.UseBOM, savedPackage),
		"unmarked UTF-16LE": utf16(unicode.LittleEndian, unicode.IgnoreBOM, savedPackage),
		"unmarked UTF-16BE": utf16(unicode.BigEndian, unicode.IgnoreBOM, savedPackage),
	} {
		statements, err := mmexpr.ParseFile([]byte(data))
		var got []string
		for _, s := range statements {
			got = append(got, fmt.Sprintf("%d:%d %v from %s", s.Line, s.Column, s.Expr, s.Text))
		}
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
	}
}

func TestBadEncodingsAreLocated(t *testing.T) {
	for _, data := range []string{"a\nb\xe9", "\xff\xfea\x00\n\x00b\x00c", "\xff\xfea\x00\n\x00b\x00\x00\xd8c\x00"} {
		if _, err := mmexpr.ParseFile([]byte(data)); err == nil || !strings.HasPrefix(err.Error(), "line 2, column 2: the text is neither") {
			t.Errorf("%q: %v", data, err)
		}
	}
}

func TestIncompleteInput(t *testing.T) {
	for text, want := range map[string]bool{"f[": true, "1 +": true, `"a`: true, "(* a": true, "x := \n": true, `1 \`: true, "f]": false, "1 + )": false} {
		_, err := mmexpr.ParseFile([]byte(text))
		if syntax, ok := errors.AsType[*mmexpr.SyntaxError](err); !ok || syntax.Incomplete != want {
			t.Errorf("%q: %#v", text, err)
		}
	}
}

func nested(open, middle, closer string, depth int) string {
	return strings.Repeat(open, depth) + middle + strings.Repeat(closer, depth)
}

func TestLargeAndDeep(t *testing.T) {
	wide := mustParse(t, "x"+strings.Repeat(" + 2 y", 250_000))
	if wide.TreeSize() < 1_000_000 {
		t.Errorf("only %d nodes", wide.TreeSize())
	}
	checkReadsBack(t, wide)
	checkReadsBack(t, mustParse(t, strings.Repeat("9", 100_000)))
	for _, shape := range [][2]string{{"f[", "]"}, {"{", "}"}, {"x^", ""}, {"-", " "}, {"", "[x]"}, {"1 - (", ")"}, {"", " &"}} {
		deep := mustParse(t, nested(shape[0]+" ", "x", shape[1], 10_000))
		if deep.Depth() < 10_000 || len(deep.String()) > 1010 {
			t.Errorf("%q: depth %d, shown in %d bytes", shape, deep.Depth(), len(deep.String()))
		}
		checkReadsBack(t, deep)
	}
}

func TestPastTheLimits(t *testing.T) {
	for _, text := range []string{nested("", "x", "[]", mmexpr.MaxDepth), nested("(", "", "", 4*mmexpr.MaxDepth)} {
		_, err := mmexpr.Parse(text)
		if syntax, ok := errors.AsType[*mmexpr.SyntaxError](err); !ok || !syntax.Limit {
			t.Errorf("%.20s: %v", text, err)
		}
	}
	doubled := mmexpr.Sym("x")
	for range 60 {
		doubled = mmexpr.Call("Plus", doubled, doubled)
	}
	if _, err := mmexpr.FullForm(doubled); err == nil || !strings.Contains(err.Error(), "too large") {
		t.Errorf("60 doublings: %v", err)
	}
	if !strings.HasSuffix(doubled.String(), "…") {
		t.Errorf("60 doublings are shown as %v", doubled)
	}
}

func BenchmarkParse(b *testing.B) {
	text := "x" + strings.Repeat(" - 12 Sin[y]^3/z", 10_000)
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	for b.Loop() {
		mustParse(b, text)
	}
}
