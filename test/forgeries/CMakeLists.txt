add_executable(gamec-forgeries Lemmas.cpp LemmaGames.cpp Main.cpp ../engines/Convert.cpp
  ../engines/StepWords.cpp)
target_link_libraries(gamec-forgeries PRIVATE gamecApi gamecSearch gamecCertificate gamecTinyGame gamecTestHarness)

gamec_random_test(forgeries gamec-forgeries QUICK 2000 ALL 6000 SANITIZED 200)
gamec_random_test(lemmas "gamec-forgeries;--lemmas" QUICK 600 ALL 1500 SANITIZED 45)
