# Sets everything up and proves the examples in lean/Showcase.lean.
# shellcheck shell=bash
source "$(dirname "$0")/common.sh"

step() { echo "== $1 (at $SECONDS s)"; }

step "Building the Go library"
build_products
step "Installing an algebra system and the engines, unless they are there"
[[ -n ${MMLINK_KERNEL-} ]] || "$root/build/mmlink" kernel install
step "Building the Lean package, which takes some minutes the first time, and checking the proofs"
"$root/build.sh" lean "$root/lean/Showcase.lean"
step "Lean has checked every proof in lean/Showcase.lean"
