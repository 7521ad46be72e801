# Finds LLVM. The environment's GAMEC_LLVM chooses among Debian's versions, and LLVM_DIR names any other.
execute_process(COMMAND sh ${CMAKE_CURRENT_LIST_DIR}/llvm-version.sh
  OUTPUT_VARIABLE llvm_version OUTPUT_STRIP_TRAILING_WHITESPACE)
set(llvm_folder /usr/lib/llvm-${llvm_version}/lib/cmake/llvm)
if(NOT "$ENV{GAMEC_LLVM}" STREQUAL "")
  if(NOT EXISTS ${llvm_folder}/LLVMConfig.cmake)
    gamec_missing("LLVM ${llvm_version}, which GAMEC_LLVM asks for," llvm-${llvm_version}-dev)
  endif()
  set(LLVM_DIR ${llvm_folder} CACHE PATH "The folder of LLVMConfig.cmake" FORCE)
endif()

find_package(LLVM QUIET CONFIG HINTS ${llvm_folder})
if(NOT LLVM_FOUND OR LLVM_VERSION_MAJOR LESS 14)
  unset(LLVM_DIR CACHE)
  gamec_missing("LLVM 14 or later" llvm-dev)
endif()
message(STATUS "Found LLVM ${LLVM_PACKAGE_VERSION}: ${LLVM_DIR}")

# LLVM links these, but its package does not depend on them and its CMake file does not insist.
if(LLVM_ENABLE_ZLIB AND NOT TARGET ZLIB::ZLIB)
  gamec_missing("zlib, which LLVM needs," zlib1g-dev)
endif()
if(LLVM_ENABLE_ZSTD AND NOT TARGET zstd::libzstd_shared AND NOT TARGET zstd::libzstd_static)
  gamec_missing("zstd, which LLVM needs," libzstd-dev)
endif()
