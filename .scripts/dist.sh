# Makes the release archive and prints its path. Its layout is that of a built checkout without the Go source.
# shellcheck shell=bash
source "$(dirname "$0")/common.sh"

need_go
build_products
cd "$root"

version=$(build/mmlink --version)
name=mmlink-${version##* }-$(go env GOOS)-$(go env GOARCH)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
mkdir "$stage/$name"

tar -c --exclude='*.go' --exclude=.lake --exclude=lean/Tests \
  README.md LICENSE docs lean build.sh .scripts ffi/mmlink.h ffi/lean translate/wire/mmlink.cddl \
  build/{mmlink,"$library",mmlink.h,mmlink.wasm} | tar -x -C "$stage/$name"
tar -cz -C "$stage" -f "build/$name.tar.gz" "$name"
echo "$root/build/$name.tar.gz"
