set(sanitizers $<$<BOOL:${GAMEC_SANITIZE}>:-fsanitize=address,undefined>)
add_test(NAME package COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/Inputs/from-package.sh
  ${PROJECT_BINARY_DIR} ${CMAKE_CXX_COMPILER} "${sanitizers}")
add_test(NAME clone COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/Inputs/from-clone.sh
  ${PROJECT_SOURCE_DIR})
set_tests_properties(package clone PROPERTIES SKIP_RETURN_CODE 77)
set_tests_properties(clone PROPERTIES LABELS slow)
if(GAMEC_SANITIZE)
  # Compressing the instrumented programs takes a minute.
  set_tests_properties(package PROPERTIES LABELS slow)
endif()
