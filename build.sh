#!/usr/bin/env bash
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
[[ ${1-} == lean && -f ${2-} ]] || { echo "usage: ./build.sh lean FILE" >&2; exit 2; }
shift
if node "$root/lean/toolchain/check.js" --imports "$1" | grep -x MMLinkFFI >/dev/null; then
  (
    cd "$root"
    export GOFLAGS="-trimpath -buildvcs=false"
    if compgen -G 'ffi/*.go' >/dev/null; then go build -buildmode=c-shared -o build/libmmlink.so ./ffi; fi
    for command in host/cmd/mmlink $(find host -type d -name mockkernel); do
      if [[ -d $command ]]; then go build -o build/ "./$command"; fi
    done
  )
fi
PATH=$root/build:$PATH MMLINK_LIBRARY=$root/build/libmmlink.so exec node "$root/lean/toolchain/check.js" "$@"
