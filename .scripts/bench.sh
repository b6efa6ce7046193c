# Runs the benchmarks.
# shellcheck shell=bash
source "$(dirname "$0")/common.sh"

[[ ${1-} != score ]] || exec bash "$(dirname "$0")/score.sh" "${@:2}"

build_products
install_open_kernels
if [[ $# == 0 || " $* " == *" bounds "* ]] && ! [[ -d $(coqc -where 2>/dev/null)/user-contrib/Interval ]]; then debian_packages libcoq-interval; fi
MMLINK_WASM=$root/build/mmlink.wasm go -C "$root" run ./host/bench "$@"
