add_executable(gamec-engines Convert.cpp Discs.cpp Forgery.cpp Main.cpp StepWords.cpp)
target_link_libraries(gamec-engines PRIVATE gamecTinyGame gamecTestHarness gamecDriver)

gamec_random_test(engines gamec-engines QUICK 1000 ALL 2000 SANITIZED 80)
