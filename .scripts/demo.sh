# Sets everything up and proves the paper's examples.
# shellcheck shell=bash
source "$(dirname "$0")/common.sh"

build_products
[[ -n ${MMLINK_KERNEL-} ]] || "$root/build/mmlink" kernel install
"$root/build.sh" lean "$root/lean/Showcase.lean"
echo "Lean has checked every proof in lean/Showcase.lean."
