#!/usr/bin/env bash
# Builds, tests and ships mmlink. Each job is a script in .scripts/.
set -euo pipefail

usage() {
  cat <<'TEXT'
usage: ./build.sh [JOB]

  (no job)            build mmlink, libmmlink.so, mmlink.h and mmlink.wasm into build/
  demo                set everything up and prove the examples in lean/Showcase.lean
  lean FILE [OPTION…] check a Lean file that has `import MMLink`, exiting as lean does
  mathlib PROJECT [FILE]
                      run lean/Tests/Mathlib, or check FILE, in a Lake project that has Mathlib
  test [ARGUMENT…]    set everything up and run every test, or `go test ARGUMENT…`
  quick [ARGUMENT…]   run only the tests that need neither a kernel nor Lean
  coq                 install Coq if need be, then build and test the Coq plugin
  lint                run gofmt, go vet, golangci-lint, shellcheck, ruff and mypy
  bench [ARGUMENT…]   run the benchmarks
  bench score PROJECT [FILE…]
                      count the goals that `mathematica` and Mathlib's tactics prove
  dist                make the release archive in build/

Lean is the `lake` on the path. Without one, micromamba, mamba or conda installs it from
conda-forge (3.7 GB). The last resort is a WebAssembly build that npm installs.
Set MMLINK_LAKE to choose another lake, or to `none` for the WebAssembly build.
Whatever these jobs download goes into ~/.cache/mmlink, except for Coq.
TEXT
}

root=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
job=${1-build}
case $job in
  build | demo | lean | mathlib | test | quick | coq | lint | bench | dist) exec bash "$root/.scripts/$job.sh" "${@:2}" ;;
  help | -h | --help) usage ;;
  *)
    echo "build.sh: there is no job named '$job'" >&2
    usage >&2
    exit 2
    ;;
esac
