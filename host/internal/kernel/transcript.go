package kernel

import (
	"regexp"
	"slices"
	"strings"
)

var (
	promptPattern  = regexp.MustCompile(`^(?:In\[\d+\]:= )+`)
	messagePattern = regexp.MustCompile("^[\\pL$][\\pL\\pN$`]*::[\\pL\\pN]+:( |$)")
	// A fraction's bar, in a message that is drawn on three lines.
	barPattern = regexp.MustCompile(` -+( |$)`)
)

// readTranscript sorts what a kernel wrote outside a frame into its messages and its printed lines.
// Neither open kernel can send the two to different streams, so a message is known by its name.
func readTranscript(noise string) (warnings, output []string) {
	lines := withoutPrompts(noise)
	for i := 0; i < len(lines); i++ {
		if !messagePattern.MatchString(lines[i]) {
			output = append(output, lines[i])
			continue
		}
		// A message may be drawn in two dimensions, after a blank line.
		var above, below string
		if last := len(output) - 1; last >= 0 && isDrawing(output[last], lines[i]) {
			above, output = output[last], output[:last]
		}
		if last := len(output) - 1; last >= 0 && output[last] == "" {
			output = output[:last]
		}
		message := lines[i]
		for i+1 < len(lines) && isDrawing(lines[i+1], message) {
			i++
			below += "\n" + lines[i]
		}
		if message = flatten(above, message, below); !slices.Contains(warnings, message) {
			warnings = append(warnings, message)
		}
	}
	return warnings, trimBlank(output)
}

// withoutPrompts splits noise into lines, and takes out the prompts and the margin that they cause.
func withoutPrompts(noise string) []string {
	lines := strings.Split(strings.ReplaceAll(strings.ToValidUTF8(noise, "\uFFFD"), "\r\n", "\n"), "\n")
	margin := ""
	for i, line := range lines {
		if prompts := promptPattern.FindString(line); prompts != "" {
			lines[i], margin = line[len(prompts):], strings.Repeat(" ", len(prompts)-strings.LastIndex(prompts, "In["))
		} else if rest, ok := strings.CutPrefix(line, margin); ok && !strings.HasPrefix(rest, " ") {
			lines[i] = rest
		}
	}
	return lines
}

// isDrawing reports whether line stands above or below the text of a message, clear of its name.
func isDrawing(line, message string) bool {
	text := strings.TrimLeft(line, " ")
	return text != "" && len(line)-len(text) > strings.Index(message, ": ")
}

// flatten puts a message on one line if all that it draws is a fraction.
func flatten(above, message, below string) string {
	if above == "" {
		return message + below
	}
	top, bottom := strings.Fields(above), strings.Fields(below)
	if bars := barPattern.FindAllStringSubmatchIndex(message, -1); len(top) == 1 && len(bottom) == 1 && len(bars) == 1 {
		return message[:bars[0][0]] + " " + top[0] + "/" + bottom[0] + message[bars[0][2]:]
	}
	return "\n" + above + "\n" + message + below
}

func trimBlank(lines []string) []string {
	for len(lines) > 0 && lines[0] == "" {
		lines = lines[1:]
	}
	for len(lines) > 0 && lines[len(lines)-1] == "" {
		lines = lines[:len(lines)-1]
	}
	if len(lines) == 0 {
		return nil
	}
	return lines
}

// lastWords quotes the end of what a kernel wrote, as the close of an error message.
func lastWords(noise string) string {
	lines := slices.DeleteFunc(withoutPrompts(noise[max(0, len(noise)-4096):]), func(line string) bool {
		return strings.TrimSpace(line) == "" || line[0] == ' ' // as the frames of a traceback are
	})
	if len(lines) == 0 {
		return ""
	}
	lines = slices.Compact(lines[max(0, len(lines)-2):])
	return "; it last wrote: " + shorten(strings.Join(lines, " / "))
}

func shorten(text string) string {
	const shown = 300
	if len(text) <= shown {
		return text
	}
	return strings.ToValidUTF8(text[:shown], "") + "…"
}
