# Runs the benchmarks.
# shellcheck shell=bash
source "$(dirname "$0")/common.sh"

build_products
install_kernel mathics
install_kernel woxi
go -C "$root" run ./host/bench "$@"
