package main

import (
	"bufio"
	_ "embed"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"time"

	"mmlink/host/internal/kernel/locate"
	"mmlink/translate/wire"
)

// child is a process that is spoken to in lines.
type child struct {
	process *exec.Cmd
	in      io.WriteCloser
	out     *bufio.Reader
}

func start(command ...string) *child {
	process := exec.Command(command[0], command[1:]...)
	process.Stderr = os.Stderr
	c := &child{process, must(process.StdinPipe()), bufio.NewReader(must(process.StdoutPipe()))}
	check(process.Start())
	return c
}

func (c *child) close() {
	check(c.in.Close())
	must(io.Copy(io.Discard, c.out))
	check(c.process.Wait())
}

//go:embed library.py
var relay string

// library is a process that has loaded the C library.
type library struct{ *child }

func loadLibrary() library { return library{start("python3", "-c", relay, "build/libmmlink.so")} }

func (l library) call(request *wire.Request) time.Duration {
	must(fmt.Fprintf(l.in, "%x\n", request.Encode()))
	var took time.Duration
	var reply []byte
	must(fmt.Fscanf(l.out, "%d %x\n", &took, &reply))
	check(must(wire.DecodeReply(reply)).Err())
	return took
}

var projects int

// uncached makes a call as a project that has asked nothing yet.
func (l library) uncached(request wire.Request) trial {
	return func() time.Duration {
		projects++
		request.Project = strconv.Itoa(projects)
		return l.call(&request)
	}
}

// barePipe is Mathics3 with nothing in between.
type barePipe struct{ *child }

func openBarePipe() barePipe {
	pipe := barePipe{start(must(locate.Find("mathics")).Command...)}
	pipe.awaitPrompt()
	return pipe
}

func (p barePipe) typed(code string) trial {
	return func() time.Duration {
		start := time.Now()
		must(fmt.Fprintln(p.in, code))
		p.awaitPrompt()
		return time.Since(start)
	}
}

func (p barePipe) awaitPrompt() {
	for !strings.HasSuffix(must(p.out.ReadString('=')), "]:=") {
	}
}
