# from-package.sh BUILD COMPILER FLAGS unpacks the Debian package, runs it and links against it.
command -v dpkg-shlibdeps || exit 77
. "${0%/*}/common.sh"

cpack --config "$1/CPackConfig.cmake" -B packages -D CPACK_DEBIAN_COMPRESSION_TYPE=zstd
dpkg-deb --field packages/gamec_*.deb Depends | grep 'libc6'
dpkg -x packages/gamec_*.deb 'un packed'
check_installation 'un packed/usr'

# A program links the package's own CaDiCaL, and needs none on the system.
test -n "$(find 'un packed' -name libcadical.a)"
test -z "$(grep -ri '[";]/[^";]*cadical' --include='*.cmake' 'un packed')"

cmake -S "$inputs/consumer" -B consumer -DCMAKE_PREFIX_PATH="$PWD/un packed/usr" \
  -DCMAKE_CXX_COMPILER="$2" -DCMAKE_EXE_LINKER_FLAGS="$3"
cmake --build consumer
consumer/hex-formula > consumer.qdimacs
cmp consumer.qdimacs win.qdimacs
