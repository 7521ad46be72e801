get_property(libraries GLOBAL PROPERTY GAMEC_LIBRARIES)
add_executable(gamec-released-program Inputs/Program.cpp)
target_link_libraries(gamec-released-program PRIVATE ${libraries})
target_compile_options(gamec-released-program PRIVATE -O0)
add_test(NAME released-program COMMAND bash -c [[set -o pipefail; "$0" scratch | diff "$1" -]]
  $<TARGET_FILE:gamec-released-program> ${CMAKE_CURRENT_SOURCE_DIR}/Inputs/Program.out)
