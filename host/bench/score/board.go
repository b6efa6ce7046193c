package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// An entry is one goal of a sheet.
type entry struct {
	sheet
	index int
}

func (e entry) attempt(column string) *attempt {
	if attempts := e.columns[column]; attempts != nil {
		return attempts[e.index]
	}
	return nil
}

func (e entry) String() string {
	return fmt.Sprintf("%s:%d: `%s`", filepath.Base(e.path), e.goals[e.index].line, e.goals[e.index].statement)
}

func entriesOf(sheets ...sheet) (entries []entry) {
	for _, s := range sheets {
		for i := range s.goals {
			entries = append(entries, entry{s, i})
		}
	}
	return entries
}

// fastest returns the least time in which one of the columns proved the goal.
func (e entry) fastest(columns ...string) (least time.Duration, proved bool) {
	for _, column := range columns {
		if a := e.attempt(column); a.proved() && (!proved || a.Result.Time < least) {
			least, proved = a.Result.Time, true
		}
	}
	return least, proved
}

// A board reports on sheets, in Markdown.
type board struct {
	sheets []sheet
	peers  []string
}

func median[T time.Duration | float64](values []T) T {
	return slices.Sorted(slices.Values(values))[len(values)/2]
}

// cell says how many of the goals one of the columns proved, and in what median time.
func cell(entries []entry, columns ...string) string {
	var times []time.Duration
	isMissing := len(columns) == 1
	for _, e := range entries {
		if took, proved := e.fastest(columns...); proved {
			times = append(times, took)
		}
		isMissing = isMissing && e.attempt(columns[0]) != nil && e.attempt(columns[0]).Unknown
	}
	switch {
	case isMissing:
		return "not imported"
	case len(times) == 0:
		return "0"
	}
	return fmt.Sprintf("%d, %d ms", len(times), median(times).Round(time.Millisecond).Milliseconds())
}

func (b board) table() string {
	line := func(cells ...string) string { return "| " + strings.Join(cells, " | ") + " |\n" }
	heads := []string{"File", "Goals", "`mathematica`", "Its replay", "As written", "Any peer"}
	for _, name := range b.peers {
		heads = append(heads, "`"+name+"`")
	}
	row := func(name string, entries []entry) string {
		cells := []string{name, fmt.Sprint(len(entries)), cell(entries, ours), cell(entries, replay), cell(entries, written), cell(entries, b.peers...)}
		for _, name := range b.peers {
			cells = append(cells, cell(entries, name))
		}
		return line(cells...)
	}
	text := line(heads...) + line(slices.Repeat([]string{"---"}, len(heads))...)
	for _, s := range b.sheets {
		text += row(strings.TrimSuffix(filepath.Base(s.path), ".lean"), entriesOf(s))
	}
	if len(b.sheets) > 1 {
		text += row("All", entriesOf(b.sheets...))
	}
	return text
}

// ratio compares the time of mathematica with the best of the columns, on the goals that both proved.
func (b board) ratio(what string, columns ...string) string {
	var ratios []float64
	for _, e := range entriesOf(b.sheets...) {
		own, proved := e.fastest(ours)
		if theirs, alsoProved := e.fastest(columns...); proved && alsoProved {
			ratios = append(ratios, own.Seconds()/theirs.Seconds())
		}
	}
	if ratios == nil {
		return ""
	}
	return fmt.Sprintf("\n`mathematica` takes %.2f× the time of %s, as the median of the %d goals that both prove.\n", median(ratios), what, len(ratios))
}

// failures lists the goals on which a column was tried and failed, each with the error and with the peers that proved it.
func (b board) failures(column string) (text string) {
	for _, e := range entriesOf(b.sheets...) {
		a := e.attempt(column)
		if a == nil || a.proved() {
			continue
		}
		text += "- " + e.String()
		if winners := slices.DeleteFunc(slices.Clone(b.peers), func(name string) bool { return !e.attempt(name).proved() }); len(winners) > 0 {
			text += ", which is proved by " + strings.Join(winners, ", ")
		}
		text += "\n\n      " + strings.ReplaceAll(a.Result.Text, "\n", "\n      ") + "\n\n"
	}
	return text
}

func (b board) brokenSuggestions() string { return b.failures(suggest) + b.failures(replay) }

func (b board) String() string {
	text := b.table() + b.ratio("the proof as written", written) + b.ratio("the fastest peer", b.peers...)
	if lost := b.failures(ours); lost != "" {
		text += "\n`mathematica` does not prove:\n\n" + lost
	}
	if broken := b.brokenSuggestions(); broken != "" {
		text += "\nIt has no suggestion that replays for:\n\n" + broken
	}
	return text
}
