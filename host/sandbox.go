package host

import (
	"context"

	"mmlink/translate/wire"
)

func (h *Host) sandboxed(context.Context, *wire.Request) (*wire.Reply, error) {
	return nil, wire.Errorf(wire.Sandbox, "this build has no sandbox")
}
