package translate

import (
	"errors"

	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

func init() {
	operations["parse"] = serveParse
	operations["print"] = servePrint
}

// serveParse gives a result for each top-level expression of the text.
func serveParse(request *wire.Request) (*wire.Reply, error) {
	statements, err := mmexpr.ParseFile([]byte(request.Text))
	if err != nil {
		failure := wire.AsError(err)
		if syntax, ok := errors.AsType[*mmexpr.SyntaxError](err); ok && syntax.Limit {
			failure.Kind = wire.Limit
		}
		return nil, failure
	}
	reply := &wire.Reply{}
	for _, statement := range statements {
		reply.Results = append(reply.Results, statement.Expr)
	}
	return reply, nil
}

var forms = map[string]func(*mmexpr.Expr) (string, error){
	"FullForm":  mmexpr.FullForm,
	"InputForm": mmexpr.InputForm,
	"Readable":  func(e *mmexpr.Expr) (string, error) { return mmexpr.InputForm(mmexpr.Readable(e)) },
}

// servePrint gives a string for each argument, in the form that the text names.
func servePrint(request *wire.Request) (*wire.Reply, error) {
	form, ok := forms[request.Text]
	if !ok {
		return nil, wire.Errorf(wire.Malformed, "%q is not a form to print in; use FullForm, InputForm or Readable", request.Text)
	}
	reply := &wire.Reply{}
	for _, arg := range request.Args {
		text, err := form(arg)
		if errors.Is(err, mmexpr.ErrTooLarge) {
			return nil, wire.Errorf(wire.Limit, "%v", err)
		} else if err != nil {
			return nil, wire.Errorf(wire.Malformed, "%v", err)
		}
		reply.Results = append(reply.Results, mmexpr.Str(text))
	}
	return reply, nil
}
