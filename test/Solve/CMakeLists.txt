add_executable(gamec-qbf-differential RandomGames.cpp)
target_link_libraries(gamec-qbf-differential PRIVATE gamecTinyGame gamecDriver gamecSolve)
add_test(NAME qbf-differential
  COMMAND gamec-qbf-differential --games=$<IF:$<BOOL:${GAMEC_SANITIZE}>,60,300>)
