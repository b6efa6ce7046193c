package host

import (
	"context"
	"fmt"
	"strings"

	"mmlink/host/internal/picture"
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// drawn wraps a statement so that a picture is exported by the evaluation that makes it: some
// kernels cannot print one in a form that they read back.
const drawn = `Replace[{%s}, {{leanShown_} /; MemberQ[{Graphics, Graphics3D, Legended, Image, Graph}, Head[leanShown]] :> ` +
	`LeanPicture[ExportString[leanShown, "SVG"]], {leanShown_} :> leanShown}]`

// show is eval for a value that a person will look at. A picture comes back as LeanPicture[svg].
func (c *call) show(ctx context.Context) (*wire.Reply, error) {
	code, _ := wrapLast(c.request.Text, exportingPictures)
	reply, err := c.eval(ctx, code)
	if err != nil || reply.Results[0].HeadName() != "LeanPicture" {
		return reply, err
	}
	exported := reply.Results[0].Args()
	if len(exported) != 1 || exported[0].Kind() != mmexpr.String {
		return nil, wire.Errorf(wire.Kernel, "the kernel cannot draw this picture as SVG: it gave %v", mmexpr.List(exported...))
	}
	svg, err := picture.Clean(exported[0].Text())
	if err != nil {
		return nil, wire.Errorf(wire.Kernel, "the kernel's picture is not valid SVG: %v", err)
	}
	reply.Results[0] = mmexpr.Call("LeanPicture", mmexpr.Str(svg))
	return reply, nil
}

// exportingPictures leaves alone a last statement that has no value.
func exportingPictures(last string) string {
	if strings.HasSuffix(last, ";") {
		return last
	}
	return fmt.Sprintf(drawn, last)
}
