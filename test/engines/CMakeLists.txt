add_executable(gamec-engines Convert.cpp Main.cpp)
target_link_libraries(gamec-engines PRIVATE gamecTinyGame gamecDriver gamecSearch gamecCertificate)

add_test(NAME engines COMMAND gamec-engines --games=$<IF:$<BOOL:${GAMEC_SANITIZE}>,120,1500>)
