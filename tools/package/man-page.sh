#!/bin/sh
# man-page.sh TOOL PAGE writes the manual page of TOOL from its --help, so the two cannot differ.
set -eu
tool=$1 page=$2 name=${1##*/} here=${0%/*}

overview=$("$tool" --help)
version=$("$tool" --version)
mkdir -p "${page%/*}"
{
  printf '.TH %s 1 "" "%s"\n' "$(echo "$name" | tr a-z A-Z)" "$version"
  printf '%s\n' "$overview" | awk -v name="$name" -f "$here/man-page.awk"
  for command in $(printf '%s\n' "$overview" | sed -n "s/^  $name \([a-z]*\)  *[a-z].*/\1/p"); do
    "$tool" "$command" --help | awk -v name="$name" -v command="$command" -f "$here/man-page.awk"
  done
  cat "$here/man-page-end.1"
} > "$page.tmp"
mv "$page.tmp" "$page"
