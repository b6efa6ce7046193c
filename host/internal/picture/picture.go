// Package picture makes the SVG that a kernel draws safe to show and to save.
//
// A saved file may be opened in a browser, where SVG can run scripts and fetch from the network.
// So the picture is written afresh, with only the elements and attributes that draw.
package picture

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
)

var drawing = strings.Fields(`svg g defs symbol use path rect circle ellipse line polyline polygon text tspan
	title desc image style clipPath mask marker pattern linearGradient radialGradient stop`)

var (
	// local matches a reference to a part of the picture, or to a bitmap or font that it holds.
	local = regexp.MustCompile(`^(#|data:(image/(png|jpeg|gif)|font/\w+)[;,])`)
	// reference finds the ways in which a style names something else. An escape could hide one.
	reference = regexp.MustCompile(`(?i)(?:url\(\s*["']?|@import|image-set\(|\\)([^)]{0,32})`)

	escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;")
)

// Clean returns svg without anything that runs or fetches.
func Clean(svg string) (string, error) {
	decoder := xml.NewDecoder(strings.NewReader(svg))
	decoder.Entity = xml.HTMLEntity
	var out strings.Builder
	for depth := 0; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return "", errors.New("it has no svg element")
		} else if err != nil {
			return "", err
		}
		switch token := token.(type) {
		case xml.StartElement:
			switch name := token.Name.Local; {
			case depth == 0 && name != "svg":
				return "", fmt.Errorf("it starts with <%s>, not <svg>", name)
			case !slices.Contains(drawing, name):
				err = decoder.Skip()
			case name == "style":
				err = copyStyle(&out, decoder, token)
			default:
				writeStart(&out, token, depth == 0)
				depth++
			}
			if err != nil {
				return "", err
			}
		case xml.EndElement:
			out.WriteString("</" + token.Name.Local + ">")
			if depth--; depth == 0 {
				return out.String() + "\n", nil
			}
		case xml.CharData:
			if depth > 0 {
				out.WriteString(escaper.Replace(string(token)))
			}
		}
	}
}

func writeStart(out *strings.Builder, element xml.StartElement, isRoot bool) {
	out.WriteString("<" + element.Name.Local)
	if isRoot {
		out.WriteString(` xmlns="http://www.w3.org/2000/svg"`)
	}
	written := map[string]bool{}
	for _, attribute := range element.Attr {
		if name := attribute.Name.Local; draws(attribute) && !written[name] {
			out.WriteString(" " + name + `="` + escaper.Replace(attribute.Value) + `"`)
			written[name] = true
		}
	}
	out.WriteString(">")
}

func draws(attribute xml.Attr) bool {
	switch name := strings.ToLower(attribute.Name.Local); {
	case name == "href":
		return local.MatchString(attribute.Value)
	case attribute.Name.Space != "", strings.HasPrefix(name, "xml"), strings.HasPrefix(name, "on"):
		return false
	}
	return selfContained(attribute.Value)
}

// copyStyle reads a style sheet whole, since a comment may split a reference in it.
func copyStyle(out *strings.Builder, decoder *xml.Decoder, start xml.StartElement) error {
	var sheet string
	if err := decoder.DecodeElement(&sheet, &start); err != nil {
		return err
	}
	if selfContained(sheet) {
		out.WriteString("<style>" + escaper.Replace(sheet) + "</style>")
	}
	return nil
}

func selfContained(style string) bool {
	for _, match := range reference.FindAllStringSubmatch(style, -1) {
		if !strings.HasPrefix(strings.ToLower(match[0]), "url") || !local.MatchString(match[1]) {
			return false
		}
	}
	return true
}
