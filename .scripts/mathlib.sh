# Checks the tests that need Mathlib, or one file, against this package and the libraries of a Lake project.
# shellcheck shell=bash
source "$(dirname "$0")/common.sh"
source "$(dirname "$0")/toolchain.sh"

(($# == 1 || $# == 2)) || die "say where Mathlib is: ./build.sh mathlib PROJECT [FILE]"
project=$1
files=("$root"/lean/Tests/Mathlib/*.lean)
if (($# == 2)); then
  [[ -f $2 && -r $2 ]] || die "$2 is not a file that can be read."
  files=("$(realpath "$2")")
fi

use_project "$project"

has_mathlib() {
  local folder folders
  IFS=: read -ra folders <<<"$LEAN_PATH"
  for folder in "${folders[@]}"; do [[ ! -e $folder/Mathlib/Init.olean ]] || return 0; done
  return 1
}
has_mathlib || die "$project has no compiled Mathlib. Require it there, and run \`lake exe cache get\`."

check() { "$lake" --dir "$root/lean" lean "$1" -- -DwarningAsError=true; }

if (($# == 2)); then
  check "${files[0]}"
  exit
fi

is_prebuilt && die "the suite is in a checkout, and $root is a release archive."
build_for_tactics
[[ -n ${MMLINK_KERNEL-} ]] || install_open_kernels
failed=0
for file in "${files[@]}"; do
  start=$SECONDS
  if output=$(check "$file" 2>&1); then
    echo "ok    ${file#"$root/"} ($((SECONDS - start)) s)"
  else
    printf '%s\nFAIL  %s\n' "$output" "${file#"$root/"}"
    failed=$((failed + 1))
  fi
done
echo "$((${#files[@]} - failed)) passed, $failed failed"
((failed == 0))
