# Scores `mathematica` and Mathlib's tactics on files of goals, beside the libraries of a Lake project.
# shellcheck shell=bash
source "$(dirname "$0")/common.sh"
source "$(dirname "$0")/toolchain.sh"

(($# > 0)) || die "say where Mathlib is: ./build.sh bench score PROJECT [FILE…]"
need_go
use_project "$1"
build_products
go_build -o build/ ./host/bench/score
[[ -n ${MMLINK_KERNEL-} ]] || "$root/build/mmlink" kernel install >&2
MMLINK_SOCKET=none exec "$root/build/score" -root "$root" -lake "$lake" "${@:2}"
