add_executable(gamec-shortcuts Main.cpp)
target_link_libraries(gamec-shortcuts PRIVATE gamecSearch gamecTinyGame gamecTestHarness)

gamec_random_test(shortcuts gamec-shortcuts QUICK 600 ALL 2000 SANITIZED 60)
