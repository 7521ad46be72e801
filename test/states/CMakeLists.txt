add_executable(gamec-states Main.cpp NaivePlayer.cpp RandomGame.cpp Text.cpp)
target_link_libraries(gamec-states PRIVATE gamecTinyGame gamecTestHarness gamecCompile)

gamec_random_test(states gamec-states QUICK 200 ALL 1000 SANITIZED 60)
