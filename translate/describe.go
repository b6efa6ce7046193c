package translate

import (
	"fmt"

	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

func init() { operations["describe"] = serveDescribe }

// serveDescribe prints an expression with a symbol for each term in it, which only the prover
// can print well, and follows the text with the legend.
func serveDescribe(request *wire.Request) (*wire.Reply, error) {
	if len(request.Args) != 1 {
		return nil, wire.Errorf(wire.Malformed, "describe takes one argument, not %d", len(request.Args))
	}
	var legend []*mmexpr.Expr
	outline := mmexpr.Rewrite(request.Args[0], func(e *mmexpr.Expr) *mmexpr.Expr {
		if !expr.IsTerm(e) {
			return nil
		}
		symbol := mmexpr.Sym(fmt.Sprintf("term$%d", len(legend)+1))
		legend = append(legend, mmexpr.Call("Rule", symbol, e))
		return symbol
	})
	text, err := mmexpr.InputForm(mmexpr.Readable(outline))
	if err != nil {
		text = outline.String()
	}
	return wire.Results(append([]*mmexpr.Expr{mmexpr.Str(text)}, legend...)...), nil
}
