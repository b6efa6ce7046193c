package main

import (
	"fmt"
	"math"
	"time"

	"github.com/spf13/cobra"

	"mmlink/host"
	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

func init() { commands = append(commands, newEvalCommand) }

// evaluator is `mmlink eval`: its flags, and then its link.
type evaluator struct {
	full, sandbox       bool
	timeout             time.Duration
	plot                string
	files, rules, terms []string

	cmd  *cobra.Command
	link *host.Host
}

func newEvalCommand() *cobra.Command {
	e := &evaluator{}
	e.cmd = &cobra.Command{
		Use:   "eval [CODE]",
		Short: "Evaluate Wolfram Language code in the kernel",
		Long: `Evaluate Wolfram Language code, and print the value of its last expression as InputForm.
The kernel's messages go to standard error. A picture is saved as an SVG file.

If CODE is -, it is read from standard input. With no CODE there is a prompt, at which
definitions persist, % is the last value, Ctrl-C cancels and Ctrl-D or Quit leaves.`,
		Example: `  mmlink eval 'Factor[x^10 - y^10]'
  mmlink eval --full --timeout 1s '1/2 + x'
  mmlink eval --plot sine.svg 'Plot[Sin[x], {x, 0, 2 Pi}]'
  mmlink eval --sandbox --rules theirs.wl --term 'LeanCall["twice", LeanLit[21]]' 'LeanTerm[1]'`,
		Args:              cobra.MaximumNArgs(1),
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE:              func(_ *cobra.Command, args []string) error { return e.run(args) },
	}
	flags := e.cmd.Flags()
	flags.BoolVar(&e.full, "full", false, "print FullForm")
	flags.DurationVar(&e.timeout, "timeout", time.Minute, "how long an evaluation may take, once the kernel has started")
	flags.StringVar(&e.plot, "plot", "", "save a picture as this `FILE` (default a new plot.svg, plot-2.svg, …)")
	flags.StringArrayVar(&e.files, "load", nil, "read a `FILE` of definitions first; repeats")
	flags.StringArrayVar(&e.rules, "rules", nil, "add a `FILE` of translation rules, or a rule pack; repeats")
	flags.StringArrayVar(&e.terms, "term", nil, "translate a reflected Lean `TERM`, which CODE names LeanTerm[1]; repeats")
	flags.BoolVar(&e.sandbox, "sandbox", false, "run the rules under WebAssembly, and keep them from the kernel")
	return e.cmd
}

func (e *evaluator) run(args []string) error {
	request, err := e.request()
	if err != nil {
		return err
	}
	e.link = host.Open()
	defer e.link.Close()
	if len(args) == 0 {
		return e.prompt(request)
	}
	if request.Text, err = readCode(e.cmd, args[0]); err != nil {
		return err
	}
	// A slip is reported without waiting for a kernel to start.
	if statements, err := mmexpr.ParseFile([]byte(request.Text)); err != nil {
		return err
	} else if len(statements) == 0 {
		return wire.Errorf(wire.Syntax, "there is no expression to evaluate")
	}
	_, err = e.evaluate(request, true)
	return err
}

// request returns all that the flags say.
func (e *evaluator) request() (request wire.Request, err error) {
	if e.timeout <= 0 {
		return request, wire.Errorf(wire.Malformed, "--timeout must be positive, such as 30s")
	}
	request = wire.Request{Op: "show", Sandbox: e.sandbox, TimeoutMS: uint32(min(max(e.timeout.Milliseconds(), 1), math.MaxUint32))}
	if request.Files, err = readSources(e.files); err != nil {
		return request, err
	}
	if request.Rules, err = readSources(e.rules); err != nil {
		return request, err
	}
	for _, text := range e.terms {
		term, err := mmexpr.Parse(text)
		if err != nil {
			return request, wire.Errorf(wire.Syntax, "--term: %v", err)
		}
		request.Args, request.Mode = append(request.Args, spellCalls(term)), wire.Exact
	}
	return request, nil
}

// spellCalls expands LeanCall["f", x, y], which rule files have too, into the applications it stands for.
func spellCalls(term *mmexpr.Expr) *mmexpr.Expr {
	term = term.Map(spellCalls)
	if args := term.Args(); term.HeadName() == "LeanCall" && len(args) > 0 && args[0].Kind() == mmexpr.String {
		return expr.App(expr.Const(args[0].Text()), args[1:]...)
	}
	return term
}

// evaluation is what --json prints.
type evaluation struct {
	Result   string      `json:"result,omitempty"`
	File     string      `json:"file,omitempty"`
	Output   []string    `json:"output,omitempty"`
	Warnings []string    `json:"warnings,omitempty"`
	Error    *wire.Error `json:"error,omitempty"`
}

// evaluate runs the request until an interrupt, and prints what comes of it.
func (e *evaluator) evaluate(request wire.Request, showNull bool) (*mmexpr.Expr, error) {
	ctx, stop := untilInterrupted(e.cmd)
	defer stop()
	reply := e.link.Serve(ctx, &request)

	shown := evaluation{Output: reply.Output, Warnings: reply.Warnings}
	var value *mmexpr.Expr
	err := reply.Err()
	if err == nil {
		for _, condition := range reply.Results[1:] {
			shown.Warnings = append(shown.Warnings, fmt.Sprintf("the translation assumes %v", condition))
		}
		if value = reply.Results[0]; value.IsCall("LeanPicture", 1) {
			shown.File, err = savePicture(value.Args()[0].Text(), e.plot)
			value = mmexpr.Call("File", mmexpr.Str(shown.File))
		}
	}
	if err == nil && (showNull || !value.IsSym("Null")) {
		shown.Result, err = e.format(value)
	}
	if err != nil {
		shown.Error = wire.AsError(err)
	}
	return value, e.show(shown)
}

func (e *evaluator) format(value *mmexpr.Expr) (string, error) {
	if e.full {
		return mmexpr.FullForm(value)
	}
	return mmexpr.InputForm(mmexpr.Readable(value))
}

// show prints an evaluation, and returns its failure as a status.
func (e *evaluator) show(shown evaluation) error {
	if wantsJSON(e.cmd) {
		if err := printJSON(e.cmd, shown); err != nil || shown.Error == nil {
			return err
		}
		return exitStatus(shown.Error)
	}
	for _, warning := range shown.Warnings {
		e.cmd.PrintErrln(warning)
	}
	if shown.File != "" {
		shown.Result = "saved " + shown.File
	}
	lines := shown.Output
	if shown.Result != "" {
		lines = append(lines, shown.Result)
	}
	for _, line := range lines {
		if _, err := fmt.Fprintln(e.cmd.OutOrStdout(), line); err != nil {
			return fmt.Errorf("writing the result: %w", err)
		}
	}
	if shown.Error != nil {
		return report(e.cmd, shown.Error)
	}
	return nil
}
