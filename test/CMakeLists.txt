gamec_add_subdirectories()

find_package(Python3 REQUIRED COMPONENTS Interpreter)
find_program(GAMEC_LIT NAMES lit.py lit llvm-lit
  HINTS ${LLVM_INSTALL_PREFIX}/build/utils/lit ${LLVM_TOOLS_BINARY_DIR})
if(NOT GAMEC_LIT)
  gamec_missing("lit, which the tests need (-DGAMEC_TESTS=OFF leaves them out)," llvm-${LLVM_VERSION_MAJOR}-tools)
endif()
configure_file(lit.site.cfg.py.in lit.site.cfg.py @ONLY)

# `build/bin/gamec-lit test/Play` runs one folder or file.
configure_file(gamec-lit.in ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/gamec-lit @ONLY)
add_test(NAME lit COMMAND ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/gamec-lit ${CMAKE_CURRENT_SOURCE_DIR})
