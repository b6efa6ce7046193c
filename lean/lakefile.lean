import Lake
open Lake DSL System

package mmlink where
  -- `Link/Native.lean` finds the libraries from an `.olean`, so the artifact cache must put all in their places.
  restoreAllArtifacts := true

/-- A checkout builds its Go code. A release archive has no Go source, and holds the results. -/
def isCheckout (root : FilePath) : BaseIO Bool := (root / "go.mod").pathExists

/-- Whether a file is Go source, or something that Go source includes or embeds. -/
def isGoInput (file : FilePath) : Bool :=
  ["go", "h", "wl", "txt", "py", "gp", "sing", "mac"].any (file.extension == some ·)

/-- Runs `go build` in the checkout. -/
def goBuild (root out : FilePath) (args : Array String)
    (env : Array (String × Option String) := #[]) : LogIO Unit := do
  unless ← testProc { cmd := "go", args := #["version"] } do
    error "mmlink's tactics need Go 1.26 or later to build: see https://go.dev/dl. \
      A release archive needs no Go, and neither does `import MMLink.Check`."
  let args := #["build", "-trimpath", "-buildvcs=false", "-o", out.toString] ++ args
  proc { cmd := "go", args, cwd := root, env }

/-- `libmmlink`, and beside it the WASM module that its sandbox runs. -/
target goLibrary pkg : Dynlib := do
  let root := pkg.dir / ".."
  let library := pkg.sharedLibDir / nameToSharedLib "mmlink"
  let guest := pkg.sharedLibDir / "mmlink.wasm"
  let prebuilt := #[nameToSharedLib "mmlink", "mmlink.wasm"].map fun (name : String) => root / "build" / name
  let checkout ← isCheckout root
  let inputs ← if checkout then do
      let folders ← #["ffi", "host", "wasm", "translate"].mapM fun (name : String) =>
        inputDir (root / name) true isGoInput
      pure <| (Job.mixArray folders).mix (← inputTextFile (root / "go.mod"))
    else
      pure <| Job.mixArray (← prebuilt.mapM (inputBinFile ·))
  inputs.mapM fun _ => do
    addPlatformTrace
    buildFileUnlessUpToDate' library do
      createParentDirs library
      if checkout then
        goBuild root guest #["-buildmode=c-shared", "./wasm/guest"] #[("GOOS", "wasip1"), ("GOARCH", "wasm")]
        goBuild root library #["-buildmode=c-shared", "./ffi"] #[("CGO_ENABLED", "1")]
      else
        for source in prebuilt, copy in #[library, guest] do
          removeFileIfExists copy -- a running Lean may have it loaded
          IO.FS.writeBinFile copy (← IO.FS.readBinFile source)
    return { path := library, name := "mmlink" }

target shim pkg : FilePath := do
  let ffi := pkg.dir / ".." / "ffi"
  let source ← inputTextFile (ffi / "lean" / "shim.c")
  let header ← inputTextFile (ffi / "mmlink.h")
  let includes := #["-I", (← getLeanIncludeDir).toString, "-I", ffi.toString]
  buildO (pkg.buildDir / "shim.o") (source.zipWith (fun file _ => file) header) includes #["-fPIC"] "cc" getLeanTrace

/-- Only the externs are compiled to native code; the tactics stay interpreted. -/
lean_lib MMLinkFFI where
  precompileModules := true
  moreLinkObjs := #[shim]
  moreLinkLibs := #[goLibrary]

@[default_target] lean_lib MMLink where
  -- No `.olean` depends on what the Go library does, so a change to it rebuilds none.
  platformIndependent := true

/-- What the tests share. Claiming all of `Tests` would capture a user's modules of that name. -/
lean_lib MMLinkTests where
  platformIndependent := true
  roots := #[`Tests.Support, `Tests.StandIn, `Tests.BackRules, `Tests.RuleLibrary, `Tests.Timing, `Tests.Score]

/-- Runs the `mmlink` command, as in `lake run mmlink kernel install`. -/
script mmlink args do
  let root : FilePath := __dir__ / ".."
  if ← isCheckout root then
    let built ← (goBuild root "build/" #["./host/cmd/mmlink"]).toBaseIO
    if built.isNone then return 1
  let command ← IO.Process.spawn { cmd := (root / "build" / "mmlink").toString, args := args.toArray }
  command.wait
