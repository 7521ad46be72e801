file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(gamec-differential ${sources})
target_link_libraries(gamec-differential PRIVATE gamecDriver gamecCompile gamecEmit)

# Instrumented code is several times slower, and needs fewer games to reach every line.
add_test(NAME differential COMMAND gamec-differential --games=$<IF:$<BOOL:${GAMEC_SANITIZE}>,200,2500>)
