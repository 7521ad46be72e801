# Shell functions for tests of processes.

# exits STATUS COMMAND...
exits() {
  local expected=$1 status=0
  shift
  "$@" || status=$?
  [ "$status" = "$expected" ] || { echo "exit status $status, not $expected" >&2; return 1; }
}

# eventually COMMAND...: repeats it until it succeeds, for up to a minute.
eventually() {
  for _ in $(seq 1200); do
    "$@" && return
    sleep 0.05
  done
  return 1
}

# has_lines COUNT FILE
has_lines() { [ -f "$2" ] && [ "$(wc -l < "$2")" -ge "$1" ]; }

# are_gone FILE: none of the process ids in it is running.
are_gone() {
  for id in $(cat "$1"); do
    ! grep -qs '^State:.[^Z]' "/proc/$id/status" || return 1
  done
}
