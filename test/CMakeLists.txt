# `tools/dev test` and `tools/dev sanitize` leave out the tests labelled slow. CI runs them too.

# gamec_random_test(name program [flags] QUICK n ALL n SANITIZED n) plays the games of the first seeds as the
# test `name`, and the rest as `name-slow`. Instrumented code is several times slower, and needs fewer
# games to reach every line.
function(gamec_random_test name program)
  cmake_parse_arguments(PARSE_ARGV 2 games "" "QUICK;ALL;SANITIZED" "")
  if(GAMEC_SANITIZE)
    set(games_QUICK ${games_SANITIZED})
  endif()
  add_test(NAME ${name} COMMAND ${program} ${games_UNPARSED_ARGUMENTS} --seed=1 --games=${games_QUICK})
  math(EXPR seed "${games_QUICK} + 1")
  math(EXPR rest "${games_ALL} - ${games_QUICK}")
  add_test(NAME ${name}-slow COMMAND ${program} ${games_UNPARSED_ARGUMENTS} --seed=${seed} --games=${rest})
  set_tests_properties(${name}-slow PROPERTIES LABELS slow)
endfunction()

gamec_add_subdirectories()

find_program(Python3_EXECUTABLE python3 REQUIRED)
find_program(GAMEC_LIT NAMES lit.py lit llvm-lit
  HINTS ${LLVM_INSTALL_PREFIX}/build/utils/lit ${LLVM_TOOLS_BINARY_DIR})
if(NOT GAMEC_LIT)
  gamec_missing("lit, which the tests need (-DGAMEC_TESTS=OFF leaves them out)," llvm-${LLVM_VERSION_MAJOR}-tools)
endif()
configure_file(lit.site.cfg.py.in lit.site.cfg.py @ONLY)

# `build/bin/gamec-lit test/Play` runs one folder or file.
configure_file(gamec-lit.in ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/gamec-lit @ONLY)
set(lit ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/gamec-lit ${CMAKE_CURRENT_SOURCE_DIR})
set(slow_lit_tests "/(limits|corpus|slurm)\\.test$")
if(GAMEC_SANITIZE)
  # An instrumented process is slow to start. These start hundreds, on the paths that the random
  # games and the other tests take.
  set(sweeps Bench/generate Bench/inputs Bench/resume Bench/slurm-.*
    Certificate/draws Certificate/rulebook Compile/paper-traps Compile/pass-manager
    Compile/refusals Compile/rulebooks Compile/sizes Docs/examples Driver/saved Editors/vscode Elaborate/goals Elaborate/lists
    Import/verdicts Library/.* Package/.* Page/browser Page/strategies Released/commands Released/specs Released/0.2.0/specs Search/long-runs Search/results
    Search/rulebook Show/manual Transforms/against-search Transforms/large-boards Transforms/rulebooks races/.*)
  list(JOIN sweeps "|" sweeps)
  string(APPEND slow_lit_tests "|(${sweeps})\\.test$")
endif()
add_test(NAME lit COMMAND ${lit} --filter-out=${slow_lit_tests})
add_test(NAME lit-slow COMMAND ${lit} --filter=${slow_lit_tests})
set_tests_properties(lit lit-slow PROPERTIES RESOURCE_LOCK lit COST 100)
set_tests_properties(lit-slow PROPERTIES LABELS slow)
