# Installs what the tests need and runs them. Lean, the docs, C and the archive are all driven by Go tests.
# shellcheck shell=bash
source "$(dirname "$0")/common.sh"

need_go
build_products
install_open_kernels

export MMLINK_SOCKET=none # Keep away from the user's own `mmlink serve`.

# Prints a line for each package, all that a failing one said, and the totals.
summarise() {
  awk '
    /^ *--- PASS/ { passed++; next }
    /^ *--- FAIL/ { failed++; explained = 1 }
    /^=== (RUN|PAUSE|CONT)|^(PASS|FAIL)$|^\? / { next }
    /^ok / { print; fflush(); said = ""; next }
    /^FAIL\t/ { print said $0; fflush(); failed += !explained; said = ""; explained = 0; next }
    { said = said $0 "\n" }
    END { printf "%s%d passed, %d failed\n", said, passed, failed }'
}

# Go cannot see what a subprocess reads, so it must not cache results.
go -C "$root" test -v -count=1 -timeout 30m "${@:-./...}" 2>&1 | summarise
