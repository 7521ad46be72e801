#!/bin/sh
# Prints DepQBF's answer, win or nowin, on the QDIMACS formula on standard input.
depqbf >/dev/null
case $? in
10) echo win ;;
20) echo nowin ;;
*) exit 1 ;;
esac
