package kernel

import (
	"maps"
	"slices"
	"strings"

	"mmlink/translate/mmexpr"
)

type names map[string]bool

func setOf(words string) names {
	set := names{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

func (n names) meets(other names) bool {
	for name := range n {
		if other[name] {
			return true
		}
	}
	return false
}

var (
	// assigners change the symbol that their first argument names, and clearers those that any does.
	assigners = setOf(`Set SetDelayed UpSet UpSetDelayed TagSet TagSetDelayed Unset TagUnset Increment Decrement PreIncrement
		PreDecrement AddTo SubtractFrom TimesBy DivideBy ApplyTo AppendTo PrependTo AssociateTo KeyDropFrom SetAttributes ClearAttributes`)
	clearers = setOf(`Clear ClearAll Protect`)
	delayers = setOf(`SetDelayed UpSetDelayed TagSetDelayed RuleDelayed Function`)
	// wrappers, on the left of an assignment, stand for their first argument.
	wrappers = setOf(`Part HoldPattern Condition PatternTest Attributes OwnValues DownValues UpValues SubValues`)
	// annotations, on the left of an assignment, set what one kernel or another cannot clear.
	annotations = setOf(`Options Default Format MessageName N NValues FormatValues DefaultValues Messages`)
	// settings change the kernel itself, and loaders run code that the job does not show.
	settings = setOf(`Unprotect Remove Locked SetOptions SetSystemOptions Off On SetDirectory ResetDirectory SetEnvironment
		SeedRandom OpenRead OpenWrite OpenAppend LaunchKernels SessionSubmit RunScheduledTask Install LoadModule`)
	loaders = setOf(`Get Needs Import ImportString ToExpression Uncompress Begin BeginPackage End EndPackage DeclarePackage`)
	// finders reach a symbol that the job does not spell.
	finders = setOf(`Symbol Names NameQ Information Definition`)
)

// changes is what some code may do to a kernel.
type changes struct {
	writes     names
	attributes bool // It sets attributes.
	lasting    bool // Clearing writes would not undo it.
	hidden     bool // It writes to symbols that it does not spell.
}

func (c *changes) any() bool { return len(c.writes) > 0 || c.lasting || c.hidden }

func (c *changes) add(other changes) {
	if c.writes == nil {
		c.writes = names{}
	}
	maps.Copy(c.writes, other.writes)
	c.attributes = c.attributes || other.attributes
	c.lasting = c.lasting || other.lasting
	c.hidden = c.hidden || other.hidden
}

// effects is a cautious reading of what some code touches, from its syntax alone.
type effects struct {
	mentions names
	// now is done by reading the code, and later by calling what it defines.
	now, later changes
	// aliases are the symbols that it gives a second name, through which it can define them.
	aliases names
	// inputs are the symbols whose values decide what it defines.
	inputs names
}

func newEffects() *effects {
	return &effects{mentions: names{}, aliases: names{}, inputs: names{}, now: changes{writes: names{}}, later: changes{writes: names{}}}
}

func (f *effects) add(other *effects) {
	maps.Copy(f.mentions, other.mentions)
	maps.Copy(f.aliases, other.aliases)
	maps.Copy(f.inputs, other.inputs)
	f.now.add(other.now)
	f.later.add(other.later)
}

// all returns what the code does if it also calls what it defines.
func (f *effects) all() (c changes) {
	c.add(f.now)
	c.add(f.later)
	return c
}

// names reports whether f mentions a symbol that other defines.
func (f *effects) names(other *effects) bool {
	return other.now.writes.meets(f.mentions) || other.later.writes.meets(f.mentions)
}

// sees reports whether f could in any way tell that other has run.
func (f *effects) sees(other *effects) bool {
	if !other.now.any() {
		return false
	}
	for name := range other.now.writes {
		if strings.HasPrefix(name, "$") { // The kernel itself may consult it.
			return true
		}
	}
	return f.names(other) || other.now.lasting || other.now.hidden || f.now.hidden || f.later.hidden || finders.meets(f.mentions)
}

// read adds the effects of a statement.
func (f *effects) read(e *mmexpr.Expr) {
	scope{f, &f.now, nil}.visit(e)
	f.readInputs(e)
}

func (f *effects) readInputs(statement *mmexpr.Expr) {
	evaluated := []*mmexpr.Expr{statement}
	switch head, args := statement.HeadName(), statement.Args(); {
	case head == "CompoundExpression":
		for _, arg := range args {
			f.readInputs(arg)
		}
		return
	case clearers[head] || head == "SetAttributes":
		return
	case statement.IsCall("SetDelayed", 2):
		evaluated = args[0].Args()
	case statement.IsCall("Set", 2):
		evaluated = slices.Concat(args[0].Args(), args[1:])
	}
	mmexpr.Walk(mmexpr.List(evaluated...), func(e *mmexpr.Expr) bool {
		if e.Kind() == mmexpr.Symbol {
			f.inputs[plainName(e.Text())] = true
		}
		return true
	})
}

// scope is a place in some code.
type scope struct {
	*effects
	into  *changes
	bound *binding
}

// binding is a symbol that is either a Module's own, or a parameter that could stand for any symbol.
type binding struct {
	name  string
	local bool
	outer *binding
}

func (s scope) visit(e *mmexpr.Expr) {
	if e.Kind() == mmexpr.Symbol {
		s.mention(e.Text())
		name := plainName(e.Text())
		s.into.hidden = s.into.hidden || assigners[name] || clearers[name] // as in Set @@ pair
		return
	}
	if e.Kind() != mmexpr.Application {
		return
	}
	head, args := plainName(e.HeadName()), e.Args()
	if head == "" {
		s.visit(e.Head())
	} else {
		s.mention(e.HeadName())
	}
	switch {
	case len(args) == 0:
		return
	case assigners[head]:
		s.assignment(head, args)
	case clearers[head]:
		s.into.attributes = true
		s.write(mmexpr.List(args...))
	case len(args) == 2 && (head == "Module" || head == "With" || head == "Block") && args[0].HeadName() == "List":
		s.scoping(head, args[0].Args(), args[1])
		return
	}
	for i, arg := range args {
		if delayers[head] && i == len(args)-1 {
			s = s.delayed(head, args[:i])
		}
		s.visit(arg)
	}
}

func (s scope) mention(fullName string) {
	name := plainName(fullName)
	s.mentions[name] = true
	s.into.lasting = s.into.lasting || settings[name]
	s.into.hidden = s.into.hidden || loaders[name]
}

func (s scope) assignment(head string, args []*mmexpr.Expr) {
	s.into.attributes = s.into.attributes || strings.HasSuffix(head, "Attributes") || args[0].HeadName() == "Attributes"
	if last := args[len(args)-1]; len(args) == 2 && strings.HasPrefix(head, "Set") && last.Kind() == mmexpr.Symbol {
		s.aliases[plainName(last.Text())] = true
	}
	if strings.HasPrefix(head, "UpSet") {
		s.write(mmexpr.List(args[0].Args()...))
	} else {
		s.write(args[0])
	}
}

// scoping visits Module, With or Block. Their initial values assign nothing that lasts.
func (s scope) scoping(head string, variables []*mmexpr.Expr, body *mmexpr.Expr) {
	inner := s
	for _, variable := range variables {
		if variable.IsCall("Set", 2) {
			s.visit(variable.Args()[1])
			variable = variable.Args()[0]
		}
		if head != "Block" { // Woxi's Block does not take back down-values.
			inner.bound = &binding{variable.Text(), head == "Module", inner.bound}
		}
	}
	inner.visit(body)
}

// delayed returns the scope of the right side of a rule or the body of a function.
func (s scope) delayed(head string, left []*mmexpr.Expr) scope {
	if head != "Function" && head != "RuleDelayed" { // Those may be applied on the spot.
		s.into = &s.later
	}
	mmexpr.Walk(mmexpr.List(left...), func(e *mmexpr.Expr) bool {
		if e.IsCall("Pattern", 2) {
			s.bound = &binding{e.Args()[0].Text(), false, s.bound}
		} else if head == "Function" && e.Kind() == mmexpr.Symbol && !e.IsSym("List") {
			s.bound = &binding{e.Text(), false, s.bound}
		}
		return true
	})
	return s
}

// write notes an assignment to target.
func (s scope) write(target *mmexpr.Expr) {
	head, args := plainName(target.HeadName()), target.Args()
	switch {
	case target.Kind() == mmexpr.Symbol:
		s.writeSymbol(target.Text())
	case target.Kind() == mmexpr.String || head == "Evaluate" || head == "Slot" || head == "Symbol":
		s.into.hidden = true
	case target.Kind() != mmexpr.Application:
	case head == "List":
		for _, arg := range args {
			s.write(arg)
		}
	case len(args) > 0 && (wrappers[head] || annotations[head]):
		s.into.lasting = s.into.lasting || annotations[head]
		s.write(args[0])
	case head == "Pattern" || head == "Blank":
		if len(args) > 0 {
			s.write(args[len(args)-1])
		}
	default:
		s.write(target.Head())
	}
}

func (s scope) writeSymbol(name string) {
	for b := s.bound; b != nil; b = b.outer {
		if b.name == name {
			s.into.hidden = s.into.hidden || !b.local
			return
		}
	}
	s.into.writes[plainName(name)] = true
}

// plainName drops the contexts that a bare name already reaches.
func plainName(name string) string {
	for _, context := range []string{"Global`", "System`", "`"} {
		if rest, ok := strings.CutPrefix(name, context); ok && !strings.Contains(rest, "`") {
			return rest
		}
	}
	return name
}

func (n names) sorted() []string { return slices.Sorted(maps.Keys(n)) }
