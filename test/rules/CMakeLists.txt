add_library(gamecRuledGame OBJECT Ground.cpp NaiveReferee.cpp RandomRole.cpp RandomRules.cpp
  RulesInLanguage.cpp RulesText.cpp SmallerRules.cpp)
target_link_libraries(gamecRuledGame PRIVATE gamecTinyGame)

add_executable(gamec-rules FormulaTrial.cpp Main.cpp SearchTrial.cpp Trial.cpp)
target_link_libraries(gamec-rules PRIVATE gamecRuledGame gamecTinyGame gamecTestHarness gamecDriver
  gamecCompile)

gamec_random_test(rules gamec-rules QUICK 120 ALL 600 SANITIZED 40)
