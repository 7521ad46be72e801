#!/bin/sh
# depqbf-version.sh 5|6 ARGUMENT...: the installed DepQBF, whichever it is, behaving as 5.01 or 6.03.
version=$1
shift
echo "$*" >> calls
for formula; do :; done
abort() { echo "$1" >&2; kill -ABRT $$; }

case "$version $*" in
  5*--no-dynamic-nenofex*) abort 'qdpll-app: unknown option!' ;;
  6*--no-dynamic-nenofex*) ;;
  6*--qdo*)
    depqbf "$formula" > /dev/null
    [ $? = 10 ] && abort "[QDPLL] qdpll_get_value at line 18904: Must configure solver with \
'--no-dynamic-nenofex' to extract values!" ;;
esac
case "$*" in
  *--qdo*) exec depqbf --qdo $(depqbf --help | grep -o -m 1 -e --no-dynamic-nenofex) "$formula" ;;
  *) exec depqbf "$formula" ;;
esac
