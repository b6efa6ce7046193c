package mmexpr

import (
	"strings"
	"sync"
)

// level is how tightly an operator binds. The order is that of the language's table of operators.
type level uint8

const (
	levelAny level = iota
	levelCompound
	levelPut
	levelSet
	levelTherefore
	levelPostfix
	levelColon
	levelFunction
	levelUpdate
	levelReplace
	levelRule
	levelTwoWayRule
	levelCondition
	levelStringExpression
	levelOptional
	levelPattern
	levelAlternatives
	levelRepeated
	levelTee
	levelImplies
	levelEquivalent
	levelOr
	levelXor
	levelAnd
	levelNot
	levelElement
	levelSame
	levelArrow
	levelCompare
	levelEdge
	levelSpan
	levelUnion
	levelIntersection
	levelPlus
	levelCirclePlus
	levelStar
	levelTimes
	levelCenterDot
	levelCircleTimes
	levelVee
	levelWedge
	levelDiamond
	levelBackslash
	levelDivide
	levelSign
	levelDot
	levelTensorProduct
	levelCross
	levelNonCommutative
	levelCircleDot
	levelSmallCircle
	levelRoot
	levelPower
	levelStringJoin
	levelDerivative
	levelTranspose
	levelFactorial
	levelMap
	levelInfix
	levelPrefix
	levelRightComposition
	levelComposition
	levelPreIncrement
	levelIncrement
	levelCall
	levelPatternTest
	levelMessageName
	levelAtom
)

// fixity is how an operator after an operand combines it with what follows.
type fixity uint8

const (
	special fixity = iota // The parser has a case for it.
	flat                  // a ∘ b ∘ c is head[a, b, c].
	left
	right
	postfix
)

// operator is a piece of punctuation. One with no level never follows an operand.
type operator struct {
	text   string
	head   string
	level  level
	fixity fixity
	// aliases are its other spellings: names of characters, or what Mathics3 prints for them.
	aliases string
	// prefix is the head that it applies before an operand, which it reads at prefixLevel.
	prefix      string
	prefixLevel level
	// closer ends what it opens; the items between become the arguments of prefix.
	closer string
}

var operators = []*operator{
	{text: "(", closer: ")"},
	{text: "{", closer: "}", prefix: "List"},
	{text: "<|", closer: "|>", prefix: "Association", aliases: "LeftAssociation"},
	{text: "⌊", closer: "⌋", prefix: "Floor"},
	{text: "⌈", closer: "⌉", prefix: "Ceiling"},
	{text: "⟨", closer: "⟩", prefix: "AngleBracket", aliases: "LeftAngleBracket"},
	{text: "[", closer: "]", level: levelCall},
	{text: "〚", closer: "〛", level: levelCall, aliases: "⟦"},
	{text: ")"}, {text: "}"}, {text: "]"}, {text: "⌋"}, {text: "⌉"},
	{text: "|>", aliases: "RightAssociation"},
	{text: "⟩", aliases: "RightAngleBracket"},
	{text: "〛", aliases: "⟧"},
	{text: ",", aliases: "InvisibleComma"},
	{text: "<<", prefix: "Get"},
	{text: "√", prefix: "Sqrt", prefixLevel: levelRoot},
	{text: "∛", prefix: "CubeRoot", prefixLevel: levelRoot},
	{text: "∇", prefix: "Del", prefixLevel: levelRoot},
	{text: "¬", prefix: "Not", prefixLevel: levelNot},

	{text: "::", head: "MessageName", level: levelMessageName},
	{text: "?", head: "PatternTest", level: levelPatternTest, fixity: left},
	{text: "++", head: "Increment", level: levelIncrement, fixity: postfix, prefix: "PreIncrement", prefixLevel: levelPreIncrement},
	{text: "--", head: "Decrement", level: levelIncrement, fixity: postfix, prefix: "PreDecrement", prefixLevel: levelPreIncrement},
	{text: "@*", head: "Composition", level: levelComposition, fixity: flat},
	{text: "/*", head: "RightComposition", level: levelRightComposition, fixity: flat},
	{text: "@", level: levelPrefix, aliases: "InvisibleApplication"},
	{text: "~", level: levelInfix},
	{text: "/@", head: "Map", level: levelMap, fixity: right},
	{text: "//@", head: "MapAll", level: levelMap, fixity: right},
	{text: "@@", head: "Apply", level: levelMap, fixity: right},
	{text: "@@@", level: levelMap},
	{text: "!", head: "Factorial", level: levelFactorial, fixity: postfix, prefix: "Not", prefixLevel: levelNot},
	{text: "!!", head: "Factorial2", level: levelFactorial, fixity: postfix, prefix: "Not", prefixLevel: levelNot},
	{text: "\uf3c7", head: "Transpose", level: levelTranspose, fixity: postfix},
	{text: "\uf3c8", head: "Conjugate", level: levelTranspose, fixity: postfix},
	{text: "\uf3c9", head: "ConjugateTranspose", level: levelTranspose, fixity: postfix},
	{text: "'", level: levelDerivative},
	{text: "<>", head: "StringJoin", level: levelStringJoin, fixity: flat},
	{text: "^", head: "Power", level: levelPower, fixity: right},
	{text: "∘", head: "SmallCircle", level: levelSmallCircle, fixity: flat},
	{text: "⊙", head: "CircleDot", level: levelCircleDot, fixity: flat},
	{text: "**", head: "NonCommutativeMultiply", level: levelNonCommutative, fixity: flat},
	{text: "\uf4a0", head: "Cross", level: levelCross, fixity: flat, aliases: "⨯"},
	{text: "\uf3da", head: "TensorProduct", level: levelTensorProduct, fixity: flat},
	{text: ".", head: "Dot", level: levelDot, fixity: flat},
	{text: "/", level: levelDivide, aliases: "Divide"},
	{text: "∖", head: "Backslash", level: levelBackslash, fixity: flat},
	{text: "⋄", head: "Diamond", level: levelDiamond, fixity: flat},
	{text: "⋀", head: "Wedge", level: levelWedge, fixity: flat},
	{text: "⋁", head: "Vee", level: levelVee, fixity: flat},
	{text: "⊗", head: "CircleTimes", level: levelCircleTimes, fixity: flat},
	{text: "·", head: "CenterDot", level: levelCenterDot, fixity: flat},
	{text: "*", level: levelTimes, aliases: "Times InvisibleTimes"},
	{text: "⋆", head: "Star", level: levelStar, fixity: flat},
	{text: "⊕", head: "CirclePlus", level: levelCirclePlus, fixity: flat},
	{text: "⊖", head: "CircleMinus", level: levelCirclePlus, fixity: left},
	{text: "+", level: levelPlus, prefix: "Plus", prefixLevel: levelSign},
	{text: "-", level: levelPlus, prefix: "Minus", prefixLevel: levelSign, aliases: "Minus"},
	{text: "±", head: "PlusMinus", level: levelPlus, fixity: left, prefix: "PlusMinus", prefixLevel: levelSign},
	{text: "∓", head: "MinusPlus", level: levelPlus, fixity: left, prefix: "MinusPlus", prefixLevel: levelSign},
	{text: "⋂", head: "Intersection", level: levelIntersection, fixity: flat, aliases: "∩"},
	{text: "⋃", head: "Union", level: levelUnion, fixity: flat, aliases: "∪"},
	{text: ";;", level: levelSpan, prefix: "Span"},
	{text: "\uf3d4", head: "UndirectedEdge", level: levelEdge, fixity: right},
	{text: "\uf3d5", head: "DirectedEdge", level: levelEdge, fixity: right},
	{text: "==", head: "Equal", level: levelCompare, aliases: "Equal LongEqual ⩵"},
	{text: "!=", head: "Unequal", level: levelCompare, aliases: "NotEqual"},
	{text: "<", head: "Less", level: levelCompare},
	{text: ">", head: "Greater", level: levelCompare},
	{text: "<=", head: "LessEqual", level: levelCompare, aliases: "LessEqual LessSlantEqual"},
	{text: ">=", head: "GreaterEqual", level: levelCompare, aliases: "GreaterEqual GreaterSlantEqual"},
	{text: "≡", head: "Congruent", level: levelCompare, fixity: flat},
	{text: "≢", head: "NotCongruent", level: levelCompare, fixity: flat},
	{text: "∼", head: "Tilde", level: levelCompare, fixity: flat},
	{text: "≈", head: "TildeTilde", level: levelCompare, fixity: flat},
	{text: "≃", head: "TildeEqual", level: levelCompare, fixity: flat},
	{text: "≅", head: "TildeFullEqual", level: levelCompare, fixity: flat},
	{text: "∝", head: "Proportional", level: levelCompare, fixity: flat},
	{text: "≪", head: "LessLess", level: levelCompare, fixity: flat},
	{text: "≫", head: "GreaterGreater", level: levelCompare, fixity: flat},
	{text: "≺", head: "Precedes", level: levelCompare, fixity: flat},
	{text: "≻", head: "Succeeds", level: levelCompare, fixity: flat},
	{text: "←", head: "LeftArrow", level: levelArrow, fixity: flat},
	{text: "→", head: "RightArrow", level: levelArrow, fixity: flat},
	{text: "↔", head: "LeftRightArrow", level: levelArrow, fixity: flat},
	{text: "⟶", head: "LongRightArrow", level: levelArrow, fixity: flat},
	{text: "⇒", head: "DoubleRightArrow", level: levelArrow, fixity: flat},
	{text: "⇔", head: "DoubleLeftRightArrow", level: levelArrow, fixity: flat},
	{text: "===", head: "SameQ", level: levelSame, fixity: flat},
	{text: "=!=", head: "UnsameQ", level: levelSame, fixity: flat},
	{text: "∈", head: "Element", level: levelElement, fixity: flat},
	{text: "∉", head: "NotElement", level: levelElement, fixity: flat},
	{text: "∋", head: "ReverseElement", level: levelElement, fixity: flat},
	{text: "⊂", head: "Subset", level: levelElement, fixity: flat},
	{text: "⊃", head: "Superset", level: levelElement, fixity: flat},
	{text: "⊆", head: "SubsetEqual", level: levelElement, fixity: flat},
	{text: "⊇", head: "SupersetEqual", level: levelElement, fixity: flat},
	{text: "&&", head: "And", level: levelAnd, fixity: flat, aliases: "And"},
	{text: "⊼", head: "Nand", level: levelAnd, fixity: flat},
	{text: "⊻", head: "Xor", level: levelXor, fixity: flat},
	{text: "\uf4a2", head: "Xnor", level: levelXor, fixity: flat},
	{text: "||", head: "Or", level: levelOr, fixity: flat, aliases: "Or"},
	{text: "⊽", head: "Nor", level: levelOr, fixity: flat},
	{text: "⧦", head: "Equivalent", level: levelEquivalent, fixity: flat},
	{text: "\uf523", head: "Implies", level: levelImplies, fixity: right, aliases: "⟹"},
	{text: "⊢", head: "RightTee", level: levelTee, fixity: right},
	{text: "⊨", head: "DoubleRightTee", level: levelTee, fixity: right},
	{text: "..", head: "Repeated", level: levelRepeated, fixity: postfix},
	{text: "...", head: "RepeatedNull", level: levelRepeated, fixity: postfix},
	{text: "|", head: "Alternatives", level: levelAlternatives, fixity: flat},
	{text: ":", head: "Optional", level: levelOptional, fixity: left},
	{text: "~~", head: "StringExpression", level: levelStringExpression, fixity: flat},
	{text: "/;", head: "Condition", level: levelCondition, fixity: left},
	{text: "<->", head: "TwoWayRule", level: levelTwoWayRule, fixity: right, aliases: "TwoWayRule"},
	{text: "->", head: "Rule", level: levelRule, fixity: right, aliases: "Rule ⇾"},
	{text: ":>", head: "RuleDelayed", level: levelRule, fixity: right, aliases: "RuleDelayed ⧴"},
	{text: "/.", head: "ReplaceAll", level: levelReplace, fixity: left},
	{text: "//.", head: "ReplaceRepeated", level: levelReplace, fixity: left},
	{text: "+=", head: "AddTo", level: levelUpdate, fixity: right},
	{text: "-=", head: "SubtractFrom", level: levelUpdate, fixity: right},
	{text: "*=", head: "TimesBy", level: levelUpdate, fixity: right},
	{text: "/=", head: "DivideBy", level: levelUpdate, fixity: right},
	{text: "//=", head: "ApplyTo", level: levelPostfix, fixity: right},
	{text: "&", head: "Function", level: levelFunction, fixity: postfix},
	{text: "∶", head: "Colon", level: levelColon, fixity: flat},
	{text: "//", level: levelPostfix},
	{text: "∴", head: "Therefore", level: levelTherefore, fixity: right},
	{text: "∵", head: "Because", level: levelTherefore, fixity: left},
	{text: "|->", head: "Function", level: levelSet, fixity: right, aliases: "Function ↦"},
	{text: "=", head: "Set", level: levelSet, fixity: right},
	{text: ":=", head: "SetDelayed", level: levelSet, fixity: right},
	{text: "^=", head: "UpSet", level: levelSet, fixity: right},
	{text: "^:=", head: "UpSetDelayed", level: levelSet, fixity: right},
	{text: "/:", level: levelSet},
	{text: ">>", head: "Put", level: levelPut},
	{text: ">>>", head: "PutAppend", level: levelPut},
	{text: ";", level: levelCompound},
}

// asciiOperators lists the operators that start with each byte, the longest first.
var asciiOperators = sync.OnceValue(func() *[128][]*operator {
	var index [128][]*operator
	for length := 3; length > 0; length-- {
		for _, op := range operators {
			if first := op.text[0]; first < 128 && len(op.text) == length {
				index[first] = append(index[first], op)
			}
		}
	}
	return &index
})

// operatorCharacters gives the operator that a character outside ASCII spells.
var operatorCharacters = sync.OnceValue(func() map[rune]*operator {
	index := map[rune]*operator{}
	for _, op := range operators {
		for spelling := range strings.FieldsSeq(op.text + " " + op.aliases) {
			if r, ok := namedCharacters()[spelling]; ok {
				index[r] = op
			} else if r := []rune(spelling)[0]; r >= 128 {
				index[r] = op
			}
		}
	}
	return index
})

// printedOperators gives the ASCII operator that InputForm writes for a head.
var printedOperators = sync.OnceValue(func() map[string]*operator {
	index := map[string]*operator{}
	for _, op := range operators {
		regular := op.fixity != special || op.level == levelCompare
		if regular && op.text[0] < 128 && op.text != "|->" && op.text != "//=" {
			index[op.head] = op
		}
	}
	return index
})
