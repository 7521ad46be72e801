add_library(gamecTinyGame OBJECT GameText.cpp NaivePlayer.cpp RandomGame.cpp)
target_include_directories(gamecTinyGame PUBLIC .)

add_executable(gamec-differential Formats.cpp Main.cpp)
target_link_libraries(gamec-differential PRIVATE gamecTinyGame gamecDriver gamecCompile gamecEmit)

# Instrumented code is several times slower, and needs fewer games to reach every line.
add_test(NAME differential
  COMMAND gamec-differential --games=$<IF:$<BOOL:${GAMEC_SANITIZE}>,150,2000>)
