package expr_test

import (
	"fmt"

	"mmlink/translate/expr"
	"mmlink/translate/mmexpr"
)

func ExampleApp() {
	fmt.Println(expr.App(expr.Const("twice"), expr.Local("_uniq.7", "x", expr.Const("Int"))))
	// Output: LeanApp[LeanConst["twice", {}], LeanLocal["_uniq.7", "x", "default", LeanConst["Int", {}]]]
}

func ExampleSpine() {
	annotated := expr.MDataForm.New(mmexpr.List(), expr.App(expr.Const("Nat.add"), expr.Nat(1)))
	f, args := expr.Spine(expr.App(annotated, expr.Var(0)))
	fmt.Println(expr.ConstName(f), args)
	// Output: Nat.add [LeanLit[1] LeanVar[0]]
}
