// Command score reports how many goals mathematica and Mathlib's tactics each prove, and how fast.
//
// Run it as ./build.sh bench score PROJECT [FLAG...] [FILE...], which puts the project's Mathlib in LEAN_PATH.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("score: ")
	columns := []string{written}
	for _, p := range peers {
		columns = append(columns, p.name)
	}
	root := flag.String("root", ".", "the checkout of mmlink")
	lake := flag.String("lake", "lake", "the Lake to run")
	limit := flag.Duration("limit", 20*time.Second, "the time that each tactic gets for each goal")
	against := flag.String("against", strings.Join(columns, ","), "what to compare mathematica with")
	flag.Parse()

	chosen := strings.FieldsFunc(*against, func(r rune) bool { return r == ',' })
	if i := slices.IndexFunc(chosen, func(name string) bool { return !slices.Contains(columns, name) }); i >= 0 {
		log.Fatalf("-against has %q, which is none of %s", chosen[i], strings.Join(columns, ", "))
	}
	if *limit < time.Second {
		log.Fatalf("-limit is %v, and must be at least 1s", *limit)
	}
	files, err := readFiles(*root, flag.Args())
	if err == nil {
		err = run(lean{command: []string{*lake, "--dir", filepath.Join(*root, "lean"), "lean"}, limit: *limit}, files, chosen)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// readFiles reads the files of goals, which by default are the package's own.
func readFiles(root string, paths []string) (files []*file, err error) {
	if len(paths) == 0 {
		if paths, err = filepath.Glob(filepath.Join(root, "host", "bench", "score", "goals", "*.lean")); err != nil {
			return nil, err
		}
	}
	for _, path := range paths {
		f, err := readFile(path)
		if err != nil {
			return nil, err
		}
		files = append(files, f)
	}
	return files, nil
}

func run(l lean, files []*file, chosen []string) error {
	against := slices.DeleteFunc(slices.Clone(peers), func(p peer) bool { return !slices.Contains(chosen, p.name) })
	var b board
	for _, p := range against {
		b.peers = append(b.peers, p.name)
	}
	for _, f := range files {
		s, err := score(l, f, slices.Contains(chosen, written), against)
		if err != nil {
			return err
		}
		b.sheets = append(b.sheets, s)
	}
	fmt.Printf("%s/%s, %d cores, %v for each attempt. A cell has the goals proved, and their median time.\n\n%v",
		runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), l.limit, b)
	if b.brokenSuggestions() != "" {
		return errors.New("a suggestion is missing, or does not replay")
	}
	return nil
}
