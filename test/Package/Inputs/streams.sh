# Runs every tool and command with streams that cannot be written.
set -u

fails() { # REASON COMMAND, where no reason is expected if standard error is the one that fails
  local said status=0
  said=$(eval "{ $2; } 2>&1") || status=$?
  [[ $status == 1 && $said == "${1:+$tool: error: cannot write to standard output: $1}" ]] ||
    { echo "$2: status $status: $said"; exit 1; }
}

for tool in gamec gamec-opt gamec-bench; do
  for command in '' $("$tool" --help | awk -v tool="$tool" '/^  / && $1 == tool { print $2 }'); do
    for option in --help -h --version; do
      fails 'No space left on device' "$tool $command $option > /dev/full"
      fails 'Bad file descriptor' "$tool $command $option >&-"
      fails '' "$tool $command $option > /dev/full 2>&1"
    done
    fails '' "$tool $command --no-such-option > /dev/null 2> /dev/full"
    fails '' "$tool $command --no-such-option > /dev/null 2>&-"
    echo "$tool $command"
  done
done
