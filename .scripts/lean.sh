# Checks a Lean file against this package.
# shellcheck shell=bash
source "$(dirname "$0")/common.sh"

(($# > 0)) || die "say which file to check: ./build.sh lean FILE"
[[ -f $1 && -r $1 ]] || die "$1 is not a file that can be read."
export PATH=$root/build:$PATH

build_for_tactics() {
  build_products
  is_prebuilt || for mock in $(cd "$root" && find host -type d -name mockkernel); do go_build -o build/ "./$mock"; done
}

# elan picks a toolchain by the current folder, which need not be ours. It may be unable to fetch one.
export ELAN_TOOLCHAIN=${ELAN_TOOLCHAIN:-$(<"$root/lean/lean-toolchain")}
lake=${MMLINK_LAKE:-lake}
if [[ $lake != none ]] && has "$lake" && "$lake" --version >/dev/null; then
  build_for_tactics
  exec "$lake" --dir "$root/lean" lean "$(realpath "$1")" -- "${@:2}"
fi
[[ ${MMLINK_LAKE:-none} == none ]] || die "MMLINK_LAKE is '$lake', which does not run."

cure="Install Lean from https://lean-lang.org/install"
[[ $(uname -sm) == "Linux x86_64" ]] || die "there is no lake on the path. $cure."
for tool in node npm flock; do
  need $tool "without a native lake the WebAssembly build of Lean needs it" "$cure, or Node 20 or later and util-linux"
done

imports=$(node "$root/lean/toolchain/check.js" --imports "$1")
[[ $imports != *MMLinkFFI* ]] || build_for_tactics
MMLINK_LIBRARY=$root/build/$library exec node "$root/lean/toolchain/check.js" "$@"
