package host

import (
	"context"

	"mmlink/translate"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// forward translates terms by the request's rules.
func (c *call) forward(ctx context.Context, terms []*mmexpr.Expr, mode wire.Mode) (*translate.Translation, error) {
	request := c.request
	reply, err := c.translate(ctx, &wire.Request{
		Op: "forward", Args: terms, Mode: mode, Rules: request.Rules, Bare: request.Bare, Sandbox: request.Sandbox,
	})
	if err != nil {
		return nil, err
	}
	return translate.ReadTranslation(reply)
}
