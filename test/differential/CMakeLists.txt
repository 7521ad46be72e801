add_library(gamecTinyGame OBJECT GameText.cpp NaivePlayer.cpp RandomGame.cpp Shrink.cpp)
target_include_directories(gamecTinyGame PUBLIC .)

add_library(gamecTestHarness OBJECT Expansion.cpp Formats.cpp Harness.cpp Tally.cpp)
target_include_directories(gamecTestHarness PUBLIC .)
target_link_libraries(gamecTestHarness PUBLIC gamecCertificate gamecDriver gamecEmit gamecProve gamecSearch)

add_executable(gamec-differential Knowledge.cpp Main.cpp Spellings.cpp)
target_link_libraries(gamec-differential PRIVATE gamecTinyGame gamecTestHarness gamecDriver
  gamecCompile)

gamec_random_test(differential gamec-differential QUICK 400 ALL 2000 SANITIZED 150)
gamec_random_test(formula-rules gamec-differential --formula-rules QUICK 60 ALL 200 SANITIZED 15)
gamec_random_test(spellings gamec-differential --spellings QUICK 400 ALL 2000 SANITIZED 60)
