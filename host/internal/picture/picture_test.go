package picture

import (
	"strings"
	"testing"
)

const root = `<svg xmlns="http://www.w3.org/2000/svg">`

func TestOnlyDrawingRemains(t *testing.T) {
	for _, test := range []struct{ name, in, want string }{
		{"shapes", `<g fill="url(#a)"><path d="M0 0"/></g>`, `<g fill="url(#a)"><path d="M0 0"></path></g>`},
		{"text stays text", `<text>&lt;script&gt;&nbsp;<![CDATA[<b>]]></text>`, "<text>&lt;script&gt;\u00a0&lt;b&gt;</text>"},
		{"script", `<script>alert(1)</script><line/>`, `<line></line>`},
		{"script in a namespace", `<h:script xmlns:h="http://www.w3.org/1999/xhtml">alert(1)</h:script>`, ``},
		{"handler", `<rect ONload="alert(1)" x="1"/>`, `<rect x="1"></rect>`},
		{"embedded page", `<foreignObject><iframe src="a"/></foreignObject>`, ``},
		{"link", `<a href="javascript:alert(1)"><rect/></a>`, ``},
		{"animation", `<use href="#a"><set attributeName="href" to="b.svg"/></use>`, `<use href="#a"></use>`},
		{"glyph", `<use xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="#g"/>`, `<use href="#g"></use>`},
		{"nested picture", `<image href="data:image/svg+xml,x"/>`, `<image></image>`},
		{"bitmap", `<image href="data:image/png;base64,AA"/>`, `<image href="data:image/png;base64,AA"></image>`},
		{"font", `<style>a{src:url("data:font/ttf;base64,AA")}</style>`, `<style>a{src:url(&quot;data:font/ttf;base64,AA&quot;)}</style>`},
		{"fetching style", `<rect style="fill:URL( 'a.svg')"/><style>@im<!-- -->port "a";</style>`, `<rect></rect>`},
		{"escaped style", `<style>a{fill:\75rl(a.svg)}</style>`, ``},
	} {
		got, err := Clean(`<?xml version="1.0"?>` + "\n" + root + test.in + "</svg>")
		if want := root + test.want + "</svg>\n"; got != want || err != nil {
			t.Errorf("%s: got %s, %v", test.name, got, err)
		}
	}
}

func TestWhatIsNotSVGIsRefused(t *testing.T) {
	for in, cause := range map[string]string{"$Failed": "no svg", "<html/>": "<html>", "<svg><g></svg>": "closed by"} {
		if _, err := Clean(in); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: got %v", in, err)
		}
	}
}
