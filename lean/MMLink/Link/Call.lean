module
public import MMLink.Link.MMExpr
public import MMLink.Link.Settings
public meta import Lean.Meta.Basic
public import MMLink.Link.Native
public import MMLink.Link.Table

/-! Requests to the Go library, and its replies as results, warnings, traces and errors. -/

meta section
namespace Mathematica
open Lean Meta

/-- What to ask of the link. `mmlink.cddl` describes the operations. -/
public structure Request where
  op : String
  text : String := ""
  args : Array MMExpr := #[]
  /-- `"exact"`, `"generic"` or `"polynomial"`, for an operation that translates. -/
  mode : String := ""
  /-- The rules to use instead of those in the environment. -/
  rules : Option (Array Source) := none
  /-- Definitions for this call alone. -/
  files : Array Source := #[]
  /-- Whether definitions outlive the call. -/
  global : Bool := false

/-- Why a request failed. -/
public structure Failure where
  /-- One of the kinds in `mmlink.cddl`, such as `"timeout"` or `"unchecked"`. -/
  kind : String
  /-- The cause, with Lean terms in place of the symbols that stood for them. -/
  cause : MessageData
  /-- The place in a source. The line is 0 where there is none. -/
  file : String
  line : Nat
  column : Nat

/-- The cause, after its place if it has one. -/
public def Failure.message (failure : Failure) : MessageData :=
  let file := if failure.file.isEmpty then "" else s!"{failure.file}:"
  if failure.line > 0 then m!"{file}{failure.line}:{failure.column}: {failure.cause}"
  else if file.isEmpty then failure.cause
  else m!"{file} {failure.cause}"

/-- Shows `text` with each symbol for which `legend` has `Rule[symbol, term]` as that term. -/
def withLegend (text : String) (legend : Array MMExpr) : MessageData :=
  let terms := Std.HashMap.ofList <| legend.toList.filterMap fun
    | .app _ #[.sym symbol, .term e] => some (symbol, e)
    | _ => none
  if terms.isEmpty then text else
  let inSymbol (c : Char) := c.isAlphanum || c == '$' || c == '`'
  let render (letters : List Char) : MessageData :=
    let word : String := letters.foldl String.push ""
    match terms.get? word with
    | some e => if e.isFVar || e.isConst then m!"{e}" else m!"({e})"
    | none => m!"{word}"
  .joinSep ((text.toList.splitBy (inSymbol · && inSymbol ·)).map render) .nil

def Request.needsKernel (request : Request) : Bool := ["eval", "show", "query"].contains request.op

def Request.encode (request : Request) (id : Nat) : StateRefT Reflect.Kept MetaM ByteArray := do
  let options ← getOptions
  let seconds := mathematica.timeout.get options
  if seconds == 0 then throwError "mathematica.timeout is 0; set it to the seconds that a call may take"
  let sources (all : Array Source) : Cbor :=
    .array <| all.map fun source => .map #[("name", .text source.name), ("data", .bytes source.data)]
  let (table, args) ← Table.write request.args
  return Cbor.encode <| .map <| #[
    ("version", .nat 1), ("op", .text request.op), ("id", .nat id), ("text", .text request.text),
    ("table", .array table), ("args", .array args),
    ("rules", sources (← request.rules.getDM getRuleSources)), ("files", sources request.files),
    ("global", .bool request.global), ("sandbox", .bool (mathematica.sandbox.get options)),
    ("kernel", .text (mathematica.kernel.get options)),
    ("timeout_ms", .nat (min (seconds * 1000) 0xffffffff)),
    ("trace", .bool (← isTracingEnabledFor `mathematica))
  ] ++ if request.mode.isEmpty then #[] else #[("mode", .text request.mode)]

def outcome (kept : Reflect.Kept) (reply : Cbor) : Except String (Except Failure (Array MMExpr)) := do
  unless (reply.get? "version" >>= Cbor.nat?) == some 1 do throw "its format version is not 1"
  let nodes ← Table.read kept (reply.items "table")
  let resolve (key : String) : Except String (Array MMExpr) :=
    (Table.resolve? nodes (reply.items key)).elim (throw s!"its {key} are not in its table") pure
  let some error := reply.get? "error" | .ok <$> resolve "results"
  let text (key : String) := (error.get? key >>= Cbor.text?).getD ""
  let number (key : String) := (error.get? key >>= Cbor.nat?).getD 0
  return .error {
    kind := text "kind", cause := withLegend (text "message") (← resolve "legend")
    file := text "file", line := number "line", column := number "column" }

def logNotes (reply : Cbor) : MetaM Unit := do
  let texts (key : String) := (reply.items key).filterMap Cbor.text?
  for line in texts "trace" do trace[mathematica] "{line}"
  for line in texts "output" do logInfo line
  for line in texts "warnings" do logWarning line

/-- Like `call`, but returns a failure instead of throwing it. -/
public def tryCall (request : Request) : MetaM (Except Failure (Array MMExpr)) := do
  let id ← Native.freshId
  let (message, kept) ← (request.encode id).run #[]
  -- Under Node there is no editor to interrupt, and a watcher's thread takes seconds to start.
  let interrupt := (← readThe Core.Context).cancelTk?.filter fun _ => request.needsKernel && !Native.isWasm
  let bytes ← Native.exchange id message interrupt
  Core.checkInterrupted
  match Cbor.decode bytes >>= fun reply => (reply, ·) <$> outcome kept reply with
  | .ok (reply, result) => logNotes reply; return result
  | .error why =>
    throwError "The reply from libmmlink is malformed: {why}. Rebuild the package with `lake build`."

/-- Sends a request to the link, with this file's rules and options, and returns its results. -/
public def call (request : Request) : MetaM (Array MMExpr) := do
  match ← tryCall request with
  | .ok results => return results
  | .error failure => throwError failure.message

/-- Like `call`, for an operation that has one result. -/
public def callOne (request : Request) : MetaM MMExpr := do
  let #[result] ← call request | throwError "`{request.op}` did not give one result"
  return result

/-- Asks for the certificate of a built-in problem, which Go has checked in exact arithmetic. -/
public def query (name : String) (args : Array MMExpr) : MetaM MMExpr :=
  callOne { op := "query", text := name, args }

/-- Shows `e` as a kernel would print it, and the Lean terms in it as Lean would. -/
public def MMExpr.describe (e : MMExpr) : MetaM MessageData := do
  let results ← Mathematica.call { op := "describe", args := #[e], rules := some #[] }
  addMessageContext <| withLegend ((results[0]? >>= MMExpr.str?).getD "") results

end Mathematica
