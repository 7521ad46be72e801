add_executable(gamec-forgeries Main.cpp)
target_link_libraries(gamec-forgeries PRIVATE gamecSearch gamecCertificate)

gamec_random_test(forgeries gamec-forgeries QUICK 2000 ALL 10000 SANITIZED 200)
