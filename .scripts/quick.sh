# Runs the tests that need neither a kernel nor Lean.
# shellcheck shell=bash
source "$(dirname "$0")/common.sh"

need_go
go -C "$root" test -short "${@:-./...}"
