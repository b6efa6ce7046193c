package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"mmlink/host/internal/kernel"
	"mmlink/host/internal/prove"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

func init() { commands = append(commands, newProveCommand) }

const (
	exitRefuted exitCode = 5
	exitUnknown exitCode = 6
)

// prover is `mmlink prove` and its flags.
type prover struct {
	timeout               time.Duration
	imports               []string
	wolfram, wantsPackage bool

	cmd *cobra.Command
}

func newProveCommand() *cobra.Command {
	p := &prover{}
	p.cmd = &cobra.Command{
		Use:   "prove CODE",
		Short: "Have Lean prove a statement of the Wolfram Language",
		Long: `Print a statement of the Wolfram Language in Lean, and have Lean try it with its own tactics
and the verified ones, never with an oracle. If CODE is -, it is read from standard input.

Exit status: 0 proved, 5 refuted, 6 unknown, 2 bad input, 4 timeout.`,
		Example: `  mmlink prove 'ForAll[{x, y}, Element[{x, y}, Integers], x^2 - y^2 == (x - y) (x + y)]'
  mmlink prove --json 'x^2 > 0'
  mmlink prove --package > LeanProve.wl`,
		Args: func(cmd *cobra.Command, args []string) error {
			if p.wantsPackage {
				return cobra.ExactArgs(0)(cmd, args)
			}
			return cobra.ExactArgs(1)(cmd, args)
		},
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE:              func(_ *cobra.Command, args []string) error { return p.run(args) },
	}
	flags := p.cmd.Flags()
	flags.DurationVar(&p.timeout, "timeout", 5*time.Minute, "how long the whole attempt may take")
	flags.StringArrayVar(&p.imports, "import", nil, "import a Lean `MODULE` of the surrounding Lake project; repeats")
	flags.BoolVar(&p.wolfram, "wolfram", false, "print the result as a list of rules")
	flags.BoolVar(&p.wantsPackage, "package", false, "print the Wolfram Language package that offers LeanProve")
	return p.cmd
}

func (p *prover) run(args []string) error {
	if p.wantsPackage {
		return p.print(prove.Package)
	}
	if p.timeout <= 0 {
		return wire.Errorf(wire.Malformed, "--timeout must be positive, such as 30s")
	}
	code, err := readCode(p.cmd, args[0])
	if err != nil {
		return err
	}
	statement, err := prove.Read(code, p.imports)
	if err != nil {
		return err
	}
	if !p.wolfram && !wantsJSON(p.cmd) {
		// The statement is worth reading during the wait.
		if err := p.print(strings.Join(append([]string{statement.Lean}, statement.Notes...), "\nnote: ") + "\n"); err != nil {
			return err
		}
	}
	result, err := p.settle(statement)
	if err != nil {
		return err
	}
	if err := p.show(statement, result); err != nil {
		return err
	}
	return map[prove.Status]error{prove.Refuted: exitRefuted, prove.Unknown: exitUnknown}[result.Status]
}

func (p *prover) settle(statement *prove.Statement) (prove.Result, error) {
	ctx, stop := untilInterrupted(p.cmd)
	defer stop()
	ctx, cancel := context.WithTimeout(ctx, p.timeout)
	defer cancel()
	link := kernel.Open(os.Getenv("MMLINK_KERNEL"))
	defer link.Close()
	result, err := statement.Settle(ctx, func(ctx context.Context, e *mmexpr.Expr) (*mmexpr.Expr, error) {
		answer, err := link.Eval(ctx, kernel.Job{Expr: e})
		return answer.Value, err
	})
	if errors.Is(err, context.DeadlineExceeded) {
		err = wire.Errorf(wire.Timeout, "the statement was not settled within %v; allow more with --timeout", p.timeout)
	}
	return result, err
}

// verdict is what --json prints.
type verdict struct {
	Status         prove.Status      `json:"status"`
	Statement      string            `json:"statement"`
	Notes          []string          `json:"notes,omitempty"`
	Proof          string            `json:"proof,omitempty"`
	Counterexample map[string]string `json:"counterexample,omitzero"`
	Reason         string            `json:"reason,omitempty"`
}

func (p *prover) show(statement *prove.Statement, result prove.Result) error {
	if p.wolfram {
		return p.showRules(statement, result)
	}
	shown := verdict{Status: result.Status, Statement: statement.Lean, Notes: statement.Notes, Proof: result.Proof, Reason: result.Reason}
	detail := result.Reason
	switch result.Status {
	case prove.Proved:
		detail = "by " + result.Proof
	case prove.Refuted:
		shown.Counterexample = map[string]string{}
		var values []string
		for _, rule := range result.Counterexample {
			name, value := rule.Args()[0].Text(), rule.Args()[1].String()
			shown.Counterexample[name], values = value, append(values, name+" = "+value)
		}
		detail = cmp.Or(strings.Join(values, ", "), "it evaluates to False")
	}
	if wantsJSON(p.cmd) {
		return printJSON(p.cmd, shown)
	}
	return p.print(fmt.Sprintf("%s: %s\n", result.Status, detail))
}

// portable spells a string in ASCII, without the escapes that some kernels do not read from a file.
func portable(text string) *mmexpr.Expr {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > '~' }) {
		return mmexpr.Str(text)
	}
	var codes []*mmexpr.Expr
	for _, r := range text {
		codes = append(codes, mmexpr.Int(int(r)))
	}
	return mmexpr.Call("FromCharacterCode", mmexpr.List(codes...))
}

func (p *prover) showRules(statement *prove.Statement, result prove.Result) error {
	rule := func(key string, value *mmexpr.Expr) *mmexpr.Expr { return mmexpr.Call("Rule", mmexpr.Str(key), value) }
	notes := make([]*mmexpr.Expr, len(statement.Notes))
	for i, note := range statement.Notes {
		notes[i] = portable(note)
	}
	detail := map[prove.Status]*mmexpr.Expr{
		prove.Proved:  rule("Proof", portable(result.Proof)),
		prove.Refuted: rule("Counterexample", mmexpr.List(result.Counterexample...)),
		prove.Unknown: rule("Reason", portable(result.Reason)),
	}[result.Status]
	text, err := mmexpr.FullForm(mmexpr.List(
		rule("Status", mmexpr.Str(string(result.Status))), rule("Statement", portable(statement.Lean)), rule("Notes", mmexpr.List(notes...)), detail))
	if err != nil {
		return err
	}
	return p.print(text + "\n")
}

func (p *prover) print(text string) error {
	if _, err := io.WriteString(p.cmd.OutOrStdout(), text); err != nil {
		return fmt.Errorf("writing the result: %w", err)
	}
	return nil
}
