# Bash completion for gamec and its tools. It reads their --help, so it knows every option.

_gamec_values() { # HELP OPTION
  awk -v option="$2=" '
    /^ +-/ { chosen = index($1, option) == 1; if (chosen && option ~ /^--(encoding|search-engine)=/) {
      names = $0; sub(/.*( - |: )/, "", names); gsub(/,| or |\(.*/, " ", names); print names } }
    chosen && /^ +=/ { print substr($1, 2) }' <<< "$1"
}

_gamec_solvers() { # GAMEC KIND WORD: the installed ones, each after the names that WORD has so far
  local name
  "$1" solvers 2> /dev/null | awk -v kind="$2" '
    $2 == kind && $5 ~ /\// { print $1 } END { if (kind != "solver") print "none" }' |
    while read -r name; do echo "${3%"${3##*,}"}$name"; done
}

_gamec() {
  local tool=${COMP_WORDS[0]/#\~/$HOME} current=${COMP_WORDS[COMP_CWORD]}
  local previous=${COMP_WORDS[COMP_CWORD - 1]} help commands words= game
  help=$("$tool" --help 2> /dev/null) || return
  commands=$(sed -n "s/^  ${tool##*/} \([a-z]*\)  *[a-z].*/\1/p" <<< "$help")
  if ((COMP_CWORD > 1)) && grep -qxF -- "${COMP_WORDS[1]}" <<< "$commands"; then
    help=$("$tool" "${COMP_WORDS[1]}" --help)
  fi

  # Bash makes '=' a word of its own.
  if [[ $current == = ]]; then
    current=
  elif [[ $previous == = ]]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi

  COMPREPLY=()
  if [[ $current == -* ]]; then
    words=$(awk '/^ +-/ { sub(/<.*/, "", $1); sub(/^--O/, "-O", $1)
                          if ($1 ~ /^-.=/) sub(/=/, "", $1); print $1 }' <<< "$help")
  elif [[ ${tool##*/} == gamec && ($previous == --solver || $previous == --preprocessor) ]]; then
    mapfile -t COMPREPLY < <(_gamec_solvers "$tool" "${previous#--}" "$current" |
      start=$current awk 'index($0, ENVIRON["start"]) == 1 || ENVIRON["start"] == ""')
  elif grep -qF -- " $previous=<" <<< "$help"; then
    words=$(_gamec_values "$help" "$previous")
  else
    ((COMP_CWORD == 1)) && words=$commands
    if [[ ${tool##*/} == gamec ]]; then
      for game in "$(dirname "$(readlink -f "$(command -v "$tool")")")"/../share/gamec/stdlib/*.game; do
        grep -qs '^game ' "$game" && words+=" $(basename "$game" .game)"
      done
    fi
    mapfile -t COMPREPLY < <(compgen -f -- "$current")
    compopt -o filenames 2> /dev/null
  fi
  mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -W "$words" -- "$current")
  [[ ${#COMPREPLY[@]} == 1 && $COMPREPLY == *= ]] && compopt -o nospace 2> /dev/null
  return 0
}

complete -o default -F _gamec gamec gamec-opt gamec-bench
