module
public import MMLink.Link.MMExpr
public meta import Init.Data.String
public meta import Lean.Meta.Basic

/-!
One node of a Lean term, to the operands of its row and back. `mmlink.cddl` fixes the layout.
-/

meta section
namespace Mathematica.Reflect
open Lean Meta

def nameParts : Name → Array MMExpr
  | .anonymous => #[]
  | .str parent part => (nameParts parent).push (.str part)
  | .num parent part => (nameParts parent).push (.int part)

def ofNameParts (parts : Array MMExpr) : MMExpr :=
  let plain? (part : MMExpr) := part.str?.filter fun text => !text.isEmpty && !text.toList.contains '.'
  match parts.mapM plain? with
  | some texts => if texts.isEmpty then .call "LeanName" #[] else .str (".".intercalate texts.toList)
  | none => .call "LeanName" parts

/-- A name as a dotted string, or as `LeanName[part, …]` where that would lose something. -/
public def ofName (name : Name) : MMExpr := ofNameParts (nameParts name)

/-- The inverse of `ofName`, with the name put under `parent`. -/
public def toName? (e : MMExpr) (parent : Name := .anonymous) : Option Name :=
  match e with
  | .str dotted => some ((dotted.splitOn ".").foldl .str parent)
  | .app (.sym "LeanName") parts => parts.foldlM (init := parent) fun
    | name, .str part => some (.str name part)
    | name, part => .num name <$> part.nat?
  | _ => none

def ofLevel : Level → MMExpr
  | .zero => .int 0
  | .succ l => match ofLevel l with
    | .int n => .int (n + 1)
    | l => .call "LeanSucc" #[l]
  | .max a b => .call "LeanMax" #[ofLevel a, ofLevel b]
  | .imax a b => .call "LeanIMax" #[ofLevel a, ofLevel b]
  | .param name => .call "LeanParam" #[ofName name]
  | .mvar id => .call "LeanLevelMetaVar" #[ofName id.name]

partial def toLevel? : MMExpr → Option Level
  | .app (.sym "LeanSucc") #[l] => .succ <$> toLevel? l
  | .app (.sym "LeanMax") #[a, b] => .max <$> toLevel? a <*> toLevel? b
  | .app (.sym "LeanIMax") #[a, b] => .imax <$> toLevel? a <*> toLevel? b
  | .app (.sym "LeanParam") #[name] => .param <$> toName? name
  | .app (.sym "LeanLevelMetaVar") #[name] => (.mvar ⟨·⟩) <$> toName? name
  | e => Level.zero.addOffset <$> e.nat?

/-- A private constant goes by the name that its author wrote, so that rules can find it. -/
def ofConst (name : Name) (levels : List Level) : Array MMExpr :=
  let parts := nameParts name
  let levels := MMExpr.list (levels.toArray.map ofLevel)
  match parts[0]?, parts.findIdx? (·.nat? == some 0) with
  | some (MMExpr.str "_private"), some last =>
    #[ofNameParts (parts.extract (last + 1)),
      .call "LeanPrivate" #[ofNameParts (parts.extract 0 (last + 1)), levels]]
  | _, _ => #[ofNameParts parts, levels]

def toConst? (name levels : MMExpr) : Option Expr := do
  let (parent, levels) ← match levels with
    | .app (.sym "LeanPrivate") #[parent, levels] => (·, levels) <$> toName? parent
    | levels => some (.anonymous, levels)
  return .const (← toName? name parent) (← (← levels.list?).mapM toLevel?).toList

def ofBinder : BinderInfo → MMExpr
  | .default => .str "default"
  | .implicit => .str "implicit"
  | .strictImplicit => .str "strictImplicit"
  | .instImplicit => .str "instImplicit"

def toBinder? (e : MMExpr) : Option BinderInfo :=
  [BinderInfo.default, .implicit, .strictImplicit, .instImplicit].find? (ofBinder · == e)

/--
Syntax in metadata points into the source file, which means nothing to a kernel. It stays here
for the length of a call, and `LeanSyntax[i]` stands for it.
-/
public abbrev Kept := Array Syntax

def ofData (data : MData) : StateRefT Kept MetaM MMExpr :=
  .list <$> data.entries.toArray.mapM fun (key, value) => do
    let value ← match value with
      | .ofString text => pure (.str text)
      | .ofBool value => pure (.bool value)
      | .ofName name => pure (.call "LeanName" (nameParts name))
      | .ofNat value => pure (.int value)
      | .ofInt value => pure (.call "LeanInt" #[.int value])
      | .ofSyntax stx => modifyGet fun kept => (.call "LeanSyntax" #[.int kept.size], kept.push stx)
    return .list #[ofName key, value]

def toData? (kept : Kept) (data : MMExpr) : Option MData := do
  let entries ← (← data.list?).mapM fun entry => do
    let #[key, value] ← entry.list? | none
    let value : DataValue ← match value with
      | .str text => some (.ofString text)
      | .sym name => some (.ofBool (name == "True"))
      | .int _ => .ofNat <$> value.nat?
      | .app (.sym "LeanInt") #[.int value] => some (.ofInt value)
      | .app (.sym "LeanSyntax") #[.int i] => some (.ofSyntax (kept.getD i.toNat .missing))
      | name => .ofName <$> toName? name
    return (← toName? key, value)
  return ⟨entries.toList⟩

/-- The tag and operands of the row for `e`, which must have no assigned metavariables. -/
public def toRow (e : Expr) : StateRefT Kept MetaM (Nat × Array MMExpr) := do
  match e with
  | .bvar index => return (8, #[.int index])
  | .sort level => return (9, #[ofLevel level])
  | .const name levels => return (10, ofConst name levels)
  | .fvar id =>
    let decl ← id.getDecl
    return (11, #[ofName id.name, ofName decl.userName, ofBinder decl.binderInfo,
      .term (← instantiateMVars decl.type)])
  | .mvar id => return (12, #[ofName id.name, .term (← mvarType id)])
  | .app f x => return (13, #[.term f, .term x])
  | .lam name type body binder => return (14, #[ofName name, ofBinder binder, .term type, .term body])
  | .forallE name type body binder => return (15, #[ofName name, ofBinder binder, .term type, .term body])
  | .letE name type value body nondep =>
    return (16, #[ofName name, .term type, .term value, .term body, .bool nondep])
  | .lit (.natVal value) => return (17, #[.int value])
  | .lit (.strVal text) => return (17, #[.str text])
  | .mdata data e => return (18, #[← ofData data, .term e])
  | .proj name index e => return (19, #[ofName name, .int index, .term e])
where
  /-- The type may mention locals that are out of scope here. They cannot be looked up, so it is left out. -/
  mvarType (id : MVarId) : MetaM Expr := do
    let type ← instantiateMVars (← id.getDecl).type
    let context ← getLCtx
    return if type.hasAnyFVar (!context.contains ·) then .const .anonymous [] else type

/-- The inverse of `toRow`. -/
public def ofRow? (kept : Kept) : Nat → Array MMExpr → Option Expr
  | 13, #[.term f, .term x] => some (.app f x)
  | 8, #[index] => .bvar <$> index.nat?
  | 9, #[level] => .sort <$> toLevel? level
  | 10, #[name, levels] => toConst? name levels
  | 11, #[id, _, _, _] => (.fvar ⟨·⟩) <$> toName? id
  | 12, #[id, _] => (.mvar ⟨·⟩) <$> toName? id
  | 14, #[name, binder, .term type, .term body] => (.lam · type body ·) <$> toName? name <*> toBinder? binder
  | 15, #[name, binder, .term type, .term body] => (.forallE · type body ·) <$> toName? name <*> toBinder? binder
  | 16, #[name, .term type, .term value, .term body, .sym nondep] =>
    (.letE · type value body (nondep == "True")) <$> toName? name
  | 17, #[.str text] => some (.lit (.strVal text))
  | 17, #[value] => (.lit <| .natVal ·) <$> value.nat?
  | 18, #[data, .term e] => (.mdata · e) <$> toData? kept data
  | 19, #[name, index, .term e] => (.proj · · e) <$> toName? name <*> index.nat?
  | _, _ => none

end Mathematica.Reflect
