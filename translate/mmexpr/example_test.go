package mmexpr_test

import (
	"fmt"
	"log"

	"mmlink/translate/mmexpr"
)

func ExampleParse() {
	e, err := mmexpr.Parse("x^2 - 2x + 1")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(mmexpr.FullForm(e))

	_, err = mmexpr.Parse("f[x")
	fmt.Println(err)
	// Output:
	// Plus[Power[x, 2], Times[-2, x], 1] <nil>
	// line 1, column 2: this [ is never closed with ]
}

func ExampleParseFile() {
	statements, err := mmexpr.ParseFile([]byte("(* rules *)\nf[x_] :=\n  x + 1\ng = f @ 2\n"))
	if err != nil {
		log.Fatal(err)
	}
	for _, statement := range statements {
		fmt.Println(statement.Line, statement.Expr)
	}
	// Output:
	// 2 f[x_] := x + 1
	// 4 g = f[2]
}

func ExampleReadable() {
	half := mmexpr.Call("Rational", mmexpr.Int(1), mmexpr.Int(2))
	e := mmexpr.Call("Times", half, mmexpr.Call("Power", mmexpr.Sym("x"), half))
	fmt.Println(mmexpr.InputForm(e))
	fmt.Println(mmexpr.InputForm(mmexpr.Readable(e)))
	// Output:
	// Rational[1, 2]*x^Rational[1, 2] <nil>
	// Sqrt[x]/2 <nil>
}

func ExampleExpr_Decimal() {
	e, err := mmexpr.ParseReal("1.25`20*^-1")
	if err != nil {
		log.Fatal(err)
	}
	decimal, _ := e.Decimal()
	value, err := decimal.Rat()
	fmt.Println(e, value, decimal.Precision, err)
	// Output: 0.125`20 1/8 20 <nil>
}
