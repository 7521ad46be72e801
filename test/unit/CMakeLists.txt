find_package(GTest)
if(NOT GTest_FOUND)
  gamec_missing("GoogleTest, which the tests need (-DGAMEC_TESTS=OFF leaves them out)," libgtest-dev)
endif()
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
get_property(libraries GLOBAL PROPERTY GAMEC_LIBRARIES)
add_executable(gamec-unit ${sources})
target_link_libraries(gamec-unit PRIVATE ${libraries} GTest::gtest_main)
target_compile_options(gamec-unit PRIVATE -O0)
# Instrumented, the searches of that suite take half a minute.
add_test(NAME unit COMMAND gamec-unit --gtest_brief=1
  --gtest_filter=-$<$<BOOL:${GAMEC_SANITIZE}>:Checkpoint.*>)
