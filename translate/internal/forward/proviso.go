package forward

import (
	"mmlink/translate/mmexpr"
	"mmlink/translate/wire"
)

// assumingHead marks, as LeanAssuming[number, value], a value that is right only given a proviso.
const assumingHead = "LeanAssuming"

// proviso is a claim, translated and with the prover's own terms in place, and the value where it fails.
type proviso struct{ claim, source, otherwise *mmexpr.Expr }

// proviso compiles LeanProviso[claim, value, otherwise]. In an exact translation a claim that the
// prover can state becomes a side condition. One about bound variables cannot leave its binder, and
// one about numbers alone is for the kernel to settle, so these become an If.
func (c *compiler) proviso(claim, value, otherwise *mmexpr.Expr) code {
	claimed, then, orElse := c.code(claim), c.code(value), c.code(otherwise)
	wasQuoting := c.quoting
	c.quoting = true
	quoted := c.code(claim)
	c.quoting = wasQuoting
	return func(fr *frame) *mmexpr.Expr {
		ev := fr.ev
		if ev.mode != wire.Exact {
			return then(fr)
		}
		whole := claimed(fr)
		open := ev.decide(whole)
		switch {
		case open.IsSym("True"):
			return then(fr)
		case open.IsSym("False"):
			return orElse(fr)
		}
		source := ev.undecided(whole, quoted(fr))
		if ev.hasVariable(source) || !ev.hasAtom(open) {
			return mmexpr.Call("If", open, then(fr), orElse(fr))
		}
		p := proviso{open, source, orElse(fr)}
		ev.provisos = append(ev.provisos, p)
		return mmexpr.Call(assumingHead, mmexpr.Int(len(ev.provisos)-1), then(fr))
	}
}

// provisoOf returns the proviso that e marks, or nil.
func (ev *evaluator) provisoOf(e *mmexpr.Expr) *proviso {
	if !e.IsCall(assumingHead, 2) {
		return nil
	}
	if n := e.Args()[0].Int(); n != nil && n.IsUint64() && n.Uint64() < uint64(len(ev.provisos)) {
		return &ev.provisos[n.Uint64()]
	}
	return nil
}

// undecided drops from the source of a claim the operands that decide drops from the claim.
func (ev *evaluator) undecided(claim, source *mmexpr.Expr) *mmexpr.Expr {
	if !isConnective(claim) || source.HeadName() != claim.HeadName() || len(source.Args()) != len(claim.Args()) {
		return source
	}
	return connect(claim.Head(), len(claim.Args()), func(i int) *mmexpr.Expr {
		if verdict := ev.decide(claim.Args()[i]); isBoolean(verdict) {
			return verdict
		}
		return source.Args()[i]
	})
}
