add_executable(gamec-races Main.cpp)
target_link_libraries(gamec-races PRIVATE gamecSearch)
target_compile_options(gamec-races PRIVATE -O0)
