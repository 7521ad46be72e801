add_library(gamecTinyGame OBJECT GameText.cpp NaivePlayer.cpp RandomGame.cpp Shrink.cpp)
target_include_directories(gamecTinyGame PUBLIC .)

add_executable(gamec-differential Formats.cpp Main.cpp)
target_link_libraries(gamec-differential PRIVATE gamecTinyGame gamecDriver gamecCompile gamecEmit)

gamec_random_test(differential gamec-differential QUICK 400 ALL 2000 SANITIZED 150)
