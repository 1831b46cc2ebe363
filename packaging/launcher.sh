#!/bin/sh
# trapline. After this script comes a tar archive of Deno and the program, which the first run unpacks into a cache.
build=@BUILD@

unpack() (
  PATH=$PATH:/usr/bin:/bin
  umask 077
  mkdir -p "$1" && [ -O "$1" ] && scratch=$(mktemp -d "$1/unpacking.XXXXXX") || exit 1
  trap 'rm -rf "$scratch"' EXIT
  trap 'exit 1' INT TERM HUP
  mkdir "$scratch/$build" && tail -c +@OFFSET@ "$0" | tar -xof - -C "$scratch/$build" || exit 1
  # A cache on a file system that forbids execution is of no use.
  [ -x "$scratch/$build/deno" ] || exit 1
  # The rename fails if another first run has won, and then its copy serves.
  mv "$scratch/$build" "$1/" || [ -x "$1/$build/deno" ]
) 2>/dev/null

run_from() {
  [ -O "$1" ] && [ -x "$1/$build/deno" ] || unpack "$1" || return
  home=$1/$build
  shift
  TRAPLINE_LAUNCHER=$0 DENO_DIR=$home/cache DENO_NO_UPDATE_CHECK=1 DENO_NO_PACKAGE_JSON=1 \
    exec "$home/deno" @ARGUMENTS@ "$home/main.js" "$@"
}

cache=${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}
[ -z "$cache" ] || run_from "$cache/trapline" "$@"
run_from "${TMPDIR:-/tmp}/trapline-$(PATH=$PATH:/usr/bin:/bin id -u)" "$@"
echo "trapline: cannot unpack itself: set XDG_CACHE_HOME to a folder that it may write to and run programs from" >&2
exit 2
