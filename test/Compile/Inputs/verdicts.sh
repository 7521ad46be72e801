#!/bin/sh
# usage: verdicts.sh VERDICT "ENCODINGS" GAMEC-ARGUMENTS...
# Fails unless DepQBF gives VERDICT for each encoding at each level.
verdict=$1 encodings=$2
shift 2
for encoding in $encodings; do
  for level in -O0 -O1 -O2; do
    found=$(gamec --encoding="$encoding" $level "$@" | sh "$(dirname "$0")/decide.sh")
    if [ "$found" != "$verdict" ]; then
      echo "$encoding $level gives '$found', not $verdict, on $*"
      exit 1
    fi
  done
done
