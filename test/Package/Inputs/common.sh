# Sourced by the tests that install gamec. They work in a folder outside the checkout.
set -eux
inputs=$(cd "${0%/*}" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# On 2x2 Hex, Black needs two stones and has a double threat from the short diagonal.
expect_verdict() { # STATUS FILE
  status=0
  depqbf "$2" || status=$?
  test "$status" = "$1"
}

check_installation() { # PREFIX
  test -z "$(find "$1" -type l)"
  "$1/bin/gamec" hex -D size=2 --depth=3 -o win.qdimacs
  expect_verdict 10 win.qdimacs
  "$1/bin/gamec" hex -D size=2 --depth=2 -o nowin.qdimacs
  expect_verdict 20 nowin.qdimacs
  "$1/bin/gamec" solve hex -D size=2 -O0 --engine=qbf --solver=depqbf --json |
    grep '"verdict": *"win"'
  "$1/bin/gamec" no-such-game 2>&1 | grep -F "$(realpath "$1")/share/gamec/stdlib"
  "$1/bin/gamec" show hex -D size=2 --solve -o hex.html
  grep -F 'Black can force a win' hex.html
  printf 'boardsize 2\ndfpn-solve-state b\n' | "$1/bin/gamec" htp | grep -x '= black'
  python3 "$inputs/../../../tools/benchmarks/lsp_client.py" "$1/bin/gamec" |
    grep -F "$(realpath "$1")/share/gamec/stdlib/hex.game"
  test -s "$1/share/gamec/vscode/extension.js"
  test ! -e "$1/share/gamec/vscode/node_modules"
  for tool in "$1"/bin/*; do
    "$tool" --version
    test -s "$1/share/man/man1/${tool##*/}.1"
    test -s "$1/share/bash-completion/completions/${tool##*/}"
  done
  grep 'MIT License' "$1/share/doc/gamec/copyright"
}
