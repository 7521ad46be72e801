# in-step.sh CHECKOUT BUILD
set -eu
root=$1

check() { # TOOL [COMMAND]
  local offered options option
  offered=" $(bash "${0%/*}/complete.sh" "$root" "$@" -)"
  options=$("$@" --help | grep -oE '^ +--?[A-Za-z][-A-Za-z0-9]*' | sed 's/--O/-O/')
  for option in $options; do
    [[ "$offered " == *" $option"[\ =]* ]] || { echo "$*: no completion for $option"; exit 1; }
    grep -qE -- "^ +$option\b" <<< "$page" || { echo "$*: $option is not in the page"; exit 1; }
  done
}

for tool in gamec gamec-opt gamec-bench; do
  test -z "$(groff -man -ww -z "$2/share/man/man1/$tool.1" 2>&1)"
  page=$(groff -man -Tascii -P-cbou "$2/share/man/man1/$tool.1")
  check "$tool"
  for command in $("$tool" --help | awk -v tool="$tool" '/^  / && $1 == tool { print $2 }'); do
    [[ " $(bash "${0%/*}/complete.sh" "$root" "$tool" "$command") " == *" $command "* ]]
    check "$tool" "$command"
  done
done
