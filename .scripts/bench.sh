# Runs the benchmarks.
# shellcheck shell=bash
source "$(dirname "$0")/common.sh"

build_products
install_open_kernels
MMLINK_WASM=$root/build/mmlink.wasm go -C "$root" run ./host/bench "$@"
