package expr

import (
	"fmt"

	"mmlink/translate/mmexpr"
)

// Outline returns e with a symbol in place of each term, which only the prover can print well,
// and a legend of Rule[symbol, term].
func Outline(e *mmexpr.Expr) (outline *mmexpr.Expr, legend []*mmexpr.Expr) {
	outline = mmexpr.Rewrite(e, func(part *mmexpr.Expr) *mmexpr.Expr {
		if !IsTerm(part) {
			return nil
		}
		symbol := mmexpr.Sym(fmt.Sprintf("term$%d", len(legend)+1))
		legend = append(legend, mmexpr.Call("Rule", symbol, part))
		return symbol
	})
	return outline, legend
}
