#!/bin/sh
# make-pictures.sh FOLDER runs the manual's commands that make its pictures, which go to FOLDER.
set -eu
root=$(cd "$(dirname "$0")/../../.." && pwd)
cd "$1"
sed -n 's/^\$ \(gamec show .* -o .*\.svg\)$/\1/p' "$root/docs/cookbook.md" "$root/docs/pictures.md" |
  sed "s| stdlib/| '$root'/stdlib/|" | sh -e
