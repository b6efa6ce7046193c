# Builds the command, the library, its header and the WASM module.
# shellcheck shell=bash
source "$(dirname "$0")/common.sh"

build_products
echo "$root/build has mmlink, $library, mmlink.h and mmlink.wasm"
