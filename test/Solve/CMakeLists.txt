add_executable(gamec-qbf-differential RandomGames.cpp)
target_link_libraries(gamec-qbf-differential PRIVATE gamecTinyGame gamecTestHarness gamecDriver gamecSolve)
gamec_random_test(qbf-differential gamec-qbf-differential QUICK 100 ALL 300 SANITIZED 60)
