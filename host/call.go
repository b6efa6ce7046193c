package host

import (
	"context"
	"fmt"
	"os"
	"sync"

	"mmlink/host/internal/kernel"
	"mmlink/translate"
	"mmlink/translate/wire"
)

// call is one request on its way through the host.
type call struct {
	host    *Host
	request *wire.Request
	notes   notes
}

func (c *call) run(ctx context.Context) (reply *wire.Reply, err error) {
	defer wire.Recover(&err)
	c.request = confined(c.request)
	switch c.request.Op {
	case "forward":
		return c.serveForward(ctx)
	case "eval":
		c.request = hoisted(c.request)
		return c.eval(ctx, c.request.Text)
	case "show":
		return c.show(ctx)
	case "query":
		return c.query(ctx)
	}
	if c.request.Sandbox {
		return sandboxed(ctx, c.request)
	}
	return translate.Serve(c.request)
}

// evaluate runs a job in the request's kernel and project, and traces it.
func (c *call) evaluate(ctx context.Context, job kernel.Job) (kernel.Result, error) {
	link, err := c.host.link(c.request.Kernel)
	if err != nil {
		return kernel.Result{}, err
	}
	job.Project = c.project()
	if job.Code != "" {
		c.tracef("→ %s", job.Code)
	}
	if job.Expr != nil {
		c.tracef("→ %v", job.Expr)
	}
	result, err := link.Eval(ctx, job)
	if err == nil {
		c.tracef("← %v", result.Value)
	}
	return result, err
}

func (c *call) project() string {
	if c.request.Project != "" {
		return c.request.Project
	}
	return workingDirectory()
}

// workingDirectory is the root of the project wherever Lake or the editor starts Lean.
var workingDirectory = sync.OnceValue(func() string {
	folder, err := os.Getwd()
	if err != nil {
		return fmt.Sprintf("process %d", os.Getpid())
	}
	return folder
})

func (c *call) tracef(format string, args ...any) {
	if c.request.Trace {
		c.notes.trace(fmt.Sprintf(format, args...))
	}
}

// notes gathers what a call has to tell besides its result. The work may still be adding to them
// when a deadline sends the reply.
type notes struct {
	mu                       sync.Mutex
	warnings, output, traced []string
}

func (n *notes) trace(line string) {
	n.mu.Lock()
	defer n.mu.Unlock()
	n.traced = append(n.traced, line)
}

func (n *notes) keep(result kernel.Result) {
	n.mu.Lock()
	defer n.mu.Unlock()
	n.warnings = append(n.warnings, result.Warnings...)
	n.output = append(n.output, result.Output...)
}

func (n *notes) addTo(reply *wire.Reply) {
	n.mu.Lock()
	defer n.mu.Unlock()
	reply.Warnings = append(reply.Warnings, n.warnings...)
	reply.Output = append(reply.Output, n.output...)
	reply.Trace = append(reply.Trace, n.traced...)
}
