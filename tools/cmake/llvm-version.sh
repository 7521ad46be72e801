#!/bin/sh
# Prints the major version of LLVM to build with, for both CMake and tools/dev: $GAMEC_LLVM, or else
# the oldest from 14 on that is installed, so that installing a newer one changes nothing.
if [ -n "${GAMEC_LLVM:-}" ]; then
  echo "$GAMEC_LLVM"
else
  printf '%s\n' /usr/lib/llvm-*/lib/cmake/llvm/LLVMConfig.cmake |
    sed -n 's,^/usr/lib/llvm-\([0-9][0-9]*\)/.*,\1,p' | sort -n | awk '$1 >= 14 { print; exit }'
fi
