# Finds ANTLR's generator and C++ runtime, and sets GAMEC_ANTLR_PORT if the code of the one must be
# ported to the other.
find_program(GAMEC_ANTLR NAMES antlr4 antlr DOC "ANTLR's generator")
if(NOT GAMEC_ANTLR)
  gamec_missing("ANTLR's generator" antlr4)
endif()
find_path(GAMEC_ANTLR_INCLUDE antlr4-runtime.h PATH_SUFFIXES antlr4-runtime)
# The archive saves a millisecond at every start.
find_library(GAMEC_ANTLR_RUNTIME NAMES libantlr4-runtime.a antlr4-runtime NAMES_PER_DIR)
if(NOT GAMEC_ANTLR_INCLUDE OR NOT GAMEC_ANTLR_RUNTIME)
  gamec_missing("ANTLR's C++ runtime" libantlr4-runtime-dev)
endif()

execute_process(COMMAND ${GAMEC_ANTLR} OUTPUT_VARIABLE banner ERROR_VARIABLE banner)
if(NOT banner MATCHES "Version (4\\.[0-9]+)")
  message(FATAL_ERROR "${GAMEC_ANTLR} does not run as ANTLR 4. Set GAMEC_ANTLR to a generator that "
    "does. It said:\n${banner}")
endif()
set(generator ${CMAKE_MATCH_1})

# The headers give their version from 4.10 on. The ones before differ in nothing that we use.
set(runtime "4.9 or older")
if(EXISTS ${GAMEC_ANTLR_INCLUDE}/Version.h)
  file(STRINGS ${GAMEC_ANTLR_INCLUDE}/Version.h minor REGEX "^#define ANTLRCPP_VERSION_MINOR ")
  string(REGEX REPLACE ".* " "4." runtime "${minor}")
endif()

if(generator VERSION_GREATER_EQUAL 4.10 AND generator VERSION_GREATER runtime)
  message(FATAL_ERROR "ANTLR's generator ${generator} (${GAMEC_ANTLR}) is newer than its runtime "
    "${runtime} (${GAMEC_ANTLR_INCLUDE}). Set GAMEC_ANTLR to an older generator, such as the "
    "system's, or GAMEC_ANTLR_INCLUDE and GAMEC_ANTLR_RUNTIME to a runtime ${generator}.")
endif()
message(STATUS "Found ANTLR: generator ${generator}, runtime ${runtime}")

set(GAMEC_ANTLR_PORT OFF)
set(GAMEC_ANTLR_LIBRARIES ${GAMEC_ANTLR_RUNTIME})
if(runtime VERSION_LESS 4.10)
  list(APPEND GAMEC_ANTLR_LIBRARIES uuid)
elseif(generator VERSION_LESS 4.10)
  set(GAMEC_ANTLR_PORT ON)
endif()
set(GAMEC_ANTLR_VERSION ${generator})
