# Finds a native Lean, or installs one. Source it after common.sh.
# shellcheck shell=bash disable=SC2154

lean_version=4.33.0
lean_home=$cache/lean-$lean_version

install_lean() {
  local manager
  manager=$(type -P micromamba mamba conda | head -n 1) || true
  [[ -n $manager ]] || return 1
  echo "installing Lean $lean_version from conda-forge into $lean_home; it takes 3.7 GB" >&2
  mkdir -p "$cache"
  (
    ! has flock || flock 9
    [[ ! -e $lean_home/ready ]] || exit 0
    rm -rf "$lean_home"
    "$manager" create --yes --quiet --prefix "$lean_home" --override-channels --channel conda-forge "lean4=$lean_version" >&2 &&
      touch "$lean_home/ready"
  ) 9>"$lean_home.lock" || {
    echo "$manager could not install Lean" >&2
    return 1
  }
}

# find_lake sets $lake to the user's, or else to our own. It fails if there is no native Lean to be had.
find_lake() {
  lake=${MMLINK_LAKE:-lake}
  [[ $lake != none ]] || return 1
  # elan would pick a toolchain by the current folder, which need not be ours. It may be unable to fetch one.
  export ELAN_TOOLCHAIN=${ELAN_TOOLCHAIN:-leanprover/lean4:v$lean_version}
  if has "$lake" && "$lake" --version >/dev/null; then return 0; fi
  [[ -z ${MMLINK_LAKE-} ]] || die "MMLINK_LAKE is '$lake', which does not run."
  [[ -e $lean_home/ready ]] || install_lean || return 1
  lake=$lean_home/bin/lake
  export PATH=$PATH:$lean_home/bin # Last, since the folder has compilers of its own.
}

need_lake() {
  find_lake || die "this job needs a native Lean. Install it from https://lean-lang.org/install," \
    "or put micromamba, mamba or conda on the path; and do not set MMLINK_LAKE=none."
}

# use_project PROJECT sets $lake, and puts the libraries of a Lake project in LEAN_PATH.
use_project() {
  [[ -e $1/lakefile.lean || -e $1/lakefile.toml ]] || die "$1 is not a Lake project: it has no lakefile."
  # A compiled Mathlib fits one Lean alone, so the package is built with the project's.
  [[ ! -e $1/lean-toolchain ]] || export ELAN_TOOLCHAIN=${ELAN_TOOLCHAIN:-$(<"$1/lean-toolchain")}
  need_lake
  LEAN_PATH=$("$lake" --dir "$(realpath "$1")" env printenv LEAN_PATH) || die "Lake cannot load $1."
  export LEAN_PATH PATH=$root/build:$PATH
}
