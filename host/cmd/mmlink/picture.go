package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// A kernel may have no text for a picture, so the evaluation that makes one must also export it.
const (
	beforeLast = "Replace[mmlinkValue[("
	afterLast  = `)], mmlinkValue[mmlinkG_ /; MemberQ[{Graphics, Graphics3D, Legended}, Head[mmlinkG]]] :> ` +
		`mmlinkPicture[ExportString[mmlinkG, "SVG"]]]`
)

// catchingPictures wraps the last expression of code. It has been read, so it cannot reach outside the brackets.
func catchingPictures(code string) (string, error) {
	statements, err := mmexpr.ParseFile([]byte(code))
	if err != nil {
		return "", err
	}
	if len(statements) == 0 {
		return "", wire.Errorf(wire.Syntax, "there is no expression to evaluate")
	}
	texts := make([]string, len(statements))
	for i, statement := range statements {
		texts[i] = statement.Text
	}
	texts[len(texts)-1] = beforeLast + texts[len(texts)-1] + afterLast
	return strings.Join(texts, "\n"), nil
}

// savePicture unwraps what catchingPictures made the kernel answer, and saves it if it is a picture.
func savePicture(answer *mmexpr.Expr, path string) (value *mmexpr.Expr, saved string, err error) {
	switch args := answer.Args(); {
	case answer.IsCall("mmlinkValue", 1):
		return args[0], "", nil
	case answer.HeadName() == "mmlinkValue":
		return mmexpr.Call("Sequence", args...), "", nil
	case !answer.IsCall("mmlinkPicture", 1):
		return answer, "", nil
	case args[0].Kind() != mmexpr.String || !strings.Contains(args[0].Text(), "<svg"):
		return nil, "", wire.Errorf(wire.Kernel, "the value is a picture that this kernel cannot export as SVG")
	}
	file, err := createPicture(path)
	if err == nil {
		_, err = file.WriteString(answer.Args()[0].Text())
		err = errors.Join(err, file.Close())
	}
	if err != nil {
		return nil, "", fmt.Errorf("saving the picture: %w; choose another place with --plot", err)
	}
	return mmexpr.Call("File", mmexpr.Str(file.Name())), file.Name(), nil
}

// createPicture replaces a file only if the user named it.
func createPicture(path string) (*os.File, error) {
	if path != "" {
		return os.Create(path)
	}
	path = "plot.svg"
	for n := 2; ; n++ {
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if !errors.Is(err, fs.ErrExist) {
			return file, err
		}
		path = fmt.Sprintf("plot-%d.svg", n)
	}
}
