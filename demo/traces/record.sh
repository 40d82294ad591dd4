#!/bin/sh
# Records matrix.lackey.gz from matrix.c. Needs gcc and Valgrind on x86-64 Linux.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cd "$work"
gcc -O1 -static -nostdlib -fno-stack-protector -o matrix "$here/matrix.c"
valgrind --tool=lackey --trace-mem=yes --log-file=matrix.lackey ./matrix
gzip -9 -n <matrix.lackey >"$here/matrix.lackey.gz"
