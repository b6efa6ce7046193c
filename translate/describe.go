package translate

import (
	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

func init() { operations["describe"] = serveDescribe }

// serveDescribe prints an expression with a symbol for each term in it, and then gives the legend.
func serveDescribe(request *wire.Request) (*wire.Reply, error) {
	if len(request.Args) != 1 {
		return nil, wire.Errorf(wire.Malformed, "describe takes one argument, not %d", len(request.Args))
	}
	outline, legend := expr.Outline(request.Args[0])
	text, err := mmexpr.InputForm(mmexpr.Readable(outline))
	if err != nil {
		text = outline.String()
	}
	return wire.Results(append([]*mmexpr.Expr{mmexpr.Str(text)}, legend...)...), nil
}
