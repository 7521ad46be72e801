function(gamec_released_program name folder)
  get_property(libraries GLOBAL PROPERTY GAMEC_LIBRARIES)
  add_executable(gamec-${name} ${folder}/Program.cpp)
  target_link_libraries(gamec-${name} PRIVATE ${libraries})
  target_compile_options(gamec-${name} PRIVATE -O0)
  add_test(NAME ${name} COMMAND bash -c [[set -o pipefail; "$0" scratch | diff "$1" -]]
    $<TARGET_FILE:gamec-${name}> ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/Program.out)
endfunction()

gamec_released_program(released-program Inputs)
gamec_released_program(released-rules-program 0.2.0/Inputs)
