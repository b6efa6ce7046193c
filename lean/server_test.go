package lean

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/textproto"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"syscall"
	"testing"
	"time"
)

// patience is a limit that only a hang reaches.
const patience = 4 * time.Minute

// editor has one file open in a real language server.
type editor struct {
	*testing.T
	server  io.Writer
	notices chan notice
	uri     string
	version int
}

type object = map[string]any

type notice struct {
	Method string
	Params struct {
		Version     int
		Diagnostics []struct{ Message string }
	}
}

func startEditor(t *testing.T) *editor {
	ctx, cancel := context.WithCancel(t.Context())
	server := exec.CommandContext(ctx, lake(t), "serve")
	// With one kernel, a call that was not cancelled holds up the next.
	server.Env = append(server.Environ(), "MMLINK_KERNEL=woxi", "MMLINK_KERNELS=1")
	server.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	input, _ := server.StdinPipe()
	output, _ := server.StdoutPipe()
	server.Cancel = func() error { return syscall.Kill(-server.Process.Pid, syscall.SIGKILL) }
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { cancel(); _ = server.Wait() })

	e := &editor{T: t, server: input, notices: make(chan notice, 10_000), uri: "file://" + write(t, t.TempDir(), "Open.lean", "")}
	go e.listen(bufio.NewReader(output))
	e.send(object{"id": 0, "method": "initialize", "params": object{"capabilities": object{}}})
	e.notify("initialized", object{})
	return e
}

func (e *editor) listen(output *bufio.Reader) {
	defer close(e.notices)
	for {
		header, err := textproto.NewReader(output).ReadMIMEHeader()
		if err != nil {
			return
		}
		size, _ := strconv.Atoi(header.Get("Content-Length"))
		body, _ := io.ReadAll(io.LimitReader(output, int64(size)))
		var n notice
		if json.Unmarshal(body, &n) == nil && n.Method == "textDocument/publishDiagnostics" {
			e.notices <- n
		}
	}
}

func (e *editor) send(message object) {
	message["jsonrpc"] = "2.0"
	body, _ := json.Marshal(message)
	if _, err := fmt.Fprintf(e.server, "Content-Length: %d\r\n\r\n%s", len(body), body); err != nil {
		e.Fatal(err)
	}
}

func (e *editor) notify(method string, params object) {
	e.send(object{"method": method, "params": params})
}

const header = "import MMLink\nset_option mathematica.timeout 100000\n"

func (e *editor) open(text string) {
	e.version++
	e.notify("textDocument/didOpen", object{"textDocument": object{"uri": e.uri, "languageId": "lean", "version": e.version, "text": header + text}})
}

func (e *editor) edit(text string) {
	e.version++
	e.notify("textDocument/didChange", object{
		"textDocument": object{"uri": e.uri, "version": e.version}, "contentChanges": []object{{"text": header + text}},
	})
}

// await returns the first message about the current text that matches pattern.
func (e *editor) await(pattern string) string {
	e.Helper()
	var last notice
	for limit := time.After(patience); ; {
		select {
		case n, running := <-e.notices:
			if !running {
				e.Fatalf("the server stopped; it last said %v", last)
			}
			last = n
			for _, diagnostic := range n.Params.Diagnostics {
				if n.Params.Version == e.version && regexp.MustCompile(pattern).MatchString(diagnostic.Message) {
					return diagnostic.Message
				}
			}
		case <-limit:
			e.Fatalf("no message matched %q; the server last said %v", pattern, last)
		}
	}
}

func (e *editor) until(what string, happened func() bool) {
	e.Helper()
	for limit := time.Now().Add(patience); !happened(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(limit) {
			e.Fatalf("gave up waiting until %s", what)
		}
	}
}

// hang edits the file to a call that never ends, in the given form, and waits until the kernel is in it.
func (e *editor) hang(form string) {
	mark := filepath.Join(e.TempDir(), "started")
	e.edit(fmt.Sprintf(form, fmt.Sprintf("CreateDirectory[%q]; Pause[100000]", mark)))
	e.until("the kernel had the call", func() bool { _, err := os.Stat(mark); return err == nil })
}

func TestLanguageServer(t *testing.T) {
	slow(t)
	const command, tactic = "#mathematica %q\n", "example : True := by\n  #mathematica %q\n  trivial\n"
	e := startEditor(t)
	e.open("example (x : Int) : True := by\n  factor? x^2 - 1 using q\n  trivial\n")
	e.await(`\(x - 1\) \* \(x \+ 1\)`)
	e.edit("example (x : Int) : True := by\n  factor? x^2 - 4 using q\n  trivial\n")
	e.await(`\(x - 2\) \* \(x \+ 2\)`)

	for _, form := range []string{tactic, command} {
		for _, next := range []string{tactic, command} {
			e.hang(form)
			e.edit(fmt.Sprintf(next, "6*7"))
			e.await(`^42$`)
		}
	}

	// A method runs on a thread of its own, which the edit must reach too.
	e.hang("open Mathematica in\n@[mathematica_method] def waiting : Auto.Method :=\n" +
		"  { name := \"\", fit := fun _ => pure .cheap, prove := fun _ => do discard (execute %q); failure }\n" +
		"example (p : Nat → Prop) : p 0 := by mathematica\n")
	e.edit(fmt.Sprintf(command, "6*9"))
	e.await(`^54$`)

	e.edit(fmt.Sprintf(command, "$ProcessID"))
	kernel, _ := strconv.Atoi(e.await(`^\d+$`))
	e.hang(command)
	e.notify("textDocument/didClose", object{"textDocument": object{"uri": e.uri}})
	e.open(fmt.Sprintf(command, "6*8"))
	e.await(`^48$`)
	e.until("the restart ended the old kernel", func() bool { return !isRunning(kernel) })
}

// isRunning takes a process that nobody has reaped for one that has ended.
func isRunning(pid int) bool {
	state, err := exec.Command("ps", "-o", "stat=", "-p", strconv.Itoa(pid)).Output()
	return err == nil && state[0] != 'Z'
}
