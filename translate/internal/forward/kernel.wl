(* LeanForm in a kernel. LeanRules and the helpers follow this text, generated from the rule files. *)

If[Activate[Inactive[Plus][1, 1]] =!= 2,
  Activate[e_] := e /. Inactive[head_] :> head;
  Activate[e_, heads_] := e /. Inactive[head : heads] :> head]

LeanMode = "generic"
LeanEnv = None
LeanAtoms = {}
LeanBinders = {}
LeanKept = 0

(* For equations that are typed into the kernel. They are more specific, so they come first. *)
LeanCall[name_, args___] := Fold[LeanApp, LeanConst[name, _], {args}]
LeanConvert[args__] := LeanForm[args]

(* The environment is dynamic, so that an equation without one still passes it on. *)
LeanForm[e_] := Which[
  LeanEnv === None, LeanForm[e, {}],
  LeanEnv === LeanLater, LeanLater[e],
  Head[e] === LeanVar, LeanForm[LeanEnv[[First[e] + 1]], Drop[LeanEnv, First[e] + 1]],
  LeanTermQ[e], LeanOrAtom[Replace[e, LeanRules[LeanKey[e]]], e],
  AtomQ[e], e,
  True, Map[LeanForm, e]]
LeanForm[e_, env_] := Which[
  env === LeanEnv, LeanForm[e],
  LeanEnv === LeanLater, LeanLater[e, env],
  LeanEnv === None, Block[{LeanEnv = env, $RecursionLimit = 512}, LeanForm[e //. LeanMData[_, term_] :> term, env]],
  True, Block[{LeanEnv = env}, LeanForm[e]]]

(* For Go, when it needs a right side evaluated: it makes the calls of LeanForm itself. *)
SetAttributes[LeanDeferring, HoldAll]
LeanDeferring[e_] := Block[{LeanEnv = LeanLater}, e]

LeanTermQ[e_] := MemberQ[{LeanApp, LeanLocal, LeanConst, LeanLit, LeanLambda, LeanPi, LeanLet, LeanSort, LeanMetaVar, LeanProj, LeanMData}, Head[e]]

LeanKey[LeanApp[f_, _]] := LeanKey[f]
LeanKey[LeanConst[name_, _]] := name
LeanKey[_] := ""

LeanOrAtom[result_, e_] := If[result === $Failed, LeanAtom[e], result]

(* Atoms. Not every kernel can factor over LeanLocal[...], so each is collapsed to a symbol. *)
LeanAtom[e_] := LeanApplied[Fold[LeanAbstract, {LeanClose[e, LeanEnv], {}}, Reverse[LeanBinders]]]
LeanApplied[{term_, variables_}] := If[variables === {}, LeanSymbol[term], Apply[LeanSymbol[term], variables]]

LeanSymbol[term_] := (
  If[Select[LeanAtoms, Last[#] === term &] === {},
    LeanAtoms = Append[LeanAtoms, Symbol["leanT" <> ToString[Length[LeanAtoms] + 1]] -> term]];
  First[First[Select[LeanAtoms, Last[#] === term &]]])

LeanAbstract[{term_, variables_}, {variable_, type_}] := If[FreeQ[term, variable],
  {term, variables},
  {LeanLambda["x", "default", type, LeanLeaves[LeanBind[variable], term, 0]], Prepend[variables, variable]}]

LeanClose[e_, env_] := If[env === {} || FreeQ[e, LeanVar], e, LeanLeaves[LeanLookUp[env], e, 0]]

(* LeanLeaves[action, term, depth] acts on each leaf of a term, knowing how many binders are above it. *)
LeanLeaves[action_, e_, depth_] := Switch[Head[e],
  LeanApp, LeanApp[LeanLeaves[action, e[[1]], depth], LeanLeaves[action, e[[2]], depth]],
  LeanLambda | LeanPi, Head[e][e[[1]], e[[2]], LeanLeaves[action, e[[3]], depth], LeanLeaves[action, e[[4]], depth + 1]],
  LeanLet, LeanLet[e[[1]], LeanLeaves[action, e[[2]], depth], LeanLeaves[action, e[[3]], depth], LeanLeaves[action, e[[4]], depth + 1], e[[5]]],
  LeanProj, LeanProj[e[[1]], e[[2]], LeanLeaves[action, e[[3]], depth]],
  _, LeanLeaf[action, e, depth]]
LeanLeaf[LeanBind[variable_], e_, depth_] := If[e === variable, LeanVar[depth], e]
LeanLeaf[LeanLookUp[env_], e_, depth_] := If[Head[e] === LeanVar && First[e] >= depth,
  LeanClose[env[[First[e] - depth + 1]], Drop[env, First[e] - depth + 1]],
  e]

LeanCollapse[e_] := Which[LeanTermQ[e], LeanSymbol[e], AtomQ[e], e, True, Apply[LeanCollapse[Head[e]], Map[LeanCollapse, Apply[List, e]]]]
LeanInflate[e_] := e /. LeanAtoms

(* The host wraps a call's value in this, and inflates it. A global call's atoms stay in use. *)
LeanFinish[global_, value___] := Module[{atoms = LeanAtoms},
  If[global, LeanKept = Length[atoms]];
  LeanAtoms = Take[atoms, LeanKept];
  LeanBinders = {};
  {atoms, value}]

(* The primitives, as in primitives.go. A kernel has no side conditions, so a proviso is an If. *)
SetAttributes[LeanProviso, HoldAll]
LeanProviso[claim_, value_, otherwise_] := If[LeanMode === "exact", Inactive[If][claim, value, otherwise], value]

SetAttributes[LeanIf, HoldRest]
LeanIf[test_, then_, otherwise_] := Which[test === True, then, test === False, otherwise, True, Inactive[If][test, then, otherwise]]

LeanFresh[_, type_] := (
  LeanBinders = Append[LeanBinders, {Symbol["leanK" <> ToString[Length[LeanBinders] + 1]], LeanClose[type, LeanEnv]}];
  First[Last[LeanBinders]])

LeanDependsQ[e_, variable_] := !FreeQ[e, variable]
LeanCons[item_, rest_] := If[Head[rest] === List, Prepend[rest, item], $Failed]
LeanValue[e_] := If[FreeQ[e, Inactive[Except[Plus | Times | Power]]] && MatchQ[Activate[e], _Integer | _Rational], Activate[e], e]
LeanEvidentQ[claim_] := TrueQ[Activate[claim]]

LeanSmoothQ[e_, variable_] := Which[
  AtomQ[e] || FreeQ[e, variable], True,
  MatchQ[Head[e], Inactive[Plus | Times | Sin | Cos | Exp | Sinh | Cosh]], Apply[And, Map[LeanSmoothQ[#, variable] &, Apply[List, e]]],
  Head[e] === Inactive[Power], IntegerQ[Last[e]] && Last[e] > 0 && LeanSmoothQ[First[e], variable],
  Head[e] === Inactive[If], LeanEvidentQ[First[e]] && LeanSmoothQ[e[[2]], variable],
  True, False]
