# Builds the Coq plugin into build/coq, and tests it on both open kernels.
# shellcheck shell=bash
source "$(dirname "$0")/common.sh"

need_go
if ! has coqc || ! has make || ! ocamlfind query coq-core.plugins.ltac zarith &>/dev/null; then
  debian_packages coq libcoq-core-ocaml-dev libzarith-ocaml-dev ocaml-findlib make
fi
[[ $(coqc --print-version) == 8.16* ]] || die "the plugin is for Coq 8.16, and this is $(coqc --print-version)."
build_products
install_open_kernels

mkdir -p "$root/build/coq/coq-mmlink"
cd "$root/build/coq"
make --silent -C coq-mmlink -f ../../../ffi/coq/Makefile
cp "$root"/ffi/coq/{Tests,NoKernel}.v .
awk '/^```/ { inside = $0 == "```coq"; next } inside' "$root/docs/embedding.md" >Example.v
[[ -s Example.v ]] || die "docs/embedding.md has no Coq example."
export MMLINK_SOCKET=none

# check KERNEL FILE EXPECTED… fails unless Coq accepts the file and prints each expected text.
check() {
  local output
  output=$(OCAMLPATH=$PWD MMLINK_KERNEL=$1 coqc -test-mode -noglob -Q coq-mmlink MMLink "$2" 2>&1) ||
    die "$2 fails with kernel $1:"$'\n'"$output"
  for expected in "${@:3}"; do
    [[ $(tr -s ' \n' ' ' <<<"$output") == *"$expected"* ]] || die "$2 did not print '$expected':"$'\n'"$output"
  done
  echo "ok  $2 with kernel $1"
}

for kernel in mathics woxi; do
  check $kernel Tests.v "the answer did not check" "all of these hold at x = 0" "Closed under the global context"
done
check none NoKernel.v "mmlink kernel install"
check woxi Example.v
