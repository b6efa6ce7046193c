module
public meta import MMLinkFFI
public meta import Lean.LoadDynlib
public meta import Lean.Util.Path

/-! Loading the Go library, and making a call to it that can be interrupted. -/

meta section
namespace Mathematica.Native
open Lean

/-- Whether this Lean runs under Node, whose runner supplies the externs. -/
public def isWasm : Bool := System.Platform.target.startsWith "wasm"

initialize loaded : IO.Ref Bool ← IO.mkRef isWasm
initialize lastId : IO.Ref Nat ← IO.mkRef 0

def libraryFile (name : String) : String :=
  if System.Platform.isWindows then s!"{name}.dll"
  else if System.Platform.isOSX then s!"lib{name}.dylib"
  else s!"lib{name}.so"

/-- `lake env lean` loads no native code, and calling a missing extern aborts the process. -/
def load : IO Unit := do
  if ← loaded.get then return
  let olean ← findOLean `MMLinkFFI
  let folder := (olean.parent >>= (·.parent)).getD "."
  for name in ["mmlink", "mmlink_MMLinkFFI"] do
    let library := folder / libraryFile name
    unless ← library.pathExists do
      throw <| .userError s!"{library} is missing. Run `lake build MMLink MMLinkFFI:shared`, \
        which needs Go and a C compiler."
    loadDynlib library
  loaded.set true

/-- A number that no other call in this process has. -/
public def freshId : BaseIO Nat := lastId.modifyGet fun id => (id + 1, id + 1)

def watch (id : Nat) (interrupt : IO.CancelToken) (finished : IO.Ref Bool) : BaseIO Unit := do
  while !(← finished.get) do
    if ← interrupt.isSet then
      discard <| FFI.cancel ⟨.ofFn (n := 8) fun i => (id >>> (8 * i.val)).toUInt8⟩
      break
    IO.sleep 20

/--
Sends the request that has the given id, and waits for the reply. A watcher cancels the call
when `interrupt` is set; the call itself stays on this thread, so that watching never delays it.
-/
public def exchange (id : Nat) (request : ByteArray) (interrupt : Option IO.CancelToken) : IO ByteArray := do
  load
  let finished ← IO.mkRef false
  if let some token := interrupt then
    discard <| BaseIO.asTask (watch id token finished) .dedicated
  let reply ← FFI.call request
  finished.set true
  return reply

end Mathematica.Native
