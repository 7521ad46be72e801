cmake_minimum_required(VERSION 3.20)
project(gamec VERSION 0.2.0 LANGUAGES C CXX
  DESCRIPTION "Compiler from positional games to quantified Boolean formulas")

option(GAMEC_TESTS "Build the tests" ON)
option(GAMEC_WERROR "Treat compiler warnings as errors" OFF)
option(GAMEC_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(GAMEC_SANITIZE_THREADS "Build with ThreadSanitizer" OFF)
# Few translation units build several times faster.
option(CMAKE_UNITY_BUILD "Compile the sources of a target together" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0 CACHE STRING "How many sources go together; 0 for all")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
# A release build keeps its assertions: a stop is better than a wrong verdict.
set(CMAKE_CXX_FLAGS_RELEASE "-O2")
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(GNUInstallDirs)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/tools/cmake)
include(GamecTargets)

# The build tree has the layout of an installation, so the tools find their data in one way.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/gamec)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/stdlib ${PROJECT_BINARY_DIR}/share/gamec/stdlib SYMBOLIC)

add_subdirectory(lib)
add_subdirectory(tools)
if(GAMEC_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
