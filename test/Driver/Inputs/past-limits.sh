# Each input must end with exit status 1 and a short message.
set -eu
refused() {
  local status=0
  gamec "$@" > /dev/null 2> message || status=$?
  cat message
  test "$status" = 1 && test "$(wc -c < message)" -lt 1000
}
repeat() { yes "$2" | head -n "$1"; }

truncate -s 257M huge.pg
refused huge.pg
rm huge.pg
yes | refused -
{ echo '#positions'; seq -s ' ' 65537; } | refused -
echo '(;GM[11]SZ[65536:65536])' | refused -
refused '#99999999999999999999,a1'
{ echo '#positions a'; echo '#times'; seq 65537; } | refused -
refused '#3' --depth=99999999999999999999
{ printf '#positions a\n#blackwins\n'; repeat 5000001 a; } | refused -
{ printf '#positions a b\n#source s\n#target t\n#edges\n'; repeat 5000001 'a b'; } | refused -
{ printf '#positions a\n#neighbours a a a\n#blackgoal '; seq -s ' ' -f 'up(p,q%g)' 64; } | refused -
{ echo '(;GM[11]'; repeat 1000001 ';B[pass]'; echo ')'; } | refused -
{ echo '#3,'; repeat 1000001 ':p'; } | refused -
repeat 1000000 '(;' | refused -
{ printf '#positions a\n#blackwins '; head -c 5000000 /dev/zero | tr '\0' x; } | refused -
refused '#256' -O0 --encoding=SN
echo 'game G { positions p for p in 1..20000; black wins by at least 9000 of cells; }' | refused - -O0 --encoding=EN
refused y -D size=200 -O0 --encoding=LN
echo all refused
