# from-clone.sh CHECKOUT installs a clone of its last commit, and runs that with the clone gone.
test -e "$1/.git" || exit 77
. "${0%/*}/common.sh"

git clone --quiet --depth=1 "file://$1" clone
cmake -S clone -B clone/build -DCMAKE_BUILD_TYPE=None -DGAMEC_TESTS=OFF
cmake --build clone/build --parallel "${GAMEC_JOBS:-$(nproc)}"
cmake --install clone/build --prefix prefix
rm -rf clone
check_installation prefix
