package main

import (
	"context"
	"fmt"
	"runtime"
	"runtime/metrics"
	"strings"
	"time"

	"github.com/fxamacker/cbor/v2"

	"mmlink/host"
	"mmlink/translate"
	"mmlink/translate/mmexpr"
	"mmlink/translate/termtest"
	"mmlink/translate/wire"
)

// wideTerm returns a polynomial, as a balanced sum, whose table has about the given number of rows.
func wideTerm(rows int) *mmexpr.Expr {
	const rowsPerMonomial = 11
	ring := termtest.Rat
	x, y := ring.Read("x^2"), ring.Read("y")
	var sum func(from, to int) *mmexpr.Expr
	sum = func(from, to int) *mmexpr.Expr {
		if to-from == 1 {
			return ring.Op("Mul", ring.Op("Mul", ring.Numeral(from+2), x), y)
		}
		return ring.Op("Add", sum(from, (from+to)/2), sum((from+to)/2, to))
	}
	// Decoding shares the equal parts, as Lean does.
	return must(wire.DecodeRequest(forward(sum(0, rows/rowsPerMonomial)).Encode())).Args[0]
}

func forward(term *mmexpr.Expr, rules ...wire.Source) *wire.Request {
	return &wire.Request{Op: "forward", Mode: wire.Generic, Args: []*mmexpr.Expr{term}, Rules: rules}
}

// handling decodes, translates and encodes a request, which must succeed.
func handling(request *wire.Request) func() {
	message := request.Encode()
	check(must(wire.DecodeReply(translate.Handle(message))).Err())
	return func() { translate.Handle(message) }
}

func translation() []row {
	const small, large = 100_000, 1_000_000
	term := wideTerm(small)
	message := forward(term).Encode()
	smallWork, largeWork := handling(forward(term)), handling(forward(wideTerm(large)))

	var extra strings.Builder
	for i := range 1000 {
		fmt.Fprintf(&extra, "LeanForm[LeanApp[LeanConst[\"f%d\", _], x_]] := F%d[LeanForm[x]]\n", i, i)
	}
	moreRules := handling(forward(term, wire.Source{Name: "extra.wl", Data: []byte(extra.String())}))

	codec := row{measure: "Decode, translate and encode 100,000 nodes", against: "Decode and encode alone", target: atMost(3)}
	codec.ours, codec.theirs = compare(15, timed(smallWork), timed(func() { must(wire.DecodeRequest(message)).Encode() }))
	rows := row{measure: "The same", against: "The CBOR library alone, building no terms"}
	rows.ours, rows.theirs = compare(15, timed(smallWork), timed(func() { recodeRows(message) }))
	rules := row{measure: "The same with 1,000 more rules", against: "The built-in rules", target: atMost(1.2)}
	rules.ours, rules.theirs = compare(15, timed(moreRules), timed(smallWork))
	growth := row{measure: "Time at 1,000,000 nodes", against: "At 100,000", target: atMost(12)}
	growth.ours, growth.theirs = compare(7, timed(largeWork), timed(smallWork))
	peak := peakHeap(largeWork)
	return []row{
		codec, rows, rules, growth,
		{"Peak heap at 1,000,000 nodes", "At 100,000", size(peak), size(peakHeap(smallWork)), atMost(12)},
		{"The same, for each node", "The budget", size(peak / large), size(500), atMost(1)},
		doublings(),
	}
}

func recodeRows(message []byte) {
	var request struct {
		Table []struct {
			_        struct{} `cbor:",toarray"`
			Tag      uint8
			Text     string
			Operands []uint32
		} `cbor:"table"`
	}
	check(cbor.Unmarshal(message, &request))
	must(cbor.Marshal(request))
}

// peakHeap returns by how much the heap, garbage included, grows at most during work.
func peakHeap(work func()) float64 {
	heap := func() float64 {
		sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
		metrics.Read(sample)
		return float64(sample[0].Value.Uint64())
	}
	runtime.GC()
	before, done := heap(), make(chan struct{})
	go func() {
		work()
		close(done)
	}()
	for peak := before; ; {
		select {
		case <-done:
			return max(peak, heap()) - before
		case <-time.After(500 * time.Microsecond):
			peak = max(peak, heap())
		}
	}
}

// doublings holds 60 doublings against 30: linear work doubles, and an expansion would never end.
func doublings() row {
	thereAndBack := func(times int) trial {
		term := termtest.Rat.Local("x")
		for range times {
			term = termtest.Rat.Op("Add", term, term)
		}
		return timed(func() {
			there := must(translate.ReadTranslation(must(wire.DecodeReply(translate.Handle(forward(term).Encode())))))
			back := &wire.Request{Op: "backward", Args: []*mmexpr.Expr{there.Inflate(there.Terms[0])}}
			check(must(wire.DecodeReply(translate.Handle(back.Encode()))).Err())
		})
	}
	r := row{measure: "60 shared doublings, there and back", against: "30 doublings", target: target{"linear: about 2×", 2.5}}
	r.ours, r.theirs = compare(101, thereAndBack(60), thereAndBack(30))
	return r
}

func sandbox() (rows []row) {
	link := host.Open()
	defer link.Close()
	calling := func(term *mmexpr.Expr, sandboxed bool) trial {
		request := forward(term)
		request.Sandbox = sandboxed
		check(link.Serve(context.Background(), request).Err())
		message := request.Encode()
		return timed(func() { link.Call(message) })
	}
	for _, input := range []struct {
		name    string
		term    *mmexpr.Expr
		repeats int
	}{{"30 terms", polynomial30, 101}, {"100,000 nodes", wideTerm(100_000), 7}} {
		r := row{measure: "The warm sandbox, " + input.name, against: "Native", target: atMost(10)}
		r.ours, r.theirs = compare(input.repeats, calling(input.term, true), calling(input.term, false))
		rows = append(rows, r)
	}
	return rows
}
